import { deckPressure, shellPressure, type SeaPressures } from '../../rules/csr-ot/sea-pressure.ts';
import type { PressureField } from '../../rules/csr-ot/tank-pressure.ts';
import { OUTSIDE } from '../../structure/compartments.ts';
import type { MeshedShip } from '../model/meshed.ts';

/** Shells that know the compartments on their two sides: a cargo tank model's, or a sub-model's. */
export interface Wetted extends Pick<MeshedShip, 'structure' | 'topology' | 'mesh' | 'measures' | 'particulars' | 'bilgeRadius'> {
  compartments: Pick<MeshedShip['compartments'], 'beside'>;
}

/** The pressure on each shell in N/mm², positive along its normal. `tanks` holds the full ones, by compartment. */
export function shellPressures(ship: Wetted, draught: number, sea: SeaPressures, tanks: ReadonlyMap<number, PressureField>): Float64Array {
  const { structure, topology, mesh, measures: { centroid }, compartments: { beside } } = ship;
  const hull = { breadth: ship.particulars.breadth, bilgeRadius: ship.bilgeRadius };
  const onShell: PressureField = (_x, y, z) => shellPressure(hull, draught, sea, y, z);
  const onDeck: PressureField = (_x, y) => deckPressure(hull, sea, y);

  const pressures = new Float64Array(mesh.shellFace.length);
  for (let shell = 0; shell < pressures.length; shell++) {
    const face = mesh.shellFace[shell];
    if (beside[2 * face] === beside[2 * face + 1]) continue;
    const outside = structure.members[topology.faces[face].member].role === 'deck' ? onDeck : onShell;
    for (let side = 0; side < 2; side++) {
      const compartment = beside[2 * face + side];
      const field = compartment === OUTSIDE ? outside : tanks.get(compartment);
      // What lies in front of a shell pushes against its normal.
      if (field) pressures[shell] += (side === 0 ? -1e-3 : 1e-3) * field(centroid[3 * shell], centroid[3 * shell + 1], centroid[3 * shell + 2]);
    }
  }
  return pressures;
}
