import { BLOCK, checkLengths, type BlockMatrix } from './block-matrix.ts';
import { abandon } from './memory.ts';
import { createMemory, growMemory, instantiate, loadKernels } from './wasm.ts';
import { DOUBLE, GROUP, INTEGER } from './workspace.ts';

/** The matrix passes through the kernels' memory in pieces of this many blocks, which stay in the cache. */
const BLOCKS_AT_A_TIME = 1024;

/** How well a solution x balances its load b. */
export interface Balance {
  /** The weighted sums of the squares of b − K·x, and of b. */
  error: number;
  load: number;
  /** The equation that adds most to the error. */
  worst: number;
}

/**
 * `weights` has one for each equation. The kernels' memory holds six solutions, six loads, a piece of the matrix, and
 * that piece's rows and columns.
 */
export function balances(matrix: BlockMatrix, solutions: readonly Float64Array[], loads: readonly Float64Array[], weights: Float64Array): Balance[] {
  checkLengths(matrix, [...solutions, ...loads]);
  const { nodeCount, columnStart, rows, values } = matrix;
  const equations = BLOCK * nodeCount;
  const blockCount = columnStart[nodeCount];
  const columns = new Int32Array(blockCount);
  for (let j = 0; j < nodeCount; j++) columns.fill(j, columnStart[j], columnStart[j + 1]);

  const loadsAt = DOUBLE * GROUP * equations;
  const valuesAt = 2 * loadsAt;
  const rowsAt = valuesAt + DOUBLE * 36 * BLOCKS_AT_A_TIME;
  const columnsAt = rowsAt + INTEGER * BLOCKS_AT_A_TIME;
  const memory = createMemory();
  growMemory(memory, columnsAt + INTEGER * BLOCKS_AT_A_TIME);
  abandon(memory.buffer.byteLength);
  const kernels = instantiate(loadKernels(true).module, memory);
  const [doubles, integers] = [new Float64Array(memory.buffer), new Int32Array(memory.buffer)];
  const [x, b] = [doubles.subarray(0, loadsAt / DOUBLE), doubles.subarray(loadsAt / DOUBLE, valuesAt / DOUBLE)];

  const found: Balance[] = [];
  for (let first = 0; first < solutions.length; first += GROUP) {
    const count = Math.min(GROUP, solutions.length - first);
    interleave(solutions.slice(first, first + count), x);
    interleave(loads.slice(first, first + count), b);
    for (let from = 0; from < blockCount; from += BLOCKS_AT_A_TIME) {
      const to = Math.min(from + BLOCKS_AT_A_TIME, blockCount);
      doubles.set(values.subarray(36 * from, 36 * to), valuesAt / DOUBLE);
      integers.set(rows.subarray(from, to), rowsAt / INTEGER);
      integers.set(columns.subarray(from, to), columnsAt / INTEGER);
      kernels.subtractMatrixProduct(loadsAt, 0, valuesAt, rowsAt, columnsAt, to - from);
    }
    for (let slot = 0; slot < count; slot++) found.push(balanceOf(b, slot, loads[first + slot], weights));
  }
  return found;
}

/** A short group is filled up with its first vector. */
function interleave([v0, v1 = v0, v2 = v0, v3 = v0, v4 = v0, v5 = v0]: readonly Float64Array[], group: Float64Array): void {
  for (let e = 0, at = 0; e < v0.length; e++, at += GROUP) {
    group[at] = v0[e];
    group[at + 1] = v1[e];
    group[at + 2] = v2[e];
    group[at + 3] = v3[e];
    group[at + 4] = v4[e];
    group[at + 5] = v5[e];
  }
}

function balanceOf(imbalances: Float64Array, slot: number, loads: Float64Array, weights: Float64Array): Balance {
  const balance = { error: 0, load: 0, worst: 0 };
  let worstError = 0;
  for (let e = 0, at = slot; e < loads.length; e++, at += GROUP) {
    const own = imbalances[at] * imbalances[at] * weights[e];
    balance.error += own;
    balance.load += loads[e] * loads[e] * weights[e];
    if (own > worstError) {
      balance.worst = e;
      worstError = own;
    }
  }
  return balance;
}
