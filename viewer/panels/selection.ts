import type { SceneChecks } from '../../src/analysis/scene/scene.ts';
import { factList, html, htmlTable, type Content, type Markup } from '../../src/report/markup.ts';
import { figure, short } from '../../src/report/numbers.ts';
import { describeSteel, ratioMark } from '../../src/report/result-markup.ts';
import { workCheck } from '../../src/rules/csr-ot/buckling/subject.ts';
import type { Step } from '../../src/rules/ur-s35/worksheet.ts';
import { motionReader, shapeOf, stressReader, vonMises, type Surface } from '../fields.ts';
import { vectorAt, type Model } from '../model.ts';
import { unpack } from '../unpack.ts';
import type { Viewer } from '../viewer.ts';
import { advancedMarkup } from './advanced-selection.ts';

const withUnit = (value: number | undefined, unit: string): Content => value !== undefined && `${short(value, 5)} ${unit}`;
const vector = (parts: Iterable<number>): string => `(${[...parts].map((part) => Number(part.toFixed(2)) + 0).join(', ')})`;

/** All that is known of the picked element. `screening` goes with its checks. */
export function selectionMarkup(viewer: Viewer, screening?: Content): Markup {
  const { model, picked: element } = viewer;
  if (element === undefined) return html`<p class="hint">Click an element to see its scantlings and stresses${model.scene.checks && ', and its checks worked through'}.</p>`;
  const { members, checks } = model.scene;
  const rows = [model.bucklingRow[element], model.pillarRow[element]].filter((row) => row >= 0);
  const worked = checks ? [
    ...(model.yieldRow[element] >= 0 ? [yieldMarkup(model, checks, model.yieldRow[element])] : []),
    ...rows.map((row) => bucklingMarkup(model, checks, row)),
  ] : [];
  return html`<h2>${members[model.member[element]]}</h2>
<p>${model.sectionOf(element).part}, element <span id="picked">${model.ids[element]}</span></p>
${facts(model, element)}
${checks && worked.length === 0 && html`<p class="hint">This element is not assessed.</p>`}
${viewer.state.field === 'screening' ? [screening, worked] : [viewer.state.field === 'buckling' ? worked.toReversed() : worked, screening]}
${caseMarkup(viewer, element)}
${checks && worked.length > 0 && everyCase(model, element)}`;
}

export function facts(model: Model, element: number): Markup {
  const { ship, units } = model.scene;
  const { profile, gross, corrosion, modelled, area, yieldStress } = model.sectionOf(element);
  const centre = vectorAt(model.centres, element);
  const spaces = ship && [...new Set([0, 1].map((side) => ship.compartments[unpack(ship.beside)[2 * element + side]].name))];
  const shape = model.isShell(element) && shapeOf(model, element, model.cornerCount(element));
  return factList([
    ['Frame', ship && Number(model.frameAt(centre.x).toFixed(2))],
    ['x, y, z', `${[...centre].map((value) => (ship ? figure(value, 2) : short(value, 6))).join(', ')} ${units.length}`],
    ['Profile', profile],
    ['Gross thickness', withUnit(gross, 'mm')],
    ['Corrosion addition', withUnit(corrosion, 'mm')],
    [ship ? 'As modelled' : 'Thickness', withUnit(modelled, units.thickness)],
    ['Area', withUnit(area, '')],
    ['Steel', yieldStress && describeSteel(yieldStress)],
    [spaces?.length === 2 ? 'Front face in' : 'In', spaces?.[0]],
    ['Back face in', spaces?.[1]],
    ['Shape', shape && `aspect ${figure(shape.aspect, 2)}, skew ${figure(shape.skew)}°`],
  ]);
}

export const caseButton = (id: string): Markup => html`<button class="link" data-case="${id}">${id}</button>`;

export function stepsMarkup(steps: readonly (Omit<Step, 'value'> & { value: string })[]): Markup {
  return html`<table class="steps"><tbody>${steps.map(({ symbol, formula, value, unit, clause }) =>
    html`<tr><th scope="row">${symbol}</th><td>${formula}<small>${clause}</small></td><td class="number">${value}<small>${unit}</small></td></tr>`)}</tbody></table>`;
}

function yieldMarkup({ scene }: Model, { yield: results }: SceneChecks, row: number): Markup {
  const [sx, sy, txy, vm, yieldStress, limit] = unpack(results.values).subarray(6 * row, 6 * row + 6);
  const stress = (symbol: string, formula: string, value: number, clause = 'CSR-OT B/2.7.2'): Parameters<typeof stepsMarkup>[0][number] =>
    ({ symbol, formula, value: figure(value, 2), unit: 'N/mm²', clause });
  const table = 'CSR-OT Table 9.2.1';
  return html`<section id="yield"><h3>Yield ${ratioMark(unpack(results.ratio)[row], 4)}</h3>
${factList([['Governing case', caseButton(scene.cases[unpack(results.loadCase)[row]].id)], ['Passes with', results.remedies[row]]])}
${stepsMarkup([
    stress('σx', 'mid-plane stress along x, or axial stress', sx), stress('σy', 'mid-plane stress along y', sy),
    stress('τ', 'shear; at an opening, on the real shear area', txy), stress('σvm', '√(σx² - σx σy + σy² + 3 τ²)', vm),
    stress('σyd', 'yield stress; at sea at most 315 where stress concentrates', yieldStress, `${table}, note 2`),
    { symbol: 'λ', formula: 'σvm/σyd', value: figure(vm / yieldStress, 3), unit: '', clause: table },
    { symbol: 'limit', formula: 'for this member, at sea or in harbour', value: short(limit), unit: '', clause: table },
  ])}</section>`;
}

