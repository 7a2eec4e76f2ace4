import { BLOCK } from './block-matrix.ts';
import { accumulate } from './graph.ts';
import { panelFlops, type Panels } from './symbolic.ts';

/** Subtrees are split until each holds at most one part in this many of a thread's share of the work. */
const TASKS_PER_THREAD = 16;

/**
 * Who updates whom, and in what portions threads take the panels. Every panel receives its updates in a fixed order,
 * so the factor is the same to the last bit for any number of threads.
 */
export interface Schedule {
  /** Panel p receives updates `updateStart[p]` to `updateStart[p + 1] - 1`. */
  updateStart: Int32Array;
  /** Three entries an update: the source panel, and the range of its rows that are columns of the target. */
  updates: Int32Array;
  /** Two entries a task: its range of panels. A task depends only on tasks before it. */
  tasks: Int32Array;
}

/** The panel that each node is a column of. */
export function panelOfNodes({ count, first }: Panels): Int32Array {
  const panelOf = new Int32Array(first[count]);
  for (let p = 0; p < count; p++) panelOf.fill(p, first[p], first[p + 1]);
  return panelOf;
}

/** By panel: whether it changes with the marked nodes' blocks, because it has a column of one or is updated by a panel that changes. */
export function changingPanels({ count, first, order }: Panels, { updateStart, updates }: Schedule, nodes: Uint8Array): Uint8Array {
  const changing = new Uint8Array(count);
  for (let p = 0; p < count; p++) {
    for (let column = first[p]; column < first[p + 1]; column++) changing[p] |= nodes[order[column]];
    for (let u = updateStart[p]; u < updateStart[p + 1]; u++) changing[p] |= changing[updates[3 * u]];
  }
  return changing;
}

/** The operations to factor the marked panels, with the updates that they receive. */
export function flopsToRenew({ count, first, height }: Panels, { updateStart, updates }: Schedule, marked: Uint8Array): number {
  let flops = 0;
  for (let p = 0; p < count; p++) {
    if (!marked[p]) continue;
    const width = first[p + 1] - first[p];
    flops += panelFlops(width, height[p]) - updateFlops(width, height[p] - width);
    for (let u = updateStart[p]; u < updateStart[p + 1]; u++) {
      const source = updates[3 * u];
      const depth = first[source + 1] - first[source];
      flops += updateFlops(depth, height[source] - updates[3 * u + 1]) - updateFlops(depth, height[source] - updates[3 * u + 2]);
    }
  }
  return flops;
}

/** To subtract a panel of this width from the triangle of its last `rows` rows. */
const updateFlops = (width: number, rows: number): number => BLOCK ** 3 * width * rows * rows;

export function planFactorisation(panels: Panels, threads: number): Schedule {
  const { count, first, height } = panels;
  const parent = new Int32Array(count).fill(-1);
  const work = new Float64Array(count);
  const updateStart = new Int32Array(count + 1);
  forEachUpdate(panels, (source, target, from, to) => {
    if (parent[source] < 0) parent[source] = target;
    work[target] += (first[source + 1] - first[source]) * (to - from) * (height[source] - from);
    updateStart[target + 1]++;
  });
  accumulate(updateStart);
  for (let p = 0; p < count; p++) work[p] += (height[p] * (first[p + 1] - first[p]) ** 2) / 2;

  const updates = new Int32Array(new SharedArrayBuffer(3 * Int32Array.BYTES_PER_ELEMENT * updateStart[count]));
  const next = updateStart.slice();
  forEachUpdate(panels, (source, target, from, to) => {
    const at = 3 * next[target]++;
    updates[at] = source;
    updates[at + 1] = from;
    updates[at + 2] = to;
  });
  return { updateStart, updates, tasks: listTasks(parent, work, threads) };
}

function forEachUpdate(panels: Panels, visit: (source: number, target: number, from: number, to: number) => void): void {
  const { count, first, height, rowStart, rows } = panels;
  const panelOf = panelOfNodes(panels);
  for (let source = 0; source < count; source++) {
    for (let from = first[source + 1] - first[source], to = from; from < height[source]; from = to) {
      const target = panelOf[rows[rowStart[source] + from]];
      while (to < height[source] && rows[rowStart[source] + to] < first[target + 1]) to++;
      visit(source, target, from, to);
    }
  }
}

/**
 * First whole subtrees, which wait for nothing, the largest leading. Then the panels above them one by one, level by
 * level, so that threads at work side by side are in different branches for as long as there are any.
 */
function listTasks(parent: Int32Array, work: Float64Array, threads: number): Int32Array {
  const count = parent.length;
  const limit = work.reduce((sum, own) => sum + own, 0) / (TASKS_PER_THREAD * threads);
  const subtreeWork = work.slice();
  const subtreeSize = new Int32Array(count).fill(1);
  const level = new Int32Array(count);
  for (let p = 0; p < count; p++) {
    if (parent[p] < 0) continue;
    subtreeWork[parent[p]] += subtreeWork[p];
    subtreeSize[parent[p]] += subtreeSize[p];
    if (subtreeWork[p] > limit) level[parent[p]] = Math.max(level[parent[p]], level[p] + 1);
  }
  const roots: number[] = [];
  const top: number[] = [];
  for (let p = 0; p < count; p++) {
    if (subtreeWork[p] > limit) top.push(p);
    else if (parent[p] < 0 || subtreeWork[parent[p]] > limit) roots.push(p);
  }
  return Int32Array.from([
    ...roots.sort((a, b) => subtreeWork[b] - subtreeWork[a]).flatMap((p) => [p + 1 - subtreeSize[p], p + 1]),
    ...top.sort((a, b) => level[a] - level[b]).flatMap((p) => [p, p + 1]),
  ]);
}
