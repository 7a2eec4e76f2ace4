import type { AdvancedBuckling, Deciding } from '../analysis/buckling/advanced.ts';
import { roundRatio } from './numbers.ts';

/** What `--buckling advanced` adds to panels.csv. */
export const ADVANCED_COLUMNS = ['decidedBy', 'closedFormCase', 'closedFormRatio', 'elastic', 'keptBecause'] as const;

type Cells = Record<string, string | number | undefined>;

/** A row's cells for those columns. Where the advanced method decides, its panel and load replace the closed form's. */
export function advancedCells({ closedForm, deciding, refusals }: AdvancedBuckling, cases: readonly { id: string }[], index: number): Cells {
  const [{ loadCase, ratio }, decided] = [closedForm[index], deciding[index]];
  return {
    decidedBy: decided ? 'advanced' : 'closed-form', closedFormCase: cases[loadCase].id, closedFormRatio: roundRatio(ratio, 4), keptBecause: refusals[index],
    ...(decided && analysisCells(decided)),
  };
}

const CLOSED_FORM_ONLY = Object.fromEntries(
  ['Flong', 'psiX', 'psiY', 'capacityX', 'capacityY', 'capacityTau', 'overall', 'stiffenerInduced', 'plateInduced'].map((column) => [column, '']),
);

function analysisCells({ mode, elastic, gross, corrosion, profile, axis, load, panel: { a, b, t, yieldStress, method, stiffener } }: Deciding): Cells {
  const { hw, tw, bf, tf } = stiffener?.profile ?? {};
  return {
    ...CLOSED_FORM_ONLY, ...load, mode, elastic, method: method === 1 ? 'A' : 'B', a, b, gross, corrosion, t, yield: yieldStress,
    axisX: axis[0], axisY: axis[1], axisZ: axis[2],
    ...(stiffener && { profile, along: 'x', span: a, ends: stiffener.ends, hw, tw, bf, tf, stiffenerYield: stiffener.yieldStress }),
  };
}
