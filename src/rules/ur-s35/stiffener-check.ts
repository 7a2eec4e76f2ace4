import type { PanelStress } from './reference-stresses.ts';
import { MODE_GLOSSARY, STIFFENER_GLOSSARY } from './stiffener-glossary.ts';
import { isOverloaded, isRequired, modeStresses, modeUtilisation, OVERLOAD, type Mode } from './stiffener-mode.ts';
import { stiffenerModes, type PreparedStiffener } from './stiffener.ts';
import { Worksheet, type Step } from './worksheet.ts';

export interface ModeCheck {
  utilisation: number;
  /** False where the rule would leave the mode out. It is solved all the same, and its utilisation is then below 1. */
  required: boolean;
  /** Whether pressure alone yields the mode's fibre. */
  overloaded: boolean;
  steps: Step[];
}

export interface StiffenerCheck {
  /** The largest of the three modes. */
  utilisation: number;
  overall: number;
  stiffenerInduced: ModeCheck;
  plateInduced: ModeCheck;
  /** The section, the overall mode, and what the other two share. Their own steps follow these. */
  steps: Step[];
}

const RULE = 'UR S35 5/';

/** `stiffenerUtilisation` with every step. */
export function checkStiffener(prepared: PreparedStiffener, stress: PanelStress, pressure: number): StiffenerCheck {
  const { stiffener, s, t, Rp, C, le, χ, torsion } = prepared;
  const { profile: { hw, tw: tw0, bf, tf }, span: l, trippingSpan = l, yieldStress: Rs } = stiffener;
  const sheet = new Worksheet(RULE, STIFFENER_GLOSSARY);
  sheet.note({ l, s, t, hw, tw0, bf, tf, Rp, Rs, C, le, χ, ltor: Math.min(l, trippingSpan), ...torsion });
  const { overall, SI, PI } = stiffenerModes(prepared, stress, pressure, sheet);
  const [stiffenerInduced, plateInduced] = [checkMode(SI), checkMode(PI)];
  const utilisation = Math.max(overall, stiffenerInduced.utilisation, plateInduced.utilisation);
  return { utilisation, overall, stiffenerInduced, plateInduced, get steps() { return sheet.steps(); } };
}

function checkMode(mode: Mode): ModeCheck {
  const { R, σ0, σ1, σ2 } = mode;
  const utilisation = modeUtilisation(mode);
  const η0 = modeUtilisation({ ...mode, σ1: 0 });
  const overloaded = isOverloaded(mode);
  const sheet = new Worksheet(RULE, MODE_GLOSSARY);
  sheet.note({ R, σ0, σ1, σ2 });
  if (overloaded || utilisation >= OVERLOAD + η0) sheet.note({ η0, ηP: utilisation });
  else sheet.note({ γ: 1 / utilisation, ...modeStresses(mode, 1 / utilisation), η: utilisation });
  return { utilisation, required: isRequired(mode), overloaded, get steps() { return sheet.steps(); } };
}
