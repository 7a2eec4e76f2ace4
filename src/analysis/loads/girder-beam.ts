import type { FeLoadCase } from '../../fem/model.ts';
import { nodePoint, shellNodes } from '../../mesh/quality.ts';
import { STEEL } from '../../rules/csr-ot/constants.ts';
import { distance, TOLERANCE } from '../../structure/vector.ts';
import { memberOfShell } from '../model/meshed.ts';
import type { ShipModel } from '../model/model.ts';

/** At each of the beam's stations, in kN and kNm. Where a force acts on a station, the shear is the mean of both sides. */
export interface GirderCurves {
  shear: number[];
  moment: number[];
}

/**
 * The model as a beam that is simply supported at its ends (CSR-OT B/2.5.2). It feels the loads across it; those along
 * it are left out, as the rule's beam leaves them out. Each element's load acts at its centroid.
 */
export class GirderBeam {
  /** The x of the side shell's nodes, m. */
  readonly stations: number[];
  private readonly model: ShipModel;
  /** Slot 2k is station k, and slot 2k + 1 the gap after it. */
  private readonly shellSlots: Int32Array;
  /** Three a shell. */
  private readonly normals: Float64Array;
  /** By slot: the mass in t, then its first moment about x = 0. */
  private readonly mass: Float64Array;

  constructor(model: ShipModel) {
    const { mesh, measures, plating, topology: { faces, planes } } = model;
    this.model = model;
    const onSide = new Set<number>();
    mesh.shellFace.forEach((_, shell) => {
      if (memberOfShell(model, shell).role === 'side') for (const node of shellNodes(mesh, shell)) onSide.add(mesh.xyz[3 * node]);
    });
    this.stations = [...onSide].sort((a, b) => a - b).filter((x, i, all) => i === 0 || x - all[i - 1] > 2 * TOLERANCE);
    this.shellSlots = mesh.shellFace.map((_, shell) => this.slotOf(measures.centroid[3 * shell]));
    this.normals = new Float64Array(3 * mesh.shellFace.length).map((_, i) => planes[faces[mesh.shellFace[Math.floor(i / 3)]].panel].normal[i % 3]);

    this.mass = new Float64Array(4 * this.stations.length);
    this.shellSlots.forEach((slot, shell) => {
      addAt(this.mass, slot, measures.centroid[3 * shell], STEEL.density * measures.area[shell] * plating.thickness[shell] * 1e-3);
    });
    for (const { from, to, section } of [...model.stiffeners, ...model.facePlates]) {
      const [a, b] = [nodePoint(mesh, from), nodePoint(mesh, to)];
      const x = (a[0] + b[0]) / 2;
      addAt(this.mass, this.slotOf(x), x, STEEL.density * distance(a, b) * section.area * 1e-6);
    }
  }

  stationAt(x: number): number {
    const slot = this.slotOf(x);
    if (slot % 2 === 1) throw new RangeError(`The side shell has no node at x = ${x}.`);
    return slot / 2;
  }

  /** Vertical: hogging is positive. Horizontal: positive with the starboard side in tension. */
  curves({ pressures, gravity, forces }: FeLoadCase, plane: 'vertical' | 'horizontal'): GirderCurves {
    const { fe } = this.model;
    // The loads that count as positive point down or to port.
    const [axis, sign, about] = plane === 'vertical' ? [2, -1, 4] : [1, 1, 5];
    const loads = this.mass.map((mass) => sign * mass * (gravity?.[axis] ?? 0) * 1e-3);
    if (pressures) this.addPressures(loads, pressures, axis, sign);
    let [aftMoment, forwardMoment] = [0, 0];
    forces?.freedoms.forEach((freedom, i) => {
      const node = Math.floor(freedom / 6);
      const x = fe.nodes.xyz[3 * node] / 1000;
      if (freedom % 6 === axis) addAt(loads, this.slotOf(x), x, sign * forces.values[i] * 1e-3);
      if (freedom % 6 === about && node === fe.links[0].independent) aftMoment -= forces.values[i] * 1e-6;
      if (freedom % 6 === about && node === fe.links[1].independent) forwardMoment += forces.values[i] * 1e-6;
    });

    const shear: number[] = [];
    const moment: number[] = [];
    let [force, firstMoment] = [0, 0];
    this.stations.forEach((x, k) => {
      shear.push(force + loads[4 * k] / 2);
      moment.push(aftMoment + force * x - firstMoment);
      force += loads[4 * k] + loads[4 * k + 2];
      firstMoment += loads[4 * k + 1] + loads[4 * k + 3];
    });
    const [aft, forward] = [this.stations[0], this.stations[this.stations.length - 1]];
    const reaction = (moment[moment.length - 1] - forwardMoment) / (forward - aft);
    return { shear: shear.map((Q) => Q - reaction), moment: moment.map((M, k) => M - reaction * (this.stations[k] - aft)) };
  }

  private addPressures(loads: Float64Array, pressures: Float64Array, axis: number, sign: number): void {
    const { shellSlots, normals, model: { measures: { centroid, area } } } = this;
    for (let shell = 0; shell < pressures.length; shell++) {
      if (pressures[shell] !== 0) addAt(loads, shellSlots[shell], centroid[3 * shell], pressures[shell] * area[shell] * (sign * 1e3 * normals[3 * shell + axis]));
    }
  }

  private slotOf(x: number): number {
    let [low, high] = [0, this.stations.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.stations[middle] <= x + TOLERANCE) low = middle;
      else high = middle - 1;
    }
    return 2 * low + Number(x > this.stations[low] + TOLERANCE);
  }
}

function addAt(slots: Float64Array, slot: number, x: number, amount: number): void {
  slots[2 * slot] += amount;
  slots[2 * slot + 1] += amount * x;
}
