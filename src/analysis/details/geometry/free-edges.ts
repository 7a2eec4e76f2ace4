import { distanceTo, gradedStations, leastDistance, nearestOn, pointAt, RINGS, sizeAway, type Zone } from '../../../mesh/fine/zone.ts';
import { legs } from '../../../structure/planar.ts';
import type { FacePlate } from '../../../structure/structure.ts';
import type { LineOnPanel } from '../../../structure/topology.ts';
import { add, between, boxAround, distance, pathLength, scale, subtract, TOLERANCE, type Vec3 } from '../../../structure/vector.ts';
import type { MeshedShip } from '../../model/meshed.ts';
import { trueCurveOf } from './true-curve.ts';

/** Stiffeners and face plates stay shells for this many of the zone's sizes beyond it, so that their joints do not disturb it. */
export const OVERHANG = 6;

/** A curve outside the zone turns by at most this per element, rad. */
const TURN = 0.35;

/** The sides of a face plate close in by this slope towards a toe. */
const TAPER = Math.tan((15 * Math.PI) / 180);

/** An edge near the zone as the row of its nodes, on the true curve. */
export interface FreeEdge {
  path: Vec3[];
  /** The face plate's panels, one for each element along the edge, and the first and last of the path's points that they reach. */
  facePlate?: { on: LineOnPanel; outlines: Vec3[][]; from: number; to: number };
}

/** By edge of the cargo tank model: those with a face plate, a curve or the zone's rim that come near the zone. */
export function freeEdgesNear(ship: MeshedShip, edges: readonly number[], zone: Zone): Map<number, FreeEdge> {
  const { structure: { panels }, topology } = ship;
  const found = new Map<number, FreeEdge>();
  for (const e of edges) {
    const { path, faces, facePlates: [on] } = topology.edges[e];
    if (!on && faces.length > 1) continue;
    const panel = on?.panel ?? topology.faces[faces[0]].panel;
    const plate = on && panels[panel].facePlates[on.index];
    if (leastDistance(zone, boxAround(path)) > OVERHANG * zone.size + (plate?.width ?? 0) / 2000) continue;
    const middle = pointAt(path, pathLength(path) / 2);
    if (!on && path.length === 2 && !(zone.rim && nearestOn(zone.rim, middle).gap < TOLERANCE)) continue;
    const contour = [panels[panel].outline, ...panels[panel].holes].find((loop) => nearestOn([...loop, loop[0]], middle).gap < 2 * TOLERANCE);
    const own = plate ? flanged(path, contour, plate, topology.planes[panel].normal, zone, ship.stiffenerSpacing) : undefined;
    if (own) found.set(e, { path: own.path, facePlate: { ...own, on } });
    else if (!plate) found.set(e, { path: alongTrueCurve(path, contour, zone, (point) => sizeAway(zone, distanceTo(zone, point))) });
  }
  return found;
}

/** Nodes along a faceted path, moved onto the true curve. Its ends stay, since other lines meet there. */
export function alongTrueCurve(path: readonly Vec3[], contour: readonly Vec3[] | undefined, zone: Zone, sizeOf: (point: Vec3) => number): Vec3[] {
  const curveAt = contour ? trueCurveOf(contour) : () => ({ offset: [0, 0, 0] as const, curvature: 0 });
  const span = pathLength(path);
  const stations = gradedStations(0, span, (at) => {
    const point = pointAt(path, at);
    const { curvature } = curveAt(point);
    // The outer ring is longer than the rim. Elsewhere the margin is for rows that lean.
    return Math.min((0.94 * sizeOf(point)) / (1 + RINGS * zone.size * curvature), TURN / curvature);
  }, Math.ceil);
  const [first, last] = [path[0], path[path.length - 1]];
  const [atFirst, atLast] = [curveAt(first).offset, curveAt(last).offset];
  return [first, ...stations.map((at) => {
    const point = pointAt(path, at);
    return add(point, subtract(curveAt(point).offset, between(atFirst, atLast, at / span)));
  }), last];
}

/** Undefined if no part of the face plate is near enough to become shells. */
function flanged(
  coarse: readonly Vec3[], contour: readonly Vec3[] | undefined, plate: FacePlate, across: Vec3, zone: Zone, spacing: number,
): { path: Vec3[]; outlines: Vec3[][]; from: number; to: number } | undefined {
  const half = plate.width / 2000;
  // Two each side of the web give the three that CSR-OT B/3.2.1.8 asks for.
  const columns = Math.max(2, Math.ceil(half / zone.size - 1e-6));
  const away = (point: Vec3): number => Math.min(...[-half, 0, half].map((side) => distanceTo(zone, add(point, scale(across, side)))));
  const isShell = (point: Vec3): boolean => away(point) < OVERHANG * zone.size;
  const slenderest = 0.93 * zone.limits.aspect;
  const halfAt = (point: Vec3): number => {
    const { station } = nearestOn(plate.path, point);
    const toToe = Math.min(plate.sniped[0] ? station : Infinity, plate.sniped[1] ? pathLength(plate.path) - station : Infinity);
    return Math.min(half, (columns * zone.size) / slenderest + TAPER * toToe);
  };
  const path = alongTrueCurve(coarse, contour, zone, (point) => Math.min(sizeAway(zone, away(point)), isShell(point) ? (slenderest * halfAt(point)) / columns : spacing));

  const near = legs(path).map(([a, b]) => isShell(between(a, b, 0.5)));
  const [from, to] = [near.indexOf(true), near.lastIndexOf(true) + 1];
  if (from < 0) return undefined;
  const rungs = path.slice(from, to + 1).map((point) => Array.from({ length: 2 * columns + 1 }, (_, k) => add(point, scale(across, (halfAt(point) * (k - columns)) / columns))));
  return { path, from, to, outlines: legs(rungs).map(([a, b]) => [...a, ...b.toReversed()]) };
}

/** A face plate along part of its path. */
export function facePlateAlong(plate: FacePlate, path: Vec3[]): FacePlate {
  const radii = legs(path).map(([a, b]) => plate.radii[nearestOn(plate.path, between(a, b, 0.5)).leg]);
  const endsAt = (end: 0 | 1, point: Vec3): boolean => plate.sniped[end] && distance(point, plate.path[end * (plate.path.length - 1)]) < TOLERANCE;
  const atToe = (point: Vec3): boolean => endsAt(0, point) || endsAt(1, point);
  return { ...plate, path, radii, sniped: [atToe(path[0]), atToe(path[path.length - 1])] };
}
