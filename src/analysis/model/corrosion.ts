import type { Place } from '../../errors.ts';
import type { Exposure } from '../../rules/exposure.ts';
import { heightAbove, type Plane } from '../../structure/plane.ts';
import type { Role } from '../../structure/structure.ts';
import { boxAround, type Box, type Vec3 } from '../../structure/vector.ts';
import { CorrosionAdditions, schemeOf, type Surroundings } from '../corrosion-additions.ts';
import type { MeshedShip } from './meshed.ts';

/** The corrosion additions of the cargo tank model, which follows CSR-OT whatever the hull girder is checked by. */
export class Corrosion extends CorrosionAdditions {
  private readonly ship: MeshedShip;

  constructor(ship: MeshedShip) {
    super(schemeOf({ ...ship.rules, set: 'csr-ot' }, ship.particulars), surroundingsOf(ship));
    this.ship = ship;
  }

  /** In mm, for a part of gross thickness `thinnest` at a point on a face. A stiffener stands in the compartment `within`. */
  additionOf(of: { member: number; place?: Place }, part: Exposure['part'], thinnest: number, at: Vec3, face: number, within?: number): number {
    const { topology: { faces, planes }, compartments: { beside } } = this.ship;
    const front = beside[2 * face], back = beside[2 * face + 1];
    const slope = Math.acos(Math.min(1, Math.abs(planes[faces[face].panel].normal[2])));
    if (within === undefined) return this.additionAt(of, { part, thickness: thinnest, slope, at, sides: [front, back] });
    return this.additionAt(of, { part, thickness: thinnest, slope, at, sides: [within, within], behind: within === front ? back : front });
  }
}

function surroundingsOf({ structure: { panels, members }, topology, compartments }: MeshedShip): Surroundings {
  const platingOf = (role: Role): { box: Box; plane: Plane }[] =>
    panels.flatMap(({ outline, strakes }, p) => (members[strakes[0].member].role === role ? [{ box: boxAround(outline, 1e-3), plane: topology.planes[p] }] : []));
  const decks = platingOf('deck');
  return {
    members,
    spaces: compartments.list.map(({ name, kind, box, deck }) => ({ name, kind, bottom: box.min[2], top: box.max[2], underDeck: kind !== 'outside' && deck !== undefined })),
    innerBottom: Math.max(0, ...platingOf('inner-bottom').map(({ box }) => box.max[2])),
    deckHeight: (at) => {
      const above = decks.find(({ box: { min, max } }) => at[0] >= min[0] && at[0] <= max[0] && at[1] >= min[1] && at[1] <= max[1]);
      return above && at[2] - heightAbove(above.plane, at) / above.plane.normal[2];
    },
  };
}
