import { InputError } from '../errors.ts';
import { assemble } from '../fem/assemble.ts';
import type { FeLoadCase, FeModel } from '../fem/model.ts';
import { giveNotice } from '../files/notices.ts';
import { checkWritable, refuseOverwriting, writeFileWhole } from '../files/write-whole.ts';
import { writeAbaqus } from '../formats/abaqus/write.ts';
import { writeAnsys } from '../formats/ansys/write.ts';
import { writeCalculix } from '../formats/calculix/write.ts';
import { writeMatrixMarket } from '../formats/mtx/write.ts';
import { writeNastran } from '../formats/nastran/write.ts';
import { writeOcx } from '../formats/ocx/write/write.ts';
import { writeSesam } from '../formats/sesam/write.ts';
import { writeVtu } from '../formats/vtu/write.ts';
import { filesOf } from './inputs.ts';
import { buildLoads, type LoadOptions } from './loads/loads.ts';
import { buildModel, type ModelOptions } from './model/model.ts';
import { BARE, bareModel, readingNotes } from './ocx/bare-model.ts';
import { lostPlates } from './ocx/lost-plates.ts';
import type { BareStructure } from './ocx/read.ts';
import { shipDocument, structureDocument } from './ocx/to-document.ts';
import { isBare, readModel } from './read-ship.ts';
import { selectCases } from './select-cases.ts';

export type ExportFormat = 'nastran' | 'abaqus' | 'calculix' | 'ansys' | 'sesam' | 'vtu' | 'mtx' | 'ocx';

export const WRITERS: Record<Exclude<ExportFormat, 'ocx'>, (model: FeModel, cases: readonly FeLoadCase[], title: string) => Iterable<string>> = {
  nastran: writeNastran,
  abaqus: writeAbaqus,
  calculix: writeCalculix,
  ansys: writeAnsys,
  sesam: writeSesam,
  vtu: (model, loads, title) => writeVtu(model, { title, units: 'N, mm, t', loads }),
  mtx: (model) => writeMatrixMarket(assemble(model, []).matrix),
};

export const EXPORT_FORMATS = [...Object.keys(WRITERS), 'ocx'] as ExportFormat[];

export interface ExportOptions extends ModelOptions, LoadOptions {
  format: ExportFormat;
  /** The file to write. */
  out: string;
  /** The ids of the load cases to write; all by default. They keep the numbers that they have among all. */
  cases?: readonly string[];
}

/** Writes the model of a ship file or an OCX file for another solver, or its structure for CAD. */
export function exportShip(path: string, { format, out, cases, stiffeners, region }: ExportOptions): void {
  if (!EXPORT_FORMATS.includes(format)) throw new InputError({ cause: `There is no format "${format}".`, remedy: `Use one of ${EXPORT_FORMATS.join(', ')}.` });
  if (format === 'mtx' && cases) throw new InputError({ cause: 'The mtx format holds the stiffness matrix alone, and no load cases.', remedy: 'Leave out --cases.' });
  if (format === 'ocx' && cases) throw new InputError({ cause: 'The ocx format holds the structure, and no load cases.', remedy: 'Leave out --cases.' });
  const ship = readModel(path);
  for (const input of isBare(ship) ? ship.files : filesOf(ship).map(({ file }) => file)) refuseOverwriting(input, out);
  checkWritable(out, 'file');
  if (isBare(ship)) return exportStructure(ship, { format, out, cases, stiffeners });
  readingNotes(ship.ocx?.warnings ?? []).forEach(giveNotice);
  if (format === 'ocx') return writeFileWhole(out, writeOcx(shipDocument(ship)));
  const model = buildModel(ship, { stiffeners });
  if (ship.ocx) for (const { text } of lostPlates(model, ship.ocx.plateNames)) giveNotice(text);
  const loadCases = format === 'mtx' ? [] : selectCases(buildLoads(model, { region }).cases, cases);
  writeFileWhole(out, WRITERS[format](model.fe, loadCases.map(({ fe }) => fe), model.name));
}

function exportStructure(bare: BareStructure, { format, out, cases, stiffeners }: ExportOptions): void {
  const { name, structure, particulars, frames, compartments, missing, warnings } = bare;
  if (cases) throw new InputError([{ cause: 'This model has no load cases to choose from.', remedy: 'Leave out --cases, or supply what follows.' }, ...missing]);
  readingNotes(warnings).forEach(giveNotice);
  if (format === 'ocx' && compartments.length > 0) giveNotice(`The model cannot be assessed, so its compartments are not written: ${compartments.join('; ')}.`);
  if (format === 'ocx') return writeFileWhole(out, writeOcx(structureDocument(name, structure, particulars, frames)));
  giveNotice(`${BARE} trihold check says what is missing.`);
  const model = bareModel(bare, stiffeners);
  for (const { text } of lostPlates(model, bare.plateNames)) giveNotice(text);
  writeFileWhole(out, WRITERS[format](model.fe, [], `${name} (gross, no supports or loads)`));
}
