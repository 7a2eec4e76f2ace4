import { z } from 'zod';
import { InputError } from '../../errors.ts';
import type { OcxModel, OcxPart } from '../../formats/ocx/model.ts';
import type { Properties } from '../../formats/ocx/write/document.ts';
import { ROLES } from '../../formats/ocx/write/functions.ts';
import type { Ship } from '../../ship/ship.ts';
import type { FacePlate, Panel, Stiffener, Strake, Structure } from '../../structure/structure.ts';
import { printable, type Findings } from './findings.ts';

/** The version of the custom properties. Each is named `trihold:` and a key of the schemas below, and holds JSON. */
export const PROPERTIES_FORMAT = 1;

const PREFIX = 'trihold:';

const name = z.string().transform(printable);
const size = z.number().positive();
const vector = z.tuple([z.number(), z.number(), z.number()]);
const stool = z.object({ topWidth: size, bottomWidth: size, height: size }).optional();
const kind = z.enum(['cargo', 'ballast', 'void']);
const ascending = (values: readonly number[]): boolean => values.every((x, i) => i === 0 || x > values[i - 1]);
const stations = z.array(z.number()).min(4).refine(ascending);

const VESSEL = z.object({
  members: z.array(z.object({
    name,
    role: z.enum(ROLES),
    corrosionAddition: z.number().min(0).optional(),
    web: z.object({ depth: size, across: vector.optional() }).optional(),
    corrugation: z.object({ flangeWidth: size, webWidth: size, depth: size, pitch: size, lowerStool: stool, upperStool: stool }).optional(),
  })),
  /** Only of a tanker. */
  tanker: z.object({
    layout: z.object({
      bulkheads: stations,
      modelBulkheads: z.tuple([z.number(), z.number(), z.number(), z.number()]).refine(ascending),
      webFrames: stations,
      assessed: z.tuple([z.number(), z.number()]),
      frames: z.object({ number: z.number(), at: z.number(), spacing: size }),
    }),
    bilgeRadius: size,
    stiffenerSpacing: z.number().min(0.3),
    spaces: z.array(z.object({ name, kind, point: vector })),
  }).optional(),
  /** `drawings`, `rules` and `loading`, as a ship file has them. */
  keys: z.record(z.string(), z.unknown()).optional(),
});

const PART = z.object({
  /** Index into the members. A part without one has its panel's. */
  member: z.int().min(0).optional(),
  /** Those with a height are the panel's last holes, in order. */
  openings: z.array(z.object({ centre: vector, along: vector, length: size, webDepth: size, height: z.number().min(0), slots: z.number().min(0) })).optional(),
  corrugationPart: z.enum(['flange', 'web']).optional(),
  encloses: z.object({ name, kind: kind.optional() }).optional(),
  snap: size.optional(),
  /** Zero where a leg is straight. */
  radii: z.array(z.number().min(0)).optional(),
  sniped: z.tuple([z.boolean(), z.boolean()]).optional(),
});

export type VesselData = z.output<typeof VESSEL>;

function encoded(values: object): Properties {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined).map(([key, value]) => [PREFIX + key, JSON.stringify(value)]));
}

export function vesselProperties({ members, spaces }: Structure, ship?: Ship): Properties {
  const tanker = ship && { layout: ship.layout, bilgeRadius: ship.bilgeRadius, stiffenerSpacing: ship.stiffenerSpacing, spaces };
  const keys = ship && { drawings: ship.file.data.drawings, rules: ship.rules, loading: ship.loading };
  return encoded({ format: PROPERTIES_FORMAT, members, tanker, keys });
}

export function partProperties(part: Panel | Strake | Stiffener | FacePlate, { strakes: [first] }: Panel): Properties {
  if ('outline' in part) {
    const openings = part.openings.map(({ centre, along, length, webDepth, height, slots }) => ({ centre, along, length, webDepth, height, slots }));
    const encloses = part.encloses && { name: part.encloses.name, kind: part.encloses.kind };
    return encoded({ member: first.member, openings: openings.length > 0 ? openings : undefined, corrugationPart: part.corrugationPart, encloses });
  }
  const member = part.member === first.member ? undefined : part.member;
  if ('path' in part) return encoded({ member, radii: part.radii.map((radius) => (radius === Infinity ? 0 : radius)), sniped: part.sniped });
  return encoded({ member, snap: 'profile' in part ? part.snap : undefined });
}

