import { freemem, totalmem } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';

/** Bytes of abandoned workspaces that are worth a garbage collection. */
const WORTH_COLLECTING = 128 * 2 ** 20;

/** Bytes that this process can still take, as far as the machine and its container say. */
export function freeMemory(): number {
  const used = process.memoryUsage.rss();
  // Only Linux counts the file cache, which gives way on demand, as free.
  const machine = process.platform === 'linux' ? freemem() : totalmem() - used;
  const container = (process.constrainedMemory() || Infinity) - used;
  return Math.max(0, Math.min(machine, container));
}

let abandoned = 0;
let collectGarbage: (() => void) | undefined;

export function abandon(bytes: number): void {
  abandoned += bytes;
}

/** Smaller arrays add too little to be worth hiding. */
const LEAST_BULK = 2 ** 16;

/** Zeros that have been fetched from the system already, and that nothing uses yet. */
let stock: Float64Array = new Float64Array(0);

/** Has `bulk` hand out these zeros, or none. They all stay in memory for as long as any array that is cut from them. */
export function setStock(zeros: Float64Array = new Float64Array(0)): void {
  stock = zeros;
}

/**
 * Zeros for an array that a solution or its checks keep to their end. For every 64 MB of ordinary arrays V8 goes through
 * its whole heap, to no purpose here. It does not count shared ones, so these are left for `releaseAbandoned`.
 */
export function bulk(length: number): Float64Array {
  if (length < LEAST_BULK) return new Float64Array(length);
  abandon(Float64Array.BYTES_PER_ELEMENT * length);
  if (length > stock.length) return new Float64Array(new SharedArrayBuffer(Float64Array.BYTES_PER_ELEMENT * length));
  const taken = stock.subarray(0, length);
  stock = stock.subarray(length);
  return taken;
}

/**
 * Returns abandoned workspaces to the system, before another is made. WebAssembly memory is freed only by garbage
 * collection, and V8 feels no pressure from shared memory, so left alone it would keep gigabytes for as long as it liked.
 */
export async function releaseAbandoned(): Promise<void> {
  if (abandoned < WORTH_COLLECTING) return;
  abandoned = 0;
  if (!collectGarbage) {
    setFlagsFromString('--expose-gc');
    collectGarbage = runInNewContext('globalThis.gc') as (() => void) | undefined;
  }
  // The caller's frames must have unwound. The second collection waits for the first one's sweeping to end.
  await setImmediate();
  collectGarbage?.();
  collectGarbage?.();
}
