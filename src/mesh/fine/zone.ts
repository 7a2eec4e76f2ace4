import { between, distance, dot, subtract, type Box, type Vec3 } from '../../structure/vector.ts';

/** Where a mesh is fine: all of a box, or some rings of elements round an opening. In m. */
export interface Zone {
  /** The longest side of its elements. */
  size: number;
  /** The zone itself, or the box round the rim. */
  box: Box;
  /** The opening's edge, with its first point repeated at the end. */
  rim?: Vec3[];
  limits: ShapeLimits;
}

export interface ShapeLimits {
  /** How far a corner may be from square, rad. */
  skew: number;
  /** Longest side over shortest. */
  aspect: number;
}

export const RINGS = 2;

/** Elements keep the zone's size for this many of them beyond it, and then grow by this share of the distance. */
export const PAD = 1.5;
export const GROWTH = 0.35;

/** The largest of the gaps along the three axes; negative where the boxes overlap. */
export function gapBetween(a: Box, b: Box): number {
  return Math.max(a.min[0] - b.max[0], b.min[0] - a.max[0], a.min[1] - b.max[1], b.min[1] - a.max[1], a.min[2] - b.max[2], b.min[2] - a.max[2]);
}

/** Negative inside the zone. */
export function distanceTo({ box, rim, size }: Zone, point: Vec3): number {
  return rim ? nearestOn(rim, point).gap - RINGS * size : gapBetween(box, { min: point, max: point });
}

/** No point of the box is nearer to the zone than this. */
export function leastDistance({ box, rim, size }: Zone, other: Box): number {
  return gapBetween(box, other) - (rim ? RINGS * size : 0);
}

/** The size field: the length of an element's side at a distance from the zone. */
export function sizeAway({ size }: Zone, away: number): number {
  return size + GROWTH * Math.max(0, away - PAD * size);
}

export const sizeAt = (zone: Zone, point: Vec3): number => sizeAway(zone, distanceTo(zone, point));

/** The point of a path that is nearest to a given one: how far off it is, how far along the path, and where on which leg. */
export function nearestOn(path: readonly Vec3[], point: Vec3): { gap: number; station: number; leg: number; share: number } {
  const nearest = { gap: Infinity, station: 0, leg: 0, share: 0 };
  for (let leg = 0, passed = 0; leg + 1 < path.length; leg++) {
    const along = subtract(path[leg + 1], path[leg]);
    const span = Math.sqrt(dot(along, along));
    const share = Math.min(1, Math.max(0, dot(subtract(point, path[leg]), along) / (span * span || 1)));
    const gap = distance(point, between(path[leg], path[leg + 1], share));
    if (gap < nearest.gap) Object.assign(nearest, { gap, station: passed + share * span, leg, share });
    passed += span;
  }
  return nearest;
}

export function pointAt(path: readonly Vec3[], station: number): Vec3 {
  let rest = station;
  for (let leg = 0; leg + 2 < path.length; leg++) {
    const span = distance(path[leg], path[leg + 1]);
    if (rest <= span) return between(path[leg], path[leg + 1], rest / span);
    rest -= span;
  }
  const [a, b] = path.slice(-2);
  return between(a, b, rest / distance(a, b));
}

/** The stations strictly between two that give elements of the local size. `round` turns their ideal number into a whole one. */
export function gradedStations(from: number, to: number, sizeOf: (station: number) => number, round: (ideal: number) => number): number[] {
  const [stations, worth] = [[from], [0]];
  for (let at = from; at < to; ) {
    const next = Math.min(to, at + sizeOf(at) / 3);
    worth.push(worth[worth.length - 1] + (next - at) / sizeOf((at + next) / 2));
    stations.push((at = next));
  }
  const ideal = worth[worth.length - 1];
  const count = Math.max(1, round(ideal));
  let step = 1;
  return Array.from({ length: count - 1 }, (_, k) => {
    const wanted = ((k + 1) * ideal) / count;
    while (worth[step] < wanted) step++;
    return stations[step - 1] + ((wanted - worth[step - 1]) / (worth[step] - worth[step - 1])) * (stations[step] - stations[step - 1]);
  });
}
