import { rigidity, type AdvancedPanel, type PanelLoad } from './panel.ts';
import { Stiffener, type Sway } from './stiffener.ts';

/**
 * One term of the Rayleigh-Ritz series, with m half-waves along the span and an amplitude in mm.
 * - `plate`: n half-waves across. It changes sign at a stiffener, which it turns.
 * - `bulge`: sin² across, the same on both sides of a stiffener, as pressure bends the plating.
 * - `tripping` and `web`: the stiffener alone, in opposite senses from one stiffener to the next.
 */
export interface Shape {
  kind: 'plate' | 'bulge' | 'tripping' | 'web';
  m: number;
  /** 1 for all but the plate's shapes. */
  n: number;
  /** The stiffener deflects by `turn` times the sway. */
  sway: Sway | undefined;
  turn: number;
}

/** A panel with the shapes that it has been asked for so far. They serve any load. */
export class Shapes {
  readonly panel: AdvancedPanel;
  readonly stiffener: Stiffener | undefined;
  private readonly known: Record<Shape['kind'], Shape[][]> = { plate: [], bulge: [], tripping: [], web: [] };

  constructor(panel: AdvancedPanel) {
    this.panel = panel;
    this.stiffener = panel.stiffener && new Stiffener(panel, panel.stiffener);
  }

  /** The same object each time. */
  get(kind: Shape['kind'], m: number, n = 1): Shape {
    return ((this.known[kind][n] ??= [])[m] ??= {
      kind, m, n,
      sway: kind === 'bulge' ? undefined : this.stiffener?.sways(m)[kind === 'plate' ? 'dragged' : kind],
      turn: kind === 'plate' ? (n * Math.PI) / this.panel.b : 1,
    });
  }

  /** The bending stiffness of one bay and one stiffener over one span, in a matrix of `size` rows. */
  stiffness(list: readonly Shape[], size = list.length): Float64Array {
    const { a, b, t } = this.panel;
    const K = new Float64Array(size * size);
    const bay = (rigidity(t) * a * b) / 2;
    list.forEach(({ kind, m, n, sway, turn }, i) => {
      const [k2, l2] = [((m * Math.PI) / a) ** 2, ((n * Math.PI) / b) ** 2];
      if (kind === 'plate') K[i * size + i] = (bay * (k2 + l2) ** 2) / 2;
      if (kind === 'bulge') K[i * size + i] = bay * ((3 / 8) * k2 * k2 + k2 * l2 + 2 * l2 * l2);
      if (!sway) return;
      for (let j = 0; j <= i; j++) if (list[j].sway === sway && (list[j].n + n) % 2 === 0) K[i * size + j] += turn * list[j].turn * sway.stiffness;
    });
    return K;
  }

  /**
   * What the load takes from that stiffness. `fibres` are the stiffener's compressive stresses. Each bay is free to
   * buckle in shear as suits it best, without regard to its neighbours, which is on the safe side.
   */
  softening(list: readonly Shape[], { sx, sy, tau }: PanelLoad, fibres: ArrayLike<number>, size = list.length): Float64Array {
    const { a, b, t } = this.panel;
    const G = new Float64Array(size * size);
    const bay = (t * a * b) / 2;
    list.forEach(({ kind, m, n, sway, turn }, i) => {
      const [k2, l2] = [((m * Math.PI) / a) ** 2, ((n * Math.PI) / b) ** 2];
      if (kind === 'plate' || kind === 'bulge') G[i * size + i] = bay * (sx * k2 * (kind === 'plate' ? 1 / 2 : 3 / 8) + (sy * l2) / 2);
      for (let j = 0; j <= i; j++) {
        const other = list[j];
        if ((n + other.n) % 2 === 1) G[i * size + j] = -tau * t * skewOf(list[i], other);
        else if (other.m === m && sway && other.sway) G[i * size + j] += turn * other.turn * (this.stiffener as Stiffener).work(m, sway, other.sway, fibres);
      }
    });
    return G;
  }
}

/** What the product of two shapes' amplitudes adds to the integral of w,x w,y over a bay. */
function skewOf({ kind, m, n }: Shape, { kind: otherKind, m: r, n: s }: Shape): number {
  if ((m + r) % 2 === 0 || (n + s) % 2 === 0 || kind !== 'plate' || otherKind !== 'plate') return 0;
  return (8 * m * n * r * s) / ((r * r - m * m) * (n * n - s * s));
}

/** The plate's deflection in one shape, at ξ = x/a and η = y/b. The next bay has η from -1 to 0. */
export function plateDeflection({ kind, m, n }: Shape, ξ: number, η: number): number {
  if (kind === 'plate') return Math.sin(m * Math.PI * ξ) * Math.sin(n * Math.PI * η);
  return kind === 'bulge' ? Math.sin(m * Math.PI * ξ) * Math.sin(Math.PI * η) ** 2 : 0;
}

const waveTables = new Map<number, Float64Array[]>();

/** cos(p π i/intervals) for i from 0 to `intervals`, or the sine if p is negative. */
export function wave(p: number, intervals: number): Float64Array {
  let tables = waveTables.get(intervals);
  if (!tables) waveTables.set(intervals, (tables = []));
  return (tables[p < 0 ? -2 * p - 1 : 2 * p] ??= Float64Array.from({ length: intervals + 1 }, (_, i) => (p < 0 ? Math.sin : Math.cos)((Math.abs(p) * Math.PI * i) / intervals)));
}

/** The largest deflection of the plate's own shapes, with its sign, on a grid that is fine enough for 2 %. */
export function crestOf(list: readonly Shape[], amplitudes: ArrayLike<number>, aspect: number): number {
  const [along, across] = [12 * Math.ceil(aspect), 8];
  const line = new Float64Array(along + 1);
  let crest = 0;
  for (let j = 2; j <= across - 2; j++) {
    line.fill(0);
    list.forEach(({ kind, m, n }, s) => {
      const amplitude = kind === 'plate' ? amplitudes[s] * wave(-n, across)[j] : 0;
      if (amplitude === 0) return;
      const sines = wave(-m, along);
      for (let i = 1; i < along; i++) line[i] += amplitude * sines[i];
    });
    for (let i = 1; i < along; i++) if (Math.abs(line[i]) > Math.abs(crest) * (1 + 1e-9)) crest = line[i];
  }
  return crest;
}
