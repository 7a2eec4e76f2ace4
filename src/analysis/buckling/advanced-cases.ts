import type { Capacity } from '../../rules/csr-ot/advanced/capacity.ts';
import { estimateOf } from '../../rules/csr-ot/advanced/estimate.ts';
import type { Answer } from './advanced-batch.ts';
import type { LoadedPanel } from './advanced-panels.ts';
import type { Question } from './advanced-pool.ts';

/** The advanced method is applied where the first figure is above this share of the limit. */
export const ADVANCED_SHARE = 0.8;

/** The advanced result in one load case: that of the item's worst panel. */
export interface CaseResult extends Capacity {
  loadCase: number;
  ratio: number;
  panel: LoadedPanel;
}

const estimates = new WeakMap<LoadedPanel, number[]>();

function estimatesOf(loaded: LoadedPanel): number[] {
  const known = estimates.get(loaded) ?? loaded.loads.map(estimateOf(loaded.panel));
  estimates.set(loaded, known);
  return known;
}

/**
 * Chooses an item's load cases one at a time, by their first figures: the greater of the closed form and the estimate,
 * over the limit. The premise is that the advanced result is at most the first figure over ADVANCED_SHARE. A case
 * is therefore left out only if, by that, it can neither fail nor exceed a failure already found, and if its
 * closed form is no higher than the worst advanced result.
 */
export class CaseSearch {
  readonly found: CaseResult[] = [];
  worst: CaseResult | undefined;
  /** Why the item keeps its closed-form result. */
  refusal: string | undefined;
  /** Whether the item is above the share at all. */
  readonly chosen: boolean;
  private readonly panels: readonly LoadedPanel[];
  private readonly closed: readonly number[];
  private readonly limits: readonly number[];
  private readonly figures: number[];
  /** The cases not yet analysed, the highest figure first. */
  private readonly waiting: number[];

  /**
   * `closed` are the closed form's results over their limits. Without `byEstimate` only they can choose the item,
   * as for a stiffener whose plates have results of their own.
   */
  constructor(panels: readonly LoadedPanel[], closed: readonly number[], limits: readonly number[], byEstimate: boolean) {
    [this.panels, this.closed, this.limits] = [panels, closed, limits];
    const above = (ratios: readonly number[]): boolean => ratios.some((ratio) => ratio > ADVANCED_SHARE);
    const estimated = byEstimate || above(closed) ? panels.map(estimatesOf) : [];
    this.figures = closed.map((ratio, c) => estimated.reduce((most, each) => Math.max(most, each[c] / limits[c]), ratio));
    this.chosen = panels.length > 0 && above(this.figures);
    this.refusal = panels.find(({ refusal }) => refusal !== undefined)?.refusal;
    this.waiting = this.chosen && this.refusal === undefined ? closed.map((_, c) => c).sort((c, d) => this.figures[d] - this.figures[c]) : [];
  }

  /** The next case that could govern. */
  next(): number | undefined {
    const worst = this.worst?.ratio ?? 0;
    return this.refusal === undefined ? this.waiting.find((c) => this.figures[c] > ADVANCED_SHARE * Math.max(1, worst) || this.closed[c] > worst) : undefined;
  }

  questions(loadCase: number): Question[] {
    return this.panels.map(({ panel, loads }) => ({ panel, load: loads[loadCase] }));
  }

  /** Takes the answers to the questions of a case. */
  learn(loadCase: number, answers: readonly Answer[]): void {
    this.waiting.splice(this.waiting.indexOf(loadCase), 1);
    let result: CaseResult | undefined;
    for (const [i, answer] of answers.entries()) {
      if ('reason' in answer) this.refusal = answer.reason;
      else if (!result || answer.utilisation > result.utilisation) result = { ...answer, loadCase, ratio: answer.utilisation / this.limits[loadCase], panel: this.panels[i] };
    }
    if (!result) return;
    this.found.push(result);
    if (!this.worst || result.ratio > this.worst.ratio) this.worst = result;
  }
}

/** Carries all the searches to their ends, in rounds of one case each. */
export async function searchCases(searches: readonly CaseSearch[], answer: (questions: readonly Question[]) => Promise<Answer[]>): Promise<void> {
  for (let going = searches; going.length > 0;) {
    const turns = going.flatMap((search) => {
      const loadCase = search.next();
      return loadCase === undefined ? [] : [{ search, loadCase, questions: search.questions(loadCase) }];
    });
    const answers = await answer(turns.flatMap(({ questions }) => questions));
    let at = 0;
    for (const { search, loadCase, questions } of turns) search.learn(loadCase, answers.slice(at, (at += questions.length)));
    going = turns.map(({ search }) => search);
  }
}
