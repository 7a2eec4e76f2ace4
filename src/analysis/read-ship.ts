import { InputError } from '../errors.ts';
import { readYamlText, YamlFile } from '../files/yaml-file.ts';
import { looksLikeOcx, parseOcx, readOcx } from '../formats/ocx/read.ts';
import { LEAST_IN_TANKS } from '../rules/csr-ot/corrosion.ts';
import { withoutOwnersExtras } from '../ship/owners-extras.ts';
import { SHIP_FORMAT, shipSchema, type ShipFile } from '../ship/schema.ts';
import type { Ship } from '../ship/ship.ts';
import { checkTanker } from '../ship/tanker/checks.ts';
import { middleTankIndex } from '../ship/tanker/layout.ts';
import { buildTanker, type BuildOptions } from '../ship/tanker/tanker.ts';
import { checkLoading } from './loads/check-loading.ts';
import { fromOcx, fromOcxFile, namesOcx, type BareStructure } from './ocx/read.ts';
import { checkScope } from './scope.ts';
import { refuseMidshipAlone } from './section/midship-form.ts';

/** From a ship file or an OCX file. Throws an InputError with every problem that shows before the model is built. */
export function readShip(path: string): Ship {
  return assessable(readModel(path));
}

/** The same, but an OCX model that cannot be assessed is returned as it is. */
export function readModel(path: string): Ship | BareStructure {
  return looksLikeOcx(path) ? fromOcx(readOcx(path)) : parseModel(readYamlText(path), path);
}

export function parseShip(text: string, name: string, options?: BuildOptions): Ship {
  return assessable(parseModel(text, name, options));
}

export const isBare = (model: Ship | BareStructure): model is BareStructure => 'missing' in model;

function assessable(model: Ship | BareStructure): Ship {
  if (isBare(model)) throw new InputError(model.missing);
  return model;
}

function parseModel(text: string, name: string, options?: BuildOptions): Ship | BareStructure {
  // What comes through a pipe shows its kind only now.
  if (/^\s*</.test(text)) return fromOcx(parseOcx(text, name));
  if (namesOcx(text, name)) return fromOcxFile(text, name);
  refuseMidshipAlone(text, name);
  const file = new YamlFile(text, name, shipSchema, SHIP_FORMAT);
  checkTanker(file);
  const middle = middleTankIndex(file.data);
  checkScope(file, [-1, 0, 1, 2].map((step) => file.data.layout.bulkheads[middle + step]));
  checkLoading(file);
  checkThicknesses(file, file.data, undefined);
  file.throwProblems();
  return withoutOwnersExtras(buildTanker(file, options));
}

/**
 * Finds the scantlings that no corrosion addition would leave anything of, so that they are reported along with the
 * file's other problems. The exact check needs the compartments, and comes with the model.
 */
function checkThicknesses(file: YamlFile<ShipFile>, part: unknown, inherited: number | undefined): void {
  if (typeof part !== 'object' || part === null) return;
  const values = part as Record<string, unknown>;
  const own = values.corrosionAddition as number | undefined;
  const addition = own ?? inherited ?? LEAST_IN_TANKS;
  const thinnest = Math.min(...[values.thickness, values.webThickness, values.flangeThickness || undefined].filter((t) => typeof t === 'number'));
  if (thinnest <= addition) {
    const cause = `a corrosion addition of ${inherited === undefined ? 'at least ' : ''}${addition} mm leaves no net thickness of ${thinnest} mm.`;
    file.complain(part, undefined, cause, 'Give the gross thickness in mm.');
  }
  // A member's override covers its own scantlings, and not those of members that are written inside it.
  for (const [key, child] of Object.entries(values)) checkThicknesses(file, child, SCANTLINGS.test(key) ? own ?? inherited : undefined);
}

const SCANTLINGS = /^(plates?|webPlates|shelfPlate|corrugation|inserts|alongShip|openings|profile|facePlates?|stiffeners|longitudinals|\d+)$/;
