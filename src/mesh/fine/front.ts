import { cross2, crossing, insideAngle, minus, sides, type Vec2 } from '../../structure/planar.ts';
import type { Patch } from '../patch.ts';

/** The quadrilaterals laid in a patch so far, and the border of what is left of it. */
export class Front {
  readonly points: Vec2[];
  readonly elements: number[][] = [];
  /** How many of the points are the patch's own. */
  readonly given: number;
  /** By point: the number of elements on it. */
  readonly valence: number[];
  /** By point: where the border goes from it, with the rest of the patch on its left. */
  private readonly onward: number[][];

  constructor({ points, loops }: Patch) {
    this.points = [...points];
    this.given = points.length;
    this.valence = points.map(() => 0);
    this.onward = points.map(() => []);
    for (const [a, b] of loops.flatMap(sides)) this.onward[a].push(b);
  }

  addPoint(point: Vec2): number {
    this.valence.push(0);
    this.onward.push([]);
    return this.points.push(point) - 1;
  }

  /** The points on the border. */
  open(): number[] {
    const found: number[] = [];
    this.onward.forEach((next, i) => next.length > 0 && found.push(i));
    return found;
  }

  loops(): number[][] {
    const walked = new Set<number>();
    const key = (a: number, b: number): number => a * this.points.length + b;
    const found: number[][] = [];
    for (const start of this.open()) {
      for (const second of this.onward[start]) {
        const loop: number[] = [];
        for (let [a, b] = [start, second]; !walked.has(key(a, b)); [a, b] = [b, this.after(a, b)]) {
          walked.add(key(a, b));
          loop.push(a);
        }
        if (loop.length > 0) found.push(loop);
      }
    }
    return found;
  }

  /** Lays an anticlockwise quadrilateral if it is convex and lies wholly in what is left. `near` has the border's points around it. */
  lay(quad: readonly number[], near: readonly number[]): boolean {
    if (new Set(quad).size < 4 || !this.fits(quad, near)) return false;
    for (const [a, b] of sides(quad)) {
      const at = this.onward[a].indexOf(b);
      if (at >= 0) this.onward[a].splice(at, 1);
      else this.onward[b].push(a);
      this.valence[a]++;
    }
    this.elements.push([...quad]);
    return true;
  }

  private fits(quad: readonly number[], near: readonly number[]): boolean {
    const { points, onward } = this;
    const corners = quad.map((i) => points[i]);
    if (corners.some((corner, k) => Math.abs(insideAngle(corners[(k + 3) % 4], corner, corners[(k + 1) % 4]) - Math.PI / 2) > 1.3)) return false;
    const own = sides(quad);
    if (own.some(([a, b]) => onward[b].includes(a) && !onward[a].includes(b))) return false;
    if ([0, 1, 2, 3].some((k) => onward[quad[k]].includes(quad[(k + 2) % 4]))) return false;
    const fresh = own.filter(([a, b]) => !onward[a].includes(b));
    // Nothing may come so near to a new side that only a sliver would fit between them.
    const depth = (i: number, [a, b]: readonly number[]): number => {
      const side = minus(points[b], points[a]);
      return cross2(side, minus(points[i], points[a])) / (side[0] ** 2 + side[1] ** 2);
    };
    for (const i of near) {
      if (onward[i].length === 0) continue;
      if (!quad.includes(i) && own.every((side) => depth(i, side) > (fresh.includes(side) ? -0.1 : 1e-3))) return false;
      for (const j of onward[i]) {
        for (const [a, b] of fresh) {
          if (i === a || i === b || j === a || j === b) continue;
          const at = crossing(points[a], points[b], points[i], points[j]);
          if (at && at[0] > 0 && at[0] < 1 && at[1] >= 0 && at[1] <= 1) return false;
        }
      }
    }
    return true;
  }

  /** The points whose sides on the border reach into the circle. */
  around(centre: Vec2, radius: number): number[] {
    const { points, onward } = this;
    const outside = (a: Vec2, b: Vec2, k: number): boolean => Math.min(a[k], b[k]) > centre[k] + radius || Math.max(a[k], b[k]) < centre[k] - radius;
    const found: number[] = [];
    for (let i = 0; i < points.length; i++) {
      for (const j of onward[i]) if (!outside(points[i], points[j], 0) && !outside(points[i], points[j], 1) && found.at(-1) !== i) found.push(i);
    }
    return found;
  }

  private after(a: number, b: number): number {
    const angle = (c: number): number => insideAngle(this.points[a], this.points[b], this.points[c]);
    return this.onward[b].reduce((best, c) => (angle(c) < angle(best) ? c : best));
  }
}
