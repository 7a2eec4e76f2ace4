import { meshQuality } from '../mesh/quality.ts';
import { prepareOpening } from '../rules/csr-ot/buckling/opening.ts';
import { MESH } from '../rules/csr-ot/constants.ts';
import { describePoint } from '../structure/vector.ts';
import type { BucklingResult } from './buckling/assess.ts';
import type { Plate } from './buckling/plates.ts';
import { findSlenderness } from './buckling/slenderness.ts';
import type { Span } from './buckling/spans.ts';
import { corrugationWarnings } from './corrugation-warnings.ts';
import type { ShipModel } from './model/model.ts';
import { lostPlates } from './ocx/lost-plates.ts';

/** Something that a designer should look at, though it does not decide whether the ship passes. */
export interface Warning {
  clause: string;
  text: string;
}

/** A mesh with more than this share of slender shells, or with one beyond this aspect ratio, is poor. */
const POOR_MESH = { share: 0.02, aspect: 10 };

export function warningsOf(model: ShipModel, plates: readonly Plate[], spans: readonly Span[]): Warning[] {
  const warnings = findSlenderness(model, plates, spans).map(({ member, part, at, clause, quantity, actual, required, unit }): Warning => {
    const decimals = unit === 'mm' && required < 100 ? 2 : 0;
    const need = Math.ceil(required * 10 ** decimals) / 10 ** decimals;
    const text = `the ${quantity} is ${Number(actual.toFixed(decimals))} ${unit}, and should be at least ${need} (worst at ${describePoint(at)}).`;
    return { clause, text: `${model.structure.members[member].name}, ${part}: ${text}` };
  });
  const { slender, worstAspect, worstAspectAt } = meshQuality(model.mesh, model.measures, MESH.aspectRatio);
  if (slender > POOR_MESH.share || worstAspect > POOR_MESH.aspect) {
    const share = `${(100 * slender).toFixed(1)} % of the shells have an aspect ratio above ${MESH.aspectRatio}`;
    warnings.push({ clause: 'CSR-OT B/2.2.1.8', text: `${share}; the worst is ${worstAspect.toFixed(1)}, at ${describePoint(worstAspectAt)}. Stresses there are less sure.` });
  }
  return [...model.ocx ? [...model.ocx.warnings, ...lostPlates(model, model.ocx.plateNames)] : [], ...warnings, ...corrugationWarnings(model)];
}

/** One for each member whose result rests on a formula beyond its range. */
export function openingWarnings({ structure }: ShipModel, buckling: readonly BucklingResult[]): Warning[] {
  const beyond = buckling.filter(({ check: { subject } }) => subject.type === 'opening' && prepareOpening(subject.web).beyondTable);
  return [...new Map(beyond.map(({ member, at }) => [member, at]))].map(([member, at]) => ({
    clause: 'CSR-OT Table 10.3.1',
    text: `${structure.members[member].name}: an opening takes more than 0.7 of its panel (as at ${describePoint(at)}), so the formula for its shear buckling is used beyond its range.`,
  }));
}
