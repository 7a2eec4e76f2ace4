import { InputError, type Place } from '../../errors.ts';

/** Where an element stands in the text. Only the root and the two levels below it have spans. */
export interface Span {
  name: string;
  start: number;
  /** Just after its start tag. */
  content: number;
  end: number;
  children: Span[];
}

export interface Reference {
  element: string;
  parent: string;
  target: string;
  offset: number;
}

export interface Scan {
  root: Span;
  placeOf: (offset: number) => Place;
  /** The references whose `localRef` is no element's id. */
  dangling: Reference[];
}

/** Files from CAD nest about a dozen levels deep. */
export const DEEPEST = 64;

const TAG = /<(\/?)([^\s<>/=!?"']+)((?:\s+[^\s<>/="']+\s*=\s*(?:"[^"<]*"|'[^'<]*')){0,200})\s*(\/?)>/y;
const ATTRIBUTE = /\s([^\s=]+)\s*=\s*(?:"([^"]*)"|'([^']*)')/g;
const SKIPPED = [['<!--', '-->'], ['<![CDATA[', ']]>'], ['<?', '?>']];
const EXPORT_AGAIN = 'Export the model again.';
const NOT_OCX = 'Check that it is the file you mean: an OCX file is XML, and mostly ends in .3docx.';

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/**
 * Checks in one pass that a text is whole, harmless XML, and finds its large parts. The parser needs some twenty bytes
 * for each one that it reads, so it is then given one part at a time.
 */
export function scanXml(text: string, file: string): Scan {
  const placeOf = placeFinder(text, file);
  const refuse = (offset: number, cause: string, remedy: string): never => {
    throw new InputError({ ...placeOf(offset), cause, remedy });
  };
  const open: { tag: string; start: number; span?: Span }[] = [];
  const cutOff = (): never => {
    const inside = open.length > 0 ? `, inside the <${localName(open[open.length - 1].tag)}> of line ${placeOf(open[open.length - 1].start).line}` : '';
    return refuse(text.trimEnd().length, `The file is cut off here${inside}.`, 'Copy or export it again, and check that the drive has room.');
  };
  const ids = new Set<string>();
  const references: Reference[] = [];
  let root: Span | undefined;

  const first = text.search(/\S/);
  if (text[first] !== '<') refuse(Math.max(first, 0), first < 0 ? 'The file is empty.' : 'This is not XML.', NOT_OCX);
  for (let at = first; at >= 0; at = text.indexOf('<', at)) {
    const start = at;
    if (text[at + 1] === '!' || text[at + 1] === '?') {
      if (/^<!(DOCTYPE|ENTITY)/i.test(text.slice(at, at + 9))) {
        refuse(at, 'The file has a document type declaration. Its entities could expand without limit or draw in other files, and OCX uses none.', 'Remove the <!DOCTYPE ...>, and write any entities out in full.');
      }
      const marks = SKIPPED.find(([opening]) => text.startsWith(opening, start));
      if (marks) {
        at = text.indexOf(marks[1], at + 2);
        if (at < 0) cutOff();
        continue;
      }
    }
    TAG.lastIndex = at;
    const match = TAG.exec(text);
    if (!match) return text.includes('<', at + 1) ? refuse(at, 'This tag is not well-formed XML.', `Look for a missing quote or bracket, or a "<" in a value. ${EXPORT_AGAIN}`) : cutOff();
    const [, closing, tag, attributes, empty] = match;
    at = TAG.lastIndex;
    if (closing) {
      const last = open.pop();
      if (last?.tag !== tag) refuse(start, last ? `</${tag}> does not close the <${last.tag}> of line ${placeOf(last.start).line}.` : `</${tag}> closes nothing.`, `Mend the tags. ${EXPORT_AGAIN}`);
      if (last?.span) last.span.end = at;
      continue;
    }

    const name = localName(tag);
    const parent = open.at(-1);
    if (root && !parent) refuse(start, `<${name}> stands after the end of the model.`, 'Keep one model in each file.');
    if (open.length >= DEEPEST) refuse(start, `Elements are nested more than ${DEEPEST} deep here, which no OCX model needs.`, EXPORT_AGAIN);
    if (name === 'include') refuse(start, 'The file includes another file here, and such references are not followed.', 'Export the model as one file.');
    if (attributes.includes('id') || attributes.includes('localRef')) {
      for (const [, key, double, single] of attributes.matchAll(ATTRIBUTE)) {
        const [own, value] = [localName(key), (double ?? single).trim()];
        if (own === 'id') ids.add(value);
        else if (own === 'localRef' && value !== '' && !ids.has(value)) references.push({ element: name, parent: localName(parent?.tag ?? ''), target: value, offset: start });
      }
    }
    const span = open.length <= 2 ? { name, start, content: at, end: at, children: [] } : undefined;
    if (span) parent?.span?.children.push(span);
    root ??= span;
    if (!empty) open.push({ tag, start, span });
  }
  if (!root || open.length > 0) return cutOff();
  return { root, placeOf, dangling: references.filter(({ target }) => !ids.has(target)) };
}

function placeFinder(text: string, file: string): (offset: number) => Place {
  const starts = [0];
  for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) starts.push(at + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return { file, line: low + 1, column: offset - starts[low] + 1 };
  };
}
