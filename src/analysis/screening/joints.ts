import type { Mesh } from '../../mesh/mesh.ts';
import type { Role } from '../../structure/structure.ts';
import { TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import type { MeshedShip } from '../model/meshed.ts';

/** The Topology's vertices, which are also nodes, where members meet: one of each list of roles. */
export function jointsOf({ structure: { members }, topology: { vertices, edges, faces } }: MeshedShip, ...roles: readonly (readonly Role[])[]): number[] {
  const bits = members.map(({ role }) => roles.reduce((mask, list, k) => (list.includes(role) ? mask | (1 << k) : mask), 0));
  const met = new Uint8Array(vertices.length);
  for (const edge of edges) {
    for (const face of edge.faces) {
      met[edge.from] |= bits[faces[face].member];
      met[edge.to] |= bits[faces[face].member];
    }
  }
  const joints: number[] = [];
  for (let vertex = 0; vertex < met.length; vertex++) if (met[vertex] === (1 << roles.length) - 1) joints.push(vertex);
  return joints;
}

/** Looks up the shells that have one of these nodes for a corner. */
export function shellsAround({ xyz, shells }: Mesh, nodes: readonly number[]): (node: number) => number[] {
  const lists = new Map(nodes.map((node): [number, number[]] => [node, []]));
  const wanted = new Uint8Array(xyz.length / 3);
  for (const node of nodes) wanted[node] = 1;
  for (let corner = 0; corner < shells.length; corner++) {
    if (shells[corner] >= 0 && wanted[shells[corner]]) lists.get(shells[corner])?.push(corner >> 2);
  }
  return (node) => lists.get(node) ?? [];
}

export function isAssessed({ layout: { assessed } }: MeshedShip, [x]: Vec3): boolean {
  return x >= assessed[0] - TOLERANCE && x <= assessed[1] + TOLERANCE;
}
