import { equivalentRectangle } from '../../rules/csr-ot/buckling/equivalent-rectangle.ts';
import { idealisation, type Idealisation } from '../../rules/csr-ot/buckling/idealisation.ts';
import { DisjointSets } from '../../structure/disjoint-sets.ts';
import { areaAndCentroid } from '../../structure/planar.ts';
import { flatten, planeThrough, raise, type Plane } from '../../structure/plane.ts';
import { SMOOTH_TURN } from '../../structure/structure.ts';
import { loopPoints, type Edge, type EdgeUse, type Topology } from '../../structure/topology.ts';
import { add, dot, scale, subtract, unit, type Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';

/** The plating between stiffeners and other supports: one face of the Topology, or a few that are only butted together. */
export interface Plate {
  member: number;
  faces: number[];
  shells: number[];
  /** Through its centre, with u along the side a. */
  plane: Plane;
  /** The outer boundary, then any holes. */
  loops: EdgeUse[][];
  /** Of the equivalent rectangle, mm. */
  a: number;
  b: number;
  regular: boolean;
  idealisation: Idealisation;
  corrugationPart?: 'flange' | 'web';
  /** Means by area, mm. */
  gross: number;
  corrosion: number;
  /** The least of its shells, N/mm². */
  yieldStress: number;
}

export interface Plates {
  /** Those that reach into the assessed length. */
  list: Plate[];
  /** By face; none for curved plating and outside the assessed length. */
  ofFace: (Plate | undefined)[];
}

/** Curved plating has no buckling check. CSR-OT D/5.4.1. */
export const isCurved = ({ structure, topology }: ShipModel, face: number): boolean => structure.members[topology.faces[face].member].role === 'bilge';

/** Whether two faces are so nearly in one plane that neither supports the other. */
export function areFlush({ faces, planes }: Topology, a: number, b: number): boolean {
  return Math.abs(dot(planes[faces[a].panel].normal, planes[faces[b].panel].normal)) > Math.cos(SMOOTH_TURN);
}

export function findPlates(model: ShipModel, assessedShells: Int32Array): Plates {
  const { topology, mesh } = model;
  const joined = new DisjointSets(topology.faces.length);
  for (const edge of topology.edges) if (isButt(model, edge)) joined.join(edge.faces[0], edge.faces[1]);

  const groups = new Map<number, { faces: number[]; shells: number[] }>();
  for (const shell of assessedShells) {
    const face = mesh.shellFace[shell];
    if (!isCurved(model, face) && !groups.has(joined.find(face))) groups.set(joined.find(face), { faces: [], shells: [] });
  }
  topology.faces.forEach((_, face) => groups.get(joined.find(face))?.faces.push(face));
  mesh.shellFace.forEach((face, shell) => groups.get(joined.find(face))?.shells.push(shell));

  const inLine = panelsInLine(model);
  const list = [...groups.values()].map(({ faces, shells }) => plateOf(model, faces, shells, inLine));
  const ofFace = new Array<Plate | undefined>(topology.faces.length);
  for (const plate of list) for (const face of plate.faces) ofFace[face] = plate;
  return { list, ofFace };
}

function isButt(model: ShipModel, { faces, stiffeners, facePlates }: Edge): boolean {
  return faces.length === 2 && stiffeners.length + facePlates.length === 0
    && areFlush(model.topology, faces[0], faces[1]) && !isCurved(model, faces[0]) && !isCurved(model, faces[1]);
}

/** The Structure's panels that share an edge with a longitudinal bulkhead or the hopper. */
function panelsInLine({ structure, topology: { edges, faces } }: ShipModel): Set<number> {
  const holding = structure.members.map(({ role }) => ['longitudinal-bulkhead', 'longitudinal-stool', 'hopper'].includes(role));
  const holds = (face: number): boolean => holding[faces[face].member];
  return new Set(edges.filter((edge) => edge.faces.some(holds)).flatMap((edge) => edge.faces.map((face) => faces[face].panel)));
}

function plateOf({ structure, topology, measures, plating }: ShipModel, faces: number[], shells: number[], inLine: ReadonlySet<number>): Plate {
  const main = topology.faces[faces.reduce((largest, face) => (topology.faces[face].area > topology.faces[largest].area + 1e-6 ? face : largest))];
  const flat = planeThrough(main.centroid, topology.planes[main.panel].normal);
  const drawn = boundaryOf(topology, faces, flat.normal)
    .map((loop) => {
      const points = loopPoints(topology, loop).map((point) => flatten(flat, point));
      return { loop, points, ...areaAndCentroid([points]) };
    })
    .sort((p, q) => q.area - p.area);
  const { axis, length, width, regular } = equivalentRectangle(drawn[0].points);
  // The axis points forward, else up, else to port, wherever the outline happens to start.
  const along = unit(subtract(raise(flat, axis), flat.origin));
  const u = scale(along, Math.sign(dot(along, [1, 1e-6, 1e-3])));

  let area = 0, gross = 0, corrosion = 0, yieldStress = Infinity;
  for (const shell of shells) {
    area += measures.area[shell];
    gross += measures.area[shell] * plating.gross[shell];
    corrosion += measures.area[shell] * plating.corrosion[shell];
    yieldStress = Math.min(yieldStress, plating.yieldStress[shell]);
  }
  const { facePlates, corrugationPart } = structure.panels[main.panel];
  const setting = { role: structure.members[main.member].role, regular, inLine: inLine.has(main.panel), singleSkin: facePlates.length > 0, corrugated: corrugationPart !== undefined };
  return {
    member: main.member, faces, shells, loops: drawn.map(({ loop }) => loop),
    plane: turnedTo({ ...flat, origin: raise(flat, drawn[0].centroid) }, u),
    a: 1000 * length, b: 1000 * width, regular, idealisation: idealisation(setting), corrugationPart,
    gross: gross / area, corrosion: corrosion / area, yieldStress,
  };
}

/** The same plane with its u axis along a direction that lies in it, or nearly so. */
export function turnedTo({ origin, u, v, normal }: Plane, direction: Vec3): Plane {
  const [c, s] = [dot(direction, u), dot(direction, v)];
  return { origin, normal, u: unit(add(scale(u, c), scale(v, s))), v: unit(add(scale(v, c), scale(u, -s))) };
}

/** The loops round a set of faces, anticlockwise about a normal. A stiffener that ends inside them gives no support. */
function boundaryOf({ faces, edges, planes }: Topology, own: readonly number[], normal: Vec3): EdgeUse[][] {
  const open: EdgeUse[] = [];
  for (const face of own) {
    const flipped = dot(planes[faces[face].panel].normal, normal) < 0;
    for (const loop of faces[face].loops) {
      for (const { edge, reversed } of loop) {
        if (edges[edge].faces.reduce((count, other) => count + Number(own.includes(other)), 0) === 1) open.push({ edge, reversed: reversed !== flipped });
      }
    }
  }
  const start = ({ edge, reversed }: EdgeUse): number => (reversed ? edges[edge].to : edges[edge].from);
  const loops: EdgeUse[][] = [];
  while (open.length > 0) {
    const loop: EdgeUse[] = [];
    for (let next = 0; next >= 0;) {
      const use = open.splice(next, 1)[0];
      loop.push(use);
      const end = start({ edge: use.edge, reversed: !use.reversed });
      next = end === start(loop[0]) ? -1 : open.findIndex((other) => start(other) === end);
    }
    loops.push(loop);
  }
  return loops;
}
