import { csvLine } from '../formats/csv/write.ts';
import { edgeFactor } from '../rules/ur-s35/ends.ts';
import { plateUtilisation, preparePlate } from '../rules/ur-s35/plate.ts';
import { uniformStress } from '../rules/ur-s35/reference-stresses.ts';
import { prepareStiffener, stiffenerUtilisation } from '../rules/ur-s35/stiffener.ts';
import { readPanelRows, type PanelRow } from './buckle-rows.ts';

/**
 * Checks the panels of a CSV file by UR S35, and gives the lines of the result, each with its `\n`.
 * Bad input throws an InputError from this call, before there is any line.
 */
export function buckleTable(path: string): Iterable<string> {
  return resultLines(readPanelRows(path));
}

function* resultLines(rows: readonly PanelRow[]): Generator<string> {
  yield csvLine(['id', 'plate', 'overall', 'stiffener', 'utilisation']);
  for (const row of rows) yield csvLine([row.id, ...closedFormUtilisations(row)]);
}

/** The stiffeners run along a, at the spacing b. */
export function closedFormUtilisations({ a, b, t, yieldStress, sx, sy, tau, pressure, method, stiffener }: PanelRow): (number | '')[] {
  const Flong = stiffener && a >= b ? edgeFactor(stiffener.profile, stiffener.ends, t) : 1;
  const prepared = preparePlate({ a, b, t, yieldStress, method, Flong });
  const stress = uniformStress(sx, sy, tau);
  const plate = plateUtilisation(prepared, stress);
  if (!stiffener) return [plate, '', '', plate];

  const { overall, stiffenerInduced, plateInduced } = stiffenerUtilisation(prepareStiffener({ ...stiffener, span: a }, prepared, 'x'), stress, pressure);
  return [plate, overall, Math.max(stiffenerInduced, plateInduced), Math.max(plate, overall, stiffenerInduced, plateInduced)];
}
