/** Spreadsheets run a cell that starts with one of these, also after blanks and in their full-width forms. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
/** Most cells, which need nothing done. */
const HARMLESS = /^\w(?:[\w .+=-]*\w)?$/;
const PLAIN_NUMBER = /^-\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

/**
 * One row of a CSV file (RFC 4180), with its `\n`. Numbers are written in full, and NaN as an empty cell.
 * Text that a spreadsheet would run as a formula gets an apostrophe in front.
 */
export function csvLine(cells: readonly (string | number)[]): string {
  return `${cells.map((cell) => (typeof cell === 'number' ? numberCell(cell) : textCell(cell))).join(',')}\n`;
}

/** What follows the whole part of a number with so many ten-thousandths, once that has been met. */
const decimals = new Array<string | undefined>(1e4).fill(undefined).fill('', 0, 1);

/** The same text as `String` gives, but several times quicker for the rounded numbers that most tables hold. */
function numberCell(value: number): string {
  const size = Math.abs(value);
  const steps = Math.round(1e4 * size);
  if (!(steps < 2 ** 30 && steps / 1e4 === size)) return Number.isNaN(value) ? '' : String(value);
  const fraction = (steps | 0) % 1e4;
  return `${value < 0 ? '-' : ''}${size | 0}${(decimals[fraction] ??= String(fraction / 1e4).slice(1))}`;
}

function textCell(cell: string): string {
  if (cell === '' || HARMLESS.test(cell)) return cell;
  const inert = FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
  // Where the list separator is a semicolon or a tab, a spreadsheet would start a new cell inside ours.
  const text = inert.replace(/([;\t\r\n][ "]*)(?=[=+\-@])/g, "$1'");
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}
