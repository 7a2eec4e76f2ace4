import { areaAndCentroid, distance2, distanceToLoops, encloses, plus, sides, type Vec2 } from '../../structure/planar.ts';
import { anglesRound, mappedMesh } from '../mapped.ts';
import type { Patch, PatchMesh } from '../patch.ts';
import { Front } from './front.ts';
import { paveRegion, paveRings } from './paving.ts';
import { relax } from './relax.ts';
import { fillRest } from './transition.ts';
import { RINGS, sizeAway, type Zone } from './zone.ts';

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
  /** How many of the zone's elements miss its limits. */
  misses: number;
  /** The zone's sides that are too long. */
  overlong: [Vec2, Vec2][];
}

/** Rows are laid this many sizes beyond the zone; the further ones are tried if smoothing draws the transition into it. */
const MARGINS = [0.6, 2.5];

/** Rows of quadrilaterals in the zone and a graded mesh around it: the first attempt that meets the limits, or else the best. */
export function meshZonePatch(patch: Patch, seen: ZoneOnPatch): ZonePatchMesh | undefined {
  let best: ZonePatchMesh | undefined;
  let overlong: ZonePatchMesh['overlong'] = [];
  const consider = (attempt: () => ZonePatchMesh | undefined): void => {
    const meshed = best?.misses === 0 ? undefined : attempt();
    if (meshed && (!best || meshed.misses < best.misses)) best = meshed;
  };
  consider(() => mapped(patch, seen));
  for (const triangles of [false, true]) {
    for (const margin of seen.zone.rim ? [0] : MARGINS) consider(() => paved(patch, seen, { margin, triangles }));
    // Shorter steps are the better cure for rows that fan out, so triangles must not hide the need for them.
    if (!triangles) overlong = best?.overlong ?? [];
  }
  if (!best) consider(() => paved(patch, seen));
  return best && { ...best, overlong };
}

function mapped(patch: Patch, seen: ZoneOnPatch): ZonePatchMesh | undefined {
  const meshed = seen.rim.size === 0 ? mappedMesh(patch) : undefined;
  if (!meshed) return undefined;
  const points = [...patch.points, ...meshed.inner];
  const isFair = (element: number[]): boolean => {
    const longest = Math.max(...sides(element).map(([a, b]) => distance2(points[a], points[b])));
    return anglesRound(points, element).every((angle) => Math.abs(angle - Math.PI / 2) < 0.9) && longest < 1.6 * sizeAway(seen.zone, seen.away(centreOf(points, element)));
  };
  if (meshed.inner.length > 0 && !meshed.elements.every(isFair)) return undefined;
  const first = judge(patch, seen, points, meshed.elements);
  if (!first?.misses || meshed.inner.length === 0) return first;
  return judge(patch, seen, relax(points, meshed.elements, (i) => i >= patch.points.length, (e) => first.inZone[e], seen.zone, 200), meshed.elements) ?? first;
}

/** Without `rows`, all is left to the transition's mesher. */
function paved(patch: Patch, seen: ZoneOnPatch, rows?: { margin: number; triangles: boolean }): ZonePatchMesh | undefined {
  const { zone, away, rim } = seen;
  const front = new Front(patch);
  if (rows && zone.rim) paveRings(front, zone.size, rim, zone.size / (0.97 * zone.limits.aspect), rows.triangles);
  else if (rows) {
    const covers = (point: Vec2): boolean => away(point) < rows.margin * zone.size;
    paveRegion(front, zone.size, covers, rows.triangles);
    if (front.elements.length === 0 && seed(front, patch, seen)) paveRegion(front, zone.size, covers, rows.triangles);
  }
  const laid = front.elements.length;
  const inRows = front.valence.map((count) => count > 0);
  const elements = [...front.elements, ...fillRest(front, (point) => sizeAway(zone, away(point)))];

  const plain = judge(patch, seen, front.points, elements);
  if (!plain) return undefined;
  // Rows that meet the limits stay exactly as they were laid.
  const settled = plain.misses === 0;
  const strict = (e: number): boolean => plain.inZone[e] || (e < laid && !settled && away(centreOf(front.points, elements[e])) < 2 * zone.size);
  const eased = judge(patch, seen, relax(front.points, elements, (i) => i >= front.given && !(settled && inRows[i]), strict, zone, settled ? 20 : 250), elements);
  return eased && eased.misses <= plain.misses ? eased : plain;
}

/** A first element in the middle of a zone that no edge passes through. */
function seed(front: Front, { points, loops }: Patch, { zone: { size }, away, middle }: ZoneOnPatch): boolean {
  const polygons = loops.map((loop) => loop.map((i) => points[i]));
  if (away(middle) > 0 || !encloses(polygons, middle) || distanceToLoops(polygons, middle) < 2 * size) return false;
  const square: Vec2[] = [[0, 0], [1, 0], [1, 1], [0, 1]];
  front.place(square.map((corner) => front.addPoint(plus(middle, corner, size))));
  return true;
}

const centreOf = (points: readonly Vec2[], element: readonly number[]): Vec2 => areaAndCentroid([element.map((i) => points[i])]).centroid;

/** Undefined if the elements are folded, overlap or leave a gap. */
function judge(patch: Patch, { zone, away, rim }: ZoneOnPatch, points: readonly Vec2[], elements: number[][]): ZonePatchMesh | undefined {
  const shapes = elements.map((element) => ({ angles: anglesRound(points, element), ...areaAndCentroid([element.map((i) => points[i])]) }));
  const covered = shapes.reduce((sum, { area }) => sum + area, 0);
  const whole = areaAndCentroid(patch.loops.map((loop) => loop.map((i) => points[i]))).area;
  if (shapes.some(({ angles }) => angles.some((angle) => angle > Math.PI - 1e-3)) || Math.abs(covered - whole) > 1e-9 * (1 + whole)) return undefined;

  let inZone = shapes.map(({ centroid }) => !zone.rim && away(centroid) < 0);
  for (let ring = 0, reached = rim; zone.rim && ring < RINGS; ring++) {
    const inner = reached;
    inZone = elements.map((element) => element.some((i) => inner.has(i)));
    reached = new Set(elements.filter((_, e) => inZone[e]).flat());
  }
  const overlong: [Vec2, Vec2][] = [];
  const misses = elements.filter((element, e) => {
    if (!inZone[e]) return false;
    const own = sides(element.map((i) => points[i]));
    const lengths = own.map((side) => distance2(...side));
    const long = own.filter((_, k) => lengths[k] > zone.size * 1.001);
    overlong.push(...long);
    const slender = Math.max(...lengths) > zone.limits.aspect * Math.min(...lengths);
    return element.length < 4 || long.length > 0 || slender || shapes[e].angles.some((angle) => Math.abs(angle - Math.PI / 2) > zone.limits.skew + 1e-4);
  }).length;
  // Points that were put down for an element that did not fit are dropped.
  const used = [...new Set(elements.flat())].filter((i) => i >= patch.points.length);
  const numbers = new Map(used.map((i, k) => [i, patch.points.length + k]));
  return { inner: used.map((i) => points[i]), elements: elements.map((element) => element.map((i) => numbers.get(i) ?? i)), inZone, misses, overlong };
}
