import type { Zone } from '../../../mesh/fine/zone.ts';
import { covers, sheetOf } from '../../../structure/junctions.ts';
import { legs } from '../../../structure/planar.ts';
import type { Edge } from '../../../structure/topology.ts';
import { add, between, dot, length, scale, subtract, unit, type Vec3 } from '../../../structure/vector.ts';
import type { MeshedShip } from '../../model/meshed.ts';
import { ALIGNED, rootAt, sectionAt, yieldsTo, type Bar } from './bars.ts';
import { continues, endOf, inwards, reaches } from './shell-ranges.ts';

/** A sniped end is cut back by this slope, which keeps the corners of its elements within the rule's limits. */
const SNIPE = Math.tan((20 * Math.PI) / 180);

/** Lines of two stiffeners that meet are made one if they are nearer than this many of the zone's sizes. */
const MERGE = 0.34;

export interface BarPanels {
  bar: Bar;
  web: Vec3[];
  /** The flange, in strips. */
  flange: Vec3[][];
}

/** The outlines of the bars' shells, fitted to each other and to the plating that they end on. */
export function panelsOfBars(ship: MeshedShip, edges: readonly number[], all: readonly Bar[], zone: Zone): BarPanels[] {
  const bars = all.filter(({ range }) => range);
  const meeting = new Map(bars.flatMap(({ vertices }) => vertices).map((vertex): [number, Edge[]] => [vertex, []]));
  for (const edge of edges.map((e) => ship.topology.edges[e])) for (const vertex of [edge.from, edge.to]) meeting.get(vertex)?.push(edge);
  const edgesAt = (vertex: number): Edge[] => meeting.get(vertex) ?? [];
  const covered = (bar: Bar): number[] => bar.vertices.filter((_, k) => reaches(bar, bar.stations[k], 0));

  // Each bar follows one that it meets and that is settled already, so that a chain of them agrees.
  const waiting = bars.toSorted((a, b) => b.strips.length - a.strips.length);
  for (const settled: Bar[] = []; waiting.length > 0; ) {
    const meets = (bar: Bar): Bar[] => settled.filter((other) => covered(other).some((vertex) => covered(bar).includes(vertex)));
    const [bar] = waiting.splice(Math.max(0, waiting.findIndex((one) => meets(one).length > 0)), 1);
    for (const other of meets(bar).reverse()) merge(bar, other, MERGE * zone.size);
    settled.push(bar);
  }
  for (const bar of bars) lean(bar, covered(bar).flatMap((vertex) => edgesAt(vertex).map((edge) => leaving(edge, vertex))));

  return bars.flatMap((bar) => {
    const [first, last] = ([0, 1] as const).map((end) => {
      const station = (bar.range as [number, number])[end];
      const { origin, normal } = station === endOf(bar, end)[1] ? endPlane(ship, bars, bar, end, edgesAt(endOf(bar, end)[0])) : { origin: rootAt(bar, station), normal: bar.axis };
      return sectionAt(bar, station).map((point) => onto(point, bar.axis, origin, normal));
    });
    // A short stiffener may lie wholly within the depth of those that it gives way to.
    if (first.some((point, k) => dot(subtract(last[k], point), bar.axis) < MERGE * zone.size)) return [];
    return [{ bar, web: [first[0], last[0], last[1], first[1]], flange: legs(bar.strips.map((_, k) => k + 2)).map(([a, b]) => [first[a], last[a], last[b], first[b]]) }];
  });
}

function leaving({ from, path }: Edge, vertex: number): Vec3 {
  return unit(from === vertex ? subtract(path[1], path[0]) : subtract(path[path.length - 2], path[path.length - 1]));
}

const onto = (point: Vec3, along: Vec3, origin: Vec3, normal: Vec3): Vec3 => add(point, scale(along, dot(subtract(origin, point), normal) / dot(along, normal)));

/** Takes another bar's height and flange lines where its own are all but the same, since slivers would lie between them. */
function merge(bar: Bar, other: Bar, within: number): void {
  const [own, theirs] = [length(bar.rise), length(other.rise)];
  if (dot(bar.part.stands, other.part.stands) > ALIGNED && Math.abs(own - theirs) < within) bar.rise = scale(bar.rise, theirs / own);
  const cosine = dot(bar.across, other.across);
  if (Math.abs(cosine) < ALIGNED) return;
  const lines = other.strips.map((offset) => offset * Math.sign(cosine));
  const nearest = (offset: number): number => lines.filter((line) => line * offset > 0 && Math.abs(line - offset) < within).sort((a, b) => Math.abs(a - offset) - Math.abs(b - offset))[0] ?? offset;
  bar.strips = [...new Set(bar.strips.map(nearest))];
}

/** Leans a web onto a line that leaves its foot in nearly its own direction, as a bulkhead's stiffener does under a cambered deck. */
function lean(bar: Bar, lines: readonly Vec3[]): void {
  const { stands } = bar.part;
  const squared = lines.filter((line) => dot(line, stands) > ALIGNED).map((line) => unit(subtract(line, scale(bar.axis, dot(line, bar.axis)))));
  const [line] = squared.sort((a, b) => dot(b, stands) - dot(a, stands));
  if (line) bar.rise = scale(line, length(bar.rise) / dot(line, stands));
}

/** Where a bar's shells stop at its end: on another's flange, in a snipe, on plating, in a mitre with the next, or square. */
function endPlane(ship: MeshedShip, bars: readonly Bar[], bar: Bar, end: 0 | 1, edges: readonly Edge[]): { origin: Vec3; normal: Vec3 } {
  const { structure: { panels }, topology: { faces, planes } } = ship;
  const [vertex, station] = endOf(bar, end);
  const origin = rootAt(bar, station);
  const others = bars.filter((other) => other !== bar && other.vertices.includes(vertex) && reaches(other, other.stations[other.vertices.indexOf(vertex)], 0));
  const carrier = others.find((other) => yieldsTo(ship, bar, other, vertex));
  if (carrier) return { origin: add(origin, carrier.rise), normal: carrier.part.stands };

  const panelsThere = [...new Set(edges.flatMap((edge) => edge.faces.map((face) => faces[face].panel)))];
  const goesOn = edges.filter(({ stiffeners }) => stiffeners.some(({ panel, index }) => panel === bar.on.panel && index === bar.on.index)).length > 1;
  const atFreeEdge = panelsThere.length === 1 && edges.some((edge) => edge.faces.length === 1);
  if (!goesOn && (bar.part.sniped[end] || atFreeEdge)) return { origin, normal: subtract(inwards(bar, end), scale(bar.part.stands, SNIPE)) };

  const landing = panelsThere.find((panel) => {
    const { normal } = planes[panel];
    return Math.abs(dot(normal, bar.axis)) > 0.5 && covers(sheetOf(panels[panel]), between(origin, onto(add(origin, bar.rise), bar.axis, origin, normal), 0.5));
  });
  if (landing !== undefined) return { origin, normal: planes[landing].normal };
  const next = others.find((other) => continues(bar, end, other));
  return { origin, normal: next ? add(bar.axis, scale(next.axis, Math.sign(dot(next.axis, bar.axis)))) : bar.axis };
}
