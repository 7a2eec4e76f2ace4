import { COLLAPSED } from '../../stiffened-plate.ts';
import { requireFinite, requirePositive } from '../../ur-s35/guards.ts';
import { localBuckling, overallBuckling } from './elastic.ts';
import { patternOf, plateModes, type Pattern } from './imperfection.ts';
import { outOfRange, vonMisesOf, type AdvancedPanel, type PanelLoad } from './panel.ts';
import { followPath, type Path } from './path.ts';
import { Shapes } from './shapes.ts';

/** What ends a panel's capacity. */
export type AdvancedMode = 'plate yield' | 'joint yield' | 'flange yield' | 'collapse' | 'elastic buckling' | 'overall buckling' | 'yield by pressure' | 'unloaded';

export interface Capacity {
  /** 1/γ, where γ scales the stresses up to the capacity. D/4.2.1.3. */
  utilisation: number;
  mode: AdvancedMode;
  /** 1/γ of the perfect panel's lowest elastic buckling, without the pressure. */
  elastic: number;
}

/** A panel that the method gives no result for. */
export interface Refusal {
  reason: string;
}

/** A capacity with the analysis behind it, in which the panel is turned, if need be, to be no wider than long. */
export interface WorkedCapacity extends Capacity {
  shapes: Shapes;
  load: PanelLoad;
  pattern: Pattern;
  path: Path;
  /** The load factors of ideal elastic buckling between the stiffeners, and of the whole field. */
  local: number;
  overall: number;
}

/** More shapes and shorter steps than usual, as factors, by which convergence is shown. */
export interface Effort {
  richness?: number;
  fineness?: number;
}

/** Buckling beyond this many times the yield load is as good as none. */
const OUT_OF_REACH = 200;

const NOT_CONVERGED: Refusal = { reason: 'the load path did not converge' };

/** The advanced buckling analysis of CSR-OT Appendix D. What it prepares for a panel serves any number of loads. */
export function capacityOf(panel: AdvancedPanel, effort: Effort = {}): (load: PanelLoad) => WorkedCapacity | Refusal {
  const { a, b, t, yieldStress, stiffener } = panel;
  requirePositive({ a, b, t, yieldStress, ...(stiffener && { hw: stiffener.profile.hw, tw: stiffener.profile.tw, stiffenerYield: stiffener.yieldStress }) });
  const reason = outOfRange(panel);
  if (reason !== undefined) return () => ({ reason });
  const turned = a < b;
  // A stiffener that is sniped at one end only must stand both ways of holding it.
  const variants = stiffener?.ends === 'sniped-one-end'
    ? (['continuous', 'sniped'] as const).map((ends) => new Shapes({ ...panel, stiffener: { ...stiffener, ends } }))
    : [new Shapes(turned ? { ...panel, a: b, b: a } : panel)];
  return ({ sx, sy, tau, pressure }) => {
    requireFinite(sx + sy + tau + pressure);
    const load = { sx: turned ? sy : sx, sy: turned ? sx : sy, tau: Math.abs(tau), pressure: stiffener ? pressure : Math.abs(pressure) };
    return variants.map((shapes) => analysed(shapes, load, effort))
      .reduce((one, other) => ('reason' in one || (!('reason' in other) && one.utilisation >= other.utilisation) ? one : other));
  };
}

function analysed(shapes: Shapes, load: PanelLoad, { richness, fineness }: Effort): WorkedCapacity | Refusal {
  const { panel, stiffener } = shapes;
  const ceiling = (OUT_OF_REACH * panel.yieldStress) / Math.max(vonMisesOf(load), 1e-9);
  const modes = plateModes(shapes, load, ceiling);
  const local = stiffener ? Math.min(modes[0].value, localBuckling(shapes, load, Math.min(ceiling, modes[0].value))) : modes[0].value;
  const overall = stiffener ? overallBuckling(shapes, stiffener, load, modes[0].value) : Infinity;
  const cutOff = panel.method === 2 ? Math.min(local, overall) : overall;

  let worst: { pattern: Pattern; path: Path } | undefined;
  for (const mode of modes) {
    const pattern = patternOf(shapes, load, mode, richness);
    const path = followPath(shapes, pattern, load, worst?.path.λ ?? cutOff, mode.value, fineness);
    if (path.end === 'lost') return NOT_CONVERGED;
    if (!worst || path.end !== 'limit') worst = { pattern, path };
    if (path.end === 'pressure') break;
  }
  const { pattern, path } = worst as NonNullable<typeof worst>;
  const worked = { shapes, load, pattern, path, local, overall, elastic: 1 / Math.min(local, overall) };
  if (path.end === 'pressure') return { ...worked, utilisation: COLLAPSED * Math.max(1, path.final.peak.usage), mode: 'yield by pressure' };
  const limited = path.λ === Infinity ? 'unloaded' : path.λ === overall ? 'overall buckling' : 'elastic buckling';
  const mode = path.end === 'limit' ? limited : path.end === 'collapse' ? 'collapse' : (`${path.final.peak.part} yield` as const);
  // Where the pressure leaves next to nothing, the utilisation stops at the figure of an overload.
  const utilisation = load.pressure === 0 ? 1 / path.λ : Math.min(1 / path.λ, Math.max(COLLAPSED, (COLLAPSED * vonMisesOf(load)) / panel.yieldStress));
  return { ...worked, utilisation, mode };
}
