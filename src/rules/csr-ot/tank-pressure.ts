import type { Box } from '../../structure/vector.ts';
import { GRAVITY as g, SEA_WATER } from './constants.ts';
import type { DynamicCase } from './dynamic-case.ts';
import type { Accelerations } from './motions.ts';

/** In kN/m², at a point in m. */
export type PressureField = (x: number, y: number, z: number) => number;

/** The boxes round a tank and round its top. */
export interface TankExtent {
  box: Box;
  top: Box;
}

/** What the designer states of the cargo tanks, in t/m³, kN/m² and m. Less than the rule's least counts as that. */
export interface Cargo {
  designDensity?: number;
  /** Of any full tank in the loading manual. */
  greatestDensity?: number;
  reliefValve?: number;
  /** Above the tank's top. */
  overflowHeight?: number;
}

/** What the designer states of the ballast tanks, in m and kN/m². Less than the rule's least counts as that. */
export interface Ballast {
  exchange?: 'sequential' | 'flow-through';
  /** Above the tank's top, or above the deck at side if that is higher. */
  airPipeHeight?: number;
  pressureDrop?: number;
}

const atLeast = (least: number, value = least): number => Math.max(least, value);

/** t/m³. CSR-OT 2/3.1.8.1. */
export const designDensity = (cargo: Cargo): number => atLeast(SEA_WATER, cargo.designDensity);

/** The density that the liquid in a cargo tank counts with at sea, which is fdensity times the design density. CSR-OT B/2.4.7.2. */
export function seagoingDensity(cargo: Cargo, liquid: 'cargo' | 'ballast'): number {
  return atLeast(liquid === 'cargo' ? 0.9 : SEA_WATER, cargo.greatestDensity);
}

/** A full cargo tank at sea. CSR-OT 7/3.5.4, 6.3.7 and B/2.4.7. */
export function seagoingTankPressure(extent: TankExtent, accelerations: Accelerations, dynamic: DynamicCase, ρ = seagoingDensity({}, 'cargo')): PressureField {
  return movingLiquid(extent, accelerations, dynamic, { ρ, z0: extent.box.max[2], ut: 0.67, ul: 0.62 });
}

/** A full ballast tank at sea, in a ship of depth D. CSR-OT Table 7.6.1 and B/2.4.7.6. */
export function seagoingBallastPressure(extent: TankExtent, accelerations: Accelerations, dynamic: DynamicCase, ballast: Ballast, D: number): PressureField {
  const flowing = ballast.exchange === 'flow-through';
  const z0 = flowing ? airPipeTop(extent, ballast, D) : extent.box.max[2];
  const Pdrop = flowing ? atLeast(25, ballast.pressureDrop) : 0;
  const liquid = movingLiquid(extent, accelerations, dynamic, { ρ: SEA_WATER, z0, ut: 1, ul: 1 });
  return (x, y, z) => liquid(x, y, z) + Pdrop;
}

/** A full cargo tank in harbour: the greater of the test head and the relief valve's setting. CSR-OT 7/2.2.3.5 and Table 7.6.1. */
export function harbourTankPressure({ box }: TankExtent, cargo: Cargo = {}): PressureField {
  const [z0, ρ] = [box.max[2], designDensity(cargo)];
  const [head, Pvalve] = [atLeast(2.4, cargo.overflowHeight), atLeast(25, cargo.reliefValve)];
  return (_x, _y, z) => Math.max(SEA_WATER * g * (z0 - z + head), ρ * g * (z0 - z) + Pvalve);
}

/** A ballast tank that overflows in harbour, which always presses harder than its test. CSR-OT Table 7.6.1. */
export function harbourBallastPressure(extent: TankExtent, ballast: Ballast, D: number): PressureField {
  const [z0, Pdrop] = [airPipeTop(extent, ballast, D), atLeast(25, ballast.pressureDrop)];
  return (_x, _y, z) => SEA_WATER * g * (z0 - z) + Pdrop;
}

/** CSR-OT 7/2.2.3.2. */
function airPipeTop({ box }: TankExtent, { airPipeHeight }: Ballast, D: number): number {
  return Math.max(box.max[2], D) + atLeast(0.76, airPipeHeight);
}

/** ut and ul are the factors for ullage. */
function movingLiquid(
  { box, top }: TankExtent, { av, at, alng }: Accelerations, { fBeta, fv, ft, flng }: DynamicCase, { ρ, z0, ut, ul }: Record<'ρ' | 'z0' | 'ut' | 'ul', number>,
): PressureField {
  const x0 = flng > 0 ? box.max[0] : box.min[0];
  const y0 = ft > 0 ? top.max[1] : top.min[1];
  return (x, y, z) => ρ * g * (z0 - z) + fBeta * ρ * (fv * av * (z0 - z) + ft * ut * at * (y0 - y) + flng * ul * alng * (x0 - x));
}

/** t/m³. CSR-OT B/4.3.1.2. */
export const FATIGUE_DENSITY = 0.9;

/** The amplitudes for fatigue in a cargo tank, from each acceleration alone. θ and φ are the roll and pitch angles. CSR-OT 7/3.5.4.5 and 7. */
export function fatigueTankPressures({ box, top }: TankExtent, { av, at, alng }: Accelerations, θ: number, φ: number): Record<keyof Accelerations, PressureField> {
  const ρ = FATIGUE_DENSITY;
  const [x0, y0, z0] = [(top.min[0] + top.max[0]) / 2, (top.min[1] + top.max[1]) / 2, box.max[2]];
  const [hPitch, hRoll] = [0.25 * (top.max[0] - top.min[0]) * φ, 0.25 * (top.max[1] - top.min[1]) * θ];
  const ullage = (h: number, z: number): number => Math.min(1, (Math.abs(z0 - z) + h) / (2 * h));
  return {
    alng: (x, _y, z) => ullage(hPitch, z) * ρ * alng * (x0 - x),
    at: (_x, y, z) => ullage(hRoll, z) * ρ * at * (y0 - y),
    av: (_x, _y, z) => ρ * av * (z0 - z),
  };
}
