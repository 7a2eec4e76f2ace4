import { basename, dirname, isAbsolute, join } from 'node:path';
import { InputError } from '../../errors.ts';
import type { YamlFile } from '../../files/yaml-file.ts';
import { rollAngle, rollPeriod } from '../../rules/csr-ot/motions.ts';
import type { Region } from '../../rules/csr-ot/regions.ts';
import type { ShipKeys } from '../../ship/schema.ts';
import type { MeshedShip } from '../model/meshed.ts';
import { caseLibrary, casesOf, readCaseFile, RULE_FILES, type CaseDefinition, type CaseFile, type CaseLibrary, type Pattern } from './case-files.ts';
import { ballastRows, filledBallast, hasCentreCrossTies, tankRows } from './tanks.ts';

/** Each case holds a pressure for every shell and a displacement for every node, so memory bounds their number. */
const MOST_CASES = 200;

export interface ShipCases {
  definitions: CaseDefinition[];
  /** Where the cases depart from the rule's tables or from the ship file, a sentence each. */
  notes: string[];
}

const alreadyRead = new WeakMap<YamlFile<ShipKeys>, (CaseFile | undefined)[]>();

/** The load case files that a ship file names, from its own folder. If any is faulty there are none, and the ship file has their problems. */
export function ownCaseFiles(file: YamlFile<ShipKeys>): CaseFile[] | undefined {
  const { caseFiles } = file.data.loading;
  const files = alreadyRead.get(file) ?? caseFiles.map((name, i) => name === undefined ? undefined : file.including(() => {
    const portable = name.replaceAll('\\', '/');
    const path = isAbsolute(portable) ? portable : join(dirname(file.file), portable);
    try {
      return readCaseFile(path);
    } catch (error) {
      if (!(error instanceof InputError) || error.problems[0].line !== undefined) throw error;
      const [{ cause, remedy }] = error.problems;
      throw new InputError({ ...file.placeOf(caseFiles, i), cause: `loading.caseFiles: ${path}: ${cause}`, remedy: `${remedy} The path starts from the ship file's folder.` });
    }
  }));
  alreadyRead.set(file, files);
  return files.every((each) => each !== undefined) ? files : undefined;
}

/** The rule's load cases for the ship's arrangement, with its own patterns and its loading manual's conditions. */
export function shipCases(ship: MeshedShip, region: Region): ShipCases {
  const { file, loading } = ship;
  const rows = tankRows(ship);
  const [dynamics, table] = [RULE_FILES.dynamic, rows[1].length === 2 ? RULE_FILES.centrelineBulkhead : RULE_FILES.twoBulkheads].map(readCaseFile);
  const own = ownCaseFiles(file) ?? [];
  const library = caseLibrary([dynamics, ...(loading.ruleCases ? [table] : []), ...own]);
  const notes = loading.ruleCases ? replacements(library, dynamics, table) : ["The rule's load cases are not run."];
  checkConditionNames(file, library);

  const crossTies = hasCentreCrossTies(ship, rows);
  const ballastTanks = ballastRows(ship);
  const definitions = [...library.patterns.values()].flatMap(({ pattern, file: source }) => {
    const condition = Object.hasOwn(loading.conditions, pattern.name) ? loading.conditions[pattern.name] : undefined;
    const complain = (key: 'tanks' | 'ballast' | 'GM' | 'rollRadius', cause: string, remedy: string): void => {
      if (condition && (condition[key] !== undefined || source === table)) file.complain(condition, key, cause, remedy);
      else source.complain(pattern, key, cause, remedy);
    };
    if (pattern.onlyWith && !crossTies) {
      if (condition) file.complain(condition, undefined, `${pattern.name} is only for ships with cross ties in the centre tank.`, 'Remove it, or run it as a pattern of your own in `caseFiles`.');
      return [];
    }
    if (pattern.manual === 'gives' && !condition) return [];

    const loaded = condition ? withCondition(file, pattern, notes) : pattern;
    const abreast = loaded.tanks?.indexOf('/') ?? rows[1].length;
    if (abreast !== rows[1].length) complain('tanks', `it has ${abreast} tanks abreast, and the ship has ${rows[1].length}.`, `Write ${rows[1].length} signs in each group.`);
    const lacking = filledBallast(ballastTanks, loaded.ballast).lacking;
    if (lacking) complain('ballast', `there is no ${lacking} to fill.`, 'Write . for it. A tank that spans the centreline is filled by both sides together.');
    checkRoll(ship, loaded, complain);
    return casesOf(loaded, library, region);
  });
  if (definitions.length > MOST_CASES) {
    file.complain(loading, 'caseFiles', `there are ${definitions.length} load cases, and the limit is ${MOST_CASES}.`, 'Divide them among several runs.');
  }
  for (const source of [table, ...own]) file.including(() => source.throwProblems());
  file.throwProblems();
  if (definitions.length === 0) {
    const remedy = region === 'midship' ? 'Give patterns in `caseFiles`, or remove `ruleCases`.' : 'That region takes only cases with `shear: target`. Add one.';
    file.complain(loading, 'caseFiles', `no load case is left for the ${region} region.`, remedy);
    file.throwProblems();
  }
  return { definitions, notes };
}

