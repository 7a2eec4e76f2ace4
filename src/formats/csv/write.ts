/** Spreadsheets run a cell that starts with one of these, also after blanks and in their full-width forms. */
const FORMULA = /^(?:[\t\r]|\s*[=+\-@＝＋－＠])/;
/** Most cells, which need nothing done. */
const HARMLESS = /^\w(?:[\w .+=-]*\w)?$/;
const PLAIN_NUMBER = /^-\d+(?:\.\d+)?(?:e[+-]?\d+)?$/i;

type Cell = string | number;

/**
 * One row of a CSV file (RFC 4180), with its `\n`. Numbers are written in full, and NaN as an empty cell.
 * Text that a spreadsheet would run as a formula gets an apostrophe in front.
 */
export function csvLine(cells: readonly Cell[]): string {
  return `${cells.map(cellText).join(',')}\n`;
}

function cellText(cell: Cell): string {
  if (typeof cell === 'number') return Number.isNaN(cell) ? '' : String(cell);
  if (cell === '' || HARMLESS.test(cell)) return cell;
  const inert = FORMULA.test(cell) && !PLAIN_NUMBER.test(cell) ? `'${cell}` : cell;
  // Where the list separator is a semicolon or a tab, a spreadsheet would start a new cell inside ours.
  const text = inert.replace(/([;\t\r\n][ "]*)(?=[=+\-@])/g, "$1'");
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The `csvLine`s of the headings and of each item's cells, as UTF-8. For a long table of rounded numbers it is several times quicker. */
export function csvTable<Item>(headings: readonly string[], items: readonly Item[], cellsOf: (item: Item, index: number) => readonly Cell[]): Buffer[] {
  const table = new TableBytes();
  table.addRow(headings);
  items.forEach((item, index) => table.addRow(cellsOf(item, index)));
  return table.chunks();
}

const [COMMA, MINUS, POINT, ZERO, NEW_LINE] = Buffer.from(',-.0\n');

const CHUNK_BYTES = 2 ** 18;

/** More than a number takes with its separator. */
const NUMBER_BYTES = 32;

class TableBytes {
  private readonly full: Buffer[] = [];
  private readonly texts = new Map<string, Buffer>();
  private bytes = Buffer.alloc(CHUNK_BYTES);
  private length = 0;

  addRow(cells: readonly Cell[]): void {
    for (let i = 0; i < cells.length; i++) {
      const cell = cells[i];
      this.makeRoom(NUMBER_BYTES);
      if (i > 0) this.bytes[this.length++] = COMMA;
      if (typeof cell === 'number') this.addNumber(cell);
      else if (cell !== '') this.addText(cell);
    }
    this.makeRoom(1);
    this.bytes[this.length++] = NEW_LINE;
  }

  chunks(): Buffer[] {
    return [...this.full, this.bytes.subarray(0, this.length)];
  }

  private makeRoom(needed: number): void {
    if (this.length + needed <= this.bytes.length) return;
    this.full.push(this.bytes.subarray(0, this.length));
    this.bytes = Buffer.alloc(Math.max(CHUNK_BYTES, needed));
    this.length = 0;
  }

  private addText(cell: string): void {
    let text = this.texts.get(cell);
    if (!text) this.texts.set(cell, (text = Buffer.from(cellText(cell))));
    this.makeRoom(text.length);
    for (let i = 0; i < text.length; i++) this.bytes[this.length++] = text[i];
  }

  /** A number with up to four decimals is written digit by digit. */
  private addNumber(value: number): void {
    const { bytes } = this;
    const size = Math.abs(value);
    const steps = Math.round(1e4 * size);
    if (!(size < 1e9 && steps / 1e4 === size)) {
      this.length += bytes.write(cellText(value), this.length);
      return;
    }
    if (value < 0) bytes[this.length++] = MINUS;
    const whole = size | 0;
    let end = this.length + 1;
    for (let rest = whole; rest >= 10; rest = (rest / 10) | 0) end++;
    for (let at = end - 1, rest = whole; at >= this.length; at--, rest = (rest / 10) | 0) bytes[at] = ZERO + (rest % 10);
    let fraction = (steps - 1e4 * whole) | 0;
    if (fraction > 0) bytes[end++] = POINT;
    for (; fraction > 0; fraction = 10 * (fraction % 1000)) bytes[end++] = ZERO + ((fraction / 1000) | 0);
    this.length = end;
  }
}
