import { requireFinite, requirePositive } from './guards.ts';
import { E, ν } from './material.ts';
import { factorKx, factorKy, factorKτ, reductionCx, reductionCy, reductionCτ } from './plate-factors.ts';
import type { PanelStress } from './reference-stresses.ts';
import { Worksheet, type Step } from './worksheet.ts';

/** A: the edges stay straight. B: they may pull in. */
export type Method = 'A' | 'B';

/** A plate between stiffeners. Net mm and N/mm². */
export interface PlatePanel {
  /** The sides along x and y. Either may be the longer. */
  a: number;
  b: number;
  t: number;
  yieldStress: number;
  method: Method;
  /** The mean `edgeFactor` of the two long edges; 1 for an unstiffened panel. */
  Flong: number;
}

/** What the check needs that no load changes. From `long` on, the rule's axes hold: x is the long side. */
export interface PreparedPlate {
  panel: PlatePanel;
  /** Whether the panel's y is the rule's x. */
  turned: boolean;
  long: number;
  short: number;
  α: number;
  σE: number;
  βp: number;
  e: number;
  B: number;
  c1: number;
  /** Under uniform stress. */
  Cx: number;
  Cy: number;
  Cτ: number;
}

export interface PlateCheck {
  utilisation: number;
  /** The governing one of the four interaction formulas of 5/2.2.1. */
  equation: 1 | 2 | 3 | 4;
  /** The ultimate stress under each load alone, N/mm², in the panel's own axes. */
  capacity: { sx: number; sy: number; tau: number };
  /** In the rule's axes, with x along the long side. */
  steps: Step[];
}

const GLOSSARY = {
  a: ['long side', 'mm', 'Symbols'],
  b: ['short side', 'mm', 'Symbols'],
  t: ['net thickness', 'mm', 'Symbols'],
  Rp: ['yield stress of the plate', 'N/mm²', 'Symbols'],
  σx: ['stress along the long side', 'N/mm²', '2.2.7'],
  σy: ['stress along the short side', 'N/mm²', '2.2.7'],
  τ: ['shear stress', 'N/mm²', '2.2.7'],
  ψx: ['edge stress ratio of σx', '', 'Symbols'],
  ψy: ['edge stress ratio of σy', '', 'Symbols'],
  α: ['a/b', '', 'Symbols'],
  σE: ['π² E/(12 (1 - ν²)) (t/b)²', 'N/mm²', 'Symbols'],
  Flong: ['restraint of the long edges', '', '2.2.4'],
  Kx: ['Flong times the factor of case 1', '', 'Table 3'],
  λx: ['√(Rp/(Kx σE))', '', '2.2.2'],
  Cx: ['reduction of case 1', '', 'Table 3'],
  Ky: ['factor of case 2', '', 'Table 3'],
  λy: ['√(Rp/(Ky σE))', '', '2.2.2'],
  c1: ['1 - 1/α by method A, 1 by method B', '', '2.2.3'],
  c: ['min(1.25, 1.25 - 0.12 ψy)', '', 'Table 3'],
  λc: ['c/2 (1 + √(1 - 0.88/c))', '', 'Table 3'],
  R: ['λy (1 - λy/c) below λc, else 0.22', '', 'Table 3'],
  F: ['max(0, 1 - (Ky/0.91 - 1)/λp²) c1, with λp² = λy² - 0.5 kept within 1 to 3', '', 'Table 3'],
  T: ['λy + 14/(15 λy) + 1/3', '', 'Table 3'],
  H: ['max(R, λy - 2 λy/(c (T + √(T² - 4))))', '', 'Table 3'],
  Cy: ['c (1/λy - (R + F² (H - R))/λy²)', '', 'Table 3'],
  Kτ: ['√3 (5.34 + 4/α²)', '', 'Table 3'],
  λτ: ['√(Rp/(Kτ σE))', '', '2.2.2'],
  Cτ: ['min(1, 0.84/λτ)', '', 'Table 3'],
  σcx: ['Cx Rp', 'N/mm²', '2.2.3'],
  σcy: ['Cy Rp', 'N/mm²', '2.2.3'],
  τc: ['Cτ Rp/√3', 'N/mm²', '2.2.3'],
  βp: ['(b/t) √(Rp/E)', '', '2.2.1'],
  e: ['2/βp^0.25', '', 'Table 1'],
  B: ['0.7 - 0.3 βp/α²', '', 'Table 1'],
  X: ['max(0, σx)/σcx', '', '2.2.1'],
  Y: ['max(0, σy)/σcy', '', '2.2.1'],
  S: ['|τ|/τc', '', '2.2.1'],
  η1: ['(X^e - B (X Y)^(e/2) + Y^e + S^e)^(1/e); with any tension, the von Mises stress over Rp', '', '2.2.1'],
  η2: ['(X^e + S^e)^(1/e)', '', '2.2.1'],
  η3: ['(Y^e + S^e)^(1/e)', '', '2.2.1'],
  η4: ['S', '', '2.2.1'],
  η: ['the largest of η1 to η4', '', '2.2.1'],
} as const;

type Sheet = Worksheet<keyof typeof GLOSSARY>;

