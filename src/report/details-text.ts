import type { DetailSummary } from '../analysis/details/summary.ts';
import { figure, roundRatio } from './numbers.ts';
import { describeLife } from './result-markup.ts';
import { table } from './text-table.ts';

/** The fine mesh locations, in the order of their decks. */
export function detailsTable(details: readonly DetailSummary[]): string {
  return table(['Fine mesh', 'Result/limit', '', 'Case', 'x', 'y', 'z', 'Member', 'Criterion'], details.map(({ name, worst, x, y, z, ...rest }) => [
    name, worst === null ? '' : figure(roundRatio(worst, 2), 2), worst === null ? 'NOT BUILT' : worst > 1 ? 'FAILS' : '', rest.case ?? '',
    ...[x, y, z].map((value) => figure(value, 2)), rest.member ?? '', rest.criterion ?? '',
  ]));
}

export function detailsVerdict(details: readonly DetailSummary[]): string {
  const ratios = details.flatMap(({ worst }) => worst ?? []);
  const failed = ratios.filter((ratio) => ratio > 1).length;
  const verdict = `Fine mesh: ${ratios.length - failed} of ${details.length} details pass`;
  return [
    ratios.length > 0 ? `${verdict}; the worst is at ${figure(roundRatio(Math.max(...ratios), 2), 2)} of its limit.` : `${verdict}.`,
    ...details.flatMap(({ name, problem }) => (problem === undefined ? [] : [`  ${name} is not assessed. ${problem}`])),
  ].join('\n');
}

export function fatigueVerdict({ damage, life }: { damage: number; life: number }): string {
  return `Fatigue: the lower hopper knuckle ${damage <= 1 ? 'passes' : 'fails'}, with a damage of ${figure(roundRatio(damage, 2), 2)} and a life of ${describeLife(life)}.`;
}
