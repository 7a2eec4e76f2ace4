import { nodePoint } from '../../mesh/quality.ts';
import { TOE_SLOPE, type ScreenedToe } from '../../rules/csr-ot/screening.ts';
import { legs } from '../../structure/planar.ts';
import { isAtEnd, type Edge } from '../../structure/topology.ts';
import { angleBetween, cross, distance, dot, length, pathLength, subtract, TOLERANCE, turnAt, unit, type Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import { isAssessed, shellsAround } from './joints.ts';

/** Where a web's free edge runs out on another member. */
export interface ToeSite {
  kind: 'bracket toe';
  member: number;
  panel: number;
  /** On the member that it stands on. */
  at: Vec3;
  shells: number[];
  /** The face plate line that ends at the toe, if one does. */
  bar?: number;
  /** But for the thickness, which is each shell's own. */
  shape: Omit<ScreenedToe, 't'>;
}

/** A web that ends higher than this, in m, ends square and has no toe. */
const HIGHEST_NOSE = 1;
/** A free edge has a corner where it turns by more than this, and runs out in a point if it meets the plating at less than `POINTED`. */
const [CORNER, POINTED] = [20, 60].map((degrees) => (degrees * Math.PI) / 180);

/** A web's free edge from one of its ends on: the true curve, and the nodes on it. */
interface Run {
  path: Vec3[];
  nodes: number[];
}

interface Measured {
  /** The nodes from the foot to the tip, and the one after them on the free edge. */
  nose: number[];
  next: number;
  shape: Omit<ScreenedToe, 't' | 'Abar'>;
}

/** The toes in the assessed length. They are known by their shape alone: a low nose, or a point. */
export function findToes(model: ShipModel): ToeSite[] {
  const { structure, topology: { edges, faces, vertices }, mesh, facePlates } = model;
  const freeAt = new Map<number, number[]>();
  edges.forEach((edge, e) => {
    if (edge.faces.length !== 1 || isAtEnd(structure, edge)) return;
    for (const vertex of [edge.from, edge.to]) freeAt.set(vertex, [...(freeAt.get(vertex) ?? []), e]);
  });
  const panelOf = (e: number): number => faces[edges[e].faces[0]].panel;

  const toes: (Omit<ToeSite, 'shells' | 'bar' | 'shape'> & Measured)[] = [];
  for (const [foot, free] of freeAt) {
    if (!isAssessed(model, vertices[foot])) continue;
    for (const first of free) {
      const { member, panel, loops } = faces[edges[first].faces[0]];
      const onPlating = (edge: Edge): boolean => (edge.from === foot || edge.to === foot) && edge.faces.some((face) => !inPlane(model, panel, faces[face].panel));
      const root = loops.flat().map(({ edge }) => edges[edge]).find(onPlating);
      if (!root || free.some((e) => e !== first && panelOf(e) === panel)) continue;
      const run = follow(model, foot, first, (vertex, last) => freeAt.get(vertex)?.find((e) => e !== last && panelOf(e) === panel));
      const toe = measure(model, run, unit(subtract(vertices[root.from === foot ? root.to : root.from], vertices[foot])));
      if (toe) toes.push({ kind: 'bracket toe', member, panel, at: vertices[foot], ...toe });
    }
  }

  const around = shellsAround(mesh, toes.flatMap(({ nose }) => nose));
  const barsFrom = new Map<number, number[]>(toes.map(({ next }) => [next, []]));
  facePlates.forEach(({ from, to }, line) => [from, to].forEach((node) => barsFrom.get(node)?.push(line)));
  return toes.map(({ nose, next, shape, ...toe }) => {
    const tip = nose[nose.length - 1];
    const bar = barsFrom.get(next)?.find((line) => facePlates[line].from === tip || facePlates[line].to === tip);
    const shells = [...new Set(nose.flatMap(around))].filter((shell) => faces[mesh.shellFace[shell]].panel === toe.panel);
    return { ...toe, shells, bar, shape: { ...shape, Abar: bar === undefined ? 0 : facePlates[bar].section.area } };
  });
}

function inPlane({ topology: { planes } }: ShipModel, a: number, b: number): boolean {
  return Math.abs(dot(planes[a].normal, planes[b].normal)) > 0.999;
}

/** Far enough for the highest nose and the longest leg that counts. */
function follow({ topology: { edges }, mesh }: ShipModel, start: number, first: number, after: (vertex: number, edge: number) => number | undefined): Run {
  const run: Run = { path: [nodePoint(mesh, start)], nodes: [start] };
  for (let e: number | undefined = first; e !== undefined && pathLength(run.path) < HIGHEST_NOSE + 2; e = after(run.nodes[run.nodes.length - 1], e)) {
    const forwards = edges[e].from === run.nodes[run.nodes.length - 1];
    run.path.push(...(forwards ? edges[e].path : edges[e].path.toReversed()).slice(1));
    run.nodes.push(...(forwards ? mesh.edgeNodes[e] : mesh.edgeNodes[e].toReversed()).slice(1));
  }
  return run;
}

/** `inwards` runs along the plating, from the foot into the web. */
function measure({ mesh }: ShipModel, { path, nodes }: Run, inwards: Vec3): Measured | undefined {
  const heightOf = (point: Vec3): number => 1000 * length(cross(subtract(point, path[0]), inwards));
  const pointed = angleBetween(subtract(path[1], path[0]), inwards) < POINTED;
  const corner = pointed ? 0 : path.findIndex((point, i) => i > 0 && i + 1 < path.length && turnAt(path[i - 1], point, path[i + 1]) > CORNER);
  if (corner < 0 || pathLength(path.slice(0, corner + 1)) > HIGHEST_NOSE + TOLERANCE) return undefined;
  const tip = nodes.findIndex((node) => distance(nodePoint(mesh, node), path[corner]) < 2 * TOLERANCE);
  if (tip < 0 || tip + 1 === nodes.length) return undefined;

  const sloping = legs(path.slice(corner));
  const steep = sloping.find(([a, b]) => angleBetween(subtract(b, a), inwards) > TOE_SLOPE);
  const Ra = 1000 * dot(subtract(steep?.[0] ?? path[path.length - 1], path[corner]), inwards);
  const b2 = heightOf(nodePoint(mesh, nodes[tip + 1]));
  // A pointed toe has no height of its own, so its element's mean height stands in.
  return { nose: nodes.slice(0, tip + 1), next: nodes[tip + 1], shape: { b1: pointed ? b2 / 2 : heightOf(path[corner]), b2, Ra } };
}
