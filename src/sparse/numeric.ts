import { BLOCK } from './block-matrix.ts';
import type { Schedule } from './schedule.ts';
import { instantiate, type KernelModule, type Kernels } from './wasm.ts';
import { bytesBefore, DOUBLE, INTEGER, type Workspace } from './workspace.ts';

/** All that a thread needs. Every thread gets the same job, and they divide it among themselves through `progress`. */
export interface Job extends Workspace {
  module: KernelModule;
  schedule: Schedule;
  threads: number;
  /** How many of the layout's groups hold right-hand sides. */
  groupCount: number;
  progress: Int32Array;
}

export type Phase = 'factor' | 'solve';

// Entries of `progress`: four counters, then the state of each panel.
const NEXT_TASK = 0;
const NEXT_SHARE = 1;
const FAILED_EQUATION = 2;
const NEXT_THREAD = 3;
const STATES = 4;

const NO_FAILURE = 2 ** 31 - 1;

const PENDING = 0;
const AWAITED = 1;
const FINISHED = 2;

/** `due` marks the panels to factor. The others are finished already. */
export function createProgress(due: Uint8Array): Int32Array {
  const progress = new Int32Array(new SharedArrayBuffer(INTEGER * (STATES + due.length)));
  due.forEach((mark, p) => (progress[STATES + p] = mark ? PENDING : FINISHED));
  progress[FAILED_EQUATION] = NO_FAILURE;
  return progress;
}

/** The first equation whose pivot failed, if any did, in the caller's numbering. */
export function failedEquation({ progress, panels }: Job): number | undefined {
  const failed = Atomics.load(progress, FAILED_EQUATION);
  return failed === NO_FAILURE ? undefined : BLOCK * panels.order[Math.floor(failed / BLOCK)] + (failed % BLOCK);
}

/** Takes work of this phase until none is left. The phase is over when this has returned on every thread. */
export function work(job: Job, phase: Phase): void {
  const hands = handsFor(job);
  if (phase === 'factor') factorTasks(job, hands);
  else solveShares(job, hands);
}

/** What one thread works with. */
interface Hands {
  /** By memory. */
  kernels: Kernels[];
  /** The address in a memory of a finished panel's rows from `from` on. Another memory's panel is copied in, over the last such guest. */
  reach: (memory: number, p: number, from: number) => number;
}

function handsFor({ module, memories, layout, panels, progress, threads }: Job): Hands {
  // Each thread comes here once in each phase, so the count tells the threads of a phase apart.
  const guest = layout.guests[Atomics.add(progress, NEXT_THREAD, 1) % threads];
  const views = memories.map(({ buffer }) => new Float64Array(buffer));
  return {
    kernels: memories.map((memory) => instantiate(module, memory)),
    reach: (memory, p, from) => {
      const home = layout.home[p];
      const at = layout.panels[p];
      if (home === memory) return at;
      const [skipped, all] = [bytesBefore(panels, p, from), bytesBefore(panels, p, panels.height[p])];
      views[memory].set(views[home].subarray((at + skipped) / DOUBLE, (at + all) / DOUBLE), (guest + skipped) / DOUBLE);
      return guest;
    },
  };
}

function factorTasks(job: Job, hands: Hands): void {
  const { progress, panels, schedule: { tasks } } = job;
  for (;;) {
    const task = Atomics.add(progress, NEXT_TASK, 1);
    if (2 * task >= tasks.length) return;
    for (let p = tasks[2 * task]; p < tasks[2 * task + 1]; p++) {
      if (Atomics.load(progress, STATES + p) === FINISHED) continue;
      // Panels before a failure are still factored, so that the equation reported does not depend on timing.
      if (BLOCK * panels.first[p] < Atomics.load(progress, FAILED_EQUATION)) factorPanel(job, hands, p);
      if (Atomics.exchange(progress, STATES + p, FINISHED) === AWAITED) Atomics.notify(progress, STATES + p);
    }
  }
}

/** Left-looking: a panel gathers its updates itself, so no two threads ever write to the same place. */
function factorPanel({ panels, layout, schedule, progress }: Job, hands: Hands, p: number): void {
  const kernels = hands.kernels[layout.home[p]];
  const { first, height, rowStart } = panels;
  const { updateStart, updates } = schedule;
  const width = first[p + 1] - first[p];
  const rows = layout.rows + INTEGER * rowStart[p];
  for (let u = updateStart[p]; u < updateStart[p + 1]; u++) {
    const source = updates[3 * u];
    waitFor(progress, source);
    kernels.updatePanel(
      layout.panels[p], width, rows,
      hands.reach(layout.home[p], source, updates[3 * u + 1]), first[source + 1] - first[source], layout.rows + INTEGER * rowStart[source], height[source],
      updates[3 * u + 1], updates[3 * u + 2],
    );
  }
  const failed = kernels.factorPanel(layout.panels[p], width, height[p], layout.floors + DOUBLE * BLOCK * first[p]);
  if (failed >= 0) recordFailure(progress, BLOCK * first[p] + failed);
}

function waitFor(progress: Int32Array, panel: number): void {
  while (Atomics.load(progress, STATES + panel) !== FINISHED) {
    Atomics.compareExchange(progress, STATES + panel, PENDING, AWAITED);
    Atomics.wait(progress, STATES + panel, AWAITED);
  }
}

function recordFailure(progress: Int32Array, equation: number): void {
  for (let known = NO_FAILURE; equation < known; known = Atomics.load(progress, FAILED_EQUATION)) {
    Atomics.compareExchange(progress, FAILED_EQUATION, known, equation);
  }
}

/** A thread takes a share of the right-hand sides through the whole factor, down and up again. */
function solveShares({ panels, layout, progress, threads, groupCount }: Job, { kernels: [kernels], reach }: Hands): void {
  const { count, first, height, rowStart } = panels;
  const shareSize = Math.ceil(groupCount / threads);
  for (;;) {
    const share = Atomics.add(progress, NEXT_SHARE, 1);
    const groups = layout.groups.slice(share * shareSize, Math.min(groupCount, (share + 1) * shareSize));
    if (groups.length === 0) return;
    const step = (substitute: Kernels['substituteForward'], p: number): void => {
      const rows = layout.rows + INTEGER * rowStart[p];
      const panel = reach(0, p, 0);
      for (const group of groups) substitute(panel, first[p + 1] - first[p], rows, height[p], group);
    };
    for (let p = 0; p < count; p++) step(kernels.substituteForward, p);
    for (let p = count - 1; p >= 0; p--) step(kernels.substituteBackward, p);
  }
}
