import { length, scale, type Vec3 } from '../../structure/vector.ts';
import type { Element } from './xml.ts';

/** A size in SI units, and the powers of length, mass and time. */
type Unit = readonly [size: number, length: number, mass: number, time: number];

/** The units that values are given back in. */
const MEASURES = {
  m: { unit: [1, 1, 0, 0], of: 'length' },
  mm: { unit: [1e-3, 1, 0, 0], of: 'length' },
  mm2: { unit: [1e-6, 2, 0, 0], of: 'area' },
  mm4: { unit: [1e-12, 4, 0, 0], of: 'second moment of area' },
  m3: { unit: [1, 3, 0, 0], of: 'volume' },
  t: { unit: [1e3, 0, 1, 0], of: 'mass' },
  't/m3': { unit: [1e3, -3, 1, 0], of: 'density' },
  'N/mm2': { unit: [1e6, -1, 1, -2], of: 'stress' },
  'kN/m2': { unit: [1e3, -1, 1, -2], of: 'pressure' },
  kn: { unit: [1852 / 3600, 1, 0, -1], of: 'speed' },
} as const;

export type Measure = keyof typeof MEASURES;

/** UnitsML's root units, each with its usual symbols. */
const ROOTS: [names: string, Unit][] = [
  ['meter metre m', [1, 1, 0, 0]], ['inch in', [0.0254, 1, 0, 0]], ['foot ft', [0.3048, 1, 0, 0]], ['nautical_mile', [1852, 1, 0, 0]],
  ['liter l', [1e-3, 3, 0, 0]], ['gram g', [1e-3, 0, 1, 0]], ['metric_ton t', [1e3, 0, 1, 0]], ['av_pound lb', [0.45359237, 0, 1, 0]],
  ['second s', [1, 0, 0, 1]], ['hour h', [3600, 0, 0, 1]], ['knot kn', [1852 / 3600, 1, 0, -1]],
  ['newton N', [1, 1, 1, -2]], ['pound_force lbf', [4.4482216152605, 1, 1, -2]], ['pascal Pa', [1, -1, 1, -2]], ['bar', [1e5, -1, 1, -2]],
];
const NAMED = new Map(ROOTS.flatMap(([names, unit]) => names.split(' ').map((name) => [name, unit] as const)));
const PREFIXES = new Map([['', 1], ['G', 1e9], ['M', 1e6], ['k', 1e3], ['h', 100], ['da', 10], ['d', 0.1], ['c', 0.01], ['m', 1e-3], ['u', 1e-6]]);

/** No ship reaches this far from its origin, m. */
const FARTHEST = 5000;
const NUMBER = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;

/** Reads quantities in the units that the file defines. */
export class Units {
  private readonly defined = new Map<string, (Unit | undefined)[]>();

  constructor(unitsML: readonly Element[]) {
    for (const unit of unitsML.flatMap((all) => all.all('UnitSet')).flatMap((set) => set.all('Unit'))) {
      // Exporters leave out the root units or get their powers wrong, and then the symbol has to serve.
      this.defined.set(unit.attribute('id') ?? '', [fromRoots(unit), fromSymbol(unit.child('UnitSymbol')?.attribute('type') ?? '')]);
    }
  }

  value(quantity: Element, measure: Measure): number {
    return converted(numbers(quantity, 'numericvalue', 1)[0], this.factor(quantity, measure));
  }

  /** A dimension, which must be above zero. */
  size(quantity: Element, measure: Measure): number {
    const value = this.value(quantity, measure);
    return value > 0 ? value : quantity.refuse(`<${quantity.name}> is ${value} ${measure}.`, 'Give it a value above zero.');
  }

  /** Exporters write NaN for what they do not know. */
  optional(quantity: Element | undefined, measure: Measure): number | undefined {
    return quantity && isGiven(quantity) ? this.value(quantity, measure) : undefined;
  }

  /** Exporters write zero for what they do not know, too. */
  positive(quantity: Element | undefined, measure: Measure): number | undefined {
    const value = Number(quantity?.attribute('numericvalue')) === 0 ? undefined : this.optional(quantity, measure);
    return value !== undefined && value > 0 ? value : undefined;
  }

