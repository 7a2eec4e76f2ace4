import { Vector3 } from 'three';
import type { SceneDetails } from '../../src/analysis/scene/scene-details.ts';
import { html, type Content, type Markup } from '../../src/report/markup.ts';
import { short } from '../../src/report/numbers.ts';
import { describeLife, describePlace, ratioMark } from '../../src/report/result-markup.ts';
import { goTo } from '../actions.ts';
import type { Model } from '../model.ts';
import { boxOf, type Inset } from '../sub-model.ts';
import { unpack } from '../unpack.ts';
import type { Viewer } from '../viewer.ts';
import { onButton } from './dom.ts';

/** The sub-models, and then the screening. */
export function detailsMarkup({ model }: Viewer, details: SceneDetails): Markup {
  const { inset } = model;
  const subModels = details.subModels.map(({ name, worst, life, meshSize }, i) => html`<li><button data-detail="${i + 1}" aria-current="${String(inset?.number === i + 1)}">
${ratioMark(worst)}<b>${i + 1}. ${name}</b><span>${short(meshSize)} mm mesh${life !== undefined && `, fatigue life ${describeLife(life)}`}</span></button></li>`);
  return html`${inset && insetMarkup(model, inset)}
${subModels.length + details.unbuilt.length > 0 ? html`<h3>Sub-models</h3><ol class="spots">${subModels}</ol>` : html`<p class="hint">This run has no sub-models; <code>run --details</code> makes them.</p>`}
${details.unbuilt.map(({ name, problem }) => html`<p><b>${name}</b> has no result, and counts as not met. ${problem}</p>`)}
${!inset && screeningList(model, details)}`;
}

function insetMarkup({ scene }: Model, { subModel: { name, reason, means } }: Inset): Markup {
  const [mean] = means.toSorted((a, b) => b.ratio - a.ratio);
  return html`<h2>${name}</h2><p>${reason}</p>
${mean && html`<p>The mean over an element that fails in the cargo tank model comes to ${ratioMark(mean.ratio)} of its limit, in ${scene.cases[mean.loadCase].id}.</p>`}
<div class="inline"><button data-frame="worst">Worst shell</button><button data-frame="zone">Zone</button><button data-frame="whole">Sub-model</button><button data-frame="ship">In the ship</button></div>
<p><button class="link" data-detail="0">Back to the cargo tank model</button></p>`;
}

function screeningList(model: Model, { screened, modelled }: SceneDetails): Content {
  const { members, cases } = model.scene;
  const place = ([x, y, z]: readonly number[]): string => describePlace({ frame: model.frameAt(x), y, z });
  const entries = (failing: boolean): Content[] => screened.filter(({ copies, ratio }) => copies && ratio > 1 === failing).map(({ kind, member, at, element, ratio, loadCase, copies = [] }) =>
    html`<li><button data-screened="${element}">${ratioMark(ratio)}<b>${members[member]}</b>
<span>${kind}, case ${cases[loadCase].id}; ${failing ? `${copies[1]} of ${copies[0]}` : `${copies[0]} in all`}</span><span>${place(at)}</span></button></li>`);
  const shown = modelled.map(({ member, at, element, copies }) =>
    html`<li><button data-screened="${element}"><span class="ratio"></span><b>${members[member]}</b><span>opening that the model shows; ${copies} in all</span><span>${place(at)}</span></button></li>`);
  const [needed, passing] = [[...entries(true), ...shown], entries(false)];
  return html`<h3>Need a fine mesh</h3>
<p class="hint">${needed.length > 0 ? 'Screening result over limit. Copies at other frames and on the other side count as one.' : 'No opening, toe or heel does.'}</p><ol class="spots">${needed}</ol>
${passing.length > 0 && html`<details><summary>Pass screening</summary><ol class="spots">${passing}</ol></details>`}`;
}

export function wireDetails(viewer: Viewer, aside: HTMLElement): void {
  onButton(aside, 'detail', (number) => (location.hash = number === '0' ? 'tab=details' : `detail=${number}`));
  onButton(aside, 'screened', (element) => goTo(viewer, Number(element), viewer.fields.some(({ key }) => key === 'screening') ? { field: 'screening', range: [] } : {}));
  onButton(aside, 'frame', (what) => viewer.model.inset && frame(viewer, viewer.model.inset, what));
}

function frame(viewer: Viewer, { subModel, checked }: Inset, what: string): void {
  const { model, opening, stage } = viewer;
  const { zone, extent, eye } = subModel;
  const { hiddenMembers, hiddenTanks, frames, cutaway } = opening;
  // In the ship, all that lies between the zone and the eye is cut away.
  const towardsEye = Math.abs(eye[0]) > Math.abs(eye[1]) ? 1 : eye[1] > 0 ? 3 : 2;
  const inShip = [0, 1, 2].flatMap((k) => [model.box.min.getComponent(k), model.box.max.getComponent(k)]).with(towardsEye, zone[towardsEye]);
  viewer.update({ hiddenMembers, hiddenTanks, frames, cutaway, ship: what !== 'whole', clip: what === 'whole' ? [] : what === 'ship' ? inShip : zone });
  if (what === 'worst') {
    const ratios = [...unpack(subModel.ratio)];
    return goTo(viewer, unpack(checked)[ratios.reduce((worst, ratio, row) => (ratio > ratios[worst] ? row : worst), 0)]);
  }
  stage?.eye.flyTo(stage.eye.poseFor(what === 'zone' ? boxOf(zone) : boxOf(extent).expandByScalar(what === 'ship' ? 2 : 0), new Vector3(...eye)));
}