export function preparePlate(panel: PlatePanel): PreparedPlate {
  const { a, b, t, yieldStress: Rp, method, Flong } = panel;
  requirePositive({ a, b, t, yieldStress: Rp, Flong });
  const long = Math.max(a, b);
  const short = Math.min(a, b);
  const α = long / short;
  const σE = ((Math.PI ** 2 * E) / (12 * (1 - ν ** 2))) * (t / short) ** 2;
  const βp = (short / t) * Math.sqrt(Rp / E);
  const c1 = method === 'A' ? 1 - 1 / α : 1;
  const plate = { panel, turned: a < b, long, short, α, σE, βp, e: 2 / βp ** 0.25, B: 0.7 - (0.3 * βp) / α ** 2, c1, Cx: NaN, Cy: NaN, Cτ: NaN };
  plate.Cx = longitudinalReduction(plate, 1);
  plate.Cy = transverseReduction(plate, 1);
  plate.Cτ = shearReduction(plate);
  return plate;
}

/** The plate's utilisation. UR S35 5/2.2.1. */
export function plateUtilisation(plate: PreparedPlate, stress: PanelStress): number {
  return interaction(plate, stress);
}

/** The same with every step. */
export function checkPlate(plate: PreparedPlate, stress: PanelStress): PlateCheck {
  const sheet: Sheet = new Worksheet('UR S35 5/', GLOSSARY);
  const { panel, long, short, α, σE, βp, e, B, c1, turned } = plate;
  sheet.note({ a: long, b: short, t: panel.t, Rp: panel.yieldStress, Flong: panel.Flong, α, σE, βp, e, B, c1 });
  const utilisation = interaction(plate, stress, sheet);
  const [σcx, σcy] = [sheet.value('σcx'), sheet.value('σcy')];
  // Where formulas tie, the one with the fewest terms says most.
  const equation = ([4, 3, 2] as const).find((n) => (sheet.find(`η${n}`) ?? NaN) >= utilisation) ?? 1;
  return { utilisation, equation, capacity: { sx: turned ? σcy : σcx, sy: turned ? σcx : σcy, tau: sheet.value('τc') }, get steps() { return sheet.steps(); } };
}

/** Each formula is homogeneous in γ, so η = 1/γ needs no iteration. */
function interaction(plate: PreparedPlate, stress: PanelStress, sheet?: Sheet): number {
  const { turned, e, B } = plate;
  const Rp = plate.panel.yieldStress;
  const σx = turned ? stress.sy : stress.sx;
  const σy = turned ? stress.sx : stress.sy;
  const ψx = turned ? stress.psiY : stress.psiX;
  const ψy = turned ? stress.psiX : stress.psiY;
  const τ = stress.tau;
  requireFinite(σx + σy + τ);
  if (!(ψx <= 1 && ψy <= 1)) throw new RangeError(`An edge stress ratio is at most 1, not ${Math.max(ψx, ψy)}.`);

  const σcx = Rp * (ψx === 1 && !sheet ? plate.Cx : longitudinalReduction(plate, ψx, sheet));
  const σcy = Rp * (ψy === 1 && !sheet ? plate.Cy : transverseReduction(plate, ψy, sheet));
  const τc = (Rp / Math.sqrt(3)) * (sheet ? shearReduction(plate, sheet) : plate.Cτ);
  const X = Math.max(0, σx) / σcx;
  const Y = Math.max(0, σy) / σcy;
  const S = Math.abs(τ) / τc;

  // Dividing by the largest term keeps the powers in range.
  const scale = Math.max(X, Y, S);
  const Xe = relativePower(X, scale, e);
  const Ye = relativePower(Y, scale, e);
  const Se = relativePower(S, scale, e);
  const compressed = σx >= 0 && σy >= 0;
  const sum1 = compressed ? Xe - B * Math.sqrt(Xe * Ye) + Ye + Se : 0;
  const ηYield = compressed ? 0 : Math.sqrt(σx * σx - σx * σy + σy * σy + 3 * τ * τ) / Rp;
  const η = Math.max(ηYield, scale * power(Math.max(sum1, Xe + Se, Ye + Se), 1 / e));

  if (sheet) {
    sheet.note({ σx, σy, τ, ψx, ψy, σcx, σcy, τc, X, Y, S, η1: compressed ? scale * power(sum1, 1 / e) : ηYield, η4: S, η });
    if (σx >= 0) sheet.note({ η2: scale * power(Xe + Se, 1 / e) });
    if (σy >= 0) sheet.note({ η3: scale * power(Ye + Se, 1 / e) });
  }
  return η;
}

/** Twice as quick as `**`, which a ship's plates would spend most of their time in. */
const power = (base: number, exponent: number): number => Math.exp(exponent * Math.log(base));

function relativePower(term: number, scale: number, e: number): number {
  if (term === 0) return 0;
  return term === scale ? 1 : power(term / scale, e);
}

function slenderness({ panel, σE }: PreparedPlate, K: number): number {
  return Math.sqrt(panel.yieldStress / (K * σE));
}

function longitudinalReduction(plate: PreparedPlate, ψ: number, sheet?: Sheet): number {
  const Kx = plate.panel.Flong * factorKx(ψ);
  const λx = slenderness(plate, Kx);
  const Cx = reductionCx(λx, ψ);
  sheet?.note({ Kx, λx, Cx });
  return Cx;
}

function transverseReduction(plate: PreparedPlate, ψ: number, sheet?: Sheet): number {
  const Ky = factorKy(plate.α, ψ);
  const λy = slenderness(plate, Ky);
  const Cy = reductionCy(λy, ψ, Ky, plate.c1, sheet);
  sheet?.note({ Ky, λy, Cy });
  return Cy;
}

function shearReduction(plate: PreparedPlate, sheet?: Sheet): number {
  const Kτ = factorKτ(plate.α);
  const λτ = slenderness(plate, Kτ);
  const Cτ = reductionCτ(λτ);
  sheet?.note({ Kτ, λτ, Cτ });
  return Cτ;
}
