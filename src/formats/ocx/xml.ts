import { XMLParser } from 'fast-xml-parser';
import { InputError, type Place } from '../../errors.ts';
import { DEEPEST, type Scan, type Span } from './xml-scan.ts';

type Parsed = Record<string | symbol, unknown>;

const POSITION = XMLParser.getMetaDataSymbol() as unknown as symbol;
const ENTITIES = new Map([['lt', '<'], ['gt', '>'], ['amp', '&'], ['quot', '"'], ['apos', "'"]]);

const parser = new XMLParser({
  preserveOrder: true, removeNSPrefix: true, ignoreAttributes: false, attributeNamePrefix: '', parseTagValue: false, processEntities: false,
  ignorePiTags: true, captureMetaData: true, jPath: false, maxNestedTags: DEEPEST + 1,
});

/** An element, with names free of their prefixes. It remembers whether it was asked for, so that what was not can be listed. */
export class Element {
  readonly name: string;
  readonly children: Element[];
  read = false;
  /** Whether it is in the catalogue, where it is read only if a part refers to it. */
  entered = false;
  private readonly attributes: Record<string, string | undefined>;
  private readonly offset: number;
  private readonly scan: Scan;

  constructor(name: string, parsed: Parsed, base: number, scan: Scan) {
    this.name = name;
    this.scan = scan;
    this.attributes = (parsed[':@'] ?? {}) as Record<string, string>;
    this.offset = base + ((parsed[POSITION] as { startIndex?: number } | undefined)?.startIndex ?? 0);
    this.children = elementsOf(parsed[name] as Parsed[], base, scan);
  }

  get place(): Place {
    return this.scan.placeOf(this.offset);
  }

  attribute(name: string): string | undefined {
    const value = this.attributes[name];
    if (!value?.includes('&')) return value;
    return value.replace(/&(#x[\da-f]+|#\d+|[\w.-]+);/gi, (written, entity: string) => {
      const code = entity.startsWith('#') ? Number(`0${entity.slice(1)}`) : NaN;
      const meant = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(entity);
      return meant ?? this.refuse(`${written.slice(0, 40)} is none of XML's own entities.`, 'Write the text out in full.');
    });
  }

  flag(name: string): boolean | undefined {
    const value = this.attribute(name)?.toLowerCase();
    return value === undefined ? undefined : value === 'true' || value === '1';
  }

  child(name: string): Element | undefined {
    const found = this.children.find((child) => child.name === name);
    if (found) found.read = true;
    return found;
  }

  need(name: string): Element {
    return this.child(name) ?? this.refuse(`This <${this.name}> has no <${name}>.`, 'Add it, or export the model again.');
  }

  /** The children of any of these names, in the file's order. */
  all(...names: readonly string[]): Element[] {
    const found = this.children.filter((child) => names.includes(child.name));
    for (const child of found) child.read = true;
    return found;
  }

  refuse(cause: string, remedy: string): never {
    throw new InputError({ ...this.place, cause, remedy });
  }
}

function elementsOf(list: readonly Parsed[], base: number, scan: Scan): Element[] {
  const elements: Element[] = [];
  for (const parsed of list) {
    const name = Object.keys(parsed).find((key) => key !== ':@');
    if (name !== undefined && Array.isArray(parsed[name])) elements.push(new Element(name, parsed, base, scan));
  }
  return elements;
}

/** The element of a span; with `bare`, only its attributes. */
export function parseSpan(text: string, span: Span, scan: Scan, bare = false): Element {
  const xml = bare && span.end > span.content ? `${text.slice(span.start, span.content - 1)}/>` : text.slice(span.start, span.end);
  let parsed: Parsed[];
  try {
    parsed = parser.parse(xml) as Parsed[];
  } catch (error) {
    throw new InputError({ ...scan.placeOf(span.start), cause: `This <${span.name}> cannot be read as XML: ${(error as Error).message}`, remedy: 'Export the model again.' });
  }
  const [element] = elementsOf(parsed, span.start, scan);
  if (!element) throw new InputError({ ...scan.placeOf(span.start), cause: `<${span.name}> is no name for an element.`, remedy: 'Export the model again.' });
  return element;
}
