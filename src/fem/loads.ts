import { InputError } from '../errors.ts';
import { zeros } from '../sparse/block-matrix.ts';
import { describeFreedom } from './describe.ts';
import { LineGeometry } from './elements/line-geometry.ts';
import { ETA, XI } from './elements/quad.ts';
import { ShellGeometry } from './elements/shell-geometry.ts';
import { cross, dot } from './elements/vectors.ts';
import type { FeLoadCase, FeModel } from './model.ts';

/** What the loads of all cases are multiples of. */
interface UnitLoads {
  /** Twelve numbers a shell: the force on each corner from unit pressure. */
  pressure: Float64Array;
  /** Four numbers a node: its share of the mass, and the first moment of that share about the node. */
  mass: Float64Array;
}

/** Where the vectors of a quadrilateral's surface, A ξ + B η + C ξη, and their cross products lie in `surface`. */
const A = 0, B = 3, C = 6, AB = 9, AC = 12, CB = 15;
const surface = new Float64Array(18);

/** ∫ N n dA for each corner. It is taken over the warped surface, so that pressure on a closed body balances exactly. */
function setCornerAreas({ corners, points: p, axes, area }: ShellGeometry, out: Float64Array, first: number): void {
  if (corners === 3) {
    for (let at = 0; at < 9; at++) out[first + at] = (area / 3) * axes[6 + (at % 3)];
    return;
  }
  for (let k = 0; k < 3; k++) {
    surface[A + k] = (-p[k] + p[3 + k] + p[6 + k] - p[9 + k]) / 4;
    surface[B + k] = (-p[k] - p[3 + k] + p[6 + k] + p[9 + k]) / 4;
    surface[C + k] = (p[k] - p[3 + k] + p[6 + k] - p[9 + k]) / 4;
  }
  cross(surface, A, B, AB);
  cross(surface, A, C, AC);
  cross(surface, C, B, CB);
  for (let i = 0; i < 4; i++) {
    for (let k = 0; k < 3; k++) {
      out[first + 3 * i + k] = surface[AB + k] + (XI[i] * surface[AC + k] + ETA[i] * surface[CB + k]) / 3;
    }
  }
}

/** Half of a line's mass goes to each end of its axis. */
function addLineMass(mass: Float64Array, nodes: Int32Array, element: number, line: LineGeometry, perLength: number): void {
  const half = (perLength * line.length) / 2;
  for (let end = 0; end < 2; end++) {
    const at = 4 * nodes[2 * element + end];
    mass[at] += half;
    for (let k = 0; k < 3; k++) mass[at + 1 + k] += half * line.offsets[3 * end + k];
  }
}

function unitLoads(model: FeModel): UnitLoads {
  const { shells, beams, rods, materials } = model;
  const pressure = new Float64Array(12 * shells.ids.length);
  const mass = new Float64Array(4 * model.nodes.ids.length);

  const geometry = new ShellGeometry();
  for (let shell = 0; shell < shells.ids.length; shell++) {
    const { material, thickness, addedMass = 0 } = shells.sections[shells.section[shell]];
    geometry.measure(model, shell);
    setCornerAreas(geometry, pressure, 12 * shell);
    for (let i = 0; i < geometry.corners; i++) {
      const area = dot(pressure, 12 * shell + 3 * i, geometry.axes, 6);
      mass[4 * shells.nodes[4 * shell + i]] += (materials[material].density * thickness + addedMass) * area;
    }
  }

  const line = new LineGeometry();
  for (let beam = 0; beam < beams.ids.length; beam++) {
    const { material, area, centroid, addedMass = 0 } = beams.sections[beams.section[beam]];
    line.measureBeam(model, beam);
    if (addedMass) addLineMass(mass, beams.nodes, beam, line, addedMass);
    if (centroid) line.shiftAxis(...centroid);
    addLineMass(mass, beams.nodes, beam, line, materials[material].density * area);
  }
  for (let rod = 0; rod < rods.ids.length; rod++) {
    const { material, area, addedMass = 0 } = rods.sections[rods.section[rod]];
    line.measureRod(model, rod);
    addLineMass(mass, rods.nodes, rod, line, materials[material].density * area + addedMass);
  }
  for (const point of model.masses ?? []) {
    mass[4 * point.node] += point.mass;
    for (let k = 0; k < 3; k++) mass[4 * point.node + 1 + k] += point.mass * point.offset[k];
  }
  return { pressure, mass };
}

function addPressures(loads: Float64Array, { shells }: FeModel, unit: Float64Array, pressures: Float64Array): void {
  if (pressures.length !== shells.ids.length) {
    throw new RangeError(`${pressures.length} pressures were given for ${shells.ids.length} shells.`);
  }
  const { nodes } = shells;
  for (let shell = 0; shell < pressures.length; shell++) {
    const pressure = pressures[shell];
    if (pressure === 0) continue;
    for (let corner = 4 * shell; corner < 4 * shell + 4 && nodes[corner] >= 0; corner++) {
      for (let k = 0; k < 3; k++) loads[6 * nodes[corner] + k] += pressure * unit[3 * corner + k];
    }
  }
}

function addGravity(loads: Float64Array, mass: Float64Array, [gx, gy, gz]: readonly [number, number, number]): void {
  for (let node = 0; 4 * node < mass.length; node++) {
    const m = mass[4 * node];
    const mx = mass[4 * node + 1], my = mass[4 * node + 2], mz = mass[4 * node + 3];
    loads[6 * node] += m * gx;
    loads[6 * node + 1] += m * gy;
    loads[6 * node + 2] += m * gz;
    loads[6 * node + 3] += my * gz - mz * gy;
    loads[6 * node + 4] += mz * gx - mx * gz;
    loads[6 * node + 5] += mx * gy - my * gx;
  }
}

function checkFinite(model: FeModel, { id }: FeLoadCase, loads: Float64Array): void {
  for (let freedom = 0; freedom < loads.length; freedom++) {
    if (Number.isFinite(loads[freedom])) continue;
    throw new InputError({
      cause: `Load case ${id} puts a load of ${loads[freedom]} on the ${describeFreedom(model, freedom)}.`,
      remedy: 'Give finite pressures, accelerations and forces.',
    });
  }
}

/** `loadVector` for many cases, which is quicker than one by one. */
export function loadVectors(model: FeModel, cases: readonly FeLoadCase[]): Float64Array[] {
  let unit: UnitLoads | undefined;
  return cases.map((loadCase) => {
    const { pressures, gravity, forces } = loadCase;
    const loads = zeros(6 * model.nodes.ids.length);
    if (pressures) addPressures(loads, model, (unit ??= unitLoads(model)).pressure, pressures);
    if (gravity) addGravity(loads, (unit ??= unitLoads(model)).mass, gravity);
    forces?.freedoms.forEach((freedom, at) => {
      if (freedom < 0 || freedom >= loads.length) throw new RangeError(`The model has no freedom ${freedom} to load.`);
      loads[freedom] += forces.values[at];
    });
    checkFinite(model, loadCase, loads);
    return loads;
  });
}

/** The forces and moments of a load case, six a node, before any constraint. */
export function loadVector(model: FeModel, loadCase: FeLoadCase): Float64Array {
  return loadVectors(model, [loadCase])[0];
}

/** The mass of all shells, beams, rods and point masses. */
export function modelMass(model: FeModel): number {
  const { mass } = unitLoads(model);
  let total = 0;
  for (let at = 0; at < mass.length; at += 4) total += mass[at];
  return total;
}
