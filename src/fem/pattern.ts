import { InputError } from '../errors.ts';
import { blockIndex, patternOfRows, type BlockMatrix } from '../sparse/block-matrix.ts';
import { bulk } from '../sparse/memory.ts';
import { describeNode } from './describe.ts';
import type { Ties } from './links.ts';
import type { FeModel, Springs } from './model.ts';

/** An element on a node that follows n others couples all n² pairs of them. Beyond this many the matrix is too dense. */
const MAX_TIED_PAIRS = 20e6;

/** Two entries for each spring; the second is -1 for the ground. */
function springNodes({ node, otherEnd }: Springs): Int32Array {
  return Int32Array.from({ length: 2 * node.length }, (_, at) => (at % 2 === 0 ? node[at / 2] : Math.floor((otherEnd?.[at >> 1] ?? -1) / 6)));
}

/** For each node with dependent freedoms, the nodes that they follow. */
function leadersByNode({ combinations }: Ties): Map<number, Set<number>> {
  const leaders = new Map<number, Set<number>>();
  for (const [freedom, terms] of combinations) {
    const node = Math.floor(freedom / 6);
    const own = leaders.get(node) ?? new Set<number>();
    for (const source of terms.keys()) own.add(Math.floor(source / 6));
    leaders.set(node, own);
  }
  return leaders;
}

/** Visits every pair of nodes that an element couples, directly or through links, as often as it occurs. */
function forEachCoupling(model: FeModel, ties: Ties, visit: (row: number, column: number) => void): void {
  const leaders = leadersByNode(ties);
  const coupled: number[] = [];
  const connectivities: [Int32Array, number][] = [
    [model.shells.nodes, 4], [model.beams.nodes, 2], [model.rods.nodes, 2], [springNodes(model.springs), 2],
  ];
  let tiedPairs = 0;
  for (const [nodes, width] of connectivities) {
    for (let first = 0; first < nodes.length; first += width) {
      let count = 0;
      for (let at = first; at < first + width; at++) {
        const node = nodes[at];
        if (node < 0) continue;
        coupled[count++] = node;
        if (!ties.dependent[node]) continue;
        const own = leaders.get(node) ?? new Set<number>();
        for (const leader of own) coupled[count++] = leader;
        tiedPairs += own.size * count;
        if (tiedPairs > MAX_TIED_PAIRS) {
          throw new InputError({
            cause: `Elements on nodes that follow many others make the matrix too dense; ${describeNode(model, node)} follows ${own.size}.`,
            remedy: 'Spread such a constraint over fewer nodes, or join no element to its dependent node.',
          });
        }
      }
      for (let i = 0; i < count; i++) {
        for (let j = 0; j < count; j++) if (coupled[i] > coupled[j]) visit(coupled[i], coupled[j]);
      }
    }
  }
}

/** A matrix of zeros with a block for every node and every coupled pair of nodes. */
export function emptyMatrix(model: FeModel, ties: Ties): BlockMatrix {
  const nodeCount = model.nodes.ids.length;

  // First every column's rows with their repeats, the diagonal among them.
  const start = new Int32Array(nodeCount + 1);
  forEachCoupling(model, ties, (_, column) => start[column + 1]++);
  for (let node = 0; node < nodeCount; node++) start[node + 1] += start[node] + 1;
  const listed = new Int32Array(start[nodeCount]);
  const next = start.slice();
  for (let node = 0; node < nodeCount; node++) listed[next[node]++] = node;
  forEachCoupling(model, ties, (row, column) => {
    listed[next[column]++] = row;
  });
  const { columnStart, rows } = patternOfRows(start, listed);
  return { nodeCount, columnStart, rows, values: bulk(36 * rows.length) };
}

/** Where in `values` the block of two coupled nodes begins; row ≥ column. */
export function blockOffset(matrix: BlockMatrix, row: number, column: number): number {
  return 36 * blockIndex(matrix, row, column);
}
