import { inflateSync } from 'fflate';
import type { Packed } from '../src/analysis/scene/scene.ts';

export type Numbers = Int32Array | Float32Array;

const unpacked = new WeakMap<Packed, Numbers>();

const makers = new WeakMap<Packed, () => Numbers>();

/** Stands for `count` numbers that are worked out when they are first needed. */
export function deferred(count: number, make: () => Numbers): Packed {
  const packed = { count, stride: 1, step: 1, data: '' };
  makers.set(packed, make);
  return packed;
}

/** The numbers of a packed array. Each is unpacked once, when it is first needed. */
export function unpack(packed: Packed): Numbers {
  const values = unpacked.get(packed) ?? makers.get(packed)?.() ?? inflate(packed);
  unpacked.set(packed, values);
  return values;
}

function inflate({ count, stride, step, data }: Packed): Numbers {
  const text = atob(data);
  const deflated = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) deflated[i] = text.charCodeAt(i);
  const bytes = inflateSync(deflated);

  const values = step === 1 ? new Int32Array(count) : new Float32Array(count);
  const steps = new Int32Array(stride);
  for (let i = 0, at = 0; i < count; i++) {
    let zigzag = 0;
    for (let shift = 0, more = true; more; shift += 7) {
      zigzag |= (bytes[at] & 127) << shift;
      more = bytes[at++] > 127;
    }
    steps[i % stride] += (zigzag >>> 1) ^ -(zigzag & 1);
    values[i] = steps[i % stride] * step;
  }
  return values;
}
