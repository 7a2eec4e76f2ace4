import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { InputError } from '../../errors.ts';
import { decode } from '../../files/code-pages.ts';
import { encodingOf, readText } from '../../files/read-text.ts';
import { assemble } from './assemble.ts';
import type { OcxModel, OcxOptions, OcxPart } from './model.ts';
import { isRedundant, Notes, partOf, propertiesOf } from './notes.ts';
import { Parts, PARTS } from './parts.ts';
import { Catalogue, type Source } from './source.ts';
import { SURFACES } from './surfaces.ts';
import { Units } from './units.ts';
import { readCompartments, readParticulars, readPlanes } from './vessel.ts';
import { scanXml, type Scan, type Span } from './xml-scan.ts';
import { parseSpan, type Element } from './xml.ts';

export { massTotals } from './masses.ts';
export { describeNotes } from './notes.ts';

export const OCX_DEFAULTS: Required<OcxOptions> = { facetTolerance: 0.01, gap: 0.03 };

const MAX_BYTES = 500e6;
const MOST_PROBLEMS = 10;

export function readOcx(path: string, options: OcxOptions = {}): OcxModel {
  return parseOcx(textOf(path), path, options);
}

/** By its name, or else by its first character. */
export function looksLikeOcx(path: string): boolean {
  return /\.(3docx|ocx|xml)$/i.test(path) || /^\s*</.test(headOf(path));
}

/** `text` has `\n` at the end of its lines. */
export function parseOcx(text: string, file: string, { facetTolerance = OCX_DEFAULTS.facetTolerance, gap = OCX_DEFAULTS.gap }: OcxOptions = {}): OcxModel {
  if (!(facetTolerance >= 0.002 && facetTolerance <= 0.1)) throw new InputError({ cause: `The facet tolerance cannot be ${facetTolerance} m.`, remedy: 'Use 0.002 to 0.1 m.' });
  if (!(gap >= 0 && gap <= 0.1)) throw new InputError({ cause: `The widest gap to close cannot be ${gap} m.`, remedy: 'Use 0 to 0.1 m.' });
  const scan = scanXml(text, file);
  const root = parseSpan(text, scan.root, scan, true);
  if (root.name !== 'ocxXML') root.refuse(`This is XML, but not OCX: it starts with <${root.name}>, not <ocxXML>.`, 'Check that it is the file you mean.');
  const schemaVersion = root.attribute('schemaVersion') ?? '';
  if (!/^3\.\d/.test(schemaVersion)) root.refuse(schemaVersion ? `The file is of OCX ${schemaVersion}.` : 'The file gives no schemaVersion.', 'Export it as OCX 3.0 or 3.1.');
  const vessels = scan.root.children.filter(({ name }) => name === 'Vessel');
  if (vessels.length !== 1) root.refuse(`The file holds ${vessels.length} vessels.`, 'Export one <Vessel> with its panels.');
  const vessel = partOf(parseSpan(text, vessels[0], scan, true));
  const notes = new Notes();
  if (!/^3\.[01]\b/.test(schemaVersion)) notes.add('assumed', vessel, `The file is of OCX ${schemaVersion}, and is read as 3.1.`);
  refuseDangling(scan, notes);

  const taken = new Set<Span>(vessels);
  const take = (parent: Span, name: string): Element[] => parent.children.filter((span) => span.name === name).map((span) => {
    taken.add(span);
    return parseSpan(text, span, scan);
  });
  const whole: Element[] = [];
  const takeWhole = (parent: Span, name: string): Element[] => take(parent, name).filter((element) => whole.push(element));

  const properties = propertiesOf(take(vessels[0], 'CustomProperties'));
  const [header] = take(scan.root, 'Header');
  const system = header?.attribute('originating_system') ?? '';
  // A file of ours that has been through CAD may still have our properties, but not our geometry.
  const settings = { facetTolerance, gap, exact: properties.has('trihold:format') && /^trihold/i.test(system) };
  const source: Source = { units: new Units(take(scan.root, 'UnitsML')), notes, settings, catalogue: new Catalogue(), grid: new Map() };
  for (const catalogue of takeWhole(scan.root, 'ClassCatalogue')) enter(catalogue, source.catalogue);
  for (const surfaces of takeWhole(vessels[0], 'ReferenceSurfaces')) enter(surfaces, source.catalogue);
  const planes = readPlanes(takeWhole(vessels[0], 'CoordinateSystem'), source);
  const [designation] = take(vessels[0], 'ShipDesignation');
  const particulars = readParticulars(takeWhole(vessels[0], 'ClassificationData')[0], designation, source);
  const compartments = takeWhole(vessels[0], 'Arrangement').flatMap((arrangement) => readCompartments(arrangement, source));

  const parts = new Parts(source);
  for (const span of vessels[0].children.filter(({ name }) => PARTS.includes(name))) {
    const element = parseSpan(text, span, scan);
    parts.read(element);
    notes.listUnread(element);
    taken.add(span);
  }
  const assembled = assemble(parts, source);
  if (assembled.structure.panels.length === 0) {
    const reasons = notes.list().filter(({ kind }) => kind === 'left out').slice(0, 3).map(({ name, text: why }) => ` ${name}: ${why}`);
    throw new InputError({ ...vessel.place, cause: `The vessel has no plating that can be modelled.${reasons.join('')}`, remedy: 'Export its panels with their plates and contours.' });
  }

  for (const element of [...whole, ...source.catalogue.used()]) notes.listUnread(element);
  for (const span of [...scan.root.children, ...vessels[0].children]) {
    if (!taken.has(span) && !isRedundant(span.name)) notes.unread({ ...vessel, place: scan.placeOf(span.start) }, span.name);
  }
  const name = designation?.attribute('shipName') || (vessel.name !== vessel.id && vessel.name) || header?.attribute('name') || vessel.name;
  return { file, name, schemaVersion, system, ...assembled, particulars, planes, compartments, properties, notes: notes.list(), masses: parts.masses };
}