export function checkConditionNames(file: YamlFile<ShipKeys>, { patterns }: CaseLibrary): void {
  const { conditions } = file.data.loading;
  const open = [...patterns.values()].filter(({ pattern }) => pattern.manual).map(({ pattern }) => pattern.name);
  for (const name of Object.keys(conditions).filter((key) => !open.includes(key))) {
    const cause = patterns.has(name) ? `the loading manual does not change the pattern ${name}.` : `this ship has no pattern ${name}.`;
    const near = open.find((known) => known.toUpperCase() === name.toUpperCase());
    const choices = `${open.length > 0 ? `Use one of ${open.join(', ')}, or give` : 'Give'} a pattern of your own in \`caseFiles\`.`;
    file.complain(conditions, name, cause, near ? `Did you mean \`${near}\`?` : choices);
  }
}

function replacements(library: CaseLibrary, dynamics: CaseFile, table: CaseFile): string[] {
  const replaced = (kind: string, name: string, by: CaseFile | undefined, ours: CaseFile): string[] =>
    (by && by !== ours ? [`The rule's ${kind} ${name} is replaced by that of ${basename(by.file)}.`] : []);
  return [
    ...table.data.patterns.flatMap(({ name }) => replaced('pattern', name, library.patterns.get(name)?.file, table)),
    ...Object.keys(dynamics.data.cases).flatMap((name) => replaced('dynamic case', name, library.dynamics.get(name)?.file, dynamics)),
  ];
}

/** CSR-OT B/2.3.1.3 to 7 and Table B.2.5. */
function withCondition(file: YamlFile<ShipKeys>, pattern: Pattern, notes: string[]): Pattern {
  const { particulars: { scantlingDraught: Tsc }, loading: { conditions } } = file.data;
  const { name, manual, manualRollAbove = Infinity } = pattern;
  const condition = conditions[name];
  const given = condition.draught / Tsc;
  const draught = manual === 'gives' ? given : (manual === 'raises' ? Math.max : Math.min)(given, pattern.draught ?? given);
  if (Math.abs(draught - given) > 1e-9) {
    notes.push(`${name} keeps its draught of ${(draught * Tsc).toFixed(2)} m, which is more severe than the loading manual's ${condition.draught} m.`);
  }

  const open = manual === 'gives' ? ['tanks', 'ballast', 'GM', 'rollRadius'] : draught > manualRollAbove + 1e-9 ? ['GM', 'rollRadius'] : [];
  for (const key of ['tanks', 'ballast', 'GM', 'rollRadius'] as const) {
    if (condition[key] === undefined || open.includes(key)) continue;
    const until = Number.isFinite(manualRollAbove) && (key === 'GM' || key === 'rollRadius') ? ` up to a draught of ${(manualRollAbove * Tsc).toFixed(2)} m` : '';
    file.complain(condition, key, `the rule fixes this for ${name}${until}.`, 'Remove it, or give a pattern of your own in `caseFiles`.');
  }
  const { tanks = pattern.tanks, ballast = pattern.ballast, GM = pattern.GM, rollRadius = pattern.rollRadius } = condition;
  if (tanks === undefined) file.complain(condition, 'tanks', 'the value is missing.', "Give the cargo tanks that the loading manual fills, in quotes, such as '.../.#./...' or '../##/..'.");
  return { ...pattern, draught, tanks, ballast, GM, rollRadius };
}

/** The `draught` is a share of the scantling draught. */
export function checkRoll(
  { particulars }: Pick<MeshedShip, 'particulars'>, { GM, rollRadius, draught = 1 }: Pick<Pattern, 'GM' | 'rollRadius' | 'draught'>,
  complain: (key: 'GM' | 'rollRadius', cause: string, remedy: string) => void,
): void {
  const [ship, T, B] = [{ ...particulars, GM, rollRadius }, draught * particulars.scantlingDraught, particulars.breadth];
  if (rollRadius !== undefined && (rollRadius < 0.15 * B || rollRadius > 0.7 * B)) {
    complain('rollRadius', `${rollRadius} m is ${(rollRadius / B).toFixed(2)} of the breadth, where about 0.35 to 0.45 is usual.`, 'Give the radius of gyration in m.');
  } else if (GM !== undefined && GM > B) {
    complain('GM', `${GM} m is more than the ship's breadth.`, 'Give the metacentric height in m.');
  } else if (rollAngle(ship, T) <= 0) {
    const cause = `it gives a roll period of ${rollPeriod(ship, T).toFixed(0)} s, and the rule's roll angle vanishes at 50 s.`;
    complain(GM === undefined ? 'rollRadius' : 'GM', cause, 'Give it in m, not as a share of the breadth.');
  }
}
