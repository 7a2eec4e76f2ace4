import type { Vec3 } from '../../structure/vector.ts';
import type { DetailCheck } from '../details/types.ts';
import type { Site } from '../screening/screen.ts';
import type { Input } from '../screening/working.ts';
import type { Packed, Scene, SceneCase } from './scene.ts';

/** The screening of a run, and its sub-models. */
export interface SceneDetails {
  /** The worst first. */
  screened: SceneScreened[];
  formulas: Record<Site['kind'], { clause: string; formula: string }>;
  /** The openings that the model shows: one of each set of copies, by a shell on its edge. */
  modelled: { member: number; at: Vec3; element: number; copies: number }[];
  subModels: SceneSubModel[];
  unbuilt: { name: string; problem: string }[];
}

export interface SceneScreened {
  kind: Site['kind'];
  member: number;
  at: Vec3;
  /** The governing shell. */
  element: number;
  loadCase: number;
  inputs: Input[];
  utilisation: number;
  limit: number;
  ratio: number;
  /** Only on the worst of a detail's copies: how many there are, and how many need a fine mesh. */
  copies?: [all: number, failing: number];
}

/** Its nodes and elements are numbered from 0, as a Scene's are, and all of them have stresses. */
export interface SceneSubModel extends Pick<Scene, 'nodes' | 'sections' | 'shellCount' | 'elements'> {
  name: string;
  reason: string;
  at: Vec3;
  /** mm. */
  meshSize: number;
  /** The least and the greatest x, then y, then z: of the fine zone with a margin, and of the whole. */
  zone: number[];
  extent: number[];
  /** The direction that it is best seen from. */
  eye: Vec3;
  /** For each element, the ship's that it takes the place of; and 1 for a shell whose normal points the other way. */
  parent: Packed;
  turned: Packed;
  /** The ship's cases, or the fatigue model's own. `yield` has a row for each of the `checked`. */
  cases: SceneCase[];
  /** The greatest result over its limit, or the damage. */
  worst: number;
  /** Of the fatigue model, in years. */
  life?: number;
  /** The shells that have a result, with their ratio or damage. */
  checked: Packed;
  ratio: Packed;
  /** For each of those in a 50 mm zone: the governing case, 1 at a weld, the von Mises stress and the permissible one. */
  values?: Packed;
  /** The checks of the mean over an element that fails in the cargo tank model. */
  means: Pick<DetailCheck, 'shell' | 'loadCase' | 'vonMises' | 'permissible' | 'ratio'>[];
  /** For each of those in the fatigue model: the range and the damage in full load, then in ballast. */
  ranges?: Packed;
}
