import { axialForce, BEAM_WAVES, isSniped, SINE_SERIES } from './beam.ts';
import { inner, multiply } from './dense.ts';
import type { Pattern } from './imperfection.ts';
import { rigidity, stiffenerStress, type PanelLoad } from './panel.ts';
import type { Shapes } from './shapes.ts';
import { curvatureAt, strainsOf, stretchAt, type Strains } from './strains.ts';

/**
 * The potential energy of one span at the load factor λ, in which q0 is the unloaded state:
 *
 *     ½ (q - q0)ᵀ K (q - q0) + ½ Σ weight · strain² - ½ λ qᵀ G q - qᵀ (pressure + λ eccentric)
 */
export interface Energy extends Strains {
  K: Float64Array;
  G: Float64Array;
  pressure: Float64Array;
  eccentric: Float64Array;
  /** The unknowns that each strain depends on, in rising order: those from firsts[r] up to firsts[r + 1]. */
  firsts: Int32Array;
  unknowns: Int32Array;
}

export function energyOf(shapes: Shapes, { list }: Pattern, load: PanelLoad): Energy {
  const { panel, stiffener } = shapes;
  const { a, b, t } = panel;
  const strains = strainsOf(shapes, list);
  const n = strains.size;
  const σ = stiffenerStress(load);
  const [K, G] = [shapes.stiffness(list, n), shapes.softening(list, load, stiffener?.z.map(() => σ) ?? [], n)];
  const [pressure, eccentric] = [new Float64Array(n), new Float64Array(n)];
  const P = load.pressure / 1000;
  list.forEach(({ kind, m, n: across }, i) => {
    if (m % 2 === 0) return;
    if (kind === 'bulge') pressure[i] = (P * a * b) / (Math.PI * m);
    // Between stiffeners a sine goes with the pressure in one bay and against it in the next.
    else if (!stiffener && across % 2 === 1) pressure[i] = (4 * P * a * b) / (Math.PI ** 2 * m * across);
  });

  if (stiffener) {
    const N = axialForce(panel, stiffener, load);
    const mean = curvatureAt(list.length, 0);
    BEAM_WAVES.forEach((p, wave) => {
      const at = curvatureAt(list.length, wave);
      // The area under the deflection that a unit of this curvature gives.
      const area = p === 0 ? a ** 3 / 12 : -(a ** 3) / (p * Math.PI) ** 2;
      K[at * n + at] = rigidity(t) * a * b * (p === 0 ? 1 : 0.5);
      G[mean * n + at] = N * area;
      if (p > 0) G[at * n + at] = (-N * area) / 2;
      pressure[at] = P * b * area;
    });
    // G has the stiffener strained as the plate is. A sniped one sheds that force at its ends.
    if (isSniped(stiffener)) {
      eccentric[stretchAt(list.length, 0)] = σ * stiffener.area * a;
      eccentric[mean] = σ * a * stiffener.areas.reduce((sum, area, g) => sum + area * stiffener.z[g], 0);
    }
  }
  return { ...strains, K, G, pressure, eccentric, ...dependence(strains) };
}

function dependence({ size, weights, starts, i, j }: Strains): Pick<Energy, 'firsts' | 'unknowns'> {
  const [firsts, unknowns, seen] = [new Int32Array(weights.length + 1), new Int32Array(2 * i.length), new Int32Array(size + 1).fill(-1)];
  let count = 0;
  for (let r = 0; r < weights.length; r++) {
    for (let term = starts[r]; term < starts[r + 1]; term++) seen[i[term]] = seen[j[term]] = r;
    for (let unknown = 0; unknown < size; unknown++) if (seen[unknown] === r) unknowns[count++] = unknown;
    firsts[r + 1] = count;
  }
  return { firsts, unknowns };
}

/** The state of one span, with the derivatives of its energy. */
export class Span {
  readonly q: Float64Array;
  readonly q0: Float64Array;
  readonly strains: Float64Array;
  /** The energy's gradient, the factors of its Hessian, and the direction of search. */
  readonly gradient: Float64Array;
  readonly hessian: Float64Array;
  readonly direction: Float64Array;
  private readonly energy: Energy;
  private readonly unloaded: Float64Array;
  /** K - λ G, and the forces that do not depend on q. */
  private readonly linear: Float64Array;
  private readonly forces: Float64Array;
  private readonly scratch: Float64Array;
  private readonly packed: Float64Array;
  /** Along the direction, each strain changes by s · rate + s² · bend. */
  private readonly rates: Float64Array;
  private readonly bends: Float64Array;

