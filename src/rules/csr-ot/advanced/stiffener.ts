import { withPlating, type BendingProperties } from '../../profile.ts';
import { E, G, ν } from '../../ur-s35/material.ts';
import { rigidity, type AdvancedPanel, type PanelStiffener } from './panel.ts';

/** Gauss's five points and weights on 0 to 1. */
const POINTS = [0.046910077030668, 0.230765344947158, 0.5, 0.769234655052842, 0.953089922969332];
const WEIGHTS = [0.118463442528095, 0.239314335249683, 0.284444444444444, 0.239314335249683, 0.118463442528095];

/** The stiffener is five fibres in the web and then the flange, which for a flat bar is its free edge and has no area. */
export const FLANGE = POINTS.length;

/**
 * A sideways deflection of the section is a quartic over its height. The four amplitudes are the slope at the plate,
 * the deflection and the slope at the flange, and a bulge between them. Slopes are multiplied by the height.
 */
const QUARTICS = [[0, 1, -2, 1, 0], [0, 0, 3, -2, 0], [0, 0, -1, 1, 0], [0, 0, 16, -32, 16]];
const [ROOT, TOP, TWIST, BULGE] = [0, 1, 2, 3];

const valueOf = ([c0, c1, c2, c3, c4]: readonly number[], ζ: number): number => c0 + ζ * (c1 + ζ * (c2 + ζ * (c3 + ζ * c4)));
const derived = ([, c1, c2, c3, c4]: readonly number[]): number[] => [c1, 2 * c2, 3 * c3, 4 * c4, 0];
const [SLOPES, CURVATURES] = [QUARTICS.map(derived), QUARTICS.map(derived).map(derived)];
const integrals = (left: number[][], right: number[][]): number[][] =>
  left.map((f) => right.map((g) => POINTS.reduce((sum, ζ, i) => sum + WEIGHTS[i] * valueOf(f, ζ) * valueOf(g, ζ), 0)));
const [FF, SS, CC, FC] = [integrals(QUARTICS, QUARTICS), integrals(SLOPES, SLOPES), integrals(CURVATURES, CURVATURES), integrals(QUARTICS, CURVATURES)];

/** One way in which the section deflects sideways, as a sine along the span. */
export interface Sway {
  amplitudes: readonly number[];
  /** The deflection of each fibre, and the flange's rotation. */
  fibres: Float64Array;
  twist: number;
  /** Twice the strain energy over the span. */
  stiffness: number;
}

/** The sways of one wavelength. None does work on another in bending. */
export interface Sways {
  /** What a unit rotation of the plate drags along. */
  dragged: Sway;
  /** With the plate held: the flange moves by 1 mm, or stays in place while the web bulges by 1 mm. */
  tripping: Sway;
  web: Sway;
}

/** A stiffener's section: as a beam with its plating, and as a web plate that carries a flange. */
export class Stiffener {
  /** Of each fibre: its height above the plate's mid-plane, and its area. */
  readonly z: number[];
  readonly areas: number[];
  readonly area: number;
  readonly height: number;
  /** From the line about which the flange bends sideways to its further edge. */
  readonly reach: number;
  /** The square of the flange's radius of gyration about the web. */
  readonly gyration: number;
  readonly given: PanelStiffener;
  private readonly panel: AdvancedPanel;
  private readonly sidewaysInertia: number;
  private readonly torsion: number;
  private readonly lopsided: boolean;
  private readonly known: Sways[] = [];

  constructor(panel: AdvancedPanel, given: PanelStiffener) {
    const { kind, hw, tw, bf, tf } = given.profile;
    this.panel = panel;
    this.given = given;
    this.height = panel.t / 2 + hw + tf / 2;
    this.z = [...POINTS.map((ζ) => panel.t / 2 + ζ * hw), this.height];
    this.areas = [...WEIGHTS.map((weight) => weight * hw * tw), bf * tf];
    this.area = hw * tw + bf * tf;
    this.lopsided = kind === 'angle' || kind === 'bulb';
    // An angle's flange cannot bend sideways without stretching the web, of which a quarter works with it.
    const heel = this.lopsided ? (bf * tf) / (bf * tf + (hw * tw) / 4) : 1;
    this.sidewaysInertia = ((tf * bf ** 3) / 12) * (1 + 3 * (1 - heel));
    this.reach = bf * (1 - heel / 2);
    this.gyration = (bf * bf) / (this.lopsided ? 3 : 12);
    this.torsion = kind === 'flat' ? 0 : ((bf * tf ** 3) / 3) * Math.max(0.3, 1 - (0.63 * tf) / bf);
  }

