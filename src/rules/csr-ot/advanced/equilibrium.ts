import { E } from '../../ur-s35/material.ts';
import { isSniped } from './beam.ts';
import { backward, factor, forward, inner } from './dense.ts';
import type { Pattern } from './imperfection.ts';
import { IMPERFECTION, stiffenerStress, type PanelLoad } from './panel.ts';
import type { Shapes } from './shapes.ts';
import { energyOf, Span, type Energy } from './span.ts';

/** `collapsed`: there is no stable state within reach of the theory. `lost`: the search did not end. */
export type Outcome = 'stable' | 'collapsed' | 'lost';

/** The energy that may still be gained at the end of a search, over that of the plate at yield. */
const TOLERANCE = 1e-8;
const MOST_SEARCHES = 200;
/** The tangent is factored anew after this many searches with it. */
const SEARCHES_PER_TANGENT = 5;
/** A stiffener that has deflected by this share of its span has collapsed. */
const COLLAPSE = 1 / 10;

/**
 * A panel on its way through the load. Each state is found by going downhill in potential energy from the one before,
 * so it is stable, and where a mode loses its stability the panel snaps to the next as a real one does.
 *
 * A continuous stiffener has two spans that bow in opposite senses. Each has its own buckles, and the stiffener's
 * slope at the frames ties them: their mean curvatures, which are their last unknowns, are equal and opposite.
 */
export class Equilibrium {
  readonly energy: Energy;
  readonly spans: Span[];
  private readonly tied: boolean;
  private readonly tolerance: number;
  private readonly mostCurvature: number;
  private readonly tangents: Float64Array[];
  private readonly steps: Float64Array[];
  /** The diagonal of the unloaded tangent, by which an unstable one is stiffened. */
  private readonly diagonal: Float64Array;
  private readonly quartic = new Float64Array(4);

  constructor(shapes: Shapes, pattern: Pattern, load: PanelLoad) {
    const { panel: { a, b, t, yieldStress }, stiffener } = shapes;
    this.energy = energyOf(shapes, pattern, load);
    this.tied = stiffener !== undefined && !isSniped(stiffener);
    this.spans = bowsOf(shapes, load).map((sense) => new Span(this.energy, pattern, (sense * IMPERFECTION.bow * Math.PI ** 2) / a));
    this.tolerance = (TOLERANCE * yieldStress ** 2 * a * b * t) / E;
    this.mostCurvature = stiffener ? (8 * COLLAPSE) / a : Infinity;
    const { size: n, K, weights, starts, i, j, c } = this.energy;
    this.tangents = this.spans.map(() => new Float64Array(n * n));
    this.steps = this.spans.map(() => new Float64Array(n + 1));
    this.diagonal = Float64Array.from({ length: n }, (_, k) => K[k * n + k]);
    weights.forEach((weight, r) => {
      for (let term = starts[r]; term < starts[r + 1]; term++) if (i[term] === n) this.diagonal[j[term]] += weight * c[term] ** 2;
    });
  }

  state(): Float64Array[] {
    return this.spans.map(({ q }) => q.slice());
  }

  /** Puts the panel at a share of the way from one state to another. */
  place(from: readonly Float64Array[], to = from, share = 0): void {
    this.spans.forEach((span, s) => {
      for (let k = 0; k < this.energy.size; k++) span.q[k] = from[s][k] + share * (to[s][k] - from[s][k]);
      span.findStrains();
    });
  }

