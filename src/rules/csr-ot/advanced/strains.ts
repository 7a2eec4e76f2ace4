import { E, ν } from '../../ur-s35/material.ts';
import { BEAM_WAVES, effectiveBreadth, isSniped } from './beam.ts';
import type { Shape, Shapes } from './shapes.ts';
import { airy, meanShear, skewFlexibility } from './skew.ts';
import { FLANGE, type Stiffener } from './stiffener.ts';

/**
 * The membrane energy of one bay with its stiffener over one span, as ½ Σ weight · strain². Each strain is a sum of
 * terms c q[i] q[j], less its value in the unloaded panel. q holds the shapes' amplitudes, then the beam's unknowns,
 * and last a 1, which makes a term linear.
 */
export interface Strains {
  /** The unknowns, without the 1. */
  size: number;
  weights: Float64Array;
  /** The terms of strain r are those from starts[r] up to starts[r + 1]. Always i >= j. */
  starts: Int32Array;
  i: Int32Array;
  j: Int32Array;
  c: Float64Array;
  /**
   * The first strains are the harmonics cos(p π x/a) cos(q π y/b) of the change in Gaussian curvature, from which
   * Airy's stress function follows term by term. A negative q stands for the sine.
   */
  harmonics: { p: number; q: number }[];
}

/** After the harmonics come these strains for each of the beam's waves: the fibres, then the plating's pull on the joint. */
export const PLATING = FLANGE + 1;
export const beamStrain = ({ harmonics }: Pick<Strains, 'harmonics'>, wave: number, part: number): number => harmonics.length + wave * (PLATING + 1) + part;

/** The places in q of the stretch at the joint and of the curvature. The mean curvature comes last of all. */
export const stretchAt = (shapeCount: number, wave: number): number => shapeCount + wave;
export const curvatureAt = (shapeCount: number, wave: number): number => shapeCount + 2 * BEAM_WAVES.length - 1 - wave;

/** The terms in the order of their making, four numbers each: strain, i, j and c. It is kept between panels. */
let made = new Float64Array(1 << 14);
let count = 0;

function addTerm(strain: number, i: number, j: number, c: number): void {
  if (4 * count === made.length) {
    const larger = new Float64Array(2 * made.length);
    larger.set(made);
    made = larger;
  }
  const at = 4 * count++;
  made[at] = strain;
  made[at + 1] = i;
  made[at + 2] = j;
  made[at + 3] = c;
}

export function strainsOf(shapes: Shapes, list: readonly Shape[]): Strains {
  const { panel: { a, b, t }, stiffener } = shapes;
  const size = list.length + (stiffener ? 2 * BEAM_WAVES.length : 0);
  count = 0;
  const harmonics = addPlate(list, Math.PI / a, Math.PI / b);
  const weights = harmonics.map(({ p, q }) => t * a * b * (p === 0 ? 1 : 0.5) * (q === 0 ? 1 : 0.5) * airy(shapes.panel, p, q));
  if (stiffener) weights.push(...addBeam(shapes, stiffener, list, harmonics, size));
  addMeanShear(shapes, list.length, harmonics, weights.length);
  weights.push(-skewFlexibility(shapes.panel));

  const starts = new Int32Array(weights.length + 1);
  for (let term = 0; term < count; term++) starts[made[4 * term] + 1]++;
  for (let r = 0; r < weights.length; r++) starts[r + 1] += starts[r];
  const [next, i, j, c] = [starts.slice(), new Int32Array(count), new Int32Array(count), new Float64Array(count)];
  for (let at = 0; at < 4 * count; at += 4) {
    const place = next[made[at]]++;
    i[place] = made[at + 1];
    j[place] = made[at + 2];
    c[place] = made[at + 3];
  }
  return { size, weights: Float64Array.from(weights), starts, i, j, c, harmonics };
}

