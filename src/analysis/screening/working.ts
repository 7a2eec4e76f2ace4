import { toeFactor, webHeightFactor } from '../../rules/csr-ot/screening.ts';
import type { ShipModel } from '../model/model.ts';
import type { Screened, Site } from './screen.ts';

/** In the symbols of CSR-OT Tables B.3.1 to B.3.3. */
export const SCREENING_FORMULAS: Record<Site['kind'], { clause: string; formula: string }> = {
  opening: { clause: 'CSR-OT Table B.3.1', formula: '0.85 Ch (|σx + σy| + (2 + (l0/2r)^0.74 + (h0/2r)^0.74) |τ|) k/235' },
  'bracket toe': { clause: 'CSR-OT Table B.3.2', formula: 'Ca (0.75 √(b2/b1) σvm + 0.55 √(Abar/(b1 t)) |σbar|) k/235' },
  'stringer heel': { clause: 'CSR-OT Table B.3.3', formula: '3.0 σvm k/235, and at a longitudinal bulkhead at least 5.2 |σx| k/235' },
};

/** A value that enters a formula, in mm and N/mm², with the decimals that it deserves. */
export type Input = [symbol: string, value: number | undefined, decimals: number];

/** All that is needed to work a detail's λy out by hand. */
export function inputsOf({ plating }: ShipModel, { site, shell, stress: [σx, σy, τ], vonMises, barStress, k }: Screened): Input[] {
  const steel: Input = ['k', k, 2];
  if (site.kind === 'stringer heel') return [['σvm', vonMises, 1], ['σx', site.atLongitudinalBulkhead ? σx : undefined, 1], steel];
  if (site.kind === 'opening') {
    const { h, h0, l0, r } = site.shape;
    return [['h', h, 0], ['h0', h0, 0], ['l0', l0, 0], ['r', r, 0], ['Ch', webHeightFactor(site.shape), 3], ['σx', σx, 1], ['σy', σy, 1], ['τ', τ, 1], steel];
  }
  const toe = { ...site.shape, t: plating.thickness[shell] };
  return [['b1', toe.b1, 0], ['b2', toe.b2, 0], ['t', toe.t, 2], ['Abar', toe.Abar, 0], ['Ra', toe.Ra, 0], ['Ca', toeFactor(toe), 3], ['σvm', vonMises, 1], ['σbar', barStress, 1], steel];
}

/** Gathers each detail's copies at other frames and on the other side, keeping their order. */
export function gatherCopies<Item extends { site: { kind: string; member: number; at: readonly number[] } }>(items: readonly Item[]): Item[][] {
  const gathered = new Map<string, Item[]>();
  for (const item of items) {
    const { kind, member, at: [, y, z] } = item.site;
    const key = [kind, member, Math.abs(y).toFixed(2), z.toFixed(2)].join();
    if (gathered.get(key)?.push(item) === undefined) gathered.set(key, [item]);
  }
  return [...gathered.values()];
}
