import type { BlockPattern } from './block-matrix.ts';

/** An undirected graph. The neighbours of node v are `neighbours[start[v]]` to `neighbours[start[v + 1] - 1]`. */
export interface Graph {
  size: number;
  start: Int32Array;
  neighbours: Int32Array;
}

/** 0, 1, 2, ... */
export function identity(size: number): Int32Array {
  const list = new Int32Array(size);
  for (let i = 0; i < size; i++) list[i] = i;
  return list;
}

/** The index of each of `size` nodes in the list, or −1 for those not in it. */
export function positionsIn(list: Int32Array, size: number = list.length): Int32Array {
  const position = new Int32Array(size).fill(-1);
  for (let i = 0; i < list.length; i++) position[list[i]] = i;
  return position;
}

/** Replaces each entry by the sum of the entries up to and including it. */
export function accumulate(counts: Int32Array): void {
  for (let i = 1; i < counts.length; i++) counts[i] += counts[i - 1];
}

/** The graph with an edge for each block off the diagonal. */
export function nodeGraph({ nodeCount: size, columnStart, rows }: BlockPattern): Graph {
  const start = new Int32Array(size + 1);
  for (let j = 0; j < size; j++) {
    for (let k = columnStart[j] + 1; k < columnStart[j + 1]; k++) {
      start[j + 1]++;
      start[rows[k] + 1]++;
    }
  }
  accumulate(start);
  const neighbours = new Int32Array(start[size]);
  const next = start.slice();
  for (let j = 0; j < size; j++) {
    for (let k = columnStart[j] + 1; k < columnStart[j + 1]; k++) {
      neighbours[next[j]++] = rows[k];
      neighbours[next[rows[k]]++] = j;
    }
  }
  return { size, start, neighbours };
}

/** The graph among `nodes`, numbered in their order. `position` is their index in that list, and −1 for the others. */
export function subgraph(graph: Graph, nodes: Int32Array, position: Int32Array): Graph {
  const size = nodes.length;
  let capacity = 0;
  for (let i = 0; i < size; i++) capacity += graph.start[nodes[i] + 1] - graph.start[nodes[i]];
  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(capacity);
  let count = 0;
  for (let i = 0; i < size; i++) {
    const end = graph.start[nodes[i] + 1];
    for (let k = graph.start[nodes[i]]; k < end; k++) {
      const neighbour = position[graph.neighbours[k]];
      if (neighbour >= 0) neighbours[count++] = neighbour;
    }
    start[i + 1] = count;
  }
  return { size, start, neighbours };
}

/**
 * All nodes in breadth-first order from `root`, one connected component after another.
 * `ends` has the index in `order` at which each component stops.
 */
export function breadthFirst({ size, start, neighbours }: Graph, root: number): { order: Int32Array; ends: number[] } {
  const order = new Int32Array(size);
  const seen = new Uint8Array(size);
  const ends: number[] = [];
  let count = 0;
  for (let i = 0; count < size; i++) {
    const seed = (root + i) % size;
    if (seen[seed]) continue;
    seen[seed] = 1;
    order[count] = seed;
    for (let head = count++; head < count; head++) {
      const end = start[order[head] + 1];
      for (let k = start[order[head]]; k < end; k++) {
        const neighbour = neighbours[k];
        if (seen[neighbour]) continue;
        seen[neighbour] = 1;
        order[count++] = neighbour;
      }
    }
    ends.push(count);
  }
  return { order, ends };
}
