import type { Place } from '../errors.ts';
import type { YamlFile } from '../files/yaml-file.ts';
import type { Structure } from '../structure/structure.ts';
import type { Loading } from './loading.ts';
import type { RuleChoice } from './rule-choice.ts';
import type { Particulars, ShipKeys } from './schema.ts';

/** All that an analysis needs to know of a ship. */
export interface Ship {
  name: string;
  /** The file that it was read from, which knows where each value stands. */
  file: YamlFile<ShipKeys>;
  /** The OCX file that the structure came from, and what was left out, repaired or assumed on the way. */
  ocx?: { file: string; warnings: { clause: string; text: string }[]; plateNames: ReadonlyMap<Place | undefined, string> };
  particulars: Particulars;
  rules: RuleChoice;
  loading: Loading;
  layout: Layout;
  /** m. */
  bilgeRadius: number;
  /** The typical distance between longitudinals, m. */
  stiffenerSpacing: number;
  structure: Structure;
  /** The structure with the owner's extras still on it, if there are any. */
  asBuilt?: Structure;
}

/** Positions along the ship, m from the aft perpendicular, in ascending order. */
export interface Layout {
  /** Every transverse bulkhead that the ship file lists. */
  bulkheads: number[];
  /** The four that bound the model's three tanks. */
  modelBulkheads: readonly [number, number, number, number];
  /** The model's web frames, without the bulkheads. The first and the last are its ends. */
  webFrames: number[];
  /** The middle tank, and beyond its bulkheads as far as their stringers reach. */
  assessed: readonly [number, number];
  frames: { number: number; at: number; spacing: number };
}

export function frameNumberAt({ frames }: Layout, x: number): number {
  return frames.number + (x - frames.at) / frames.spacing;
}
