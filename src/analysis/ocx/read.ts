import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { InputError, type Problem } from '../../errors.ts';
import { YamlFile } from '../../files/yaml-file.ts';
import type { OcxModel, OcxParticulars, ReferencePlane } from '../../formats/ocx/model.ts';
import { readOcx } from '../../formats/ocx/read.ts';
import type { Loading } from '../../ship/loading.ts';
import { withoutOwnersExtras } from '../../ship/owners-extras.ts';
import { ocxFileSchema, SHIP_FORMAT, shipSchema, type OcxFile, type Particulars, type ShipKeys } from '../../ship/schema.ts';
import type { Ship } from '../../ship/ship.ts';
import type { Structure } from '../../structure/structure.ts';
import { boxAround } from '../../structure/vector.ts';
import { checkLoading } from '../loads/check-loading.ts';
import { checkScope } from '../scope.ts';
import type { Warning } from '../warnings.ts';
import { Findings, metres, noteWarnings } from './findings.ts';
import { restored, type VesselData } from './properties.ts';
import { withGivenKinds } from './spaces.ts';
import { recogniseTanker, type Tanker } from './tanker.ts';

/** An OCX model that cannot be assessed, as the file gives it. */
export interface BareStructure {
  name: string;
  /** The OCX file, and the ship file if there is one. */
  files: string[];
  structure: Structure;
  particulars: OcxParticulars;
  frames: ReferencePlane[];
  warnings: Warning[];
  /** All that an assessment would need besides. */
  missing: Problem[];
}

/** What OCX calls each particular. */
const PARTICULARS = {
  ruleLength: 'RuleLength', breadth: 'MouldedBreadth', depth: 'MouldedDepth', scantlingDraught: 'ScantlingDraught', blockCoefficient: 'BlockCoefficient',
  speed: 'DesignSpeed', bilgeKeels: 'hasBilgeKeel',
} as const;

const completeSchema = ocxFileSchema.extend({
  particulars: shipSchema.shape.particulars,
  layout: ocxFileSchema.shape.layout.unwrap().extend({ bulkheads: shipSchema.shape.layout.shape.bulkheads }),
});

/** As written, without defaults. */
const keysOf = (text: string, name: string): Record<string, unknown> => new YamlFile(text, name, z.record(z.string(), z.unknown()), SHIP_FORMAT).data;

/** Whether a ship file means to take its structure from OCX. One that names a .3docx file and describes no tanker does, even if `ocx` is misspelt. */
export function namesOcx(text: string, name: string): boolean {
  // Spares a tanker's file the second reading.
  if (!/^[^#\n]*ocx/im.test(text)) return false;
  const keys = keysOf(text, name);
  return 'ocx' in keys || (!('section' in keys) && !('midship' in keys) && Object.entries(keys).some(([key, value]) => /^ocx$/i.test(key) || /\.3docx$/i.test(String(value))));
}

/** The path of the OCX file that a ship file names. */
export function ocxPathOf({ file, data: { ocx } }: YamlFile<OcxFile>): string {
  const portable = ocx.replaceAll('\\', '/');
  return isAbsolute(portable) ? portable : join(dirname(file), portable);
}

export function ocxFileOf(text: string, name: string): YamlFile<OcxFile> {
  const file = new YamlFile(text, name, ocxFileSchema, SHIP_FORMAT);
  file.throwProblems();
  return file;
}

/** The model of a ship file that names an OCX file. */
export function fromOcxFile(text: string, name: string): Ship | BareStructure {
  const file = ocxFileOf(text, name);
  const path = ocxPathOf(file);
  try {
    return modelOf(readOcx(path), file);
  } catch (error) {
    const [first] = error instanceof InputError ? error.problems : [];
    if (first?.file !== path || first.line !== undefined) throw error;
    throw new InputError({ ...file.placeOf(file.data, 'ocx'), cause: `ocx: ${path}: ${first.cause}`, remedy: `${first.remedy} The path starts from the ship file's folder.` });
  }
}

/** The model of an OCX file alone. */
export function fromOcx(ocx: OcxModel): Ship | BareStructure {
  return modelOf(ocx, ocxFileOf(`{ format: ${SHIP_FORMAT}, ocx: itself }`, ocx.file));
}

function modelOf(ocx: OcxModel, given: YamlFile<OcxFile>): Ship | BareStructure {
  const findings = new Findings(ocx.file);
  const own = restored(ocx);
  const structure = own?.structure ?? ocx.structure;
  const name = given.data.name ?? ocx.name.replace(/\p{Cc}/gu, ' ');
  const stated = particularsOf(ocx, given, findings);
  const tanker = own?.tanker ? exportedTanker(structure, own.tanker, given) : recogniseTanker(ocx, structure, given, findings);
  const { drawings, rules, loading } = own?.keys ?? {};
  // Nothing that an OCX file names is opened, so its load case files count only once a ship file names them too.
  const { caseFiles = [], ...rest } = (loading ?? {}) as { caseFiles?: unknown };
  if (String(caseFiles) !== '' && (keysOf(given.text, given.file).loading as Partial<Loading> | undefined)?.caseFiles === undefined) {
    findings.lacks(`The ship was exported with load case files of its own, which OCX does not hold: ${JSON.stringify(caseFiles).slice(0, 200)}.`, 'Name them under `loading.caseFiles` in a ship file, or write `caseFiles: []` there.');
  }
  const warnings = noteWarnings(ocx.notes);

  if (tanker && findings.missing.length === 0) {
    const defaults = { particulars: stated, layout: { bulkheads: tanker.layout.bulkheads }, drawings, rules, loading: rest };
    const file = new YamlFile<ShipKeys>(given.text, given.file, completeSchema, SHIP_FORMAT, defaults);
    try {
      checkKeys(file, tanker);
      const notes = findings.notes.map((text) => ({ clause: 'OCX, assumed', text }));
      const { particulars, rules: chosen, loading: loads } = file.data;
      return withoutOwnersExtras({ name, file, ocx: { file: ocx.file, warnings: [...notes, ...warnings] }, particulars, rules: chosen, loading: loads, ...tanker });
    } catch (error) {
      if (!(error instanceof InputError) || given.file !== ocx.file) throw error;
      for (const { cause, remedy } of error.problems) findings.lacks(cause, `${remedy} A ship file that names this one can replace the value.`);
    }
  }
  const files = [...new Set([ocx.file, given.file])];
  return { name, files, structure, particulars: { ...ocx.particulars, ...given.data.particulars }, frames: ocx.planes.x, warnings, missing: findings.missing };
}

/** The OCX file's. Those that neither file gives are missing. */
function particularsOf({ particulars }: OcxModel, given: YamlFile<OcxFile>, findings: Findings): Partial<Particulars> {
  const keys = Object.keys(PARTICULARS) as (keyof typeof PARTICULARS)[];
  const absent = keys.filter((key) => (given.data.particulars[key] ?? particulars[key]) === undefined);
  if (absent.length > 0) {
    findings.lacks(`These particulars are missing: ${absent.map((key) => PARTICULARS[key]).join(', ')}.`, `Give ${absent.map((key) => `\`${key}\``).join(', ')} under \`particulars\` in a ship file that names this one with \`ocx\`.`);
  }
  return { ...Object.fromEntries(keys.map((key) => [key, particulars[key]])), ballastDraught: particulars.normalBallastDraught };
}

