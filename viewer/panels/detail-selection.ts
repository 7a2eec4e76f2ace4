import type { SceneSubModel } from '../../src/analysis/scene/scene-details.ts';
import { factList, html, htmlTable, type Content, type Markup } from '../../src/report/markup.ts';
import { figure } from '../../src/report/numbers.ts';
import { describeLife, ratioMark } from '../../src/report/result-markup.ts';
import { stressReader, vonMises } from '../fields.ts';
import { unpack } from '../unpack.ts';
import type { Viewer } from '../viewer.ts';
import { caseButton, caseMarkup, facts, stepsMarkup } from './selection.ts';

/** All that is known of a picked element of a sub-model; nothing for one of the ship's. */
export function fineSelectionMarkup(viewer: Viewer): Markup | undefined {
  const { model, picked: element } = viewer;
  if (element === undefined || !model.inset || !model.inSubModel(element)) return undefined;
  const { subModel, first, ratiosIn } = model.inset;
  const { members, cases } = model.scene;
  const row = model.fineRow[element];
  const stresses = cases.map((loadCase) => stressReader(model, loadCase, 'middle', vonMises)(element));
  const governing = row >= 0 && subModel.values ? Math.round(unpack(subModel.values)[4 * row]) : stresses.indexOf(Math.max(...stresses));
  const rows = cases.map((loadCase, c) => {
    const ratios = ratiosIn(loadCase);
    return [caseButton(loadCase.id), figure(stresses[c], 1), row >= 0 && ratios && ratioMark(unpack(ratios)[row])];
  });
  const means = subModel.means.filter(({ shell }) => unpack(subModel.parent)[shell] === unpack(subModel.parent)[element - first]).map((mean) =>
    html`<section><h3>Mean over the coarse element ${ratioMark(mean.ratio, 4)}</h3>
${factList([['Governing case', caseButton(cases[mean.loadCase].id)], ['Mean σvm', `${figure(mean.vonMises, 2)} N/mm²`], ['Permissible', `${figure(mean.permissible, 2)} N/mm² (CSR-OT Table 9.2.1)`]])}</section>`);
  const unchecked = subModel.life === undefined ? 'This element lies outside the fine zone, and is not checked.' : 'The damage is shown on the shells that touch the knuckle.';
  return html`<h2>${members[model.member[element]]}</h2>
<p>${model.sectionOf(element).part}, element <span id="picked">${-model.ids[element]}</span> of the sub-model</p>
${facts(model, element)}
${row < 0 ? html`<p class="hint">${unchecked}</p>` : [fineCheck(subModel, row, cases[governing].id), damage(subModel, row)]}
${means}
${caseMarkup(viewer, element, governing)}
<section><h3>In every case</h3>${htmlTable(['Case', '>σvm', subModel.values ? '>Result / limit' : ''], rows)}</section>`;
}

function fineCheck({ values, ratio }: SceneSubModel, row: number, governing: string): Content {
  if (!values) return undefined;
  const [, atWeld, stress, permissible] = unpack(values).subarray(4 * row, 4 * row + 4);
  const common = { unit: 'N/mm²', clause: 'CSR-OT Table 9.2.3' };
  return html`<section id="fine"><h3>Fine mesh ${ratioMark(unpack(ratio)[row], 4)}</h3>${factList([['Governing case', caseButton(governing)]])}
${stepsMarkup([
    { ...common, symbol: 'σvm', formula: 'of the mid-plane; of smaller shells, the mean over 50 by 50 mm', value: figure(stress, 2) },
    { ...common, symbol: 'limit', formula: atWeld > 0.5 ? 'at a weld: 1.5 · 235/k, in harbour 1.2 · 235/k' : 'clear of welds: 1.7 · 235/k, in harbour 1.36 · 235/k', value: figure(permissible, 2) },
  ])}</section>`;
}

function damage({ ranges, ratio }: SceneSubModel, row: number): Content {
  if (!ranges) return undefined;
  const [[fullRange, fullDamage, ballastRange, ballastDamage], total] = [unpack(ranges).subarray(4 * row, 4 * row + 4), unpack(ratio)[row]];
  return html`<section id="damage"><h3>Fatigue damage ${ratioMark(total, 4)}</h3>
${htmlTable(['', '>Range, N/mm²', '>Damage'], [['Full load', figure(fullRange, 1), figure(fullDamage, 4)], ['Ballast', figure(ballastRange, 1), figure(ballastDamage, 4)]])}
<p>That is a life of ${describeLife(25 / total)}. The report works the worst hot spots through.</p></section>`;
}

/** The screening of the details that the picked shell governs, worked through. */
export function screeningMarkup({ model: { scene: { details, cases, checks } }, picked }: Viewer): Content {
  return checks && details?.screened.filter(({ element }) => element === picked).map(({ kind, loadCase, inputs, utilisation, limit, ratio }) => {
    const { formula, clause } = details.formulas[kind];
    return html`<section class="screening"><h3>Screening of the ${kind} ${ratioMark(ratio, 4)}</h3>
${factList([['Governing case', caseButton(cases[loadCase].id)], ['In mm and N/mm²', inputs.map(([symbol, value = 0, decimals]) => `${symbol} = ${figure(value, decimals)}`).join(', ')]])}
${stepsMarkup([
      { symbol: 'λy', formula, value: figure(utilisation, 3), unit: '', clause },
      { symbol: 'limit', formula: 'above it, a fine mesh is needed', value: String(limit), unit: '', clause },
    ])}</section>`;
  });
}
