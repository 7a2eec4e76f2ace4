import { centroidOf } from '../../mesh/quality.ts';
import { bucklingLimit } from '../../rules/csr-ot/buckling/limits.ts';
import { utilisationOf } from '../../rules/csr-ot/buckling/subject.ts';
import { missingStoolShare } from '../assess/missing-stool.ts';
import type { Remedy } from '../assess/remedy.ts';
import { middleOf, type AssessedStresses } from '../assess/stresses.ts';
import type { ShipCase } from '../loads/loads.ts';
import type { ShipModel } from '../model/model.ts';
import { corrugationItems } from './corrugations.ts';
import { crossTieItems } from './cross-ties.ts';
import type { Check, Item } from './item.ts';
import { PanelLoads } from './panel-loads.ts';
import type { Plates } from './plates.ts';
import { bucklingRemedy } from './remedy.ts';
import type { Span } from './spans.ts';
import { panelItems } from './stiffened-panels.ts';

/** An item's buckling result in the load case that is worst for it. */
export interface BucklingResult extends Omit<Item, 'checks' | 'limits'> {
  /** The check that governs. */
  check: Check;
  /** Index of the load case. */
  loadCase: number;
  utilisation: number;
  limit: number;
  /** The utilisation over its limit: above 1 the item fails. */
  ratio: number;
  /** The same in each load case. */
  ratios: number[];
  /** For a failure. */
  remedy?: Remedy;
}

/** CSR-OT B/2.7.3 and Table 9.2.2: the plates, then the stiffener spans, then the cross ties and corrugations as pillars. */
export function assessBuckling(model: ShipModel, plates: Plates, spans: readonly Span[], cases: readonly ShipCase[], stresses: AssessedStresses): BucklingResult[] {
  const loads = new PanelLoads(model, cases, stresses);
  const shareAt = missingStoolShare(model);
  const items = [...panelItems(loads, plates.list, spans), ...crossTieItems(loads, plates.list), ...corrugationItems(loads, plates.list)];
  const blank = cases.map(() => 0);
  return items.map(({ kind, member, at, shells, lines, idealisation, checks, limits: limitsOf }) => {
    // A plate or a span that reaches into the zone of lower limits has them all over.
    let share = 1;
    for (const shell of shells) share = Math.min(share, shareAt(member, centroidOf(model.measures, shell)));
    for (const line of lines) share = Math.min(share, shareAt(member, middleOf(model, model.stiffeners[line])));
    const limits = cases.map(({ harbour }) => share * bucklingLimit(limitsOf, harbour ? 'S' : 'S+D'));
    const ratios = blank.slice();
    let worst = { check: checks[0], loadCase: 0, utilisation: 0, limit: limits[0], ratio: 0 };
    for (const check of checks) {
      const utilisationIn = utilisationOf(check.subject);
      for (let loadCase = 0; loadCase < limits.length; loadCase++) {
        const utilisation = utilisationIn(check.stresses[loadCase], check.pressures?.[loadCase] ?? 0);
        if (!(utilisation >= 0 && utilisation < Infinity)) throw new RangeError(`A buckling utilisation of load case ${cases[loadCase].id} is ${utilisation}.`);
        const ratio = utilisation / limits[loadCase];
        if (ratio > ratios[loadCase]) ratios[loadCase] = ratio;
        if (ratio > worst.ratio) worst = { check, loadCase, utilisation, limit: limits[loadCase], ratio };
      }
    }
    const { check, loadCase, utilisation, limit, ratio } = worst;
    const remedy = ratio > 1 ? bucklingRemedy(checks, limits, check, loadCase) : undefined;
    return { kind, member, at, shells, lines, idealisation, check, loadCase, utilisation, limit, ratio, ratios, remedy };
  });
}
