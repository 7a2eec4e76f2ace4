import { beyond, clip } from '../../structure/clip.ts';
import { legs, sides } from '../../structure/planar.ts';
import { SMOOTH_TURN } from '../../structure/structure.ts';
import { add, angleBetween, between, distance, dot, scale, subtract, TOLERANCE, turnAt, type Vec3 } from '../../structure/vector.ts';
import type { Chart, Tile } from './chart.ts';
import { closed, FACET_TURN, fractionAlong, least, nearestOn, simplify } from './paths.ts';

/** How far a contour may lie from the plating's cross-section, m. */
const OFF_SECTION = 4 * TOLERANCE;

/** No facet is made narrower than this for a stiffener's sake, m. */
const NARROWEST = 0.1;

export interface Development extends Chart {
  /** Whether the plating is a tube. */
  ring: boolean;
  /** The facets' cross-sections, in the plane through the origin. */
  chords: [Vec3, Vec3][];
}

/** A cross-section, with the girth to each of its points. */
interface Section {
  points: Vec3[];
  girths: number[];
  /** Of a tube. */
  ring: boolean;
}

/**
 * Unrolls plating that is straight along `axis`: a bilge, a cambered deck, a corrugation, a tube. Seen along the axis,
 * its contour runs to and fro on its cross-section, which gives that section whatever kind of surface the file names.
 * The facets are strips, which meet at the plating's knuckles and, where it curves, at those of `lines` that run along it.
 */
export function develop(loops: readonly Vec3[][], axis: Vec3, lines: readonly Vec3[][], tolerance: number): Development | undefined {
  const across = (point: Vec3): Vec3 => add(point, scale(axis, -dot(point, axis)));
  const section = least(loops.map((loop) => sectionOf(loop.map(across))), ({ girths }) => -girths[girths.length - 1]);
  if (!section || section.points.length < 2) return undefined;
  const { points, girths, ring } = section;
  if (loops.some((loop) => loop.some((point) => nearestOn(points, across(point)).gap > OFF_SECTION))) return undefined;

  const girth = girths[girths.length - 1];
  const girthOf = (point: Vec3): number => {
    const { leg } = nearestOn(points, across(point));
    return girths[leg] + fractionAlong(across(point), points[leg], points[leg + 1]) * (girths[leg + 1] - girths[leg]);
  };
  const lengthwise = [...lines, ...loops.map(closed)].flatMap(legs).filter(([a, b]) => distance(a, b) > NARROWEST && distance(across(a), across(b)) < OFF_SECTION);
  const breaks = breaksOf(section, lengthwise.map(([a]) => girthOf(a)), tolerance);
  const along = loops.flat().map((point) => dot(point, axis));
  const [low, high] = [along.reduce((a, b) => Math.min(a, b)) - 1, along.reduce((a, b) => Math.max(a, b)) + 1];

  const tiles = legs(breaks).map(([from, to], i): Tile => {
    const [a, b] = [pointAt(section, from), pointAt(section, to)];
    const [left, right] = [i === 0 && !ring ? from - 1 : from, to === girth && !ring ? to + 1 : to];
    return { corners: [[left, low, 0], [right, low, 0], [right, high, 0], [left, high, 0]], lift: ([s, t]) => add(between(a, b, (s - from) / (to - from)), scale(axis, t)) };
  });
  const oneLap = [beyond(0, -NARROWEST, 1), beyond(0, girth + NARROWEST, -1)];
  const draw = (loop: readonly Vec3[]): Vec3[][] => {
    const drawn = loop.map((point): Vec3 => [girthOf(point), dot(point, axis), 0]);
    return ring ? unwound(drawn, girth, low - 1).map((own) => clip(own, oneLap)).filter((own) => own.length > 0) : [drawn];
  };
  const chords = legs(breaks.map((girth) => pointAt(section, girth)));
  return { draw, tiles, ring, chords };
}

