import { BEAM_WAVES } from './beam.ts';
import type { Shape, Shapes } from './shapes.ts';
import { plateDeflection } from './shapes.ts';
import { curvatureAt } from './strains.ts';

/** The shape of one span in mm, at ξ = x/a. Deflections are positive towards the stiffener's side. */
export interface Deflection {
  /** Of the stiffeners, which carry the plate with them. */
  bow(ξ: number): number;
  /** Of the plate between them, at η = y/b from -1 to 1. */
  plate(ξ: number, η: number): number;
  /** Along y, of the stiffener at y = line · b and at the height z; and the slope across y of its flange. */
  sideways(ξ: number, line: number, z: number): number;
  twist(ξ: number, line: number): number;
}

/** `q` holds the unknowns of a span. */
export function deflectionOf({ panel: { a }, stiffener }: Shapes, list: readonly Shape[], q: ArrayLike<number>): Deflection {
  const swayed = (ξ: number, line: number, value: (sway: NonNullable<Shape['sway']>) => number): number =>
    list.reduce((sum, { m, n, sway, turn }, i) => sum + (sway ? q[i] * turn * (-1) ** (n * line) * Math.sin(m * Math.PI * ξ) * value(sway) : 0), 0);
  const underCurvature = (p: number, ξ: number): number => (p === 0 ? (ξ * (1 - ξ)) / 2 : (Math.cos(p * Math.PI * ξ) - 1) / (p * Math.PI) ** 2);
  return {
    bow: (ξ) => (stiffener ? BEAM_WAVES.reduce((sum, p, wave) => sum + q[curvatureAt(list.length, wave)] * a * a * underCurvature(p, ξ), 0) : 0),
    plate: (ξ, η) => list.reduce((sum, shape, i) => sum + q[i] * plateDeflection(shape, ξ, η), 0),
    sideways: (ξ, line, z) => -swayed(ξ, line, (sway) => stiffener?.deflection(sway, z) ?? 0),
    twist: (ξ, line) => swayed(ξ, line, ({ twist }) => twist),
  };
}
