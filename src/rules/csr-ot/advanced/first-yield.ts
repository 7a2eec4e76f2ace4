import { E } from '../../ur-s35/material.ts';
import { axialForce, BEAM_WAVES, effectiveBreadth, isSniped, linearStresses, REST_WAVE, shearLag, SINE_SERIES } from './beam.ts';
import { fieldMoment } from './elastic.ts';
import { stiffenerStress, type PanelLoad } from './panel.ts';
import { wave, type Shape, type Shapes } from './shapes.ts';
import { airy, skewStresses } from './skew.ts';
import type { Span } from './span.ts';
import { FLANGE, type Stiffener } from './stiffener.ts';
import { beamStrain, PLATING, stretchAt, type Strains } from './strains.ts';

/** The highest membrane stress over the yield stress, and its place: ξ = x/a, and in the plate η = y/b. */
export interface Peak {
  usage: number;
  part: 'plate' | 'joint' | 'flange';
  span: number;
  ξ: number;
  η: number;
}

/** The plate's stresses are found on this many intervals across a bay, and as many along each square of it. */
const INTERVALS = 8;

/** What the stresses of a stiffener and its plating need that no load changes. */
interface BeamTables {
  /** For each of the beam's waves and then the rest: σx and σy across the bay, for a unit of the plating's strain. */
  lag: [x: number, y: number][][];
  /** At each station, what the series misses of the moment of a unit line load, and of a unit sine. */
  restOfParabola: Float64Array;
  restOfSine: Float64Array;
  /** The strains of the joint and of the flange under a unit of that moment. */
  atJoint: number;
  atFlange: number;
  /** The plating's shear stress at the joint under a unit shear force. */
  flow: number;
}

const tablesOf = new WeakMap<Stiffener, BeamTables>();
const skewsOf = new WeakMap<Shapes, Float64Array[][]>();

function beamTables({ panel }: Shapes, stiffener: Stiffener, intervals: number): BeamTables {
  const { a, b, t } = panel;
  const rest = (whole: (ξ: number) => number, series: readonly number[]): Float64Array =>
    wave(0, intervals).map((_, i) => BEAM_WAVES.reduce((left, p, w) => left - series[w] * wave(p, intervals)[i], whole(i / intervals)));
  const { neutralAxis, inertia } = stiffener.bending((REST_WAVE * Math.PI) / a, effectiveBreadth(panel, REST_WAVE));
  const full = stiffener.bending(Math.PI / a, b);
  return {
    lag: [...BEAM_WAVES, REST_WAVE].map((p) => {
      const mean = (E * effectiveBreadth(panel, p)) / b;
      return Array.from({ length: INTERVALS / 2 + 1 }, (_, j) => shearLag(panel, p, j / INTERVALS).map((share) => mean * share) as [number, number]);
    }),
    restOfParabola: rest((ξ) => (a * a * ξ * (1 - ξ)) / 2, BEAM_WAVES.map((p) => a * a * (p === 0 ? 1 / 12 : -2 / (p * Math.PI) ** 2))),
    restOfSine: rest((ξ) => Math.sin(Math.PI * ξ), SINE_SERIES),
    atJoint: -neutralAxis / (E * inertia),
    atFlange: (stiffener.height - neutralAxis) / (E * inertia),
    flow: (b * t * full.neutralAxis) / (2 * t * full.inertia),
  };
}

/** Finds the highest membrane von Mises stress: anywhere in the plate, along the joint, and along the flange's edges. D/4.1.2.1. */
export class YieldGauge {
  private readonly shapes: Shapes;
  private readonly list: readonly Shape[];
  private readonly layout: Strains;
  private readonly load: PanelLoad;
  private readonly intervals: number;
  private readonly tables: BeamTables | undefined;
  private readonly skew: Float64Array[][];
  /** The lines along the plate on which stresses are found, in intervals from a stiffener. Symmetry spares some. */
  private readonly lines: number[] = [];
  /** For each line and harmonic, σx, σy and τ of a unit of it. */
  private readonly across: Float64Array;
  /** For each p, σx, σy and τ on the line at hand. */
  private readonly series: Float64Array;
  private readonly sx: Float64Array;
  private readonly sy: Float64Array;
  private readonly tau: Float64Array;
  private readonly moment: Float64Array;
  private readonly relief: number;
  private readonly fieldMoment: (λ: number) => number;

