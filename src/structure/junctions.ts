import { distanceToLoops, encloses, legs, type Vec2 } from './planar.ts';
import { flatten, heightAbove, planeOf, type Plane } from './plane.ts';
import type { Panel } from './structure.ts';
import { between, boxAround, boxesOverlap, cross, dot, length, TOLERANCE, unit, type Box, type Vec3 } from './vector.ts';

/** A panel's place in space, worked out once. */
export interface Sheet {
  plane: Plane;
  box: Box;
  /** The outline, then the holes. */
  contours: Vec3[][];
  flat: Vec2[][];
}

export function sheetOf({ outline, holes }: Panel): Sheet {
  const plane = planeOf(outline);
  const contours = [outline, ...holes];
  const flat = contours.map((contour) => contour.map((point) => flatten(plane, point)));
  return { plane, box: boxAround(outline, TOLERANCE), contours, flat };
}

/** For each sheet, the lines along which other sheets end on it or pass through it. */
export function findJunctions(sheets: readonly Sheet[]): [Vec3, Vec3][][] {
  const junctions = sheets.map((): [Vec3, Vec3][] => []);
  for (let i = 0; i < sheets.length; i++) {
    for (let j = i + 1; j < sheets.length; j++) {
      if (!boxesOverlap(sheets[i].box, sheets[j].box)) continue;
      const shared = sharedLines(sheets[i], sheets[j]);
      junctions[i].push(...shared);
      junctions[j].push(...shared);
    }
  }
  return junctions;
}

/** Sheets in one plane meet only along their outlines, which need no further line. */
export function sharedLines(a: Sheet, b: Sheet): [Vec3, Vec3][] {
  const square = cross(a.plane.normal, b.plane.normal);
  if (length(square) < 1e-6) return [];
  const direction = unit(square);
  const stops = [...piercings(a, b.plane), ...piercings(b, a.plane)].sort((p, q) => dot(p, direction) - dot(q, direction));
  return legs(stops).filter(([p, q]) => {
    if (dot(q, direction) - dot(p, direction) <= TOLERANCE) return false;
    return [p, between(p, q, 0.5), q].every((point) => covers(a, point) && covers(b, point));
  });
}

/** The points where a sheet's contours touch or cross a plane. */
function piercings({ contours }: Sheet, plane: Plane): Vec3[] {
  const points: Vec3[] = [];
  for (const contour of contours) {
    for (let i = 0; i < contour.length; i++) {
      const p = contour[i], q = contour[(i + 1) % contour.length];
      const hp = heightAbove(plane, p), hq = heightAbove(plane, q);
      if (Math.abs(hp) <= TOLERANCE) points.push(p);
      else if (Math.abs(hq) > TOLERANCE && hp * hq < 0) points.push(between(p, q, hp / (hp - hq)));
    }
  }
  return points;
}

/** Whether a point in the sheet's plane lies on the plate or its edge. */
export function covers({ plane, flat }: Sheet, point: Vec3): boolean {
  const at = flatten(plane, point);
  return encloses(flat, at) || distanceToLoops(flat, at) <= TOLERANCE;
}
