import { insideAngle, legs } from '../../structure/planar.ts';
import { flatten } from '../../structure/plane.ts';
import type { EdgeUse, Face, Topology } from '../../structure/topology.ts';
import { boxAround, distance, pathLength, type Vec3 } from '../../structure/vector.ts';
import { fourCorners } from '../mapped.ts';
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
    const sides = fourSides(topology, face);
    return sides ? [[sides[0], sides[2]], [sides[1], sides[3]]].filter((pair) => regular(f) || pair.flat().every(isFine)) : [];
  });
  matchSides(pairs, stations, edges.map(({ path }, e) => ({ span: pathLength(path), fixed: plans[e].fixed, even: isFine(e) })));
  return stations;
}

/** Faces that contradict each other would add nodes for ever. */
const PASSES = 8;

/** Adds nodes to whichever of two opposite sides has fewer. */
function matchSides(pairs: readonly number[][][], stations: number[][], edges: readonly { span: number; fixed: boolean; even: boolean }[]): void {
  const count = (side: readonly number[]): number => side.reduce((sum, e) => sum + stations[e].length + 1, 0);
  const meanLength = (e: number): number => edges[e].span / (stations[e].length + 2);
  for (let pass = 0; pass < PASSES; pass++) {
    for (const pair of pairs) {
      const [fewer, more] = pair.toSorted((a, b) => count(a) - count(b));
      const open = fewer.filter((e) => !edges[e].fixed);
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

/** The edges of each side of a four-sided face, whatever lines end inside it. */
function fourSides({ edges, planes }: Topology, { loops, panel }: Face): number[][] | undefined {
  const loop = loops[0].filter(({ edge }) => loops[0].filter((use) => use.edge === edge).length === 1);
  const pathOf = ({ edge, reversed }: EdgeUse): Vec3[] => (reversed ? edges[edge].path.toReversed() : edges[edge].path);
  const corners = fourCorners(loop.map((use, i) => {
    const [before, after] = [pathOf(loop[(i + loop.length - 1) % loop.length]), pathOf(use)];
    const [a, b, c] = [before[before.length - 2], after[0], after[1]].map((point) => flatten(planes[panel], point));
    return insideAngle(a, b, c);
  }));
  return corners && legs([...corners, corners[0] + loop.length]).map(([from, to]) => [...loop, ...loop].slice(from, to).map(({ edge }) => edge));
}