/** Marguerre's compatibility equation: w,xy² - w,xx w,yy of each pair of waves falls into four harmonics. */
function addPlate(list: readonly Shape[], α: number, β: number): Strains['harmonics'] {
  // Across the bay each shape is a sum of waves amplitude · cos(n β y - phase · π/2).
  const waves = list.flatMap(({ kind, m, n }, at) => {
    if (kind === 'plate') return [{ at, m, n, phase: 1, amplitude: 1 }];
    return kind === 'bulge' ? [{ at, m, n: 0, phase: 0, amplitude: 0.5 }, { at, m, n: 2, phase: 0, amplitude: -0.5 }] : [];
  });
  const [mostP, mostQ] = [2 * Math.max(...waves.map(({ m }) => m)), 2 * Math.max(...waves.map(({ n }) => n))];
  const numbers = new Int32Array((mostP + 1) * (2 * mostQ + 1)).fill(-1);
  const harmonics: Strains['harmonics'] = [];
  const unit = (α * β) ** 2 / 8;
  for (let u = 0; u < waves.length; u++) {
    for (let v = 0; v <= u; v++) {
      const one = waves[u];
      const other = waves[v];
      const both = (u === v ? 1 : 2) * one.amplitude * other.amplitude * unit;
      for (let sx = -1; sx <= 1; sx += 2) {
        for (let sy = -1; sy <= 1; sy += 2) {
          const cross = one.m * other.n - sx * sy * other.m * one.n;
          const p = Math.abs(one.m - sx * other.m);
          const across = one.n - sy * other.n;
          const phase = one.phase - sy * other.phase;
          const isSine = phase === 1 || phase === -1;
          if (cross === 0 || (across === 0 && (isSine || p === 0))) continue;
          const q = isSine ? -Math.abs(across) : Math.abs(across);
          const key = p * (2 * mostQ + 1) + mostQ + q;
          if (numbers[key] < 0) numbers[key] = harmonics.push({ p, q }) - 1;
          addTerm(numbers[key], one.at, other.at, -sx * both * cross * cross * (isSine ? phase * Math.sign(across) : 1 - phase));
        }
      }
    }
  }
  return harmonics;
}

/** The last strain is the harmonics' mean shear stress, whose energy the plate sheds by skewing. */
function addMeanShear({ panel }: Shapes, shapeCount: number, harmonics: Strains['harmonics'], strain: number): void {
  const means = harmonics.map(({ p, q }) => meanShear(panel, p, q));
  const byPair = new Float64Array(shapeCount * shapeCount);
  for (let at = 0; at < 4 * count; at += 4) if (made[at] < means.length) byPair[made[at + 1] * shapeCount + made[at + 2]] += means[made[at]] * made[at + 3];
  for (let pair = 0; pair < byPair.length; pair++) if (byPair[pair] !== 0) addTerm(strain, Math.floor(pair / shapeCount), pair % shapeCount, byPair[pair]);
}

/** Plane sections stay plane along the stiffener, whose fibres also shorten as they sway. Gives the strains' weights. */
function addBeam({ panel }: Shapes, stiffener: Stiffener, list: readonly Shape[], harmonics: Strains['harmonics'], one: number): number[] {
  const [α, β] = [Math.PI / panel.a, Math.PI / panel.b];
  // The plating would stretch the joint by (σx - ν σy)/E if no stiffener held it.
  for (let at = 0, end = 4 * count; at < end; at += 4) {
    const { p, q } = harmonics[made[at]];
    if (p > 4 || p % 2 === 1 || q < 0 || q % 2 === 1) continue;
    const [k2, l2] = [(p * α) ** 2, (q * β) ** 2];
    addTerm(beamStrain({ harmonics }, BEAM_WAVES.indexOf(p), PLATING), made[at + 1], made[at + 2], (made[at + 3] * (l2 - ν * k2)) / (k2 + l2) ** 2);
  }
  return BEAM_WAVES.flatMap((p, wave) => {
    const first = beamStrain({ harmonics }, wave, 0);
    for (let part = 0; part <= PLATING; part++) addTerm(first + part, one, stretchAt(list.length, wave), 1);
    stiffener.z.forEach((z, g) => addTerm(first + g, one, curvatureAt(list.length, wave), z));
    list.forEach(({ m, n, sway, turn }, i) => {
      for (let j = 0; sway && j <= i; j++) {
        const other = list[j];
        if (!other.sway || (n + other.n) % 2 === 1 || (Math.abs(m - other.m) !== p && m + other.m !== p)) continue;
        const both = ((i === j ? 1 : 2) * m * other.m * α * α * turn * other.turn) / 4;
        for (let g = 0; g <= FLANGE; g++) {
          addTerm(first + g, i, j, both * (sway.fibres[g] * other.sway.fibres[g] + (g === FLANGE ? stiffener.gyration * sway.twist * other.sway.twist : 0)));
        }
      }
    });
    const share = p > 0 || isSniped(stiffener) ? stiffener.flangeShare(Math.max(1, p) * α) : 1;
    const areas = [...stiffener.areas.map((area, g) => (g === FLANGE ? share * area : area)), panel.t * effectiveBreadth(panel, p)];
    return areas.map((area) => E * area * panel.a * (p === 0 ? 1 : 0.5));
  });
}
