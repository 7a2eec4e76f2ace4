/** One line of a check worked by hand. */
export interface Step {
  symbol: string;
  /** How the value is found, or what it is. */
  formula: string;
  value: number;
  unit: string;
  clause: string;
}

/** The symbols of a check, in the order in which they are worked. */
export type Glossary<Name extends string> = Record<Name, readonly [formula: string, unit: string, clause: string]>;

/**
 * Collects the intermediate values of a check. The formulas call `sheet?.note({ ... })`, which costs nothing
 * without a sheet, so the quick result and the worked one come from the same lines.
 */
export class Worksheet<Name extends string> {
  private readonly notes: Partial<Record<Name, number>>[] = [];
  private readonly rule: string;
  private readonly glossary: Glossary<Name>;

  /** `rule` goes in front of each clause. */
  constructor(rule: string, glossary: Glossary<Name>) {
    this.rule = rule;
    this.glossary = glossary;
  }

  note(values: Partial<Record<Name, number>>): void {
    this.notes.push(values);
  }

  /** As it was noted last, if at all. */
  find(symbol: Name): number | undefined {
    return this.notes.findLast((values) => symbol in values)?.[symbol];
  }

  value(symbol: Name): number {
    const value = this.find(symbol);
    if (value === undefined) throw new Error(`The check has not reached ${symbol}.`);
    return value;
  }

  /** Leaves out what the check did not need, and the multipliers that are infinite for want of a load. */
  steps(): Step[] {
    return (Object.keys(this.glossary) as Name[]).flatMap((symbol) => {
      const value = this.find(symbol);
      const [formula, unit, clause] = this.glossary[symbol];
      return value === undefined || !Number.isFinite(value) ? [] : [{ symbol, formula, value, unit, clause: this.rule + clause }];
    });
  }
}
