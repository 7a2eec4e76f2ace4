import { materialFactor } from '../material-factor.ts';

// Lengths are in mm and stresses in N/mm². Each formula gives the yield utilisation λy that a fine mesh is expected to show.

/** k, which a case at sea takes as 0.78 at least. CSR-OT Tables B.3.1 to B.3.3. */
export function screeningSteelFactor(yieldStress: number, harbour: boolean): number {
  return Math.max(materialFactor(yieldStress), harbour ? 0 : 0.78);
}

/** The λy above which a fine mesh is needed. An opening's edge has no weld, and so gets more. CSR-OT Tables B.3.1 to B.3.3. */
export function screeningLimit(ofOpening: boolean, harbour: boolean): number {
  if (ofOpening) return harbour ? 1.36 : 1.7;
  return harbour ? 1.2 : 1.5;
}

/** An opening of height h0, length l0 and corner radius r in a web of depth h. */
export interface ScreenedOpening {
  h: number;
  h0: number;
  l0: number;
  r: number;
  /** In a main bracket or a buttress. */
  inBracket: boolean;
}

/** Ch. CSR-OT Table B.3.1. */
export function webHeightFactor({ h, h0, inBracket }: ScreenedOpening): number {
  return inBracket ? 1 : 1 - 0.23 * (h0 / h) + 2.12 * (h0 / h) ** 2;
}

/** x runs along the web, and τ is that of the real shear area. CSR-OT Table B.3.1. */
export function openingUtilisation(opening: ScreenedOpening, σx: number, σy: number, τ: number, k: number): number {
  const { h0, l0, r } = opening;
  const shape = 2 + (l0 / (2 * r)) ** 0.74 + (h0 / (2 * r)) ** 0.74;
  return (0.85 * webHeightFactor(opening) * (Math.abs(σx + σy) + shape * Math.abs(τ)) * k) / 235;
}

/** A toe element of thickness t, b1 high at the toe and b2 at its other end, under a face plate of area Abar in mm². */
export interface ScreenedToe {
  b1: number;
  b2: number;
  t: number;
  Abar: number;
  /** The toe's leg length. */
  Ra: number;
}

/** A toe's leg ends where its free edge rises more steeply than this from the plating, rad. CSR-OT Table B.3.2. */
export const TOE_SLOPE = (10 * Math.PI) / 180;

/** Ca. CSR-OT Table B.3.2. */
export function toeFactor({ Ra }: ScreenedToe): number {
  return 1 - 0.2 * (Math.min(Ra, 1400) / 1400) ** 2;
}

/** CSR-OT Table B.3.2. */
export function toeUtilisation(toe: ScreenedToe, σvm: number, σbar: number, k: number): number {
  const { b1, b2, t, Abar } = toe;
  return (toeFactor(toe) * (0.75 * Math.sqrt(b2 / b1) * σvm + 0.55 * Math.sqrt(Abar / (b1 * t)) * Math.abs(σbar)) * k) / 235;
}

/** σx runs along the ship. At a longitudinal bulkhead both of the table's formulas apply. CSR-OT Table B.3.3. */
export function heelUtilisation(atLongitudinalBulkhead: boolean, σvm: number, σx: number, k: number): number {
  return (Math.max(3 * σvm, atLongitudinalBulkhead ? 5.2 * Math.abs(σx) : 0) * k) / 235;
}
