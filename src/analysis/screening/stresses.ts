import type { FeModel } from '../../fem/model.ts';
import { shellAxes, shellStresses, turnStress, vonMises, type Surface } from '../../fem/stresses.ts';
import { dot, type Vec3 } from '../../structure/vector.ts';

/** For each case, σx, σy and τ of each of these shells, with x as near to a direction as the shell's plane allows. */
export function stressesAlong(
  fe: FeModel, displacements: readonly Float64Array[], shells: readonly number[], along: Vec3 | ((shell: number) => Vec3), surface?: Surface,
): Float64Array[] {
  const byCase = shellStresses(fe, displacements, { shells: Int32Array.from(shells), surface });
  const axes = new Float64Array(9);
  shells.forEach((shell, i) => {
    shellAxes(fe, shell, axes);
    const direction = typeof along === 'function' ? along(shell) : along;
    const angle = Math.atan2(dot(direction, [axes[3], axes[4], axes[5]]), dot(direction, [axes[0], axes[1], axes[2]]));
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    for (const stresses of byCase) turnStress(stresses, 3 * i, c, s);
  });
  return byCase;
}

/** The greatest of something over some shells and all cases, with the case that has it. */
export interface Peak {
  value: number;
  loadCase: number;
}

/** The von Mises stress, unless another measure is given. */
export function peakOf(byCase: readonly Float64Array[], measure: (σx: number, σy: number, τ: number) => number = vonMises): Peak {
  const peak = { value: 0, loadCase: 0 };
  byCase.forEach((stresses, loadCase) => {
    for (let at = 0; at < stresses.length; at += 3) {
      const value = measure(stresses[at], stresses[at + 1], stresses[at + 2]);
      if (value > peak.value) Object.assign(peak, { value, loadCase });
    }
  });
  return peak;
}
