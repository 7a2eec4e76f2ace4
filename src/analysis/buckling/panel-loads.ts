import { turnStress } from '../../fem/stresses.ts';
import { centroidOf } from '../../mesh/quality.ts';
import { prepareReferenceFit, referenceStresses, type PanelStress } from '../../rules/ur-s35/reference-stresses.ts';
import { flatten, type Plane } from '../../structure/plane.ts';
import { dot, type Vec3 } from '../../structure/vector.ts';
import { planeOfShell, type AssessedStresses } from '../assess/stresses.ts';
import type { ShipCase } from '../loads/loads.ts';
import type { ShipModel } from '../model/model.ts';
import type { Plate } from './plates.ts';

/** Reads the stresses and pressures of groups of shells off the solution. Compression is positive. */
export class PanelLoads {
  readonly model: ShipModel;
  readonly stresses: AssessedStresses;
  private readonly cases: readonly ShipCase[];

  constructor(model: ShipModel, cases: readonly ShipCase[], stresses: AssessedStresses) {
    this.model = model;
    this.cases = cases;
    this.stresses = stresses;
  }

  /** For each load case, `reduce` of σx, σy and τ of each shell in turn, in the axes of a plane. */
  eachCase<Result>(shells: readonly number[], { u, normal }: Plane, reduce: (stresses: Float64Array, loadCase: number) => Result): Result[] {
    const turns = shells.map((shell) => {
      const own = planeOfShell(this.model, shell);
      const c = dot(u, own.u), s = dot(u, own.v), size = Math.hypot(c, s);
      return { at: 3 * this.stresses.slot[shell], c: c / size, s: s / size, side: Math.sign(dot(normal, own.normal)) };
    });
    const turned = new Float64Array(3 * shells.length);
    return this.stresses.membrane.map((membrane, loadCase) => {
      for (let i = 0; i < turns.length; i++) {
        const { at, c, s, side } = turns[i];
        for (let k = 0; k < 3; k++) turned[3 * i + k] = -membrane[at + k];
        if (s !== 0) turnStress(turned, 3 * i, c, s);
        turned[3 * i + 2] *= -side;
      }
      return reduce(turned, loadCase);
    });
  }

  /** The reference stresses of UR S35, for a plate of sides a and b along the axes of a plane through its centre. */
  reference({ shells, plane, a, b, regular }: Pick<Plate, 'shells' | 'plane' | 'a' | 'b' | 'regular'>): PanelStress[] {
    const { measures } = this.model;
    const centres = shells.map((shell) => flatten(plane, centroidOf(measures, shell)));
    const fit = prepareReferenceFit({
      a, b, rectangular: regular, x: centres.map(([x]) => 1000 * x + a / 2), y: centres.map(([, y]) => 1000 * y + b / 2), area: shells.map((shell) => measures.area[shell]),
    });
    return this.eachCase(shells, plane, (stresses) => referenceStresses(fit, stresses));
  }

  /** The mean pressure in kN/m², positive where it pushes in the given direction. CSR-OT D/5.3.3. */
  pressures(shells: readonly number[], direction: Vec3): number[] {
    const { area } = this.model.measures;
    const total = shells.reduce((sum, shell) => sum + area[shell], 0);
    const weights = shells.map((shell) => (1000 * Math.sign(dot(planeOfShell(this.model, shell).normal, direction)) * area[shell]) / total);
    return this.cases.map(({ fe: { pressures } }) => {
      let sum = 0;
      if (pressures) for (let i = 0; i < shells.length; i++) sum += weights[i] * pressures[shells[i]];
      return sum;
    });
  }
}
