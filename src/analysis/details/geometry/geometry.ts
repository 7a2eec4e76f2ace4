import type { EdgePlan } from '../../../mesh/fine/edge-nodes.ts';
import { buildFineMesh } from '../../../mesh/fine/fine-mesh.ts';
import { distanceTo, nearestOn, type Zone } from '../../../mesh/fine/zone.ts';
import type { Mesh } from '../../../mesh/mesh.ts';
import { nodePoint, shellCorners } from '../../../mesh/quality.ts';
import { legs } from '../../../structure/planar.ts';
import { buildTopology, isAtEnd, type Edge, type Topology } from '../../../structure/topology.ts';
import { between, distance, dot, pathLength, scale, subtract, TOLERANCE, type Vec3 } from '../../../structure/vector.ts';
import type { MeshedShip } from '../../model/meshed.ts';
import type { DetailGeometry, DetailLocation, GeometryOptions } from '../types.ts';
import { extentOf } from './extent.ts';
import { subStructureOf, type SubStructure } from './sub-structure.ts';
import { zoneOf } from './zone.ts';

/** The structure round a location, cut out of the ship on primary members and meshed anew with a fine zone. */
export function detailGeometry(ship: MeshedShip, location: DetailLocation, { coarse = false, ...larger }: GeometryOptions = {}): DetailGeometry {
  const planned = zoneOf(ship, location);
  const zone = coarse ? undefined : planned;
  const sub = subStructureOf(ship, extentOf(ship, location, planned, larger), zone, location.kind === 'lower-knuckle' ? location.at : undefined);
  const { structure, origins } = sub;
  const topology = buildTopology(structure);

  const parents = topology.edges.map((edge) => parentEdges(ship, sub, topology, edge));
  const fine = buildFineMesh(topology, {
    zone,
    edges: topology.edges.map((edge, e) => planOf(ship, sub, topology, edge, parents[e], planned)),
    regular: (face) => origins[topology.faces[face].panel].part === 'flange',
    shellsBefore: coarseShells(ship, sub, topology),
  });
  if (zone?.rim) addFacePlates(sub, topology, fine.mesh, fine.zone, zone, ship.topology.planes[location.panel].normal);
  if (zone && !fine.zone.includes(1)) throw new Error('There is no structure at this place.');

  const inside = new Set(sub.faces);
  const isCut = (edge: Edge): boolean => edge.faces.some((face) => !inside.has(face)) || isAtEnd(ship.structure, edge);
  const cutEdges = parents.flatMap((own, e) => (own.some((parent) => isCut(ship.topology.edges[parent])) ? [e] : []));
  return { structure, topology, mesh: fine.mesh, origins, cutEdges, zone: fine.zone };
}

const startsOn = (path: readonly Vec3[], other: readonly Vec3[]): boolean => nearestOn(other, between(path[0], path[1], 0.5)).gap < 1.5 * TOLERANCE;

/** The cargo tank model's edges that an edge runs along. */
function parentEdges({ topology: coarse }: MeshedShip, sub: SubStructure, { faces }: Topology, { faces: beside, path }: Edge): number[] {
  const plate = beside.map((face) => faces[face].panel).find((panel) => panel < sub.faces.length);
  if (plate === undefined) return [];
  const own = new Set(coarse.faces[sub.faces[plate]].loops.flat().map(({ edge }) => edge));
  return [...own].filter((edge) => startsOn(path, coarse.edges[edge].path) || startsOn(coarse.edges[edge].path, path));
}

function planOf({ mesh, stiffenerSpacing }: MeshedShip, sub: SubStructure, { faces }: Topology, { path, faces: beside }: Edge, parents: readonly number[], zone: Zone): EdgePlan {
  const panels = beside.map((face) => faces[face].panel);
  if (panels.some((panel) => sub.drawn[panel].some((line) => startsOn(path, line)))) {
    return { stations: path.slice(1, -1).map((_, k) => pathLength(path.slice(0, k + 2))), fixed: true, longest: Infinity };
  }
  const span = pathLength(path);
  const rows = parents.map((edge) => mesh.edgeNodes[edge].map((node) => nodePoint(mesh, node)));
  const stations = rows.flat().map((point) => nearestOn(path, point)).filter(({ gap, station }) => gap < 1.5 * TOLERANCE && Math.min(station, span - station) > 2 * TOLERANCE);
  const before = rows.length > 0 ? 1.001 * Math.max(...rows.flatMap(legs).map(([a, b]) => distance(a, b))) : stiffenerSpacing;
  const strips = panels.filter((panel) => sub.origins[panel].part === 'flange').map((panel) => sub.structure.panels[panel].outline);
  return {
    stations: stations.map(({ station }) => station).sort((a, b) => a - b).filter((station, k, all) => k === 0 || station - all[k - 1] > TOLERANCE),
    fixed: false,
    // A curve's elements are chords, and shorter than the stretches of the edge that they span.
    longest: Math.min(path.length > 2 ? Infinity : before, ...strips.map((strip) => Math.max(zone.size, 0.8 * zone.limits.aspect * distance(strip[0], strip[3])))),
  };
}

const firstShellsByMesh = new WeakMap<Mesh, Map<number, number>>();

/** The cargo tank model's shells on a face, if that is still a whole face of it. */
function coarseShells({ mesh }: MeshedShip, sub: SubStructure, { faces }: Topology): (face: number) => Vec3[][] | undefined {
  const firstShells = firstShellsByMesh.get(mesh) ?? new Map(Array.from(mesh.shellFace, (face, shell) => [face, shell] as const).reverse());
  firstShellsByMesh.set(mesh, firstShells);
  return (face) => {
    const { panel } = faces[face];
    if (panel >= sub.faces.length || faces[face - 1]?.panel === panel || faces[face + 1]?.panel === panel) return undefined;
    const shells: Vec3[][] = [];
    for (let shell = firstShells.get(sub.faces[panel]) as number; mesh.shellFace[shell] === sub.faces[panel]; shell++) shells.push(shellCorners(mesh, shell));
    return shells;
  };
}

/** An opening's face plate belongs to its zone. CSR-OT B/3.2.1.7. */
function addFacePlates({ origins }: SubStructure, { faces }: Topology, mesh: Mesh, inZone: Uint8Array, zone: Zone, normal: Vec3): void {
  mesh.shellFace.forEach((face, shell) => {
    const { panel, centroid } = faces[face];
    if (origins[panel].part !== 'face-plate') return;
    const onWeb = subtract(centroid, scale(normal, dot(subtract(centroid, (zone.rim as Vec3[])[0]), normal)));
    if (distanceTo(zone, onWeb) < -1.5 * zone.size) inZone[shell] = 1;
  });
}
