import { capacityOf, type WorkedCapacity } from '../rules/csr-ot/advanced/capacity.ts';
import { deflectionOf } from '../rules/csr-ot/advanced/deflection.ts';
import type { AdvancedPanel, PanelLoad } from '../rules/csr-ot/advanced/panel.ts';
import { lineChart } from './chart.ts';
import { bandIndex, bandsOf, FAILURES } from './colours.ts';
import { html, type Content, type Markup } from './markup.ts';
import { figure, round, short } from './numbers.ts';

/** The path is followed in shorter steps than the result needs, which makes its curve smooth. */
const FINENESS = 4;

/** Cells across a bay, and along each square of it. */
const CELLS = 6;

/** In the picture: its width, the margin, the greatest deflection, and the direction of the panel's y. */
const [WIDTH, MARGIN, CREST] = [330, 16, 9];
const DEPTH = { right: 0.45, up: 0.8 };

type Point = [x: number, y: number, z: number];

export const describePanel = ({ a, b, t }: AdvancedPanel): string => `${figure(a)} × ${figure(b)} × ${short(t)}`;

export const describeLoad = ({ sx, sy, tau }: PanelLoad): string => [sx, sy, tau].map((stress) => figure(stress, 1)).join(', ');

/** A panel's buckled shape at its capacity, and its load path with the load factor that the limit asks for. */
export function advancedFigures(panel: AdvancedPanel, load: PanelLoad, limit: number): Content {
  const worked = capacityOf(panel, { fineness: FINENESS })(load);
  return 'reason' in worked ? undefined : [buckledShape(worked), loadPath(worked, limit)];
}

const stations = (count: number, from = 0, to = 1): number[] => Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);

const alongOf = ({ shapes: { panel: { a, b } } }: WorkedCapacity): number[] => stations(Math.min(60, Math.max(2 * CELLS, CELLS * Math.ceil(a / b))));

/** Of the plate, or of the stiffener sideways, in mm. */
function greatestDeflection(worked: WorkedCapacity, q: ArrayLike<number>): number {
  const { shapes, shapes: { stiffener }, pattern } = worked;
  const { bow, plate, sideways } = deflectionOf(shapes, pattern.list, q);
  const heights = stiffener ? [stiffener.height / 2, stiffener.height] : [];
  return Math.max(...alongOf(worked).flatMap((ξ) => [
    ...stations(2 * CELLS, stiffener ? -1 : 0).map((η) => Math.abs(bow(ξ) + plate(ξ, η))), ...heights.map((z) => Math.abs(sideways(ξ, 0, z))),
  ]));
}

function loadPath(worked: WorkedCapacity, limit: number): Content {
  const { points, final, unloaded } = worked.path;
  const states = [{ λ: 0, state: unloaded }, ...points, ...(points.includes(final) ? [] : [final])];
  const x = states.map(({ state }) => Math.max(...state.map((q, s) => greatestDeflection(worked, q.map((value, i) => value - unloaded[s][i])))));
  return Math.max(...x) > 0.01 && lineChart({ title: 'Load factor', xLabel: 'Greatest added deflection, mm', x, y: states.map(({ λ }) => λ), targets: [1 / limit] });
}

/** The span with the highest stress, from the stiffener's side. A narrow panel is drawn wider than it is. */
function buckledShape(worked: WorkedCapacity): Markup {
  const { shapes, shapes: { panel: { a, b }, stiffener }, pattern, path: { final: { state, peak } }, mode } = worked;
  const { bow, plate, sideways, twist } = deflectionOf(shapes, pattern.list, state[peak.span]);
  const crest = greatestDeflection(worked, state[peak.span]);
  const [first, bays] = stiffener ? [-1, 2] : [0, 1];
  const length = Math.min(235, (130 * a) / (bays * b));
  const bay = Math.max((length * b) / a, 110 / 2);
  const web = stiffener ? Math.min(0.5, stiffener.height / b) * bay : 0;
  const height = Math.round(3 * MARGIN + 10 + DEPTH.up * bays * bay);
  const [left, scale] = [(WIDTH - length - DEPTH.right * bays * bay) / 2, CREST / crest];
  const seen = ([x, y, z]: Point): number[] => [round(left + x + DEPTH.right * y, 1), round(height - MARGIN - DEPTH.up * y - z, 1)];

  const onPlate = (ξ: number, η: number): Point => [ξ * length, (η - first) * bay, scale * (bow(ξ) + plate(ξ, η))];
  const onWeb = (ξ: number, ζ: number): Point => [ξ * length, bay + scale * sideways(ξ, 0, ζ * (stiffener?.height ?? 0)), scale * bow(ξ) + ζ * web];
  const onFlange = (ξ: number, share: number): Point => {
    const [[x, y, z], out] = [onWeb(ξ, 1), share * (stiffener?.given.profile.bf ?? 0)];
    return [x, y + (out * bay) / b, z + scale * out * twist(ξ, 0)];
  };
  const along = alongOf(worked);
  /** Later cells cover earlier ones, so `across` runs towards the eye. */
  const sheet = (place: (ξ: number, v: number) => Point, across: number[], colour: (ξ: number, v: number) => string): Markup[] =>
    across.slice(1).flatMap((v, j) => along.slice(1).map((ξ, i) => {
      const corners = [place(along[i], across[j]), place(ξ, across[j]), place(ξ, v), place(along[i], v)];
      return html`<path d="M${corners.map(seen).join(' ')}z" fill="${colour((along[i] + ξ) / 2, (across[j] + v) / 2)}"/>`;
    }));
  const bands = bandsOf(-crest, crest, true);
  const bayFrom = (η: number): Markup[] => sheet(onPlate, stations((2 * CELLS) / bays, η, η - 1), (ξ, v) => bands[bandIndex(bands, bow(ξ) + plate(ξ, v))].colour);
  const kind = stiffener?.given.profile.kind;
  const flange = kind !== 'flat' && sheet(onFlange, kind === 'tee' ? [0.5, -0.5] : [1, 0], () => '#939ba6');
  const [cx, cy] = seen(peak.part === 'flange' ? onWeb(peak.ξ, 1) : onPlate(peak.ξ, peak.η));
  return html`<svg class="chart buckled" viewBox="0 0 ${WIDTH} ${height}" role="img" aria-label="Buckled shape" font-size="10">
<g stroke="#1c222b" stroke-opacity="0.3" stroke-width="0.4" stroke-linejoin="round">${bayFrom(1)}${stiffener && [bayFrom(0), sheet(onWeb, stations(3), () => '#cfd2d6'), flange]}</g>
<text y="11" font-weight="600" fill="#1c222b">Buckled shape, up to ${short(crest, 2)} mm</text>
${mode.includes('yield') && html`<g fill="${FAILURES[2].colour}"><circle cx="${cx}" cy="${cy}" r="3.5" stroke="#fff"/><text x="${WIDTH - 8}" y="11" text-anchor="end">● first yield</text></g>`}
</svg>`;
}
