import type { DetailModel } from '../../analysis/details/types.ts';
import type { MidSection } from '../../analysis/figures/case-responses.ts';
import { zoneQuality } from '../../analysis/details/geometry/quality.ts';
import { extentBox, type DetailView } from '../../analysis/figures/detail-views.ts';
import type { ShipModel } from '../../analysis/model/model.ts';
import { frameNumberAt } from '../../ship/ship.ts';
import type { Vec2 } from '../../structure/planar.ts';
import { niceAbove } from '../colours.ts';
import { factList, html, type Content, type Markup } from '../markup.ts';
import { figure, short } from '../numbers.ts';
import { extentOf, label, Labels, LETTER, Sheet } from './sheet.ts';

export interface Paint {
  colour: string;
  hatched?: boolean;
}

/** Of the shells round the zone. */
export const OUTSIDE_ZONE: Paint = { colour: '#eceef1' };

/** A view in a box of `width` by `height` mm at most, with a scale bar, and a label on some shells. */
export function detailPlot(
  title: string, { facets, seen }: DetailView, paintOf: (shell: number) => Paint, marks: readonly (readonly [shell: number, text: string])[], [width, height]: Vec2,
): Markup {
  const extent = extentOf(facets.flatMap(({ points }) => points));
  const [wide, high] = [0, 1].map((k) => Math.max(0.01, extent.max[k] - extent.min[k]));
  const sheet = new Sheet(extent, Math.min((width - 2) / wide, (height - 7) / high), [2, 1, 5, 1]);
  // Each shell is drawn over those behind it, so only neighbours in that order can share a path.
  const runs: { paint: Paint; outlines: Vec2[][] }[] = [];
  const ordered = seen === 'at a slant' ? facets : facets.toSorted((a, b) => paintOf(a.shell).colour.localeCompare(paintOf(b.shell).colour, 'en'));
  for (const { shell, points } of ordered) {
    const paint = paintOf(shell);
    if (runs.at(-1)?.paint.colour !== paint.colour) runs.push({ paint, outlines: [] });
    runs[runs.length - 1].outlines.push(points);
  }
  const areas = runs.map(({ paint: { colour, hatched }, outlines }) => {
    const path = sheet.path(outlines);
    return html`<path fill="${colour}" d="${path}"/>${hatched && html`<path fill="url(#hatch)" d="${path}"/>`}`;
  });
  const room = new Labels(sheet, 1);
  const labels = marks.flatMap(([shell, text]) => facets.filter((facet) => facet.shell === shell).map(({ points }) => {
    const [x, y] = sheet.at(points.reduce((sum: Vec2, [u, v]) => [sum[0] + u / points.length, sum[1] + v / points.length], [0, 0]));
    const at = room.place([x, y > 3 * LETTER.height ? y - 1.5 * LETTER.height : y + 1.5 * LETTER.height], text);
    return at && html`<circle cx="${x}" cy="${y}" r="4"/>${label(at, text, true)}`;
  }));
  const bar = niceAbove(wide / 8);
  const [[from, level], [to]] = [sheet.at(extent.min), sheet.at([extent.min[0] + bar, 0])];
  const scaleBar = html`<g class="axes"><path d="M${from} ${level + 28}H${to}"/><text x="${to + 10}" y="${level + 34}" text-anchor="start">${short(1000 * bar)} mm</text></g>`;
  return html`<figure><figcaption>${title}, ${seen}</figcaption>${sheet.svg(title, html`<g class="mesh">${areas}</g><g class="labels">${labels}</g>${scaleBar}`)}</figure>`;
}

/** Where in the section a sub-model lies. */
function locationPlot(detail: DetailModel, { mesh: { xyz } }: ShipModel, { plating }: MidSection): Markup {
  const outline = plating.map(({ nodes }) => nodes.map((node): Vec2 => [xyz[3 * node + 1], xyz[3 * node + 2]]));
  const extent = extentOf(outline.flat());
  const sheet = new Sheet(extent, 50 / (extent.max[0] - extent.min[0]), [2, 2, 2, 2]);
  const { min, max } = extentBox(detail);
  const [x, y] = sheet.at([detail.location.at[1], detail.location.at[2]]);
  const box = sheet.path([[[min[1], min[2]], [max[1], min[2]], [max[1], max[2]], [min[1], max[2]]]]);
  return html`<figure><figcaption>Its place and extent, from forward</figcaption>${sheet.svg('Location', html`<path fill="#a3c8e6" d="${box}"/>
<path class="face-plates" d="${sheet.path(outline)}"/><circle cx="${x}" cy="${y}" r="9" fill="#c53400" stroke="#fff" stroke-width="2"/>`)}</figure>`;
}

/** A sub-model's place, size and mesh, and whatever `more` there is to say, beside the sketch of its place. */
export function detailFacts(detail: DetailModel, model: ShipModel, section: MidSection, more: readonly (readonly [string, Content])[]): Markup {
  const { location: { at, reason }, fe } = detail;
  const { min, max } = extentBox(detail);
  const { shells, triangles, longestSide, worstAspect: aspect, corners: angles } = zoneQuality(detail, detail.location.meshSize);
  const span = (k: number): string => `${figure(min[k], 2)} to ${figure(max[k], 2)}`;
  return html`<div class="beside"><div class="small">${factList([
    ['Chosen because', reason],
    ['Position', `x = ${figure(at[0], 2)}, y = ${figure(at[1], 2)}, z = ${figure(at[2], 2)} m`],
    ['Extent', `frames ${short(frameNumberAt(model.layout, min[0]))} to ${short(frameNumberAt(model.layout, max[0]))}, y = ${span(1)} m, z = ${span(2)} m`],
    ['Size', `${figure(fe.nodes.ids.length)} nodes, ${figure(fe.shells.ids.length)} shells, ${figure(fe.beams.ids.length + fe.rods.ids.length)} beams and rods`],
    ['Fine zone', `${figure(shells)} shells, ${triangles > 0 ? triangles : 'none'} of them triangles; sides up to ${figure(longestSide, 1)} mm, quadrilaterals' corners of ${figure(angles[0])}° to ${figure(angles[1])}°, aspect ratio up to ${figure(aspect, 1)}`],
    ...more,
  ])}</div>${locationPlot(detail, model, section)}</div>`;
}
