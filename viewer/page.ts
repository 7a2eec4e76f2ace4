import type { SceneDetails } from '../src/analysis/scene/scene-details.ts';
import type { Scene } from '../src/analysis/scene/scene.ts';
import { html, type Content, type Markup } from '../src/report/markup.ts';
import { figure } from '../src/report/numbers.ts';
import { ratioMark } from '../src/report/result-markup.ts';
import { fit, resetView } from './actions.ts';
import { VIEWS } from './drawing/eye.ts';
import { listenTo } from './input.ts';
import { controlsMarkup, wireControls } from './panels/controls.ts';
import { byId, onButton } from './panels/dom.ts';
import { wireFilters } from './panels/filters.ts';
import { LEGEND, wireLegend } from './panels/legend.ts';
import { tabsMarkup, wireTabs } from './panels/tabs.ts';
import { savePicture } from './snapshot.ts';
import { modelWith } from './sub-model.ts';
import { Viewer } from './viewer.ts';

/** The worst of the sub-models, and the fatigue life. */
function detailTallies({ subModels, unbuilt }: SceneDetails): Content {
  const [fine, fatigue] = [subModels.filter(({ life }) => life === undefined), subModels.find(({ life }) => life !== undefined)];
  return [
    fine.length > 0 && html`<span>Fine mesh ${ratioMark(Math.max(...fine.map(({ worst }) => worst)))}</span>`,
    fatigue && html`<span>Fatigue ${ratioMark(fatigue.worst)}</span>`,
    unbuilt.length > 0 && html`<span>${unbuilt.length} without a result</span>`,
  ];
}

function headline({ name, checks, details, ship, shellCount, elements, notes }: Scene): Markup {
  const tallies = checks && (['yield', 'buckling'] as const).map((key) =>
    html`<span>${key === 'yield' ? 'Yield' : 'Buckling'} ${ratioMark(checks[key].worst)} ${figure(checks[key].failed)} of ${figure(checks[key].checked)} fail</span>`);
  return html`<h1 title="${name}">${name}</h1>
${checks ? html`<strong id="verdict" class="${checks.passed ? 'passed' : 'failed'}">The criteria are ${checks.passed ? 'met' : 'not met'}</strong>${tallies}${details && detailTallies(details)}`
    : html`<span>${figure(shellCount)} shells, ${figure(elements.ids.count - shellCount)} beams and rods${ship && '; not solved'}</span>`}
<small>trihold is not approved by any classification society</small>
${notes.length > 0 && html`<p id="notes">${notes.join(' ')}</p>`}`;
}

/** The page is built anew whenever the URL asks for another sub-model, or for none. */
export function openPage(scene: Scene): void {
  const wanted = (): number => {
    const number = Number(new URLSearchParams(location.hash.slice(1)).get('detail'));
    return scene.details?.subModels[number - 1] ? number : 0;
  };
  let viewer = buildPage(scene, wanted());
  addEventListener('hashchange', () => {
    if (wanted() === viewer.state.detail) return viewer.followUrl();
    viewer.close();
    for (const part of document.querySelectorAll('body > :is(header, nav, main, aside)')) part.remove();
    viewer = buildPage(scene, wanted());
    byId('tab-details').focus();
  });
}

function buildPage(scene: Scene, detail: number): Viewer {
  const viewer = new Viewer(modelWith(scene, detail));
  document.body.insertAdjacentHTML('afterbegin', html`<header>${headline(scene)}</header>
<nav aria-label="What to show">${controlsMarkup(viewer)}</nav>
<main>
<div id="views" role="toolbar" aria-label="Views">${Object.keys(VIEWS).map((view) => html`<button data-view="${view}">${view}</button>`)}
<button data-view="">Fit</button><button id="orthographic">Ortho</button><button id="reset">Reset</button><button id="save">PNG</button></div>
<div id="legend">${LEGEND}</div>
<div id="picture"><canvas id="canvas" tabindex="0" role="img" aria-label="The model. Arrow keys turn it."></canvas><canvas id="overlay"></canvas></div>
</main>
<aside>${tabsMarkup(viewer)}</aside>`.source);

  const canvas = byId<HTMLCanvasElement>('canvas');
  wireControls(viewer);
  wireFilters(viewer);
  wireLegend(viewer);
  wireTabs(viewer, document.querySelector('aside') as HTMLElement);
  viewer.start(canvas, byId<HTMLCanvasElement>('overlay'));

  const { stage } = viewer;
  if (!stage) {
    document.querySelector('main')?.replaceChildren(Object.assign(document.createElement('p'), {
      id: 'no-webgl', textContent: 'This browser gives no WebGL 2, so the model cannot be drawn. The tables still work.',
    }), Object.assign(byId('legend'), { hidden: true }));
    return viewer;
  }
  listenTo(canvas, viewer);
  onButton(byId('views'), 'view', (view) => fit(viewer, (view || undefined) as keyof typeof VIEWS | undefined));
  byId('orthographic').addEventListener('click', () => viewer.update({ orthographic: !viewer.state.orthographic }));
  byId('reset').addEventListener('click', () => resetView(viewer));
  byId('save').addEventListener('click', () => savePicture(stage, viewer.display, scene.name));
  viewer.watch(() => (byId('orthographic').ariaPressed = String(viewer.state.orthographic)));
  return viewer;
}
