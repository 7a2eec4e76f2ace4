import { isSheared, lowestAmong, plateShapes, weakShapes, type BucklingMode } from './elastic.ts';
import { IMPERFECTION, type PanelLoad } from './panel.ts';
import { crestOf, type Shape, type Shapes } from './shapes.ts';

/** The shapes in which a panel may deflect under one load, each with its initial amplitude in mm. */
export interface Pattern {
  list: Shape[];
  initial: Float64Array;
}

/** Every other wavelength starts with this share of the plate's imperfection, so that the mode is free to change. */
const SEED = 0.005;

/** The parts of a mode below this share of its largest are left out of the imperfection. */
const SLIGHT = 0.01;

const largestOf = ({ vector }: BucklingMode): number => vector.reduce((best, value, i) => (Math.abs(value) > Math.abs(vector[best]) ? i : best), 0);

/**
 * The plate's modes that serve as imperfections, each in a run of its own: the lowest, and where that has long
 * waves although the plate is compressed lengthwise, the lowest with square ones, which may yield first. D/2.1.4.4.
 * A plate that cannot buckle below the load factor `ceiling` gets one half-wave each way.
 */
export function plateModes(shapes: Shapes, load: PanelLoad, ceiling: number): BucklingMode[] {
  const lowest = lowestAmong(shapes, plateShapes(shapes, load), load, ceiling);
  if (!lowest) return [{ value: Infinity, list: [shapes.get('plate', 1)], vector: Float64Array.of(1) }];
  const aspect = shapes.panel.a / shapes.panel.b;
  const long = lowest.list[largestOf(lowest)].m < 0.7 * aspect && load.sx > 0;
  const square = long ? lowestAmong(shapes, plateShapes(shapes, load, Math.max(2, Math.round(aspect))), load, ceiling) : undefined;
  return square ? [lowest, square] : [lowest];
}

/**
 * The imperfection that goes with a mode of the plate, and the shapes that the deflection needs as it grows.
 * `richness` above 1 adds shapes, which shows whether there are enough.
 */
export function patternOf(shapes: Shapes, load: PanelLoad, mode: BucklingMode, richness = 1): Pattern {
  const { a, b } = shapes.panel;
  const aspect = a / b;
  const amplitudes = new Map<Shape, number>();
  const allow = (shape: Shape, amplitude = 0): unknown => amplitudes.has(shape) || amplitudes.set(shape, amplitude);

  // The crest lies the way that the pressure pushes.
  const size = IMPERFECTION.plate * b * (load.pressure < 0 ? -1 : 1);
  const largest = Math.abs(mode.vector[largestOf(mode)]);
  const kept = mode.vector.map((value) => (Math.abs(value) > SLIGHT * largest ? value : 0));
  const scale = size / crestOf(mode.list, kept, aspect);
  mode.list.forEach((shape, i) => kept[i] !== 0 && allow(shape, scale * kept[i]));
  for (let m = 1; m <= 1.2 * aspect + 2; m++) allow(shapes.get('plate', m), SEED * size);

  // A growing buckle flattens its crests, which takes the next waves of the same symmetry and the third harmonics.
  mode.list.forEach(({ m, n }, i) => {
    if (Math.abs(kept[i]) < 0.25 * largest) return;
    for (const [r, s] of [[m + 2, n], [m, n + 2], [3 * m, n], [m + 2, n + 2]]) allow(shapes.get('plate', r, s));
    if (isSheared(load)) for (const [r, s] of [[m + 1, n + 1], [m + 3, n + 1], [m + 1, n + 3]]) allow(shapes.get('plate', r, s));
  });
  const { m: waves } = mode.list[largestOf(mode)];
  if (waves < 0.7 * aspect) for (let m = waves; m <= 2 * aspect + 2; m += 2) allow(shapes.get('plate', m));
  if (load.pressure !== 0) {
    for (let m = 1; m <= 1.5 * aspect + 2; m += 2) allow(shapes.get(shapes.stiffener ? 'bulge' : 'plate', m));
    if (!shapes.stiffener) for (const m of [1, 3]) allow(shapes.get('plate', m, 3));
  }
  if (richness > 1) {
    for (let m = 1; m <= richness * (aspect + 2); m++) {
      for (let n = 1; n <= 2 + 2 * richness; n++) allow(shapes.get('plate', m, n));
      if (shapes.stiffener && load.pressure !== 0) allow(shapes.get('bulge', m));
    }
  }

  const weak = weakShapes(shapes);
  for (const kind of ['tripping', 'web'] as const) {
    const own = weak.filter(({ shape }) => shape.kind === kind).map(({ shape }) => shape);
    if (own.length === 0) continue;
    const [weakest] = own;
    const amplitude = kind === 'web' ? IMPERFECTION.web * (shapes.stiffener?.given.profile.hw ?? 0) : (IMPERFECTION.tripping * a) / weakest.m;
    // It adds to what the plate drags along.
    allow(weakest, amplitude * Math.sign(amplitudes.get(shapes.get('plate', weakest.m)) || size));
    allow(shapes.get('plate', weakest.m));
    for (const shape of own) {
      const dragged = Math.abs(amplitudes.get(shapes.get('plate', shape.m)) ?? 0) > 0.1 * Math.abs(size);
      if (dragged || richness > 1 || Math.abs(shape.m - weakest.m) === 2) allow(shape);
    }
  }
  return { list: [...amplitudes.keys()], initial: Float64Array.from(amplitudes.values()) };
}
