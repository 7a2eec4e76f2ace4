import { InputError } from '../../errors.ts';
import type { FeModel } from '../../fem/model.ts';
import { LARGEST_MODEL } from '../../ship/model-size.ts';
import { areaOf } from '../../structure/clip.ts';
import { boxAround, distance, subtract } from '../../structure/vector.ts';
import { feModelOf } from '../model/fe-model.ts';
import { linesOf, type StiffenerModel } from '../model/lines.ts';
import { meshStructure, type MeshedStructure } from '../model/meshed.ts';
import { platingOf, type Plating } from '../model/plating.ts';
import type { Warning } from '../warnings.ts';
import { metres } from './findings.ts';
import type { BareStructure } from './read.ts';

/** Gross scantlings, with no supports and no loads. */
export interface BareModel extends MeshedStructure, ReturnType<typeof linesOf> {
  name: string;
  plating: Plating;
  fe: FeModel;
}

/** Elements are this share of the structure's diagonal, within the limits, m. */
const SIZE = { share: 1 / 40, least: 0.05, most: 0.8 };

export function bareModel({ name, files: [file], structure }: BareStructure, stiffeners: StiffenerModel = 'in-plane'): BareModel {
  const { min, max } = boxAround(structure.panels.flatMap(({ outline }) => outline));
  const size = Math.min(SIZE.most, Math.max(SIZE.least, SIZE.share * distance(min, max)));
  const shells = structure.panels.reduce((sum, { outline }) => sum + areaOf(outline) / size ** 2, 0);
  if (shells > LARGEST_MODEL.shells) {
    const cause = `The model measures ${subtract(max, min).map(metres).join(' by ')} m and would need ${Number(shells.toPrecision(2))} shells, but the limit is ${LARGEST_MODEL.shells}.`;
    throw new InputError({ file, cause, remedy: "Check the file's units, or export a part of the ship." });
  }
  const meshed = meshStructure(structure, size);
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
