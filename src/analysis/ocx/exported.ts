import type { YamlFile } from '../../files/yaml-file.ts';
import type { OcxFile } from '../../ship/schema.ts';
import type { Structure } from '../../structure/structure.ts';
import type { VesselData } from './properties.ts';
import { withGivenKinds } from './spaces.ts';
import type { Tanker } from './tanker.ts';

/** The three tanks that trihold wrote stay as they are. The ship file may list other bulkheads round them. */
export function exportedTanker(structure: Structure, { layout: stored, bilgeRadius, stiffenerSpacing }: NonNullable<VesselData['tanker']>, file: YamlFile<OcxFile>): Tanker {
  const { layout: given } = file.data;
  const { bulkheads = stored.bulkheads, middleTank } = given;
  const { modelBulkheads, webFrames } = stored;
  // The outer bulkheads of a tank that was repeated need not be among the ship's.
  const real = modelBulkheads.filter((x) => stored.bulkheads.includes(x));
  const first = bulkheads.indexOf(real[0]);
  const number = bulkheads.length - 1 - bulkheads.indexOf(modelBulkheads[1]);
  if (real.some((x, i) => bulkheads[first + i] !== x)) {
    file.complain(given, 'bulkheads', `the list lacks the OCX file's bulkheads at x = ${real.join(', ')} m.`, 'List those in a row.');
  } else if ((middleTank ?? number) !== number) {
    file.complain(given, 'middleTank', `the OCX file was exported with No. ${number} in the middle.`, 'Export the ship again with this `middleTank`.');
  }
  if (given.aftPerpendicular) file.complain(given, 'aftPerpendicular', 'the OCX file was exported with x = 0 there.', 'Remove this.');
  if (file.data.webFrames.slots) file.complain(file.data.webFrames, 'slots', 'the OCX file was exported with its slots.', 'Remove this, or export the ship again with it.');
  file.throwProblems();
  const layout = { ...stored, bulkheads };
  const cut = { ...structure, ends: [webFrames[0], webFrames[webFrames.length - 1]] as const };
  return { layout, bilgeRadius, stiffenerSpacing, structure: { ...cut, spaces: withGivenKinds(cut, layout, file) } };
}
