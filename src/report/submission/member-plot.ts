import { closeGap, type Cell, type MemberView } from '../../analysis/figures/member-views.ts';
import { frameNumberAt, type Layout } from '../../ship/ship.ts';
import type { Vec2 } from '../../structure/planar.ts';
import { bandIndex, bandsOf, describeFailures, distinctColour, FAILURES, niceAbove, NO_VALUE } from '../colours.ts';
import { html, type Markup } from '../markup.ts';
import { figure, roundRatio, short } from '../numbers.ts';
import { steelMark } from '../result-markup.ts';
import { extentOf, label, Labels, LETTER, PAGE_WIDTH, Sheet } from './sheet.ts';

export const BANDS = [...bandsOf(0, 1), ...FAILURES];
export const PASSING = BANDS.length - FAILURES.length;

/** In mm: round a plot, and the most that a member's three plots may take of a page. */
const MARGINS = [4, 3, 8, 8] as const;
const TALLEST = 196;
const LARGEST_SCALE = 11;

const MOST_LABELS = 16;

const VIEW_NAMES = ['Seen from forward: all frames, with starboard folded onto port', 'Seen from starboard: both sides', 'Seen from above, with starboard folded onto port'];

/** The hatching of failures, which every plot refers to. */
export const HATCHING = html`<svg width="0" height="0" style="position:absolute" aria-hidden="true"><defs>
<pattern id="hatch" width="12" height="12" patternUnits="userSpaceOnUse" patternTransform="rotate(45)"><rect width="2.4" height="12" fill="#000" opacity="0.35"/></pattern></defs></svg>`;

export const key = (entries: readonly (readonly [colour: string, label: string, hatched?: boolean])[]): Markup =>
  html`<p class="key">${entries.map(([colour, label, hatched]) => html`<span><i class="${hatched ? 'hatched' : ''}" style="background-color:${colour}"></i>${label}</span>`)}</p>`;

export const RATIO_KEY = key(BANDS.map((band, i) => (i < PASSING ? [band.colour, `${i === 0 ? 'to ' : ''}${short(band.to)}`] : [band.colour, describeFailures(band), true])));

/** Its place among the `BANDS`, or -1 without a value. */
export const ratioBand = (ratio: number): number =>
  (Number.isNaN(ratio) ? -1 : ratio > 1 ? PASSING + FAILURES.findIndex(({ to }) => ratio <= to) : bandIndex(BANDS.slice(0, PASSING), ratio));

/** Thickness, yield and buckling, in as many columns as make them largest. */
export function memberPlots(view: MemberView, layout: Layout, share: number): Markup {
  const { along, cells, gap } = view;
  const extent = extentOf(cells.flatMap(({ points }) => points));
  const [wide, high] = [0, 1].map((k) => Math.max(0.1, extent.max[k] - extent.min[k]));
  const scaleIn = (columns: number): number => Math.min(
    LARGEST_SCALE, (PAGE_WIDTH / columns - MARGINS[1] - MARGINS[3] - 1) / wide, Math.max(8, (share * TALLEST) / Math.ceil(3 / columns) - MARGINS[0] - MARGINS[2] - 5) / high,
  );
  // More columns save paper, and are worth a slightly smaller scale.
  const columns = [3, 2, 1].reduce((best, count) => (scaleIn(count) > 1.25 * scaleIn(best) ? count : best));
  const sheet = new Sheet(extent, scaleIn(columns), MARGINS);
  const axes = axesOf(sheet, view, layout);
  const plot = (title: string, content: Markup): Markup => html`<figure><figcaption>${title}</figcaption>${sheet.svg(title, [axes, content])}</figure>`;
  const thickness = thicknessPlot(sheet, cells);
  return html`<div class="view"><p class="quiet">${VIEW_NAMES[along]}${gap && '; the length between the bulkheads is shortened'}.</p>
<div class="plots" style="grid-template-columns:repeat(${columns},1fr)">${plot('Gross thickness, mm', thickness.drawing)}${plot('Yield over its limit', ratioPlot(sheet, cells, 'yield'))}
${cells.some(({ buckling }) => buckling >= 0) && plot('Buckling over its limit', ratioPlot(sheet, cells, 'buckling'))}</div>${thickness.key}${RATIO_KEY}</div>`;
}

/** Frames along the ship, and metres across and up it. */
function axesOf(sheet: Sheet, { along, gap }: MemberView, layout: Layout): Markup {
  const { min, max } = sheet.extent;
  const [[left, bottom], [right, top]] = [sheet.at(min), sheet.at(max)];
  const evenly = (k: number, room: number): number[] => {
    const step = niceAbove((max[k] - min[k]) / Math.max(1, room / 110));
    return Array.from({ length: 40 }, (_, i) => (Math.ceil(min[k] / step - 1e-6) + i) * step).filter((value) => value <= max[k] + 1e-6);
  };
  const frames = [...layout.webFrames, ...layout.modelBulkheads].filter((x) => !gap || x <= gap.from || x >= gap.from + gap.length).sort((a, b) => a - b);
  const marks = along === 0 ? evenly(0, right - left).map((y) => [y, y]) : frames.map((x) => [closeGap(gap, x), frameNumberAt(layout, x)]);
  const room = new Labels(sheet, 1);
  const across = marks.filter(([u]) => u >= min[0] - 1e-3 && u <= max[0] + 1e-3).map(([u, value]) => {
    const [text, [x]] = [short(value), sheet.at([u, 0])];
    return html`<path d="M${x} ${bottom + 6}v10"/>${room.place([x, 0], text) && html`<text x="${x}" y="${bottom + 40}">${text}</text>`}`;
  });
  const up = evenly(1, bottom - top).map((v) => html`<path d="M${left - 6} ${sheet.at([0, v])[1]}h-10"/><text x="${left - 20}" y="${sheet.at([0, v])[1] + 7}">${short(v)}</text>`);
  return html`<g class="axes">${across}<text x="${(left + right) / 2}" y="${bottom + 68}">${along === 0 ? 'y, m' : 'frame'}</text>
<g text-anchor="end">${up}<text x="${left - 20}" y="${top - 18}">${along === 2 ? 'y, m' : 'z, m'}</text></g></g>`;
}

