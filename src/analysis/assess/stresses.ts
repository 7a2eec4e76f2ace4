import { beamAxialForces, rodAxialStresses, shellAxes, shellStresses, turnStress, turnStresses } from '../../fem/stresses.ts';
import { nodePoint } from '../../mesh/quality.ts';
import type { Plane } from '../../structure/plane.ts';
import { between, dot, TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';

/** The stresses that the rule's checks start from, in N/mm² with tension positive. The lists of arrays go by load case. */
export interface AssessedStresses {
  /** The shells, stiffener lines and face plate lines whose centres lie in the assessed length. */
  shells: Int32Array;
  stiffeners: Int32Array;
  facePlates: Int32Array;
  /** By shell: its place in `membrane`, or -1. The listed shells come first, then those that complete their plates. */
  slot: Int32Array;
  /** By slot: the cosine and sine that turn a shell's own axes into its panel's. */
  turns: Float64Array;
  /**
   * σx, σy and τ of each shell with a slot, at the centroid of its mid-plane, in the axes u and v of its panel.
   * Beside an opening, the shear is that of the real shear area.
   */
  membrane: Float64Array[];
  /** Of each listed line. */
  stiffenerAxial: Float64Array[];
  facePlateAxial: Float64Array[];
}

function within({ layout: { assessed } }: ShipModel, count: number, xOf: (i: number) => number): Int32Array {
  const inside = new Int32Array(count);
  let found = 0;
  for (let i = 0; i < count; i++) {
    const x = xOf(i);
    if (x >= assessed[0] - TOLERANCE && x <= assessed[1] + TOLERANCE) inside[found++] = i;
  }
  return inside.slice(0, found);
}

export const middleOf = ({ mesh }: ShipModel, { from, to }: { from: number; to: number }): Vec3 => between(nodePoint(mesh, from), nodePoint(mesh, to), 0.5);

/** The shells whose centres lie in the assessed length. */
export function assessedShells(model: ShipModel): Int32Array {
  return within(model, model.mesh.shellFace.length, (shell) => model.measures.centroid[3 * shell]);
}

/** `alsoShells` get their stresses even where they lie outside the assessed length. */
export function assessedStresses(model: ShipModel, displacements: readonly Float64Array[], alsoShells: readonly number[] = []): AssessedStresses {
  const { fe, mesh } = model;
  const linesWithin = (lines: readonly { from: number; to: number }[]): Int32Array =>
    within(model, lines.length, (i) => (mesh.xyz[3 * lines[i].from] + mesh.xyz[3 * lines[i].to]) / 2);
  const shells = assessedShells(model);
  const [stiffeners, facePlates] = [linesWithin(model.stiffeners), linesWithin(model.facePlates)];

  const slot = new Int32Array(mesh.shellFace.length).fill(-1);
  const slotted: number[] = [];
  for (const list of [shells, alsoShells]) list.forEach((shell) => slot[shell] < 0 && (slot[shell] = slotted.push(shell) - 1));
  const wanted = Int32Array.from(slotted);
  const membrane = shellStresses(fe, displacements, { shells: wanted });
  const areas = Float64Array.from(stiffeners, (i) => model.stiffeners[i].section.area);
  const turns = turnsToPanels(model, wanted);
  turnStresses(membrane, turns);
  correctShear(model, wanted, membrane);
  return {
    shells,
    slot,
    turns,
    stiffeners,
    facePlates,
    membrane,
    stiffenerAxial: beamAxialForces(fe, displacements, stiffeners).map((forces) => divideBy(forces, areas)),
    facePlateAxial: rodAxialStresses(fe, displacements).map((stresses) => Float64Array.from(facePlates, (i) => stresses[i])),
  };
}

function divideBy(values: Float64Array, divisors: Float64Array): Float64Array {
  for (let i = 0; i < values.length; i++) values[i] /= divisors[i];
  return values;
}

function turnsToPanels(model: ShipModel, shells: Int32Array): Float64Array {
  const [axes, turns] = [new Float64Array(9), new Float64Array(2 * shells.length)];
  shells.forEach((shell, i) => {
    shellAxes(model.fe, shell, axes);
    const { u, v } = planeOfShell(model, shell);
    const e1: Vec3 = [axes[0], axes[1], axes[2]];
    turns[2 * i] = dot(e1, u);
    turns[2 * i + 1] = -dot(e1, v);
  });
  return turns;
}

/** The shear correction of CSR-OT B/2.7.2.4 acts along the web. It is always made, though 2.7.2.5 would often waive it. */
function correctShear(model: ShipModel, shells: Int32Array, membrane: readonly Float64Array[]): void {
  shells.forEach((shell, i) => {
    if (model.plating.stretch[shell] < 0) return;
    const stretch = model.stretches[model.plating.stretch[shell]];
    const { u, v } = planeOfShell(model, shell);
    const [c, s] = [dot(stretch.along, u), dot(stretch.along, v)];
    for (const stresses of membrane) {
      turnStress(stresses, 3 * i, c, s);
      stresses[3 * i + 2] *= stretch.shearFactor;
      turnStress(stresses, 3 * i, c, -s);
    }
  });
}

/** The plane of a shell's panel, whose axes its stresses are given in. */
export function planeOfShell({ topology, mesh }: ShipModel, shell: number): Plane {
  return topology.planes[topology.faces[mesh.shellFace[shell]].panel];
}
