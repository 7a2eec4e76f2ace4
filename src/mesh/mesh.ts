import { areaAndCentroid, type Vec2 } from '../structure/planar.ts';
import { flatten, planeThrough, raise } from '../structure/plane.ts';
import type { Structure } from '../structure/structure.ts';
import { aroundLoop, mirrorOrder, type Face, type Topology } from '../structure/topology.ts';
import { describePoint, dot, mirror, scale, tidy, type Vec3 } from '../structure/vector.ts';
import { ByNumbers } from './by-numbers.ts';
import { divideEdges, pointsAlong, type MeshSizes } from './divisions.ts';
import { meshPatch, type Patch, type PatchMesh } from './patch.ts';

/** Shells that share their nodes along every edge of the Topology. */
export interface Mesh {
  /** x, y, z of each node, m. The Topology's vertices come first, under their own numbers. */
  xyz: Float64Array;
  /** Four nodes each, anticlockwise about the face's normal; the fourth is -1 in a triangle. */
  shells: Int32Array;
  shellFace: Int32Array;
  /** For each edge, its nodes from end to end. */
  edgeNodes: number[][];
}

export function buildMesh(structure: Structure, topology: Topology, sizes: MeshSizes): Mesh {
  const xyz: number[] = [];
  for (const vertex of topology.vertices) xyz.push(vertex[0], vertex[1], vertex[2]);
  const addNode = (at: Vec3): number => xyz.push(tidy(at[0]), tidy(at[1]), tidy(at[2])) / 3 - 1;
  const pointOf = (node: number): Vec3 => [xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]];

  const divisions = divideEdges(structure, topology, sizes);
  const edgeNodes = topology.edges.map(({ from, to, path }, e) => [from, ...pointsAlong(path, divisions[e], sizes.size).map(addNode), to]);
  const isFree = new Set(edgeNodes.filter((_, e) => topology.edges[e].faces.length === 1).flat());

  const shells: number[] = [];
  const shellFace: number[] = [];
  const known = new ByNumbers<PatchMesh>();
  topology.faces.forEach((face, f) => {
    const loops = face.loops.map((loop) => aroundLoop(loop, (edge) => edgeNodes[edge]));
    const { patch, nodes, flipped, toSpace } = layFlat(face, topology.planes[face.panel].normal, loops, pointOf, isFree);
    const meshed = known.get(keyOf(patch), () => meshOrExplain(patch, structure.members[face.member].name, face.centroid));
    for (const point of meshed.inner) nodes.push(addNode(toSpace(point)));
    for (const element of meshed.elements) {
      for (let k = 0; k < 4; k++) shells.push(k < element.length ? nodes[element[flipped ? element.length - 1 - k : k]] : -1);
      shellFace.push(f);
    }
  });
  return { xyz: new Float64Array(xyz), shells: new Int32Array(shells), shellFace: new Int32Array(shellFace), edgeNodes };
}

function keyOf({ points, loops, free }: Patch): number[] {
  const key = [points.length];
  points.forEach((point, i) => key.push(point[0], point[1], Number(free[i])));
  for (const loop of loops) key.push(-1, ...loop);
  return key;
}

interface FlatFace {
  patch: Patch;
  /** The node of each of the patch's points. */
  nodes: number[];
  /** Whether the patch shows the face from behind. */
  flipped: boolean;
  toSpace: (point: Vec2) => Vec3;
}

/**
 * Lays a face flat in such a way that its mirror image and its copies along the ship give the very same patch.
 * They then get the same mesh, and it is made only once.
 */
function layFlat(face: Face, faceNormal: Vec3, loops: readonly number[][], pointOf: (node: number) => Vec3, isFree: Set<number>): FlatFace {
  const mirrored = face.centroid[1] < -1e-6;
  const toPort = (point: Vec3): Vec3 => (mirrored ? mirror(point) : point);
  const normal = toPort(faceNormal);
  const turned = dot(normal, [0.9, 0.31, 0.0173]) < 0;
  const flipped = mirrored !== turned;

  const placed = Array.from(new Set(loops.length === 1 ? loops[0] : loops.flat()), (node) => ({ node, at: toPort(pointOf(node)) })).sort((a, b) => mirrorOrder(a.at, b.at));
  const nodes = placed.map(({ node }) => node);
  const plane = planeThrough(placed[0].at, scale(normal, turned ? -1 : 1));
  const points = placed.map(({ at }): Vec2 => {
    const flat = flatten(plane, at);
    return [tidy(flat[0]), tidy(flat[1])];
  });
  const [outer, ...islands] = loops.map((loop) => {
    const round = loop.map((node) => nodes.indexOf(node));
    return fromLowest(flipped ? round.reverse() : round);
  });
  const patch = { points, loops: [outer, ...islands.sort((a, b) => a[0] - b[0])], free: nodes.map((node) => isFree.has(node)) };
  return { patch, nodes, flipped, toSpace: (point) => toPort(raise(plane, point)) };
}

/** The same loop, starting at its lowest number. */
function fromLowest(loop: readonly number[]): number[] {
  const after = (i: number): number => loop[(i + 1) % loop.length];
  const start = loop.reduce((best, _, i) => ((loop[i] - loop[best] || after(i) - after(best)) < 0 ? i : best), 0);
  return [...loop.slice(start), ...loop.slice(0, start)];
}

/** Elements that overlap or leave a gap never get past this point. */
function meshOrExplain(patch: Patch, member: string, where: Vec3): PatchMesh {
  const meshed = meshPatch(patch);
  if (meshed) {
    const points = [...patch.points, ...meshed.inner];
    const areaOf = (loops: readonly number[][]): number => areaAndCentroid(loops.map((loop) => loop.map((i) => points[i]))).area;
    const covered = meshed.elements.reduce((sum, element) => sum + Math.abs(areaOf([element])), 0);
    if (Math.abs(covered - areaOf(patch.loops)) < 1e-9 * (1 + covered)) return meshed;
  }
  throw new Error(`${member}: the face at ${describePoint(where)} could not be meshed.`);
}
