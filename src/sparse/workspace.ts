import { BLOCK } from './block-matrix.ts';
import { blocksBefore, type Panels } from './symbolic.ts';
import type { SharedMemory } from './wasm.ts';

export const DOUBLE = Float64Array.BYTES_PER_ELEMENT;
export const INTEGER = Int32Array.BYTES_PER_ELEMENT;
const BLOCK_BYTES = BLOCK * BLOCK * DOUBLE;

/** Right-hand sides that the kernels take at once. */
export const GROUP = 6;

/** The kernels' vectors are read fastest from addresses that are multiples of this. */
const ALIGNMENT = 64;

/**
 * Byte addresses in the kernels' memories. One holds at most 4 GiB, so a larger factor is spread over several, in runs
 * of panels. Each holds in turn:
 *
 *     floors       a double an equation, which its pivot must exceed
 *     rows         `Panels.rows`
 *     guests       for each thread, room for one panel of another memory; none if there is only one memory
 *     groups       in the first memory only: six right-hand sides each, interleaved by equation; they turn into the solutions
 *     its panels   the matrix is summed straight into them and factored in place
 *
 * Addresses can exceed 2³¹, so they are never put through bit operators or into an Int32Array.
 */
export interface Layout {
  floors: number;
  rows: number;
  guests: number[];
  groups: number[];
  /** By panel: its memory, and its address there. */
  home: Uint16Array;
  panels: Float64Array;
  /** By memory: where its panels begin and end. */
  memories: { from: number; to: number }[];
  factorBytes: number;
}

export interface Workspace {
  panels: Panels;
  layout: Layout;
  memories: SharedMemory[];
}

/** The bytes of a panel that come before a row of it; all of them for its height. */
export const bytesBefore = ({ first }: Panels, p: number, row: number): number => BLOCK_BYTES * blocksBefore(row, first[p + 1] - first[p]);

/** Fills each memory with panels up to `most` bytes. */
export function layOut(shape: Panels, rightHandSides: number, threads: number, most: number): Layout {
  const { count, first, height } = shape;
  const sizes = Float64Array.from(height, (rows, p) => bytesBefore(shape, p, rows));
  const factorBytes = sizes.reduce((sum, size) => sum + size, 0);
  const vectorBytes = DOUBLE * BLOCK * first[count];
  const groupCount = Math.ceil(rightHandSides / GROUP);
  const afterRows = ALIGNMENT * Math.ceil((vectorBytes + shape.rows.byteLength) / ALIGNMENT);
  const alone = afterRows + groupCount * GROUP * vectorBytes + factorBytes <= most;
  const guestBytes = alone ? 0 : sizes.reduce((largest, size) => Math.max(largest, size), 0);
  const guests = Array.from({ length: threads }, (_, thread) => afterRows + thread * guestBytes);
  const common = afterRows + threads * guestBytes;
  const groups = Array.from({ length: groupCount }, (_, g) => common + g * GROUP * vectorBytes);

  const [home, panels] = [new Uint16Array(count), new Float64Array(count)];
  const start = common + groupCount * GROUP * vectorBytes;
  const memories = [{ from: start, to: start }];
  for (let p = 0; p < count; p++) {
    if (memories[memories.length - 1].to + sizes[p] > most) memories.push({ from: common, to: common });
    home[p] = memories.length - 1;
    panels[p] = memories[home[p]].to;
    memories[home[p]].to += sizes[p];
  }
  return { floors: 0, rows: vectorBytes, guests, groups, home, panels, memories, factorBytes };
}

/** Makes the marked panels and the right-hand sides zero again, for another matrix. */
export function clear({ panels, layout, memories }: Workspace, marked: Uint8Array): void {
  const views = memories.map(({ buffer }) => new Float64Array(buffer));
  views[0].fill(0, layout.groups[0] / DOUBLE, layout.memories[0].from / DOUBLE);
  layout.panels.forEach((at, p) => {
    if (marked[p]) views[layout.home[p]].fill(0, at / DOUBLE, (at + bytesBefore(panels, p, panels.height[p])) / DOUBLE);
  });
}

/** A view in which entry `GROUP * e` is equation e, in order of elimination, of the right-hand side `index`. */
function interleaved({ layout, memories: [memory] }: Workspace, index: number): Float64Array {
  return new Float64Array(memory.buffer, layout.groups[Math.floor(index / GROUP)] + DOUBLE * (index % GROUP));
}

export function writeVector(workspace: Workspace, index: number, vector: Float64Array): void {
  const { order } = workspace.panels;
  const stored = interleaved(workspace, index);
  for (let node = 0; node < order.length; node++) {
    for (let c = 0; c < BLOCK; c++) stored[GROUP * (BLOCK * node + c)] = vector[BLOCK * order[node] + c];
  }
}

export function readVector(workspace: Workspace, index: number, vector: Float64Array): Float64Array {
  const { order } = workspace.panels;
  const stored = interleaved(workspace, index);
  for (let node = 0; node < order.length; node++) {
    for (let c = 0; c < BLOCK; c++) vector[BLOCK * order[node] + c] = stored[GROUP * (BLOCK * node + c)];
  }
  return vector;
}
