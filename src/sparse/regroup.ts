// Dissection chooses each cut without regard to the cuts around it, although their length decides what it costs. This
// takes the mergers of a MergeTree apart, a window of a few pieces at a time, and puts them together in the cheapest of
// all possible ways.
import type { Graph } from './graph.ts';
import { eliminationOrder, merge, mergeTree, type Piece, type Segments } from './merge-tree.ts';
import { pause } from './pause.ts';

const SWEEPS = 7;

/** Mergers with fewer nodes than this in their front settle at once, and are visited by the first sweeps only. */
const SMALL_FRONT = 150;
const SWEEPS_OF_SMALL_FRONTS = 2;

/** The number of pieces in a window. The search takes 3ⁿ steps, which are kept in proportion to the cost at stake. */
const NARROWEST = 5;
const WIDEST = 13;
const FRONT_OF_WIDEST = 1000;

/** Unions whose boundary is this many times the longest in the window are not tried. */
const LONGEST_BOUNDARY = 1.3;

/** Storing a block, and solving with it, takes about as long as this many times 216 operations. */
const COST_OF_A_BLOCK = 80;

/** An order with the same small domains as the given one, and a cheaper way to merge them. */
export async function regroup(graph: Graph, order: Int32Array): Promise<Int32Array> {
  const tree = mergeTree(graph, order);
  if (!tree) return order;
  const tables = createTables();
  let seed = 1;
  const random = (): number => (seed = (seed * 48271) % 2147483647) / 2147483647;
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const pending = [...tree.roots];
    for (let piece = pending.pop(); piece; piece = pending.pop()) {
      if (!piece.halves) continue;
      if (sweep < SWEEPS_OF_SMALL_FRONTS || front(piece) >= SMALL_FRONT) {
        improve(tree.segments, tables, openWindow(piece, sweep === 0 ? () => 1 : random));
      }
      pending.push(...piece.halves);
      if (front(piece) >= SMALL_FRONT) await pause();
    }
  }
  return eliminationOrder(tree);
}

function front({ boundaryNodes, closedNodes }: Piece): number {
  return boundaryNodes + closedNodes;
}

/** The cost of eliminating all nodes of a dense matrix. Eliminating some of them costs the difference of two such. */
function denseCost(nodes: number): number {
  return nodes * nodes * (nodes / 3 + COST_OF_A_BLOCK / 2);
}

/** The pieces that make up `root`, and what their mergers cost now. */
interface Window {
  root: Piece;
  pieces: Piece[];
  cost: number;
  longestBoundary: number;
}

/** Undoes the mergers with the largest fronts, give or take chance, so that every sweep sees other windows. */
function openWindow(root: Piece, chance: () => number): Window {
  const affordable = WIDEST + Math.floor(Math.log((front(root) / FRONT_OF_WIDEST) ** 3) / Math.log(3));
  const width = Math.min(WIDEST, Math.max(NARROWEST, affordable));
  const pieces = [root];
  let cost = 0;
  let longestBoundary = root.boundaryNodes;
  while (pieces.length < width) {
    let chosen = 0;
    let highest = -1;
    for (let i = 0; i < pieces.length; i++) {
      const score = pieces[i].halves ? denseCost(front(pieces[i])) * chance() : -1;
      if (score <= highest) continue;
      highest = score;
      chosen = i;
    }
    const { halves, boundaryNodes } = pieces[chosen];
    if (!halves) break;
    cost += denseCost(front(pieces[chosen])) - denseCost(boundaryNodes);
    longestBoundary = Math.max(longestBoundary, halves[0].boundaryNodes, halves[1].boundaryNodes);
    pieces[chosen] = halves[0];
    pieces.push(halves[1]);
  }
  return { root, pieces, cost, longestBoundary };
}

/** Each has an entry for every set of a window's pieces, whose bits say which pieces are in it. */
interface Tables {
  /** Boundary nodes that no piece of the window outside the set touches. */
  exclusive: Int32Array;
  /** Those of them that are not on the window's own boundary, so that merging the set eliminates them. */
  closed: Int32Array;
  /** The lowest cost of merging the set, and one of the two halves that give it. */
  cost: Float64Array;
  half: Int32Array;
}

function createTables(): Tables {
  const sets = 2 ** WIDEST;
  return { exclusive: new Int32Array(sets), closed: new Int32Array(sets), cost: new Float64Array(sets), half: new Int32Array(sets) };
}

function improve(segments: Segments, tables: Tables, window: Window): void {
  const { root, pieces } = window;
  if (pieces.length < 3) return;
  const all = (1 << pieces.length) - 1;
  countNodes(segments, tables, window);
  findCheapest(tables, all, LONGEST_BOUNDARY * window.longestBoundary);
  if (!(tables.cost[all] < 0.9999 * window.cost)) return;
  const build = (set: number): Piece => {
    if ((set & (set - 1)) === 0) return pieces[31 - Math.clz32(set)];
    return merge(segments, build(tables.half[set]), build(set ^ tables.half[set]));
  };
  Object.assign(root, build(all));
}

function countNodes({ nodes, scratch: touchedBy }: Segments, { exclusive, closed }: Tables, { root, pieces }: Window): void {
  const sets = 1 << pieces.length;
  exclusive.fill(0, 0, sets);
  closed.fill(0, 0, sets);
  for (let i = 0; i < pieces.length; i++) for (const segment of pieces[i].boundary) touchedBy[segment] |= 1 << i;
  for (const segment of root.boundary) closed[touchedBy[segment]] -= nodes[segment].length;
  for (const { boundary } of pieces) {
    for (const segment of boundary) {
      if (touchedBy[segment] === 0) continue;
      exclusive[touchedBy[segment]] += nodes[segment].length;
      closed[touchedBy[segment]] += nodes[segment].length;
      touchedBy[segment] = 0;
    }
  }
  // So far a node counts for exactly the set that touches it. Now it comes to count for every superset too.
  for (let bit = 1; bit < sets; bit <<= 1) {
    for (let set = bit; set < sets; set = (set + 1) | bit) {
      exclusive[set] += exclusive[set ^ bit];
      closed[set] += closed[set ^ bit];
    }
  }
}

/** Dynamic programming: the cheapest way to merge a set is the best over all ways to part it in two. */
function findCheapest({ exclusive, closed, cost, half }: Tables, all: number, longestBoundary: number): void {
  for (let set = 1; set <= all; set++) {
    const withoutFirst = set & (set - 1);
    const touched = exclusive[all] - exclusive[all ^ set];
    const boundary = touched - closed[set];
    cost[set] = withoutFirst === 0 ? 0 : Infinity;
    if (boundary > longestBoundary) continue;
    const remaining = denseCost(boundary);
    for (let a = withoutFirst; a !== 0; a = (a - 1) & withoutFirst) {
      const b = set ^ a;
      const below = cost[a] + cost[b];
      if (below >= cost[set]) continue;
      const total = below + denseCost(touched - closed[a] - closed[b]) - remaining;
      if (total >= cost[set]) continue;
      cost[set] = total;
      half[set] = a;
    }
  }
}