type Holder = Pick<OcxPart, 'name' | 'place' | 'properties'>;

function damaged({ name: own, place }: Holder, key: string): InputError {
  return new InputError({ ...place, cause: `${printable(own)}: the custom property ${PREFIX}${key} is damaged, or no longer fits the structure.`, remedy: `Export the ship again, or remove the vessel's ${PREFIX}format to have the file read as one from CAD.` });
}

function decoded<Schema extends z.ZodObject>(schema: Schema, holder: Holder): z.output<Schema> {
  const values = Object.keys(schema.shape).flatMap((key) => {
    const text = holder.properties.get(PREFIX + key);
    try {
      return text === undefined ? [] : [[key, JSON.parse(text) as unknown]];
    } catch {
      throw damaged(holder, key);
    }
  });
  const result = schema.safeParse(Object.fromEntries(values));
  if (!result.success) throw damaged(holder, String(result.error.issues[0].path[0]));
  return result.data;
}

/** The Structure and rule data of a file that trihold wrote; undefined for any other. Once CAD has saved it again, only the keys still hold. */
export function restored(model: OcxModel, findings: Findings): (Omit<VesselData, 'members'> & { structure: Structure }) | undefined {
  const vessel = { name: 'Vessel', place: { file: model.file }, properties: model.properties };
  const format = model.properties.get(`${PREFIX}format`);
  if (format === undefined) return undefined;
  if (Number(format) > PROPERTIES_FORMAT) {
    throw new InputError({ file: model.file, cause: `The file's rule data has format ${Number(format)}, and this trihold reads up to format ${PROPERTIES_FORMAT}.`, remedy: 'Install a newer trihold.' });
  }
  if (Number(format) !== PROPERTIES_FORMAT) throw damaged(vessel, 'format');
  const { members, tanker, keys } = decoded(VESSEL, vessel);
  if (!/^trihold/i.test(model.system)) {
    const overridden = members.filter(({ corrosionAddition }) => corrosionAddition !== undefined).map((member) => member.name);
    const lost = overridden.length > 0 ? ` These lose their own corrosion additions: ${overridden.join('; ')}.` : '';
    findings.notes.push(`The file was exported by trihold and saved again by another program. Its rules and loading still hold, but its members and layout are found afresh.${lost}`);
    return { structure: model.structure, keys };
  }

  const dataOf = (part: Panel | Strake | Stiffener | FacePlate, inherited?: number): z.output<typeof PART> & { member: number; source: Holder } => {
    const source = model.sources.get(part) ?? vessel;
    const { member = inherited, ...rest } = decoded(PART, source);
    if (member === undefined || member >= members.length) throw damaged(source, 'member');
    return { ...rest, member, source };
  };
  const panels = model.structure.panels.map((panel): Panel => {
    const { member, openings = [], corrugationPart, encloses, source } = dataOf(panel);
    const holes = [...panel.holes];
    const count = openings.filter(({ height }) => height > 0).length;
    if (count > holes.length) throw damaged(source, 'openings');
    if (corrugationPart && !members[member].corrugation) throw damaged(source, 'corrugationPart');
    const manholes = holes.splice(holes.length - count);
    return {
      ...panel, holes, corrugationPart,
      encloses: encloses && { ...encloses, place: source.place },
      openings: openings.map((opening) => ({ ...opening, outline: opening.height > 0 ? manholes.shift() ?? [] : [], place: source.place })),
      strakes: panel.strakes.map((strake) => ({ ...strake, member: dataOf(strake, member).member })),
      stiffeners: panel.stiffeners.map((bar) => {
        const { member: own, snap } = dataOf(bar, member);
        return { ...bar, member: own, snap };
      }),
      facePlates: panel.facePlates.map((bar) => {
        const { member: own, radii = bar.radii, sniped = bar.sniped, source: from } = dataOf(bar, member);
        if (radii.length !== bar.path.length - 1) throw damaged(from, 'radii');
        return { ...bar, member: own, radii: radii.map((radius) => radius || Infinity), sniped };
      }),
    };
  });
  return { structure: { ...model.structure, members, panels, spaces: tanker?.spaces ?? [] }, tanker, keys };
}
