import { createHash } from 'node:crypto';
import { planeOf } from '../../../structure/plane.ts';
import { pathLength, type Vec3 } from '../../../structure/vector.ts';
import type { Properties } from './document.ts';
import type { Unit } from './units.ts';

export type Attributes = Record<string, string | number | boolean | undefined>;

/** What XML 1.0 cannot hold even as a reference. */
const FORBIDDEN = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', '\t': '&#9;', '\n': '&#10;', '\r': '&#13;' };

export const escaped = (text: string): string => text.replace(FORBIDDEN, '\uFFFD').replace(/[&<>"\t\n\r]/g, (character) => ENTITIES[character]);

/** To a nanometre, which drops the noise of arithmetic and nothing else. */
const figure = (value: number): string => String(Number(value.toFixed(9)));

function written(attributes: Attributes): string {
  return Object.entries(attributes).map(([key, value]) => (value === undefined ? '' : ` ${key}="${typeof value === 'number' ? figure(value) : escaped(String(value))}"`)).join('');
}

export const opening = (name: string, attributes: Attributes): string => `<ocx:${name}${written(attributes)}>`;

/** An element of the OCX namespace. Its children are XML already. */
export function element(name: string, attributes: Attributes, ...children: string[]): string {
  const content = children.join('');
  return content === '' ? `<ocx:${name}${written(attributes)}/>` : `${opening(name, attributes)}${content}</ocx:${name}>`;
}

/** An element that must not be empty, and so is left out if it would be. */
export const group = (name: string, children: readonly string[]): string => (children.length > 0 ? element(name, {}, children.join('')) : '');

export const quantity = (name: string, numericvalue: number, unit: Unit): string => element(name, { numericvalue, unit });
export const point = (name: string, at: Vec3): string => element(name, { coordinates: at.map(figure).join(' '), unit: 'Um' });
export const direction = (name: string, of: Vec3): string => element(name, { direction: of.map(figure).join(' ') });

/** `mass` in t. */
export const physicalProperties = (mass: number, centre: Vec3): string =>
  element('PhysicalProperties', {}, quantity('DryWeight', Number((1000 * mass).toPrecision(8)), 'UKg'), point('CenterOfGravity', centre));

export interface Identity extends Attributes {
  id: string;
  'ocx:GUIDRef': string;
}

/** Writes the elements that need an id, and numbers them through. */
export class Identified {
  private readonly vessel: string;
  private count = 0;

  constructor(vessel: string) {
    this.vessel = vessel;
  }

  id(): string {
    return `id${++this.count}`;
  }

  /** The GUID follows from the vessel's name and the id, so the same ship gets the same ones each time. */
  entity(name?: string): Identity {
    const id = this.id();
    const hex = createHash('sha1').update(`${this.vessel}\n${id}`).digest('hex');
    return { id, name, 'ocx:GUIDRef': `${hex.slice(0, 8)}-${hex.slice(8, 12)}-8${hex.slice(13, 16)}-a${hex.slice(17, 20)}-${hex.slice(20, 32)}` };
  }

  properties(values: Properties): string {
    return group('CustomProperties', Object.entries(values).map(([name, value]) => element('CustomProperty', { id: this.id(), name, value })));
  }

  /** A curve element that holds other curves. */
  compound(name: string, path: readonly Vec3[], curve: string): string {
    return element(name, { id: this.id() }, quantity('CurveLength', pathLength(path), 'Um'), curve);
  }

  path(path: readonly Vec3[], isClosed?: boolean): string {
    const length = quantity('CurveLength', pathLength(path), 'Um');
    if (path.length === 2) return element('Line3D', { id: this.id() }, length, point('StartPoint', path[0]), point('EndPoint', path[1]));
    return element('PolyLine3D', { id: this.id(), isClosed }, length, path.map((at) => point('Point3D', at)).join(''));
  }

  loop(polygon: readonly Vec3[]): string {
    return this.path([...polygon, polygon[0]], true);
  }

  trace(path: readonly Vec3[]): string {
    return element('TraceLine', {}, this.compound('CompositeCurve3D', path, this.path(path)));
  }

  plane(polygon: readonly Vec3[]): string {
    const { origin, normal, u } = planeOf(polygon);
    return element('UnboundedGeometry', {}, element('Plane3D', { id: this.id() }, point('Origin', origin), direction('Normal', normal), direction('UDirection', u)));
  }
}
