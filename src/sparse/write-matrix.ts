import { BLOCK } from './block-matrix.ts';
import { positionsIn } from './graph.ts';
import { pause } from './pause.ts';
import { panelOfNodes } from './schedule.ts';
import { pivotFloors } from './singularity.ts';
import type { BlockSum, Part } from './splitting.ts';
import { blocksBefore } from './symbolic.ts';
import { DOUBLE, type Workspace } from './workspace.ts';

/** Block columns written between two chances for the event loop. */
const COLUMNS_AT_A_TIME = 1024;

/** Puts in all that the factorisation of a part's `due` panels reads, from the whole matrix's `columns`. Their share of `diagonal` is brought up to date. */
export async function writeMatrix(workspace: Workspace, part: Part, columns: number, due: Uint8Array, diagonal: Float64Array): Promise<void> {
  const { panels: { rows }, layout, memories } = workspace;
  for (const { buffer } of memories) new Int32Array(buffer, layout.rows, rows.length).set(rows);
  const sum = new PanelSum(workspace, due);
  for (let j = 0; j < columns; j++) {
    if (j % COLUMNS_AT_A_TIME === 0) await pause();
    part.addColumn(j, sum);
  }
  sum.readDiagonal(diagonal);
  sum.writeFloors(pivotFloors(diagonal));
}

/** The panels, addressed by the nodes' own numbers. */
class PanelSum implements BlockSum {
  private readonly workspace: Workspace;
  private readonly due: Uint8Array;
  private readonly views: Float64Array[];
  private readonly position: Int32Array;
  private readonly panelOf: Int32Array;

  constructor(workspace: Workspace, due: Uint8Array) {
    this.workspace = workspace;
    this.due = due;
    this.views = workspace.memories.map(({ buffer }) => new Float64Array(buffer));
    this.position = positionsIn(workspace.panels.order);
    this.panelOf = panelOfNodes(workspace.panels);
  }

  add(row: number, column: number, values: Float64Array, from: number, factors: Float64Array): void {
    const i = this.position[row], j = this.position[column];
    if (!this.due[this.panelOf[Math.min(i, j)]]) return;
    const doubles = this.viewOf(Math.min(i, j));
    const at = this.blockAt(Math.max(i, j), Math.min(i, j));
    // A block that the new order puts above the diagonal is stored as its transpose.
    const down = i < j ? 6 : 1;
    const across = i < j ? 1 : 6;
    for (let e = 0, to = at; e < 36; e += 6, to += across) {
      doubles[to] += factors[e] * values[from + e];
      doubles[to + down] += factors[e + 1] * values[from + e + 1];
      doubles[to + 2 * down] += factors[e + 2] * values[from + e + 2];
      doubles[to + 3 * down] += factors[e + 3] * values[from + e + 3];
      doubles[to + 4 * down] += factors[e + 4] * values[from + e + 4];
      doubles[to + 5 * down] += factors[e + 5] * values[from + e + 5];
    }
  }

  readDiagonal(diagonal: Float64Array): void {
    this.position.forEach((place, node) => {
      if (!this.due[this.panelOf[place]]) return;
      const doubles = this.viewOf(place), at = this.blockAt(place, place);
      for (let c = 0; c < BLOCK; c++) diagonal[BLOCK * node + c] = doubles[at + 7 * c];
    });
  }

  writeFloors(floors: Float64Array): void {
    const first = this.workspace.layout.floors / DOUBLE;
    this.position.forEach((place, node) => {
      const doubles = this.viewOf(place);
      for (let c = 0; c < BLOCK; c++) doubles[first + BLOCK * place + c] = floors[BLOCK * node + c];
    });
  }

  /** The memory that holds a column. Here and below, rows and columns are in the order of elimination. */
  private viewOf(column: number): Float64Array {
    return this.views[this.workspace.layout.home[this.panelOf[column]]];
  }

  /** In doubles, which stay below 2³¹. */
  private blockAt(row: number, column: number): number {
    const { panels: { first, height, rowStart, rows }, layout } = this.workspace;
    const p = this.panelOf[column];
    const block = blocksBefore(search(rows, rowStart[p], height[p], row), first[p + 1] - first[p]) + column - first[p];
    return (layout.panels[p] / DOUBLE + 36 * block) | 0;
  }
}

/** The index of `wanted` among the `length` ascending entries of `list` from `start`, which must include it. */
function search(list: Int32Array, start: number, length: number, wanted: number): number {
  let low = 0;
  let high = length - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (list[start + middle] < wanted) low = middle + 1;
    else high = middle;
  }
  return low;
}
