import { sides, type Vec2 } from './planar.ts';
import { add, cross, dot, scale, subtract, unit, type Vec3 } from './vector.ts';

/** A plane with right-handed axes u, v and normal. */
export interface Plane {
  origin: Vec3;
  u: Vec3;
  v: Vec3;
  normal: Vec3;
}

/** The plane's u axis runs forward; in a transverse plane it runs to port. */
export function planeThrough(origin: Vec3, normal: Vec3): Plane {
  const guide: Vec3 = Math.abs(normal[0]) < Math.SQRT1_2 ? [1, 0, 0] : [0, 1, 0];
  const u = unit(subtract(guide, scale(normal, dot(guide, normal))));
  return { origin, u, v: cross(normal, u), normal };
}

/** The plane of a polygon, which runs anticlockwise about its normal. */
export function planeOf(outline: readonly Vec3[]): Plane {
  const origin = outline[0];
  let normal: Vec3 = [0, 0, 0];
  for (const [a, b] of sides(outline)) normal = add(normal, cross(subtract(a, origin), subtract(b, origin)));
  return planeThrough(origin, unit(normal));
}

export function flatten({ origin, u, v }: Plane, point: Vec3): Vec2 {
  const x = point[0] - origin[0], y = point[1] - origin[1], z = point[2] - origin[2];
  return [x * u[0] + y * u[1] + z * u[2], x * v[0] + y * v[1] + z * v[2]];
}

export function raise({ origin, u, v }: Plane, at: Vec2): Vec3 {
  const a = at[0], b = at[1];
  return [origin[0] + a * u[0] + b * v[0], origin[1] + a * u[1] + b * v[1], origin[2] + a * u[2] + b * v[2]];
}

/** Signed distance from the plane, positive on the side of its normal. */
export function heightAbove({ origin, normal }: Plane, point: Vec3): number {
  return (point[0] - origin[0]) * normal[0] + (point[1] - origin[1]) * normal[1] + (point[2] - origin[2]) * normal[2];
}
