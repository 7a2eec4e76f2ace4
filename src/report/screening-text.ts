import type { FineMeshNeed, ScreeningSummary } from '../analysis/screening/summary.ts';
import { figure, roundRatio } from './numbers.ts';
import { table } from './text-table.ts';

/** The worst of each detail's copies at other frames and on the other side, with their number. */
export function gatherNeeds(needs: readonly FineMeshNeed[]): (FineMeshNeed & { count: number })[] {
  const gathered = new Map<string, FineMeshNeed & { count: number }>();
  for (const need of needs) {
    const key = [need.kind, need.member, Math.abs(need.y).toFixed(2), need.z.toFixed(2)].join();
    const first = gathered.get(key) ?? { ...need, count: 0 };
    gathered.set(key, { ...first, count: first.count + 1 });
  }
  return [...gathered.values()];
}

/** With a blank line after it; empty if nothing needs a fine mesh. */
export function screeningTable({ fineMesh }: ScreeningSummary): string {
  const rows = gatherNeeds(fineMesh).map(({ member, kind, ratio, case: id = '', frame, y, z, count }) =>
    [member, ratio === undefined ? '' : figure(roundRatio(ratio, 2), 2), id, figure(frame, 1), figure(y, 2), figure(z, 2), kind, figure(count)]);
  return rows.length === 0 ? '' : `${table(['Needs a fine mesh', 'Result/limit', 'Case', 'Frame', 'y', 'z', 'Detail', 'Count'], rows)}\n\n`;
}

export function screeningVerdict({ checked, failed, worst }: ScreeningSummary): string {
  if (checked === 0) return 'Screening: there is no opening, toe or heel to screen.';
  return `Screening: ${failed === 0 ? 'none' : figure(failed)} of ${figure(checked)} openings, toes and heels ${failed > 1 ? 'need' : 'needs'} a fine mesh; the worst is at ${figure(roundRatio(worst, 2), 2)} of its limit.`;
}
