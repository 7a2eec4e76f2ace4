import { distanceTo, leastDistance, sizeAway, type Zone } from '../../../mesh/fine/zone.ts';
import { encloses, legs } from '../../../structure/planar.ts';
import { flatten } from '../../../structure/plane.ts';
import type { Opening, Panel, Stiffener, Strake, Structure } from '../../../structure/structure.ts';
import { loopPoints, type LineOnPanel } from '../../../structure/topology.ts';
import { boxAround, describePoint, dot, subtract, TOLERANCE, type Box, type Vec3 } from '../../../structure/vector.ts';
import type { MeshedShip } from '../../model/meshed.ts';
import type { WebStretch } from '../../model/openings.ts';
import type { PanelOrigin } from '../types.ts';
import { barsNear, rootAt, type Bar } from './bars.ts';
import { facesIn } from './extent.ts';
import { alongTrueCurve, facePlateAlong, freeEdgesNear, OVERHANG, type FreeEdge } from './free-edges.ts';
import { chooseRanges } from './shell-ranges.ts';
import { panelsOfBars } from './stiffener-panels.ts';

/** A piece of the ship. Its first panels are the cargo tank model's `faces`, in their order. */
export interface SubStructure {
  structure: Structure;
  origins: PanelOrigin[];
  faces: number[];
  /** By panel: the stretches of its contours whose points are the mesh's nodes. */
  drawn: Vec3[][][];
}

/** Cuts a box out of the ship. Near a zone, curves and openings get their true shapes, and stiffeners and face plates become panels. */
export function subStructureOf(ship: MeshedShip, extent: Box, zone?: Zone, hotSpot?: Vec3): SubStructure {
  const { structure, topology } = ship;
  const faces = facesIn(ship, extent);
  const edges = [...new Set(faces.flatMap((face) => topology.faces[face].loops.flat().map(({ edge }) => edge)))];
  const free = zone ? freeEdgesNear(ship, edges, zone) : new Map<number, FreeEdge>();
  const bars = zone ? barsNear(ship, edges, zone) : [];
  if (zone) chooseRanges(ship, bars, zone, hotSpot);
  const shells = zone ? panelsOfBars(ship, edges, bars, zone) : [];

  const redrawn = { ...topology, edges: topology.edges.map((edge, e) => (free.has(e) ? { ...edge, path: (free.get(e) as FreeEdge).path } : edge)) };
  const drawn = faces.map((face) => topology.faces[face].loops.flat().flatMap(({ edge }) => (free.has(edge) ? [redrawn.edges[edge].path] : [])));
  const panels = faces.map((face, p): Panel => {
    const { panel, member, loops } = topology.faces[face];
    const [outline, ...holes] = loops.map((loop) => loopPoints(redrawn, loop));
    const cut = zone ? openingsToCut(ship, face, zone) : [];
    drawn[p].push(...cut);
    const { tight, strakes, corrugationPart } = structure.panels[panel];
    return { ...barePanel(outline, strakes.find((strake) => strake.member === member) as Strake), holes: [...holes, ...cut.map((rim) => rim.slice(1))], tight, corrugationPart };
  });
  const origins = faces.map((face): PanelOrigin => ({ part: 'plate', panel: topology.faces[face].panel }));

  const panelOf = new Map(faces.map((face, p) => [face, panels[p]]));
  for (const e of edges) {
    const { path, faces: beside, stiffeners, facePlates } = redrawn.edges[e];
    const plateOf = ({ panel }: LineOnPanel): Panel | undefined => panelOf.get(beside.find((face) => topology.faces[face].panel === panel && panelOf.has(face)) ?? -1);
    for (const on of stiffeners) {
      const part = structure.panels[on.panel].stiffeners[on.index];
      const bar = shells.find((own) => own.bar.part === part && own.bar.edges.includes(e))?.bar;
      const lines = bar ? beamsLeft(bar, e) : [[path[0], path[path.length - 1]]];
      plateOf(on)?.stiffeners.push(...lines.map(([from, to]): Stiffener => ({ ...part, from, to, snap: undefined })));
    }
    for (const on of facePlates) {
      const plated = free.get(e)?.facePlate;
      const lines = plated?.on === on ? [path.slice(0, plated.from + 1), path.slice(plated.to)].filter((line) => line.length > 1) : [path];
      plateOf(on)?.facePlates.push(...lines.map((line) => facePlateAlong(structure.panels[on.panel].facePlates[on.index], line)));
    }
  }

  const addPanel = (outline: Vec3[], strake: Strake, origin: PanelOrigin): void => {
    panels.push(barePanel(outline, strake));
    origins.push(origin);
    drawn.push(origin.part === 'face-plate' ? [[...outline, outline[0]]] : []);
  };
  for (const { bar: { on, part: { member, profile } }, web, flange } of shells) {
    const { yieldStress, webThickness, flangeThickness } = profile;
    addPanel(web, { member, yieldStress, thickness: webThickness }, { part: 'web', ...on });
    for (const strip of flange) addPanel(strip, { member, yieldStress, thickness: flangeThickness || webThickness }, { part: 'flange', ...on });
  }
  for (const { on, outlines } of [...free.values()].flatMap(({ facePlate }) => facePlate ?? [])) {
    for (const outline of outlines) addPanel(outline, structure.panels[on.panel].facePlates[on.index], { part: 'face-plate', ...on });
  }
  return { structure: { members: structure.members, panels, spaces: [], ends: [extent.min[0], extent.max[0]] }, origins, faces, drawn };
}

