import { arrange, type Piece } from './arrangement.ts';
import { sheetOf, type Sheet } from './junctions.ts';
import { areaAndCentroid } from './planar.ts';
import { raise, type Plane } from './plane.ts';
import { strakeFinder } from './strakes.ts';
import { SMOOTH_TURN, type Structure } from './structure.ts';
import { traceFaces, type Region } from './trace-faces.ts';
import { describePoint, pathLength, TOLERANCE, turnAt, type Vec3 } from './vector.ts';

/** A Structure cut along every junction, stiffener and hole into faces that share their edges. */
export interface Topology {
  vertices: Vec3[];
  edges: Edge[];
  faces: Face[];
  /** By panel. A face has its panel's normal. */
  planes: Plane[];
}

/** The `index`th stiffener or face plate of a panel. */
export interface LineOnPanel {
  panel: number;
  index: number;
}

export interface Edge {
  from: number;
  to: number;
  /** The two ends, and between them the facets of a curve. */
  path: Vec3[];
  /** A face that the edge ends inside is listed twice. */
  faces: number[];
  stiffeners: LineOnPanel[];
  facePlates: LineOnPanel[];
}

export interface EdgeUse {
  edge: number;
  reversed: boolean;
}

export interface Face {
  panel: number;
  member: number;
  /** With the face on their left, seen against its normal: the outer loop, then any islands. */
  loops: EdgeUse[][];
  area: number;
  centroid: Vec3;
}

export function buildTopology(structure: Structure): Topology {
  const sheets = structure.panels.map(sheetOf);
  const { vertices, pieces } = arrange(structure, sheets);
  const faces: Face[] = [];
  const rings: number[][][] = [];
  sheets.forEach((sheet, panel) => {
    const strakeAt = strakeFinder(structure.panels[panel], sheet.plane);
    const regions = traceFaces(vertices, sheet, pieces[panel]);
    confirmCovered(sheet, regions);
    for (const { loops, area, centroid, inside } of regions) {
      faces.push({ panel, member: strakeAt(inside).member, loops: [], area, centroid: raise(sheet.plane, centroid) });
      rings.push(loops);
    }
  });

  const links = linkFaces(vertices, rings, faces, pieces);
  const kept = keepCorners(vertices, links);
  const { edges, corners } = joinIntoEdges(vertices, links, kept, rings, faces);
  return { vertices: corners, edges, faces, planes: sheets.map(({ plane }) => plane) };
}

/** The points round a loop, each once. */
export function loopPoints({ edges }: Topology, loop: readonly EdgeUse[]): Vec3[] {
  return aroundLoop(loop, (edge) => edges[edge].path);
}

/** What lies round a loop, each once, given what lies along each edge from end to end. */
export function aroundLoop<Item>(loop: readonly EdgeUse[], along: (edge: number) => readonly Item[]): Item[] {
  const round: Item[] = [];
  for (const { edge, reversed } of loop) {
    const items = along(edge);
    const last = items.length - 1;
    for (let i = 0; i < last; i++) round.push(items[reversed ? last - i : i]);
  }
  return round;
}

/** Whether an edge lies where the structure is cut out of the ship. */
export function isAtEnd({ ends }: Structure, { path }: Edge): boolean {
  return ends.some((x) => path.every((point) => Math.abs(point[0] - x) <= TOLERANCE));
}

/** Lost or doubled plating would otherwise pass unnoticed into the results. */
function confirmCovered({ flat, contours }: Sheet, regions: readonly Region[]): void {
  const [outline, ...holes] = flat.map((loop) => Math.abs(areaAndCentroid([loop]).area));
  const expected = holes.reduce((rest, hole) => rest - hole, outline);
  const found = regions.reduce((sum, { area }) => sum + area, 0);
  if (Math.abs(found - expected) <= TOLERANCE * pathLength(contours.flat())) return;
  throw new Error(`The faces of the panel at ${describePoint(contours[0][0])} cover ${found} m² of its ${expected} m².`);
}

interface Link extends Omit<Edge, 'path'> {
  /** The edge that it is the first or the last link of, or -1. */
  edge: number;
}

/** What lies along each straight link between two vertices. */
class Links extends Map<number, Link> {
  private readonly vertexCount: number;

  constructor(vertexCount: number) {
    super();
    this.vertexCount = vertexCount;
  }

