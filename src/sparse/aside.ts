import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { BUILT } from './wasm.ts';

/** A call for another thread. `module` is a URL, and `name` a function that it exports. */
export interface Errand {
  module: string;
  name: string;
  args: unknown[];
}

/** A pass over fewer numbers than this is done before a thread has started. */
const NUMBERS_WORTH_A_THREAD = 4e6;

export function isWorthAThread(vectors: readonly Float64Array[], threads = availableParallelism()): boolean {
  return threads > 1 && vectors.reduce((sum, { length }) => sum + length, 0) >= NUMBERS_WORTH_A_THREAD;
}

/** Does `work` at once, and then waits for what is `pending`. If both fail, the failure of that one counts. */
export async function alongside<Pending, Result>(pending: Pending | Promise<Pending>, work: () => Result): Promise<[Pending, Result]> {
  let result: Result;
  try {
    result = work();
  } catch (error) {
    await pending;
    throw error;
  }
  return [await pending, result];
}

/**
 * Calls `work` on a thread of its own, which begins at once. `module` is the path under `dist` that exports it.
 * Arguments and result are copied, but for shared arrays.
 */
export async function aside<Work extends (...args: never[]) => unknown>(module: string, work: Work, ...args: Parameters<Work>): Promise<ReturnType<Work>> {
  const workerData: Errand = { module: new URL(`../${module}`, BUILT).href, name: work.name, args };
  const worker = new Worker(new URL('aside-worker.js', BUILT), { execArgv: [], workerData });
  try {
    return await new Promise((resolve, reject) => {
      worker.once('message', resolve);
      worker.once('error', (cause) => reject(new Error(`A thread failed: ${cause.message}`, { cause })));
      worker.once('exit', (code) => reject(new Error(`A thread stopped with exit code ${code}.`)));
    });
  } finally {
    await worker.terminate();
  }
}
