import { BoxTree } from '../../structure/box-tree.ts';
import { crossing, legs, sides } from '../../structure/planar.ts';
import { flatten, heightAbove } from '../../structure/plane.ts';
import { between, boxAround, distance, pathLength, TOLERANCE, type Box, type Vec3 } from '../../structure/vector.ts';
import { insideOf, onPlane } from './overlay.ts';
import { beyondOutline, contoursOf, type Patch } from './patches.ts';
import { chain, closed, footOn, fractionAlong, least, nearestOn, offSegment } from './paths.ts';

/** A stretch of a bar that lies on one patch. */
export interface Run {
  patch: Patch;
  path: Vec3[];
}

export interface Side {
  from: Vec3;
  to: Vec3;
  box: Box;
}

/** Finds what lies near a point of a patch, however many holes that has. */
export class Contours {
  private readonly known = new Map<Patch, { sides: BoxTree<Side>; holes: BoxTree<{ loop: Vec3[]; box: Box }> }>();

  sidesNear(patch: Patch, box: Box): Side[] {
    return this.of(patch).sides.near(box);
  }

  /** How far a point's foot on the plane lies from the plating; zero if on it. */
  beyond(patch: Patch, point: Vec3): number {
    const foot = onPlane(patch.plane, point);
    const hole = this.of(patch).holes.near(boxAround([foot], TOLERANCE)).find(({ loop }) => insideOf(patch.plane, [loop])(flatten(patch.plane, foot)));
    return hole ? nearestOn(closed(hole.loop), foot).gap : beyondOutline(patch, foot);
  }

  private of(patch: Patch): { sides: BoxTree<Side>; holes: BoxTree<{ loop: Vec3[]; box: Box }> } {
    const found = this.known.get(patch) ?? {
      sides: new BoxTree(contoursOf(patch).flatMap(sides).map(([from, to]) => ({ from, to, box: boxAround([from, to]) }))),
      holes: new BoxTree(patch.holes.map((loop) => ({ loop, box: boxAround(loop) }))),
    };
    this.known.set(patch, found);
    return found;
  }
}

/** Shares a trace out among the patches that it runs over. It may lie `gap` beyond a patch's edge and `height` off its plane. */
export function runsOver(trace: readonly Vec3[], near: (box: Box) => Patch[], contours: Contours, gap: number, height: number): Run[] {
  const runs: Run[] = [];
  let last: Run | undefined;
  for (const [a, b] of legs(trace)) {
    const box = boxAround([a, b], height);
    const patches = near(box);
    const stops = patches.flatMap((patch) => contours.sidesNear(patch, box).flatMap(({ from, to }) => {
      const [p, q, r, s] = [a, b, from, to].map((point) => flatten(patch.plane, point));
      const at = crossing(p, q, r, s);
      return at && at[0] > 0 && at[0] < 1 && at[1] > -1e-6 && at[1] < 1 + 1e-6 ? [at[0]] : [];
    }));
    for (const [s, t] of legs([0, ...stops.sort((p, q) => p - q), 1])) {
      const [from, middle, to] = [s === 0 ? a : between(a, b, s), between(a, b, (s + t) / 2), t === 1 ? b : between(a, b, t)];
      if (distance(from, to) < 1e-6) continue;
      const previous = last?.patch;
      const patch = least(patches, (own) => {
        if ([from, to].some((end) => Math.abs(heightAbove(own.plane, end)) > height)) return Infinity;
        const beyond = contours.beyond(own, middle);
        return beyond > gap ? Infinity : Math.hypot(beyond, heightAbove(own.plane, middle)) - (own === previous ? TOLERANCE / 2 : 0);
      });
      if (patch && last && patch === previous) last.path.push(onPlane(patch.plane, to));
      else {
        last = patch && { patch, path: [onPlane(patch.plane, from), onPlane(patch.plane, to)] };
        if (last) runs.push(last);
      }
    }
  }
  return runs;
}

/** The stretches of the patches' own edges that a trace follows, each run the way that the trace runs. */
export function runsAlongEdges(trace: readonly Vec3[], patches: readonly Patch[], contours: Contours, reach: number): Run[] {
  const ends = distance(trace[0], trace[trace.length - 1]) > TOLERANCE ? [trace[0], trace[trace.length - 1]] : [];
  const station = (point: Vec3): number => {
    const { leg, foot } = nearestOn(trace, point);
    return pathLength([...trace.slice(0, leg + 1), foot]);
  };
  const total = pathLength(trace);
  return patches.flatMap((patch) => {
    const flat = trace.map((point) => onPlane(patch.plane, point));
    if (trace.every((point) => Math.abs(heightAbove(patch.plane, point)) > 2 * reach)) return [];
    const all = contours.sidesNear(patch, boxAround(flat, reach));
    const pieces = all.flatMap(({ from, to }) => {
      const cuts = ends.map((end) => onPlane(patch.plane, end)).filter((end) => offSegment(end, from, to) <= reach).map((end) => footOn(end, from, to))
        .filter((foot) => Math.min(distance(foot, from), distance(foot, to)) > reach).sort((p, q) => fractionAlong(p, from, to) - fractionAlong(q, from, to));
      return legs([from, ...cuts, to]).flatMap(([a, b]) => {
        const middle = between(a, b, 0.5);
        if ([a, middle, b].some((point) => nearestOn(flat, point).gap > reach)) return [];
        // The underside of a toe is near the trace as well, but the toe's top is nearer.
        const { foot, gap } = nearestOn(flat, middle);
        if (all.some((other) => offSegment(foot, other.from, other.to) < gap / 2 - TOLERANCE)) return [];
        const advance = station(b) - station(a);
        const onward = ends.length === 0 && Math.abs(advance) > total / 2 ? -Math.sign(advance) * (total - Math.abs(advance)) : advance;
        return Math.abs(onward) < distance(a, b) / 2 ? [] : [{ at: station(middle), leg: onward > 0 ? [a, b] : [b, a] }];
      });
    });
    return chain(pieces.sort((p, q) => p.at - q.at).map(({ leg }) => leg), TOLERANCE).paths.map((path) => ({ patch, path }));
  });
}
