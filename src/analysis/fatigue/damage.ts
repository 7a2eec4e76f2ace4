import {
  ballastRange, conditionDamage, fullLoadRange, hotSpotStress, MEAN_STRESS_FACTOR, thicknessFactor, withoutHullGirder, type Damage,
} from '../../rules/csr-ot/fatigue.ts';
import type { GirderMoments } from './girder-moments.ts';
import type { ShellPair } from './hot-spots.ts';
import { UNIT_MOMENT } from './loads.ts';

/** In N/mm². `Se` is the sea's part of the combined range `S`, and `SR` what the S-N curve is entered with. */
export interface ConditionDamage extends Damage {
  Se: number;
  Si?: number;
  S: number;
  SR: number;
}

/** A hot spot's way from the shells' stresses to its damage. The lists go by load case, L1 to C2. */
export interface HotSpot extends ShellPair {
  /** The plate's net thickness, mm, and the factor on the range for it. */
  thickness: number;
  thicknessFactor: number;
  /** At the hot spot, and the same without the hull girder's share. N/mm². */
  raw: number[];
  corrected: number[];
  fullLoad: ConditionDamage;
  ballast: ConditionDamage;
  damage: number;
}

export interface Joint {
  /** The ship's rule length, m. */
  L: number;
  /** From the knuckle to the hot spot, mm. */
  distance: number;
  /** At the knuckle's frame, by load case. */
  moments: readonly GirderMoments[];
}

/** CSR-OT B/4.5.2 and C/2.4. */
export function hotSpotDamage(pair: ShellPair, thickness: number, { L, distance, moments }: Joint): HotSpot {
  const raw = pair.stresses.map(([σ1, σ2]) => hotSpotStress([pair.distances[0], σ1], [pair.distances[1], σ2], distance));
  const [sVBM, sHBM] = raw.slice(-2);
  const corrected = raw.map((s, c) => withoutHullGirder(s, moments[c].vertical / UNIT_MOMENT, sVBM, moments[c].horizontal / UNIT_MOMENT, sHBM));
  const [Se1, Se2, Six, Siy, Siz, ...inBallast] = corrected;
  const damaged = (range: Pick<ConditionDamage, 'Se' | 'Si' | 'S'>, meanStressFactor: number): ConditionDamage => {
    const SR = range.S * meanStressFactor * thicknessFactor(thickness);
    return { ...range, SR, ...conditionDamage(L, SR) };
  };
  const fullLoad = damaged(fullLoadRange({ Se1, Se2, Six, Siy, Siz }), MEAN_STRESS_FACTOR.fullLoad);
  const ballast = damaged(ballastRange({ Se1: inBallast[0], Se2: inBallast[1] }), MEAN_STRESS_FACTOR.ballast);
  const damage = fullLoad.DM + ballast.DM;
  if (!Number.isFinite(damage)) throw new RangeError(`A fatigue damage is ${damage}.`);
  return { ...pair, thickness, thicknessFactor: thicknessFactor(thickness), raw, corrected, fullLoad, ballast, damage };
}
