import type { Place } from '../../errors.ts';
import type { FacePlate, Panel, Stiffener, Strake, Structure } from '../../structure/structure.ts';
import type { Vec3 } from '../../structure/vector.ts';

/** All that is read from an OCX file. Positions are in m, thicknesses in mm, masses in t, densities in t/m³. */
export interface OcxModel {
  file: string;
  name: string;
  schemaVersion: string;
  /** The program that wrote the file. */
  system: string;
  /**
   * A member for each of the file's panels, brackets and pillars, in the file's order; a shell's bottom, bilge and side
   * have one each. A flat one gives one Panel, a curved one a Panel for each facet.
   * `ends` are the least and the greatest x of the plating. `spaces` is empty: see `compartments`.
   */
  structure: Structure;
  particulars: OcxParticulars;
  /** The reference planes square to each axis, in ascending order. Those along x are the frames. */
  planes: Record<'x' | 'y' | 'z', ReferencePlane[]>;
  compartments: OcxCompartment[];
  /** The vessel's own. */
  properties: CustomProperties;
  /** The element of the file that each piece of the Structure came from. Several pieces may share one. */
  sources: Map<Panel | Strake | Stiffener | FacePlate, OcxPart>;
  /** Whatever was left out, simplified or repaired. */
  notes: OcxNote[];
  /** Of every plate, bracket, stiffener, edge reinforcement and pillar, also of those that were left out. */
  masses: PartMass[];
}

/** Values by name, as written. */
export type CustomProperties = ReadonlyMap<string, string>;

export interface OcxPart {
  /** The element's name in the schema: `Panel`, `Plate`, `Bracket`, `Stiffener`, `EdgeReinforcement` and so on. */
  element: string;
  id: string;
  /** Its id, if it has no name. */
  name: string;
  place: Place;
  /** As written, such as `WEB_FRAME: Floor frame`. */
  functionType?: string;
  properties: CustomProperties;
}

/** A value that is missing, not a number, or zero where it cannot be is undefined. */
export interface OcxParticulars {
  lengthBetweenPerpendiculars?: number;
  ruleLength?: number;
  breadth?: number;
  depth?: number;
  scantlingDraught?: number;
  normalBallastDraught?: number;
  heavyBallastDraught?: number;
  blockCoefficient?: number;
  /** Knots. */
  speed?: number;
  bilgeKeels?: boolean;
  /** The x of the aft perpendicular. The Structure keeps the file's coordinates. */
  aftPerpendicular?: number;
  shipType?: string;
}

export interface ReferencePlane {
  name: string;
  at: number;
}

export interface OcxCompartment extends OcxPart {
  /** As written, such as `ballast_tank`. */
  purpose?: string;
  /** The file's centre of gravity, which lies outside a compartment that is shaped like an L or a U. */
  centre?: Vec3;
  /** m³. */
  volume?: number;
  /** The boundary of each of its faces, faceted. */
  faces: Vec3[][];
  /** The kind of liquid, bulk or unit cargo, as written. */
  cargo?: string;
  density?: number;
  airPipeHeight?: number;
  /** kN/m². */
  reliefValvePressure?: number;
}

export interface OcxNote {
  kind: 'left out' | 'simplified' | 'repaired' | 'assumed';
  /** The element and its name, such as `Stiffener L12`. */
  name: string;
  place: Place;
  /** What was done and why, as a sentence. */
  text: string;
  /** A guess at what kind of member the part is, which a caller that knows better may drop. */
  aboutRole?: boolean;
}

export interface PartMass {
  part: OcxPart;
  group: 'plates' | 'stiffeners' | 'pillars';
  /** The file's `DryWeight`, if it is above zero. */
  stated?: number;
  /** Of the gross scantlings in the Structure, at the file's density; zero if the part was left out. */
  modelled: number;
  /** What the Structure has besides, because the part is carried on through the stiffener that it is welded to. */
  added: number;
}

/** In m. */
export interface OcxOptions {
  /** How far a facet of curved plating may lie from the true surface. */
  facetTolerance?: number;
  /** The widest gap between members that is closed. */
  gap?: number;
}
