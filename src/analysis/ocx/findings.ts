import type { Place, Problem } from '../../errors.ts';
import type { OcxNote } from '../../formats/ocx/model.ts';
import type { Warning } from '../warnings.ts';

/** What is learnt while an OCX model is made into three tanks. */
export class Findings {
  /** Why it cannot be assessed. */
  readonly missing: Problem[] = [];
  /** What was assumed or changed, a sentence each. */
  readonly notes: string[] = [];
  /** The aft perpendicular's x in the file. The three tanks' positions are measured from it. */
  readonly origin: number;
  private readonly file: string;

  constructor(file: string, origin: number) {
    this.file = file;
    this.origin = origin;
  }

  lacks(cause: string, remedy: string, place: Place = { file: this.file }): void {
    const from = this.origin !== 0 && cause.includes('x = ') ? ` This x is measured from the aft perpendicular, which the file has at ${metres(this.origin)} m.` : '';
    this.missing.push({ ...place, cause: printable(cause + from), remedy });
  }
}

/** Names come from the file, whose control characters must not reach the terminal. */
export const printable = (text: string): string => text.replace(/\p{Cc}/gu, ' ');

export const metres = (value: number): string => String(Number(value.toFixed(3)));

/** One for each thing that was done, with the names of all the parts that it was done to. */
export function noteWarnings(notes: readonly OcxNote[]): Warning[] {
  const groups = new Map<string, { kind: string; text: string; names: Set<string> }>();
  for (const { kind, name, text } of notes) {
    const group = groups.get(kind + text) ?? { kind, text, names: new Set() };
    groups.set(kind + text, group);
    group.names.add(name);
  }
  return [...groups.values()].map(({ kind, text, names }) => ({ clause: `OCX, ${kind}`, text: printable(`${[...names].join('; ')}: ${text}`) }));
}
