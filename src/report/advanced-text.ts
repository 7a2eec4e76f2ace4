import type { AdvancedSummary } from '../analysis/buckling/advanced-summary.ts';
import { figure, roundRatio } from './numbers.ts';

/** What the advanced method changed, as sentences. */
export function advancedVerdict({ share, closedForm, advanced, cleared, newlyFailed, kept }: AdvancedSummary): string[] {
  return [
    `By the closed form alone ${figure(closedForm.failed)} fail, and the worst is at ${figure(roundRatio(closedForm.worst, 2), 2)} of its limit.`,
    `The advanced method decides ${figure(advanced.checked)} that are above ${share} of their limits: it clears ${figure(cleared)}, and fails ${figure(newlyFailed)} that the closed form passes.`,
    ...(kept.length > 0 ? [`It gives no result for ${figure(kept.length)} more, which the closed form decides; summary.json and the report list them.`] : []),
  ];
}
