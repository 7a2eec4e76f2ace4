/** A point or direction in ship coordinates, m: x forward, y to port, z up. */
export type Vec3 = readonly [number, number, number];

/** Points closer than this, in m, are the same point. */
export const TOLERANCE = 1e-3;

export const add = (a: Vec3, b: Vec3): Vec3 => [a[0] + b[0], a[1] + b[1], a[2] + b[2]];
export const subtract = (a: Vec3, b: Vec3): Vec3 => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scale = (a: Vec3, factor: number): Vec3 => [a[0] * factor, a[1] * factor, a[2] * factor];
export const dot = (a: Vec3, b: Vec3): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const length = (a: Vec3): number => Math.sqrt(dot(a, a));
export const distance = (a: Vec3, b: Vec3): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
export const unit = (a: Vec3): Vec3 => scale(a, 1 / length(a));
export const mirror = (a: Vec3): Vec3 => [a[0], 0 - a[1], a[2]];

export function cross(a: Vec3, b: Vec3): Vec3 {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** The point at fraction t of the way from a to b. */
export function between(a: Vec3, b: Vec3, t: number): Vec3 {
  return [a[0] + t * (b[0] - a[0]), a[1] + t * (b[1] - a[1]), a[2] + t * (b[2] - a[2])];
}

/** The angle between two directions, 0 to π. */
export function angleBetween(a: Vec3, b: Vec3): number {
  return Math.atan2(length(cross(a, b)), dot(a, b));
}

/** How far the path a, b, c turns at b, in rad. */
export function turnAt(a: Vec3, b: Vec3, c: Vec3): number {
  return angleBetween(subtract(b, a), subtract(c, b));
}

export function pathLength(path: readonly Vec3[]): number {
  let sum = 0;
  for (let i = 1; i < path.length; i++) sum += distance(path[i - 1], path[i]);
  return sum;
}

/**
 * Rounds to a micrometre, alike on both sides of zero, so that mirror images stay exact.
 * The threshold is a little off one half, where round drawing dimensions would tip either way.
 */
export function tidy(value: number): number {
  const rounded = Math.floor(Math.abs(value) * 1e6 + 0.5013) / 1e6;
  return value < 0 ? 0 - rounded : rounded;
}

export const tidyPoint = (a: Vec3): Vec3 => [tidy(a[0]), tidy(a[1]), tidy(a[2])];

export const describePoint = (a: Vec3): string => `x = ${a[0].toFixed(2)}, y = ${a[1].toFixed(2)}, z = ${a[2].toFixed(2)} m`;

export interface Box {
  min: Vec3;
  max: Vec3;
}

export function boxAround(points: Iterable<Vec3>, margin = 0): Box {
  const min: [number, number, number] = [Infinity, Infinity, Infinity];
  const max: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let k = 0; k < 3; k++) {
      min[k] = Math.min(min[k], point[k] - margin);
      max[k] = Math.max(max[k], point[k] + margin);
    }
  }
  return { min, max };
}

export function boxesOverlap(a: Box, b: Box): boolean {
  return (
    a.min[0] <= b.max[0] && b.min[0] <= a.max[0] &&
    a.min[1] <= b.max[1] && b.min[1] <= a.max[1] &&
    a.min[2] <= b.max[2] && b.min[2] <= a.max[2]
  );
}
