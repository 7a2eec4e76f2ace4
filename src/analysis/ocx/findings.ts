import type { Place, Problem } from '../../errors.ts';
import type { OcxNote } from '../../formats/ocx/model.ts';
import type { Warning } from '../warnings.ts';

/** What is learnt while an OCX model is made into three tanks. */
export class Findings {
  /** Why it cannot be assessed. */
  readonly missing: Problem[] = [];
  /** What was assumed or changed, a sentence each. */
  readonly notes: string[] = [];
  private readonly file: string;

  constructor(file: string) {
    this.file = file;
  }

  lacks(cause: string, remedy: string, place: Place = { file: this.file }): void {
    this.missing.push({ ...place, cause, remedy });
  }
}

export const metres = (value: number): string => String(Number(value.toFixed(3)));

/** One for each thing that was done, with the names of all the parts that it was done to. */
export function noteWarnings(notes: readonly OcxNote[]): Warning[] {
  const groups = new Map<string, { kind: string; text: string; names: Set<string> }>();
  for (const { kind, name, text } of notes) {
    const group = groups.get(kind + text) ?? { kind, text, names: new Set() };
    groups.set(kind + text, group);
    group.names.add(name);
  }
  return [...groups.values()].map(({ kind, text, names }) => ({ clause: `OCX, ${kind}`, text: `${[...names].join('; ')}: ${text}` }));
}
