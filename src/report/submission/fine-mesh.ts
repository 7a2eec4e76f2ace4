import type { Analysis } from '../../analysis/analyse.ts';
import type { CheckedDetail, DetailCheck, DetailResult } from '../../analysis/details/types.ts';
import type { MidSection } from '../../analysis/figures/case-responses.ts';
import { flatView, partOf, slantView } from '../../analysis/figures/detail-views.ts';
import { html, htmlTable, type Markup } from '../markup.ts';
import { figure, roundRatio, short } from '../numbers.ts';
import { ratioMark, steelMark } from '../result-markup.ts';
import { detailFacts, detailPlot, OUTSIDE_ZONE, type Paint } from './detail-plots.ts';
import { BANDS, PASSING, RATIO_KEY, ratioBand } from './member-plot.ts';

/** How many parts a page lists, and how many of their planes it draws. */
const ON_A_PAGE = { parts: 10, planes: 3 };

export function fineMeshChapter(analysis: Analysis, details: readonly DetailResult[], section: MidSection): Markup {
  const rows = details.map((detail, i) => {
    const name = html`<a href="#detail-${i + 1}">${detail.location.name}</a>`;
    if ('problem' in detail) return [name, html`<span class="ratio fails">none</span>`, '', '', '', '', html`<b>not shown</b>`];
    const { ratio, loadCase, criterion, vonMises, permissible } = detail.worst;
    return [name, ratioMark(ratio), analysis.cases[loadCase].id, criterion, figure(vonMises, 1), figure(permissible, 1), ratio <= 1 ? 'yes' : html`<b>no</b>`];
  });
  const pages = details.map((detail, i) => html`<article${!('problem' in detail) && html` class="detail"`} id="detail-${i + 1}"><h3>${detail.location.name}</h3>
${'problem' in detail ? html`<p>${detail.location.reason}</p><p><b>This detail has no result, and counts as not met. ${detail.problem}</b></p>` : detailPage(analysis, detail, section)}</article>`);
  return html`<p>Each detail has a sub-model of its own (CSR-OT B/3). It takes the cargo tank model's displacements where it is cut out, and all local loads, in every load case.
In its fine zone the whole corrosion addition is deducted, and stiffeners and face plates are shells.</p>
<p>The von Mises stress at the centre of each zone shell's mid-plane may reach λy · 235/k, with λy = 1.7 clear of welds and 1.5 at a weld, and in harbour 1.36 and 1.2. At sea k is at least 0.78.
Where an element of the cargo tank model fails, the mean over its area must meet that model's limit (CSR-OT Table 9.2.3). Stresses are in N/mm².</p>
${htmlTable(['Detail', '>Result / limit', 'Case', 'Criterion', '>σvm', '>Permissible', 'Complies'], rows)}${pages}`;
}

function detailPage({ model, cases }: Analysis, detail: CheckedDetail, section: MidSection): Markup {
  const { checks, plating, fe, boundaryMismatch, worst } = detail;
  const nameOf = ({ member, shell }: DetailCheck): string => `${model.structure.members[member].name}, ${partOf(detail, shell)}`;
  const ranked = checks.toSorted((a, b) => b.ratio - a.ratio);
  const firsts = (keyOf: (check: DetailCheck) => string): DetailCheck[] =>
    [...new Map(ranked.toReversed().map((check) => [keyOf(check), check])).values()].sort((a, b) => b.ratio - a.ratio);
  const rows = firsts((check) => `${nameOf(check)} ${check.criterion}`).slice(0, ON_A_PAGE.parts).map((check) => [
    nameOf(check), check.criterion, fe.shells.ids[check.shell], check.at.map((value) => figure(value, 2)).join(', '),
    `${short(plating.gross[check.shell])} ${steelMark(plating.yieldStress[check.shell])}`, short(plating.thickness[check.shell]),
    cases[check.loadCase].id, figure(check.vonMises, 1), figure(check.permissible, 1), ratioMark(check.ratio),
  ]);

  const own = ranked.filter(({ criterion }) => criterion !== 'mean');
  const ratios = new Map(own.map(({ shell, ratio }) => [shell, ratio]));
  const paintOf = (shell: number): Paint => {
    const band = ratioBand(ratios.get(shell) ?? NaN);
    return band < 0 ? OUTSIDE_ZONE : { colour: BANDS[band].colour, hatched: band >= PASSING };
  };
  const mark = ({ shell, ratio }: DetailCheck): [number, string] => [shell, figure(roundRatio(ratio, 2), 2)];
  const size = [87, 60] as const;
  const plots = [detailPlot('The zone', slantView(detail), paintOf, [mark(own[0])], size)];
  const drawn = new Set<number>();
  for (const check of own) {
    // A curved face plate has a plane for each facet, and shows best at a slant.
    if (plots.length > ON_A_PAGE.planes || drawn.has(check.shell) || partOf(detail, check.shell) === 'face plate') continue;
    const view = flatView(detail, check.shell);
    for (const { shell } of view.facets) drawn.add(shell);
    plots.push(detailPlot(nameOf(check), view, paintOf, [mark(check)], size));
  }
  const percent = (share: number): string => `${figure(100 * share, 1)} %`;
  const byCase = cases.map(({ id }, c) => html`<span>${id} ${ratioMark(checks.reduce((most, check) => Math.max(most, check.ratios[c]), 0))}</span>`);
  return html`${detailFacts(detail, model, section, [
    ['Forces on the cut', `differ from the cargo tank model's by ${percent(boundaryMismatch[worst.loadCase])} in ${cases[worst.loadCase].id}, and by ${percent(Math.max(...boundaryMismatch))} at most`],
  ])}
${htmlTable(['The worst shell of each part', 'Criterion', '>Shell', 'x, y, z in m', 'Gross', '>Net', 'Case', '>σvm', '>Limit', '>Ratio'], rows, 'screened')}
<p class="key">${byCase}</p>
<div class="views">${plots}</div><p class="quiet">Result over limit in the worst case. Grey shells lie outside the zone.</p>${RATIO_KEY}`;
}
