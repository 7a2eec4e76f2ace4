import { E } from '../../ur-s35/material.ts';
import { orthotropicPlate, overallUtilisation } from '../../ur-s35/overall.ts';
import { axialForce, effectiveBreadth, linearStresses } from './beam.ts';
import { lowestMode } from './dense.ts';
import { IMPERFECTION, type PanelLoad } from './panel.ts';
import type { Shape, Shapes } from './shapes.ts';
import { FLANGE, type Stiffener } from './stiffener.ts';

export interface BucklingMode {
  /** The load factor. */
  value: number;
  list: Shape[];
  vector: Float64Array;
}

/** A stiffener's own shape counts if it would buckle below this many times its yield stress. Stiffer ones only follow the plate. */
const STIFF = 8;

const UNIFORM = new Array<number>(FLANGE + 1).fill(1);

/** Shear of less than this share of the compression changes the buckling load by less than 0.1 %. */
const LITTLE_SHEAR = 0.02;

export const isSheared = ({ sx, sy, tau }: PanelLoad): boolean => Math.abs(tau) > LITTLE_SHEAR * Math.max(sx, sy, 0);

/** The plate's shapes that a buckling mode can hold, from `fewest` half-waves along it. The panel is no wider than long. */
export function plateShapes(shapes: Shapes, load: PanelLoad, fewest = 1): Shape[] {
  const { a, b } = shapes.panel;
  // Tension one way shortens the waves the other way.
  const driving = Math.max(load.sx, load.sy, Math.abs(load.tau));
  const shortening = (tension: number): number => (tension > 0 && driving > 0 ? Math.min(3, Math.sqrt(1 + (2 * tension) / driving)) : 1);
  const along = Math.ceil(((1.4 * a) / b + 3) * shortening(-load.sy));
  const across = Math.ceil((isSheared(load) ? (a < 2 * b ? 5 : 4) : 3) * shortening(-load.sx));
  const list: Shape[] = [];
  for (let m = fewest; m <= along; m++) for (let n = 1; n <= across; n++) list.push(shapes.get('plate', m, n));
  return list;
}

/** The axial stress at which a stiffener buckles in one of its own shapes, with the unloaded plate as a spring. */
export function stiffenerCritical(shapes: Shapes, own: Shape): number {
  const list = [shapes.get('plate', own.m), own];
  const [K, G] = [shapes.stiffness(list), shapes.softening(list, { sx: 0, sy: 0, tau: 0, pressure: 0 }, UNIFORM)];
  const [p, q, coupling] = [G[0] / K[0], G[3] / K[3], G[2] ** 2 / (K[0] * K[3])];
  return 1 / ((p + q) / 2 + Math.sqrt((p - q) ** 2 / 4 + coupling));
}

export interface WeakShape {
  shape: Shape;
  critical: number;
}

const weakShapesOf = new WeakMap<Shapes, WeakShape[]>();

/** The stiffener's own shapes that can matter, the weakest first. The weakest tripping shape is always among them. */
export function weakShapes(shapes: Shapes): WeakShape[] {
  const { stiffener, panel } = shapes;
  if (!stiffener) return [];
  let weak = weakShapesOf.get(shapes);
  if (!weak) {
    const all: WeakShape[] = [];
    for (let m = 1; m <= Math.min(60, (1.8 * panel.a) / stiffener.height); m++) {
      for (const shape of [shapes.get('tripping', m), shapes.get('web', m)]) all.push({ shape, critical: stiffenerCritical(shapes, shape) });
    }
    all.sort((one, other) => one.critical - other.critical);
    const tripping = all.find(({ shape }) => shape.kind === 'tripping');
    const ceiling = STIFF * stiffener.given.yieldStress;
    const flat = stiffener.given.profile.kind === 'flat';
    weak = all.filter((each) => each === tripping || (each.critical < ceiling && !(flat && each.shape.kind === 'web')));
    weakShapesOf.set(shapes, weak);
  }
  return weak;
}

