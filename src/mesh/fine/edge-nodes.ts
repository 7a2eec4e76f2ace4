import { insideAngle, legs } from '../../structure/planar.ts';
import { flatten } from '../../structure/plane.ts';
import type { EdgeUse, Face, Topology } from '../../structure/topology.ts';
import { boxAround, distance, pathLength, type Vec3 } from '../../structure/vector.ts';
import { fourCorners } from '../mapped.ts';
import { WEDGE } from './paving.ts';
import { ruledStations, rulersOf } from './rulers.ts';
import { distanceTo, gradedStations, leastDistance, PAD, pointAt, sizeAt, sizeAway, type Zone } from './zone.ts';

/** What is settled about an edge before the zone is considered. */
export interface EdgePlan {
  /** Its inner nodes, as distances along it. They stay wherever the size field allows. */
  stations: number[];
  /** They stay everywhere, and no others are added. */
  fixed: boolean;
  /** No element on it is made longer, m. */
  longest: number;
}

/** The inner nodes of each edge, as distances along it. The opposite sides of `regular` faces get equally many. */
export function divideForZone(
  topology: Topology, plans: readonly EdgePlan[], regular: (face: number) => boolean, zone: Zone, shareAlong: (direction: Vec3) => number,
): number[][] {
  const { edges } = topology;
  const away = edges.map(({ path }) => leastDistance(zone, boxAround(path)));
  const ends = (e: number): [Vec3, Vec3] => [edges[e].path[0], edges[e].path[edges[e].path.length - 1]];
  const isRuled = (e: number): boolean => !zone.rim && !plans[e].fixed && away[e] < PAD * zone.size && pathLength(edges[e].path) < distance(...ends(e)) * (1 + 1e-5);
  const rulers = rulersOf(zone, edges.flatMap((_, e) => (isRuled(e) ? [ends(e)] : [])), shareAlong);

  const stations = edges.map(({ path }, e) => {
    const plan = plans[e];
    const span = pathLength(path);
    const before = [0, ...plan.stations, span];
    if (plan.fixed || legs(before).every(([a, b]) => b - a <= Math.min(plan.longest, sizeAway(zone, away[e])) && !isRuled(e))) return plan.stations;
    const field = (station: number): number => sizeAt(zone, pointAt(path, station));
    const kept = plan.stations.filter((at, k) => field(at) >= Math.max(at - before[k], before[k + 2] - at, 4 * zone.size));
    const ruled = isRuled(e) ? ruledStations(rulers, ...ends(e)).filter((at) => distanceTo(zone, pointAt(path, at)) < PAD * zone.size) : [];
    return legs([0, ...[...kept, ...ruled].sort((a, b) => a - b), span]).flatMap(([from, to], k) => {
      const touches = away[e] < 0 && [0, 0.25, 0.5, 0.75, 1].some((share) => distanceTo(zone, pointAt(path, from + share * (to - from))) < 0);
      const inner = gradedStations(from, to, (at) => Math.min(plan.longest, field(at)), touches ? (ideal) => Math.ceil(ideal - 1e-3) : Math.round);
      return k === 0 ? inner : [from, ...inner];
    });
  });

  const isFine = (e: number): boolean => away[e] < PAD * zone.size && ends(e).every((end) => distanceTo(zone, end) < (PAD + 1.5) * zone.size);
  const pairs = topology.faces.flatMap((face, f) => {
    if (!regular(f) && (zone.rim || !face.loops[0].some(({ edge }) => isFine(edge)))) return [];
    const sides = fourSides(topology, face, zone.size);
    return sides ? [[sides[0], sides[2]], [sides[1], sides[3]]].filter((pair) => regular(f) || pair.every((side) => side.edges.every(isFine))) : [];
  });
  matchSides(pairs, stations, edges.map(({ path }, e) => ({ span: pathLength(path), fixed: plans[e].fixed, even: isFine(e) })));
  return stations;
}

interface Side {
  edges: number[];
  /** The rows that start in wedges at its two ends. */
  wedged: number;
}

/** Faces that contradict each other would add nodes for ever. */
const PASSES = 8;

/** Adds nodes to whichever of two opposite sides has fewer. */
function matchSides(pairs: readonly Side[][], stations: number[][], edges: readonly { span: number; fixed: boolean; even: boolean }[]): void {
  const count = (side: Side): number => side.edges.reduce((sum, e) => sum + stations[e].length + 1, side.wedged);
  const meanLength = (e: number): number => edges[e].span / (stations[e].length + 2);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const pair of pairs) {
      const [fewer, more] = pair.toSorted((a, b) => count(a) - count(b));
      const open = fewer.edges.filter((e) => !edges[e].fixed);
      while (open.length > 0 && count(fewer) < count(more)) {
        const e = open.reduce((a, b) => (meanLength(b) > meanLength(a) + 1e-9 ? b : a));
        const step = meanLength(e);
        if (edges[e].even) stations[e] = [...stations[e], 0].map((_, k) => (k + 1) * step);
        else {
          const [from, to] = legs([0, ...stations[e], edges[e].span]).reduce((a, b) => (b[1] - b[0] > a[1] - a[0] + 1e-9 ? b : a));
          stations[e] = [...stations[e], (from + to) / 2].sort((a, b) => a - b);
        }
      }
    }
  }
}

/** The sides of a four-sided face, whatever lines end inside it. */
function fourSides({ edges, planes }: Topology, { loops: [whole], panel }: Face, size: number): Side[] | undefined {
  const loop = whole.filter(({ edge }) => whole.filter((use) => use.edge === edge).length === 1);
  const pathOf = ({ edge, reversed }: EdgeUse): Vec3[] => (reversed ? edges[edge].path.toReversed() : edges[edge].path);
  const angleFrom = (first: EdgeUse, second: EdgeUse): number => {
    const [before, after] = [pathOf(first), pathOf(second)];
    const [a, b, c] = [before[before.length - 2], after[0], after[1]].map((point) => flatten(planes[panel], point));
    return insideAngle(a, b, c);
  };
  const corners = fourCorners(loop.map((use, i) => angleFrom(loop[(i + loop.length - 1) % loop.length], use)));
  if (!corners) return undefined;
  const sides = legs([...corners, corners[0] + loop.length]).map(([from, to]) => [...loop, ...loop].slice(from, to));

  /** A line that leaves a corner at a sharp angle to one side opens a wedge, whose rows add to those from the other. */
  const wedgeBeside = (use: EdgeUse, step: 1 | -1): number => {
    const line = whole[(whole.indexOf(use) + step + whole.length) % whole.length];
    const angle = step > 0 ? angleFrom(use, line) : angleFrom(line, use);
    return loop.includes(line) || angle >= WEDGE ? 0 : Math.ceil((2 * pathLength(edges[line.edge].path) * Math.sin(angle / 2)) / size);
  };
  return sides.map((side, k) => ({ edges: side.map(({ edge }) => edge), wedged: wedgeBeside(sides[(k + 3) % 4].at(-1) as EdgeUse, 1) + wedgeBeside(sides[(k + 1) % 4][0], -1) }));
}
