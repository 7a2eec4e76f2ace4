import { LineCounter } from 'yaml';
import type { z } from 'zod';
import { InputError, type Place, type Problem } from '../errors.ts';
import { parseAsTyped } from './as-typed.ts';
import { readText } from './read-text.ts';
import { explainIssues } from './schema-issues.ts';
import { Checked, isGroup, salvage, valueAt, type Path } from './schema-walk.ts';
import { parseYaml, withPlainSpaces } from './yaml-syntax.ts';
import { Fatal, YAML_LIMITS, YamlValues, type Origin } from './yaml-values.ts';

/** More problems than this are counted, not listed. */
const MOST_PROBLEMS = 100;

/** The text of a ship file or a load case file, in whatever encoding it was saved. */
export function readYamlText(path: string): string {
  return readText(path, { maxBytes: YAML_LIMITS.bytes, legacyText: 'guess' });
}

/** A YAML or JSON file checked against a schema. It collects problems, so that all can be reported at once. */
export class YamlFile<Data> {
  /**
   * While there are problems, only what could be read: a faulty number is NaN, a faulty list is empty,
   * and any other faulty value is undefined.
   */
  readonly data: Data;
  /** The path that messages show. */
  readonly file: string;
  readonly text: string;
  private readonly problems = new Map<string, Problem>();
  private readonly paths = new WeakMap<object, Path>();
  private readonly lines = new LineCounter();
  private readonly values: YamlValues;
  private readonly raw: object;

  /** Throws an InputError if the text is not YAML, or is of a later version than `format`. `defaults` fill the gaps in the file's keys, at any depth. */
  constructor(text: string, file: string, schema: z.ZodType<Data>, format: number, defaults: object = {}) {
    this.file = file;
    this.text = withPlainSpaces(text);
    this.values = new YamlValues(this.text, (offset) => this.lines.linePos(offset).line);
    this.raw = this.plainValues(format);
    fillGaps(this.raw, defaults);
    for (const { offset, cause, remedy } of this.values.faults) this.add({ ...this.placeAtOffset(offset), cause, remedy });

    const result = parseAsTyped(schema, this.raw, (path) => this.originAt(path)?.source);
    for (const { path, cause, remedy } of explainIssues(result.error?.issues ?? [], new Checked(schema, this.raw))) this.report(path, cause, remedy);
    this.data = result.success ? result.data : (salvage(schema, this.raw) as Data);
    this.index(this.data, []);
  }

  /** Where a part of `data`, or one of its keys, was written. */
  placeOf(part: object, key?: string | number): Place {
    return this.placeAt(this.pathOf(part, key));
  }

  complain(part: object, key: string | number | undefined, cause: string, remedy: string): void {
    this.report(this.pathOf(part, key), cause, remedy);
  }

  /** Does some work on other files that this one names. If that throws an InputError, its problems are listed after this file's own. */
  including<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const problem of error.problems) this.add(problem);
      return undefined;
    }
  }

  /** Throws all problems so far, if there are any, in the order of the file. */
  throwProblems(): void {
    if (this.problems.size === 0) return;
    const rank = ({ file, line = 0 }: Problem): number => (file === this.file ? line : Number.MAX_SAFE_INTEGER);
    const listed = [...this.problems.values()].sort((a, b) => rank(a) - rank(b));
    const rest = listed.splice(MOST_PROBLEMS);
    if (rest.length > 0) listed.push({ ...rest[0], cause: `From here on there are ${rest.length} more problems.`, remedy: 'Mend those above, and try again.' });
    throw new InputError(listed);
  }

  private plainValues(format: number): object {
    let raw: unknown;
    try {
      raw = this.values.valueOf(parseYaml(this.text, this.lines));
    } catch (error) {
      if (!(error instanceof Fatal)) throw error;
      const { offset, cause, remedy } = error.fault;
      throw new InputError({ ...this.placeAtOffset(offset), cause: printable(cause), remedy });
    }
    if (!isGroup(raw)) throw new InputError({ file: this.file, line: 1, cause: 'The file holds no keys and values.', remedy: `It should begin with \`format: ${format}\`.` });
    if (Number(raw.format) > format) {
      const cause = `The file has format ${Number(raw.format)}, and this trihold reads up to format ${format}.`;
      throw new InputError({ ...this.placeAtOffset(this.values.origins.get(raw)?.get('format')?.offset ?? 0), cause, remedy: 'Install a newer trihold.' });
    }
    // A JSON file names its schema for editors under this key.
    delete raw.$schema;
    return raw;
  }

  private report(path: Path, cause: string, remedy: string): void {
    const name = path.filter((step) => typeof step === 'string').map((key) => key.slice(0, 60)).join('.');
    this.add({ ...this.placeAt(path), cause: name === '' ? cause : `${name}: ${cause}`, remedy });
  }

  private add(problem: Problem): void {
    const key = `${problem.file}:${problem.line}:${problem.cause}`;
    if (!this.problems.has(key)) this.problems.set(key, { ...problem, cause: printable(problem.cause), remedy: printable(problem.remedy) });
  }

  private index(value: unknown, path: Path): void {
    if (typeof value !== 'object' || value === null) return;
    this.paths.set(value, path);
    for (const [key, child] of Object.entries(value)) this.index(child, [...path, Array.isArray(value) ? Number(key) : key]);
  }

  private pathOf(part: object, key?: string | number): Path {
    const path = this.paths.get(part) ?? [];
    return key === undefined ? path : [...path, key];
  }

  private originAt(path: Path): Origin | undefined {
    const holder = valueAt(this.raw, path.slice(0, -1));
    return typeof holder === 'object' && holder !== null ? this.values.origins.get(holder)?.get(String(path.at(-1))) : undefined;
  }

  /** The place of the last step of the path that the file has. */
  private placeAt(path: Path): Place {
    if (path.length === 0) return this.placeAtOffset(0);
    const origin = this.originAt(path);
    return origin ? this.placeAtOffset(origin.offset) : this.placeAt(path.slice(0, -1));
  }

  private placeAtOffset(offset: number): Place {
    const { line, col } = this.lines.linePos(offset);
    return { file: this.file, line, column: col };
  }
}

function fillGaps(values: object, defaults: object): void {
  const own = values as Record<string, unknown>;
  for (const [key, value] of Object.entries(defaults)) {
    if (value !== undefined && (own[key] === undefined || own[key] === null)) own[key] = value;
    else if (Object.hasOwn(own, key) && isGroup(own[key]) && isGroup(value)) fillGaps(own[key], value);
  }
}

/** Messages quote the file, whose control characters must not reach the terminal. */
const printable = (text: string): string => text.replace(/\p{Cc}/gu, '\uFFFD');
