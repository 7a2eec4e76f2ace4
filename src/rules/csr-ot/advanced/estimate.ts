import { COLLAPSED } from '../../stiffened-plate.ts';
import { END_FACTORS } from '../../ur-s35/ends.ts';
import { plateUtilisation, preparePlate } from '../../ur-s35/plate.ts';
import { uniformStress } from '../../ur-s35/reference-stresses.ts';
import { withPlating } from '../../profile.ts';
import { rigidity, stiffenerStress, type AdvancedPanel, type PanelLoad } from './panel.ts';

/**
 * A quick estimate of the advanced method's utilisation, for choosing what to analyse. Beside the closed form of the
 * plate it has what that leaves out: method 2's elastic limit, and a continuous stiffener's moment at its ends.
 */
export function estimateOf(panel: AdvancedPanel): (load: PanelLoad) => number {
  const { a, b, t, yieldStress, method, stiffener } = panel;
  const plate = preparePlate({ a, b, t, yieldStress, method: 'A', Flong: 1 });
  const elastic = method === 2 ? elasticUtilisation(panel) : () => 0;
  let bent: (load: PanelLoad) => number = () => 0;
  if (stiffener) {
    const { profile, ends } = stiffener;
    const { neutralAxis, inertia } = withPlating(profile, b, t);
    const perPressure = (b * a * a * (t / 2 + profile.hw + profile.tf - neutralAxis)) / (1000 * inertia * (ends === 'continuous' ? 12 : END_FACTORS.sniped.moment));
    bent = (load) => {
      const left = stiffener.yieldStress - perPressure * Math.abs(load.pressure);
      return left > 0 ? Math.abs(stiffenerStress(load)) / left : COLLAPSED;
    };
  }
  return (load) => Math.max(plateUtilisation(plate, uniformStress(load.sx, load.sy, load.tau)), elastic(load), bent(load));
}

/** The classical buckling of a simply supported plate, with the usual parabola between compression and shear. */
function elasticUtilisation({ a, b, t }: AdvancedPanel): (load: PanelLoad) => number {
  const [long, short] = [Math.max(a, b), Math.min(a, b)];
  const σE = (Math.PI ** 2 * rigidity(t)) / (short * short * t);
  const τE = (5.34 + 4 * (short / long) ** 2) * σE;
  return ({ sx, sy, tau }) => {
    const [along, across] = a >= b ? [sx, sy] : [sy, sx];
    let η = 0;
    for (let m = 1; m < long / short + 1; m++) {
      const r = ((m * short) / long) ** 2;
      η = Math.max(η, (along * r + across) / ((1 + r) ** 2 * σE));
    }
    return η / 2 + Math.sqrt((η * η) / 4 + (tau / τE) ** 2);
  };
}
