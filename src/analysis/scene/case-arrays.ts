import type { FeModel } from '../../fem/model.ts';
import { shellStresses, turnStresses } from '../../fem/stresses.ts';
import { joined, translations } from './fe-scene.ts';
import { pack } from './pack.ts';
import type { SceneCase } from './scene.ts';

/** A ship's results as flat arrays, which another thread can take. The lists of arrays go by load case. */
export interface CaseArrays {
  fe: FeModel;
  displacements: readonly Float64Array[];
  /** The shells that have stresses, and for each the cosine and sine that turn its own axes into its panel's. */
  shells: Int32Array;
  turns: Float64Array;
  membrane: readonly Float64Array[];
  stiffenerAxial: readonly Float64Array[];
  facePlateAxial: readonly Float64Array[];
  yieldRatios: readonly Float32Array[];
  bucklingRatios: readonly Float32Array[];
}

/** The bulk of a viewer's page. */
export function packCases({ fe, displacements, shells, turns, membrane, stiffenerAxial, facePlateAxial, yieldRatios, bucklingRatios }: CaseArrays): Partial<SceneCase>[] {
  const bending = shellStresses(fe, displacements, { shells, surface: 'bending' });
  turnStresses(bending, turns);
  const moved = new Float64Array(displacements[0].length / 2);
  return displacements.map((motion, c) => ({
    displacement: pack(translations(motion, moved), 3, 0.1),
    membrane: pack(membrane[c].subarray(0, 3 * shells.length), 3, 0.1),
    bending: pack(bending[c], 3, 0.1),
    axial: pack(joined(stiffenerAxial[c], facePlateAxial[c]), 1, 0.1),
    yield: pack(yieldRatios[c], 1, 0.001),
    buckling: pack(bucklingRatios[c], 1, 0.001),
  }));
}
