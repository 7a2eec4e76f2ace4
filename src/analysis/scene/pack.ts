import { deflateRawSync } from 'node:zlib';
import type { Packed } from './scene.ts';

/** The differences between steps must fit 32 bits. */
const MOST_STEPS = 2 ** 30;

let bytes = new Uint8Array(0);
let doubles = new Float64Array(0);

/** Packs whole numbers, or others to the nearest `step`. A step that is too fine for the largest value is widened. */
export function pack(values: ArrayLike<number>, stride = 1, step = 1): Packed {
  const count = values.length;
  if (doubles.length < count) [bytes, doubles] = [new Uint8Array(5 * count), new Float64Array(count)];
  // A loop that sees one kind of array alone is several times quicker.
  doubles.set(values);
  const length = writeDifferences(doubles.subarray(0, count), stride, step, bytes);
  if (length < 0) return pack(values, stride, 10 * step);
  return { count, stride, step, data: deflateRawSync(bytes.subarray(0, length), { level: 1 }).toString('base64') };
}

/** Gives the number of bytes written, or −1 if the step is too fine. */
function writeDifferences(values: Float64Array, stride: number, step: number, to: Uint8Array): number {
  const before = new Int32Array(stride);
  let length = 0;
  for (let i = 0, k = 0; i < values.length; i++, k = k + 1 === stride ? 0 : k + 1) {
    const steps = Math.floor(values[i] / step + 0.5);
    if (!(Math.abs(steps) < MOST_STEPS)) {
      if (!Number.isFinite(steps)) throw new RangeError(`A value for the viewer is ${values[i]}.`);
      return -1;
    }
    const difference = ((steps | 0) - before[k]) | 0;
    before[k] = steps;
    let rest = (difference << 1) ^ (difference >> 31);
    for (; rest >>> 7 !== 0; rest >>>= 7) to[length++] = rest | 128;
    to[length++] = rest;
  }
  return length;
}

/** For values in unknown units: a power of ten that leaves the largest of them `digits` digits. */
export function stepFor(values: ArrayLike<number>, digits: number): number {
  let largest = 0;
  for (let i = 0; i < values.length; i++) largest = Math.max(largest, Math.abs(values[i]));
  return largest > 1e-290 ? 10 ** (Math.floor(Math.log10(largest)) + 1 - digits) : 1;
}

/** The same numbers in another unit. */
export const times = (factor: number, packed: Packed): Packed => ({ ...packed, step: factor * packed.step });
