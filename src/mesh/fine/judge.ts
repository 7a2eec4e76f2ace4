import { areaAndCentroid, distance2, sides, type Vec2 } from '../../structure/planar.ts';
import { anglesRound } from '../mapped.ts';
import type { Patch, PatchMesh } from '../patch.ts';
import { RINGS, type Zone } from './zone.ts';

/** A zone as one patch sees it. */
export interface ZoneOnPatch {
  zone: Zone;
  /** A point's distance from the zone. */
  away: (point: Vec2) => number;
  /** The patch's points on the zone's rim. */
  rim: ReadonlySet<number>;
  /** The point of its plane that is nearest to the zone's middle. */
  middle: Vec2;
}

export interface ZonePatchMesh extends PatchMesh {
  /** By element. */
  inZone: boolean[];
  /** The sum of the faults of the zone's elements. */
  misses: number;
  /** The zone's sides that are too long. */
  overlong: [Vec2, Vec2][];
}

/** An element that is too large understates the stress, and the rule forbids a slender one. The others it only advises against. */
export const FAULT = { size: 12, corner: 2.5, triangle: 1 };

/** A triangle with a corner sharper than this counts as distorted, rad. */
const SHARPEST = Math.PI / 6;

export const centreOf = (points: readonly Vec2[], element: readonly number[]): Vec2 => areaAndCentroid([element.map((i) => points[i])]).centroid;

export const isConvex = (points: readonly Vec2[], element: readonly number[]): boolean => anglesRound(points, element).every((angle) => angle <= Math.PI - 1e-3);

/** How badly an element misses a zone's limits; 0 if it meets them. */
export function faultOf(points: readonly Vec2[], element: readonly number[], { size, limits }: Zone): number {
  const lengths = sides(element).map(([a, b]) => distance2(points[a], points[b]));
  const longest = Math.max(...lengths);
  const [missized, triangle] = [longest > 1.001 * size || longest > limits.aspect * Math.min(...lengths), element.length === 3];
  const distorted = anglesRound(points, element).some((angle) => (triangle ? angle < SHARPEST : Math.abs(angle - Math.PI / 2) > limits.skew + 1e-4));
  return FAULT.size * Number(missized) + FAULT.corner * Number(distorted) + FAULT.triangle * Number(triangle);
}

/** Whether convex elements cover a patch exactly, and keep every side of its border. */
export function tiles({ loops }: Pick<Patch, 'loops'>, points: readonly Vec2[], elements: readonly number[][]): boolean {
  const areaOf = (rings: readonly number[][]): number => areaAndCentroid(rings.map((ring) => ring.map((i) => points[i]))).area;
  const whole = areaOf(loops);
  const own = new Set(elements.flatMap(sides).map(([a, b]) => a * points.length + b));
  return loops.flatMap(sides).every(([a, b]) => own.has(a * points.length + b))
    && Math.abs(elements.reduce((rest, element) => rest - areaOf([element]), whole)) <= 1e-9 * (1 + whole)
    && elements.every((element) => isConvex(points, element));
}

/** Undefined if the elements are folded, overlap or leave a gap. */
export function judge(patch: Patch, { zone, away, rim }: ZoneOnPatch, points: readonly Vec2[], elements: number[][]): ZonePatchMesh | undefined {
  if (!tiles(patch, points, elements)) return undefined;
  let inZone = elements.map((element) => !zone.rim && away(centreOf(points, element)) < 0);
  for (let ring = 0, reached = rim; zone.rim && ring < RINGS; ring++) {
    const inner = reached;
    inZone = elements.map((element) => element.some((i) => inner.has(i)));
    reached = new Set(elements.filter((_, e) => inZone[e]).flat());
  }
  const own = elements.filter((_, e) => inZone[e]);
  const overlong = own.flatMap((element) => sides(element.map((i) => points[i]))).filter((side) => distance2(...side) > zone.size * 1.001);
  const misses = own.reduce((sum, element) => sum + faultOf(points, element, zone), 0);
  // Points that were put down for an element that did not fit are dropped.
  const used = [...new Set(elements.flat())].filter((i) => i >= patch.points.length);
  const numbers = new Map(used.map((i, k) => [i, patch.points.length + k]));
  return { inner: used.map((i) => points[i]), elements: elements.map((element) => element.map((i) => numbers.get(i) ?? i)), inZone, misses, overlong };
}
