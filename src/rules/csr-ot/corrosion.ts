import type { Particulars } from '../../ship/schema.ts';
import type { Exposure } from '../exposure.ts';

/** The share of the corrosion addition that the cargo tank model deducts. CSR-OT B/2.2.1.5. */
export const MODEL_DEDUCTION = 0.5;

/** How far the more corrosive zone reaches below the weather deck, m. */
const TOP_ZONE = 3;

/** No part of a tank has a smaller addition, mm. */
export const LEAST_IN_TANKS = 2.5;

export type Draughts = Pick<Particulars, 'ruleLength' | 'scantlingDraught' | 'ballastDraught'>;

/** Corrosion addition in mm; undefined where the table has none. CSR-OT Table 6.3.1. */
export function corrosionAddition(particulars: Draughts, { part, role, sides, behind, z }: Exposure, heatedCargo: boolean): number | undefined {
  const top = sides.some(({ kind, underDeck, belowTop }) => (kind === 'cargo' || kind === 'ballast') && underDeck && belowTop <= TOP_ZONE);
  const by = (inTop: number, elsewhere: number): number => (top ? inTop : elsewhere);
  const one = sides[0].kind, other = sides[1].kind;
  switch (one <= other ? `${one} ${other}` : `${other} ${one}`) {
    case 'ballast ballast':
      return part === 'face-plate' || (heatedCargo && behind === 'cargo') ? by(4.5, 3.5) : by(4, 3);
    case 'cargo cargo':
      return part === 'face-plate' ? by(4, 3.5) : by(4, 2.5);
    case 'outside outside':
      return 2.5;
    case 'void void':
      return 2;
    case 'ballast cargo':
      return (role === 'inner-bottom' ? 4 : by(4, 3)) + (heatedCargo ? 0.5 : 0);
    // The table has no row for a void's shell or deck. A ballast tank's is on the safe side.
    case 'outside void':
    case 'ballast outside':
      return role === 'deck' ? 4 : by(3.5, 3) + (role === 'side' && inQuayBand(particulars, z) ? 0.5 : 0);
    case 'cargo outside':
      return role === 'deck' ? 4 : undefined;
    case 'ballast void':
    case 'cargo void':
      return by(3, 2.5);
    default:
      return undefined;
  }
}

/** CSR-OT Figure 8.2.2, reconstructed from its labels. The default ballast draught is the least that 5/3.1.2.2 allows amidships. */
function inQuayBand({ ruleLength: L, scantlingDraught: Tsc, ballastDraught = 2 + 0.02 * L }: Draughts, z: number): boolean {
  return z >= ballastDraught - 0.3 && z <= Tsc + Math.max(0.25 * Tsc, 2.2);
}