  constructor(shapes: Shapes, list: readonly Shape[], layout: Strains, load: PanelLoad) {
    const { panel, stiffener } = shapes;
    const { harmonics } = layout;
    [this.shapes, this.list, this.layout, this.load] = [shapes, list, layout, load];
    this.intervals = INTERVALS * Math.ceil(panel.a / panel.b);
    if (stiffener && !tablesOf.has(stiffener)) tablesOf.set(stiffener, beamTables(shapes, stiffener, this.intervals));
    this.tables = stiffener && tablesOf.get(stiffener);
    this.skew = skewsOf.get(shapes) ?? skewStresses(panel, this.intervals, INTERVALS);
    skewsOf.set(shapes, this.skew);
    this.relief = stiffener ? linearStresses(panel, stiffener, load).relief : 0;
    this.fieldMoment = stiffener ? fieldMoment(shapes, stiffener, load) : () => 0;
    // A half turn about the middle of a bay maps a buckle onto itself, but for the seeds of other modes.
    for (let j = harmonics.some(({ q }) => q < 0) ? -INTERVALS / 2 : 0; j <= INTERVALS / 2; j++) this.lines.push(j);
    if (list.some(({ n }) => n % 2 === 0)) this.lines.push(INTERVALS);
    this.across = new Float64Array(3 * this.lines.length * harmonics.length);
    harmonics.forEach(({ p, q }, r) => {
      const [k, l] = [(p * Math.PI) / panel.a, (Math.abs(q) * Math.PI) / panel.b];
      const F = airy(panel, p, q);
      const [cosines, sines] = [wave(Math.abs(q), INTERVALS), wave(-Math.abs(q), INTERVALS)];
      this.lines.forEach((j, line) => {
        const [cos, sin] = [cosines[Math.abs(j)], Math.sign(j) * sines[Math.abs(j)]];
        const at = 3 * (line * harmonics.length + r);
        this.across[at] = -F * l * l * (q < 0 ? sin : cos);
        this.across[at + 1] = -F * k * k * (q < 0 ? sin : cos);
        // The next bay buckles as the mirror image of this one, and its shear is mirrored with it.
        this.across[at + 2] = F * k * l * (q < 0 ? cos : -sin) * (j < 0 ? -1 : 1);
      });
    });
    this.series = new Float64Array(3 * (Math.max(REST_WAVE, ...harmonics.map(({ p }) => p)) + 1));
    [this.sx, this.sy, this.tau, this.moment] = [0, 1, 2, 3].map(() => new Float64Array(this.intervals + 1));
  }

  peak(spans: readonly Span[], λ: number): Peak {
    const peak: Peak = { usage: 0, part: 'plate', span: 0, ξ: 0, η: 0 };
    spans.forEach((span, s) => {
      const before = peak.usage;
      if (this.shapes.stiffener) this.inStiffener(this.shapes.stiffener, span, λ, peak);
      for (let line = 0; line < this.lines.length; line++) this.onLine(line, span, λ, peak);
      if (peak.usage > before) peak.span = s;
    });
    return peak;
  }

