import type { Analysis } from '../../analysis/analyse.ts';
import type { AdvancedSummary } from '../../analysis/buckling/advanced-summary.ts';
import type { AdvancedBuckling } from '../../analysis/buckling/advanced.ts';
import { advancedFigures, describeLoad, describePanel } from '../advanced-figures.ts';
import { advancedVerdict } from '../advanced-text.ts';
import { html, htmlTable, type Markup } from '../markup.ts';
import { figure } from '../numbers.ts';
import { ratioMark } from '../result-markup.ts';

/** How many members' worst panels are drawn. */
const DRAWN = 4;

export function advancedChapter({ model: { structure }, cases, buckling }: Analysis, { closedForm, deciding }: AdvancedBuckling, summary: AdvancedSummary): Markup {
  const decided = deciding.flatMap((analysis, row) => (analysis ? [{ ...buckling[row], ...analysis, row }] : [])).sort((one, other) => other.ratio - one.ratio);
  const members = [...new Set(decided.map(({ member }) => member))].map((member) => ({ name: structure.members[member].name, own: decided.filter((each) => each.member === member) }));
  const rows = members.map(({ name, own, own: [worst] }) => [
    name, own.length, own.filter(({ ratio }) => ratio > 1).length, own.filter(({ row }) => closedForm[row].ratio > 1).length,
    worst.row + 1, cases[worst.loadCase].id, worst.mode, ratioMark(worst.ratio), ratioMark(closedForm[worst.row].ratio),
  ]);
  const drawn = members.slice(0, DRAWN).map(({ name, own: [{ row, loadCase, panel, profile, load, limit, ratio, mode }] }) =>
    html`<figure><figcaption>${name}, panel ${row + 1} in case ${cases[loadCase].id}: ${mode} ${ratioMark(ratio)}</figcaption>
<p class="quiet">Method ${panel.method}. Net plate ${describePanel(panel)} mm${panel.stiffener && `, with ${profile}, ${panel.stiffener.ends}`}. σx, σy, τ = ${describeLoad(load)} N/mm², pressure ${figure(load.pressure, 1)} kN/m².</p>
<div class="halves">${advancedFigures(panel, load, limit)}</div></figure>`);

  return html`<p>Plates and stiffeners near or above their limits are analysed by large-deflection theory, with imperfections, up to the first membrane yield (CSR-OT Appendix D).
Method 2 also ends at elastic buckling. Where this analysis gives a result it decides, in this report and in all other files.
<b>It has not been calibrated against the IACS reference cases, as D/1.1.2.3 demands of a method other than the reference one.</b></p>
<p>Of all ${figure(buckling.length)} plates, stiffeners and pillars, ${figure(buckling.filter(({ ratio }) => ratio > 1).length)} fail. ${advancedVerdict(summary).join(' ')}</p>
${rows.length > 0 && html`<h3>Where the advanced method decides</h3>
${htmlTable(['Member', '>Decided', '>Fail', '>Fail the closed form', '>Worst panel', 'Case', 'Mode', '>Result / limit', '>Its closed form'], rows, 'screened')}${drawn}`}
<h3>Where it gives no result</h3>${summary.kept.length > 0 ? keptTable(summary) : html`<p>It gives one for every item that it is applied to.</p>`}`;
}

function keptTable({ kept }: AdvancedSummary): Markup {
  const groups = new Map<string, AdvancedSummary['kept']>();
  for (const item of kept.toSorted((one, other) => other.ratio - one.ratio)) {
    const key = `${item.reason}\n${item.member}`;
    groups.set(key, [...groups.get(key) ?? [], item]);
  }
  const rows = [...groups.values()].map((items) => [items[0].member, items[0].reason, ratioMark(items[0].ratio), items.map(({ panel }) => panel).sort((p, q) => p - q).join(', ')]);
  return html`<p>These keep their closed-form result. The numbers are those of <code>panels.csv</code>.</p>${htmlTable(['Member', 'Since', '>Worst', 'Panels'], rows, 'amendments')}`;
}