  /** `bow` is the stiffener's initial deflection at mid-span, towards its flange, over (a/π)². */
  constructor(energy: Energy, { list, initial }: Pattern, bow: number) {
    const n = energy.size;
    const vector = (): Float64Array => new Float64Array(n + 1);
    const byStrain = (): Float64Array => new Float64Array(energy.weights.length);
    this.energy = energy;
    [this.q, this.gradient, this.direction, this.forces, this.scratch, this.packed] = [vector(), vector(), vector(), vector(), vector(), vector()];
    [this.strains, this.unloaded, this.rates, this.bends] = [byStrain(), byStrain(), byStrain(), byStrain()];
    [this.hessian, this.linear] = [new Float64Array(n * n), new Float64Array(n * n)];
    this.q.set(initial);
    if (n > list.length) SINE_SERIES.forEach((share, wave) => (this.q[curvatureAt(list.length, wave)] = bow * share));
    this.q[n] = 1;
    this.q0 = this.q.slice();
    this.findStrains();
    this.unloaded.set(this.strains);
    this.strains.fill(0);
  }

  /** Sets the load factor and the share of the pressure. */
  load(λ: number, share: number): void {
    const { size: n, K, G, pressure, eccentric } = this.energy;
    const { linear, forces } = this;
    for (let i = 0; i < n; i++) for (let at = i * n; at <= i * n + i; at++) linear[at] = K[at] - λ * G[at];
    multiply(K, n, this.q0, forces);
    for (let i = 0; i < n; i++) forces[i] += share * pressure[i] + λ * eccentric[i];
  }

  findStrains(): void {
    const { starts, i, j, c } = this.energy;
    const { q, strains, unloaded } = this;
    for (let r = 0, term = 0; r < strains.length; r++) {
      let sum = -unloaded[r];
      for (const end = starts[r + 1]; term < end; term++) sum += c[term] * q[i[term]] * q[j[term]];
      strains[r] = sum;
    }
  }

  findGradient(): void {
    const { size: n, weights, starts, i, j, c } = this.energy;
    const { q, strains, gradient, forces } = this;
    multiply(this.linear, n, q, gradient);
    for (let k = 0; k < n; k++) gradient[k] -= forces[k];
    for (let r = 0, term = 0; r < strains.length; r++) {
      const stress = weights[r] * strains[r];
      for (const end = starts[r + 1]; term < end; term++) {
        const force = stress * c[term];
        gradient[i[term]] += force * q[j[term]];
        gradient[j[term]] += force * q[i[term]];
      }
    }
    gradient[n] = 0;
  }

  /** Writes the tangent stiffness into H. */
  findTangent(H: Float64Array): void {
    const { size: n, weights, starts, i, j, c, firsts, unknowns } = this.energy;
    const { q, strains, scratch: slope, packed } = this;
    H.set(this.linear);
    slope.fill(0);
    for (let r = 0, term = 0; r < strains.length; r++) {
      const weight = weights[r];
      const stress = weight * strains[r];
      for (const end = starts[r + 1]; term < end; term++) {
        const row = i[term];
        const column = j[term];
        slope[row] += c[term] * q[column];
        slope[column] += c[term] * q[row];
        if (row < n) H[row * n + column] += (row === column ? 2 : 1) * stress * c[term];
      }
      const first = firsts[r];
      for (let u = 0; u < firsts[r + 1] - first; u++) {
        const row = unknowns[first + u];
        packed[u] = slope[row];
        slope[row] = 0;
        const scaled = weight * packed[u];
        for (let v = 0; v <= u; v++) H[row * n + unknowns[first + v]] += scaled * packed[v];
      }
    }
  }

  /** Adds the coefficients of s to s⁴ in the energy at q + s · direction, which is exactly a quartic. */
  addQuartic(quartic: Float64Array): void {
    const { size: n, weights, starts, i, j, c } = this.energy;
    const { q, direction: d, strains, rates, bends, scratch } = this;
    multiply(this.linear, n, d, scratch);
    quartic[0] += inner(this.gradient, d, n);
    quartic[1] += inner(scratch, d, n) / 2;
    for (let r = 0, term = 0; r < strains.length; r++) {
      let rate = 0;
      let bend = 0;
      for (const end = starts[r + 1]; term < end; term++) {
        const di = c[term] * d[i[term]];
        const dj = d[j[term]];
        rate += di * q[j[term]] + c[term] * q[i[term]] * dj;
        bend += di * dj;
      }
      rates[r] = rate;
      bends[r] = bend;
      quartic[1] += weights[r] * ((rate * rate) / 2 + strains[r] * bend);
      quartic[2] += weights[r] * rate * bend;
      quartic[3] += (weights[r] * bend * bend) / 2;
    }
  }

  /** Goes along the direction for which the quartic was found. */
  advance(s: number): void {
    const { q, direction, strains, rates, bends } = this;
    for (let k = 0; k < this.energy.size; k++) q[k] += s * direction[k];
    for (let r = 0; r < strains.length; r++) strains[r] += s * (rates[r] + s * bends[r]);
  }
}
