import { sides } from '../../structure/planar.ts';
import { cross, dot, subtract, TOLERANCE, type Vec3 } from '../../structure/vector.ts';

/** Off the round positions where corners lie, m. */
const NUDGE = 3.7e-4;

/**
 * How far plating goes on unbroken from a point, backwards (negative) and forwards along a direction in its plane.
 * Each figure is an outline and its holes, and figures that touch count as one.
 */
export function chordThrough(figures: readonly (readonly Vec3[][])[], point: Vec3, along: Vec3, normal: Vec3): [number, number] {
  const aside = cross(normal, along);
  const spans = figures.flatMap((loops) => {
    const stops = loops.flatMap(sides).flatMap(([a, b]) => {
      const [p, q] = [dot(subtract(a, point), aside) - NUDGE, dot(subtract(b, point), aside) - NUDGE];
      return p < 0 === q < 0 ? [] : [dot(subtract(a, point), along) + (p / (p - q)) * dot(subtract(b, a), along)];
    }).sort((a, b) => a - b);
    return stops.flatMap((stop, i): [number, number][] => (i % 2 === 1 ? [[stops[i - 1], stop]] : []));
  }).sort((a, b) => a[0] - b[0]);
  let chord: [number, number] = [-Infinity, -Infinity];
  for (const [from, to] of spans) {
    if (from <= chord[1] + 2 * TOLERANCE) chord[1] = Math.max(chord[1], to);
    else if (from > TOLERANCE) break;
    else chord = [from, to];
  }
  return chord[1] >= -TOLERANCE ? chord : [0, 0];
}

export function median(values: readonly number[]): number | undefined {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}
