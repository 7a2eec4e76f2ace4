import type { Profile } from '../../structure/structure.ts';
import { partOf, Unusable } from './notes.ts';
import type { Source } from './source.ts';
import type { Units } from './units.ts';
import type { Element } from './xml.ts';

export interface Material {
  /** N/mm². */
  yieldStress: number;
  /** t/m³. */
  density: number;
}

export type Shape = Omit<Profile, 'name' | 'yieldStress'>;

export interface Section {
  name: string;
  /** As a stiffener. */
  shape: Shape;
  /** Of a kind that a Profile cannot describe: its second moment about its own centroid, mm⁴. */
  inertia?: number;
}

/** Yield stresses by the number in a grade, N/mm². */
const GRADES = new Map([['', 235], ['32', 315], ['36', 355], ['40', 390]]);
const STEEL = { density: 7.85, modulus: 206000 };

export function readMaterial(reference: Element, { catalogue, units, notes }: Source): Material {
  const entry = catalogue.find(reference, ['Material'], 'material');
  return catalogue.meaning(entry, () => {
    const modulus = units.positive(entry.child('YoungsModulus'), 'N/mm2') ?? STEEL.modulus;
    if (Math.abs(modulus / STEEL.modulus - 1) > 0.03) notes.add('assumed', partOf(entry), `Its Young's modulus is ${modulus} N/mm², but the model is all of steel.`);
    const density = units.positive(entry.child('Density'), 't/m3');
    if (!density) notes.add('assumed', partOf(entry), `It has no density, and is given ${STEEL.density} t/m³.`);
    const given = units.positive(entry.child('YieldStress'), 'N/mm2');
    const grade = entry.attribute('grade') ?? '';
    const yieldStress = given ?? GRADES.get(/^[A-F]H?(\d\d)?$/.test(grade) ? grade.replace(/\D/g, '') : 'unknown') ?? entry.refuse('This material has neither a yield stress nor a grade of hull steel.', 'Give it a <YieldStress>.');
    if (!given) notes.add('assumed', partOf(entry), `It has no yield stress, and is given the ${yieldStress} N/mm² of its grade ${grade}.`);
    return { yieldStress, density: density ?? STEEL.density };
  });
}

/** mm². A bulb counts as the angle that the rules put in its place. */
export function grossArea({ kind, depth, webThickness, flangeWidth, flangeThickness }: Shape): number {
  if (kind !== 'bulb') return (depth - flangeThickness) * webThickness + flangeWidth * flangeThickness;
  const head = depth / 9.2 - 2;
  const widening = 1 + (depth <= 120 ? 0.1 + (120 - depth) ** 2 / 3000 : 0);
  return (depth - head) * webThickness + widening * (webThickness + depth / 6.7 - 2) * head;
}

/** `weighedArea` is the area that the weight of the first bar of this section gives, mm². */
export function readSection(reference: Element, source: Source, weighedArea?: number): Section {
  const { catalogue, units, notes, settings } = source;
  const entry = catalogue.find(reference, ['BarSection'], 'bar section');
  return catalogue.meaning(entry, () => {
    const part = partOf(entry);
    const bar = entry.children.find(({ name }) => name !== 'Description' && name !== 'CustomProperties');
    const section = bar && sectionOf(bar, units);
    if (!bar || !section) throw new Unusable(`Its section ${part.name} is of no known kind.`);
    bar.read = true;
    const { shape, inertia } = section;
    if (!(shape.flangeThickness < shape.depth && shape.webThickness > 0 && shape.flangeWidth >= 0)) bar.refuse(`The walls of ${part.name} are too thick for its size.`, 'Check its dimensions and their units.');
    if (inertia !== undefined) notes.add('simplified', part, `This <${bar.name}> is modelled as a ${shape.kind === 'tee' ? 'tee' : 'flat bar'} of the same area.`);

    // The schema does not say whether a flanged bar's height includes its flange, and exporters differ.
    const clear = { ...shape, depth: shape.depth + shape.flangeThickness };
    const fits = (reading: Shape): boolean => Math.abs(grossArea(reading) / (weighedArea ?? Infinity) - 1) < 0.002;
    if (settings.exact || inertia !== undefined || fits(shape) || !fits(clear)) return { ...section, name: part.name };
    notes.add('assumed', part, `Its height is taken as that of the web alone, as its weight shows, so it is ${clear.depth} mm deep in all.`);
    return { shape: clear, name: part.name };
  });
}

