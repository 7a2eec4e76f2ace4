import { bulk } from './memory.ts';

/** Unknowns per node: three translations and three rotations. */
export const BLOCK = 6;

/**
 * The lower triangle of a symmetric matrix of 6×6 blocks, by block columns.
 *
 * Column j holds blocks `columnStart[j]` to `columnStart[j + 1] - 1`. Their rows ascend, so the diagonal block comes
 * first; it is always present and stored in full. Entry (r, c) of block k is `values[36 * k + 6 * c + r]`.
 */
export interface BlockMatrix extends BlockPattern {
  values: Float64Array;
}

/** For sums. A new page that is read before it is written is fetched from the system twice, so this writes them all. */
export const zeros = (length: number): Float64Array => bulk(length).fill(0);

export interface BlockPattern {
  nodeCount: number;
  columnStart: Int32Array;
  rows: Int32Array;
}

/** Column j has the rows `listed[start[j]]` up to `start[j + 1]`, in any order and with repeats. The list is used up. */
export function patternOfRows(start: Int32Array, listed: Int32Array): BlockPattern {
  const nodeCount = start.length - 1;
  const columnStart = new Int32Array(nodeCount + 1);
  const seenIn = new Int32Array(nodeCount).fill(-1);
  let blocks = 0;
  for (let column = 0; column < nodeCount; column++) {
    for (let at = start[column]; at < start[column + 1]; at++) {
      const row = listed[at];
      if (seenIn[row] === column) continue;
      seenIn[row] = column;
      listed[blocks++] = row;
    }
    columnStart[column + 1] = blocks;
    listed.subarray(columnStart[column], blocks).sort();
  }
  return { nodeCount, columnStart, rows: listed.slice(0, blocks) };
}

/** The number of a block on or below the diagonal, or −1 if there is none. */
export function blockIndex({ columnStart, rows }: BlockPattern, row: number, column: number): number {
  let low = columnStart[column];
  let high = columnStart[column + 1] - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[middle] < row) low = middle + 1;
    else high = middle;
  }
  return rows[low] === row ? low : -1;
}

/** Throws unless the arrays are laid out as `BlockMatrix` says. The kernels check nothing. */
export function checkLayout({ nodeCount, columnStart, rows, values }: BlockMatrix): void {
  const blocks = columnStart[nodeCount];
  if (!(columnStart[0] === 0 && rows.length >= blocks && values.length >= 36 * blocks)) {
    throw new RangeError('The arrays of the block matrix do not match in length.');
  }
  for (let j = 0; j < nodeCount; j++) {
    const end = columnStart[j + 1];
    let sound = end > columnStart[j] && rows[columnStart[j]] === j && rows[end - 1] < nodeCount;
    for (let k = columnStart[j] + 1; k < end; k++) sound &&= rows[k] > rows[k - 1];
    if (!sound) throw new RangeError(`The rows of block column ${j} must ascend from the diagonal and stay in the matrix.`);
  }
}

/** Throws unless each vector has one entry for every equation. */
export function checkLengths({ nodeCount }: BlockMatrix, vectors: readonly Float64Array[]): void {
  const wrong = vectors.find((vector) => vector.length !== BLOCK * nodeCount);
  if (wrong) throw new RangeError(`A vector has ${wrong.length} entries, and the matrix ${BLOCK * nodeCount} equations.`);
}

/** The matrix's diagonal, one entry an equation. */
export function diagonalOf({ nodeCount, columnStart, values }: BlockMatrix): Float64Array {
  const diagonal = new Float64Array(BLOCK * nodeCount);
  for (let j = 0; j < nodeCount; j++) {
    for (let c = 0; c < BLOCK; c++) diagonal[BLOCK * j + c] = values[36 * columnStart[j] + 7 * c];
  }
  return diagonal;
}

/** Block columns that `multiply` applies to all vectors before it moves on, so that they are read from the cache. */
const COLUMNS_IN_CACHE = 128;

/** The product of the whole symmetric matrix with each vector, found without the solver's kernels. */
export function multiply(matrix: BlockMatrix, vectors: readonly Float64Array[]): Float64Array[] {
  checkLengths(matrix, vectors);
  const products = vectors.map((vector) => zeros(vector.length));
  for (let from = 0; from < matrix.nodeCount; from += COLUMNS_IN_CACHE) {
    const to = Math.min(from + COLUMNS_IN_CACHE, matrix.nodeCount);
    for (let v = 0; v < vectors.length; v++) addProduct(matrix, from, to, vectors[v], products[v]);
  }
  return products;
}

/** y += A·x for the block columns from `from` up to `to` and their mirror images above the diagonal. */
function addProduct({ columnStart, rows, values }: BlockMatrix, from: number, to: number, x: Float64Array, y: Float64Array): void {
  for (let j = from; j < to; j++) {
    const column = 6 * j;
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      const row = 6 * rows[k];
      const x0 = x[row], x1 = x[row + 1], x2 = x[row + 2], x3 = x[row + 3], x4 = x[row + 4], x5 = x[row + 5];
      let y0 = 0, y1 = 0, y2 = 0, y3 = 0, y4 = 0, y5 = 0;
      for (let c = 0, at = 36 * k; c < 6; c++, at += 6) {
        const a0 = values[at], a1 = values[at + 1], a2 = values[at + 2], a3 = values[at + 3], a4 = values[at + 4], a5 = values[at + 5];
        const xc = x[column + c];
        y0 += a0 * xc;
        y1 += a1 * xc;
        y2 += a2 * xc;
        y3 += a3 * xc;
        y4 += a4 * xc;
        y5 += a5 * xc;
        if (row !== column) y[column + c] += (a0 * x0 + a1 * x1) + (a2 * x2 + a3 * x3) + (a4 * x4 + a5 * x5);
      }
      y[row] += y0;
      y[row + 1] += y1;
      y[row + 2] += y2;
      y[row + 3] += y3;
      y[row + 4] += y4;
      y[row + 5] += y5;
    }
  }
}
