import { DESIGN_LIFE, hotSpotDistance } from '../../rules/csr-ot/fatigue.ts';
import type { CoarseCase, SolvedDetail } from '../details/types.ts';
import type { ShipModel } from '../model/model.ts';
import { hotSpotDamage, type HotSpot, type Joint } from './damage.ts';
import { girderMoments } from './girder-moments.ts';
import { KNUCKLE_PLATES, shellPairs } from './hot-spots.ts';
import type { FatigueLoads } from './loads.ts';

/** The fatigue assessment of the lower hopper knuckle. */
export interface Fatigue extends Joint {
  loads: Omit<FatigueLoads, 'cases'>;
  /** Its cases are L1 to L7, C1 and C2 of CSR-OT Table B.4.1. */
  subModel: SolvedDetail;
  /** Of the inner bottom at the knuckle, mm. */
  gross: number;
  /** Every place along the knuckle in the fine zone, on both plates. */
  hotSpots: HotSpot[];
  /** The worst of them on each plate, the worse first. */
  worst: HotSpot[];
  /** In the design life: above 1 the criterion is not met. */
  damage: number;
  /** Years. */
  life: number;
}

/** From the sub-model's stresses to the life. `cases` are the cargo tank model's, in the sub-model's order. */
export function knuckleFatigue(model: ShipModel, loads: Fatigue['loads'], cases: readonly CoarseCase[], subModel: SolvedDetail): Fatigue {
  const { plating, location } = subModel;
  const pairs = KNUCKLE_PLATES.map((plate) => shellPairs(subModel, plate));
  const gross = Math.min(...pairs[0].map(({ shells }) => plating.gross[shells[0]]));
  const joint = { L: model.particulars.ruleLength, distance: hotSpotDistance(location.meshSize, gross), moments: cases.map(({ fe }) => girderMoments(model, fe, location.at[0])) };
  const byPlate = pairs.map((own) => own.map((pair) => hotSpotDamage(pair, plating.thickness[pair.shells[0]], joint)));
  const worst = byPlate.map((own) => own.reduce((a, b) => (b.damage > a.damage ? b : a))).sort((a, b) => b.damage - a.damage);
  const { damage } = worst[0];
  return { ...joint, loads, subModel, gross, hotSpots: byPlate.flat(), worst, damage, life: DESIGN_LIFE.years / damage };
}
