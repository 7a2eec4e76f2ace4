import { distance, tidyPoint, TOLERANCE, type Box, type Vec3 } from './vector.ts';

const CELL = 0.0937;

/** Numbers points, giving all those within the tolerance of an earlier one that one's number. */
export class VertexPool {
  readonly points: Vec3[] = [];
  /** The same points, three numbers each, which are quicker to go through. */
  private readonly xyz: number[] = [];
  private readonly cells = new Map<number, number[]>();

  add(point: Vec3): number {
    for (let i = cellOf(point[0] - TOLERANCE); i <= cellOf(point[0] + TOLERANCE); i++) {
      for (let j = cellOf(point[1] - TOLERANCE); j <= cellOf(point[1] + TOLERANCE); j++) {
        for (let k = cellOf(point[2] - TOLERANCE); k <= cellOf(point[2] + TOLERANCE); k++) {
          const found = this.cells.get(hash(i, j, k))?.find((v) => distance(this.points[v], point) <= TOLERANCE);
          if (found !== undefined) return found;
        }
      }
    }
    const vertex = this.points.push(tidyPoint(point)) - 1;
    this.xyz.push(...this.points[vertex]);
    const key = hash(cellOf(point[0]), cellOf(point[1]), cellOf(point[2]));
    if (!this.cells.get(key)?.push(vertex)) this.cells.set(key, [vertex]);
    return vertex;
  }

  /** The points in a box, in their order. */
  within({ min, max }: Box): number[] {
    const { xyz } = this;
    const x0 = min[0], x1 = max[0], y0 = min[1], y1 = max[1], z0 = min[2], z1 = max[2];
    const found: number[] = [];
    for (let v = 0, at = 0; at < xyz.length; v++, at += 3) {
      if (xyz[at] >= x0 && xyz[at] <= x1 && xyz[at + 1] >= y0 && xyz[at + 1] <= y1 && xyz[at + 2] >= z0 && xyz[at + 2] <= z1) found.push(v);
    }
    return found;
  }
}

const cellOf = (value: number): number => Math.round(value / CELL);

const hash = (i: number, j: number, k: number): number =>
  (Math.imul(i, 73856093) ^ Math.imul(j, 19349663) ^ Math.imul(k, 83492791)) & 0x3fffffff;