function barePanel(outline: Vec3[], { member, thickness, yieldStress }: Strake): Panel {
  return { outline, holes: [], openings: [], tight: false, strakes: [{ member, thickness, yieldStress }], stiffeners: [], facePlates: [] };
}

/** The parts of one of a bar's edges that lie outside its shells. */
function beamsLeft(bar: Bar, edge: number): [Vec3, Vec3][] {
  const [low, high] = bar.range as [number, number];
  const [from, to] = legs(bar.stations)[bar.edges.indexOf(edge)];
  return [[from, Math.min(to, low)], [Math.max(from, high), to]].filter(([a, b]) => b - a > TOLERANCE).map(([a, b]) => [rootAt(bar, a), rootAt(bar, b)]);
}

/** The closed rims of a face's openings that the cargo tank model leaves out. A row that it takes as one is cut out as a whole. */
function openingsToCut({ structure, topology, stretches }: MeshedShip, face: number, zone: Zone): Vec3[][] {
  const { panel, loops } = topology.faces[face];
  const { openings, holes } = structure.panels[panel];
  const uncut = openings.filter(({ outline }) => outline.length > 0 && !holes.includes(outline));
  const near = uncut.filter(({ outline }) => leastDistance(zone, boxAround(outline)) < OVERHANG * zone.size);
  if (near.length === 0) return [];
  const holds = (row: WebStretch, { centre }: Opening): boolean => row.height > 0 && Math.abs(dot(subtract(centre, row.centre), row.along)) < row.length / 2;
  const rows = stretches.filter((row) => row.panel === panel && near.some((opening) => holds(row, opening)));
  return uncut.filter((opening) => near.includes(opening) || rows.some((row) => holds(row, opening))).flatMap(({ outline, centre }) => {
    const polygons = loops.map((loop) => loopPoints(topology, loop).map((point) => flatten(topology.planes[panel], point)));
    const inside = outline.filter((point) => encloses(polygons, flatten(topology.planes[panel], point))).length;
    if (inside === 0) return [];
    if (inside < outline.length) throw new Error(`The opening at ${describePoint(centre)} touches a stiffener that was moved onto a mesh line.`);
    return [alongTrueCurve([...outline, outline[0]], outline, zone, (point) => sizeAway(zone, distanceTo(zone, point)))];
  });
}
