import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { afterEach, beforeEach, expect, test } from 'vitest';
import { multiply } from '../../src/sparse/block-matrix.ts';
import { HeadStart } from '../../src/sparse/head-start.ts';
import { createProgress } from '../../src/sparse/numeric.ts';
import { MatrixTooLargeError, solveSparse } from '../../src/sparse/solve.ts';
import { BUILT, createMemory, loadKernels } from '../../src/sparse/wasm.ts';
import { layOut } from '../../src/sparse/workspace.ts';
import { grid, randomMatrix, randomVectors, relativeError } from './matrices.ts';

// Large enough to be dissected, and for a worker to start during the ordering.
const { nodeCount, xyz, edges } = grid(70, 60);
const matrix = randomMatrix(nodeCount, edges);
const expected = randomVectors(3, nodeCount);
const loads = multiply(matrix, expected);
const options = { threads: 3, flopsPerThread: 1 };

let workers = [];
const enrol = (worker) => workers.push(worker);
beforeEach(() => {
  workers = [];
  process.on('worker', enrol);
});
afterEach(() => process.off('worker', enrol));

/** Node gives a worker that has stopped the id −1. */
const running = () => workers.filter((worker) => worker.threadId !== -1).length;

test('solutions side by side do not disturb each other, and leave no thread behind', async () => {
  const results = await Promise.all([1, 2].map(() => solveSparse(matrix, xyz, loads, options)));
  for (const { solutions } of results) expect(relativeError(solutions, expected)).toBeLessThan(1e-11);
  expect(workers).toHaveLength(6);
  expect(running()).toBe(0);
});

test('a head start lends its worker to one solution, and leaves no thread behind whether it is used or not', async () => {
  const headStart = await HeadStart.begin(2e4, 3);
  for (const hired of [3, 6]) {
    const { solutions } = await solveSparse(matrix, xyz, loads, { ...options, headStart });
    expect(relativeError(solutions, expected)).toBeLessThan(1e-11);
    expect(workers).toHaveLength(hired);
  }
  await (await HeadStart.begin(2e4, 3)).dismiss();
  expect(workers).toHaveLength(7);
  expect(running()).toBe(0);
});

test('a refusal for lack of memory leaves no thread behind', async () => {
  await expect(solveSparse(matrix, xyz, loads, { ...options, memoryLimit: 2 ** 24 })).rejects.toThrow(MatrixTooLargeError);
  expect(workers).toHaveLength(1);
  expect(running()).toBe(0);
});

test.each(['order', 'factor', 'solve'])('a worker that dies in the stage %s rejects the solution', async (fatal) => {
  const onStage = (stage) => {
    if (stage !== fatal) return;
    if (workers.length > 0) workers[0].terminate();
    else once(process, 'worker').then(([worker]) => worker.terminate());
  };
  await expect(solveSparse(matrix, xyz, loads, { ...options, onStage })).rejects.toThrow(/thread of the solver stopped/);
  expect(running()).toBe(0);
});

test('a worker that needs a panel sleeps on it until it is woken', async () => {
  // Two panels of one node each. Nobody has the task of panel 0, on which panel 1 depends.
  const list = (...entries) => Int32Array.from(entries);
  const panels = { order: list(0, 1), count: 2, first: list(0, 1, 2), height: list(2, 1), rowStart: list(0, 1), rows: list(0, 1) };
  const schedule = { updateStart: list(0, 0, 1), updates: list(0, 1, 2), tasks: list(1, 2) };
  const progress = createProgress(Uint8Array.of(1, 1));
  const job = { panels, schedule, progress, layout: layOut(panels, 0, 1, Infinity), memories: [createMemory()], module: loadKernels(false).module, threads: 1 };
  const worker = new Worker(new URL('worker.js', BUILT));
  worker.postMessage({ job, phase: 'factor' });
  // `notify` counts the threads that it wakes, and one that spins is never among them.
  let woken = 0;
  for (let tries = 0; tries < 3000 && woken === 0; tries++) {
    await setTimeout(10);
    woken = Atomics.notify(progress, progress.length - panels.count);
  }
  await worker.terminate();
  expect(woken).toBe(1);
});
