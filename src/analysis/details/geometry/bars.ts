import { leastDistance, type Zone } from '../../../mesh/fine/zone.ts';
import { netProfile } from '../../../rules/profile.ts';
import { isLongitudinal, type Stiffener } from '../../../structure/structure.ts';
import type { LineOnPanel } from '../../../structure/topology.ts';
import { add, boxAround, cross, distance, dot, scale, subtract, unit, type Vec3 } from '../../../structure/vector.ts';
import type { MeshedShip } from '../../model/meshed.ts';

/** Directions within this angle count as the same. */
export const ALIGNED = Math.cos((15 * Math.PI) / 180);

/** Stiffeners further than this from the zone are never shells, m. */
const HORIZON = 2.5;

/** A straight length of a stiffener near the zone, as the cargo tank model has it. In m. */
export interface Bar {
  on: LineOnPanel;
  part: Stiffener;
  /** The Topology's vertices along it, their distances from the first, and the edges between them. */
  vertices: number[];
  stations: number[];
  edges: number[];
  origin: Vec3;
  axis: Vec3;
  /** From the plate to the flange's mid-plane, or to a flat bar's edge. */
  rise: Vec3;
  /** The flange's direction, and the lines that divide it into strips, as distances from the web. */
  across: Vec3;
  strips: number[];
  /** Where it is shells. */
  range?: [number, number];
}

export const lengthOf = ({ stations }: Bar): number => stations[stations.length - 1];
export const rootAt = ({ origin, axis }: Bar, station: number): Vec3 => add(origin, scale(axis, station));

/** The corners of a bar's cross section. */
export function sectionAt(bar: Bar, station: number): Vec3[] {
  const root = rootAt(bar, station);
  const top = add(root, bar.rise);
  return [root, top, ...bar.strips.map((offset) => add(top, scale(bar.across, offset)))];
}

/** A bar stops wherever it would pass through the web of one that has precedence, and where plating lies in its own web's place. */
export function barsNear(ship: MeshedShip, edges: readonly number[], zone: Zone): Bar[] {
  const { structure: { panels }, topology } = ship;
  const byStiffener = new Map<Stiffener, { on: LineOnPanel; own: number[] }>();
  for (const e of edges) {
    const { stiffeners, path } = topology.edges[e];
    if (stiffeners.length === 0 || leastDistance(zone, boxAround(path)) > HORIZON) continue;
    // Of two stiffeners that stand in one place, only the first can be shells.
    const parts = stiffeners.map(({ panel, index }) => panels[panel].stiffeners[index]);
    parts.forEach((part, k) => {
      if (isPlated(ship, e, part.stands) || parts.slice(0, k).some(({ stands }) => dot(stands, part.stands) > ALIGNED)) return;
      if (!byStiffener.has(part)) byStiffener.set(part, { on: stiffeners[k], own: [] });
      byStiffener.get(part)?.own.push(e);
    });
  }
  const gather = (stops: (part: Stiffener, vertex: number) => boolean): Bar[] => [...byStiffener].flatMap(([part, { on, own }]) => {
    const along = (vertex: number): number => dot(topology.vertices[vertex], subtract(part.to, part.from));
    const pieces = own.map((edge) => ({ edge, ends: [topology.edges[edge].from, topology.edges[edge].to].sort((a, b) => along(a) - along(b)) }));
    const chains: Pick<Bar, 'vertices' | 'edges'>[] = [];
    for (const { edge, ends: [from, to] } of pieces.sort((a, b) => along(a.ends[0]) - along(b.ends[0]))) {
      if (chains.at(-1)?.vertices.at(-1) !== from || stops(part, from)) chains.push({ vertices: [from], edges: [] });
      chains[chains.length - 1].vertices.push(to);
      chains[chains.length - 1].edges.push(edge);
    }
    return chains.map((chain) => barOf(topology.vertices, on, part, chain, zone));
  });
  const whole = gather(() => false);
  return gather((part, vertex) => {
    const there = whole.filter(({ vertices }) => vertices.includes(vertex));
    return there.some((bar) => bar.part === part && there.some((other) => yieldsTo(ship, bar, other, vertex)));
  });
}

/** Whether two bars' webs would overlap in the corner at a vertex, and the first gives way: to a longitudinal, or else to a deeper one. */
export function yieldsTo({ structure: { members } }: MeshedShip, bar: Bar, other: Bar, vertex: number): boolean {
  const runs = ({ vertices, axis }: Bar, direction: Vec3): boolean =>
    (vertices[vertices.length - 1] !== vertex && dot(axis, direction) > ALIGNED) || (vertices[0] !== vertex && dot(axis, direction) < -ALIGNED);
  if (!other.vertices.includes(vertex) || !runs(bar, other.part.stands) || !runs(other, bar.part.stands)) return false;
  const rank = ({ part }: Bar): number => Number(isLongitudinal(members[part.member].role)) * 1e4 + part.profile.depth;
  return (rank(bar) - rank(other) || other.on.panel - bar.on.panel) < 0;
}

function isPlated({ topology: { edges, faces, planes } }: MeshedShip, e: number, stands: Vec3): boolean {
  const along = unit(subtract(edges[e].path[1], edges[e].path[0]));
  return edges[e].faces.some((face) => faces[face].loops.flat().some(({ edge, reversed }) =>
    edge === e && (reversed ? -1 : 1) * dot(cross(planes[faces[face].panel].normal, along), stands) > ALIGNED));
}

function barOf(points: readonly Vec3[], on: LineOnPanel, part: Stiffener, { vertices, edges }: Pick<Bar, 'vertices' | 'edges'>, { size, limits }: Zone): Bar {
  const origin = points[vertices[0]];
  const axis = unit(subtract(points[vertices[vertices.length - 1]], origin));
  const { kind, hw, bf, tf } = netProfile(part.profile, 0);

  // A one-sided flange points inboard, or down, or aft, so that mirror images stay so.
  const side = unit(cross(axis, part.stands));
  const preferred: Vec3 = [-0.01, origin[1] < 0 ? 1 : -1, -0.9];
  const width = bf / (kind === 'tee' ? 2000 : 1000);
  // Three across the whole flange (CSR-OT B/3.2.4.5), but for a bulb that is too narrow for them.
  const fewest = kind === 'tee' ? 2 : kind === 'bulb' ? Math.max(1, Math.min(3, Math.floor((0.97 * limits.aspect * width) / size))) : 3;
  const count = Math.max(fewest, Math.ceil(width / Math.max(size, 0.05) - 1e-6));
  const oneSide = Array.from({ length: count }, (_, k) => ((k + 1) * width) / count);
  return {
    on, part, vertices, edges, origin, axis,
    stations: vertices.map((vertex) => distance(points[vertex], origin)),
    rise: scale(part.stands, (hw + tf / 2) / 1000),
    across: scale(side, dot(side, preferred) < 0 ? -1 : 1),
    strips: bf === 0 ? [] : [...(kind === 'tee' ? oneSide.map((offset) => -offset).reverse() : []), 0, ...oneSide],
  };
}
