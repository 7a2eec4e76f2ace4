import { sides } from '../../structure/planar.ts';
import { add, angleBetween, between, cross, distance, dot, scale, subtract, TOLERANCE, turnAt, type Vec3 } from '../../structure/vector.ts';

/** How far a faceted contour may lie from its curve, m, and how far it turns at a point of an arc: less than `SMOOTH_TURN`. */
export const CHORD = TOLERANCE;
export const FINE_TURN = Math.PI / 24;

/** How far curved plating and curved stiffeners turn from one flat or straight piece to the next. That loses 0.3 % of their length. */
export const FACET_TURN = Math.PI / 12;

/** A point this near the line through its neighbours lies on it, m. */
const NOISE = 3e-5;

export type Segment = readonly [Vec3, Vec3];

/** How far from a to b the foot of a point lies, as a fraction that may be below 0 or above 1. */
export function fractionAlong(point: Vec3, a: Vec3, b: Vec3): number {
  const along = subtract(b, a);
  return dot(subtract(point, a), along) / (dot(along, along) || 1);
}

export const footOn = (point: Vec3, a: Vec3, b: Vec3): Vec3 => between(a, b, Math.min(1, Math.max(0, fractionAlong(point, a, b))));

export const offSegment = (point: Vec3, a: Vec3, b: Vec3): number => distance(point, footOn(point, a, b));

/** The nearest point of a path, and the leg that it lies on. */
export function nearestOn(path: readonly Vec3[], point: Vec3): { foot: Vec3; leg: number; gap: number } {
  let nearest = { foot: path[0], leg: 0, gap: Infinity };
  for (let leg = 0; leg + 1 < path.length; leg++) {
    const foot = footOn(point, path[leg], path[leg + 1]);
    const gap = distance(point, foot);
    if (gap < nearest.gap) nearest = { foot, leg, gap };
  }
  return nearest;
}

export const closed = <Point>(loop: readonly Point[]): Point[] => [...loop, loop[0]];

export const meanOf = (points: readonly Vec3[]): Vec3 => scale(points.reduce(add), 1 / points.length);

/** A loop's normal, as long as its area is large. */
export function areaVector(loop: readonly Vec3[]): Vec3 {
  return scale(sides(loop).reduce((sum: Vec3, [a, b]) => add(sum, cross(subtract(a, loop[0]), subtract(b, loop[0]))), [0, 0, 0]), 0.5);
}

/** The least item by some measure. */
export function least<Item>(items: Iterable<Item>, measure: (item: Item) => number, below = Infinity): Item | undefined {
  let [best, lowest]: [Item | undefined, number] = [undefined, below];
  for (const item of items) {
    const value = measure(item);
    if (value < lowest) [best, lowest] = [item, value];
  }
  return best;
}

/**
 * Drops the points that a path can do without (Douglas and Peucker). A chord stays within `deviation` of the path and
 * leaves it at no more than `angle`; by default that keeps a smooth curve smooth.
 */
export function simplify(given: readonly Vec3[], deviation = CHORD / 2, angle = 0.05): Vec3[] {
  const path = given.filter((point, i) => i === 0 || distance(point, given[i - 1]) > NOISE);
  const kept = path.map((_, i) => i === 0 || i === path.length - 1);
  for (const spans = [[0, path.length - 1]]; spans.length > 0; ) {
    const [from, to] = spans.pop() as number[];
    if (to - from < 2) continue;
    let [farthest, gap] = [from + 1, 0];
    for (let i = from + 1; i < to; i++) {
      const off = offSegment(path[i], path[from], path[to]);
      if (off > gap) [farthest, gap] = [i, off];
    }
    const chord = subtract(path[to], path[from]);
    const leaves = Math.max(angleBetween(chord, subtract(path[from + 1], path[from])), angleBetween(chord, subtract(path[to], path[to - 1])));
    if (gap <= deviation && (leaves <= angle || gap <= NOISE)) continue;
    kept[farthest] = true;
    spans.push([from, farthest], [farthest, to]);
  }
  // A side that is parallel to a chord has its farthest point anywhere along it.
  const fewer: Vec3[] = [];
  path.filter((_, i) => kept[i]).forEach((point, i, all) => {
    if (i === 0 || i === all.length - 1 || offSegment(point, fewer[fewer.length - 1], all[i + 1]) > NOISE) fewer.push(point);
  });
  return fewer;
}

/** A loop without needless points, spikes, or sides so short that their ends would count as one point. Empty if nothing is left. */
export function cleanLoop(given: readonly Vec3[]): Vec3[] {
  if (given.length < 3) return [];
  let loop = simplify(closed(given)).slice(0, -1);
  for (let before = Infinity; loop.length < before && loop.length >= 3; ) {
    before = loop.length;
    const rest: Vec3[] = [];
    for (const [i, point] of loop.entries()) {
      const round = (k: number): Vec3 => (k < loop.length ? loop[k] : rest[k - loop.length] ?? loop[k % loop.length]);
      const [last, next] = [rest.at(-1) ?? loop[loop.length - 1], round(i + 1)];
      const turn = turnAt(last, point, next);
      const spike = turn > Math.PI / 2 && Math.min(offSegment(last, point, next), offSegment(next, last, point)) <= 1.5 * TOLERANCE;
      const crowded = distance(point, last) <= 2 * TOLERANCE || (distance(point, next) <= 2 * TOLERANCE && turn <= turnAt(point, next, round(i + 2)));
      if (!spike && !(crowded && (rest.length > 0 || distance(point, next) <= 2 * TOLERANCE)) && offSegment(point, last, next) > NOISE) rest.push(point);
    }
    loop = rest;
  }
  return loop.length >= 3 ? loop : [];
}

export interface Chains {
  /** A closed one ends with its first point. */
  paths: Vec3[][];
  /** The widest gap that was bridged, m. */
  bridged: number;
}

/** Joins pieces end to end. Exporters list them in any order and run them either way. */
export function chain(pieces: readonly (readonly Vec3[])[], gap: number): Chains {
  const left = new Set(pieces);
  const paths: Vec3[][] = [];
  let bridged = 0;
  for (const first of left) {
    left.delete(first);
    const path = [...first];
    let shut = false;
    for (let way = 0; way < 2; way++) {
      while (!shut) {
        const end = path[path.length - 1];
        let next: { piece: readonly Vec3[]; backwards: boolean } | undefined;
        let nearest = gap;
        for (const piece of left) {
          const [ahead, behind] = [distance(end, piece[0]), distance(end, piece[piece.length - 1])];
          if (Math.min(ahead, behind) < nearest) [next, nearest] = [{ piece, backwards: behind < ahead }, Math.min(ahead, behind)];
          if (nearest <= NOISE) break;
        }
        const home = distance(end, path[0]);
        shut = home <= nearest && path.length > 2 && path.some((point) => distance(point, end) > 2 * home + TOLERANCE);
        if (shut) path[path.length - 1] = path[0];
        if (shut || next) bridged = Math.max(bridged, Math.min(home, nearest));
        if (shut || !next) break;
        left.delete(next.piece);
        for (const point of (next.backwards ? next.piece.toReversed() : next.piece).slice(1)) path.push(point);
      }
      path.reverse();
    }
    paths.push(path);
  }
  return { paths, bridged };
}
