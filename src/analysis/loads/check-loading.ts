import type { YamlFile } from '../../files/yaml-file.ts';
import { rollInBallast } from '../../rules/csr-ot/motions.ts';
import { designDensity } from '../../rules/csr-ot/tank-pressure.ts';
import type { ShipKeys } from '../../ship/schema.ts';
import type { MeshedShip } from '../model/meshed.ts';
import { caseLibrary, readCaseFile, RULE_FILES } from './case-files.ts';
import { checkConditionNames, checkRoll, ownCaseFiles, shipCases } from './ship-cases.ts';
import { checkStillWaterTables } from './still-water-checks.ts';
import { permissibleStillWater } from './still-water.ts';

/** Adds to a ship file's problems those of its `loading` and its load case files that show before the structure is built. */
export function checkLoading(file: YamlFile<ShipKeys>): void {
  const { loading: { cargo, cargoRows, conditions, caseFiles, fatigue }, particulars: { scantlingDraught: Tsc, breadth: B, depth: D }, layout: { bulkheads } } = file.data;
  checkStillWaterTables(file);

  if ((cargo.greatestDensity ?? 0) > designDensity(cargo)) {
    file.complain(cargo, 'greatestDensity', `${cargo.greatestDensity} t/m³ is above the design density of ${designDensity(cargo)} t/m³.`, 'Raise `designDensity` to it.');
  }
  if (designDensity(cargo) > designDensity({}) && cargo.greatestDensity === undefined) {
    const remedy = "Give `greatestDensity` too: that of the loading manual's densest full tank, or 0.9 if none is denser.";
    file.complain(cargo, 'designDensity', 'by itself this leaves the cargo at sea with a density of 0.9 t/m³.', remedy);
  }
  cargoRows.forEach((row, i) => {
    const count = bulkheads.length - 1;
    if (count > 0 && row.tank > count) file.complain(row, 'tank', `the bulkheads bound only ${count} rows of tanks.`, 'Count the listed tanks from forward.');
    if (cargoRows.findIndex(({ tank }) => tank === row.tank) < i && !Number.isNaN(row.tank)) file.complain(row, 'tank', `row ${row.tank} is given twice.`, 'Remove one of the two.');
    if (row.breadth !== undefined && (row.breadth > B || row.breadth < 0.3 * B)) {
      file.complain(row, 'breadth', `${row.breadth} m does not fit a ship ${B} m wide.`, 'Give the whole breadth, in m.');
    }
    const box = B * D * (bulkheads[count - row.tank + 1] - bulkheads[count - row.tank]);
    if (row.volume !== undefined && (row.volume > 1.1 * box || row.volume < 0.25 * box)) {
      file.complain(row, 'volume', `${row.volume} m³ is ${(row.volume / box).toFixed(2)} of the row's length times the ship's breadth and depth.`, 'Give the volume of all its cargo tanks together, in m³.');
    }
  });
  for (const condition of Object.values(conditions)) {
    if (condition.draught > Tsc) file.complain(condition, 'draught', `${condition.draught} m is above the scantling draught of ${Tsc} m.`, 'Correct one of the two.');
    if (condition.draught < 0.1 * Tsc) file.complain(condition, 'draught', `${condition.draught} m is less than a tenth of the scantling draught.`, 'Give it in m, not as a share.');
  }
  const { draught = Tsc } = fatigue.fullLoad;
  if (draught > Tsc || draught < 0.6 * Tsc) {
    file.complain(fatigue.fullLoad, 'draught', `${draught} m is no full load draught of a ship whose scantling draught is ${Tsc} m.`, 'Give the design draught in m, from 0.6 of the scantling draught up to it.');
  }
  for (const [condition, share, unless] of [[fatigue.fullLoad, draught / Tsc, {}], [fatigue.ballast, 0, rollInBallast(B)]] as const) {
    if ((condition.GM ?? condition.rollRadius) === undefined) continue;
    checkRoll(file.data, { ...unless, ...condition, draught: share }, (key, cause, remedy) => file.complain(condition, condition[key] === undefined ? undefined : key, cause, remedy));
  }
  const own = ownCaseFiles(file);
  if (own && caseFiles.length + Object.keys(conditions).length > 0) {
    file.including(() => checkConditionNames(file, caseLibrary([...Object.values(RULE_FILES).map(readCaseFile), ...own])));
  }
}

/** Throws an InputError with what shows only beside the tanks: shear limits below the rule's least, and patterns that do not fit. */
export function checkLoadingFits(ship: MeshedShip): void {
  const { file } = ship;
  file.including(() => permissibleStillWater(ship, 0, false));
  file.including(() => shipCases(ship, 'midship'));
  file.throwProblems();
}
