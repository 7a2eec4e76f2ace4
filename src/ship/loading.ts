import { z } from 'zod';
import { conditionKeys } from './tank-pattern.ts';

const x = z.number().min(-50).max(1000).describe('Distance forward of the aft perpendicular, m.');

const moments = {
  hogging: z.number().positive().describe('Permissible hogging moment, kNm.'),
  sagging: z.number().transform((value) => -Math.abs(value)).describe('Permissible sagging moment, kNm, with or without its minus sign.'),
};
const shear = {
  positive: z.number().positive().describe('Permissible positive shear force, kN: more weight than buoyancy aft of the section.'),
  negative: z.number().transform((value) => -Math.abs(value)).describe('Permissible negative shear force, kN, with or without its minus sign.'),
};

const limits = z.strictObject({
  moments: z.union([z.strictObject(moments), z.array(z.strictObject({ x, ...moments })).min(2).max(500)]).optional()
    .describe("A table from aft to forward, or one pair for amidships, which falls off towards the ends as the rule's minimum does."),
  shear: z.union([z.strictObject(shear), z.array(z.strictObject({ x, ...shear })).min(2).max(500)]).optional()
    .describe('A table from aft to forward, or one pair for the whole length.'),
}).prefault({});

const roll = { GM: conditionKeys.GM, rollRadius: conditionKeys.rollRadius };

export const loadingSchema = z.strictObject({
  stillWater: z.strictObject({
    sea: limits.describe("At sea. If not given, the rule's minima."),
    harbour: limits.describe("In harbour. If not given, the greater of the rule's minima and the limits at sea."),
  }).prefault({}).describe('Permissible still water moments and shear forces.'),
  cargoRows: z.array(z.strictObject({
    tank: z.int().min(1).describe('Number of the row of tanks, counted from forward.'),
    breadth: z.number().positive().max(150).optional().describe("The ship's breadth at the scantling draught, half way along the row, m."),
    volume: z.number().positive().max(1e6).optional().describe('Volume of all cargo tanks abreast, m³.'),
  })).max(40).default([]).describe("Rows of cargo tanks that differ from the midship section, for the rule's minimum shear force."),
  cargo: z.strictObject({
    designDensity: z.number().min(1.025).max(3).optional().describe('Design density of the cargo, t/m³; 1.025 if not given.'),
    greatestDensity: z.number().min(0.5).max(3).optional().describe('Greatest density in a full tank in the loading manual, t/m³. The rule takes 0.9 at least.'),
    reliefValve: z.number().min(5).max(200).optional().describe('Greatest setting of the pressure relief valves, kN/m². The rule takes 25 at least.'),
    overflowHeight: z.number().min(0).max(20).optional().describe("Greatest height of an overflow above its tank's top, m. The rule takes 2.4 at least."),
  }).prefault({}).describe('The cargo and its tanks.'),
  ballast: z.strictObject({
    exchange: z.enum(['sequential', 'flow-through']).default('sequential').describe('How ballast water is exchanged at sea.'),
    airPipeHeight: z.number().min(0).max(20).optional().describe("Greatest height of an air or overflow pipe above the tank's top or the deck at side, m. The rule takes 0.76 at least."),
    pressureDrop: z.number().min(5).max(200).optional().describe('Overpressure from flow through that pipe, kN/m². The rule takes 25 at least.'),
  }).prefault({}).describe('The ballast tanks.'),
  conditions: z.record(z.string(), z.strictObject({
    draught: z.number().positive().max(100).describe('Mean draught, m.'),
    ...conditionKeys,
  })).default({}).describe("The loading manual's conditions, by the name of the rule's pattern, such as A3 or B7."),
  fatigue: z.strictObject({
    fullLoad: z.strictObject({ draught: z.number().positive().max(100).optional().describe('Design draught, m; the scantling draught if not given.'), ...roll })
      .prefault({}).describe('The homogeneous full load condition at departure.'),
    ballast: z.strictObject(roll).prefault({}).describe('The normal ballast condition at departure. Its draught is `particulars.ballastDraught`.'),
  }).prefault({}).describe("The loading manual's two conditions for fatigue. What is not given is the rule's."),
  caseFiles: z.array(z.string().min(1).max(1000)).max(20).default([])
    .describe("A list of your own load case files, by their paths from this file's folder. They add to the rule's cases, or replace those of the same name."),
  ruleCases: z.boolean().default(true).describe("Whether the rule's load cases are run as well as those of `caseFiles`."),
}).prefault({}).describe("The loading manual's limits and conditions.");

export type Loading = z.output<typeof loadingSchema>;
