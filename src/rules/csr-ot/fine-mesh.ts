import { materialFactor } from '../material-factor.ts';

/** The side of the shells that the limits are meant for, mm. CSR-OT B/3.2.1.3. */
export const FINE_MESH_SIZE = 50;

/** The share of the corrosion addition that is deducted in the fine mesh zone. CSR-OT B/3.2.1.5. */
export const ZONE_DEDUCTION = 1;

/** The permissible membrane stress in N/mm², for steel of a yield stress. CSR-OT Table 9.2.3. */
export function permissibleFineStress(yieldStress: number, atWeld: boolean, harbour: boolean): number {
  const λy = harbour ? (atWeld ? 1.2 : 1.36) : atWeld ? 1.5 : 1.7;
  const k = Math.max(materialFactor(yieldStress), harbour ? 0 : 0.78);
  return (λy * 235) / k;
}

/** The mean of von Mises stresses by their elements' areas. CSR-OT Table 9.2.3, note 3. */
export function meanStress(elements: readonly number[], σ: ArrayLike<number>, A: ArrayLike<number>): number {
  let [force, area] = [0, 0];
  for (const i of elements) {
    force += A[i] * σ[i];
    area += A[i];
  }
  return force / area;
}
