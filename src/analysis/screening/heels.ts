import type { Role } from '../../structure/structure.ts';
import type { Vec3 } from '../../structure/vector.ts';
import { memberOfShell, type MeshedShip } from '../model/meshed.ts';
import { isAssessed, jointsOf, shellsAround } from './joints.ts';

/** The corner of a bulkhead stringer between its bulkhead and the inner hull or a longitudinal bulkhead. */
export interface HeelSite {
  kind: 'stringer heel';
  member: number;
  panel: number;
  at: Vec3;
  /** Of the stringers that meet there: the bulkhead's on each side of a longitudinal bulkhead, and the one in the double side. */
  shells: number[];
  atLongitudinalBulkhead: boolean;
}

const WALLS: readonly Role[] = ['inner-side', 'hopper', 'upper-slope', 'side', 'longitudinal-bulkhead', 'longitudinal-stool'];

/** The heels in the assessed length. CSR-OT Table B.3.3. */
export function findHeels(ship: MeshedShip): HeelSite[] {
  const { topology: { vertices, faces }, mesh } = ship;
  const heels = jointsOf(ship, ['bulkhead-stringer'], ['transverse-bulkhead', 'wash-bulkhead'], WALLS).filter((node) => isAssessed(ship, vertices[node]));
  const around = shellsAround(mesh, heels);
  return heels.map((node) => {
    const of = (role: Role): number[] => around(node).filter((shell) => memberOfShell(ship, shell).role === role);
    const own = of('bulkhead-stringer');
    const { member, panel } = faces[mesh.shellFace[own[0]]];
    const atLongitudinalBulkhead = of('longitudinal-bulkhead').length + of('longitudinal-stool').length > 0;
    return { kind: 'stringer heel', member, panel, at: vertices[node], shells: [...own, ...of('side-stringer')], atLongitudinalBulkhead };
  });
}
