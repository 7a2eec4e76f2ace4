import type { Capacity } from '../../rules/csr-ot/advanced/capacity.ts';
import type { PanelLoad } from '../../rules/csr-ot/advanced/panel.ts';
import { bucklingLimit } from '../../rules/csr-ot/buckling/limits.ts';
import { utilisationOf } from '../../rules/csr-ot/buckling/subject.ts';
import { describePoint } from '../../structure/vector.ts';
import type { Assessment } from '../assess/assess.ts';
import { findHotSpots } from '../assess/hot-spots.ts';
import type { Remedy } from '../assess/remedy.ts';
import type { ShipCase } from '../loads/loads.ts';
import type { ShipModel } from '../model/model.ts';
import type { Warning } from '../warnings.ts';
import { CaseSearch, searchCases, type CaseResult } from './advanced-cases.ts';
import { advancedPanels, type LoadedPanel } from './advanced-panels.ts';
import { AdvancedPool } from './advanced-pool.ts';
import type { BucklingResult } from './assess.ts';
import { PanelLoads } from './panel-loads.ts';
import { bucklingRemedy } from './remedy.ts';

/** The analysis that decides an item: in its worst case, of its worst panel. */
export interface Deciding extends Capacity, Omit<LoadedPanel, 'loads' | 'refusal'> {
  load: PanelLoad;
}

/** What the advanced method did in a ship. The lists go by buckling result. */
export interface AdvancedBuckling {
  /** The results of the closed form alone. */
  closedForm: BucklingResult[];
  deciding: (Deciding | undefined)[];
  /** For an item above the share that keeps its closed-form result, why. */
  refusals: (string | undefined)[];
  /** How many distinct panels and loads were analysed. */
  analyses: number;
}

export interface AdvancedAssessment extends Assessment {
  advanced?: AdvancedBuckling;
}

/** Lets the advanced method of CSR-OT Appendix D decide every panel that is near its limit or above it. */
export async function assessAdvanced(model: ShipModel, cases: readonly ShipCase[], assessment: Assessment, threads?: number): Promise<AdvancedAssessment> {
  const closed = assessment.buckling;
  const panels = advancedPanels(new PanelLoads(model, cases, assessment.stresses), closed);
  // An item's limits in harbour and at sea are in the same proportion for every kind of panel.
  const shares = cases.map(({ harbour }) => bucklingLimit('panel', harbour ? 'S' : 'S+D'));
  const limitsOf = ({ limit, loadCase }: BucklingResult): number[] => shares.map((share) => (share === shares[loadCase] ? limit : (limit * share) / shares[loadCase]));
  const searches = closed.map((result, i) => new CaseSearch(panels[i], result.ratios, limitsOf(result), result.kind === 'plate'));

  const pool = new AdvancedPool(threads);
  try {
    await searchCases(searches, (questions) => pool.answer(questions));
  } finally {
    await pool.dismiss();
  }

  const worsts = searches.map(({ refusal, worst }) => (refusal === undefined ? worst : undefined));
  const buckling = closed.map((result, i): BucklingResult => {
    const worst = worsts[i];
    if (!worst) return result;
    const { loadCase, utilisation, ratio } = worst;
    const [limits, ratios] = [limitsOf(result), [...result.ratios]];
    for (const each of searches[i].found) ratios[each.loadCase] = each.ratio;
    return { ...result, loadCase, utilisation, limit: limits[loadCase], ratio, ratios, remedy: ratio > 1 ? remedyOf(result, ratios) : undefined };
  });
  const advanced: AdvancedBuckling = {
    closedForm: closed,
    deciding: worsts.map((worst) => worst && decidingOf(worst)),
    refusals: searches.map(({ chosen, refusal }) => (chosen ? refusal : undefined)),
    analyses: pool.analyses,
  };
  const warnings = [...assessment.warnings, ...refusalWarnings(model, closed, advanced)];
  return { ...assessment, buckling, hotSpots: findHotSpots(model, assessment.yields, buckling), warnings, advanced };
}

function decidingOf({ utilisation, mode, elastic, loadCase, panel: { panel, axis, gross, corrosion, profile, loads } }: CaseResult): Deciding {
  return { utilisation, mode, elastic, panel, axis, gross, corrosion, profile, load: loads[loadCase] };
}

/** The closed form's remedy, with the closed form scaled in each failing case to agree with the advanced result. */
function remedyOf({ check }: BucklingResult, ratios: readonly number[]): Remedy {
  const utilisation = utilisationOf(check.subject);
  const limits = ratios.map((ratio, c) => (ratio > 1 ? utilisation(check.stresses[c], check.pressures?.[c] ?? 0) / ratio : Infinity));
  return bucklingRemedy([check], limits, check, ratios.indexOf(Math.max(...ratios)));
}

/** One for each reason. */
function refusalWarnings({ structure }: ShipModel, results: readonly BucklingResult[], { refusals }: AdvancedBuckling): Warning[] {
  return [...new Set(refusals)].filter((reason) => reason !== undefined).map((reason) => {
    const own = results.filter((_, i) => refusals[i] === reason);
    const { member, at } = own.reduce((worst, result) => (result.ratio > worst.ratio * (1 + 1e-9) ? result : worst));
    const count = own.length === 1 ? 'One item keeps its' : `${own.length} items keep their`;
    return { clause: 'CSR-OT Appendix D', text: `${count} closed-form buckling result, since ${reason} (worst in ${structure.members[member].name} at ${describePoint(at)}).` };
  });
}
