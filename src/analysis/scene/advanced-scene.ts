import { roundRatio } from '../../report/numbers.ts';
import type { AdvancedBuckling } from '../buckling/advanced.ts';
import type { BucklingResult } from '../buckling/assess.ts';
import { pack } from './pack.ts';
import type { SceneAdvanced } from './scene-advanced.ts';

export function advancedScene(results: readonly BucklingResult[], { closedForm, deciding, refusals }: AdvancedBuckling): SceneAdvanced {
  const known = new Map<string, number>();
  const rows = deciding.flatMap((decided, row) => {
    if (!decided) return [];
    const { panel, profile, axis, mode, load: { sx, sy, tau, pressure }, utilisation, elastic } = decided;
    const key = JSON.stringify({ panel, profile, axis, mode } satisfies SceneAdvanced['subjects'][number]);
    if (!known.has(key)) known.set(key, known.size);
    return [[row, known.get(key) as number, closedForm[row].loadCase, sx, sy, tau, pressure, utilisation, elastic, results[row].limit, roundRatio(closedForm[row].ratio, 4)]];
  });
  return {
    places: pack(rows.flatMap((row) => row.slice(0, 3)), 3),
    values: pack(rows.flatMap((row) => row.slice(3)), 8, 0.0001),
    subjects: [...known.keys()].map((key) => JSON.parse(key) as SceneAdvanced['subjects'][number]),
    kept: Object.fromEntries(refusals.flatMap((reason, row) => (reason === undefined ? [] : [[row, reason]]))),
  };
}
