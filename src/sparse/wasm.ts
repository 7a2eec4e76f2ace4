import { readFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';

/** The built solver. The path is the same from `src/sparse` and from `dist/sparse`. */
export const BUILT = new URL('../../dist/sparse/', import.meta.url);

const PAGE_BYTES = 65536;

/** What one 32-bit WebAssembly memory holds, less a page so that no end address wraps round to zero. */
export const MAX_MEMORY_BYTES = 2 ** 32 - PAGE_BYTES;

/** The exports of `kernels/panel.ts`, which documents them. Panels, rows, floors and groups are byte addresses. */
export interface Kernels {
  updatePanel(
    target: number, targetWidth: number, targetRows: number,
    source: number, width: number, rows: number, height: number,
    from: number, to: number,
  ): void;
  factorPanel(panel: number, width: number, height: number, floors: number): number;
  substituteForward(panel: number, width: number, rows: number, height: number, group: number): void;
  substituteBackward(panel: number, width: number, rows: number, height: number, group: number): void;
  subtractMatrixProduct(b: number, x: number, values: number, rows: number, columns: number, count: number): void;
  sampleProduct(c: number, a: number, b: number): number;
}

export type KernelModule = object;

export interface SharedMemory {
  readonly buffer: SharedArrayBuffer;
  grow(pages: number): number;
}

/** TypeScript declares WebAssembly only together with the browser's globals, so the part in use is declared here. */
declare const WebAssembly: {
  validate(bytes: Uint8Array): boolean;
  Module: new (bytes: Uint8Array) => KernelModule;
  Memory: new (limits: { initial: number; maximum: number; shared: true }) => SharedMemory;
  Instance: new (module: KernelModule, imports: { env: { memory: SharedMemory } }) => { exports: Kernels };
};

export function createMemory(): SharedMemory {
  return new WebAssembly.Memory({ initial: 1, maximum: MAX_MEMORY_BYTES / PAGE_BYTES, shared: true });
}

/** Makes the memory hold at least `bytes`. The new pages are zero, and cost nothing until they are touched. */
export function growMemory(memory: SharedMemory, bytes: number): void {
  const missing = bytes - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / PAGE_BYTES));
}

export function instantiate(module: KernelModule, memory: SharedMemory): Kernels {
  return new WebAssembly.Instance(module, { env: { memory } }).exports;
}

function compileFused(): KernelModule | null {
  const bytes = readFileSync(new URL('kernels-fma.wasm', BUILT));
  // Node 20 keeps relaxed SIMD behind a flag; later versions have it on and may not know the flag.
  if (!WebAssembly.validate(bytes)) setFlagsFromString('--experimental-wasm-relaxed-simd');
  if (!WebAssembly.validate(bytes)) return null;
  const module = new WebAssembly.Module(bytes);
  return instantiate(module, createMemory()).sampleProduct(2, 3, 5) === 2 - 3 * 5 ? module : null;
}

let fused: KernelModule | null | undefined;
let plain: KernelModule | undefined;

/** The kernels with fused multiply-add if that is wanted and the engine has it, and the plain ones otherwise. */
export function loadKernels(wantFma: boolean): { module: KernelModule; fma: boolean } {
  if (wantFma && fused === undefined) fused = compileFused();
  if (wantFma && fused) return { module: fused, fma: true };
  plain ??= new WebAssembly.Module(readFileSync(new URL('kernels-simd.wasm', BUILT)));
  return { module: plain, fma: false };
}