  /** The share of the flange that works in bending of wave number k. An angle's flange gives way sideways. */
  flangeShare(k: number): number {
    if (!this.lopsided) return 1;
    const { tw, bf, tf } = this.given.profile;
    const h = this.height;
    const spring = 1 / (h ** 3 / (3 * rigidity(tw)) + (h * h * this.panel.b) / (12 * rigidity(this.panel.t))) + (G * (this.torsion + (h * tw ** 3) / 3) * k * k) / (h * h);
    const r = spring / (((E * tf * bf ** 3) / 12) * k ** 4);
    return (1 + r) / (4 + r);
  }

  /** In bending of wave number k, with plating of the given breadth. */
  bending(k: number, breadth: number): BendingProperties {
    const { profile } = this.given;
    return withPlating({ ...profile, bf: profile.bf * this.flangeShare(k) }, breadth, this.panel.t);
  }

  /** The sideways deflection at a height. */
  deflection({ amplitudes }: Sway, z: number): number {
    return amplitudes.reduce((sum, amplitude, i) => sum + amplitude * valueOf(QUARTICS[i], z / this.height), 0);
  }

  /** Twice the work that the fibres' compressive stresses do on two sways of m half-waves. */
  work(m: number, one: Sway, other: Sway, stresses: ArrayLike<number>): number {
    let sum = stresses[FLANGE] * this.areas[FLANGE] * this.gyration * one.twist * other.twist;
    for (let g = 0; g <= FLANGE; g++) sum += stresses[g] * this.areas[g] * one.fibres[g] * other.fibres[g];
    return (sum * (m * Math.PI) ** 2) / (2 * this.panel.a);
  }

  sways(m: number): Sways {
    return (this.known[m] ??= this.findSways(m));
  }

  private findSways(m: number): Sways {
    const K = this.stiffness(m);
    const sway = (amplitudes: number[]): Sway => {
      const made = { amplitudes, fibres: new Float64Array(FLANGE + 1), twist: amplitudes[TWIST] / this.height, stiffness: product(K, amplitudes, amplitudes) };
      this.z.forEach((z, g) => (made.fibres[g] = this.deflection(made, z)));
      return made;
    };
    const determinant = K[TWIST][TWIST] * K[BULGE][BULGE] - K[TWIST][BULGE] ** 2;
    /** Lets the twist and the bulge settle under one of the other two amplitudes. */
    const settled = (held: number): number[] => [
      Number(held === ROOT), Number(held === TOP),
      (K[TWIST][BULGE] * K[BULGE][held] - K[BULGE][BULGE] * K[TWIST][held]) / determinant,
      (K[TWIST][BULGE] * K[TWIST][held] - K[TWIST][TWIST] * K[BULGE][held]) / determinant,
    ];
    const [turned, tripping] = [settled(ROOT), settled(TOP)];
    const follows = -product(K, turned, tripping) / product(K, tripping, tripping);
    // The web's own mode is close to its deflection under a load of the bulge's shape.
    const [onTwist, onBulge] = [FF[TWIST][BULGE], FF[BULGE][BULGE]];
    const web = [0, 0, K[BULGE][BULGE] * onTwist - K[TWIST][BULGE] * onBulge, K[TWIST][TWIST] * onBulge - K[TWIST][BULGE] * onTwist];
    const crest = Math.max(...[0.5, 0.55, 0.6, 0.65].map((ζ) => web[TWIST] * valueOf(QUARTICS[TWIST], ζ) + web[BULGE] * valueOf(QUARTICS[BULGE], ζ)));
    return {
      dragged: sway(turned.map((amplitude, i) => this.height * (amplitude + follows * tripping[i]))),
      tripping: sway(tripping),
      web: sway(web.map((amplitude) => amplitude / crest)),
    };
  }

  private stiffness(m: number): number[][] {
    const { profile: { tw, bf, tf }, ends } = this.given;
    const { a } = this.panel;
    const [h, k] = [this.height, (m * Math.PI) / a];
    const κ2 = (k * h) ** 2;
    const scale = ((a / 2) * rigidity(tw)) / h ** 3;
    const K = CC.map((row, i) => row.map((cc, j) => scale * (cc + κ2 * κ2 * FF[i][j] - ν * κ2 * (FC[i][j] + FC[j][i]) + 2 * (1 - ν) * κ2 * SS[i][j])));
    // Nothing holds a sniped flange at its ends, so it follows the two longest waves without bending.
    const bends = ends === 'continuous' || m > 2;
    if (bends) K[TOP][TOP] += ((a / 2) * E * this.sidewaysInertia * k ** 4) / (1 + 0.26 * (k * bf) ** 2);
    K[TWIST][TWIST] += ((a / 2) * (G * this.torsion * k * k + rigidity(tf) * bf * this.gyration * k ** 4)) / (h * h);
    return K;
  }
}

function product(K: readonly number[][], x: readonly number[], y: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < 4; i++) for (let j = 0; j < 4; j++) sum += x[i] * K[i][j] * y[j];
  return sum;
}
