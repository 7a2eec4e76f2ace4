import type { BlockMatrix } from './block-matrix.ts';
import type { Shape } from './order.ts';

/** A problem as a sum of independent parts whose matrices have one pattern, so that one ordering serves them all. */
export interface Splitting {
  /** Of the parts. */
  shape: Shape;
  /** Whether the matrix's values allow the splitting. The parts may be used only after it has said so. */
  confirm: () => boolean;
  parts: Part[];
  /** By node of the parts. Their matrices differ only in blocks whose row and column are both marked. */
  varying: Uint8Array;
  /** The whole problem's number for an equation of a part. */
  wholeEquation: (equation: number) => number;
}

/** Where a part's matrix is summed, block by block, so that it needs no copy of its own. */
export interface BlockSum {
  /** Adds the 36 values from `at` on, each times its factor, to the block of any two coupled nodes. */
  add(row: number, column: number, values: Float64Array, at: number, factors: Float64Array): void;
}

export interface Part {
  /** Adds what one block column of the whole matrix gives to the part's. */
  addColumn: (column: number, sum: BlockSum) => void;
  /** Its share of a load, or nothing if it has none. Good until the next is asked for. */
  load: (whole: Float64Array) => Float64Array | undefined;
  /** Adds its solution to the whole problem's. */
  add: (solution: Float64Array, whole: Float64Array) => void;
}

const ONES = new Float64Array(36).fill(1);

/** The problem as its only part. */
export function unsplit(matrix: BlockMatrix, xyz: Float64Array): Splitting {
  const { nodeCount, columnStart, rows, values } = matrix;
  const addColumn = (j: number, sum: BlockSum): void => {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) sum.add(rows[k], j, values, 36 * k, ONES);
  };
  return {
    shape: { pattern: { nodeCount, columnStart, rows }, xyz },
    confirm: () => true,
    varying: new Uint8Array(nodeCount),
    wholeEquation: (equation) => equation,
    parts: [{ addColumn, load: (whole) => whole, add: (solution, whole) => whole.set(solution) }],
  };
}
