import type { Analysis } from '../analysis/analyse.ts';
import type { YieldResult } from '../analysis/assess/yield.ts';
import type { ShipModel } from '../analysis/model/model.ts';
import { csvTable } from '../formats/csv/write.ts';
import { frameNumberAt } from '../ship/ship.ts';
import { round, roundRatio } from './numbers.ts';

const COLUMNS = [
  'element', 'member', 'part', 'frame', 'x', 'y', 'z', 'profile', 'gross', 'corrosion', 'modelled',
  'case', 'sx', 'sy', 'txy', 'vm', 'yield', 'utilisation', 'limit', 'ratio', 'requiredGross', 'requiredProfile',
];

/** One row for each assessed element, in the load case that is worst for it. */
export function elementsCsv({ model, cases, yields }: Analysis): Buffer[] {
  return csvTable(COLUMNS, yields, (result) => {
    const { element, member, kind, at, loadCase, stress, vonMises, yieldStress, limit, ratio, remedy } = result;
    const [profile, gross, corrosion, modelled] = scantlings(model, result);
    return [
      element, model.structure.members[member].name, kind, round(frameNumberAt(model.layout, at[0]), 2), round(at[0], 3), round(at[1], 3), round(at[2], 3),
      profile, gross, corrosion, modelled,
      cases[loadCase].id, round(stress[0], 2), round(stress[1], 2), round(stress[2], 2), round(vonMises, 2), yieldStress,
      round(vonMises / yieldStress, 4), round(limit, 4), roundRatio(ratio, 4),
      remedy?.thickness ?? '', remedy?.profile?.name ?? '',
    ];
  });
}

/** The profile, gross thickness, corrosion addition and modelled thickness, as far as the element has them. */
function scantlings({ plating, stiffeners, facePlates }: ShipModel, { kind, index }: YieldResult): (string | number)[] {
  if (kind === 'plate') return ['', plating.gross[index], plating.corrosion[index], round(plating.thickness[index], 3)];
  if (kind === 'stiffener') return [stiffeners[index].part.profile.name, '', stiffeners[index].corrosion, ''];
  const { part, corrosion } = facePlates[index];
  return [`${part.width}x${part.thickness}`, part.thickness, corrosion, ''];
}
