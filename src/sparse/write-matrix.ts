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

/** Puts in all that the factorisation of a part reads, from the whole matrix's `columns`. Gives the part's diagonal. */
export async function writeMatrix(workspace: Workspace, part: Part, columns: number): Promise<Float64Array> {
  const { panels: { rows }, layout, memories } = workspace;
  for (const { buffer } of memories) new Int32Array(buffer, layout.rows, rows.length).set(rows);
  const sum = new PanelSum(workspace);
  for (let j = 0; j < columns; j++) {
    if (j % COLUMNS_AT_A_TIME === 0) await pause();
    part.addColumn(j, sum);
  }
  const diagonal = sum.diagonal();
  sum.writeFloors(pivotFloors(diagonal));
  return diagonal;
}

/** The panels, addressed by the nodes' own numbers. */
class PanelSum implements BlockSum {
  private readonly workspace: Workspace;
  private readonly views: Float64Array[];
  private readonly position: Int32Array;
  private readonly panelOf: Int32Array;

  constructor(workspace: Workspace) {
    this.workspace = workspace;
    this.views = workspace.memories.map(({ buffer }) => new Float64Array(buffer));
    this.position = positionsIn(workspace.panels.order);
    this.panelOf = panelOfNodes(workspace.panels);
  }

  add(row: number, column: number, values: Float64Array, from: number, factors: Float64Array): void {
    const i = this.position[row], j = this.position[column];
    const doubles = this.viewOf(Math.min(i, j));
    const at = this.blockAt(Math.max(i, j), Math.min(i, j));
    // A block that the new order puts above the diagonal is stored as its transpose.
    const down = i < j ? 6 : 1;
    const across = i < j ? 1 : 6;
    for (let c = 0; c < 6; c++) {
      for (let r = 0; r < 6; r++) doubles[at + across * c + down * r] += factors[6 * c + r] * values[from + 6 * c + r];
    }
  }

  diagonal(): Float64Array {
    const diagonal = new Float64Array(BLOCK * this.position.length);
    this.position.forEach((place, node) => {
      const doubles = this.viewOf(place), at = this.blockAt(place, place);
      for (let c = 0; c < BLOCK; c++) diagonal[BLOCK * node + c] = doubles[at + 7 * c];
    });
    return diagonal;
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
