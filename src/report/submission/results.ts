import type { Analysis } from '../../analysis/analyse.ts';
import type { HotSpot } from '../../analysis/assess/hot-spots.ts';
import type { SectionReport } from '../../analysis/section/report.ts';
import type { MemberTally, Summary } from '../../analysis/summary.ts';
import { frameNumberAt } from '../../ship/ship.ts';
import { caveatsOf } from '../caveats.ts';
import { FAILURES } from '../colours.ts';
import { html, htmlTable, type Content, type Markup } from '../markup.ts';
import { figure } from '../numbers.ts';
import { describeLife, ratioMark } from '../result-markup.ts';
import { TALLY_HEADINGS, tallyCells } from './members.ts';
import { sortDetails } from './sorted-details.ts';

/** How many members and amendments the first page has room for. */
const ON_FIRST_PAGE = { members: 18, amendments: 5 };

const worstOf = ({ yield: yields, buckling }: Summary['members'][number]): number => Math.max(yields.worst, buckling?.worst ?? 0);

/** A bar with a mark at the limit. It ends at twice the limit. */
function bar(tally: MemberTally | undefined): Content {
  if (!tally) return '';
  const colour = tally.worst > 1 ? FAILURES[1].colour : '#69a1d3';
  return html`<span class="bar"><i class="${tally.worst > 1 ? 'hatched' : ''}" style="width:${figure(50 * Math.min(2, tally.worst))}%;background-color:${colour}"></i></span>`;
}

export function summaryPage(analysis: Analysis, summary: Summary, { checks }: SectionReport): Markup {
  const { model: { particulars: p }, cases, region, hotSpots, details, fatigue } = analysis;
  const { fine, problem, byRule } = sortDetails(analysis);
  const ranked = summary.members.toSorted((a, b) => worstOf(b) - worstOf(a));
  const criterion = (name: string, key: 'yield' | 'buckling'): Content[] => {
    const { worst, failed, checked } = summary[key];
    const member = ranked.find((each) => each[key]?.worst === worst);
    return [name, ratioMark(worst), member && `${member.name}, case ${member[key]?.case}`, figure(failed), figure(checked)];
  };
  const members = ranked.slice(0, ON_FIRST_PAGE.members - (details ? 4 : 0)).map(({ name, yield: yields, buckling }) => [name, ratioMark(yields.worst), bar(yields), buckling && ratioMark(buckling.worst), bar(buckling)]);
  const [worstCheck] = checks.toSorted((a, b) => b.utilisation - a.utilisation);
  const unmet = checks.filter(({ passed }) => !passed).length;
  const girderRow = ['Hull girder criteria', ratioMark(worstCheck.utilisation), worstCheck.name, figure(unmet), figure(checks.length)];
  const verdict = (met: boolean, subject: string): Markup => html`<p class="${met ? 'passed' : 'failed'}">${subject} criteria are ${met ? 'met' : 'not met'}</p>`;
  const more = ranked.length - members.length;
  return html`<p>Three-tank finite element analysis of the ${region} cargo region, by Section 9/2 and Appendix B of the IACS Common Structural Rules for double hull oil tankers (CSR-OT, July 2010),
in ${cases.length} load cases. L = ${p.ruleLength} m, B = ${p.breadth} m, D = ${p.depth} m, scantling draught ${p.scantlingDraught} m.</p>
<div id="verdict">${verdict(summary.yield.failed + summary.buckling.failed === 0, 'Yield and buckling')}${verdict(unmet === 0, 'Hull girder')}
${details && verdict(fine.every((detail) => !('problem' in detail) && detail.worst.ratio <= 1), byRule ? 'Fine mesh' : 'At the named points, fine mesh')}
${(fatigue ?? problem) && verdict(fatigue !== undefined && fatigue.damage <= 1, 'Fatigue')}</div>
${caveatsOf(summary).map((caveat) => html`<p><b>${caveat}</b></p>`)}
${htmlTable(['Criterion', '>Result / limit', 'Worst at', '>Fail', '>of'], [criterion('Yield of elements', 'yield'), criterion('Buckling of plates, stiffeners and pillars', 'buckling'), girderRow, ...detailRows(analysis)])}
${htmlTable([more > 0 ? `The ${members.length} most used of ${ranked.length} members` : 'Member', '>Yield', '', '>Buckling', ''], members, 'bars small')}
${hotSpots.length > 0 && html`${htmlTable([`The first of ${hotSpots.length} proposed amendments`, '>Result / limit', 'Now', 'Passes with'],
    hotSpots.slice(0, ON_FIRST_PAGE.amendments).map((spot) => [`${analysis.model.structure.members[spot.member].name}, ${spot.part} at ${placeOf(spot)}`, ratioMark(spot.ratio), spot.present, spot.required]), 'small')}`}
<p>${summary.warnings.length > 0 && `There are ${summary.warnings.length} warnings, which do not enter the verdict. `}${notCovered(analysis)}
Buckling is by the closed formulas of IACS UR S35${summary.advancedBuckling && ', and near the limits by an uncalibrated nonlinear analysis to Appendix D'}. trihold is not approved by any classification society.</p>`;
}

