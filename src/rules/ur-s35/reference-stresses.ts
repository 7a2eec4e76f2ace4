import { requirePositive } from './guards.ts';

/** The membrane stresses of a plate panel in its own axes: N/mm², compression positive. UR S35 Appendix 1. */
export interface PanelStress {
  /** The reference stresses. */
  sx: number;
  sy: number;
  tau: number;
  /** The smaller edge stress over the larger, at most 1, for sx and for sy. */
  psiX: number;
  psiY: number;
  /** Means over the panel. A stiffener takes the one along its axis. */
  sxMean: number;
  syMean: number;
}

export function uniformStress(sx: number, sy: number, tau: number): PanelStress {
  return { sx, sy, tau, psiX: 1, psiY: 1, sxMean: sx, syMean: sy };
}

export interface MeshedPanel {
  /** The sides along x and y, mm. Either may be the longer. */
  a: number;
  b: number;
  /** False for a panel that only stands in for an irregular one. */
  rectangular: boolean;
  /** The centre of each element, in mm from the corner at which the panel's axes start. */
  x: readonly number[];
  y: readonly number[];
  area: readonly number[];
}

/**
 * The least squares fits of one panel as a linear operator on its elements' stresses. Along the long side ξ runs
 * from -1/2 to 1/2. The polynomials 1, p1 = ξ - m1 and p2 = ξ² - m2 - k p1 are orthogonal under the elements' areas,
 * so each has a weight per element that gives its coefficient, in the line and the parabola alike.
 */
export interface ReferenceFit {
  /** Whether the curves are fitted. If not, all stresses are means. */
  regular: boolean;
  /** Whether y is the long side. */
  turned: boolean;
  /** The short side over the long. */
  window: number;
  m1: number;
  m2: number;
  k: number;
  /** Three for each element: of 1, p1 and p2. */
  weights: number[];
}

/** Share of the long side by which a centre may miss a limit. Four equal elements lie exactly on one. */
const TOLERANCE = 1e-6;

export function prepareReferenceFit({ a, b, rectangular, x, y, area: areas }: MeshedPanel): ReferenceFit {
  const turned = a < b;
  const ξ = (turned ? y : x).map((position) => position / Math.max(a, b) - 0.5);
  const total = areas.reduce((sum, part) => sum + part, 0);
  requirePositive({ a, b, area: total });
  if (ξ.length !== areas.length) throw new RangeError('Each element of a buckling panel needs a centre and an area.');
  const mean = (value: (element: number) => number): number => areas.reduce((sum, part, i) => sum + part * value(i), 0) / total;

  const regular = rectangular && spansThirds(ξ);
  const fit: ReferenceFit = { regular, turned, window: turned ? a / b : b / a, m1: 0, m2: 0, k: 0, weights: [] };
  if (!regular) {
    for (const part of areas) fit.weights.push(part / total, 0, 0);
    return fit;
  }
  fit.m1 = mean((i) => ξ[i]);
  fit.m2 = mean((i) => ξ[i] ** 2);
  const p1 = ξ.map((at) => at - fit.m1);
  const norm1 = mean((i) => p1[i] ** 2);
  fit.k = mean((i) => ξ[i] ** 2 * p1[i]) / norm1;
  const p2 = ξ.map((at, i) => at ** 2 - fit.m2 - fit.k * p1[i]);
  const norm2 = mean((i) => p2[i] ** 2);
  areas.forEach((part, i) => fit.weights.push(part / total, (part / total) * (p1[i] / norm1), (part / total) * (p2[i] / norm2)));
  return fit;
}

/** A centre in each third of the length, with a quarter of the length or more between them. Appendix 1, 1.2.1. */
function spansThirds(ξ: readonly number[]): boolean {
  const first = ξ.reduce((least, at) => Math.min(least, at));
  const last = ξ.reduce((most, at) => Math.max(most, at));
  const isMiddle = (at: number): boolean => Math.abs(at) <= 1 / 6 + TOLERANCE && Math.min(at - first, last - at) >= 1 / 4 - TOLERANCE;
  return Math.min(-first, last) >= 1 / 6 - TOLERANCE && ξ.some(isMiddle);
}

/**
 * Appendix 1, 2.1 and 2.2. From `offset` on, `stresses` holds σx, σy and τ of each element in turn, in the panel's
 * axes and with compression positive.
 */
export function referenceStresses(fit: ReferenceFit, stresses: ArrayLike<number>, offset = 0): PanelStress {
  const { weights, turned, m1, m2, k, window } = fit;
  const alongAt = turned ? offset + 1 : offset;
  const acrossAt = turned ? offset : offset + 1;
  let along0 = 0;
  let along1 = 0;
  let along2 = 0;
  let across0 = 0;
  let across1 = 0;
  let tau = 0;
  for (let i = 0; i < weights.length; i += 3) {
    const along = stresses[alongAt + i];
    const across = stresses[acrossAt + i];
    along0 += weights[i] * along;
    along1 += weights[i + 1] * along;
    along2 += weights[i + 2] * along;
    across0 += weights[i] * across;
    across1 += weights[i + 1] * across;
    tau += weights[i] * stresses[offset + i + 2];
  }

  const D = along1 - k * along2;
  const along = largestMean(along2, D, along0 - D * m1 - along2 * m2, window);
  const middle = across0 - across1 * m1;
  const across = middle + Math.abs(across1) / 2;
  const ψ = across > 0 ? (middle - Math.abs(across1) / 2) / across : 1;
  // Had the first thousands of these a whole number for a ψ, V8 would rebuild each of them on meeting a fraction.
  const stress = { sx: turned ? across : along, sy: turned ? along : across, tau, psiX: NaN, psiY: NaN, sxMean: turned ? across0 : along0, syMean: turned ? along0 : across0 };
  stress.psiX = turned ? ψ : 1;
  stress.psiY = turned ? 1 : ψ;
  return stress;
}

/** The largest mean of C ξ² + D ξ + E over a window inside the panel: at an end, or about the vertex. 2.1.1. */
function largestMean(C: number, D: number, E: number, window: number): number {
  const reach = (1 - window) / 2;
  const peakInside = Math.abs(D) < -2 * C * reach;
  const atCentre = peakInside ? E - (D * D) / (4 * C) : E + Math.abs(D) * reach + C * reach * reach;
  return atCentre + (C * window * window) / 12;
}
