import { between2, distance2, legs, plus, type Vec2 } from '../../structure/planar.ts';
import { anglesRound } from '../mapped.ts';
import type { Front } from './front.ts';

/** The elements between two rows of points, the second on the left of the first. Triangles, evenly spread, make up for unequal rows. */
export function stitch(lower: readonly number[], upper: readonly number[]): number[][] {
  const [quads, triangles] = [Math.min(lower.length, upper.length) - 1, Math.abs(lower.length - upper.length)];
  const elements: number[][] = [];
  for (let i = 0, j = 0, made = 0; i + 1 < lower.length || j + 1 < upper.length; ) {
    if (made < triangles && Math.min(i, j) >= Math.floor(((made + 0.5) * quads) / triangles)) {
      elements.push(lower.length > upper.length ? [lower[i], lower[++i], upper[j]] : [lower[i], upper[j + 1], upper[j++]]);
      made++;
    } else elements.push([lower[i], lower[++i], upper[j + 1], upper[j++]]);
  }
  return elements;
}

/** The point at a share of the way along a row, counted in its elements. */
function along(row: readonly Vec2[], share: number): Vec2 {
  const at = Math.min(row.length - 2, Math.floor(share * (row.length - 1)));
  return between2(row[at], row[at + 1], share * (row.length - 1) - at);
}

/**
 * Fills a loop of the front that has four corners, if two opposite sides have equally many elements.
 * `corners` are places in the loop. Returns whether it did.
 */
export function fillBlock(front: Front, loop: readonly number[], corners: readonly number[]): boolean {
  const round = legs([...corners, corners[0] + loop.length]).map(([from, to]) => [...loop, ...loop].slice(from, to + 1));
  const turn = round[1].length === round[3].length ? 0 : 1;
  const [bottom, right, top, left] = [0, 1, 2, 3].map((k) => (k < 2 ? round[(k + turn) % 4] : round[(k + turn) % 4].toReversed()));
  if (left.length !== right.length) return false;

  const points = [...front.points];
  const [low, high] = [bottom, top].map((side) => side.map((i) => points[i]));
  const rows = left.map((first, j) => {
    if (j === 0 || j === left.length - 1) return j === 0 ? bottom : top;
    const [a, b] = [points[first], points[right[j]]];
    const t = heightShare(left.map((i) => points[i]), j);
    const count = Math.round(bottom.length + ((top.length - bottom.length) * j) / (left.length - 1)) - 1;
    const ruled = (s: number): Vec2 => between2(along(low, s), along(high, s), t);
    const inner = Array.from({ length: count - 1 }, (_, k) => {
      const s = (k + 1) / count;
      return points.push(plus(plus(ruled(s), between2(a, b, s)), between2(ruled(0), ruled(1), s), -1)) - 1;
    });
    return [first, ...inner, right[j]];
  });
  const elements = legs(rows).flatMap(([lower, upper]) => stitch(lower, upper));
  if (elements.some((element) => anglesRound(points, element).some((angle) => angle > 2.8))) return false;
  for (const point of points.slice(front.points.length)) front.addPoint(point);
  for (const element of elements) front.place(element);
  return true;
}

function heightShare(side: readonly Vec2[], j: number): number {
  const lengths = legs(side).map(([a, b]) => distance2(a, b));
  return lengths.slice(0, j).reduce((sum, own) => sum + own, 0) / lengths.reduce((sum, own) => sum + own, 0);
}
