import { sides } from '../../structure/planar.ts';
import type { Role } from '../../structure/structure.ts';
import { isAtEnd, type Edge } from '../../structure/topology.ts';
import { angleBetween, dot, subtract, unit } from '../../structure/vector.ts';
import type { MeshedShip } from '../model/meshed.ts';

const DEGREE = Math.PI / 180;

/** Webs that stand on one skin, and so have heels. */
const SINGLE_SKIN: readonly Role[] = ['vertical-web', 'deck-transverse', 'bracket', 'bulkhead-stringer', 'buttress'];

/** Flags the nodes at knuckles, curved free edges, and the toes and heels of members. CSR-OT Table 9.2.1, note 2. */
export function concentrationNodes({ structure, topology, mesh }: MeshedShip): Uint8Array {
  const { edges, faces, planes } = topology;
  const flagged = new Uint8Array(mesh.xyz.length / 3);
  const roleOf = (face: number): Role => structure.members[faces[face].member].role;
  const tightFaces = (edge: Edge): number[] => edge.faces.filter((face) => structure.panels[faces[face].panel].tight);

  const isKnuckle = (edge: Edge): boolean => {
    const normals = tightFaces(edge).filter((face) => roleOf(face) !== 'bilge').map((face) => planes[faces[face].panel].normal);
    return normals.some((a) => normals.some((b) => Math.abs(dot(a, b)) < Math.cos(DEGREE) && Math.abs(dot(a, b)) > Math.cos(80 * DEGREE)));
  };
  const onPlating = new Uint8Array(topology.vertices.length);
  for (const edge of edges) if (tightFaces(edge).length > 0) onPlating[edge.from] = onPlating[edge.to] = 1;

  edges.forEach((edge, e) => {
    const free = edge.faces.length === 1 && !isAtEnd(structure, edge);
    const toe = free && onPlating[edge.from] + onPlating[edge.to] > 0;
    // A wash bulkhead's openings are drawn with square corners, so their whole edges count.
    const ofOpening = free && (edge.path.length > 2 || roleOf(edge.faces[0]) === 'wash-bulkhead');
    if (toe || ofOpening || isKnuckle(edge)) for (const node of mesh.edgeNodes[e]) flagged[node] = 1;
  });

  faces.forEach(({ loops }, face) => {
    if (!SINGLE_SKIN.includes(roleOf(face))) return;
    for (const [before, after] of sides(loops[0])) {
      const [a, b] = [edges[before.edge], edges[after.edge]];
      if (tightFaces(a).length === 0 || tightFaces(b).length === 0) continue;
      const turn = angleBetween(unit(subtract(a.path[1], a.path[0])), unit(subtract(b.path[1], b.path[0])));
      if (Math.sin(turn) > 0.5) flagged[before.reversed ? a.from : a.to] = 1;
    }
  });
  return flagged;
}
