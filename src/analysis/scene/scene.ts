import type { Subject } from '../../rules/csr-ot/buckling/subject.ts';
import type { Vec3 } from '../../structure/vector.ts';
import type { HotSpot } from '../assess/hot-spots.ts';
import type { CaseSheet } from '../case-sheets.ts';
import type { Summary } from '../summary.ts';
import type { SceneAdvanced } from './scene-advanced.ts';
import type { SceneDetails } from './scene-details.ts';

/**
 * All that the viewer shows, as JSON. It travels in one file with the viewer that reads it, so it needs no version.
 * Elements are numbered through: the shells, then the lines.
 */
export interface Scene {
  name: string;
  /** A deck's units are its own, and these are then empty. */
  units: { length: string; displacement: string; stress: string; pressure: string; thickness: string };
  /** How many units of length one unit of displacement is. */
  lengthPerDisplacement: number;
  /** x, y, z of each node. */
  nodes: Packed;
  members: string[];
  sections: SceneSection[];
  shellCount: number;
  elements: {
    ids: Packed;
    /** Four each, filled up with -1. */
    nodes: Packed;
    member: Packed;
    section: Packed;
    /** Three each: the x axis of a shell's stresses, or the way that a line's profile stands or lies. */
    axis: Packed;
  };
  supports: {
    /** Pairs of a node and its freedom. */
    springs: Packed;
    /** Pairs of an independent and a dependent node. */
    links: Packed;
    held: Packed;
  };
  /** The elements that have stresses, in the order of each case's arrays. */
  stressed?: { shells: Packed; lines: Packed };
  cases: SceneCase[];
  ship?: SceneShip;
  checks?: SceneChecks;
  details?: SceneDetails;
  notes: string[];
}

/**
 * Numbers rounded to whole steps. Each has the one `stride` places before it taken off, and the differences are
 * written as zigzag varints, deflated, in base64.
 */
export interface Packed {
  count: number;
  stride: number;
  step: number;
  data: string;
}

export interface SceneSection {
  part: 'plate' | 'stiffener' | 'face plate' | 'bar' | 'rod';
  profile?: string;
  gross?: number;
  corrosion?: number;
  modelled?: number;
  area?: number;
  yieldStress?: number;
  /** How a line is drawn, in units of length: a web of this depth, topped by a flange of this width. */
  depth?: number;
  width?: number;
}

export interface SceneCase {
  id: string;
  sheet?: CaseSheet;
  /** What a case without a sheet holds. */
  title?: string;
  /** By shell, positive along its normal. */
  pressure?: Packed;
  /** Three for each node. */
  displacement?: Packed;
  /** σx, σy and τ of the mid-plane, and what bending adds on the normal's side. */
  membrane?: Packed;
  bending?: Packed;
  axial?: Packed;
  /** Result over limit, in the order of the checks' rows. */
  yield?: Packed;
  buckling?: Packed;
}

export interface SceneShip {
  compartments: { name: string; kind: string }[];
  /** Two for each element: the compartments before and behind a shell, or round a line. */
  beside: Packed;
  /** 1 for the elements that are taken away to show the inside. */
  cutAway: Packed;
  /** The web frames and bulkheads, from aft. */
  stations: { x: number; bulkhead: boolean }[];
  frames: { number: number; at: number; spacing: number };
  assessed: readonly [number, number];
}

export interface SceneChecks extends Pick<Summary, 'passed' | 'members' | 'warnings'> {
  hotSpots: HotSpot[];
  /** A row for each assessed element, as in elements.csv. */
  yield: Summary['yield'] & {
    element: Packed;
    loadCase: Packed;
    ratio: Packed;
    /** σx, σy, τ, von Mises, yield stress and limit. */
    values: Packed;
    remedies: Record<number, string>;
  };
  /** A row for each row of panels.csv. */
  buckling: Summary['buckling'] & {
    /** Pairs of a row and one of its elements. */
    elements: Packed;
    loadCase: Packed;
    ratio: Packed;
    /** Of the closed form, in its own worst case: the seven of a PanelStress in the order that it declares them, the pressure and the limit. */
    values: Packed;
    check: Packed;
    checks: SceneCheck[];
    advanced?: SceneAdvanced;
    remedies: Record<number, string>;
  };
}

export interface SceneCheck {
  part: string;
  idealisation?: string;
  subject: Subject;
  axis: Vec3;
}
