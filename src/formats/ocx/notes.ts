import type { CustomProperties, OcxNote, OcxPart } from './model.ts';
import type { Element } from './xml.ts';

/**
 * Elements that hold no steel, or that say again in another way what the contours and trace lines say.
 * Any other element that the reader has not asked for is listed.
 */
const REDUNDANT = new Set(`
  Description CustomProperties CurveLength NetArea PhysicalProperties CenterOfGravity LimitedBy ContourBounds SplitBy Offset OffsetU OffsetV
  FlangeDirection Position ConnectionConfiguration BracketParameters EdgeCurveRef HoleContourRef GridRef UDirection FaceBoundaryCurve Normal
  DistanceTolerance AngleTolerance BuilderInformation TonnageData StatutoryData ClassNotation DesignView ProcessLayer
  PoissonRatio UltimateStress ThermalExpansionCoefficient BulbAngle BulbOuterRadius BulbInnerRadius BulbTopRadius BulbBottomRadius FlangeWidth
  CutbackDistance WebCutBackAngle WebNoseHeight FlangeCutBackAngle FlangeNoseHeight FeatureCope
  NeutralAxisU NeutralAxisV InertiaV TorsionConstant SectionOuterShape SectionInnerShape
  FP_Pos FreeboardLength SlammingDraughtEmptyFP SlammingDraughtFullFP LengthOfWaterline FreeboardDeckHeight ZPosOfDeck DeepestEquilibriumWL
  UpperDeckArea WaterPlaneArea ZPosDeckline SpeedFactor FillingHeight CarriagePressure StowageFactor Permeability AngleOfRepose
`.trim().split(/\s+/));

const REASONS = new Map([
  ['Penetration', 'Its slots, and any lugs in them, are not modelled.'],
  ['SlotContour', 'Its slots, and any lugs in them, are not modelled.'],
  ['ExternalGeometryRef', 'The file that its <ExternalGeometryRef> names is not opened.'],
  ['Equipments', 'Its equipment is not modelled.'],
]);

const NO_PROPERTIES: CustomProperties = new Map();

/** Thrown where a part's geometry is valid XML but cannot be modelled. The part is left out, with this reason. */
export class Unusable extends Error {}

export const isRedundant = (name: string): boolean => REDUNDANT.has(name);

export function partOf(element: Element): OcxPart {
  const id = element.attribute('id') ?? '';
  const name = element.attribute('name') || id || `of line ${element.place.line}`;
  return { element: element.name, id, name, place: element.place, functionType: element.attribute('functionType'), properties: propertiesOf(element.all('CustomProperties')) };
}

export function propertiesOf(lists: readonly Element[]): CustomProperties {
  if (lists.length === 0) return NO_PROPERTIES;
  return new Map(lists.flatMap((list) => list.all('CustomProperty')).map((property) => [property.attribute('name') ?? '', property.attribute('value') ?? '']));
}

/** What was left out or changed. Each thing is said once of each part. */
export class Notes {
  private readonly notes = new Map<string, OcxNote>();

  add(kind: OcxNote['kind'], { element, name, place }: OcxPart, text: string, about: Pick<OcxNote, 'aboutRole'> = {}): void {
    this.notes.set(`${place.line} ${place.column} ${text}`, { kind, name: `${element} ${name}`, place, text, ...about });
  }

  /** The result of reading a part, or undefined if it has to be left out. */
  attempt<Result>(part: OcxPart, element: Element | undefined, read: () => Result): Result | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Unusable)) throw error;
      this.add('left out', part, error.message);
      if (element) passOver(element);
      return undefined;
    }
  }

  /** Lists all within an element that was not read, under the name of the nearest part round it. Entries of the catalogue are passed over. */
  listUnread(element: Element, owner: Element = element): void {
    for (const child of element.children) {
      if (child.entered) continue;
      if (child.read) this.listUnread(child, child.children.some(({ name }) => name === 'PhysicalProperties') ? child : owner);
      else if (!REDUNDANT.has(child.name)) this.unread(partOf(owner), child.name);
    }
  }

  unread(owner: OcxPart, element: string): void {
    this.add('left out', owner, REASONS.get(element) ?? `Its <${element}> is not read.`);
  }

  /** In the file's order. */
  list(): OcxNote[] {
    return [...this.notes.values()].sort(({ place: a }, { place: b }) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0));
  }
}

/** Counts all of an element as read. */
export function passOver(element: Element): void {
  element.read = true;
  element.children.forEach(passOver);
}

/** A line for each note: `file:line  left out: Plate P7. The reason.` */
export function describeNotes(notes: readonly OcxNote[]): string[] {
  return notes.map(({ kind, name, place, text }) => `${place.file}:${place.line}  ${kind}: ${name}. ${text}`);
}

export const inMillimetres = (metres: number): string => `${Number((1000 * metres).toFixed(metres < 0.01 ? 1 : 0))} mm`;
