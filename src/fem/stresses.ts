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
  const stresses = displacements.map(() => new Float64Array(3 * count));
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

    for (let c = 0; c < displacements.length; c++) {
      const motion = displacements[c];
      let ex = 0;
      let ey = 0;
      let gxy = 0;
      for (let i = 0; i < corners; i++) {
        // The motion along e1 and e2 of the point on the wanted surface that lies `arm` above the node.
        const at = 6 * nodes[4 * shell + i];
        const arm = bendingFactor === 0 ? 0 : stretches ? height - z[i] : height;
        let u = stretches ? dot(motion, at, axes, 0) : 0;
        let v = stretches ? dot(motion, at, axes, 3) : 0;
        if (arm !== 0) {
          u += arm * dot(motion, at + 3, axes, 3);
          v -= arm * dot(motion, at + 3, axes, 0);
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

/** How far the end (0 or 1) of the line last measured moves along the line: x · (u + θ × offset). */
function axialMotion(motion: Float64Array, node: number, end: number): number {
  const { axes, offsets } = line;
  const ox = offsets[3 * end], oy = offsets[3 * end + 1], oz = offsets[3 * end + 2];
  const rx = motion[6 * node + 3], ry = motion[6 * node + 4], rz = motion[6 * node + 5];
  const fromRotation = axes[0] * (ry * oz - rz * oy) + axes[1] * (rz * ox - rx * oz) + axes[2] * (rx * oy - ry * ox);
  return dot(motion, 6 * node, axes, 0) + fromRotation;
}

function axialStrain(motion: Float64Array, nodes: Int32Array, element: number): number {
  return (axialMotion(motion, nodes[2 * element + 1], 1) - axialMotion(motion, nodes[2 * element], 0)) / line.length;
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
    for (let c = 0; c < forces.length; c++) {
      forces[c][listed] = followsNodes
        ? EA * axialStrain(displacements[c], nodes, beam)
        : dot(beamEndForces(model, beam, displacements[c]), 6, line.axes, 0);
    }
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
    for (let c = 0; c < stresses.length; c++) stresses[c][rod] = E * axialStrain(displacements[c], nodes, rod);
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

/** The von Mises stress of a plane stress. */
export function vonMises(sx: number, sy: number, txy: number): number {
  return Math.sqrt(sx * sx - sx * sy + sy * sy + 3 * txy * txy);
}
