import { utilisationOf, type Subject } from '../../rules/csr-ot/buckling/subject.ts';
import { MODEL_DEDUCTION } from '../../rules/csr-ot/corrosion.ts';
import { netProfile } from '../../rules/profile.ts';
import type { PlatePanel } from '../../rules/ur-s35/plate.ts';
import type { PanelStress } from '../../rules/ur-s35/reference-stresses.ts';
import { leastPassing, modelledArea, stepBelow, thickenedProfile, type Remedy } from '../assess/remedy.ts';
import type { Check } from './item.ts';

/**
 * The least thickness, and for a stiffener the least profile too, with which all of an item's checks pass in every load
 * case. `governing` is the worst check, and `worstCase` its worst case.
 */
export function bucklingRemedy(checks: readonly Check[], limits: readonly number[], governing: Check, worstCase: number): Remedy {
  const allCases = [...limits.keys()];
  const least = (from: number, change: (check: Check, value: number) => Thickened, most?: number): number | undefined => {
    const passes = (check: Check, value: number, cases: readonly number[]): boolean => {
      const { subject, x, y, shear } = change(check, value);
      const utilisation = utilisationOf(subject);
      return cases.every((c) => utilisation(scaled(check.stresses[c], x, y, shear), check.pressures?.[c] ?? 0) <= limits[c]);
    };
    const allPass = (value: number): boolean => checks.every((check) => passes(check, value, allCases));
    // What mends the worst mostly mends all, and is found with a small part of the work.
    const forWorst = leastPassing(from, (value) => passes(governing, value, [worstCase]), most);
    return forWorst === undefined || allPass(forWorst) ? forWorst : leastPassing(from, allPass, most);
  };
  const thickness = least(stepBelow(governing.gross), (check, gross) => thickened(check, Math.max(0, gross - check.gross), 0));
  if (!governing.stiffener) return { thickness };
  // A profile that needs more than twice its web should rather be deeper, and is offered only if thicker plating does not help.
  const added = least(0, (check, more) => thickened(check, 0, more), thickness && governing.stiffener.profile.webThickness);
  return { thickness, profile: added === undefined ? undefined : thickenedProfile(governing.stiffener.profile, added) };
}

/** A subject with more steel, and what that multiplies its stresses by. */
export interface Thickened {
  subject: Subject;
  x: number;
  y: number;
  shear: number;
}

export function thickened({ subject, gross, corrosion, stiffener }: Check, onPlate: number, onProfile: number): Thickened {
  const modelled = gross - MODEL_DEDUCTION * corrosion;
  const share = modelled / (modelled + onPlate);
  const evenly = { x: share, y: share, shear: share };
  switch (subject.type) {
    case 'plate':
      return { subject: { ...subject, plate: thickenedPlate(subject.plate, onPlate) }, ...evenly };
    case 'opening':
    case 'free edge':
      return { subject: { ...subject, web: { ...subject.web, t: subject.web.t + onPlate } }, ...evenly };
    case 'cross tie': {
      const { depth, webThickness, faceWidth, faceThickness, stiffenerArea } = subject.tie;
      const area = depth * webThickness + 2 * faceWidth * faceThickness + stiffenerArea;
      return { subject: { ...subject, tie: { ...subject.tie, faceThickness: faceThickness + onPlate } }, ...evenly, x: area / (area + 2 * faceWidth * onPlate) };
    }
    case 'corrugation flange':
      return { subject: { ...subject, flange: { ...subject.flange, t: subject.flange.t + onPlate } }, ...evenly };
    case 'corrugation': {
      const { flangeThickness, webThickness } = subject.column;
      const column = { ...subject.column, flangeThickness: flangeThickness + onPlate, webThickness: webThickness + onPlate };
      return { subject: { ...subject, column }, ...evenly, x: Math.max(flangeThickness / column.flangeThickness, webThickness / column.webThickness) };
    }
    case 'stiffener': {
      const { profile, corrosion: addition } = stiffener as NonNullable<Check['stiffener']>;
      const grown = onProfile === 0 ? profile : thickenedProfile(profile, onProfile);
      // Along the stiffener, plate and profile carry the force together.
      const s = subject.along === 'x' ? subject.plate.b : subject.plate.a;
      const axial = (s * modelled + modelledArea(profile, addition)) / (s * (modelled + onPlate) + modelledArea(grown, addition));
      const changed = { ...subject, plate: thickenedPlate(subject.plate, onPlate), stiffener: { ...subject.stiffener, profile: netProfile(grown, addition) } };
      return { subject: changed, ...evenly, [subject.along]: axial };
    }
  }
}

/** A stiffener restrains a thicker plate less, by the cube of the thickness at most. */
function thickenedPlate(plate: PlatePanel, added: number): PlatePanel {
  const t = plate.t + added;
  return { ...plate, t, Flong: 1 + (plate.Flong - 1) * (plate.t / t) ** 3 };
}

export function scaled(stress: PanelStress, x: number, y: number, shear: number): PanelStress {
  const { sx, sy, tau, psiX, psiY, sxMean, syMean } = stress;
  return { sx: x * sx, sy: y * sy, tau: shear * tau, psiX, psiY, sxMean: x * sxMean, syMean: y * syMean };
}