function enter(list: Element, catalogue: Catalogue): void {
  for (const inner of list.all('MaterialCatalogue', 'XSectionCatalogue', 'HoleShapeCatalogue')) enter(inner, catalogue);
  for (const entry of list.all('Material', 'BarSection', 'Hole2D', ...SURFACES)) {
    catalogue.add(entry);
    if (entry.name === 'SurfaceCollection') enter(entry, catalogue);
  }
}

/** A block that is exported alone may be bounded by members outside it. Its contours do not depend on them. */
function refuseDangling({ dangling, placeOf }: Scan, notes: Notes): void {
  const outside = dangling.filter(({ element, parent }) => parent === 'LimitedBy' && (element === 'PanelRef' || element === 'StiffenerRef'));
  for (const { element, target, offset } of new Map(outside.map((reference) => [reference.target, reference])).values()) {
    const part: OcxPart = { element: element.replace(/Ref$/, ''), id: target, name: target, place: placeOf(offset), properties: new Map() };
    notes.add('left out', part, 'It bounds other parts, but is not in the file.');
  }
  const excused = new Set(outside);
  const firsts = new Map(dangling.filter((reference) => !excused.has(reference)).reverse().map((reference) => [reference.target, reference]));
  if (firsts.size === 0) return;
  throw new InputError([...firsts.values()].sort((a, b) => a.offset - b.offset).slice(0, MOST_PROBLEMS).map(({ element, target, offset }) => ({
    ...placeOf(offset), cause: `<${element}> refers to "${target.slice(0, 80)}", but nothing in the file has that id.`, remedy: 'Export the model again with all that it refers to, or correct the reference.',
  })));
}

/** XML may name a legacy code page in its declaration. */
function textOf(path: string): string {
  try {
    return readText(path, { maxBytes: MAX_BYTES });
  } catch (error) {
    const codePage = /^<\?xml[^>]*\sencoding\s*=\s*["'](?!utf)([\w-]+)/i.exec(headOf(path))?.[1];
    const text = codePage && statSync(path).size <= MAX_BYTES ? decode(readFileSync(path), codePage) : undefined;
    if (text === undefined) throw error;
    return text.replace(/\r\n?/g, '\n');
  }
}

/** The start of an ordinary file. A pipe can be read only once, and is left alone. */
function headOf(path: string): string {
  try {
    if (!statSync(path).isFile()) return '';
    const [descriptor, buffer] = [openSync(path, 'r'), Buffer.alloc(512)];
    try {
      const bytes = buffer.subarray(0, readSync(descriptor, buffer));
      return new TextDecoder(encodingOf(bytes)).decode(bytes);
    } finally {
      closeSync(descriptor);
    }
  } catch {
    return '';
  }
}
