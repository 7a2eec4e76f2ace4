import type { FeModel } from '../../fem/model.ts';
import { boxAround, distance } from '../../structure/vector.ts';
import { feModelOf } from '../model/fe-model.ts';
import { linesOf, type StiffenerModel } from '../model/lines.ts';
import { meshStructure, type MeshedStructure } from '../model/meshed.ts';
import { platingOf, type Plating } from '../model/plating.ts';
import type { Warning } from '../warnings.ts';
import type { BareStructure } from './read.ts';

/** Gross scantlings, with no supports and no loads. */
export interface BareModel extends MeshedStructure, ReturnType<typeof linesOf> {
  name: string;
  plating: Plating;
  fe: FeModel;
}

/** Elements are this share of the structure's diagonal, within the limits, m. */
const SIZE = { share: 1 / 40, least: 0.05, most: 0.8 };

export function bareModel({ name, structure }: BareStructure, stiffeners: StiffenerModel = 'in-plane'): BareModel {
  const { min, max } = boxAround(structure.panels.flatMap(({ outline }) => outline));
  const meshed = meshStructure(structure, Math.min(SIZE.most, Math.max(SIZE.least, SIZE.share * distance(min, max))));
  const uncorroded = { additionOf: (): number => 0 };
  const plating = platingOf(meshed, uncorroded);
  const model = { name, ...meshed, plating, ...linesOf(meshed, plating, uncorroded, stiffeners) };
  return { ...model, fe: feModelOf({ ...model, ends: [] }) };
}

export const BARE = 'It cannot be assessed, so the model has gross scantlings, and no supports or loads.';

/** Why it cannot be assessed, and then what the reader did. */
export function bareWarnings({ missing, warnings }: BareStructure): Warning[] {
  return [{ clause: 'OCX, not assessed', text: BARE }, ...missing.map(({ cause, remedy }) => ({ clause: 'OCX, missing', text: `${cause} ${remedy}` })), ...warnings];
}

/** For where there is no room for the warnings themselves. */
export const readingNotes = ({ length }: readonly Warning[]): string[] => (length > 0 ? [`Warnings from reading the OCX file: ${length}; trihold check lists them.`] : []);
