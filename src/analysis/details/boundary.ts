import type { FreedomValues } from '../../fem/model.ts';
import { nodePoint } from '../../mesh/quality.ts';
import { heightAbove } from '../../structure/plane.ts';
import { add, cross, dot, scale, subtract, unit, type Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import { CoarseIndex } from './coarse-index.ts';
import type { CutNode, DetailGeometry, PanelOrigin } from './types.ts';

/** The nodes on the cut, each with its place in the cargo tank model. */
export function cutNodesOf(model: ShipModel, { topology, mesh, origins, cutEdges }: DetailGeometry): CutNode[] {
  const originOf = new Map<number, PanelOrigin>();
  for (const edge of cutEdges) {
    for (const face of topology.edges[edge].faces) {
      const origin = origins[topology.faces[face].panel];
      for (const node of mesh.edgeNodes[edge]) if (originOf.get(node)?.part !== 'plate') originOf.set(node, origin);
    }
  }
  const index = CoarseIndex.of(model);
  return [...originOf].sort(([a], [b]) => a - b).map(([node, origin]) => {
    const point = nodePoint(mesh, node);
    const arm = armOf(model, origin, point);
    return { node, shares: index.sharesAt(origin.panel, subtract(point, arm)), arm: scale(arm, 1000) };
  });
}

/** From the line that stands for a stiffener or face plate in the cargo tank model to a point of its shells. */
function armOf({ structure: { panels }, topology: { planes } }: ShipModel, origin: PanelOrigin, point: Vec3): Vec3 {
  if (origin.part === 'plate') return [0, 0, 0];
  const plane = planes[origin.panel];
  if (origin.part === 'face-plate') return scale(plane.normal, heightAbove(plane, point));
  const { from, to } = panels[origin.panel].stiffeners[origin.index];
  const [offset, axis] = [subtract(point, from), unit(subtract(to, from))];
  return subtract(offset, scale(axis, dot(offset, axis)));
}

/** For each case, the cut's displacements: linear between the cargo tank model's nodes, and plane over a profile. CSR-OT B/3.4.1.1 and 2. */
export function cutDisplacements(cut: readonly CutNode[], coarse: readonly Float64Array[]): FreedomValues[] {
  const freedoms = new Int32Array(6 * cut.length).map((_, at) => 6 * cut[Math.floor(at / 6)].node + (at % 6));
  return coarse.map((displacements) => {
    const values = new Float64Array(freedoms.length);
    cut.forEach(({ shares, arm }, i) => {
      const at = 6 * i;
      for (const [node, share] of shares) for (let k = 0; k < 6; k++) values[at + k] += share * displacements[6 * node + k];
      values.set(add([values[at], values[at + 1], values[at + 2]], cross([values[at + 3], values[at + 4], values[at + 5]], arm)), at);
    });
    return { freedoms, values };
  });
}