function grouped<Key>(cells: readonly Cell[], keyOf: (cell: Cell) => Key): Map<Key, Cell[]> {
  const groups = new Map<Key, Cell[]>();
  for (const cell of cells) {
    const own = keyOf(cell);
    if (groups.get(own)?.push(cell) === undefined) groups.set(own, [cell]);
  }
  return groups;
}

const outlines = (sheet: Sheet, cells: readonly Cell[]): string => sheet.path(cells.map(({ points }) => points));

const meanOf = (points: readonly Vec2[]): Vec2 => points.reduce((sum: Vec2, [u, v]) => [sum[0] + u / points.length, sum[1] + v / points.length], [0, 0]);

function lineWork(sheet: Sheet, cells: readonly Cell[]): Markup {
  const of = (part: Cell['part']): string => outlines(sheet, cells.filter((cell) => cell.part === part));
  return html`<path class="stiffeners" d="${of('stiffener')}"/><path class="face-plates" d="${of('face plate')}"/>`;
}

function thicknessPlot(sheet: Sheet, cells: readonly Cell[]): { drawing: Markup; key: Markup } {
  const plates = cells.filter(({ part }) => part === 'plate').sort((a, b) => b.gross - a.gross || b.yieldStress - a.yieldStress);
  const strakes = [...grouped(plates, ({ gross, yieldStress }) => `${short(gross)} ${steelMark(yieldStress)}`)];
  const labels = new Labels(sheet, 0.5);
  const texts = strakes.map(([name, own]) => {
    const centres = own.map(({ points }) => meanOf(points));
    const [u, v] = meanOf(centres);
    for (const centre of centres.sort((a, b) => Math.hypot(a[0] - u, a[1] - v) - Math.hypot(b[0] - u, b[1] - v))) {
      const at = labels.place(sheet.at(centre), name);
      if (at) return label(at, name);
    }
    return undefined;
  });
  const areas = strakes.map(([, own], i) => html`<path class="mesh" fill="${distinctColour(i)}" d="${outlines(sheet, own)}"/>`);
  return { drawing: html`${areas}${lineWork(sheet, cells)}<g class="labels">${texts}</g>`, key: key(strakes.map(([name], i) => [distinctColour(i), name])) };
}

function ratioPlot(sheet: Sheet, cells: readonly Cell[], criterion: 'yield' | 'buckling'): Markup {
  const bandOf = (cell: Cell): number => ratioBand(cell[criterion]);
  const bands = (own: readonly Cell[]): [number, Cell[]][] => [...grouped(own, bandOf)].sort(([a], [b]) => a - b);
  const areas = bands(cells.filter(({ part }) => part === 'plate')).map(([band, own]) => {
    const [colour, path] = [BANDS[band]?.colour ?? NO_VALUE, outlines(sheet, own)];
    return html`<path fill="${colour}" stroke="${colour}" d="${path}"/>${band >= PASSING && html`<path fill="url(#hatch)" d="${path}"/>`}`;
  });
  const failing = cells.filter((cell) => cell.part !== 'plate' && cell[criterion] > 1);
  const lines = bands(failing).map(([band, own]) => html`<path stroke="${BANDS[band].colour}" stroke-width="3.5" d="${outlines(sheet, own)}"/>`);
  return html`${areas}${lineWork(sheet, cells)}<path stroke="#000" stroke-width="6.5" d="${outlines(sheet, failing)}"/>${lines}<g class="labels">${worstLabels(sheet, cells, criterion)}</g>`;
}

/** The worst results, as far as there is room. Those of one buckling panel stand once, in its middle. */
function worstLabels(sheet: Sheet, cells: readonly Cell[], criterion: 'yield' | 'buckling'): Markup[] {
  const labels = new Labels(sheet, 4);
  const ranked = [...grouped(cells.filter((cell) => cell[criterion] >= 0), (cell) => cell[criterion])].sort(([a], [b]) => b - a);
  return ranked.flatMap(([ratio, own]) => {
    if (labels.count >= MOST_LABELS || (ratio <= 1 && ratio < 0.7 * ranked[0][0] && labels.count >= 3)) return [];
    const text = `${{ plate: '', stiffener: 'S ', 'face plate': 'F ' }[own[0].part]}${figure(roundRatio(ratio, 2), 2)}`;
    const [x, y] = sheet.at(meanOf(own[own.length >> 1].points));
    const at = labels.place([x, y - 0.7 * LETTER.height], text);
    return at ? [html`<circle cx="${x}" cy="${y}" r="4"/>${label(at, text, ratio > 1)}`] : [];
  });
}