  /** Stresses are positive in tension here. */
  private onLine(line: number, { strains }: Span, λ: number, peak: Peak): void {
    const { series, across, sx, sy, tau, moment, intervals, load, tables, layout } = this;
    const { a, b, yieldStress } = this.shapes.panel;
    const { harmonics } = layout;
    series.fill(0);
    for (let r = 0, at = 3 * line * harmonics.length; r < harmonics.length; r++, at += 3) {
      const to = 3 * harmonics[r].p;
      series[to] += across[at] * strains[r];
      series[to + 1] += across[at + 1] * strains[r];
      series[to + 2] += across[at + 2] * strains[r];
    }
    const fromJoint = Math.abs(this.lines[line]) % INTERVALS;
    const [skewX, skewY, skewXY] = this.skew[Math.abs(this.lines[line])];
    const mean = strains[strains.length - 1];
    for (let i = 0; i <= intervals; i++) {
      sx[i] = -λ * load.sx - mean * skewX[i];
      sy[i] = -λ * load.sy - mean * skewY[i];
      tau[i] = -mean * skewXY[i];
    }
    if (tables) {
      BEAM_WAVES.forEach((p, w) => {
        for (let k = 0; k < 2; k++) series[3 * p + k] += tables.lag[w][fromJoint][k] * strains[beamStrain(layout, w, PLATING)];
      });
      const [x, y] = tables.lag[BEAM_WAVES.length][fromJoint];
      for (let i = 0; i <= intervals; i++) {
        // Towards its ends a sniped stiffener hands its force back to the plate.
        const nearEnd = Math.max(0, 1 - (Math.min(i, intervals - i) * a) / (intervals * b));
        sx[i] += x * tables.atJoint * moment[i] - λ * this.relief * nearEnd;
        sy[i] += y * tables.atJoint * moment[i];
      }
    }
    const negligible = 2e-4 * yieldStress;
    for (let p = 0; 3 * p < series.length; p++) {
      const x = series[3 * p];
      const y = series[3 * p + 1];
      const xy = p === 0 ? 0 : series[3 * p + 2];
      if (Math.abs(x) + Math.abs(y) + Math.abs(xy) < negligible) continue;
      const cosines = wave(p, intervals);
      const sines = wave(-p, intervals);
      for (let i = 0; i <= intervals; i++) {
        sx[i] += x * cosines[i];
        sy[i] += y * cosines[i];
        tau[i] += xy * sines[i];
      }
    }
    const flow = tables ? tables.flow * Math.abs(load.pressure / 1000) * a * b * (1 - (2 * fromJoint) / INTERVALS) : 0;
    let highest = (peak.usage * yieldStress) ** 2;
    const applied = λ * load.tau;
    for (let i = 0; i <= intervals; i++) {
      const shear = (fromJoint === 0 ? Math.abs(applied) + Math.abs(tau[i]) : Math.abs(applied + tau[i])) + flow * Math.abs(i / intervals - 0.5);
      const square = sx[i] * sx[i] - sx[i] * sy[i] + sy[i] * sy[i] + 3 * shear * shear;
      if (square <= highest) continue;
      highest = square;
      peak.usage = Math.sqrt(square) / yieldStress;
      peak.part = 'plate';
      peak.ξ = i / intervals;
      peak.η = this.lines[line] / INTERVALS;
    }
  }

  /** Also leaves the rest of the moment at each station, for the plate. */
  private inStiffener(stiffener: Stiffener, { q, q0, strains }: Span, λ: number, peak: Peak): void {
    const { list, layout, load, intervals, moment, sx: odd, sy: even } = this;
    const { panel } = this.shapes;
    const { restOfParabola, restOfSine, atJoint, atFlange } = this.tables as BeamTables;
    const α = Math.PI / panel.a;
    odd.fill(0);
    even.fill(0);
    list.forEach(({ m, n, sway, turn }, s) => {
      if (!sway || stiffener.reach === 0 || (isSniped(stiffener) && m <= 2)) return;
      const stress = E * stiffener.reach * (m * α) ** 2 * turn * sway.fibres[FLANGE] * (q[s] - q0[s]);
      const [sideways, sines] = [n % 2 === 1 ? odd : even, wave(-m, intervals)];
      for (let i = 0; i <= intervals; i++) sideways[i] += stress * sines[i];
    });
    const bowMoment = (λ * axialForce(panel, stiffener, load) * q[layout.size - 1]) / (SINE_SERIES[0] * α * α);
    const applied = λ * stiffenerStress(load);
    const [cosines, sine] = [BEAM_WAVES.map((p) => wave(p, intervals)), wave(-1, intervals)];
    const byField = Math.sign(q0[layout.size - 1]) * this.fieldMoment(λ);
    for (let i = 0; i <= intervals; i++) {
      moment[i] = (load.pressure / 1000) * panel.b * restOfParabola[i] + bowMoment * restOfSine[i] + byField * sine[i];
      let joint = atJoint * moment[i];
      let flange = atFlange * moment[i];
      for (let w = 0; w < cosines.length; w++) {
        joint += q[stretchAt(list.length, w)] * cosines[w][i];
        flange += strains[beamStrain(layout, w, FLANGE)] * cosines[w][i];
      }
      const [inJoint, inFlange] = [Math.abs(E * joint - applied), Math.abs(E * flange - applied) + Math.abs(odd[i]) + Math.abs(even[i])];
      const usage = Math.max(inJoint, inFlange) / stiffener.given.yieldStress;
      if (usage > peak.usage) Object.assign(peak, { usage, part: inJoint > inFlange ? 'joint' : 'flange', ξ: i / intervals, η: 0 });
    }
  }
}
