import { bulk } from '../sparse/memory.ts';
import { beamStiffness } from './elements/beam.ts';
import { ElementMatrix } from './elements/element-matrix.ts';
import { LineGeometry } from './elements/line-geometry.ts';
import { ShellGeometry } from './elements/shell-geometry.ts';
import { dot } from './elements/vectors.ts';
import type { FeModel } from './model.ts';
import { planeStressModulus, shearModulus } from './material.ts';

/** The top is the side that the normal points to. `bending` is what the top has more than the middle. */
export type Surface = 'middle' | 'top' | 'bottom' | 'bending';

export interface ShellStressOptions {
  /** Indices of the shells wanted; all by default. */
  shells?: Int32Array;
  /** The middle by default. */
  surface?: Surface;
}

/** Above the mid-plane, in thicknesses. */
const HEIGHT: Record<Surface, number> = { middle: 0, top: 0.5, bottom: -0.5, bending: 0.5 };

const geometry = new ShellGeometry();
const line = new LineGeometry();
const beamMatrix = new ElementMatrix();

function checkLengths({ nodes }: FeModel, displacements: readonly Float64Array[]): void {
  if (displacements.some(({ length }) => length !== 6 * nodes.ids.length)) {
    throw new RangeError('The displacements are not those of this model.');
  }
}

/** Writes the unit vectors e1, e2 and normal of a shell to `out`. They are those of Nastran's CQUAD4 and CTRIA3. */
export function shellAxes(model: FeModel, shell: number, out: Float64Array): void {
  geometry.measure(model, shell);
  out.set(geometry.axes);
}

/** For each case, sx, sy and txy of each shell, at its centroid and in its `shellAxes`. Tension is positive. */
export function shellStresses(
  model: FeModel, displacements: readonly Float64Array[], { shells, surface = 'middle' }: ShellStressOptions = {},
): Float64Array[] {
  checkLengths(model, displacements);
  const { ids, nodes, section, sections } = model.shells;
  const count = (shells ?? ids).length;
  const stresses = displacements.map(() => bulk(3 * count));
  const { axes, z, dx, dy } = geometry;
  const stretches = surface !== 'bending';

  for (let listed = 0; listed < count; listed++) {
    const shell = shells ? shells[listed] : listed;
    const { material, thickness, bendingFactor } = sections[section[shell]];
    const modulus = planeStressModulus(model.materials[material]);
    const G = shearModulus(model.materials[material]);
    const nu = model.materials[material].poissonsRatio;
    const height = HEIGHT[surface] * thickness;
    geometry.measure(model, shell);
    const { corners } = geometry;
    const e1x = axes[0], e1y = axes[1], e1z = axes[2], e2x = axes[3], e2y = axes[4], e2z = axes[5];

    for (let c = 0; c < displacements.length; c++) {
      const motion = displacements[c];
      let ex = 0;
      let ey = 0;
      let gxy = 0;
      for (let i = 0; i < corners; i++) {
        // The motion along e1 and e2 of the point on the wanted surface that lies `arm` above the node.
        const at = 6 * nodes[4 * shell + i];
        const arm = bendingFactor === 0 ? 0 : stretches ? height - z[i] : height;
        let u = 0;
        let v = 0;
        if (stretches) {
          const ux = motion[at], uy = motion[at + 1], uz = motion[at + 2];
          u = ux * e1x + uy * e1y + uz * e1z;
          v = ux * e2x + uy * e2y + uz * e2z;
        }
        if (arm !== 0) {
          const rx = motion[at + 3], ry = motion[at + 4], rz = motion[at + 5];
          u += arm * (rx * e2x + ry * e2y + rz * e2z);
          v -= arm * (rx * e1x + ry * e1y + rz * e1z);
        }
        ex += dx[i] * u;
        ey += dy[i] * v;
        gxy += dy[i] * u + dx[i] * v;
      }
      const out = stresses[c];
      out[3 * listed] = modulus * (ex + nu * ey);
      out[3 * listed + 1] = modulus * (ey + nu * ex);
      out[3 * listed + 2] = G * gxy;
    }
  }
  return stresses;
}

