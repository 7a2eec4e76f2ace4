import { between, distance, dot, subtract, unit, type Vec3 } from '../../structure/vector.ts';
import { distanceTo, PAD, type Zone } from './zone.ts';

/** Edges within this angle of each other share a ruler. */
const PARALLEL = Math.cos((8 * Math.PI) / 180);

/** Vertices nearer than this many sizes along a ruler count as abreast, since a row between them would be too slender. */
const ABREAST = 0.35;

/** The divisions that all the zone's edges in one direction share, so that the rows between them are straight. */
export interface Ruler {
  direction: Vec3;
  /** The longest step, and the shortest. */
  step: number;
  shortest: number;
  /** Where edges end, in ascending order, each from its lowest to its highest. */
  marks: [number, number][];
}

/** A ruler for each direction that the straight edges have. `shareAlong` makes the steps in some directions shorter. */
export function rulersOf(zone: Zone, edges: readonly (readonly [Vec3, Vec3])[], shareAlong: (direction: Vec3) => number): Ruler[] {
  const families: { direction: Vec3; cosine: number; ends: number[] }[] = [];
  for (const [a, b] of edges.toSorted((p, q) => distance(...q) - distance(...p))) {
    const direction = unit(subtract(b, a));
    const family = families.find((other) => Math.abs(dot(other.direction, direction)) > PARALLEL) ?? families[families.push({ direction, cosine: 1, ends: [] }) - 1];
    family.cosine = Math.min(family.cosine, Math.abs(dot(family.direction, direction)));
    family.ends.push(...[a, b].filter((end) => distanceTo(zone, end) < (PAD + 1.5) * zone.size).map((end) => dot(end, family.direction)));
  }
  return families.map(({ direction, cosine, ends }) => {
    const marks: [number, number][] = [];
    for (const at of ends.length > 0 ? ends.sort((a, b) => a - b) : [dot(between(zone.box.min, zone.box.max, 0.5), direction)]) {
      const last = marks.at(-1);
      if (last && at - last[0] < ABREAST * zone.size) last[1] = at;
      else marks.push([at, at]);
    }
    return { direction, step: zone.size * cosine * shareAlong(direction), shortest: zone.size / (0.98 * zone.limits.aspect), marks };
  });
}

/** The ruler's divisions strictly between a and b, as distances from a. */
export function ruledStations(rulers: readonly Ruler[], a: Vec3, b: Vec3): number[] {
  const along = unit(subtract(b, a));
  const { direction, step, shortest, marks } = rulers.find((ruler) => Math.abs(dot(ruler.direction, along)) > PARALLEL) as Ruler;
  const [from, to] = [dot(a, direction), dot(b, direction)];
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const own = marks.map(([first, last]) => [low, high].find((end) => end > first - 1e-9 && end < last + 1e-9) ?? (first + last) / 2);

  const found: number[] = [];
  for (let at = own[0] - step; at > low; at -= step) found.push(at);
  own.forEach((at, m) => {
    if (m + 1 === own.length) for (let beyond = at; beyond < high; beyond += step) found.push(beyond);
    else {
      const count = Math.ceil((marks[m + 1][1] - marks[m][0]) / step - 1e-4);
      for (let k = 0; k < count; k++) found.push(at + (k / count) * (own[m + 1] - at));
    }
  });
  const inside = [low, ...found.filter((at) => at > low + 1e-6 && at < high - 1e-6).sort((p, q) => p - q), high];
  // A mark just short of the edge's end gives way, or moves to the middle of the room that it leaves.
  for (let k = 1; k + 1 < inside.length; k++) {
    if (Math.min(inside[k] - inside[k - 1], inside[k + 1] - inside[k]) >= shortest) continue;
    if (inside[k + 1] - inside[k - 1] <= step) inside.splice(k--, 1);
    else inside[k] = (inside[k - 1] + inside[k + 1]) / 2;
  }
  return inside.slice(1, -1).map((at) => ((at - from) / (to - from)) * distance(a, b)).sort((p, q) => p - q);
}
