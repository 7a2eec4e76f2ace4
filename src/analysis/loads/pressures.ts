import { deckPressure, shellPressure, type SeaPressures } from '../../rules/csr-ot/sea-pressure.ts';
import type { PressureField } from '../../rules/csr-ot/tank-pressure.ts';
import { OUTSIDE } from '../../structure/compartments.ts';
import type { Role } from '../../structure/structure.ts';
import type { MeshedShip } from '../model/meshed.ts';

/** Shells that know the compartments on their two sides: a cargo tank model's, or a sub-model's. */
export interface Wetted extends Pick<MeshedShip, 'structure' | 'topology' | 'mesh' | 'measures' | 'particulars' | 'bilgeRadius'> {
  compartments: Pick<MeshedShip['compartments'], 'beside'>;
}

/** The pressure on each shell in N/mm², positive along its normal. `tanks` holds the full ones, by compartment. */
export function shellPressures(ship: Wetted, draught: number, sea: SeaPressures, tanks: ReadonlyMap<number, PressureField>): Float64Array {
  const hull = { breadth: ship.particulars.breadth, bilgeRadius: ship.bilgeRadius };
  const onShell: PressureField = (_x, y, z) => shellPressure(hull, draught, sea, y, z);
  const onDeck: PressureField = (_x, y) => deckPressure(hull, sea, y);
  return pressuresBy(ship, (compartment, role) => (compartment !== OUTSIDE ? tanks.get(compartment) : role === 'deck' ? onDeck : onShell));
}

/** The same from any fields in kN/m². `fieldOf` gives the one that acts in a compartment on plating of a role. */
export function pressuresBy(ship: Wetted, fieldOf: (compartment: number, role: Role) => PressureField | undefined): Float64Array {
  const { structure, topology, mesh, measures: { centroid }, compartments: { beside } } = ship;
  const pressures = new Float64Array(mesh.shellFace.length);
  let front: PressureField | undefined, back: PressureField | undefined;
  for (let shell = 0, face = -1; shell < pressures.length; shell++) {
    if (mesh.shellFace[shell] !== face) {
      face = mesh.shellFace[shell];
      const parts = beside[2 * face] !== beside[2 * face + 1];
      const { role } = structure.members[topology.faces[face].member];
      front = parts ? fieldOf(beside[2 * face], role) : undefined;
      back = parts ? fieldOf(beside[2 * face + 1], role) : undefined;
    }
    // What lies in front of a shell pushes against its normal.
    if (front) pressures[shell] -= 1e-3 * front(centroid[3 * shell], centroid[3 * shell + 1], centroid[3 * shell + 2]);
    if (back) pressures[shell] += 1e-3 * back(centroid[3 * shell], centroid[3 * shell + 1], centroid[3 * shell + 2]);
  }
  return pressures;
}
