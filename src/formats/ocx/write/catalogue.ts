import type { Profile } from '../../../structure/structure.ts';
import type { OcxDocument } from './document.ts';
import { element, quantity, type Attributes, type Identified, type Identity } from './xml.ts';

/** By yield stress. A Structure does not know a steel's toughness letter, and OCX has no grade for 265 N/mm². */
const GRADES = [
  { from: 390, grade: 'A40', ultimate: 510 },
  { from: 355, grade: 'A36', ultimate: 490 },
  { from: 315, grade: 'A32', ultimate: 440 },
  { from: 0, grade: 'A', ultimate: 400 },
];

type Section = Omit<Profile, 'yieldStress'>;

/** Gathers the materials and bar sections as the parts refer to them. */
export class Catalogue {
  private readonly ids: Identified;
  private readonly materials = new Map<number, Identity>();
  private readonly sections = new Map<string, { identity: Identity; section: Section }>();

  constructor(ids: Identified) {
    this.ids = ids;
  }

  /** The attributes of a reference to the steel of this yield stress. */
  material(yieldStress: number): Attributes {
    const identity = this.materials.get(yieldStress) ?? this.ids.entity(`Steel ${yieldStress}`);
    this.materials.set(yieldStress, identity);
    return { localRef: identity.id, 'ocx:GUIDRef': identity['ocx:GUIDRef'], 'ocx:refType': 'ocx:Material' };
  }

  /** A reference to the section, which starts `offset` mm from its trace along its web. */
  section(section: Section, offset = 0): string {
    const key = `${section.name} ${shapeOf(section)}`;
    const { identity } = this.sections.get(key) ?? { identity: this.ids.entity(section.name) };
    this.sections.set(key, { identity, section });
    const reference = { localRef: identity.id, 'ocx:GUIDRef': identity['ocx:GUIDRef'], 'ocx:refType': 'ocx:BarSection' };
    return element('SectionRef', reference, quantity('OffsetU', 0, 'Umm'), quantity('OffsetV', offset, 'Umm'));
  }

  written({ density, youngsModulus, poissonsRatio }: OcxDocument['steel']): string {
    const materials = [...this.materials].map(([yieldStress, identity]) => {
      const { grade, ultimate } = GRADES.find(({ from }) => yieldStress >= from) ?? GRADES[3];
      return `${element(
        'Material', { ...identity, 'ocx:grade': grade },
        quantity('Density', 1000 * density, 'UKgOverm3'), quantity('YoungsModulus', youngsModulus, 'UNOvermm2'), quantity('PoissonRatio', poissonsRatio, 'UDimless'),
        quantity('YieldStress', yieldStress, 'UNOvermm2'), quantity('UltimateStress', Math.max(ultimate, yieldStress), 'UNOvermm2'),
      )}\n`;
    });
    const sections = [...this.sections.values()].map(({ identity, section }) => `${element('BarSection', identity, shapeOf(section))}\n`);
    return element(
      'ClassCatalogue', { id: this.ids.id() }, element('MaterialCatalogue', { id: this.ids.id() }, '\n', ...materials),
      sections.length > 0 ? element('XSectionCatalogue', { id: this.ids.id(), name: 'Profiles' }, '\n', ...sections) : '',
    );
  }
}

function shapeOf({ kind, depth, webThickness, flangeWidth, flangeThickness }: Section): string {
  const sized = (name: string, sizes: Record<string, number>): string => element(name, {}, ...Object.entries(sizes).map(([key, size]) => quantity(key, size, 'Umm')));
  if (kind === 'flat') return sized('FlatBar', { Height: depth, Width: webThickness });
  if (kind === 'bulb') return sized('BulbFlat', { Height: depth, WebThickness: webThickness });
  return sized(kind === 'tee' ? 'TBar' : 'LBar', { Height: depth, Width: flangeWidth, WebThickness: webThickness, FlangeThickness: flangeThickness });
}
