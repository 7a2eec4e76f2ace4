// A structure that is its own mirror image in y = 0 answers a symmetric load symmetrically, and an antisymmetric load
// antisymmetrically. Any load is the sum of two such, so two problems of half the size replace the whole, exactly.
// Together they take well under half the arithmetic, and only one of them is in memory at a time.
import { BLOCK, blockIndex, diagonalOf, patternOfRows, type BlockMatrix, type BlockPattern } from './block-matrix.ts';
import { accumulate } from './graph.ts';
import type { Part, Splitting } from './splitting.ts';

/** What the mirror does to a node's three translations and three rotations. */
const SIGNS = [1, -1, 1, -1, 1, -1];

/** The same for the 36 entries of a block. */
const BLOCK_SIGNS = Float64Array.from({ length: 36 }, (_, e) => SIGNS[e % BLOCK] * SIGNS[Math.floor(e / BLOCK)]);

/** How far an entry Kij may differ from its image, as a share of √(Kii Kjj): rounding, and nothing else. */
const SAME_ENTRY = 1e-13;

/** A share of a load this far below the whole is rounding. */
const NO_SHARE = 1e-13;

/** A freedom is held by a spring this many times as stiff as the structure there, which rounding cannot tell from rigid. */
const HOLDING = 1e40;

/** The two half problems, if the nodes are symmetrical about y = 0. The matrix's values are not read until they are confirmed. */
export function mirrorHalves(matrix: BlockMatrix, xyz: Float64Array): Splitting | undefined {
  const image = findImages(xyz, matrix.nodeCount);
  if (!image) return undefined;
  const scale = new Float64Array(BLOCK * matrix.nodeCount);

  // The half problems have the nodes on the plane and those on its positive side.
  const kept = image.map((_, node) => node).filter((node) => xyz[3 * node + 1] >= 0);
  if (kept.length === matrix.nodeCount) return undefined;
  const half = new Int32Array(matrix.nodeCount);
  kept.forEach((node, index) => (half[node] = half[image[node]] = index));
  const folding = { matrix, image, kept, half, scale, share: new Float64Array(BLOCK * kept.length) };
  return {
    shape: { pattern: foldPattern(matrix, half, kept.length), xyz: new Float64Array(3 * kept.length).map((_, i) => xyz[3 * kept[Math.floor(i / 3)] + (i % 3)]) },
    confirm: () => {
      scale.set(diagonalOf(matrix));
      for (let e = 0; e < scale.length; e++) scale[e] = Math.sqrt(scale[e]);
      return isMirrored(matrix, image, scale);
    },
    parts: [halfProblem(folding, 1), halfProblem(folding, -1)],
    varying: varyingNodes(folding),
    wholeEquation: (equation) => BLOCK * kept[Math.floor(equation / BLOCK)] + (equation % BLOCK),
  };
}

/** For each node, the one at exactly its mirrored place. */
function findImages(xyz: Float64Array, count: number): Int32Array | undefined {
  const image = new Int32Array(count).map((_, node) => node);
  const byPlace = (a: number, b: number): number =>
    xyz[3 * a] - xyz[3 * b] || xyz[3 * a + 2] - xyz[3 * b + 2] || Math.abs(xyz[3 * a + 1]) - Math.abs(xyz[3 * b + 1]);
  const positive: number[] = [], negative: number[] = [];
  for (let node = 0; node < count; node++) {
    if (!Number.isFinite(xyz[3 * node] + xyz[3 * node + 1] + xyz[3 * node + 2])) return undefined;
    if (xyz[3 * node + 1] !== 0) (xyz[3 * node + 1] > 0 ? positive : negative).push(node);
  }
  if (positive.length !== negative.length) return undefined;
  positive.sort(byPlace);
  negative.sort(byPlace);
  for (let i = 0; i < positive.length; i++) {
    if (byPlace(positive[i], negative[i]) !== 0) return undefined;
    image[positive[i]] = negative[i];
    image[negative[i]] = positive[i];
  }
  return image;
}

function isMirrored(matrix: BlockMatrix, image: Int32Array, scale: Float64Array): boolean {
  const { nodeCount, columnStart, rows, values } = matrix;
  for (let j = 0; j < nodeCount; j++) {
    for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      const i = rows[k];
      const other = blockIndex(matrix, Math.max(image[i], image[j]), Math.min(image[i], image[j]));
      if (other < 0) return false;
      if (other < k) continue;
      // An image above the diagonal is stored as its transpose.
      const down = image[i] < image[j] ? BLOCK : 1;
      const across = image[i] < image[j] ? 1 : BLOCK;
      for (let c = 0; c < BLOCK; c++) {
        const limit = SAME_ENTRY * scale[BLOCK * j + c];
        for (let r = 0; r < BLOCK; r++) {
          const difference = values[36 * k + BLOCK * c + r] - BLOCK_SIGNS[BLOCK * c + r] * values[36 * other + across * c + down * r];
          if (!(Math.abs(difference) <= limit * scale[BLOCK * i + r])) return false;
        }
      }
    }
  }
  return true;
}

/** The kinds of node, as the place where their six entries of T begin among a half problem's `factors`. */
const KEPT = 0;
const IMAGE = BLOCK;
const ON_PLANE = 2 * BLOCK;
const KINDS = [KEPT, IMAGE, ON_PLANE];

