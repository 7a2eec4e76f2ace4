import type { Plane } from '../../structure/plane.ts';
import type { OcxOptions } from './model.ts';
import type { Notes } from './notes.ts';
import type { Units } from './units.ts';
import type { Element } from './xml.ts';

export interface Settings extends Required<OcxOptions> {
  /** The geometry is our own and is taken as it stands. */
  exact: boolean;
}

/** What reading any part of a file needs of the rest. */
export interface Source {
  units: Units;
  notes: Notes;
  settings: Settings;
  catalogue: Catalogue;
  /** Of each `RefPlane`. */
  grid: Map<Element, Plane>;
}

/** The elements that parts refer to: materials, sections, hole shapes, reference planes and surfaces. */
export class Catalogue {
  private readonly entries = new Map<string, Element[]>();
  private readonly meanings = new Map<Element, unknown>();

  add(entry: Element): void {
    entry.entered = true;
    for (const key of [entry.attribute('id'), entry.attribute('GUIDRef')?.toLowerCase()]) {
      if (key) this.entries.get(key)?.push(entry);
      if (key && !this.entries.has(key)) this.entries.set(key, [entry]);
    }
  }

  find(reference: Element, kinds: readonly string[], what: string): Element {
    const key = reference.attribute('localRef') || reference.attribute('GUIDRef')?.toLowerCase() || '';
    const found = this.entries.get(key)?.filter(({ name }) => kinds.includes(name)) ?? [];
    if (found.length === 1) return found[0];
    if (found.length === 0) return reference.refuse(`<${reference.name}> refers to "${key}", but the file has no such ${what}.`, `Export the model again with that ${what}, or correct the reference.`);
    return reference.refuse(`<${reference.name}> refers to "${key}", which is the id of both line ${found[0].place.line} and line ${found[1].place.line}.`, `Give each ${what} an id of its own.`);
  }

  /** What an entry stands for, worked out once. */
  meaning<Meaning>(entry: Element, read: () => Meaning): Meaning {
    if (!this.meanings.has(entry)) this.meanings.set(entry, read());
    return this.meanings.get(entry) as Meaning;
  }

  used(): Element[] {
    return [...this.meanings.keys()];
  }
}
