import type { FeLoadCase, FeModel } from '../../fem/model.ts';
import type { Mesh } from '../../mesh/mesh.ts';
import type { ShellMeasures } from '../../mesh/quality.ts';
import type { Structure } from '../../structure/structure.ts';
import type { LineOnPanel, Topology } from '../../structure/topology.ts';
import type { Vec3 } from '../../structure/vector.ts';
import type { Wetted } from '../loads/pressures.ts';
import type { FacePlateLine, StiffenerLine } from '../model/lines.ts';
import type { Shares } from './coarse-index.ts';

/** `lower-knuckle` is the fatigue model, and `point` a user's own location. */
export type DetailKind = 'upper-knuckle' | 'lower-knuckle' | 'stiffener-end' | 'corrugation-foot' | 'opening' | 'toe' | 'heel' | 'point';

/** A place that gets a sub-model. Panels, their stiffeners and their openings are numbered as in the cargo tank model. */
export interface DetailLocation {
  /** Unique in a run, such as `Upper hopper knuckle, frame 72, port`. */
  name: string;
  kind: DetailKind;
  /** Why it was chosen, as a sentence. */
  reason: string;
  /** m. The knuckle, toe or heel itself; an opening's centre; the middle of a flange's foot; a longitudinal's foot at the bulkhead. */
  at: Vec3;
  /** The web with the knuckle, toe, heel or opening; the corrugation's flange; the longitudinal's plating; the plate at a point. */
  panel: number;
  /** Of the zone's shells, mm. */
  meshSize: number;
  /** Of an `opening`: its place among the panel's `openings`. */
  opening?: number;
  /** Of an `opening` that the cargo tank model shows: its place among the panel's `holes`. */
  hole?: number;
  /** Of a `stiffener-end`: the longitudinals under investigation, one on deck or a pair in the double bottom. Each gets a zone. */
  stiffeners?: LineOnPanel[];
}

/** Variations that show how far a sub-model can be trusted. */
export interface GeometryOptions {
  /** This many frame spaces more at each end. */
  extraFrames?: number;
  /** The ship's whole breadth and depth, whatever the kind of location. */
  wholeSection?: boolean;
  /** The same extent without zone, true shapes or stiffeners as shells: the cargo tank model's own mesh. */
  coarse?: boolean;
}

/** What a panel of a sub-model is of the cargo tank model. `index` counts that panel's stiffeners, or its face plates. */
export type PanelOrigin =
  | { part: 'plate'; panel: number }
  | { part: 'web' | 'flange' | 'face-plate'; panel: number; index: number };

/**
 * A piece of the ship with a fine zone, in ship coordinates. Its members are the ship's, under the same numbers.
 * A stiffener or face plate is either panels or a line, never both in one place. Where it changes from one to the
 * other, the panels end square to it, and the line starts on the node at the web's foot or the face plate's middle.
 */
export interface DetailGeometry {
  structure: Structure;
  topology: Topology;
  mesh: Mesh;
  /** By panel. */
  origins: PanelOrigin[];
  /** The edges along which it is cut out of the cargo tank model. They follow that model's mesh lines. */
  cutEdges: number[];
  /** By shell: 1 in the fine zone, which is checked and has the full corrosion addition deducted. */
  zone: Uint8Array;
}

/** A load case of the cargo tank model, in a form that a sub-model can take too. */
export interface CoarseCase {
  fe: FeLoadCase;
  /** What gave `fe.pressures`, for any shells. Needed if there are pressures. */
  pressuresOn?: (shells: Wetted) => Float64Array;
}

/** In mm and N/mm², by shell. */
export interface DetailPlating {
  gross: Float64Array;
  corrosion: Float64Array;
  /** As modelled. */
  thickness: Float64Array;
  yieldStress: Float64Array;
  /** The cargo tank model's shell that holds the centroid, or is nearest to it; -1 on a stiffener or face plate. */
  parent: Int32Array;
  /** On a stiffener or face plate, the nearest of the cargo tank model's lines of it; otherwise -1. */
  line: Int32Array;
  /** The cargo tank model's weakened stretch of web that it lies in, unless the opening is cut out here; otherwise -1. */
  stretch: Int32Array;
}

/** The beams and rods, in their order. Each lies on its `parent` among the cargo tank model's, and has that one's `part`. */
export interface DetailLines {
  stiffeners: (StiffenerLine & { parent: number })[];
  facePlates: (FacePlateLine & { parent: number })[];
}

/** A node whose displacements are prescribed. */
export interface CutNode {
  node: number;
  /** Where it lies in the cargo tank model; of a profile's node, where the profile's line does. */
  shares: Shares;
  /** From there to the node, mm. */
  arm: Vec3;
}

/** A sub-model. `fe` is in N, mm and t, and its nodes and shells are the mesh's, in their order. */
export interface DetailModel extends DetailGeometry, DetailLines {
  location: DetailLocation;
  measures: ShellMeasures;
  plating: DetailPlating;
  cut: CutNode[];
  fe: FeModel;
}

/** The lists go by load case. */
export interface SolvedDetail extends DetailModel {
  /** With the local loads and the boundary's displacements. */
  cases: FeLoadCase[];
  displacements: Float64Array[];
  /** How far the forces on the cut are from the cargo tank model's, member by member, as a share of those. */
  boundaryMismatch: number[];
}

/** A check of CSR-OT Table 9.2.3 in the load case that is worst for it. */
export interface DetailCheck {
  /** `mean` is that over the area of a cargo tank element that fails Table 9.2.1. */
  criterion: 'at weld' | 'clear of welds' | 'mean';
  /** Of the sub-model; for a mean, the most stressed of those that it is taken over. */
  shell: number;
  member: number;
  at: Vec3;
  /** Index of the load case. */
  loadCase: number;
  /** N/mm², as is the permissible stress. */
  vonMises: number;
  permissible: number;
  /** Above 1 the criterion is not met. */
  ratio: number;
  /** The same in each load case. */
  ratios: number[];
}

export interface CheckedDetail extends SolvedDetail {
  /** For each case, the von Mises stress of every shell at the centroid of its mid-plane, N/mm². */
  vonMises: Float32Array[];
  /** One for each shell of the zone, in their order, and then the means. */
  checks: DetailCheck[];
  worst: DetailCheck;
}

/** A location whose sub-model could not be built or solved. It counts as not met. */
export interface UnbuiltDetail {
  location: DetailLocation;
  problem: string;
}

export type DetailResult = CheckedDetail | UnbuiltDetail;
