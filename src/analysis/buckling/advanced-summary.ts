import type { ShipModel } from '../model/model.ts';
import type { Tally } from '../summary.ts';
import { ADVANCED_SHARE } from './advanced-cases.ts';
import type { AdvancedBuckling } from './advanced.ts';
import type { BucklingResult } from './assess.ts';

/** The part of summary.json that `--buckling advanced` adds. */
export interface AdvancedSummary {
  /** Of its limit, above which an item goes to the advanced method. */
  share: number;
  /** All items as the closed form alone has them. */
  closedForm: Tally;
  /** The items that the advanced method decides. */
  advanced: Tally;
  /** Of those, how many pass that fail the closed form, and how many fail that pass it. */
  cleared: number;
  newlyFailed: number;
  analyses: number;
  /** The items above the share that keep their closed-form result. `panel` is the number in panels.csv. */
  kept: { panel: number; member: string; part: string; ratio: number; reason: string }[];
}

const tallyOf = (ratios: readonly number[]): Tally =>
  ({ checked: ratios.length, failed: ratios.filter((ratio) => ratio > 1).length, worst: ratios.reduce((worst, ratio) => Math.max(worst, ratio), 0) });

export function summariseAdvanced({ structure }: ShipModel, results: readonly BucklingResult[], { closedForm, deciding, refusals, analyses }: AdvancedBuckling): AdvancedSummary {
  const changed = (fails: boolean): number => results.filter(({ ratio }, i) => ratio > 1 === fails && closedForm[i].ratio > 1 !== fails).length;
  return {
    share: ADVANCED_SHARE,
    closedForm: tallyOf(closedForm.map(({ ratio }) => ratio)),
    advanced: tallyOf(results.filter((_, i) => deciding[i]).map(({ ratio }) => ratio)),
    cleared: changed(false),
    newlyFailed: changed(true),
    analyses,
    kept: results.flatMap(({ member, kind, ratio }, i) => {
      const reason = refusals[i];
      return reason === undefined ? [] : [{ panel: i + 1, member: structure.members[member].name, part: kind, ratio, reason }];
    }),
  };
}
