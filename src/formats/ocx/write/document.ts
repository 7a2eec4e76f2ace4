import type { FacePlate, Panel, Profile, Stiffener, Strake, Structure } from '../../../structure/structure.ts';
import type { Vec3 } from '../../../structure/vector.ts';
import type { OcxParticulars, ReferencePlane } from '../model.ts';

/** Custom properties by name. */
export type Properties = Record<string, string>;

/** All that is written to an OCX file. Positions are in m, densities in t/m³ and stresses in N/mm². */
export interface OcxDocument {
  name: string;
  /** Of trihold. */
  version: string;
  structure: Structure;
  particulars: OcxParticulars;
  /** At least one. */
  frames: ReferencePlane[];
  tanks: OcxTank[];
  steel: { youngsModulus: number; poissonsRatio: number; density: number };
  /** mm². */
  areaOf: (profile: Profile) => number;
  /** The vessel's own. */
  properties: Properties;
  propertiesOf: (part: Panel | Strake | Stiffener | FacePlate, panel: Panel) => Properties;
}

export interface OcxTank {
  name: string;
  kind: 'cargo' | 'ballast' | 'void';
  volume: number;
  centre: Vec3;
  /** Of its liquid. */
  density?: number;
  /** Of its top, above the baseline. */
  airPipeHeight?: number;
  /** kN/m². */
  reliefValvePressure?: number;
  /** Flat polygons, anticlockwise as seen from outside it. */
  faces: Vec3[][];
}