/** The lowest buckling mode that some shapes can form, if it is below the load factor `ceiling`. */
export function lowestAmong(shapes: Shapes, all: readonly Shape[], load: PanelLoad, ceiling: number): BucklingMode | undefined {
  const fibres = shapes.stiffener ? linearStresses(shapes.panel, shapes.stiffener, load).fibres : [];
  // Shear couples the shapes whose m + n are both even or both odd. Without it, each m stands alone.
  const sheared = isSheared(load);
  const families: Shape[][] = [];
  for (const shape of all) (families[sheared ? (shape.m + shape.n) % 2 : shape.m] ??= []).push(shape);
  let lowest: BucklingMode | undefined;
  families.forEach((list) => {
    const mode = lowestMode(shapes.stiffness(list), shapes.softening(list, load, fibres), list.length, lowest ? lowest.value * (1 - 1e-9) : ceiling);
    if (mode) lowest = { ...mode, list };
  });
  return lowest;
}

/** The load factor at which the perfect plate, web or stiffener buckles between the stiffeners' lines. */
export function localBuckling(shapes: Shapes, load: PanelLoad, ceiling: number): number {
  const own = weakShapes(shapes).map(({ shape }) => shape);
  const list = new Set([...own, ...own.map(({ m }) => shapes.get('plate', m)), ...plateShapes(shapes, load)]);
  return lowestAmong(shapes, [...list], load, ceiling)?.value ?? Infinity;
}

/**
 * The load factor at which a field of such stiffeners buckles as an orthotropic plate. Plating that has buckled
 * before, at the factor `local`, works with half its breadth.
 */
export function overallBuckling({ panel }: Shapes, stiffener: Stiffener, load: PanelLoad, local: number): number {
  const { a, b, t } = panel;
  const breadth = Math.min(b, effectiveBreadth(panel, 1));
  const withBreadth = (working: number): number => 1 / overallUtilisation(
    orthotropicPlate(a, b, t, stiffener.bending(Math.PI / a, working).inertia),
    Math.max(0, axialForce(panel, stiffener, load)) / b, Math.max(0, load.sy) * t, Math.abs(load.tau) * t,
  );
  return Math.min(withBreadth(breadth), Math.max(local, withBreadth(Math.min(breadth, b / 2))));
}

/** Across a field of six bays, the waves that are long enough for its stiffeners to count as smeared. */
const FIELD_WAVES = [1, 2, 3];

/**
 * σy and τ have no hold on a bow that all stiffeners share, but they amplify one that changes across the field. Gives the
 * moment in Nmm that this adds at mid-span, for a load factor below that of overall buckling.
 */
export function fieldMoment({ panel }: Shapes, stiffener: Stiffener, load: PanelLoad): (λ: number) => number {
  const { a, b, t } = panel;
  const { inertia } = stiffener.bending(Math.PI / a, Math.min(b, effectiveBreadth(panel, 1)));
  const { W, D11, D22, H, NxyE } = orthotropicPlate(a, b, t, inertia);
  const Nx = Math.max(0, axialForce(panel, stiffener, load)) / b;
  const biaxial = (Ny: number): number =>
    Math.max(...FIELD_WAVES.map((n) => ((n * a) / W) ** 2).map((u) => (a * a * (Nx + u * Ny)) / (Math.PI ** 2 * (D11 + 2 * H * u + D22 * u * u))));
  const [alone, both] = [biaxial(0), biaxial(Math.max(0, load.sy) * t)];
  const all = both / 2 + Math.hypot(both / 2, (load.tau * t) / NxyE);
  const amplified = (η: number): number => 1 / Math.max(1e-3, 1 - η);
  return (λ) => E * inertia * (Math.PI / a) ** 2 * IMPERFECTION.bow * a * (amplified(λ * all) - amplified(λ * alone));
}
