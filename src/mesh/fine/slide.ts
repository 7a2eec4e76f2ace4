import type { Vec2 } from '../../structure/planar.ts';
import { flatten } from '../../structure/plane.ts';
import type { Topology } from '../../structure/topology.ts';
import { add, distance, dot, pathLength, scale, subtract, tidyPoint, TOLERANCE, unit, type Vec3 } from '../../structure/vector.ts';
import type { Mesh } from '../mesh.ts';
import { nodePoint, shellNodes } from '../quality.ts';
import type { EdgePlan } from './edge-nodes.ts';
import { FAULT, faultOf, isConvex } from './judge.ts';
import { relaxAlong } from './relax.ts';
import type { Zone } from './zone.ts';

/** The rings of neighbours whose nodes may move, tried in turn until the shell is mended. */
const RINGS = [1, 3, 6, 12];

const STEPS = 200;
const HARDNESSES = [1, 10, 100];

/**
 * Mends shells that no mesh of their own face could, by letting the nodes on straight edges slide too. All the faces that
 * meet there give way together. It changes the mesh's coordinates, and only where that leaves fewer faults.
 */
export function slide(topology: Topology, plans: readonly EdgePlan[], zone: Zone, mesh: Mesh, inZone: Uint8Array): void {
  const shellsAt = Array.from({ length: mesh.xyz.length / 3 }, (): number[] => []);
  inZone.forEach((_, shell) => shellNodes(mesh, shell).forEach((node) => shellsAt[node].push(shell)));
  const planeOf = (shell: number): Topology['planes'][number] => topology.planes[topology.faces[mesh.shellFace[shell]].panel];
  const onEdges = edgeWays(topology, plans, mesh);
  const waysOf = (node: number): Vec3[] => onEdges.get(node) ?? [planeOf(shellsAt[node][0]).u, planeOf(shellsAt[node][0]).v];
  const around = (nodes: readonly number[]): number[] => [...new Set(nodes.flatMap((node) => shellsAt[node]))];

  /** Each shell has its own copy of its corners, in its own plane. */
  const laidFlat = (shells: readonly number[]): { points: Vec2[]; elements: number[][] } => {
    const points: Vec2[] = [];
    return { points, elements: shells.map((shell) => shellNodes(mesh, shell).map((node) => points.push(flatten(planeOf(shell), nodePoint(mesh, node))) - 1)) };
  };
  const faultsOf = (shells: readonly number[], { points, elements } = laidFlat(shells)): number =>
    shells.reduce((sum, shell, e) => sum + (inZone[shell] ? faultOf(points, elements[e], zone) : 0), 0);
  const isFaulty = (shell: number): boolean => faultsOf([shell]) > FAULT.triangle;

  const ease = (nodes: readonly number[]): void => {
    const shells = around(nodes);
    const flat = laidFlat(shells);
    const copies = new Map(nodes.map((node) => [node, [] as { point: number; shell: number }[]]));
    shells.forEach((shell, e) => shellNodes(mesh, shell).forEach((node, k) => copies.get(node)?.push({ point: flat.elements[e][k], shell })));
    const ways = nodes.flatMap((node) => waysOf(node).map((way) => ({ node, way: scale(way, zone.size / 2) })));
    const freedoms = ways.map(({ node, way }) => (copies.get(node) ?? []).map(({ point, shell }) => ({ point, by: [dot(way, planeOf(shell).u), dot(way, planeOf(shell).v)] as Vec2 })));
    let [points, fewest] = [flat.points, faultsOf(shells, flat)];
    const places = new Map(nodes.map((node) => [node, nodePoint(mesh, node)]));
    for (const hardness of HARDNESSES) {
      const moved = relaxAlong(freedoms, points, flat.elements, (e) => inZone[shells[e]] === 1, zone, STEPS, hardness);
      ({ points } = moved);
      if (!flat.elements.every((element) => isConvex(points, element))) return;
      ways.forEach(({ node, way }, i) => places.set(node, add(places.get(node) as Vec3, scale(way, moved.shifts[i]))));
      const faults = faultsOf(shells, { ...flat, points });
      if (faults >= fewest) continue;
      fewest = faults;
      places.forEach((place, node) => mesh.xyz.set(tidyPoint(place), 3 * node));
      if (!shells.some(isFaulty)) return;
    }
  };

  inZone.forEach((_, shell) => {
    let nodes = shellNodes(mesh, shell);
    for (let ring = 1; ring <= Math.max(...RINGS) && isFaulty(shell); ring++) {
      nodes = [...new Set(around(nodes).flatMap((other) => shellNodes(mesh, other)))];
      if (RINGS.includes(ring)) ease(nodes);
    }
  });
}

/** The direction in which each node of an edge may slide. Its ends, planned nodes and those of a curve have none. */
function edgeWays({ edges }: Topology, plans: readonly EdgePlan[], mesh: Mesh): Map<number, Vec3[]> {
  return new Map(edges.flatMap(({ path }, e) => {
    const [from, to] = [path[0], path[path.length - 1]];
    const free = !plans[e].fixed && pathLength(path) < distance(from, to) * (1 + 1e-9);
    const settled = [0, ...plans[e].stations, distance(from, to)];
    return mesh.edgeNodes[e].map((node): [number, Vec3[]] =>
      [node, free && settled.every((at) => Math.abs(at - distance(from, nodePoint(mesh, node))) > TOLERANCE) ? [unit(subtract(to, from))] : []]);
  }));
}
