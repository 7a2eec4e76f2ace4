import { distance2, distanceToLoops, encloses, plus, sides, type Vec2 } from '../../structure/planar.ts';
import { anglesRound, mappedMesh } from '../mapped.ts';
import type { Patch } from '../patch.ts';
import { Front } from './front.ts';
import { centreOf, judge, type ZoneOnPatch, type ZonePatchMesh } from './judge.ts';
import { paveRegion, paveRings } from './paving.ts';
import { relax } from './relax.ts';
import { fillRest } from './transition.ts';
import { sizeAway } from './zone.ts';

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
