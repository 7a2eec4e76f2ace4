import type { BoxTree } from '../../structure/box-tree.ts';
import { sides } from '../../structure/planar.ts';
import { flatten } from '../../structure/plane.ts';
import { add, between, boxAround, cross, distance, dot, scale, subtract, unit, type Vec3 } from '../../structure/vector.ts';
import { insideOf } from './overlay.ts';
import type { Patch } from './patches.ts';
import { fractionAlong, least, offSegment, type Segment } from './paths.ts';
import { beside, footOnLine, meeting, offLine, sineBetween, type Rail } from './rails.ts';

/** An edge at a smaller angle to a rail than this sine runs along it. A facet and its curve differ by less. */
const ALONG = 0.26;

/** A point this near a rail is on it and is not touched, m. */
export const ON = 1e-4;

const lineOf = ({ from, to }: Rail): Segment => [from, to];

/**
 * Puts those edges of a contour that run along rails on to them, and its corners where the rails meet.
 * `moved` hears of each point that is moved or added, and of the rail that drew it.
 */
export function snapContour(patch: Patch, contour: readonly Vec3[], rails: BoxTree<Rail>, moved: (by: number, rail: Rail) => void): Vec3[] {
  const edges = sides(contour);
  const inPatch = insideOf(patch.plane, [patch.outline]);
  const followed = withoutShortRuns(edges, edges.map((edge) => {
    const outwards = cross(unit(subtract(edge[1], edge[0])), patch.plane.normal);
    const along = rails.near(boxAround(edge)).filter((rail) => {
      const part = sineBetween(edge, lineOf(rail)) < ALONG && beside(edge, lineOf(rail));
      if (!part || part.some((point) => offLine(point, rail.from, rail.to) > rail.reach)) return false;
      // An edge beyond a rail overshoots it if the plate goes on behind the rail. The top of a bracket's toe does not.
      const middle = between(part[0], part[1], 0.5);
      const foot = footOnLine(middle, rail.from, rail.to);
      return dot(subtract(foot, middle), outwards) > -ON || inPatch(flatten(patch.plane, add(foot, scale(outwards, -rail.reach))));
    });
    const holding = along.filter(({ from, to }) => edge.every((point) => offLine(point, from, to) <= ON));
    return holding.length > 0 ? holding : along;
  }));

  const points = contour.map((point, i) => {
    const nearest = (own: readonly Rail[]): Rail | undefined => least(own.filter(({ from, to, reach }) => offLine(point, from, to) <= reach), ({ from, to }) => offSegment(point, from, to));
    const own = [nearest(followed.at(i - 1) ?? []), nearest(followed[i])].filter((rail) => rail !== undefined);
    const target = targetOf(point, own, rails);
    if (target !== point) moved(distance(point, target), least(own, ({ from, to }) => -offLine(point, from, to)) as Rail);
    return target;
  });

  // Where one edge follows several rails, as along faceted plating, it takes their joints.
  return sides(points).flatMap(([a, b], i) => {
    if (distance(a, b) <= ON || followed[i].some(({ from, to }) => offLine(a, from, to) <= ON && offLine(b, from, to) <= ON)) return [a];
    const joints = followed[i].flatMap((rail) => lineOf(rail).map((end) => ({ end, rail, at: fractionAlong(end, a, b), off: offSegment(end, a, b) })))
      .filter(({ at, off, rail }) => at > 0 && at < 1 && off > ON && off <= rail.reach);
    for (const { off, rail } of joints) moved(off, rail);
    return [a, ...joints.sort((p, q) => p.at - q.at).map(({ end }) => end)];
  });
}

/** The crown of a scallop runs along a rail too, but for less than a weld's length. */
function withoutShortRuns(edges: readonly Segment[], followed: Rail[][]): Rail[][] {
  const start = followed.findIndex((rails) => rails.length === 0);
  let run: number[] = [];
  for (let k = 1; start >= 0 && k <= edges.length; k++) {
    const i = (start + k) % edges.length;
    if (followed[i].length > 0) {
      run.push(i);
      continue;
    }
    if (run.length > 0 && run.reduce((sum, j) => sum + distance(...edges[j]), 0) < followed[run[0]][0].reach) for (const j of run) followed[j] = [];
    run = [];
  }
  return followed;
}

/** Where a point goes whose edges follow these rails. */
function targetOf(point: Vec3, own: readonly Rail[], rails: BoxTree<Rail>): Vec3 {
  const rail = least(own, ({ from, to }) => offSegment(point, from, to));
  if (!rail) return point;
  const sine = own.length === 2 ? sineBetween(lineOf(own[0]), lineOf(own[1])) : 0;
  const corner = sine > 0.005 ? meeting(lineOf(own[0]), lineOf(own[1])) : undefined;
  let target = footOnLine(point, rail.from, rail.to);
  if (corner && distance(corner, point) <= (sine > ALONG ? 2 / sine : 1) * rail.reach) target = corner;
  else {
    // An end that just misses a junction would leave a sliver beside it.
    const junctions = rails.near(boxAround([target])).filter((other) => sineBetween(lineOf(rail), lineOf(other)) > ALONG).flatMap((other) => {
      const junction = meeting(lineOf(rail), lineOf(other));
      return offSegment(junction, other.from, other.to) <= other.reach && distance(junction, target) <= other.reach / 3 ? [junction] : [];
    });
    target = least(junctions, (junction) => distance(junction, target)) ?? target;
  }
  return distance(point, target) <= ON ? point : target;
}
