import { ν } from '../../ur-s35/material.ts';
import { stiffenerStress, type AdvancedPanel, type PanelLoad } from './panel.ts';
import type { Stiffener } from './stiffener.ts';

/** The stiffener's stretch and curvature are series of cos(p π x/a) with these p. Statics gives the rest of its moment. */
export const BEAM_WAVES = [0, 2, 4];

/** The first p that the series leaves out. */
export const REST_WAVE = 6;

/** The curvature of sin(π x/a) in that series, over (π/a)². */
export const SINE_SERIES = [2 / Math.PI, -4 / (3 * Math.PI), -4 / (15 * Math.PI)];

const LAG_TERMS = 40;

/**
 * Shear lag: σx and σy at η = y/b over the mean σx, where parallel stiffeners pull on the plating as cos(p π x/a).
 * It is the plane stress solution for a row of line loads.
 */
export function shearLag({ a, b }: AdvancedPanel, p: number, η: number): [x: number, y: number] {
  if (p === 0) return [1, 0];
  const A2 = ((p * b) / (2 * a)) ** 2;
  let [x, y] = [1, ν];
  for (let j = 1; j <= LAG_TERMS; j++) {
    const weight = (2 * A2 * Math.cos(2 * Math.PI * j * η)) / (A2 + j * j) ** 2;
    x += weight * (A2 + (2 + ν) * j * j);
    y += weight * (ν * A2 - j * j);
  }
  const tail = η % 1 === 0 ? (2 * A2) / (LAG_TERMS + 0.5) : 0;
  return [x + (2 + ν) * tail, y - tail];
}

/** The breadth of plating that works with a stiffener in that wave. */
export function effectiveBreadth(panel: AdvancedPanel, p: number): number {
  const [x, y] = shearLag(panel, p, 0);
  return panel.b / (x - ν * y);
}

export const isSniped = ({ given }: Stiffener): boolean => given.ends !== 'continuous';

/** The compressive force on one bay with its stiffener, N. A sniped stiffener gets none at its ends. */
export function axialForce({ b, t }: AdvancedPanel, stiffener: Stiffener, load: PanelLoad): number {
  return load.sx * b * t + (isSniped(stiffener) ? 0 : stiffenerStress(load) * stiffener.area);
}

/** The compression of each fibre in the perfect panel, and how much of σx a sniped stiffener takes off the plate. */
export function linearStresses({ b, t }: AdvancedPanel, stiffener: Stiffener, load: PanelLoad): { fibres: number[]; relief: number } {
  const σ = stiffenerStress(load);
  const { z, areas, area } = stiffener;
  if (!isSniped(stiffener)) return { fibres: z.map(() => σ), relief: 0 };
  const moment = (power: number): number => areas.reduce((sum, part, g) => sum + part * z[g] ** power, 0);
  const [A, S, I] = [b * t + area, moment(1), moment(2) + (b * t ** 3) / 12];
  const [atPlate, slope] = [(area * I - S * S) / (A * I - S * S), (S * b * t) / (A * I - S * S)];
  return { fibres: z.map((height) => σ * (1 - atPlate - slope * height)), relief: σ * atPlate };
}
