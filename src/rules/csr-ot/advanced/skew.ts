// Buckles in shear have Airy stresses with a mean shear, which would hold the plate's corners square. The load is to be
// the whole mean, so the plate skews, with straight edges, until that mean is gone.
import { E } from '../../ur-s35/material.ts';
import type { AdvancedPanel } from './panel.ts';
import { wave } from './shapes.ts';

/** The shortest half-waves of a skew's stresses go this many times into the plate's breadth: about twice a usual thickness. */
const SHORTEST = 32;

/** The amplitude of Airy's function for a unit of one harmonic of the Gaussian curvature. */
export const airy = ({ a, b }: AdvancedPanel, p: number, q: number): number => E / (((p * Math.PI) / a) ** 2 + ((q * Math.PI) / b) ** 2) ** 2;

/** The mean shear stress of that unit. */
export const meanShear = (panel: AdvancedPanel, p: number, q: number): number => (p % 2 === 1 && q % 2 === 1 ? (-4 * airy(panel, p, q)) / (panel.a * panel.b) : 0);

/** `airy`, summed over all odd p and q. Over q that is a closed form, whose terms fall as 1/p³ and leave an integral as the rest. */
function airySum({ a, b }: AdvancedPanel): number {
  const last = 2 * Math.ceil((4 * a) / b) + 1;
  let sum = ((2 * a) / (Math.PI * b)) ** 3 / (4 * (last + 1) ** 2);
  for (let p = 1; p <= last; p += 2) {
    const x = (Math.PI * p * b) / (2 * a);
    sum += (Math.tanh(x) - x / Math.cosh(x) ** 2) / x ** 3;
  }
  return (E * b ** 4 * sum) / 64;
}

/**
 * Twice the energy that skewing releases for a unit of mean shear. It is the least with which any harmonics could carry
 * that shear, so the membrane energy never falls below zero.
 */
export const skewFlexibility = (panel: AdvancedPanel): number => (panel.t * (panel.a * panel.b) ** 3) / (64 * airySum(panel));

/**
 * σx, σy and τ of a skew with a mean shear of 1, for each of the lines across the plate and each station along it. It has the
 * same amount of every odd harmonic. The series diverges at the very corners, and ends where plate theory does.
 */
export function skewStresses(panel: AdvancedPanel, along: number, across: number): Float64Array[][] {
  const { a, b } = panel;
  const amount = (-a * b) / (4 * airySum(panel));
  return Array.from({ length: across + 1 }, (_, j) => {
    const [sx, sy, tau] = [0, 1, 2].map(() => new Float64Array(along + 1));
    for (let p = 1; p < (SHORTEST * a) / b; p += 2) {
      let [x, y, xy] = [0, 0, 0];
      for (let q = 1; q < SHORTEST; q += 2) {
        const [k, l, F] = [(p * Math.PI) / a, (q * Math.PI) / b, amount * airy(panel, p, q)];
        x -= F * l * l * wave(q, across)[j];
        y -= F * k * k * wave(q, across)[j];
        xy -= F * k * l * wave(-q, across)[j];
      }
      const [cosines, sines] = [wave(p, along), wave(-p, along)];
      for (let i = 0; i <= along; i++) {
        sx[i] += x * cosines[i];
        sy[i] += y * cosines[i];
        tau[i] += xy * sines[i];
      }
    }
    // At a corner Airy's function is A r² ln r, whose shear is none on the edges and A on the diagonal, however near.
    if (j % across === 0) tau[0] = tau[along] = (-E * amount * a * b) / (32 * Math.PI);
    return [sx, sy, tau];
  });
}
