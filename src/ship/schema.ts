import { z } from 'zod';
import { bulkheadsSchema, washBulkheadsSchema } from './keys/bulkheads.ts';
import { drawingsSchema } from './keys/drawings.ts';
import { name, panelsSchema } from './keys/panels.ts';
import { sectionSchema } from './keys/section.ts';
import { metres, type insert } from './keys/values.ts';
import { webFramesSchema } from './keys/web-frames.ts';
import { midshipFileKeys } from './keys/midship.ts';
import { loadingSchema } from './loading.ts';
import { rulesSchema } from './rule-choice.ts';

export const SHIP_FORMAT = 1;

const webFrameSpacing = z.number().min(1).max(10);

const starboard = z.strictObject({
  section: sectionSchema.omit({ centrelineBulkhead: true }).partial().prefault({}),
  webFrames: webFramesSchema.pick({ floor: true, hopperWeb: true, sideWeb: true, wingTank: true, cargoTank: true }).partial().prefault({}),
  bulkheads: z.strictObject({
    stiffeners: bulkheadsSchema.shape.stiffeners.unwrap(),
    buttresses: bulkheadsSchema.shape.buttresses.unwrap(),
    ...bulkheadsSchema.pick({ floor: true, hopperWeb: true, sideWeb: true }).shape,
  }).partial().prefault({}),
}).optional().describe("Members that differ to starboard. Each replaces the port one whole, and is written as if it lay to port.");

export const shipSchema = z.strictObject({
  format: z.literal(SHIP_FORMAT).describe('Version of the ship file format.'),
  name,
  particulars: z.strictObject({
    ruleLength: metres('Rule length L', 1000),
    breadth: metres('Moulded breadth B', 150),
    depth: metres('Moulded depth D, to the deck at side'),
    scantlingDraught: metres('Scantling draught Tsc'),
    blockCoefficient: z.number().min(0.3).max(1).describe('Block coefficient at the scantling draught.'),
    speed: z.number().positive().max(50).describe('Service speed, knots.'),
    bilgeKeels: z.boolean(),
    ballastDraught: metres('Normal ballast draught, for fatigue and the quay contact band; 2 + 0.02 L if not given').optional(),
  }),
  layout: z.strictObject({
    bulkheads: z.array(z.number().min(0).max(1000)).min(4).max(40).describe("x of the cargo region's transverse bulkheads from aft, m."),
    middleTank: z.int().min(2).optional().describe('Number of the tank to assess, counted from forward. If not given, the one at 0.5 L.'),
    webFrameSpacing: webFrameSpacing.describe('Distance between web frames, m.'),
    tanks: z.array(z.strictObject({
      tank: z.int().min(1).describe('Number of the tank, counted from forward.'),
      webFrameSpacing: z.union([webFrameSpacing, z.array(webFrameSpacing).min(2).max(200)]).describe('One distance for the whole tank, or each space from aft, m.'),
    })).max(40).default([]).describe('Tanks whose web frames are spaced otherwise.'),
    frames: z.strictObject({
      number: z.number().describe("One frame's number."),
      at: z.number().min(-100).max(1000).describe("That frame's x, m."),
      spacing: metres('Distance between frames', 10),
    }).optional().describe("How results number the frames. If not given, in steps of `webFrameSpacing` from the middle tank's aft bulkhead."),
  }),
  drawings: drawingsSchema,
  rules: rulesSchema,
  loading: loadingSchema,
  section: sectionSchema,
  webFrames: webFramesSchema,
  bulkheads: bulkheadsSchema,
  washBulkheads: washBulkheadsSchema.optional(),
  starboard,
  panels: panelsSchema,
}).meta({ title: 'trihold ship file', description: 'Gross scantlings of a double hull tanker. Positions in m; thicknesses and profiles in mm.' });

export const midshipFileSchema = z.strictObject({ format: shipSchema.shape.format, ...midshipFileKeys })
  .meta({ title: 'trihold midship section', description: 'Gross scantlings of a midship section alone. Positions in m; thicknesses and profiles in mm.' });

/** What it gives replaces what the OCX file gives, key by key. */
export const ocxFileSchema = z.strictObject({
  format: shipSchema.shape.format,
  ocx: z.string().min(1).max(1000).describe("The OCX file that holds the structure, by its path from this file's folder."),
  name: name.optional(),
  particulars: shipSchema.shape.particulars.partial().prefault({}),
  layout: z.strictObject({
    bulkheads: shipSchema.shape.layout.shape.bulkheads.optional(),
    aftPerpendicular: z.number().min(-1000).max(1000).optional().describe("Its x in the OCX file's coordinates, m. All x here and in the results are measured from it."),
    middleTank: z.int().min(1).optional().describe('Number of the tank to assess, counted from forward. If not given, the one nearest to 0.5 L that the OCX file holds.'),
  }).prefault({}),
  webFrames: z.strictObject({
    slots: z.enum(['collared', 'open']).optional().describe("Whether the longitudinals' slots have collars. If not given they are open, which reduces the shear area at openings."),
  }).prefault({}),
  tanks: z.array(z.strictObject({
    at: z.array(z.number().min(-100).max(100)).min(2).max(2).describe('[y, z] of a point in the tank, m. It holds half way along each of the three rows.'),
    kind: z.enum(['cargo', 'ballast', 'void']).describe('What the tank is for.'),
  })).max(100).default([]).describe('Tanks that the OCX file does not describe, or describes wrongly.'),
  drawings: drawingsSchema,
  rules: rulesSchema,
  loading: loadingSchema,
}).meta({ title: 'trihold ship file for an OCX model', description: 'Names an OCX file, and supplies what it lacks.' });

export type OcxFile = z.output<typeof ocxFileSchema>;

/** A ship file as read: scantlings are parsed and defaults are filled in. */
export type ShipFile = z.output<typeof shipSchema>;

/** What the loads and checks read of a ship file, however it gives the structure. */
export type ShipKeys = Pick<ShipFile, 'particulars' | 'drawings' | 'rules' | 'loading'> & { layout: { bulkheads: number[] } };

export type Particulars = ShipFile['particulars'];
export type Plating = ShipFile['section']['bottom'];
export type Manholes = ShipFile['webFrames']['floor']['manholes'];

export type Insert = z.output<typeof insert>;
export type CorrugationKeys = NonNullable<ShipFile['bulkheads']['corrugation']>;

/** The keys that every member has. */
export interface MemberKeys {
  corrosionAddition?: number;
  inserts: Insert[];
}

export interface Run {
  at: number;
  spacing?: number;
  count: number;
}

export function positionsOf({ at, spacing = 0, count }: Run): number[] {
  return Array.from({ length: count }, (_, i) => at + i * spacing);
}

/** The entry that holds at a position. */
export function bandAt<Entry extends { to?: number }>(bands: readonly Entry[], at: number): Entry {
  return bands.find(({ to }) => to === undefined || at < to) ?? bands[bands.length - 1];
}

/** The JSON Schema that editors complete and check ship files by. */
export function shipJsonSchema(): string {
  const { anyOf: [tanker, midship, ocx] = [], ...shared } = z.toJSONSchema(z.union([shipSchema, midshipFileSchema, ocxFileSchema]), { io: 'input', target: 'draft-7', reused: 'ref' });
  // A condition lets an editor complain about the form that is meant, where a choice would list the faults against both.
  return `${JSON.stringify({ title: 'trihold ship file', type: 'object', if: { required: ['midship'] }, then: midship, else: { if: { required: ['ocx'] }, then: ocx, else: tanker }, ...shared }, null, 2)}\n`;
}
