import { shellNodes } from '../../mesh/quality.ts';
import type { DetailModel } from './types.ts';

/** Flags the nodes where two plates meet, at an angle or in a seam, and those under a beam or rod. */
export function weldNodes({ structure, topology, mesh, origins, plating, stiffeners, facePlates }: DetailModel): Uint8Array {
  const welds = new Uint8Array(mesh.xyz.length / 3);
  const plateAt: string[] = [];
  mesh.shellFace.forEach((face, shell) => {
    const { panel, member } = topology.faces[face];
    const origin = origins[panel];
    // The bilge's facets are one rolled plate.
    const part = structure.members[member].role === 'bilge' && origin.part === 'plate' ? 'bilge' : `${origin.part} ${origin.panel} ${'index' in origin ? origin.index : member}`;
    const plate = `${part} ${plating.gross[shell]} ${plating.yieldStress[shell]}`;
    for (const node of shellNodes(mesh, shell)) if ((plateAt[node] ??= plate) !== plate) welds[node] = 1;
  });
  for (const { from, to } of [...stiffeners, ...facePlates]) welds[from] = welds[to] = 1;
  return welds;
}
