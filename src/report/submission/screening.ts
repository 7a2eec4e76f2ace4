import type { Analysis } from '../../analysis/analyse.ts';
import type { Site } from '../../analysis/screening/screen.ts';
import { gatherCopies, inputsOf, SCREENING_FORMULAS } from '../../analysis/screening/working.ts';
import { frameNumberAt } from '../../ship/ship.ts';
import type { Vec3 } from '../../structure/vector.ts';
import { html, htmlTable, type Content, type Markup } from '../markup.ts';
import { figure, short } from '../numbers.ts';
import { ratioMark } from '../result-markup.ts';

const KINDS: [Site['kind'], title: string, notes: string][] = [
  ['opening', 'Openings', 'Ch = 1 - 0.23 h0/h + 2.12 (h0/h)², or 1 in a bracket or buttress. x runs along the web, and τ is that of the real shear area. The limit is 1.7 at sea and 1.36 in harbour.'],
  ['bracket toe', 'Bracket toes', 'Ca = 1 - 0.2 (Ra/1400)², with Ra at most 1400. The limit is 1.5 at sea and 1.2 in harbour.'],
  ['stringer heel', 'Stringer heels', 'x runs along the ship. The limit is 1.5 at sea and 1.2 in harbour.'],
];

export function screeningChapter({ model, cases, screening: { screened, modelled } }: Analysis): Markup {
  const { structure: { members }, layout, fe } = model;
  const place = ([x, y, z]: Vec3): Content[] => [short(frameNumberAt(layout, x)), figure(y, 2), figure(z, 2)];
  const PLACE = ['>Frame', '>y', '>z'];

  const tables = KINDS.map(([kind, title, notes]) => {
    const groups = gatherCopies(screened.filter(({ site }) => site.kind === kind));
    if (groups.length === 0) return html`<h3>${title}</h3><p>There are none.</p>`;
    const rows = groups.map((copies) => {
      const [worst] = copies;
      return [
        members[worst.site.member].name, ...place(worst.site.at), fe.shells.ids[worst.shell], cases[worst.loadCase].id,
        ...inputsOf(model, worst).map(([, value, decimals]) => value !== undefined && figure(value, decimals)),
        figure(worst.utilisation, 2), ratioMark(worst.ratio), `${copies.filter(({ ratio }) => ratio > 1).length}/${copies.length}`,
      ];
    });
    const symbols = inputsOf(model, groups[0][0]).map(([symbol]) => `>${symbol}`);
    const { formula, clause } = SCREENING_FORMULAS[kind];
    return html`<h3>${title}</h3><p>λy = ${formula} (${clause}). ${notes}</p>
${htmlTable(['Member', ...PLACE, '>Shell', 'Case', ...symbols, '>λy', '>/ limit', '>Fail'], rows, 'screened')}`;
  });
  const shown = gatherCopies(modelled.map((site) => ({ site }))).map((copies) =>
    [members[copies[0].site.member].name, figure(Math.abs(copies[0].site.at[1]), 2), figure(copies[0].site.at[2], 2), copies.length]);
  const failed = screened.filter(({ ratio }) => ratio > 1).length;

  return html`<p>Each of the ${figure(screened.length)} openings, bracket toes and stringer heels of the assessed length is screened in every load case (CSR-OT B/3.1.6).
${failed > 0 ? `Of these, ${figure(failed)} ${failed > 1 ? 'are' : 'is'} above the limit. Such a detail has not failed the rule: a fine mesh decides.` : 'None is above its limit.'}
A line gives the worst of a detail's copies at all frames and on both sides, and how many of them are above the limit.
Positions are in m, sizes in mm, and stresses in N/mm² with tension positive. At sea k is at least 0.78.</p>
${tables}
<h3>Openings that the model shows</h3>
${shown.length > 0 ? html`<p>These need a fine mesh whatever their stresses (CSR-OT B/3.1.6.3).</p>${htmlTable(['Member', '>±y', '>z', '>Copies'], shown, 'small')}` : html`<p>There are none.</p>`}`;
}
