// AssemblyScript: the operations on whole panels, which are the module's exports.
//
// A panel is `width` block columns of the factor that share their `height` block rows. It is stored as one strip per
// block row, so both operands of every product are contiguous and nothing is ever packed. The first `width` strips stop
// at the diagonal:
//
//     strip 0   ■            `rows` points to the node of each strip, as ascending 32-bit integers.
//     strip 1   □ ■          The first `width` of them are the panel's own nodes, which are consecutive.
//     strip 2   □ □ ■
//     strip 3   □ □ □        A group of six right-hand sides is stored transposed, as one strip with a block per node.
//     strip 4   □ □ □

import {
  BLOCK_BYTES,
  divide,
  divideByTranspose,
  factorBlock,
  minusProduct,
  subtractBlockProduct,
  subtractStripProduct,
} from './block';

const FLOOR_BYTES_PER_NODE: usize = 48;

function integerAt(array: usize, index: i32): i32 {
  return load<i32>(array + usize(index) * 4);
}

function blockAt(strip: usize, index: i32): usize {
  return strip + usize(index) * BLOCK_BYTES;
}

function stripAt(panel: usize, width: i32, row: i32): usize {
  const inTriangle = min(row, width);
  return blockAt(panel, ((inTriangle * (inTriangle + 1)) >> 1) + (row - inTriangle) * width);
}

/**
 * Subtracts a finished panel's contribution from a later panel. Rows `from` up to `to` of the source are columns of the
 * target, and all its rows from `from` on are rows of the target.
 */
export function updatePanel(
  target: usize, targetWidth: i32, targetRows: usize,
  source: usize, width: i32, rows: usize, height: i32,
  from: i32, to: i32,
): void {
  const stripBytes = usize(width) * BLOCK_BYTES;
  const firstStrip = stripAt(source, width, from);
  const firstNode = integerAt(targetRows, 0);
  let a = firstStrip;
  let targetRow = 0;
  for (let i = from; i < height; i++) {
    const node = integerAt(rows, i);
    while (integerAt(targetRows, targetRow) < node) targetRow++;
    const targetStrip = stripAt(target, targetWidth, targetRow);
    const end = min(i + 1, to);
    let b = firstStrip;
    for (let j = from; j < end; j++) {
      subtractStripProduct(blockAt(targetStrip, integerAt(rows, j) - firstNode), a, b, stripBytes);
      b += stripBytes;
    }
    a += stripBytes;
  }
}

/** X ← X·L⁻ᵀ for a strip X of `count` blocks and the first `count` strips L of a panel. */
function divideStrip(x: usize, panel: usize, count: i32): void {
  let l = panel;
  for (let j = 0; j < count; j++) {
    if (j > 0) subtractStripProduct(blockAt(x, j), x, l, usize(j) * BLOCK_BYTES);
    divideByTranspose(blockAt(x, j), blockAt(l, j));
    l = blockAt(l, j + 1);
  }
}

/** Factors a fully updated panel. Returns the first of its equations whose pivot is not above its floor, or −1. */
export function factorPanel(panel: usize, width: i32, height: i32, floors: usize): i32 {
  for (let i = 0; i < width; i++) {
    const strip = stripAt(panel, width, i);
    divideStrip(strip, panel, i);
    if (i > 0) subtractStripProduct(blockAt(strip, i), strip, strip, usize(i) * BLOCK_BYTES);
    const failed = factorBlock(blockAt(strip, i), floors + usize(i) * FLOOR_BYTES_PER_NODE);
    if (failed >= 0) return 6 * i + failed;
  }
  for (let i = width; i < height; i++) divideStrip(stripAt(panel, width, i), panel, width);
  return -1;
}

/** One panel's step of L·Y = B for the group of right-hand sides at `group`. */
export function substituteForward(panel: usize, width: i32, rows: usize, height: i32, group: usize): void {
  const own = blockAt(group, integerAt(rows, 0));
  divideStrip(own, panel, width);
  for (let i = width; i < height; i++) {
    subtractStripProduct(blockAt(group, integerAt(rows, i)), own, stripAt(panel, width, i), usize(width) * BLOCK_BYTES);
  }
}

/** One panel's step of Lᵀ·X = Y for the group of right-hand sides at `group`. */
export function substituteBackward(panel: usize, width: i32, rows: usize, height: i32, group: usize): void {
  const own = blockAt(group, integerAt(rows, 0));
  for (let i = height - 1; i >= 0; i--) {
    const strip = stripAt(panel, width, i);
    const known = blockAt(group, integerAt(rows, i));
    if (i < width) divide(known, blockAt(strip, i));
    for (let j = min(i, width) - 1; j >= 0; j--) subtractBlockProduct(blockAt(own, j), known, blockAt(strip, j));
  }
}

/**
 * B −= K·X for two groups, as far as `count` blocks of the lower triangle of the symmetric K go. The blocks lie side by
 * side at `values`, and `rows` and `columns` point to their nodes.
 */
export function subtractMatrixProduct(b: usize, x: usize, values: usize, rows: usize, columns: usize, count: i32): void {
  for (let k = 0; k < count; k++) {
    const row = integerAt(rows, k);
    const column = integerAt(columns, k);
    subtractStripProduct(blockAt(b, row), blockAt(x, column), blockAt(values, k), BLOCK_BYTES);
    if (row != column) subtractBlockProduct(blockAt(b, column), blockAt(x, row), blockAt(values, k));
  }
}

/** c − a·b as the kernels compute it. Drafts of relaxed SIMD took the operands in another order, so the loader asks. */
export function sampleProduct(c: f64, a: f64, b: f64): f64 {
  return f64x2.extract_lane(minusProduct(f64x2.splat(c), f64x2.splat(a), f64x2.splat(b)), 0);
}
