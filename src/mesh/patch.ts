import { createRequire } from 'node:module';
import Delaunator from 'delaunator';
import { cross2, distance2, encloses, minus, plus, sides, type Vec2 } from '../structure/planar.ts';
import { elementCost } from './element-cost.ts';
import { innerPointSets } from './lattice.ts';
import { mappedMesh } from './mapped.ts';
import { pairTriangles } from './pairing.ts';

// Its package offers TypeScript source in place of declarations, which does not compile as an ES module.
const Constrainautor = createRequire(import.meta.url)('@kninnug/constrainautor') as
  new (triangulation: Delaunator<Float64Array>, edges: [number, number][]) => unknown;

/** A flat face with its boundary already divided. */
export interface Patch {
  points: Vec2[];
  /** Indices of points, with the face on their left: the outer loop, then any islands. */
  loops: number[][];
  /** Which points lie on a free edge. */
  free: boolean[];
}

export interface PatchMesh {
  /** Numbered on from the patch's own points. */
  inner: Vec2[];
  /** Three or four points each, anticlockwise. */
  elements: number[][];
}

/** A mapped mesh whose worst element costs no more than this is taken without trying others. */
const GOOD_ENOUGH = 2.5;

/** An inner side longer than this many of the longest boundary side counts against a mesh. */
const LONGEST_SIDE = 1.25;

/** The mapped mesh if there is a good one, else the best of several quad-dominant ones. */
export function meshPatch(patch: Patch): PatchMesh | undefined {
  const boundary = patch.loops.flatMap(sides).map(([a, b]) => distance2(patch.points[a], patch.points[b]));
  const spacing = boundary.reduce((sum, side) => sum + side, 0) / boundary.length;
  const longest = LONGEST_SIDE * Math.max(...boundary);
  const cost: Cost = (points, element) => {
    const overlong = sides(element).reduce((sum, [a, b]) => sum + Math.max(0, distance2(points[a], points[b]) / longest - 1), 0);
    return elementCost(points, element, patch.free) + 4 * overlong;
  };
  const costsOf = ({ inner, elements }: PatchMesh): number[] => {
    const points = [...patch.points, ...inner];
    return elements.map((element) => cost(points, element));
  };

  const mapped = mappedMesh(patch);
  if (mapped && costsOf(mapped).every((own) => own <= GOOD_ENOUGH)) return mapped;

  let best: PatchMesh | undefined;
  let lowest = Infinity;
  const consider = (candidate: PatchMesh | undefined): void => {
    const total = candidate ? costsOf(candidate).reduce((sum, own) => sum + own, 0) : Infinity;
    if (total < lowest - 1e-9) [best, lowest] = [candidate, total];
  };
  consider(mapped);
  for (const inner of innerPointSets(patch, spacing)) {
    const first = quadDominant(patch, inner, spacing, cost);
    consider(first);
    if (inner.length > 0) consider(quadDominant(patch, first.inner, spacing, cost));
  }
  return best;
}

type Cost = (points: readonly Vec2[], element: readonly number[]) => number;

function quadDominant(patch: Patch, inner: readonly Vec2[], spacing: number, cost: Cost): PatchMesh {
  const points = [...patch.points, ...inner];
  const boundary = patch.loops.flatMap(sides);
  const fixed = new Set(boundary.map(([a, b]) => a * points.length + b));
  const elements = pairTriangles(triangulate(patch, points, boundary), (a, b) => fixed.has(a * points.length + b), (element) => cost(points, element));
  smooth(points, patch.points.length, elements, spacing, cost);
  return { inner: points.slice(patch.points.length), elements };
}

/** The constrained Delaunay triangles inside the patch. */
export function triangulate(patch: Patch, points: readonly Vec2[], boundary: readonly [number, number][]): number[][] {
  // Far points keep the patch's straight sides off the convex hull, where they would give flat triangles.
  const far = 10 * Math.max(...points.map(([u, v]) => Math.abs(u) + Math.abs(v)));
  const delaunay = new Delaunator(Float64Array.from([...points.flat(), -far, -far, far, -far, far, far, -far, far]));
  new Constrainautor(delaunay, [...boundary]);

  const polygons = patch.loops.map((loop) => loop.map((i) => points[i]));
  const triangles: number[][] = [];
  for (let t = 0; t < delaunay.triangles.length; t += 3) {
    const corners = [...delaunay.triangles.subarray(t, t + 3)];
    if (corners.some((i) => i >= points.length)) continue;
    const [a, b, c] = corners.map((i) => points[i]);
    if (!encloses(polygons, [(a[0] + b[0] + c[0]) / 3, (a[1] + b[1] + c[1]) / 3])) continue;
    triangles.push(cross2(minus(b, a), minus(c, a)) > 0 ? corners : corners.reverse());
  }
  return triangles;
}

const COMPASS: readonly Vec2[] = [[1, 0], [0, 1], [-1, 0], [0, -1]];

/** Moves each inner point, in ever smaller steps, to where its elements cost least. */
function smooth(points: Vec2[], firstInner: number, elements: readonly number[][], spacing: number, cost: Cost): void {
  const around = points.map((): number[][] => []);
  for (const element of elements) for (const i of element) around[i].push(element);
  for (let step = 0.2 * spacing; step > 0.015 * spacing; step *= 0.7) {
    for (let i = firstInner; i < points.length; i++) {
      const local = (): number => around[i].reduce((sum, element) => sum + cost(points, element), 0);
      let lowest = local();
      for (const direction of COMPASS) {
        const from = points[i];
        points[i] = plus(from, direction, step);
        const moved = local();
        if (moved < lowest - 1e-4) lowest = moved;
        else points[i] = from;
      }
    }
  }
}