interface Folding {
  matrix: BlockMatrix;
  image: Int32Array;
  /** The whole problem's node for each of the half's, and the other way round. */
  kept: Int32Array;
  half: Int32Array;
  /** √Kii. */
  scale: Float64Array;
  /** Room for one load of the half. */
  share: Float64Array;
}

function foldPattern({ nodeCount, columnStart, rows }: BlockMatrix, half: Int32Array, size: number): BlockPattern {
  const forEachBlock = (visit: (row: number, column: number) => void): void => {
    for (let j = 0; j < nodeCount; j++) {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) visit(Math.max(half[rows[k]], half[j]), Math.min(half[rows[k]], half[j]));
    }
  };
  const start = new Int32Array(size + 1);
  forEachBlock((_, column) => start[column + 1]++);
  accumulate(start);
  const listed = new Int32Array(start[size]);
  const next = start.slice();
  forEachBlock((row, column) => (listed[next[column]++] = row));
  return patternOfRows(start, listed);
}

/** The halves differ in which freedoms they hold on the plane, and in the sign of whatever reaches across it. */
function varyingNodes({ matrix: { nodeCount, columnStart, rows }, image, kept, half }: Folding): Uint8Array {
  const varying = new Uint8Array(kept.length);
  for (let j = 0; j < nodeCount; j++) {
    if (image[j] === j) varying[half[j]] = 1;
    else for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
      const i = rows[k];
      if (image[i] !== i && (kept[half[i]] === i) !== (kept[half[j]] === j)) varying[half[i]] = varying[half[j]] = 1;
    }
  }
  return varying;
}

/**
 * Tᵀ·K·T and Tᵀ·f, where T gives the motion of the whole from that of the half: a node's image moves by `parity` times
 * the mirrored motion. On the plane itself that leaves only half the freedoms. The others are held through the diagonal
 * alone, so that the blocks beside it, and with them much of the factor, are the same for both halves.
 */
function halfProblem({ matrix, image, kept, half, scale, share }: Folding, parity: 1 | -1): Part {
  const factors = Float64Array.from([SIGNS.map(() => 1), SIGNS.map((sign) => parity * sign), SIGNS.map((sign) => Number(sign === parity))].flat());
  const kind = image.map((other, node) => (other === node ? ON_PLANE : kept[half[node]] === node ? KEPT : IMAGE));

  // What multiplies the entries of a block, by the kinds of its row and its column. A block on the kept side counts for its image too.
  const weights = KINDS.map((row) => KINDS.map((column) => {
    const [onKept, onImage] = [KEPT, IMAGE].map((side) => row === side || column === side);
    if (onImage && !onKept) return undefined;
    const sign = (side: number, freedom: number): number => (side === IMAGE ? factors[IMAGE + freedom] : 1);
    return new Float64Array(36).map((_, e) => (onKept === onImage ? 1 : 2) * sign(row, e % BLOCK) * sign(column, Math.floor(e / BLOCK)));
  }));
  const holding = new Float64Array(36).map((_, e) => (e % 7 === 0 && factors[ON_PLANE + e / 7] === 0 ? HOLDING : 0));
  const { columnStart, rows, values } = matrix;

  return {
    addColumn: (j, sum) => {
      for (let k = columnStart[j]; k < columnStart[j + 1]; k++) {
        const i = rows[k];
        const weight = weights[kind[i] / BLOCK][kind[j] / BLOCK];
        if (!weight) continue;
        sum.add(half[i], half[j], values, 36 * k, weight);
        // The coupling of a node with its own image stands for two blocks of the whole, which both land on the diagonal.
        if (half[i] === half[j] && i !== j) sum.add(half[i], half[j], transposed(values.subarray(36 * k, 36 * k + 36)), 0, transposed(weight));
      }
      if (kind[j] === ON_PLANE) sum.add(half[j], half[j], values, 36 * columnStart[j], holding);
    },
    load: (whole) => {
      let all = 0;
      let own = 0;
      for (let node = 0; node < kept.length; node++) {
        const first = BLOCK * kept[node];
        const second = BLOCK * image[kept[node]];
        // On the plane, a freedom that is left has its load once, and the others have none.
        const weight = first === second ? 0.5 : 1;
        for (let c = 0; c < BLOCK; c++) {
          const value = weight * (whole[first + c] + factors[IMAGE + c] * whole[second + c]);
          share[BLOCK * node + c] = value;
          const flexibility = 1 / scale[first + c];
          const ownSize = flexibility * Math.abs(value), wholeSize = flexibility * Math.abs(whole[first + c]);
          if (ownSize > own || Number.isNaN(ownSize)) own = ownSize;
          if (wholeSize > all) all = wholeSize;
        }
      }
      return own <= NO_SHARE * all && all < Infinity ? undefined : share;
    },
    add: (solution, whole) => {
      for (let node = 0; node < half.length; node++) {
        const from = 6 * half[node];
        const own = kind[node];
        for (let c = 0; c < 6; c++) whole[6 * node + c] += factors[own + c] * solution[from + c];
      }
    },
  };
}

const transposed = (block: Float64Array): Float64Array => block.map((_, e) => block[BLOCK * (e % BLOCK) + Math.floor(e / BLOCK)]);
