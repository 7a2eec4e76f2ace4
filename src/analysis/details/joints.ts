import type { RigidLink } from '../../fem/model.ts';
import { nodePoint, shellNodes } from '../../mesh/quality.ts';
import { cross, dot, length, subtract, TOLERANCE, unit, type Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import { isInLine } from './lines.ts';
import type { DetailGeometry, DetailLines } from './types.ts';

const ALL_FREEDOMS = 63;

/**
 * Where a beam or rod carries on a stiffener or face plate of shells, the shells' end section follows the line's node
 * as a rigid body. Nodes that are `held` follow the cut instead.
 */
export function jointsOf(
  { structure: { panels }, topology: { planes } }: ShipModel, { topology, mesh, origins }: DetailGeometry, lines: DetailLines, held: Uint8Array, firstId: number,
): RigidLink[] {
  const profiles = new Map<string, { facePlate: boolean; panel: number; index: number; nodes: Set<number> }>();
  mesh.shellFace.forEach((face, shell) => {
    const origin = origins[topology.faces[face].panel];
    if (origin.part === 'plate') return;
    const facePlate = origin.part === 'face-plate';
    const key = `${facePlate} ${origin.panel} ${origin.index}`;
    const profile = profiles.get(key) ?? { facePlate, panel: origin.panel, index: origin.index, nodes: new Set<number>() };
    profiles.set(key, profile);
    for (const node of shellNodes(mesh, shell)) profile.nodes.add(node);
  });

  const links: RigidLink[] = [];
  const taken = new Set<number>();
  const tie = (independent: number, nodes: ReadonlySet<number>, inSection: (arm: Vec3) => boolean): void => {
    if (!nodes.has(independent)) return;
    const foot = nodePoint(mesh, independent);
    const leader = links.find(({ dependents }) => dependents.includes(independent))?.independent;
    const dependents = [...nodes].filter((node) => node !== independent && node !== leader && !held[node] && !taken.has(node) && inSection(subtract(nodePoint(mesh, node), foot)));
    for (const node of dependents) taken.add(node);
    if (dependents.length > 0) links.push({ id: firstId + links.length, independent, freedoms: ALL_FREEDOMS, dependents: Int32Array.from(dependents) });
  };

  for (const { facePlate, panel, index, nodes } of profiles.values()) {
    if (facePlate) {
      const { normal } = planes[panel];
      for (const { from, to } of lines.facePlates) {
        if (!nodes.has(from) && !nodes.has(to)) continue;
        if (Math.abs(dot(subtract(nodePoint(mesh, to), nodePoint(mesh, from)), normal)) > 2 * TOLERANCE) continue;
        for (const end of [from, to]) tie(end, nodes, (arm) => length(cross(arm, normal)) < 2 * TOLERANCE);
      }
    } else {
      const stiffener = panels[panel].stiffeners[index];
      for (const { from, to, part } of lines.stiffeners) {
        if ((!nodes.has(from) && !nodes.has(to)) || !isInLine(part, stiffener)) continue;
        const axes = [subtract(nodePoint(mesh, to), nodePoint(mesh, from)), subtract(stiffener.to, stiffener.from)].map(unit);
        for (const end of [from, to]) tie(end, nodes, (arm) => axes.some((axis) => Math.abs(dot(arm, axis)) < 2 * TOLERANCE));
      }
    }
  }
  return links;
}
