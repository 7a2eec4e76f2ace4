import { InputError, type Problem } from '../errors.ts';
import { quoteCell, type CsvTable } from '../formats/csv/read.ts';
import type { BucklingMethod } from './buckling/methods.ts';

export const COLUMNS = ['id', 'a', 'b', 't', 'yield', 'sx', 'sy', 'tau', 'pressure', 'method', 'profile', 'stiffenerYield', 'ends'] as const;

export type Column = (typeof COLUMNS)[number];

interface Quantity {
  unit: 'mm' | 'N/mm²' | 'kN/m²';
  least: number;
  most: number;
}

const SIDE: Quantity = { unit: 'mm', least: 50, most: 100_000 };
const YIELD: Quantity = { unit: 'N/mm²', least: 100, most: 2000 };
const STRESS: Quantity = { unit: 'N/mm²', least: -100_000, most: 100_000 };

/** The ranges are far wider than ships need, and still catch metres and pascals. */
export const QUANTITIES = {
  a: SIDE,
  b: SIDE,
  t: { unit: 'mm', least: 0.5, most: 200 },
  yield: YIELD,
  sx: STRESS,
  sy: STRESS,
  tau: STRESS,
  pressure: { unit: 'kN/m²', least: -1e6, most: 1e6 },
  stiffenerYield: YIELD,
} as const satisfies Partial<Record<Column, Quantity>>;

export type NumberColumn = keyof typeof QUANTITIES;

export const NUMBER_COLUMNS = Object.keys(QUANTITIES) as NumberColumn[];

const STIFFENER_COLUMNS: readonly Column[] = ['profile', 'stiffenerYield', 'ends'];

const LIKE_A_PROFILE = /\d\s*[x×*]\s*\d/i;

const SPELLINGS: Record<Quantity['unit'], readonly string[]> = { mm: ['mm'], 'N/mm²': ['n/mm2', 'mpa'], 'kN/m²': ['kn/m2', 'kpa'] };

/** Where each column stands, or -1 for one that the file rightly leaves out. */
export function locateColumns({ columns, rows, headerLine }: CsvTable, file: string, by: BucklingMethod): Record<Column, number> {
  const problems: Problem[] = [];
  const refuse = (cause: string, remedy: string): number => problems.push({ file, line: headerLine, cause, remedy });
  const others = columns.filter(({ name, heading }) => name === undefined && heading !== '').map(({ heading }) => quoteCell(heading));
  // Profiles under a misspelt heading must not pass for a file of plates, in which no stiffener is checked.
  const platesOnly = !columns.some(({ name }, place) => {
    return name === undefined ? rows.some(({ cells }) => LIKE_A_PROFILE.test(cells[place] ?? '')) : STIFFENER_COLUMNS.includes(name as Column);
  });
  // Nor must a misspelt pressure pass for none, where it acts on plates.
  const unpressed = by === 'closed-form' || others.length === 0 ? ['pressure'] : [];
  const optional = platesOnly ? [...STIFFENER_COLUMNS, ...unpressed] : others.length === 0 ? ['stiffenerYield'] : [];

  for (const column of COLUMNS) {
    const found = columns.filter(({ name }) => name === column);
    if (found.length > 1) refuse(`The column ${column} stands ${found.length} times.`, 'Keep one, and rename or delete the rest.');
    if (found.length === 0 && !optional.includes(column)) {
      refuse(`There is no column ${column}.`, others.length > 0 ? `Add it, or rename the one that is meant: ${others.slice(0, 10).join(', ')}.` : 'Add it.');
    }
    const written = found[0]?.unit;
    if (written === undefined || !(column in QUANTITIES)) continue;
    const { unit } = QUANTITIES[column as NumberColumn];
    if (!isUnit(written, unit)) {
      refuse(`The column ${column} is headed ${quoteCell(written)}, and is read in ${unit}.`, `Give it in ${unit}, with that or nothing in the brackets.`);
    }
  }
  if (problems.length > 0) throw new InputError(problems);
  return Object.fromEntries(COLUMNS.map((column) => [column, columns.findIndex(({ name }) => name === column)])) as Record<Column, number>;
}

/** Whether a row only names the units, and names them rightly. */
export function isUnitsRow(cells: readonly string[], places: Record<Column, number>): boolean {
  const filled = NUMBER_COLUMNS.filter((column) => (cells[places[column]] ?? '') !== '');
  return filled.length > 0 && filled.every((column) => isUnit(cells[places[column]], QUANTITIES[column].unit));
}

function isUnit(written: string, unit: Quantity['unit']): boolean {
  return SPELLINGS[unit].includes(written.normalize('NFKC').toLowerCase().replace(/[\s^()[\]]/g, ''));
}
