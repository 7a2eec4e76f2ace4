import { InputError, type Problem } from '../errors.ts';
import { decimalMarkOf, readNumber, type DecimalMark } from '../formats/csv/numbers.ts';
import { quoteCell, readCsv, type CsvRow } from '../formats/csv/read.ts';
import { netProfile, type NetProfile } from '../rules/profile.ts';
import type { Ends } from '../rules/ur-s35/ends.ts';
import type { Method } from '../rules/ur-s35/plate.ts';
import { readProfile, Unreadable } from '../ship/scantlings.ts';
import { COLUMNS, isUnitsRow, locateColumns, NUMBER_COLUMNS, QUANTITIES, type Column, type NumberColumn } from './buckle-columns.ts';
import type { BucklingMethod } from './buckling/methods.ts';

/** A row of PANELS.csv, in its units. */
export interface PanelRow {
  id: string;
  a: number;
  b: number;
  t: number;
  yieldStress: number;
  sx: number;
  sy: number;
  tau: number;
  pressure: number;
  method: Method;
  stiffener: { profile: NetProfile; yieldStress: number; ends: Ends } | undefined;
}

const METHODS: readonly Method[] = ['A', 'B'];
const ENDS: readonly Ends[] = ['continuous', 'sniped', 'sniped-one-end'];
/** In mm. Below 19 mm a bulb has no equivalent angle. */
const SMALLEST_PROFILE = 20;
const LARGEST_PROFILE = 5000;
const MAX_LISTED = 200;

/** Every panel of the file, or an InputError with all that is wrong in it. */
export function readPanelRows(file: string, by: BucklingMethod = 'closed-form'): PanelRow[] {
  const table = readCsv(file, COLUMNS);
  const places = locateColumns(table, file, by);
  const rows = table.rows.filter(({ cells }, index) => index > 0 || !isUnitsRow(cells, places));
  const mark = decimalMarkOf(rows.flatMap(({ cells }) => NUMBER_COLUMNS.map((column) => cells[places[column]] ?? '')), table.delimiter);

  const problems = [...table.problems];
  const panels = rows.map((row) => {
    const report = (cause: string, remedy: string): number => problems.push({ file, line: row.line, cause, remedy });
    return readPanel(new Cells(row, places, mark, report));
  });
  if (panels.length + problems.length === 0) {
    problems.push({ file, line: table.headerLine, cause: 'There are no panels below the header.', remedy: 'Add a row for each panel.' });
  }
  if (problems.length > 0) throw new InputError(listed(problems));
  return panels;
}

function listed(problems: Problem[]): Problem[] {
  problems.sort((one, other) => (one.line ?? 0) - (other.line ?? 0));
  if (problems.length <= MAX_LISTED) return problems;
  return [...problems.slice(0, MAX_LISTED), { cause: `Further problems: ${problems.length - MAX_LISTED}.`, remedy: 'Mend these first.' }];
}

function readPanel(cells: Cells): PanelRow {
  const id = cells.text('id');
  if (id === '') cells.refuse('id', 'the cell is empty.', 'Name the panel.');
  const [a, b, t, yieldStress, sx, sy, tau] = (['a', 'b', 't', 'yield', 'sx', 'sy', 'tau'] as const).map((column) => cells.number(column));
  if (t >= Math.min(a, b)) cells.refuse('t', `the plate is ${t} mm thick and only ${Math.min(a, b)} mm wide.`, 'Check a, b and t, all in mm.');
  const pressure = cells.text('pressure') === '' && cells.text('profile') === '' ? 0 : cells.number('pressure');
  return { id, a, b, t, yieldStress, sx, sy, tau, pressure, method: cells.choice('method', METHODS), stiffener: readStiffener(cells) };
}

function readStiffener(cells: Cells): PanelRow['stiffener'] {
  const written = cells.text('profile');
  if (written === '') {
    // These cells are not used, but nonsense in them is a sign of a row that has slipped.
    if (cells.text('stiffenerYield') !== '') cells.anyNumber('stiffenerYield');
    if (cells.text('ends') !== '') cells.choice('ends', ENDS);
    return undefined;
  }
  const ends = cells.choice('ends', ENDS);
  const yieldStress = cells.text('stiffenerYield') === '' ? undefined : cells.number('stiffenerYield');
  const read = readProfile(written.replace(/(?<=\d),(?=\d)/g, '.'));
  if (read instanceof Unreadable) {
    cells.refuse('profile', read.cause, read.remedy.replace('gross', 'net'));
    return undefined;
  }
  const profile = netProfile(read, 0);
  if (read.depth > LARGEST_PROFILE || read.flangeWidth > LARGEST_PROFILE || read.depth < SMALLEST_PROFILE) {
    cells.refuse('profile', `${quoteCell(written)} is not the size of a stiffener.`, `Give it in mm, from ${SMALLEST_PROFILE} to ${LARGEST_PROFILE} deep.`);
  }
  return { profile, yieldStress: yieldStress ?? read.yieldStress, ends };
}

/** Reads one row. A cell that is refused gives a stand-in, so that the rest of the row is looked at too. */
class Cells {
  private readonly row: CsvRow;
  private readonly places: Record<Column, number>;
  private readonly mark: DecimalMark | undefined;
  private readonly report: (cause: string, remedy: string) => void;

  constructor(row: CsvRow, places: Record<Column, number>, mark: DecimalMark | undefined, report: (cause: string, remedy: string) => void) {
    this.row = row;
    this.places = places;
    this.mark = mark;
    this.report = report;
  }

  refuse(column: Column, cause: string, remedy: string): void {
    this.report(`${column}: ${cause}`, remedy);
  }

  text(column: Column): string {
    return this.row.cells[this.places[column]] ?? '';
  }

  anyNumber(column: NumberColumn): number {
    const { unit, least } = QUANTITIES[column];
    const text = this.text(column);
    const value = text === '' ? { cause: 'there is no value.', remedy: `Give it in ${unit}${least < 0 ? ', or write 0' : ''}.` } : readNumber(text, this.mark, least);
    if (typeof value === 'number') return value;
    this.refuse(column, value.cause, value.remedy);
    return NaN;
  }

  number(column: NumberColumn): number {
    const { unit, least, most } = QUANTITIES[column];
    const value = this.anyNumber(column);
    if (!(value < least || value > most)) return value;
    this.refuse(column, `${value} is not between ${least} and ${most}.`, `Give it in ${unit}.`);
    return NaN;
  }

  choice<Choice extends string>(column: Column, choices: readonly Choice[]): Choice {
    const text = this.text(column);
    const key = text.toLowerCase().replace(/[\s_]+/g, '-');
    const found = choices.find((choice) => choice.toLowerCase() === key);
    if (found === undefined) this.refuse(column, text === '' ? 'there is no value.' : `${quoteCell(text)} is unknown.`, `Write ${choices.join(' or ')}.`);
    return found ?? choices[0];
  }
}
