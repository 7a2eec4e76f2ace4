import { distance2, distanceToLoops, encloses, leftOf, plus, sides, towards, type Vec2 } from '../../structure/planar.ts';
import { elementCost } from '../element-cost.ts';
import { pairTriangles } from '../pairing.ts';
import { triangulate } from '../patch.ts';
import type { Front } from './front.ts';
import { GROWTH } from './zone.ts';

/** New points keep this many local sizes away from other points, and from the border. */
const [APART, CLEAR] = [0.72, 0.55];

interface Seed {
  at: Vec2;
  /** The direction of the rows here. */
  along: Vec2;
  size: number;
}

/** Quad-dominant elements for what a front has left, graded from the lengths of its sides. Adds their points to the front. */
export function fillRest(front: Front, field: (point: Vec2) => number): number[][] {
  const loops = front.loops();
  if (loops.length === 0) return [];
  const used = [...new Set(loops.flat())];
  const local = new Map(used.map((i, k) => [i, k]));
  const patch = { points: used.map((i) => front.points[i]), loops: loops.map((loop) => loop.map((i) => local.get(i) as number)), free: [] };
  const inner = packPoints(loops.map((loop) => loop.map((i) => front.points[i])), field);
  const points = [...patch.points, ...inner];
  const border = patch.loops.flatMap(sides);
  const fixed = new Set(border.map(([a, b]) => a * points.length + b));
  const elements = pairTriangles(triangulate(patch, points, border), (a, b) => fixed.has(a * points.length + b), (element) => elementCost(points, element, patch.free));
  const numbers = [...used, ...inner.map((point) => front.addPoint(point))];
  return elements.map((element) => element.map((k) => numbers[k]));
}

/** Each point puts others one local size ahead, behind and to its sides, where there is room. The finest go first. */
function packPoints(polygons: readonly Vec2[][], field: (point: Vec2) => number): Vec2[] {
  const border = polygons.flatMap((polygon) => polygon.map((at, k): Seed => {
    const [previous, next] = [polygon[(k + polygon.length - 1) % polygon.length], polygon[(k + 1) % polygon.length]];
    return { at, along: towards(at, next), size: (distance2(previous, at) + distance2(at, next)) / 2 };
  }));
  const sizeAt = (point: Vec2): number => {
    let size = 1.2 * field(point);
    for (const seed of border) if (seed.size < size) size = Math.min(size, seed.size + GROWTH * distance2(seed.at, point));
    return size;
  };
  const taken = border.map(({ at }) => at);
  const waiting = border.toSorted((a, b) => b.size - a.size);
  for (let seed = waiting.pop(); seed; seed = waiting.pop()) {
    const { at, along } = seed;
    for (const direction of [leftOf(along), along, leftOf(leftOf(along)), leftOf(leftOf(leftOf(along)))]) {
      const step = sizeAt(plus(at, direction, seed.size / 2));
      const point = plus(at, direction, step);
      if (taken.some((other) => distance2(other, point) < APART * step) || !encloses(polygons, point) || distanceToLoops(polygons, point) < CLEAR * step) continue;
      const size = sizeAt(point);
      taken.push(point);
      waiting.splice(waiting.findLastIndex((other) => other.size > size) + 1, 0, { at: point, along, size });
    }
  }
  return taken.slice(border.length);
}