/** Screening, which is no criterion, and what `--details` adds. */
function detailRows({ model, cases, screening: { screened }, details, fatigue }: Analysis): Content[][] {
  const rows: Content[][] = screened.slice(0, 1).map(({ site, ratio, loadCase }) => [
    'Screening for a fine mesh', ratioMark(ratio), `${model.structure.members[site.member].name}, ${site.kind}, case ${cases[loadCase].id}`,
    figure(screened.filter((each) => each.ratio > 1).length), figure(screened.length),
  ]);
  if (details) {
    const { fine } = sortDetails({ details });
    const checked = fine.filter((detail) => 'worst' in detail).sort((a, b) => b.worst.ratio - a.worst.ratio);
    const [first, met] = [checked.at(0), checked.filter(({ worst }) => worst.ratio <= 1).length];
    rows.push(['Fine mesh sub-models', first && ratioMark(first.worst.ratio), first?.location.name, figure(fine.length - met), figure(fine.length)]);
  }
  if (fatigue) rows.push([`Fatigue: a life of ${describeLife(fatigue.life)}`, ratioMark(fatigue.damage), fatigue.subModel.location.name, Number(fatigue.damage > 1), 1]);
  return rows;
}

function notCovered({ details, fatigue, screening }: Analysis): string {
  if (!sortDetails({ details, fatigue }).byRule) {
    const screened = details ? 'But for the named points, the details' : 'The details';
    return `${screened} are only screened in this run: the rule's fine mesh and fatigue analyses, the other cargo regions and the local scantling requirements are not covered.`;
  }
  const fatigueLeft = fatigue ? 'the fatigue of anything but the lower hopper knuckle' : 'fatigue';
  const failing = screening.screened.some(({ ratio }) => ratio > 1) ? ' Of the details that fail screening, only those listed under Fine mesh have a sub-model.' : '';
  return `The other cargo regions, ${fatigueLeft} and the rule's local scantling requirements are not covered.${failing}`;
}

const placeOf = ({ at: [, y, z] }: HotSpot): string => `y ${figure(Math.abs(y), 1)}, z ${figure(z, 1)}`;

export function complianceChapter({ members, warnings }: Summary): Markup {
  const table = (key: 'yield' | 'buckling'): Markup => htmlTable(['Member', ...TALLY_HEADINGS, 'Complies'], members.map((member) => {
    const tally = member[key];
    return [member.name, ...tallyCells(tally), tally && (tally.failed === 0 ? 'yes' : html`<b>no</b>`)];
  }), 'small');
  return html`<h3>Yield</h3><p>The von Mises stress over the yield stress may reach 1.0 in non-tight members, 0.9 in tank boundaries, and 0.8 in the bottom, inner bottom and transverse bulkheads.
In harbour the limits are 0.8 of these (CSR-OT Table 9.2.1).</p>${table('yield')}
<h3>Buckling</h3><p>The utilisation may reach 1.0 at sea and 0.8 in harbour; in cross ties 0.75 and 0.65, and in corrugations 0.9 and 0.72 (CSR-OT Table 9.2.2).</p>${table('buckling')}
<h3>Warnings</h3>${warnings.length > 0 ? htmlTable(['Clause', 'Finding'], warnings.map(({ clause, text }) => [clause, text]), 'small readings') : html`<p>There are none. The slenderness limits of CSR-OT 10/2.2 and 2.3.1 are met.</p>`}`;
}

export function amendmentsChapter({ model: { structure, layout, rules }, cases, hotSpots }: Analysis): Markup {
  if (hotSpots.length === 0) return html`<p>None is needed.</p>`;
  const span = (from: number, to: number): string => [...new Set([from, to].map((value) => Number(value.toFixed(1))))].join('–');
  const row = ({ part, criterion, count, from, to, ratio, loadCase, present, required }: HotSpot): Markup => html`<tr>${[
    `${criterion}, ${part}`, figure(count), span(frameNumberAt(layout, from[0]), frameNumberAt(layout, to[0])), span(from[1], to[1]), span(from[2], to[2]),
    cases[loadCase].id, ratioMark(ratio), present, required,
  ].map((cell) => html`<td>${cell}</td>`)}</tr>`;
  const headings = ['Failure', 'Count', 'Frames', '±y, m', 'z, m', 'Case', 'Result', 'Now', 'Passes with'];
  const groups = structure.members.map(({ name }, member) => {
    const own = hotSpots.filter((spot) => spot.member === member);
    return own.length > 0 && html`<tbody><tr><th scope="rowgroup" colspan="${headings.length}">${name}</th></tr>${own.map(row)}</tbody>`;
  });
  return html`<p>Each line gathers the failures of one gross scantling at one place in the section, at all frames and on both sides. The last column is the least that makes all of them pass in every case
at today's forces, in steps of 0.5 mm. Stiffer parts draw more load, so the amended ship must be analysed again. Closer stiffeners or a stronger steel often weigh less than thicker plate.
${rules.ownersExtras.length > 0 && "Scantlings here and in all other chapters are without the owner's extras, which come on top."}</p>
<table class="amendments"><thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>${groups}</table>`;
}