  keyOf(a: number, b: number): number {
    // Links mostly join vertices of near numbers, and a map is quicker with small keys.
    return Math.abs(a - b) * this.vertexCount + Math.min(a, b);
  }
}

function linkFaces(vertices: readonly Vec3[], rings: readonly number[][][], faces: readonly Face[], pieces: readonly Piece[][]): Links {
  const links = new Links(vertices.length);
  rings.forEach((loops, face) => {
    for (const loop of loops) {
      loop.forEach((from, i) => {
        const to = loop[(i + 1) % loop.length];
        const key = links.keyOf(from, to);
        const link = links.get(key);
        if (link) link.faces.push(face);
        else links.set(key, { from, to, faces: [face], stiffeners: [], facePlates: [], edge: -1 });
      });
    }
  });
  pieces.forEach((own, panel) => {
    for (const { from, to, stiffener, facePlate } of own) {
      if (stiffener === undefined && facePlate === undefined) continue;
      const link = links.get(links.keyOf(from, to));
      // The part of a stiffener that crosses a hole is cut away with the plate.
      if (!link?.faces.some((face) => faces[face].panel === panel)) continue;
      if (stiffener !== undefined) link.stiffeners.push({ panel, index: stiffener });
      if (facePlate !== undefined) link.facePlates.push({ panel, index: facePlate });
    }
  });
  return links;
}

/** Flags the vertices that end edges. At the others a line just carries on, straight or round a curve. */
function keepCorners(vertices: readonly Vec3[], links: Links): boolean[] {
  const meeting = vertices.map((): Link[] => []);
  for (const link of links.values()) {
    meeting[link.from].push(link);
    meeting[link.to].push(link);
  }
  const contents = ({ faces, stiffeners, facePlates }: Link): string => JSON.stringify([faces, stiffeners, facePlates]);
  return meeting.map((met, v) => {
    if (met.length !== 2) return true;
    const [before, after] = met.map(({ from, to }) => vertices[from === v ? to : from]);
    return turnAt(before, vertices[v], after) >= SMOOTH_TURN || contents(met[0]) !== contents(met[1]);
  });
}

/** Makes an edge of each run of links from one kept vertex to the next, and fills in the faces' loops. */
function joinIntoEdges(
  vertices: readonly Vec3[], links: Links, kept: boolean[], rings: readonly number[][][], faces: readonly Face[],
): { edges: Edge[]; corners: Vec3[] } {
  const edges: Edge[] = [];
  const corners: Vec3[] = [];
  const cornerOf = new Int32Array(vertices.length).fill(-1);
  const corner = (v: number): number => {
    if (cornerOf[v] < 0) cornerOf[v] = corners.push(vertices[v]) - 1;
    return cornerOf[v];
  };
  /** The second vertex of each edge. */
  const seconds: number[] = [];
  const useOf = (run: readonly number[]): EdgeUse => {
    const link = links.get(links.keyOf(run[0], run[1])) as Link;
    const known = link.edge;
    if (known >= 0) return { edge: known, reversed: edges[known].from !== cornerOf[run[0]] || seconds[known] !== run[1] };
    const last = run.length - 1;
    const { faces: met, stiffeners, facePlates } = link;
    const edge = edges.push({ from: corner(run[0]), to: corner(run[last]), faces: met, stiffeners, facePlates, path: run.map((v) => vertices[v]) }) - 1;
    seconds.push(run[1]);
    link.edge = edge;
    if (last > 1) (links.get(links.keyOf(run[last - 1], run[last])) as Link).edge = edge;
    return { edge, reversed: false };
  };

  rings.forEach((loops, face) => {
    for (const loop of loops) {
      if (!loop.some((v) => kept[v])) kept[loop.reduce((a, b) => (mirrorOrder(vertices[a], vertices[b]) <= 0 ? a : b))] = true;
      const start = loop.findIndex((v) => kept[v]);
      const uses: EdgeUse[] = [];
      for (let i = 1, run = [loop[start]]; i <= loop.length; i++) {
        const v = loop[(start + i) % loop.length];
        run.push(v);
        if (!kept[v]) continue;
        uses.push(useOf(run));
        run = [v];
      }
      faces[face].loops.push(uses);
    }
  });
  return { edges, corners };
}

/** An order of points that is the same for their mirror images. */
export function mirrorOrder(a: Vec3, b: Vec3): number {
  return a[0] - b[0] || Math.abs(a[1]) - Math.abs(b[1]) || a[2] - b[2];
}
