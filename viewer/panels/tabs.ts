import type { HotSpot } from '../../src/analysis/assess/hot-spots.ts';
import { html, type Content, type Markup } from '../../src/report/markup.ts';
import { goToResult } from '../actions.ts';
import type { State } from '../state.ts';
import { unpack } from '../unpack.ts';
import type { Viewer } from '../viewer.ts';
import { fineSelectionMarkup, screeningMarkup } from './detail-selection.ts';
import { detailsMarkup, wireDetails } from './details.ts';
import { byId, fill, onButton } from './dom.ts';
import { selectionMarkup } from './selection.ts';
import { failuresMarkup, loadCaseMarkup, membersMarkup } from './tables.ts';

type Tab = { key: State['tab']; title: string; content: () => Content };

function tabsOf(viewer: Viewer): Tab[] {
  const { model } = viewer;
  const { checks, ship, details, cases } = model.scene;
  const tabs: (Tab | undefined)[] = [
    checks && { key: 'failures', title: 'Failures', content: () => failuresMarkup(model, checks) },
    checks && { key: 'members', title: 'Members', content: () => membersMarkup(model, checks) },
    details && { key: 'details', title: 'Details', content: () => detailsMarkup(viewer, details) },
    { key: 'selection', title: 'Selection', content: () => fineSelectionMarkup(viewer) ?? selectionMarkup(viewer, screeningMarkup(viewer)) },
    ship && !cases[0]?.title ? { key: 'case', title: 'Load case', content: () => loadCaseMarkup(viewer) } : undefined,
  ];
  return tabs.filter((tab) => tab !== undefined);
}

export function tabsMarkup(viewer: Viewer): Markup {
  const tabs = tabsOf(viewer);
  return html`<div role="tablist" id="tabs">${tabs.map(({ key, title }) => html`<button role="tab" id="tab-${key}" data-tab="${key}" aria-controls="page-${key}">${title}</button>`)}</div>
${tabs.map(({ key }) => html`<div role="tabpanel" id="page-${key}" aria-labelledby="tab-${key}" tabindex="0"></div>`)}`;
}

export function wireTabs(viewer: Viewer, aside: HTMLElement): void {
  const tabs = tabsOf(viewer);
  const { checks } = viewer.model.scene;
  const follow = (result: Pick<HotSpot, 'criterion' | 'worst'>): void => {
    goToResult(viewer, result);
    byId('tab-selection').focus();
  };
  onButton(aside, 'tab', (tab) => viewer.update({ tab: tab as State['tab'] }));
  onButton(aside, 'case', (id) => viewer.update({ case: id }));
  onButton(aside, 'spot', (spot) => checks && follow(checks.hotSpots[Number(spot)]));
  onButton(aside, 'worst', (value) => {
    const [criterion, member] = value.split(' ') as [HotSpot['criterion'], string];
    follow({ criterion, worst: worstRow(viewer, criterion, Number(member)) });
  });
  wireDetails(viewer, aside);

  let picked = 0;
  viewer.watch(() => {
    const shown = tabs.find(({ key }) => key === viewer.state.tab) ?? tabs[0];
    for (const { key } of tabs) {
      byId(`tab-${key}`).ariaSelected = String(key === shown.key);
      byId(`page-${key}`).hidden = key !== shown.key;
    }
    fill(byId(`page-${shown.key}`), shown.content());
    if (picked !== viewer.state.pick) byId('page-selection').scrollTop = 0;
    picked = viewer.state.pick;
  });
}

function worstRow({ model }: Viewer, criterion: HotSpot['criterion'], member: number): number {
  const ratios = model.scene.checks ? unpack(model.scene.checks[criterion].ratio) : [];
  let worst = -1;
  for (const rows of criterion === 'yield' ? [model.yieldRow] : [model.bucklingRow, model.pillarRow]) {
    rows.forEach((row, element) => {
      if (row >= 0 && model.member[element] === member && !(ratios[row] <= ratios[worst])) worst = row;
    });
  }
  return worst;
}