  point(element: Element): Vec3 {
    const factor = this.factor(element, 'm');
    const [x, y, z] = numbers(element, 'coordinates', 3);
    const point: Vec3 = [converted(x, factor), converted(y, factor), converted(z, factor)];
    return length(point) <= FARTHEST ? point : element.refuse(`This point lies ${(length(point) / 1000).toPrecision(3)} km from the origin.`, 'Check its unit.');
  }

  /** A point that only says where an unbounded surface lies, or where a centre is. */
  anyPoint(element: Element): Vec3 {
    const [x, y, z] = numbers(element, 'coordinates', 3);
    return scale([x, y, z], this.factor(element, 'm'));
  }

  private factor(quantity: Element, measure: Measure): number {
    const id = quantity.attribute('unit');
    if (id === undefined) return quantity.refuse(`<${quantity.name}> has no unit.`, "Give it one of the file's <UnitsML>.");
    const readings = this.defined.get(id) ?? quantity.refuse(`<${quantity.name}> refers to the unit "${id}", which the file does not define.`, 'Add it to <UnitsML>, or export the model again.');
    const { unit, of } = MEASURES[measure];
    const found = readings.find((own) => own && own[1] === unit[1] && own[2] === unit[2] && own[3] === unit[3]);
    return found ? found[0] / unit[0] : quantity.refuse(`<${quantity.name}> is given in "${id}", which is no known unit of ${of}.`, `Give it in ${measure}.`);
  }
}

export const isGiven = (quantity: Element): boolean => !/^(nan|-?inf|)$/i.test(quantity.attribute('numericvalue') ?? '');

/** Without the noise that would make 0.0115 m into 11.499999999999998 mm. */
const converted = (value: number, factor: number): number => (factor === 1 ? value : Number((value * factor).toPrecision(14))) + 0;

/** The numbers that an attribute lists. */
export function numbers(element: Element, attribute: string, count?: number): number[] {
  const written = element.attribute(attribute) ?? '';
  const words = written.split(/\s+/);
  const values = words.map((word) => (NUMBER.test(word) ? Number(word) : NaN));
  if (values.every(Number.isFinite) && values.length === (count ?? values.length)) return values;
  const wanted = count === 1 ? 'a number' : `${count ?? 'a list of'} numbers`;
  return element.refuse(`<${element.name}> has ${attribute}="${written.slice(0, 60)}", which is not ${wanted}.`, 'Write numbers with a decimal point, and with spaces between them.');
}

export function direction(element: Element): Vec3 {
  const [x, y, z] = numbers(element, 'direction', 3);
  const size = length([x, y, z]);
  if (!(size > 0 && size < Infinity)) element.refuse(`<${element.name}> points nowhere.`, 'Give it a direction.');
  const divisor = Math.abs(size - 1) < 1e-12 ? 1 : size;
  return [x / divisor + 0, y / divisor + 0, z / divisor + 0];
}

function product(factors: readonly [Unit | undefined, prefix: number | undefined, power: number][]): Unit | undefined {
  let all: Unit = [1, 0, 0, 0];
  for (const [unit, prefix, power] of factors) {
    if (!unit || !prefix) return undefined;
    all = [all[0] * (prefix * unit[0]) ** power, all[1] + power * unit[1], all[2] + power * unit[2], all[3] + power * unit[3]];
  }
  return all;
}

function fromRoots(unit: Element): Unit | undefined {
  const roots = unit.child('RootUnits')?.all('EnumeratedRootUnit') ?? [];
  return product(roots.map((root) => [NAMED.get(root.attribute('unit') ?? ''), PREFIXES.get(root.attribute('prefix') ?? ''), Number(root.attribute('powerNumerator') ?? 1)]));
}

/** Such as `mm`, `kg/m3` or `N/mm^2`. */
function fromSymbol(symbol: string): Unit | undefined {
  return product(symbol.normalize('NFKC').split('/').map((term, i) => {
    const [, name = '', power] = /^([a-z]+)\^?(\d?)$/i.exec(term.trim()) ?? [];
    const cut = NAMED.has(name) ? 0 : 1;
    return [NAMED.get(name.slice(cut)), PREFIXES.get(name.slice(0, cut)), Number(power || 1) * (i === 0 ? 1 : -1)];
  }));
}
