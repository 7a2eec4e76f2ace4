import { dirname, isAbsolute, join } from 'node:path';
import { z } from 'zod';
import { InputError, type Problem } from '../../errors.ts';
import { YamlFile } from '../../files/yaml-file.ts';
import type { OcxModel, OcxParticulars, ReferencePlane } from '../../formats/ocx/model.ts';
import { readOcx } from '../../formats/ocx/read.ts';
import type { Loading } from '../../ship/loading.ts';
import { withoutOwnersExtras } from '../../ship/owners-extras.ts';
import { ocxFileSchema, SHIP_FORMAT, shipSchema, type OcxFile, type ShipKeys } from '../../ship/schema.ts';
import type { Ship } from '../../ship/ship.ts';
import type { Structure } from '../../structure/structure.ts';
import type { Warning } from '../warnings.ts';
import { contentsOf } from './contents.ts';
import { exportedTanker } from './exported.ts';
import { Findings, noteWarnings, printable } from './findings.ts';
import type { PlateNames } from './lost-plates.ts';
import { checkKeys, particularsOf } from './particulars.ts';
import { restored } from './properties.ts';
import { recogniseTanker } from './tanker.ts';

/** An OCX model that cannot be assessed, as the file gives it. */
export interface BareStructure {
  name: string;
  /** The OCX file, and the ship file if there is one. */
  files: string[];
  structure: Structure;
  particulars: OcxParticulars;
  frames: ReferencePlane[];
  /** The names of those that the file describes. */
  compartments: string[];
  warnings: Warning[];
  plateNames: PlateNames;
  /** All that an assessment would need besides. */
  missing: Problem[];
}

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
  const bulkheads = file.data.layout.bulkheads ?? [];
  const backwards = bulkheads.findIndex((x, i) => x <= bulkheads[i - 1]);
  if (backwards >= 0) file.complain(bulkheads, backwards, `${bulkheads[backwards]} does not lie forward of ${bulkheads[backwards - 1]}.`, 'List the bulkheads from aft to forward.');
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
  const origin = given.data.layout.aftPerpendicular ?? ocx.particulars.aftPerpendicular ?? 0;
  const findings = new Findings(ocx.file, origin);
  const own = restored(ocx, findings);
  const structure = own?.structure ?? ocx.structure;
  const name = given.data.name ?? printable(ocx.name);
  const plateNames = new Map([...ocx.sources.values()].map((part) => [part.place, part.name]));
  const stated = particularsOf(ocx, given, findings);
  const found = own?.tanker ? { tanker: exportedTanker(structure, own.tanker, given), tanks: [] } : recogniseTanker(ocx, structure, given, findings);
  const { drawings, rules, loading } = own?.keys ?? {};
  // Nothing that an OCX file names is opened, so its load case files count only once a ship file names them too.
  const { caseFiles = [], ...rest } = (loading ?? {}) as { caseFiles?: unknown };
  if (JSON.stringify(caseFiles) !== '[]' && (keysOf(given.text, given.file).loading as Partial<Loading> | undefined)?.caseFiles === undefined) {
    findings.lacks(`The ship was exported with load case files of its own, which OCX does not hold: ${JSON.stringify(caseFiles).slice(0, 200)}.`, 'Name them under `loading.caseFiles` in a ship file, or write `caseFiles: []` there.');
  }

  if (found && findings.missing.length === 0) {
    const { tanker, tanks } = found;
    const contents = loading ? rest : contentsOf(tanks, given.data.particulars.depth ?? stated.depth ?? 0, given.data.loading, findings);
    const defaults = { particulars: stated, layout: { bulkheads: tanker.layout.bulkheads }, drawings, rules, loading: contents };
    const file = new YamlFile<ShipKeys>(given.text, given.file, completeSchema, SHIP_FORMAT, defaults);
    try {
      checkKeys(file, tanker);
      // The reader's guesses at roles have been replaced.
      const warnings = [...findings.notes.map((text) => ({ clause: 'OCX, assumed', text: printable(text) })), ...noteWarnings(ocx.notes.filter(({ aboutRole }) => !aboutRole))];
      const { particulars, rules: chosen, loading: loads } = file.data;
      return withoutOwnersExtras({ name, file, ocx: { file: ocx.file, warnings, plateNames }, particulars, rules: chosen, loading: loads, ...tanker });
    } catch (error) {
      if (!(error instanceof InputError) || given.file !== ocx.file) throw error;
      for (const { cause, remedy } of error.problems) findings.lacks(cause, `${remedy} A ship file that names this one with \`ocx\` can replace the value.`);
    }
  }
  return {
    name, structure, files: [...new Set([ocx.file, given.file])], particulars: { ...ocx.particulars, ...given.data.particulars, aftPerpendicular: origin }, frames: ocx.planes.x,
    compartments: ocx.compartments.map((compartment) => printable(compartment.name)), warnings: noteWarnings(ocx.notes), plateNames, missing: findings.missing,
  };
}
