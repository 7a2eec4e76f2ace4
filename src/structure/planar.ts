/** A point or direction in a panel's plane, m. */
export type Vec2 = readonly [number, number];

export type Segment2 = readonly [Vec2, Vec2];

export const plus = (a: Vec2, b: Vec2, factor = 1): Vec2 => [a[0] + factor * b[0], a[1] + factor * b[1]];
export const minus = (a: Vec2, b: Vec2): Vec2 => [a[0] - b[0], a[1] - b[1]];
export const dot2 = (a: Vec2, b: Vec2): number => a[0] * b[0] + a[1] * b[1];
export const cross2 = (a: Vec2, b: Vec2): number => a[0] * b[1] - a[1] * b[0];
export const distance2 = (a: Vec2, b: Vec2): number => Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2);
export const leftOf = (a: Vec2): Vec2 => [-a[1], a[0]];
export const between2 = (a: Vec2, b: Vec2, t: number): Vec2 => plus(a, minus(b, a), t);

/** The unit vector from a to b. */
export function towards(a: Vec2, b: Vec2): Vec2 {
  const span = distance2(a, b);
  return [(b[0] - a[0]) / span, (b[1] - a[1]) / span];
}

/** Each point of a path with the next one. */
export function legs<Point>(path: readonly Point[]): [Point, Point][] {
  return path.slice(1).map((point, i) => [path[i], point]);
}

/** The sides of a closed polygon. */
export function sides<Point>(polygon: readonly Point[]): [Point, Point][] {
  return polygon.map((point, i) => [point, polygon[(i + 1) % polygon.length]]);
}

/** The angle inside an anticlockwise polygon at its corner b, 0 to 2π; 2π at the tip of a slit. */
export function insideAngle(a: Vec2, b: Vec2, c: Vec2): number {
  const back = minus(a, b), ahead = minus(c, b);
  const angle = Math.atan2(cross2(ahead, back), dot2(ahead, back));
  return angle <= 0 ? angle + 2 * Math.PI : angle;
}

/** Area, positive for anticlockwise loops and less any clockwise ones, and its centroid. */
export function areaAndCentroid(loops: readonly (readonly Vec2[])[]): { area: number; centroid: Vec2 } {
  const origin = loops[0][0];
  let twice = 0;
  let u = 0;
  let v = 0;
  for (const loop of loops) {
    for (let i = 0; i < loop.length; i++) {
      const next = loop[(i + 1) % loop.length];
      const au = loop[i][0] - origin[0], av = loop[i][1] - origin[1], bu = next[0] - origin[0], bv = next[1] - origin[1];
      const part = au * bv - av * bu;
      twice += part;
      u += part * (au + bu);
      v += part * (av + bv);
    }
  }
  return { area: twice / 2, centroid: [origin[0] + u / (3 * twice), origin[1] + v / (3 * twice)] };
}

/** Whether a point lies inside an odd number of the loops. */
export function encloses(loops: readonly (readonly Vec2[])[], point: Vec2): boolean {
  let inside = false;
  for (const loop of loops) {
    for (let i = 0, j = loop.length - 1; i < loop.length; j = i++) {
      const a = loop[i];
      const b = loop[j];
      if (a[1] > point[1] === b[1] > point[1]) continue;
      if (point[0] < a[0] + ((point[1] - a[1]) / (b[1] - a[1])) * (b[0] - a[0])) inside = !inside;
    }
  }
  return inside;
}

export function distanceToSegment(point: Vec2, a: Vec2, b: Vec2): number {
  const du = b[0] - a[0];
  const dv = b[1] - a[1];
  const t = Math.min(1, Math.max(0, ((point[0] - a[0]) * du + (point[1] - a[1]) * dv) / (du * du + dv * dv || 1)));
  return Math.sqrt((a[0] + t * du - point[0]) ** 2 + (a[1] + t * dv - point[1]) ** 2);
}

export function distanceToLoops(loops: readonly (readonly Vec2[])[], point: Vec2): number {
  let nearest = Infinity;
  for (const loop of loops) {
    for (let i = 0, j = loop.length - 1; i < loop.length; j = i++) {
      nearest = Math.min(nearest, distanceToSegment(point, loop[j], loop[i]));
    }
  }
  return nearest;
}

/** Where the lines a-b and c-d meet, as fractions of each; undefined if they are parallel. */
export function crossing(a: Vec2, b: Vec2, c: Vec2, d: Vec2): [number, number] | undefined {
  const abU = b[0] - a[0], abV = b[1] - a[1], cdU = d[0] - c[0], cdV = d[1] - c[1], acU = c[0] - a[0], acV = c[1] - a[1];
  const turn = abU * cdV - abV * cdU;
  if (turn * turn <= 1e-12 * (abU * abU + abV * abV) * (cdU * cdU + cdV * cdV)) return undefined;
  return [(acU * cdV - acV * cdU) / turn, (acU * abV - acV * abU) / turn];
}

/** Whether two segments cross each other, ends included. */
export function segmentsCross(one: Segment2, other: Segment2): boolean {
  const at = crossing(one[0], one[1], other[0], other[1]);
  return at !== undefined && at[0] >= 0 && at[0] <= 1 && at[1] >= 0 && at[1] <= 1;
}
