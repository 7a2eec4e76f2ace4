import { shellCorners } from '../../mesh/quality.ts';
import { FINE_MESH_SIZE } from '../../rules/csr-ot/fine-mesh.ts';
import { sides } from '../../structure/planar.ts';
import { cross, dot, subtract, unit } from '../../structure/vector.ts';
import type { DetailModel } from './types.ts';

/** m, with a little to spare for rounding. */
const SIDE = FINE_MESH_SIZE / 1000 + 1e-4;

/**
 * For a shell of the zone, the sets of shells whose mean stress may stand for its own: those wholly within a square of
 * 50 mm that has the shell in a corner. Of the squares, only the fullest count. None reaches beyond the shell's face,
 * which ends at every junction, or across a seam. CSR-OT B/3.5.1.4.
 */
export function averagingPatches({ topology, mesh, measures: { area, centroid }, plating: { thickness }, zone }: Pick<DetailModel, 'topology' | 'mesh' | 'measures' | 'zone'> & { plating: { thickness: Float64Array } }): (shell: number) => number[][] {
  const onFace = topology.faces.map((): number[] => []);
  zone.forEach((inZone, shell) => inZone && onFace[mesh.shellFace[shell]].push(shell));

  return (shell) => {
    const isNear = (other: number): boolean => [0, 1, 2].every((k) => Math.abs(centroid[3 * other + k] - centroid[3 * shell + k]) < SIDE);
    const near = onFace[mesh.shellFace[shell]].filter((other) => other !== shell && area[other] + area[shell] <= SIDE ** 2 && thickness[other] === thickness[shell] && isNear(other));
    if (near.length === 0) return [[shell]];

    const { normal } = topology.planes[topology.faces[mesh.shellFace[shell]].panel];
    const patches = sides(shellCorners(mesh, shell)).map(([corner, next]) => {
      const u = unit(subtract(next, corner));
      const axes = [u, cross(normal, u)];
      const offsetsOf = (of: number): number[][] => axes.map((axis) => shellCorners(mesh, of).map((point) => dot(subtract(point, corner), axis)));
      const start = offsetsOf(shell).map((offsets) => Math.min(...offsets) - 5e-5);
      const fits = (of: number): boolean => offsetsOf(of).every((offsets, k) => offsets.every((offset) => offset >= start[k] && offset <= start[k] + SIDE));
      return fits(shell) ? [shell, ...near.filter(fits)] : [shell];
    });
    const filled = patches.map((patch) => patch.reduce((sum, other) => sum + area[other], 0));
    return patches.filter((_, p) => filled[p] > 0.9 * Math.max(...filled));
  };
}