/** Follows a loop that was seen along the axis from the one end of its travel to the other. */
function sectionOf(loop: readonly Vec3[]): Section {
  const path = [loop[0]];
  for (const point of closed(loop)) if (distance(point, path[path.length - 1]) > 2 * TOLERANCE) path.push(point);
  const travel = [0];
  let [way, reversals] = [1, 0];
  for (let i = 1; i < path.length; i++) {
    if (i > 1 && turnAt(path[i - 2], path[i - 1], path[i]) > 0.8 * Math.PI) [way, reversals] = [-way, reversals + 1];
    travel.push(travel[i - 1] + way * distance(path[i - 1], path[i]));
  }
  const indices = path.map((_, i) => i);
  const [first, last] = [least(indices, (i) => travel[i]) as number, least(indices, (i) => -travel[i]) as number];
  const onward: number[] = [first];
  for (let i = first; i !== last; ) {
    i += Math.sign(last - first);
    if (travel[i] > travel[onward[onward.length - 1]] + 2 * TOLERANCE) onward.push(i);
  }
  const found = onward.map((i) => path[i]);
  const ring = found.length > 3 && distance(found[0], found[found.length - 1]) <= (reversals === 0 ? 2 * OFF_SECTION : OFF_SECTION);
  const points = simplify(ring ? closed(found.slice(0, -1)) : found);
  const girths = [0];
  for (const [a, b] of legs(points)) girths.push(girths[girths.length - 1] + distance(a, b));
  return { points, girths, ring };
}

function pointAt({ points, girths }: Section, girth: number): Vec3 {
  const leg = Math.max(0, girths.findIndex((own) => own >= girth - 1e-9) - 1);
  return between(points[leg], points[leg + 1], (girth - girths[leg]) / (girths[leg + 1] - girths[leg]));
}

/** The girths where facets meet. */
function breaksOf(section: Section, wanted: readonly number[], tolerance: number): number[] {
  const { points, girths } = section;
  const fixed = points.flatMap((point, i) => {
    if (i === 0 || i === points.length - 1) return [i];
    const [short, long] = [girths[i] - girths[i - 1], girths[i + 1] - girths[i]].sort((a, b) => a - b);
    const turn = turnAt(points[i - 1], point, points[i + 1]);
    const knuckle = turn >= SMOOTH_TURN || turn * short > 24 * TOLERANCE;
    const flatEnds = long > 5 * short && long > 3 * NARROWEST && turn * long > 24 * TOLERANCE;
    return knuckle || flatEnds ? [i] : [];
  });
  const sorted = wanted.toSorted((a, b) => a - b);
  const breaks = [0];
  for (const [i, j] of legs(fixed)) {
    for (const girth of j - i > 1 ? sorted : []) {
      if (girth >= breaks[breaks.length - 1] + NARROWEST && girth <= girths[j] - NARROWEST) breaks.push(girth);
    }
    breaks.push(girths[j]);
  }
  return [0, ...legs(breaks).flatMap(([from, to]) => evenly(section, from, to, tolerance))];
}

/** The ends of the fewest equal facets that keep to the tolerance. */
function evenly(section: Section, from: number, to: number, tolerance: number): number[] {
  const fits = ([s, t]: [number, number]): boolean => {
    const [a, b] = [pointAt(section, s), pointAt(section, t)];
    const inner = section.points.filter((_, i) => section.girths[i] > s + TOLERANCE && section.girths[i] < t - TOLERANCE);
    // A chord leaves its arc at half the arc's turn.
    return inner.every((point) => nearestOn([a, b], point).gap <= tolerance && angleBetween(subtract(point, a), subtract(b, point)) <= 0.51 * FACET_TURN);
  };
  for (let count = 1; ; count++) {
    const ends = Array.from({ length: count }, (_, i) => (i === count - 1 ? to : from + ((i + 1) * (to - from)) / count));
    if ((to - from) / count < 20 * TOLERANCE || legs([from, ...ends]).every(fits)) return ends;
  }
}

/** A loop on a tube, drawn three times side by side. One that goes round the tube is closed below `floor`. */
function unwound(loop: readonly Vec3[], girth: number, floor: number): Vec3[][] {
  const path = [loop[0]];
  for (const [a, b] of sides(loop)) path.push([path[path.length - 1][0] + b[0] - a[0] - girth * Math.round((b[0] - a[0]) / girth), b[1], 0]);
  const lap = (path.pop() as Vec3)[0] - path[0][0];
  const shifted = (by: number): Vec3[] => path.map(([s, t]) => [s + by, t, 0]);
  if (Math.abs(lap) < girth / 2) return [-girth, 0, girth].map(shifted);
  const band = [-2, -1, 0, 1, 2].flatMap((laps) => shifted(laps * lap));
  return [[...band, [band[band.length - 1][0], floor, 0], [band[0][0], floor, 0]]];
}