function bucklingMarkup({ scene }: Model, checks: SceneChecks, row: number): Markup {
  const results = checks.buckling;
  const governing = { loadCase: unpack(results.loadCase)[row], ratio: unpack(results.ratio)[row] };
  const advanced = advancedMarkup(checks, row, caseButton(scene.cases[governing.loadCase].id));
  const { loadCase, ratio } = advanced?.closedForm ?? governing;
  const kept = results.advanced?.kept[row];
  const [sx, sy, tau, psiX, psiY, sxMean, syMean, pressure, limit] = unpack(results.values).subarray(9 * row, 9 * row + 9);
  const { part, idealisation, subject, axis } = results.checks[unpack(results.check)[row]];
  const { utilisation, mode, parts } = workCheck(subject, { sx, sy, tau, psiX, psiY, sxMean, syMean }, pressure);
  const size = 'plate' in subject && `${figure(subject.plate.a)} × ${figure(subject.plate.b)} × ${short(subject.plate.t)} mm`;
  return html`${advanced?.markup}<section class="buckling"><h3>${advanced ? 'Closed form' : 'Buckling'} of the ${part} ${ratioMark(ratio, 4)}</h3>
${kept && html`<p class="hint">The advanced method gives no result, since ${kept}.</p>`}
${factList([
    ['Panel', `${row + 1}${idealisation ? `, ${idealisation}` : ''}`], ['Governing case', caseButton(scene.cases[loadCase].id)], ['Mode', mode],
    ['Net plate', size], ['Span', subject.type === 'stiffener' && `${figure(subject.stiffener.span)} mm, ${subject.stiffener.ends}`],
    ['Its x axis', vector(axis)], ['Utilisation', html`<span class="utilisation">${figure(utilisation, 3)}</span>`], ['Limit', `${short(limit)} (CSR-OT Table 9.2.2)`],
    ['Passes with', !advanced && results.remedies[row]],
  ])}
${parts.map(({ title, steps }) => html`<details${parts.length === 1 && html` open`}><summary>${title}, step by step</summary><p class="hint">Compression is positive.</p>
${stepsMarkup(steps.map((step) => ({ ...step, value: short(step.value) })))}</details>`)}</section>`;
}

/** Stresses, pressure and motion in the case that is shown, or else in the one that governs yield. */
export function caseMarkup({ model, display }: Viewer, element: number, governing?: number): Content {
  const { cases, checks, units } = model.scene;
  const loadCase = display.loadCase ?? cases[governing ?? (checks ? unpack(checks.yield.loadCase)[model.yieldRow[element]] : -1)];
  if (!loadCase) return undefined;
  const shell = model.isShell(element);
  const parts: (typeof vonMises)[] = [(x) => x, (_, y) => y, (_, __, z) => z];
  const number = (value: number): string => (units.stress ? figure(value, 1) : short(value));
  const surfaces = Object.entries(shell ? { top: 'Front', middle: 'Mid-plane', bottom: 'Back' } : { middle: 'Axial' });
  const stresses = surfaces.map(([surface, name]) => [name, ...[...parts, vonMises].map((part) => number(stressReader(model, loadCase, surface as Surface, part)(element)))]);
  const pressure = shell && loadCase.pressure ? unpack(loadCase.pressure)[element] : 0;
  const [x, normal] = [vectorAt(model.axes, element), vectorAt(model.normals, element)];
  return html`<section id="in-case"><h3>In case ${loadCase.id}</h3>
${model.stressRow[element] >= 0 && htmlTable([units.stress, '>σx', '>σy', '>τ', '>σvm'], stresses)}
${factList([
    ['Axes', shell && `x ${vector(x)}, y ${vector(normal.clone().cross(x))}`], ['Normal, to the front', shell && vector(normal)],
    ['Pressure', pressure !== 0 && `${number(Math.abs(pressure))} ${units.pressure} on the ${pressure > 0 ? 'back' : 'front'} face`],
    ['Displacement', loadCase.displacement && `${parts.map((part) => number(motionReader(model, loadCase, part)(element))).join(', ')} ${units.displacement}`],
  ])}</section>`;
}

function everyCase(model: Model, element: number): Markup {
  const rows = model.scene.cases.map((loadCase) => [
    caseButton(loadCase.id),
    figure(stressReader(model, loadCase, 'middle', vonMises)(element) || 0, 1),
    ...([[loadCase.yield, model.yieldRow], [loadCase.buckling, model.bucklingRow]] as const).map(([ratios, row]) => ratios && row[element] >= 0 && ratioMark(unpack(ratios)[row[element]])),
  ]);
  return html`<section><h3>In every case</h3>${htmlTable(['Case', '>σvm', '>Yield', '>Buckling'], model.stressRow[element] >= 0 ? rows : rows.map((row) => row.with(1, '')))}</section>`;
}