/** Sets entry `index` of each case's results to `factor` times the axial strain of the line last measured, between two nodes. */
function setFromStrain(results: readonly Float64Array[], index: number, factor: number, displacements: readonly Float64Array[], from: number, to: number): void {
  const { axes, offsets, length } = line;
  const x = axes[0], y = axes[1], z = axes[2];
  for (let c = 0; c < results.length; c++) {
    const motion = displacements[c];
    let stretch = 0;
    // Each end moves along the line by x · (u + θ × offset).
    for (let end = 0; end < 2; end++) {
      const at = 6 * (end === 0 ? from : to);
      const ox = offsets[3 * end], oy = offsets[3 * end + 1], oz = offsets[3 * end + 2];
      const rx = motion[at + 3], ry = motion[at + 4], rz = motion[at + 5];
      const fromRotation = x * (ry * oz - rz * oy) + y * (rz * ox - rx * oz) + z * (rx * oy - ry * ox);
      stretch = motion[at] * x + motion[at + 1] * y + motion[at + 2] * z + fromRotation - stretch;
    }
    results[c][index] = factor * (stretch / length);
  }
}

/** For each case, the axial force of each beam, or of those listed. Tension is positive. */
export function beamAxialForces(model: FeModel, displacements: readonly Float64Array[], beams?: Int32Array): Float64Array[] {
  checkLengths(model, displacements);
  const { ids, nodes, section, sections, releases } = model.beams;
  const count = (beams ?? ids).length;
  const forces = displacements.map(() => new Float64Array(count));
  for (let listed = 0; listed < count; listed++) {
    const beam = beams ? beams[listed] : listed;
    const { material, area, centroid } = sections[section[beam]];
    const EA = model.materials[material].youngsModulus * area;
    line.measureBeam(model, beam);
    const followsNodes = !centroid && !releases?.[2 * beam] && !releases?.[2 * beam + 1];
    if (followsNodes) setFromStrain(forces, listed, EA, displacements, nodes[2 * beam], nodes[2 * beam + 1]);
    else for (let c = 0; c < forces.length; c++) forces[c][listed] = dot(beamEndForces(model, beam, displacements[c]), 6, line.axes, 0);
  }
  return forces;
}

/** For each case, the axial stress of each rod. Tension is positive. */
export function rodAxialStresses(model: FeModel, displacements: readonly Float64Array[]): Float64Array[] {
  checkLengths(model, displacements);
  const { ids, nodes, section, sections } = model.rods;
  const stresses = displacements.map(() => new Float64Array(ids.length));
  for (let rod = 0; rod < ids.length; rod++) {
    const E = model.materials[sections[section[rod]].material].youngsModulus;
    line.measureRod(model, rod);
    setFromStrain(stresses, rod, E, displacements, nodes[2 * rod], nodes[2 * rod + 1]);
  }
  return stresses;
}

/**
 * The force and moment that each of its two nodes exerts on a beam in one load case: twelve numbers in global axes,
 * the moments taken about the nodes. The beam's own weight counts as a load on the nodes.
 */
export function beamEndForces(model: FeModel, beam: number, displacements: Float64Array): Float64Array {
  checkLengths(model, [displacements]);
  beamStiffness(model, beam, beamMatrix);
  const { nodes, values } = beamMatrix;
  const forces = new Float64Array(12);
  for (let column = 0; column < 12; column++) {
    const motion = displacements[6 * nodes[Math.floor(column / 6)] + (column % 6)];
    for (let row = 0; row < 12; row++) forces[row] += values[12 * row + column] * motion;
  }
  return forces;
}

/** Restates the plane stress at `at` in axes that are turned anticlockwise by the angle with this cosine and sine. */
export function turnStress(stresses: Float64Array, at: number, c: number, s: number): void {
  const sx = stresses[at], sy = stresses[at + 1], txy = stresses[at + 2];
  stresses[at] = c * c * sx + s * s * sy + 2 * c * s * txy;
  stresses[at + 1] = s * s * sx + c * c * sy - 2 * c * s * txy;
  stresses[at + 2] = c * s * (sy - sx) + (c * c - s * s) * txy;
}

/** The same for the shells of each case, with a cosine and a sine for each in `turns`. */
export function turnStresses(byCase: readonly Float64Array[], turns: Float64Array): void {
  for (const stresses of byCase) {
    for (let i = 0; 3 * i < stresses.length; i++) if (turns[2 * i + 1] !== 0) turnStress(stresses, 3 * i, turns[2 * i], turns[2 * i + 1]);
  }
}

/** The von Mises stress of a plane stress. */
export function vonMises(sx: number, sy: number, txy: number): number {
  return Math.sqrt(sx * sx - sx * sy + sy * sy + 3 * txy * txy);
}
