import type { NetProfile } from '../../profile.ts';
import type { Ends } from '../../ur-s35/ends.ts';
import { E, ν } from '../../ur-s35/material.ts';

export interface PanelStiffener {
  profile: NetProfile;
  yieldStress: number;
  ends: Ends;
}

/** A panel of CSR-OT Appendix D. Net mm and N/mm². Stiffeners run along x, with the span a and the spacing b. */
export interface AdvancedPanel {
  a: number;
  b: number;
  t: number;
  yieldStress: number;
  /** Method 2 also ends at the elastic buckling load. D/1.1.3. */
  method: 1 | 2;
  stiffener?: PanelStiffener;
}

/** The plate's mean stresses in N/mm², compression positive, and the pressure in kN/m², positive on the plate's side. */
export interface PanelLoad {
  sx: number;
  sy: number;
  tau: number;
  pressure: number;
}

/** Initial deflections, as shares of the plate's breadth, the web's height, the span, and the half-wave of tripping. D/2.1.4. */
export const IMPERFECTION = { plate: 1 / 200, web: 1 / 200, bow: 1 / 1000, tripping: 1 / 1000 };

/** The bending stiffness of a plate, Nmm. */
export const rigidity = (t: number): number => (E * t * t * t) / (12 * (1 - ν * ν));

export const vonMisesOf = ({ sx, sy, tau }: PanelLoad): number => Math.sqrt(sx * sx - sx * sy + sy * sy + 3 * tau * tau);

/** The compression of a stiffener that is strained as its plate is. */
export const stiffenerStress = ({ sx, sy }: PanelLoad): number => sx - ν * sy;

/** Why the method does not hold for a panel, if it does not. */
export function outOfRange({ a, b, t, stiffener }: AdvancedPanel): string | undefined {
  const [long, short] = [Math.max(a, b), Math.min(a, b)];
  if (long > 20 * short) return 'the plate is more than 20 times as long as wide';
  if (short > 200 * t) return 'the plate is more than 200 times as wide as thick';
  if (short < 10 * t) return 'the plate is less than 10 times as wide as thick';
  if (!stiffener) return undefined;
  const { kind, hw, tw, bf, tf } = stiffener.profile;
  if (b > a) return 'the stiffeners are further apart than they are long';
  if (a < 4 * (hw + tf)) return 'the stiffener is less than 4 times as long as deep';
  if (hw > (kind === 'flat' ? 35 : 90) * tw) return `the stiffener's web is more than ${kind === 'flat' ? 35 : 90} times as deep as thick`;
  if (bf > (kind === 'tee' ? 30 : 15) * tf) return "the stiffener's flange stands out by more than 15 times its thickness";
  return undefined;
}