/** The three tanks that trihold wrote stay as they are. The ship file may list other bulkheads round them. */
function exportedTanker(structure: Structure, { layout: stored, bilgeRadius, stiffenerSpacing }: NonNullable<VesselData['tanker']>, file: YamlFile<OcxFile>): Tanker {
  const { layout: given } = file.data;
  const { bulkheads = stored.bulkheads, middleTank } = given;
  const { modelBulkheads, webFrames } = stored;
  const first = bulkheads.indexOf(modelBulkheads[0]);
  const number = bulkheads.length - 2 - first;
  if (modelBulkheads.some((x, i) => bulkheads[first + i] !== x)) {
    file.complain(given, 'bulkheads', `the list lacks the OCX file's bulkheads at x = ${modelBulkheads.join(', ')} m.`, 'List those four in a row.');
  } else if ((middleTank ?? number) !== number) {
    file.complain(given, 'middleTank', `the OCX file was exported with No. ${number} in the middle.`, 'Export the ship again with this `middleTank`.');
  }
  if (file.data.webFrames.slots) file.complain(file.data.webFrames, 'slots', 'the OCX file was exported with its slots.', 'Remove this, or export the ship again with it.');
  file.throwProblems();
  const layout = { ...stored, bulkheads };
  const cut = { ...structure, ends: [webFrames[0], webFrames[webFrames.length - 1]] as const };
  return { layout, bilgeRadius, stiffenerSpacing, structure: { ...cut, spaces: withGivenKinds(cut, layout, file) } };
}

/** The loads follow from the particulars, so these have to be the structure's. */
function checkKeys(file: YamlFile<ShipKeys>, { structure: { panels, members }, layout }: Tanker): void {
  file.throwProblems();
  const { particulars, layout: keys } = file.data;
  const side = boxAround(panels.filter(({ strakes }) => members[strakes[0].member].role === 'side').flatMap(({ outline }) => outline));
  // A rounded gunwale or a sheer strake puts the top of the side a little off the moulded depth.
  for (const [key, measured, slack] of [['breadth', side.max[1] - side.min[1], 0.1], ['depth', side.max[2], 0.04 * side.max[2]]] as const) {
    if (Math.abs(particulars[key] - measured) > slack) file.complain(particulars, key, `it is ${particulars[key]} m, and the side shell's is ${metres(measured)} m.`, 'Give the moulded value in m.');
  }
  if (particulars.scantlingDraught >= particulars.depth) file.complain(particulars, 'scantlingDraught', `${particulars.scantlingDraught} m is not below the depth.`, 'Correct one of the two.');
  if ((particulars.ballastDraught ?? 0) >= particulars.scantlingDraught) file.complain(particulars, 'ballastDraught', `${particulars.ballastDraught} m is not below the scantling draught.`, 'Correct one of the two.');
  const backwards = keys.bulkheads.findIndex((x, i) => x <= keys.bulkheads[i - 1]);
  const last = keys.bulkheads[keys.bulkheads.length - 1];
  if (backwards >= 0) file.complain(keys.bulkheads, backwards, `${keys.bulkheads[backwards]} does not lie forward of ${keys.bulkheads[backwards - 1]}.`, 'List the bulkheads from aft to forward.');
  else if (last > particulars.ruleLength) file.complain(keys, 'bulkheads', `x = ${last} m lies beyond the rule length of ${particulars.ruleLength} m.`, 'Measure x from the aft perpendicular, and check `ruleLength`.');
  checkScope(file, layout.modelBulkheads);
  checkLoading(file);
  file.throwProblems();
}
