import type { SceneChecks } from '../../src/analysis/scene/scene.ts';
import { advancedFigures, describeLoad, describePanel } from '../../src/report/advanced-figures.ts';
import { factList, html, type Content, type Markup } from '../../src/report/markup.ts';
import { figure, short } from '../../src/report/numbers.ts';
import { ratioMark } from '../../src/report/result-markup.ts';
import { unpack } from '../unpack.ts';

/** The closed form's own result in a row that it does not decide. */
interface Overruled {
  loadCase: number;
  ratio: number;
}

/** What the advanced method found for a buckling row, if it decides that row. `governing` names the row's load case. */
export function advancedMarkup({ buckling: results }: SceneChecks, row: number, governing: Content): { markup: Markup; closedForm: Overruled } | undefined {
  const { advanced } = results;
  const at = advanced ? unpack(advanced.places).findIndex((value, i) => i % 3 === 0 && value === row) / 3 : -1;
  if (!advanced || at < 0) return undefined;
  const [, subject, loadCase] = unpack(advanced.places).subarray(3 * at, 3 * at + 3);
  const [sx, sy, tau, pressure, utilisation, elastic, limit, ratio] = unpack(advanced.values).subarray(8 * at, 8 * at + 8);
  const { panel, profile, axis, mode } = advanced.subjects[subject];
  const load = { sx, sy, tau, pressure };
  const markup = html`<section class="advanced"><h3>Advanced buckling, which decides ${ratioMark(unpack(results.ratio)[row], 4)}</h3>
${factList([
    ['Panel', `${row + 1}, method ${panel.method}`], ['Governing case', governing], ['Mode', mode], ['Net plate', `${describePanel(panel)} mm`],
    ['Stiffener', panel.stiffener && `${profile}, ${panel.stiffener.ends}`], ['Its x axis', `(${axis.map((part) => Number(part.toFixed(2)) + 0).join(', ')})`],
    ['σx, σy, τ', `${describeLoad(load)} N/mm²`], ['Pressure', pressure !== 0 && `${figure(pressure, 1)} kN/m²`],
    ['Elastic buckling', elastic > 0 && `at load factor ${figure(1 / elastic, 3)}`], ['Capacity', utilisation > 0 && mode !== 'yield by pressure' && `at load factor ${figure(1 / utilisation, 3)}`],
    ['Utilisation', html`<span class="utilisation">${figure(utilisation, 3)}</span>`], ['Limit', `${short(limit)} (CSR-OT Table 9.2.2)`], ['Passes with', results.remedies[row]],
  ])}
${advancedFigures(panel, load, limit)}</section>`;
  return { markup, closedForm: { loadCase, ratio } };
}