const plain = (kind: 'flat' | 'bulb', depth: number, webThickness: number): Shape => ({ kind, depth, webThickness, flangeWidth: 0, flangeThickness: 0 });

function sectionOf(bar: Element, units: Units): Omit<Section, 'name'> | undefined {
  const size = (name: string): number => units.size(bar.need(name), 'mm');
  const flanged = (kind: 'tee' | 'angle'): Shape =>
    ({ kind, depth: size('Height'), webThickness: size('WebThickness'), flangeWidth: size('Width'), flangeThickness: size('FlangeThickness') });
  const solid = (depth: number, fill: number): Omit<Section, 'name'> => ({ shape: plain('flat', depth, fill * depth), inertia: (fill * depth ** 4) / 12 });
  switch (bar.name) {
    case 'FlatBar': return { shape: plain('flat', size('Height'), size('Width')) };
    case 'SquareBar': return { shape: plain('flat', size('Height'), size('Height')) };
    case 'BulbFlat': return { shape: plain('bulb', size('Height'), size('WebThickness')) };
    case 'TBar': return { shape: flanged('tee') };
    case 'LBar': return { shape: flanged('angle') };
    case 'LBarOF':
      bar.child('Overshoot'); // It is part of the width.
      return { shape: flanged('angle') };
    case 'LBarOW': {
      // The web that stands out above the flange is counted into the flange's width.
      const shape = flanged('angle');
      return { shape: { ...shape, flangeWidth: shape.flangeWidth + ((units.positive(bar.child('Overshoot'), 'mm') ?? 0) * shape.webThickness) / shape.flangeThickness } };
    }
    case 'IBar': case 'UBar': case 'ZBar': return hollow(size('Height'), size('Width'), size('WebThickness'), size('FlangeThickness'));
    case 'RectangularTube': return hollow(size('Height'), size('Width'), 2 * size('Thickness'), size('Thickness'));
    case 'Tube': {
      const [outer, inner] = [size('Diameter'), Math.max(0, size('Diameter') - 2 * size('Thickness'))];
      return equivalent(outer, (Math.PI / 4) * (outer ** 2 - inner ** 2), (Math.PI / 64) * (outer ** 4 - inner ** 4), size('Thickness'));
    }
    case 'RoundBar': return solid(size(bar.child('Diameter') ? 'Diameter' : 'Height'), Math.PI / 4);
    case 'HalfRoundBar':
      bar.child('Height'); // Files of 3.0 give the diameter as both height and width.
      return solid(size(bar.child('Diameter') ? 'Diameter' : 'Width') / 2, Math.PI / 2);
    case 'HexagonBar': return solid(size('Height'), Math.sqrt(3) / 2);
    case 'OctagonBar': return solid(size('Height'), 2 * (Math.SQRT2 - 1));
    case 'UserDefinedBarSection': {
      const properties = bar.need('SectionProperties');
      const [area, inertia] = [units.size(properties.need('Area'), 'mm2'), units.size(properties.need('InertiaU'), 'mm4')];
      const depth = Math.sqrt((12 * inertia) / area);
      return { shape: plain('flat', depth, area / depth), inertia };
    }
    default:
      return undefined;
  }
}

/** Two equal flanges, and webs of this thickness in all. */
function hollow(h: number, b: number, tw: number, tf: number): Omit<Section, 'name'> {
  return equivalent(h, b * h - (b - tw) * (h - 2 * tf), (b * h ** 3 - (b - tw) * (h - 2 * tf) ** 3) / 12, tf);
}

/** The tee with a symmetrical section's depth, area and second moment about its foot, which is what counts on plating. */
function equivalent(depth: number, area: number, inertia: number, tf: number): Omit<Section, 'name'> {
  const hw = depth - tf;
  const [ofWeb, ofFlange] = [hw ** 2 / 3, (depth - tf / 2) ** 2 + tf ** 2 / 12];
  const flange = (inertia + (area * depth ** 2) / 4 - area * ofWeb) / (ofFlange - ofWeb);
  return { shape: { kind: 'tee', depth, webThickness: (area - flange) / hw, flangeWidth: flange / tf, flangeThickness: tf }, inertia };
}
