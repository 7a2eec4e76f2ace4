import { Equilibrium } from './equilibrium.ts';
import { YieldGauge, type Peak } from './first-yield.ts';
import type { Pattern } from './imperfection.ts';
import { vonMisesOf, type PanelLoad } from './panel.ts';
import type { Shapes } from './shapes.ts';

/** A stable state of the panel. */
export interface PathPoint {
  λ: number;
  peak: Peak;
  /** The unknowns of each span. */
  state: Float64Array[];
}

export interface Path {
  /** `limit`: the panel reached the given load factor unharmed. `pressure`: it yields under the pressure alone. */
  end: 'yield' | 'collapse' | 'limit' | 'pressure' | 'lost';
  λ: number;
  /** From the pressure alone up to the end, or to just before it. */
  points: PathPoint[];
  /** The state at the end, to within the precision. */
  final: PathPoint;
  /** The unknowns of each span before any load. */
  unloaded: Float64Array[];
}

/** The capacity is found to this share of itself. */
const PRECISION = 0.002;
const MOST_STEPS = 100;

/**
 * Applies the pressure, and then raises the stresses in proportion until the first membrane yield or the load factor
 * `limit`. D/2.1.7.2, 4.1.2.1. `buckling` is the factor of the pattern's own mode, and `fineness` shortens the steps.
 */
export function followPath(shapes: Shapes, pattern: Pattern, load: PanelLoad, limit: number, buckling: number, fineness = 1): Path {
  const panel = new Equilibrium(shapes, pattern, load);
  const gauge = new YieldGauge(shapes, pattern.list, panel.energy, load);
  const unloaded = panel.state();
  const here = (λ: number): PathPoint => ({ λ, peak: gauge.peak(panel.spans, λ), state: panel.state() });
  const pressed = load.pressure === 0 ? 'stable' : panel.settle(0);
  const points = [here(0)];
  const ended = (end: Path['end'], λ: number, final = points[points.length - 1]): Path => ({ end, λ, points, final, unloaded });
  if (pressed === 'lost') return ended('lost', 0);
  if (pressed === 'collapsed' || points[0].peak.usage >= 1) return ended('pressure', 0);
  if (vonMisesOf(load) === 0) return ended('limit', Infinity);

  const squash = shapes.panel.yieldStress / vonMisesOf(load);
  /** The least load that is known to be too much. It has no state if the panel collapsed. */
  let beyond: PathPoint | { λ: number; peak?: undefined } | undefined;
  let misses = 0;
  for (let step = 0; step < MOST_STEPS; step++) {
    const [safe, earlier] = [points[points.length - 1], points[points.length - 2] as PathPoint | undefined];
    const crossing = (other: PathPoint): number => safe.λ + ((other.λ - safe.λ) * (1 - safe.peak.usage)) / (other.peak.usage - safe.peak.usage);
    let λ: number;
    if (beyond) {
      const gap = beyond.λ - safe.λ;
      if (gap < PRECISION * beyond.λ || beyond.λ < 1e-4 * squash) return beyond.peak ? ended('yield', crossing(beyond), beyond) : ended('collapse', safe.λ);
      // Interpolation creeps where the stress jumps, so it gives way to halving.
      λ = beyond.peak && ++misses % 3 !== 0 ? Math.min(Math.max(crossing(beyond), safe.λ + 0.02 * gap), beyond.λ - 0.02 * gap) : safe.λ + gap / 2;
    } else {
      const stride = (earlier ? Math.max(0.35 * Math.min(buckling, squash), 0.3 * safe.λ) : 0.65 * Math.min(buckling, squash * (1 - safe.peak.usage / 2))) / fineness;
      const aim = earlier && safe.peak.usage > earlier.peak.usage ? crossing(earlier) : Infinity;
      λ = Math.min(limit, safe.λ + stride, Math.max(aim, safe.λ * (1 + PRECISION)));
    }

    const guide = beyond?.peak && beyond.peak.usage < 1.2 ? beyond : earlier;
    panel.place(safe.state, guide?.state, guide ? Math.max(-1, (λ - safe.λ) / (guide.λ - safe.λ)) : 0);
    const outcome = panel.settle(λ);
    if (outcome === 'lost') return ended('lost', safe.λ);
    const point = outcome === 'stable' ? here(λ) : undefined;
    if (point && point.peak.usage < 1) points.push(point);
    else beyond = point ?? { λ };
    if (!point) continue;
    if (λ === limit && point.peak.usage < 1) return ended('limit', limit);
    // Close enough if the stress rises so steeply that the rest of the way is within the precision.
    const rest = (1 - point.peak.usage) * ((λ - safe.λ) / (point.peak.usage - safe.peak.usage));
    if (point.peak.usage > safe.peak.usage && Math.abs(1 - point.peak.usage) < 2 * PRECISION && Math.abs(rest) < PRECISION * λ) {
      return ended('yield', Math.min(limit, λ + rest), point);
    }
  }
  return ended('lost', points[points.length - 1].λ);
}
