// The welded lower hopper knuckle. Lengths are in mm, but for the rule length L in m, and stresses in N/mm².

/** In years, and in s. CSR-OT C/1.4.1.4. */
export const DESIGN_LIFE = { years: 25, seconds: 0.788e9 } as const;

/** From this life in years on, grinding the weld's toe may make up the rest. CSR-OT C/1.4.5.14. */
export const LIFE_FOR_GRINDING = 17;

/** Class D: N = K2 / S^m down to the range Sq, and a slope of m + Δm below it. CSR-OT Table C.1.6 and C/2.4.3. */
export const CURVE_D = { m: 3, Δm: 2, K2: 1.52e12, Sq: 53.4 } as const;

/** fmodel, for a model with half the corrosion addition deducted everywhere. CSR-OT C/2.4.2.7. */
export const MODEL_FACTOR = 0.95;

/** What the mean stress leaves of the range. CSR-OT C/2.4.2.8. */
export const MEAN_STRESS_FACTOR = { fullLoad: 1, ballast: 0.6 } as const;

/** α, each condition's share of the time at sea. CSR-OT C/1.4.1.4. */
export const TIME_SHARE = 0.5;

/** The ranges are exceeded once in this many cycles. */
const NR = 1e4;

/** From the knuckle to the hot spot, for an inner bottom of these thicknesses and the farthest weld toe that counts. CSR-OT Figure C.2.1. */
export function hotSpotDistance(tNet50: number, tGross: number): number {
  return 0.5 * tNet50 + 0.5 * tGross;
}

/** On the line through the stresses at the first two centroids, each with its distance from the knuckle. CSR-OT B/4.5.2.1. */
export function hotSpotStress([d1, σ1]: readonly [number, number], [d2, σ2]: readonly [number, number], distance: number): number {
  return σ1 + ((σ2 - σ1) * (distance - d1)) / (d2 - d1);
}

/** The moments are in units of those that gave sVBM and sHBM. CSR-OT B/4.5.2.2. */
export function withoutHullGirder(s: number, MV: number, sVBM: number, MH: number, sHBM: number): number {
  return s - MV * sVBM - MH * sHBM;
}

/** With their signs: from the sea on the knuckle's side and on the other, and from the cargo's three accelerations. */
export interface ComponentRanges {
  Se1: number;
  Se2: number;
  Six: number;
  Siy: number;
  Siz: number;
}

/** A ship surges and sways both ways, so Six and Siy take the sign that makes S greater. CSR-OT B/4.5.2.4 and C/2.4.2.7. */
export function fullLoadRange({ Se1, Se2, Six, Siy, Siz }: ComponentRanges): { Se: number; Si: number; S: number } {
  const Se = 0.85 * (Se1 + 0.25 * Se2);
  const sign = Se - 0.3 * 0.9 * Siz > 0 ? -1 : 1;
  const Si = sign * (0.4 * Math.abs(Six) + 0.9 * Math.abs(Siy)) + 0.9 * Siz;
  return { Se, Si, S: MODEL_FACTOR * Math.abs(Se - 0.3 * Si) };
}

/** CSR-OT C/2.4.2.7. */
export function ballastRange({ Se1, Se2 }: Pick<ComponentRanges, 'Se1' | 'Se2'>): { Se: number; S: number } {
  const Se = 0.85 * (Se1 - 0.2 * Se2);
  return { Se, S: MODEL_FACTOR * Math.abs(Se) };
}

/** On the range. CSR-OT C/1.4.5.12. */
export function thicknessFactor(tNet50: number): number {
  return Math.max(1, tNet50 / 22) ** 0.25;
}

/** One condition's damage, with each value on the way to it. */
export interface Damage {
  /** The cycles in the design life, and the Weibull distribution's shape. */
  NL: number;
  ξ: number;
  ν: number;
  /** Γ(1 + m/ξ), γ(1 + m/ξ, ν) and γ(1 + (m + Δm)/ξ, ν). */
  Γ: number;
  γ1: number;
  γ2: number;
  μ: number;
  DM: number;
}

/** Of the range SR, after the factors for mean stress and thickness. CSR-OT C/1.4.1.4 and 2.4.1.2. */
export function conditionDamage(L: number, SR: number): Damage {
  const { m, Δm, K2, Sq } = CURVE_D;
  const NL = (0.85 * DESIGN_LIFE.seconds) / (4 * Math.log10(L));
  const ξ = 1.1 - (0.35 * (L - 100)) / 300;
  const ν = (Sq / SR) ** ξ * Math.log(NR);
  const [Γ, γ1, γ2] = [lowerGamma(1 + m / ξ, Infinity), lowerGamma(1 + m / ξ, ν), lowerGamma(1 + (m + Δm) / ξ, ν)];
  const μ = (Γ - γ1 + ν ** (-Δm / ξ) * γ2) / Γ;
  return { NL, ξ, ν, Γ, γ1, γ2, μ, DM: ((TIME_SHARE * NL) / K2) * (SR ** m / Math.log(NR) ** (m / ξ)) * μ * Γ };
}

/** The integral of t^(a - 1) e^-t from 0 to x, by its series. For the a met here, nothing is added beyond x = 150. */
export function lowerGamma(a: number, upTo: number): number {
  const x = Math.min(upTo, 150);
  let sum = 0;
  for (let n = 1, term = 1 / a; term > 1e-17 * sum; n++) {
    sum += term;
    term *= x / (a + n);
  }
  return x ** a * Math.exp(-x) * sum;
}
