import { shellAxes } from '../../fem/stresses.ts';
import { centroidOf, nodePoint, shellNodes } from '../../mesh/quality.ts';
import { cross, dot, scale, subtract, TOLERANCE, unit, type Vec3 } from '../../structure/vector.ts';
import type { SolvedDetail } from '../details/types.ts';
import { stressesAlong } from '../screening/stresses.ts';

export const KNUCKLE_PLATES = ['inner-bottom', 'hopper'] as const;

export type KnucklePlate = (typeof KNUCKLE_PLATES)[number];

/** The first two shells from the knuckle, at one place along it. */
export interface ShellPair {
  plate: KnucklePlate;
  /** On the knuckle, abreast of their centroids. m. */
  at: Vec3;
  shells: readonly [number, number];
  /** From the knuckle to their centroids, mm. */
  distances: readonly [number, number];
  /** By load case: their stresses across the knuckle on the upper surface, N/mm². */
  stresses: (readonly [number, number])[];
}

type Knuckled = Pick<SolvedDetail, 'structure' | 'topology' | 'mesh' | 'measures' | 'origins' | 'location' | 'fe' | 'displacements'>;

/** The zone has ten elements each way from the frame. CSR-OT B/4.2.2.5. */
const ROWS = 10;

/** Every pair of one plate in the fine zone, from aft. CSR-OT B/4.5.2.1. */
export function shellPairs(detail: Knuckled, plate: KnucklePlate): ShellPair[] {
  const { structure, topology: { faces, planes }, mesh, measures, origins, location: { at: knuckle, meshSize }, fe, displacements } = detail;
  const size = meshSize / 1000;
  const near: number[] = [];
  mesh.shellFace.forEach((face, shell) => {
    const { member, panel } = faces[face];
    if (structure.members[member].role !== plate || origins[panel].part !== 'plate') return;
    const [dx, dy, dz] = subtract(centroidOf(measures, shell), knuckle);
    // The inner bottom may carry on outboard of the knuckle, where it is no part of the joint's upper surface.
    if (Math.abs(dx) < ROWS * size && Math.hypot(dy, dz) < 4 * size && (plate === 'hopper' || dy * knuckle[1] < 0)) near.push(shell);
  });
  const onKnuckle = (node: number): boolean => Math.hypot(nodePoint(mesh, node)[1] - knuckle[1], nodePoint(mesh, node)[2] - knuckle[2]) < TOLERANCE;

  const pairs = near.filter((shell) => shellNodes(mesh, shell).filter(onKnuckle).length === 2).map((first): ShellPair => {
    const farSide = shellNodes(mesh, first).filter((node) => !onKnuckle(node));
    const second = near.find((shell) => shell !== first && farSide.every((node) => shellNodes(mesh, shell).includes(node)));
    if (farSide.length !== 2 || second === undefined) throw new Error(`The ${plate} has no regular rows of shells at the knuckle.`);
    const shells = [first, second] as const;
    const inPlate = unit(cross(planes[faces[mesh.shellFace[first]].panel].normal, [1, 0, 0]));
    const across = scale(inPlate, Math.sign(dot(subtract(centroidOf(measures, first), knuckle), inPlate)));
    const [inner, outer] = shells.map((shell) => {
      const axes = new Float64Array(9);
      shellAxes(fe, shell, axes);
      const stresses = stressesAlong(fe, displacements, [shell], across, axes[8] > 0 ? 'top' : 'bottom');
      return { distance: 1000 * dot(subtract(centroidOf(measures, shell), knuckle), across), stresses: stresses.map(([σ]) => σ) };
    });
    return {
      plate, at: [centroidOf(measures, first)[0], knuckle[1], knuckle[2]], shells, distances: [inner.distance, outer.distance],
      stresses: inner.stresses.map((σ, c) => [σ, outer.stresses[c]]),
    };
  });
  if (pairs.length === 0) throw new Error(`The sub-model has no fine shells on the ${plate} at the knuckle.`);
  return pairs.sort((a, b) => a.at[0] - b.at[0]);
}
