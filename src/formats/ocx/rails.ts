import { BoxTree } from '../../structure/box-tree.ts';
import { sides } from '../../structure/planar.ts';
import { heightAbove } from '../../structure/plane.ts';
import { add, between, boxAround, boxesOverlap, cross, distance, dot, length, scale, subtract, TOLERANCE, unit, type Box, type Vec3 } from '../../structure/vector.ts';
import { onPlane } from './overlay.ts';
import { contoursOf, grown, type Patch } from './patches.ts';
import { fractionAlong, type Segment } from './paths.ts';

/** A line in a patch's plane along which other plating stands. Edges and stiffeners that come near are put on it. */
export interface Rail {
  from: Vec3;
  to: Vec3;
  other: Patch;
  /** How near is near, m. */
  reach: number;
  box: Box;
}

/** Planes at a smaller angle than this, in rad, have no line in common that could be trusted. */
const PARALLEL = 0.01;

export const areParallel = (a: Patch, b: Patch): boolean => length(cross(a.plane.normal, b.plane.normal)) < PARALLEL;

export const footOnLine = (point: Vec3, from: Vec3, to: Vec3): Vec3 => between(from, to, fractionAlong(point, from, to));

export const offLine = (point: Vec3, from: Vec3, to: Vec3): number => distance(point, footOnLine(point, from, to));

export const sineBetween = ([a, b]: Segment, [c, d]: Segment): number => length(cross(unit(subtract(b, a)), unit(subtract(d, c))));

/** Where the line a-b comes nearest to the line c-d. They must not be parallel. */
export function meeting([a, b]: Segment, [c, d]: Segment): Vec3 {
  const square = cross(subtract(b, a), subtract(d, c));
  return between(a, b, dot(cross(subtract(c, a), subtract(d, c)), square) / dot(square, square));
}

/** The rails that neighbours lay on a patch. One in its own plane lays its edges. */
export function railsOn(patch: Patch, neighbours: readonly Patch[], reachTo: (other: Patch) => number): BoxTree<Rail> {
  return new BoxTree(neighbours.flatMap((other): Rail[] => {
    const reach = reachTo(other);
    const box = grown(patch.box, reach);
    const lines = areParallel(patch, other)
      ? contoursOf(other).flatMap(sides).filter((side) => side.every((point) => Math.abs(heightAbove(patch.plane, point)) <= TOLERANCE)).map(([a, b]): Segment => [onPlane(patch.plane, a), onPlane(patch.plane, b)])
      : crossingLines(patch, other, reach);
    return lines.map(([from, to]) => ({ from, to, other, reach, box: boxAround([from, to], reach) })).filter((rail) => boxesOverlap(rail.box, box));
  }));
}

/** The stretches of the two planes' common line where `other` crosses it, or has an edge within reach of it. */
function crossingLines({ plane }: Patch, other: Patch, reach: number): Segment[] {
  const along = unit(cross(plane.normal, other.plane.normal));
  const across = cross(other.plane.normal, along);
  const origin = add(other.plane.origin, scale(across, -heightAbove(plane, other.plane.origin) / dot(across, plane.normal)));
  const spans: [number, number][] = [];
  const crossings: number[] = [];
  for (const side of sides(other.outline)) {
    const [[s, g], [t, h]] = side.map((point) => [dot(subtract(point, origin), along), dot(subtract(point, origin), across)]);
    if (Math.abs(g) <= reach && Math.abs(h) <= reach && Math.abs(g - h) < 0.3 * Math.abs(s - t)) spans.push([Math.min(s, t), Math.max(s, t)]);
    if (g > 0 !== h > 0) crossings.push(s + ((t - s) * g) / (g - h));
  }
  crossings.sort((a, b) => a - b);
  for (let i = 0; i + 1 < crossings.length; i += 2) spans.push([crossings[i], crossings[i + 1]]);
  const joined: [number, number][] = [];
  for (const [from, to] of spans.sort((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && from <= last[1] + TOLERANCE) last[1] = Math.max(last[1], to);
    else joined.push([from, to]);
  }
  return joined.filter(([from, to]) => to - from > 2 * TOLERANCE).map(([from, to]) => [add(origin, scale(along, from)), add(origin, scale(along, to))]);
}

/** The part of a segment that lies beside a line, between the line's ends; undefined if there is next to none. */
export function beside([a, b]: Segment, [from, to]: Segment): Segment | undefined {
  const [s, t] = [fractionAlong(from, a, b), fractionAlong(to, a, b)].map((own) => Math.min(1, Math.max(0, own))).sort((p, q) => p - q);
  return (t - s) * distance(a, b) > TOLERANCE ? [between(a, b, s), between(a, b, t)] : undefined;
}
