import { Vector3 } from 'three';
import { describeCase } from '../../src/report/case-figures.ts';
import { niceAbove } from '../../src/report/colours.ts';
import { factList, html, type Markup } from '../../src/report/markup.ts';
import { fit, goTo } from '../actions.ts';
import { SURFACES } from '../captions.ts';
import { greatestDisplacement, mostDeformed } from '../display.ts';
import { KEYS } from '../input.ts';
import type { State } from '../state.ts';
import { boxOf } from '../sub-model.ts';
import type { Viewer } from '../viewer.ts';
import { byId, options } from './dom.ts';
import { filtersMarkup } from './filters.ts';

const checkbox = (id: string, label: string): Markup => html`<label class="check"><input type="checkbox" id="${id}">${label}</label>`;

/** What to show, and how. */
export function controlsMarkup(viewer: Viewer): Markup {
  const { fields, model: { scene: { cases, ship, checks, stressed } } } = viewer;
  const groups = [...new Set(fields.map(({ group }) => group))].map((group) =>
    html`<optgroup label="${group}">${options(fields.filter((field) => field.group === group).map(({ key, label }) => [key, label]))}</optgroup>`);
  const caseChoices = cases.map(({ id, sheet, title }) => [id, sheet ? `${id}: ${describeCase(sheet)}` : title ? `${id}: ${title}` : id] as const);
  return html`
<label>Field<select id="field">${groups}</select></label>
<label>Load case<select id="case">${options([['', 'Envelope of all cases'], ...caseChoices])}</select></label>
<label id="surface-choice">Surface<select id="surface">${options(Object.entries(SURFACES))}</select></label>
<details open><summary>Show</summary>
${viewer.model.inset && checkbox('ship', 'The ship round the sub-model')}
${ship && checkbox('cutaway', 'Cut the hull open')}
<label class="inline">${ship ? 'Stiffeners' : 'Bars'}<select id="stiffeners">${options([['none', 'none'], ...(checks ? [['failing', 'those that fail'] as const] : []), ['all', 'all']])}</select></label>
${checkbox('facePlates', ship ? 'Face plates' : 'Rods')}
${checkbox('supports', 'Springs and rigid links')}
${checkbox('edges', 'Element edges')}
${stressed && html`<div class="inline">${checkbox('deformed', 'Deformed, times')}<input type="number" id="deform" step="any" aria-label="Scale of the deformed shape"></div>`}
</details>
${filtersMarkup(viewer)}
<details><summary>Find an element</summary>
<form id="find" class="inline"><input type="number" id="number" min="1" required aria-label="Element number" placeholder="Element number"><button>Go</button></form></details>
<details><summary>Mouse and keys</summary>
<p>Drag to turn, drag with the right button to move, roll to zoom, click to pick. With the focus on the picture:</p>${factList(KEYS)}</details>`;
}

export function wireControls(viewer: Viewer): void {
  const { model } = viewer;
  const on = (id: string, act: (input: HTMLInputElement) => void): void => byId(id)?.addEventListener('change', () => act(byId(id)));
  const choices = ['field', 'case', 'surface', 'stiffeners'] as const;
  const switches = ['ship', 'cutaway', 'facePlates', 'supports', 'edges'] as const;
  on('field', ({ value }) => viewer.update({ field: value, range: [] }));
  for (const key of choices.slice(1)) on(key, ({ value }) => viewer.update({ [key]: value } as Partial<State>));
  for (const key of switches) on(key, ({ checked }) => viewer.update({ [key]: checked }));
  // A ship is held at its ends, which the opening view leaves out.
  on('supports', ({ checked }) => {
    if (!checked || !model.scene.ship) return;
    viewer.update({ frames: [0, model.scene.ship.stations.length - 1] });
    fit(viewer);
  });
  on('deform', ({ valueAsNumber }) => viewer.update({ deform: valueAsNumber || 0 }));
  on('deformed', ({ checked }) => {
    const loadCase = viewer.display.loadCase ?? mostDeformed(model);
    const largest = loadCase ? greatestDisplacement(loadCase) * model.scene.lengthPerDisplacement : 0;
    viewer.update({ deform: !checked ? 0 : largest > 0 ? niceAbove((0.03 * (model.inset ? boxOf(model.inset.subModel.extent).getSize(new Vector3()).length() : model.size)) / largest) : 1 });
  });

  const number = byId('number');
  number.addEventListener('input', () => number.setCustomValidity(''));
  byId('find').addEventListener('submit', (event) => {
    event.preventDefault();
    const element = model.ids.indexOf(model.inset ? -number.valueAsNumber : number.valueAsNumber);
    if (element >= 0) return goTo(viewer, element);
    number.setCustomValidity(`No shell, beam or rod ${model.inset ? 'of this sub-model ' : ''}has this number.`);
    number.reportValidity();
  });

  viewer.watch(() => {
    const { state, display } = viewer;
    for (const key of choices) byId(key).value = state[key];
    for (const key of switches) if (byId(key)) byId(key).checked = state[key];
    byId('surface-choice').hidden = !display.field.bySurface;
    if (!byId('deform')) return;
    byId('deformed').checked = state.deform !== 0;
    byId('deform').value = state.deform === 0 ? '' : String(state.deform);
  });
}
