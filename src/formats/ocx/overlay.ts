import type { Piece } from '../../structure/arrangement.ts';
import { BoxTree } from '../../structure/box-tree.ts';
import type { Sheet } from '../../structure/junctions.ts';
import { crossing, encloses, legs, sides, type Vec2 } from '../../structure/planar.ts';
import { flatten, heightAbove, type Plane } from '../../structure/plane.ts';
import { traceFaces, type Region } from '../../structure/trace-faces.ts';
import { add, between, boxAround, scale, TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import { VertexPool } from '../../structure/vertex-pool.ts';
import { cleanLoop, fractionAlong, offSegment } from './paths.ts';

/** A flat piece of plating. Its outline runs anticlockwise about its plane's normal, and its holes clockwise. */
export interface Area {
  outline: Vec3[];
  holes: Vec3[][];
}

export interface Cell {
  loops: Vec3[][];
  area: number;
  inside: Vec2;
}

const EVERYWHERE: Vec2[][] = [[[-1e9, -1e9], [1e9, -1e9], [1e9, 1e9], [-1e9, 1e9]]];

/** Cutting lines at nearby vertices bends them a little, and they may then cross anew. */
const ROUNDS = 4;

export function onPlane(plane: Plane, point: Vec3): Vec3 {
  const height = heightAbove(plane, point);
  return Math.abs(height) < 2e-6 ? point : add(point, scale(plane.normal, -height));
}

/** Tells whether a point of the plane lies within an odd number of the loops. */
export function insideOf(plane: Plane, loops: readonly (readonly Vec3[])[]): (point: Vec2) => boolean {
  const flat = loops.map((loop) => loop.map((point) => flatten(plane, point)));
  return (point) => encloses(flat, point);
}

/** The cells that loops cut a plane into. */
export function cellsOf(plane: Plane, loops: readonly (readonly Vec3[])[]): Cell[] {
  const { points, pieces } = crossed(plane, loops);
  return facesOf(plane, points, pieces).map((face) => ({ ...face, loops: face.loops.map((loop) => loop.map((v) => points[v])) }));
}

/** Joins the cells that are to be kept: a union, difference or intersection of the loops, as `keep` has it. */
export function overlay(plane: Plane, loops: readonly (readonly Vec3[])[], keep: (point: Vec2) => boolean): Area[] {
  const { points, pieces } = crossed(plane, loops);
  const key = (from: number, to: number): number => from * points.length + to;
  const kept = facesOf(plane, points, pieces).filter(({ inside }) => keep(inside)).flatMap((face) => face.loops.flatMap(sides));
  const directed = new Set(kept.map(([from, to]) => key(from, to)));
  const border = kept.filter(([from, to]) => !directed.has(key(to, from))).map(([from, to]) => ({ from, to }));
  return facesOf(plane, points, border).filter(({ loops: [outer] }) => directed.has(key(outer[0], outer[1]))).flatMap((face) => {
    const [outline, ...holes] = face.loops.map((loop) => cleanLoop(loop.map((v) => points[v])));
    return outline.length > 0 ? [{ outline, holes: holes.filter((hole) => hole.length > 0) }] : [];
  });
}

function facesOf(plane: Plane, points: readonly Vec3[], pieces: readonly Piece[]): Region[] {
  return traceFaces(points, { plane, flat: EVERYWHERE } as Sheet, pieces);
}

/** The loops' sides, cut wherever they meet. */
function crossed(plane: Plane, loops: readonly (readonly Vec3[])[]): { points: Vec3[]; pieces: Piece[] } {
  const pool = new VertexPool();
  const { points } = pool;
  let pieces = loops.flatMap((loop) => sides(loop.map((point) => pool.add(onPlane(plane, point))))).map(([from, to]) => ({ from, to }));
  for (let round = 0, cut = true; cut && round < ROUNDS; round++) {
    const lines = pieces.filter(({ from, to }) => from !== to).map(({ from, to }, index) => ({ from, to, index, box: boxAround([points[from], points[to]], TOLERANCE), stops: new Set<number>() }));
    const tree = new BoxTree(lines);
    for (const line of lines) {
      for (const other of tree.near(line.box)) {
        if (other.index >= line.index) break;
        let touch = false;
        for (const [own, ends] of [[line, other], [other, line]]) {
          for (const end of [ends.from, ends.to]) {
            if (offSegment(points[end], points[own.from], points[own.to]) > TOLERANCE) continue;
            own.stops.add(end);
            touch = true;
          }
        }
        if (touch) continue;
        const [a, b, c, d] = [line.from, line.to, other.from, other.to].map((v) => flatten(plane, points[v]));
        const at = crossing(a, b, c, d);
        if (!at?.every((t) => t > 0 && t < 1)) continue;
        const vertex = pool.add(between(points[line.from], points[line.to], at[0]));
        line.stops.add(vertex);
        other.stops.add(vertex);
      }
    }
    pieces = lines.flatMap(({ from, to, stops }) => {
      const along = (v: number): number => fractionAlong(points[v], points[from], points[to]);
      const inner = [...stops].filter((v) => v !== from && v !== to).sort((v, w) => along(v) - along(w));
      return legs([from, ...inner, to]).map(([v, w]) => ({ from: v, to: w }));
    });
    cut = pieces.length > lines.length;
  }
  return { points, pieces };
}
