import type { Particulars } from '../../ship/schema.ts';
import type { Vec3 } from '../../structure/vector.ts';
import { interpolate } from '../interpolate.ts';
import { GRAVITY as g } from './constants.ts';
import type { DynamicCase } from './dynamic-case.ts';

// T is the draught of the case. For strength the speed counts as zero and fp and fV are 1.

/** A ship with its loading manual's metacentric height and radius of gyration in m, where those apply. CSR-OT Table B.2.5. */
export type RollingShip = Particulars & { GM?: number; rollRadius?: number };

/** In s. CSR-OT 7/3.1.3 and 3.2.2.1. */
export function rollPeriod(ship: RollingShip, T: number): number {
  const { breadth: B, scantlingDraught: Tsc } = ship;
  const GM = ship.GM ?? B * interpolate([[0.6, 0.24], [0.9, 0.12]], T / Tsc);
  const r = ship.rollRadius ?? B * interpolate([[0.6, 0.4], [0.9, 0.35]], T / Tsc);
  return (2.3 * r) / Math.sqrt(GM);
}

/** In rad. CSR-OT 7/3.2.2.2. */
export function rollAngle(particulars: RollingShip, T: number): number {
  const fbk = particulars.bilgeKeels ? 1 : 1.2;
  return (50 / (particulars.breadth + 75)) * (1.25 - 0.025 * rollPeriod(particulars, T)) * fbk;
}

/** In s, at a share of the service speed. CSR-OT 7/3.2.3.1. */
export function pitchPeriod({ ruleLength: L, scantlingDraught: Tsc }: Particulars, T: number, speedShare = 0): number {
  const fV = 1 + speedShare * (L / 525 - 0.67);
  return fV * Math.sqrt(0.6 * ((2 * Math.PI) / g) * (1 + T / Tsc) * L);
}

/** In rad. CSR-OT 7/3.2.3.2. */
export function pitchAngle({ ruleLength: L, blockCoefficient: Cb, speed: V }: Particulars): number {
  return ((960 * (Math.max(V, 10) / Cb) ** 0.25) / L) * (Math.PI / 180);
}

/** Envelope values in m/s²: vertical, transverse and longitudinal. */
export interface Accelerations {
  av: number;
  at: number;
  alng: number;
}

/** CSR-OT 7/3.3, without roll in head seas and without pitch in beam seas as B/2.4.7.3 has it. */
export function accelerations(particulars: RollingShip, T: number, at: Vec3, heading: DynamicCase['heading']): Accelerations {
  return envelope(particulars, T, at, heading, { speedShare: 0, fVheave: 1, fVlng: 1 });
}

/** Of the ballast condition for fatigue, where the loading manual does not give them. CSR-OT Table 7.3.1. */
export const rollInBallast = (B: number): { GM: number; rollRadius: number } => ({ GM: 0.33 * B, rollRadius: 0.45 * B });

/** The share of the service speed that fatigue is reckoned at. CSR-OT 7/3.2.3.1. */
export const FATIGUE_SPEED = 0.75;

/** At a probability of 10⁻⁴, with the block coefficient of the scantling draught. CSR-OT 7/3.3.3.3, 3.3.4.3 and 3.3.5.3. */
export function fatigueAccelerations(particulars: RollingShip, T: number, point: Vec3): Accelerations {
  const { av, at, alng } = envelope(particulars, T, point, 'oblique', { speedShare: FATIGUE_SPEED, fVheave: 1.2 - particulars.ruleLength / 1000, fVlng: 1.7 });
  return { av: 0.45 * av, at: 0.5 * at, alng: 0.5 * alng };
}

function envelope(
  particulars: RollingShip, T: number, [x, y, z]: Vec3, heading: DynamicCase['heading'], { speedShare, fVheave, fVlng }: Record<'speedShare' | 'fVheave' | 'fVlng', number>,
): Accelerations {
  const { ruleLength: L, depth: D, blockCoefficient: Cb } = particulars;
  const [θ, φ] = [rollAngle(particulars, T), pitchAngle(particulars)];
  const roll = θ * ((2 * Math.PI) / rollPeriod(particulars, T)) ** 2;
  const pitch = φ * ((2 * Math.PI) / pitchPeriod(particulars, T, speedShare)) ** 2;
  const a0 = (1.58 - 0.47 * Cb) * (2.4 / Math.sqrt(L) + 34 / L - 600 / L ** 2);
  const R = Math.max(z - (D / 4 + T / 2), z - D / 2);

  const pitchZ = heading === 'beam' ? 0 : (0.3 + L / 325) * pitch * Math.abs(x - 0.45 * L);
  const rollZ = heading === 'head' ? 0 : 1.2 * roll * Math.abs(y);
  return {
    av: Math.hypot(fVheave * a0 * g, pitchZ, rollZ),
    at: Math.hypot(0.3 * g * a0, g * Math.sin(θ) + roll * R),
    alng: 0.7 * Math.hypot(0.2 * g * a0, (L / 325) * (g * Math.sin(φ) + fVlng * pitch * R)),
  };
}
