// The system hands out memory a page at a time, at the first touch, and on a virtual machine that can take a quarter as
// long as the factorisation. So workers touch the pages beforehand, while the calling thread orders and copies the matrix.
import { createMemory, growMemory, type SharedMemory } from './wasm.ts';

/** The smallest page of any system. */
const PAGE_BYTES = 4096;

/** What a thread takes at a time. */
const CHUNK_BYTES = 2 ** 21;

// Entries of `chunks`.
const NEXT = 0;
const WANTED = 1;

/** The kernels' memory, and how far the touching of it has come. */
export interface Pages {
  memory: SharedMemory;
  chunks: Int32Array;
}

export function createPages(): Pages {
  return { memory: createMemory(), chunks: new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT)) };
}

/** Makes room for `bytes`, and has the touching stop there. */
export function wantPages({ memory, chunks }: Pages, bytes: number): void {
  growMemory(memory, bytes);
  Atomics.store(chunks, WANTED, Math.floor(bytes / CHUNK_BYTES));
}

export const touchedBytes = ({ chunks }: Pages): number => CHUNK_BYTES * Atomics.load(chunks, NEXT);

/**
 * Touches wanted pages until none is left. Exchanging zero for zero is a write, yet spoils nothing that others write.
 * The other atomic operations read first, and the system then steps in twice: for a page of zeros, and to copy it.
 */
export function touchPages({ memory, chunks }: Pages): void {
  // A thread learns late that another has grown the memory, so it keeps to what it can see.
  const { buffer } = memory;
  const visible = Math.floor(buffer.byteLength / CHUNK_BYTES);
  for (;;) {
    const chunk = Atomics.load(chunks, NEXT);
    if (chunk >= Math.min(visible, Atomics.load(chunks, WANTED))) return;
    if (Atomics.compareExchange(chunks, NEXT, chunk, chunk + 1) !== chunk) continue;
    const bytes = new Uint8Array(buffer, chunk * CHUNK_BYTES, CHUNK_BYTES);
    for (let at = 0; at < CHUNK_BYTES; at += PAGE_BYTES) Atomics.compareExchange(bytes, at, 0, 0);
  }
}
