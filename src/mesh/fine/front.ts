import { between2, distance2, distanceToSegment, encloses, insideAngle, segmentsCross, sides, type Vec2 } from '../../structure/planar.ts';
import { anglesRound } from '../mapped.ts';
import type { Patch } from '../patch.ts';

/** No element with a sharper corner is laid, rad. */
const SHARPEST = 0.25;

/** A new side keeps this share of its element's shortest from the rest of the border, so that it leaves no sliver. */
const CLEAR = 0.25;

/** The elements laid in a patch so far, and the border of what is left of it. */
export class Front {
  readonly points: Vec2[];
  readonly elements: number[][] = [];
  /** How many of the points are the patch's own. */
  readonly given: number;
  /** By point: the number of elements on it. */
  readonly valence: number[];
  /** By point: where the border goes from it, with the rest of the patch on its left. */
  private readonly onward: number[][];

  constructor({ points, loops }: Pick<Patch, 'points' | 'loops'>, border: readonly (readonly [number, number])[] = loops.flatMap(sides)) {
    this.points = [...points];
    this.given = points.length;
    this.valence = points.map(() => 0);
    this.onward = points.map(() => []);
    for (const [a, b] of border) this.onward[a].push(b);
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

  /** Lays an anticlockwise element if it is convex and lies wholly in what is left. One of its sides must be on the border. */
  lay(element: readonly number[]): boolean {
    if (new Set(element).size < element.length || !sides(element).some(([a, b]) => this.onward[a].includes(b)) || !this.fits(element)) return false;
    this.place(element);
    return true;
  }

  /** Lays an element that is known to fit. */
  place(element: readonly number[]): void {
    for (const [a, b] of sides(element)) {
      const at = this.onward[a].indexOf(b);
      if (at >= 0) this.onward[a].splice(at, 1);
      else this.onward[b].push(a);
      this.valence[a]++;
    }
    this.elements.push([...element]);
  }

  private fits(element: readonly number[]): boolean {
    const { points, onward } = this;
    if (anglesRound(points, element).some((angle) => angle < SHARPEST || angle > Math.PI - SHARPEST)) return false;
    const own = sides(element);
    if (own.some(([a, b]) => onward[b].includes(a) && !onward[a].includes(b))) return false;
    const fresh = own.filter(([a, b]) => !onward[a].includes(b));
    const corners = element.map((i) => points[i]);
    const clear = CLEAR * Math.min(...sides(corners).map((side) => distance2(...side)));
    const [us, vs] = [0, 1].map((k) => corners.map((corner) => corner[k]));
    const [left, right, low, high] = [Math.min(...us) - clear, Math.max(...us) + clear, Math.min(...vs) - clear, Math.max(...vs) + clear];

    for (let i = 0; i < points.length; i++) {
      for (const j of onward[i]) {
        const [p, q] = [points[i], points[j]];
        if ((p[0] < left && q[0] < left) || (p[0] > right && q[0] > right) || (p[1] < low && q[1] < low) || (p[1] > high && q[1] > high)) continue;
        if (own.some(([a, b]) => (a === i && b === j) || (a === j && b === i))) continue;
        if (encloses([corners], between2(p, q, 0.5))) return false;
        for (const [a, b] of fresh) {
          const touches = (end: number, from: number, to: number): boolean => end !== from && end !== to && distanceToSegment(points[end], points[from], points[to]) < clear;
          if (touches(i, a, b) || touches(j, a, b) || touches(a, i, j) || touches(b, i, j)) return false;
          if (i !== a && i !== b && j !== a && j !== b && segmentsCross([p, q], [points[a], points[b]])) return false;
        }
      }
    }
    return true;
  }

  private after(a: number, b: number): number {
    const angle = (c: number): number => insideAngle(this.points[a], this.points[b], this.points[c]);
    return this.onward[b].reduce((best, c) => (angle(c) < angle(best) ? c : best));
  }
}
