import { interpolate } from '../interpolate.ts';
import { GRAVITY as g, SEA_WATER as ρ } from './constants.ts';
import type { DynamicCase } from './dynamic-case.ts';
import { waveCoefficient } from './hull-girder-loads.ts';
import { rollAngle, type RollingShip } from './motions.ts';

// Pressures are in kN/m², for a section at or forward of 0.2 L where the waterline has the ship's full breadth.

/** The dynamic pressures that a load case's distribution runs between. */
export interface SeaPressures {
  centre: number;
  bilgePort: number;
  bilgeStarboard: number;
  waterlinePort: number;
  waterlineStarboard: number;
  /** Green sea at the deck's edges. */
  deckPort: number;
  deckStarboard: number;
}

export const CALM: SeaPressures = {
  centre: 0, bilgePort: 0, bilgeStarboard: 0, waterlinePort: 0, waterlineStarboard: 0, deckPort: 0, deckStarboard: 0,
};

/** The factors for probability and nonlinearity together, of P1 and of P2. CSR-OT 7/3.5.2.2 and 3. */
const [FOR_STRENGTH, FOR_FATIGUE] = [[0.9, 0.65], [0.5, 0.5]];

/** The two wave pressures whose greater is the envelope. CSR-OT 7/3.5.2.1. */
export function wavePressures(particulars: RollingShip, T: number, y: number, z: number, xOverL = 0.5, [n1, n2] = FOR_STRENGTH): [P1: number, P2: number] {
  const { ruleLength: L, breadth: B, scantlingDraught: Tsc, blockCoefficient: Cb } = particulars;
  const [Cw, θ, fT] = [waveCoefficient(L), rollAngle(particulars, T), T / Tsc];
  const fl = interpolate([[0.7, 0.7], [1, 1]], xOverL);
  const fs = interpolate([[0.7, Cb], [1, Cb + 1.33 / Math.sqrt(Cb)]], xOverL);
  const u = (4 * Math.abs(y)) / B - 1;
  const f2 = u < 0 ? 0.25 * u : u;
  const f1 = fl - fl * f2 + f2;
  const s = (135 * B) / (4 * (B + 75));
  const h = 0.7 + (2 * z) / T;
  return [
    2 * n1 * (((3 * fs + 0.8) * Cw + s - 1.2 * (T - z)) * f1 + s * f2),
    26 * n2 * (((B * θ) / 8 + ((fT * Cb * (0.25 * B + 0.8 * Cw)) / 14) * h) * f1 + ((B * θ) / 8 + ((fT * Cb * 0.25 * B) / 14) * h) * f2),
  ];
}

/** CSR-OT 7/6.3.5 and 6.3.6. */
export function seaPressures(particulars: RollingShip, T: number, { fctr, fBilge, fWL }: DynamicCase, xOverL = 0.5): SeaPressures {
  const { ruleLength: L, breadth: B, depth: D, scantlingDraught: Tsc } = particulars;
  const envelope = (y: number, z: number): number => Math.max(...wavePressures(particulars, T, y, z, xOverL));
  const [P1, P2] = wavePressures(particulars, T, B / 2, T, xOverL);
  const greenSea = (f: number): number =>
    Math.max(f >= 1 && T / Tsc > 0.9 - 1e-9 ? 34.3 : 0, (0.8 + L / 750) * (f * P1 - 10 * (D - T)), 0.8 * (f * P2 - 10 * (D - T)));
  return {
    centre: fctr * envelope(0, 0),
    bilgePort: fBilge.port * envelope(B / 2, 0),
    bilgeStarboard: fBilge.starboard * envelope(B / 2, 0),
    waterlinePort: fWL.port * envelope(B / 2, T),
    waterlineStarboard: fWL.starboard * envelope(B / 2, T),
    deckPort: greenSea(fWL.port),
    deckStarboard: greenSea(fWL.starboard),
  };
}

export interface Hull {
  breadth: number;
  bilgeRadius: number;
}

/** Static and dynamic pressure at a point of the bottom, bilge or side. CSR-OT 7/2.2.2 and 6.3.5. */
export function shellPressure({ breadth: B, bilgeRadius: r }: Hull, T: number, sea: SeaPressures, y: number, z: number): number {
  const Pbilge = y >= 0 ? sea.bilgePort : sea.bilgeStarboard;
  const PWL = y >= 0 ? sea.waterlinePort : sea.waterlineStarboard;
  if (z > T) return Math.max(0, PWL - 10 * (z - T));
  const onBottom = sea.centre + (Math.min(Math.abs(y), B / 2 - r) / (B / 2)) * (Pbilge - sea.centre);
  const onSide = Pbilge + (Math.max(z, r) / T) * (PWL - Pbilge);
  const dynamic = onBottom + Math.min(1, z / r) * (onSide - onBottom);
  return Math.max(0, ρ * g * (T - z) + dynamic);
}

/** Green sea on the weather deck. CSR-OT 7/6.3.6. */
export function deckPressure({ breadth: B }: Hull, { deckPort, deckStarboard }: SeaPressures, y: number): number {
  return deckStarboard + (y / B + 0.5) * (deckPort - deckStarboard);
}

/** The amplitude of the wave pressure for fatigue amidships, which is half its range. */
export interface FatigueWave {
  /** The envelope at the waterline, and the height of water that it stands for in m. */
  PWL: number;
  hWL: number;
  amplitude: (y: number, z: number) => number;
}

/** Near the waterline the shell is dry for part of each wave, which lessens the range. CSR-OT 7/3.5.2.3. */
export function fatigueWave(particulars: RollingShip, T: number): FatigueWave {
  const Pex = (y: number, z: number): number => Math.max(...wavePressures(particulars, T, y, z, 0.5, FOR_FATIGUE));
  const PWL = Pex(particulars.breadth / 2, T);
  const hWL = PWL / 10;
  const [wet, dry] = [Math.max(T - hWL, 0), Math.min(T + hWL, particulars.depth)];
  return { PWL, hWL, amplitude: (y, z) => (z <= wet ? Pex(y, z) : interpolate([[wet, Pex(y, wet)], [T, PWL / 2], [dry, 0]], z)) };
}
