import { Box3, Vector3 } from 'three';
import type { Packed, Scene, SceneSection } from '../src/analysis/scene/scene.ts';
import type { Inset } from './sub-model.ts';
import { unpack, type Numbers } from './unpack.ts';

/** A Scene with its geometry unpacked, and the ways from an element to its results. */
export class Model {
  readonly scene: Scene;
  readonly count: number;
  readonly xyz: Numbers;
  readonly ids: Numbers;
  readonly nodes: Numbers;
  readonly member: Numbers;
  readonly axes: Numbers;
  /** Three for each element. A line has no normal. */
  readonly centres: Float32Array;
  readonly normals: Float32Array;
  readonly box = new Box3();
  /** By element: its place among the stressed shells or lines, and its rows of the checks; -1 without one. */
  readonly stressRow: Int32Array;
  readonly yieldRow: Int32Array;
  readonly bucklingRow: Int32Array;
  /** The row of the pillar that a shell is part of, besides being part of a plate. */
  readonly pillarRow: Int32Array;
  /** The sub-model that is put into the ship, and each element's row of its checks. */
  readonly inset?: Inset;
  readonly fineRow: Int32Array;
  private readonly section: Numbers;

  constructor(scene: Scene, inset?: Inset) {
    this.inset = inset;
    const { elements, stressed, checks } = scene;
    this.scene = scene;
    this.count = elements.ids.count;
    this.xyz = unpack(scene.nodes);
    [this.ids, this.nodes, this.member, this.section, this.axes] = [elements.ids, elements.nodes, elements.member, elements.section, elements.axis].map(unpack);
    this.box.setFromArray(this.xyz);
    this.centres = new Float32Array(3 * this.count);
    this.normals = new Float32Array(3 * this.count);
    this.measure();

    const rowsOf = (...lists: (Packed | undefined)[]): Int32Array => {
      const rows = new Int32Array(this.count).fill(-1);
      for (const list of lists) if (list) unpack(list).forEach((element, row) => (rows[element] = row));
      return rows;
    };
    this.stressRow = rowsOf(stressed?.shells, stressed?.lines);
    this.yieldRow = rowsOf(checks?.yield.element);
    this.fineRow = rowsOf(inset?.checked);
    [this.bucklingRow, this.pillarRow] = [rowsOf(), rowsOf()];
    const pairs = checks ? unpack(checks.buckling.elements) : [];
    for (let i = 0; i < pairs.length; i += 2) (this.bucklingRow[pairs[i + 1]] < 0 ? this.bucklingRow : this.pillarRow)[pairs[i + 1]] = pairs[i];
  }

  isShell(element: number): boolean {
    return this.nodes[4 * element + 2] >= 0;
  }

  inSubModel(element: number): boolean {
    return element >= (this.inset?.first ?? Infinity);
  }

  sectionOf(element: number): SceneSection {
    return this.scene.sections[this.section[element]];
  }

  cornerCount(element: number): number {
    return this.nodes[4 * element + 2] < 0 ? 2 : this.nodes[4 * element + 3] < 0 ? 3 : 4;
  }

  corners(element: number): number[] {
    return Array.from(this.nodes.subarray(4 * element, 4 * element + this.cornerCount(element)));
  }

  /** The elements of a row of the buckling checks. */
  panelElements(row: number): number[] {
    const elements: number[] = [];
    for (let element = 0; element < this.count; element++) if (this.bucklingRow[element] === row || this.pillarRow[element] === row) elements.push(element);
    return elements;
  }

  /** The length of the model's diagonal. */
  get size(): number {
    return this.box.getSize(new Vector3()).length() || 1;
  }

  frameAt(x: number): number {
    const { number, at, spacing } = this.scene.ship?.frames ?? { number: 0, at: 0, spacing: 1 };
    return number + (x - at) / spacing;
  }

  private measure(): void {
    const points = [0, 1, 2, 3].map(() => new Vector3());
    const [centre, normal] = [new Vector3(), new Vector3()];
    for (let element = 0; element < this.count; element++) {
      const corners = this.cornerCount(element);
      centre.set(0, 0, 0);
      for (let k = 0; k < corners; k++) centre.add(points[k].fromArray(this.xyz, 3 * this.nodes[4 * element + k]));
      centre.divideScalar(corners).toArray(this.centres, 3 * element);
      if (corners > 2) normal.subVectors(points[2], points[0]).cross(points[corners - 1].sub(points[1])).normalize().toArray(this.normals, 3 * element);
    }
  }
}

export const vectorAt = (values: ArrayLike<number>, index: number): Vector3 => new Vector3().fromArray(values, 3 * index);