  /** Conjugate gradients with the tangent as the preconditioner, and an exact search along each direction. */
  settle(λ: number, pressureShare = 1): Outcome {
    const { spans, steps, energy: { size: n } } = this;
    for (const span of spans) span.load(λ, pressureShare);
    let [age, stable, before] = [SEARCHES_PER_TANGENT, false, 0];
    for (let search = 0; search < MOST_SEARCHES; search++) {
      for (const span of spans) span.findGradient();
      let overlap = 0;
      spans.forEach(({ gradient }, s) => (overlap -= inner(gradient, steps[s], n)));
      let gain = age < SEARCHES_PER_TANGENT ? this.findSteps() : Infinity;
      if (stable && gain < this.tolerance) return 'stable';
      if (age >= SEARCHES_PER_TANGENT || gain < this.tolerance) {
        stable = this.factorTangent();
        age = 0;
        gain = this.findSteps();
        if (stable && gain < this.tolerance) return 'stable';
      }
      if (!Number.isFinite(gain)) return 'lost';
      const keep = age === 0 ? 0 : Math.max(0, (gain - overlap) / before);
      this.quartic.fill(0);
      spans.forEach((span, s) => {
        for (let k = 0; k < n; k++) span.direction[k] = steps[s][k] + keep * span.direction[k];
        span.addQuartic(this.quartic);
      });
      const length = firstMinimum(this.quartic);
      if (length === Infinity) return 'collapsed';
      for (const span of spans) span.advance(length);
      if (spans.some(({ q }) => Math.abs(q[n - 1]) > this.mostCurvature)) return 'collapsed';
      before = gain;
      age += stable ? 1 : 2;
    }
    return 'lost';
  }

  /** Says whether the tangent is positive definite. If not, it is stiffened until it is. */
  private factorTangent(): boolean {
    const { spans, tangents, tied, diagonal, energy: { size: n } } = this;
    spans.forEach((span, s) => span.findTangent(tangents[s]));
    for (let shift = 0; shift < 1e9; shift = shift === 0 ? 0.01 : 4 * shift) {
      const factored = spans.every(({ hessian }, s) => {
        hessian.set(tangents[s]);
        if (shift > 0) for (let k = 0; k < n; k++) hessian[k * n + k] += shift * diagonal[k];
        return factor(hessian, n, tied);
      });
      if (!factored) continue;
      if (!tied) return shift === 0;
      const pivot = spans[0].hessian[n * n - 1] + spans[1].hessian[n * n - 1];
      for (const { hessian } of spans) hessian[n * n - 1] = pivot;
      if (pivot > 0) return shift === 0;
    }
    return false;
  }

  /** Newton's step with the factors at hand. Gives twice the energy that it promises. */
  private findSteps(): number {
    const { spans, steps, energy: { size: n } } = this;
    spans.forEach(({ gradient, hessian }, s) => {
      for (let k = 0; k < n; k++) steps[s][k] = -gradient[k];
      forward(hessian, n, steps[s]);
    });
    if (this.tied) {
      steps[0][n - 1] -= steps[1][n - 1];
      steps[1][n - 1] = -steps[0][n - 1];
    }
    return spans.reduce((gain, { gradient, hessian }, s) => {
      backward(hessian, n, steps[s]);
      return gain - inner(gradient, steps[s], n);
    }, 0);
  }
}

/** The sense of the initial bow in each span. A sniped stiffener bows the way that it is pushed, or both ways if that is in doubt. */
function bowsOf({ stiffener }: Shapes, load: PanelLoad): number[] {
  if (!stiffener) return [0];
  const senses = new Set([Math.sign(load.pressure), Math.sign(stiffenerStress(load)), Math.sign(Math.max(0, load.sx))].filter((sense) => sense !== 0));
  return isSniped(stiffener) && senses.size === 1 ? [...senses] : [1, -1];
}

/** The least s > 0 at which c0 s + c1 s² + c2 s³ + c3 s⁴ stops falling. */
function firstMinimum(c: Float64Array): number {
  if (!(c[0] < 0)) return 0;
  const slope = (s: number): number => c[0] + s * (2 * c[1] + s * (3 * c[2] + s * 4 * c[3]));
  let [low, high] = [0, 0.25];
  for (; slope(high) < 0; high *= 1.5) {
    if (high > 1e12) return Infinity;
    low = high;
  }
  for (let round = 0; round < 60 && high - low > 1e-4 * high; round++) {
    const middle = (low + high) / 2;
    if (slope(middle) < 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
