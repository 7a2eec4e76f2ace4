import type { Analysis } from '../../analysis/analyse.ts';
import type { ConditionDamage, HotSpot } from '../../analysis/fatigue/damage.ts';
import type { Fatigue } from '../../analysis/fatigue/knuckle.ts';
import { CASE_NAMES, CASE_TITLES, UNIT_MOMENT, type Condition } from '../../analysis/fatigue/loads.ts';
import type { MidSection } from '../../analysis/figures/case-responses.ts';
import { slantView } from '../../analysis/figures/detail-views.ts';
import { CURVE_D, DESIGN_LIFE, LIFE_FOR_GRINDING, MEAN_STRESS_FACTOR, MODEL_FACTOR, TIME_SHARE } from '../../rules/csr-ot/fatigue.ts';
import { FATIGUE_DENSITY } from '../../rules/csr-ot/tank-pressure.ts';
import { lineChart } from '../chart.ts';
import { html, htmlTable, type Content, type Markup } from '../markup.ts';
import { figure, short } from '../numbers.ts';
import { describeLife, ratioMark } from '../result-markup.ts';
import { detailFacts, detailPlot, OUTSIDE_ZONE, type Paint } from './detail-plots.ts';
import { BANDS, PASSING, RATIO_KEY, ratioBand } from './member-plot.ts';
import { sortDetails } from './sorted-details.ts';

const PLATES = { 'inner-bottom': 'Inner bottom', hopper: 'Hopper plate' };

export function fatigueChapter({ model, fatigue, details }: Analysis, section: MidSection): Markup {
  const { problem } = sortDetails({ details, fatigue });
  if (problem !== undefined) return html`<p><b>The lower hopper knuckle has no result, and counts as not met. ${problem}</b></p>`;
  if (!fatigue) return html`<p>No web frame of the middle tank has a knuckle between an inner bottom and a hopper plate, so nothing is assessed.</p>`;
  const { subModel, damage, life, worst, gross, distance } = fatigue;
  const t = subModel.location.meshSize;
  const grinding = damage > 1 && life >= LIFE_FOR_GRINDING && ` From ${LIFE_FOR_GRINDING} years on, grinding the weld toe may make up the rest (CSR-OT C/1.4.5.14).`;
  return html`<p><b>${subModel.location.name}: the damage in ${DESIGN_LIFE.years} years is ${ratioMark(damage)} against a limit of 1, which is a life of ${describeLife(life)}.</b>${grinding}
The method is the hot spot stress approach of CSR-OT B/4 and C/2, for a welded knuckle. Half the corrosion addition is deducted everywhere.</p>
${detailFacts(subModel, model, section, [
    ['Hot spot', `on the upper surface, t/2 + xwt = ${short(t / 2)} + ${short(gross / 2)} = ${short(distance)} mm from the knuckle; the inner bottom is ${short(gross)} mm gross and t = ${short(t)} mm net`],
  ])}
${figures(fatigue)}
${loadTables(fatigue, model.particulars.breadth)}
<article class="detail"><h3>Stress ranges</h3>
<p>σ1 and σ2 are the stresses across the knuckle on the upper surface, at the centroids of the first two shells, in N/mm² with tension positive. The hot spot's stress s lies on the line through them.
MV and MH are the hull girder's moments at the frame in units of ${figure(UNIT_MOMENT)} kNm, positive in hogging and with tension to starboard. The range without their share is
S = s - MV s(C1) - MH s(C2) (CSR-OT B/4.5.2).</p>
${worst.map((spot) => stressTable(fatigue, spot))}
<h3>Damage</h3>${damageTable(fatigue)}</article>`;
}

function figures({ subModel, hotSpots, worst }: Fatigue): Markup {
  const damages = new Map(hotSpots.map(({ shells, damage }) => [shells[0], damage]));
  const paintOf = (shell: number): Paint => {
    const band = ratioBand(damages.get(shell) ?? NaN);
    return band >= 0 ? { colour: BANDS[band].colour, hatched: band >= PASSING } : subModel.zone[shell] ? { colour: '#fff' } : OUTSIDE_ZONE;
  };
  const charts = worst.map(({ plate }) => {
    const own = hotSpots.filter((spot) => spot.plate === plate);
    const x = own.map(({ at }) => 1000 * (at[0] - subModel.location.at[0]));
    return lineChart({ title: `${PLATES[plate]}: damage along the knuckle`, xLabel: 'mm forward of the frame', x, y: own.map(({ damage }) => damage), marks: [0], height: 135 });
  });
  const marks = worst.slice(0, 1).map(({ shells, damage }) => [shells[0], figure(damage, 2)] as const);
  return html`<div class="halves"><div>${detailPlot('The zone, with the damage at each hot spot', slantView(subModel), paintOf, marks, [87, 72])}</div><div>${charts}</div></div>${RATIO_KEY}`;
}

function loadTables({ loads: { fullLoad, ballast } }: Fatigue, B: number): Markup {
  const row = (name: string, cell: (condition: Condition) => Content): Content[] => [name, cell(fullLoad), cell(ballast)];
  const degrees = (angle: number): string => figure((180 * angle) / Math.PI, 2);
  return html`<h3>Loads</h3><p>These are amplitudes at a probability of 10⁻⁴ (CSR-OT 7/3.3, 3.5.2.3 and 3.5.4.7). The load cases apply twice as much, which is the range. The cargo's density is ${FATIGUE_DENSITY} t/m³.</p>
<div class="halves"><div>${htmlTable(['', '>Full load', '>Ballast'], [
    row('Draught, m', ({ draught, given }) => `${figure(draught, 2)}${given ? '' : '*'}`),
    row('Roll period, s', ({ rollPeriod }) => figure(rollPeriod, 2)),
    row('Roll angle θ at 10⁻⁸, degrees', ({ rollAngle }) => degrees(rollAngle)),
    ['Pitch period, s', figure(fullLoad.pitchPeriod, 2), ''],
    ['Pitch angle φ at 10⁻⁸, degrees', degrees(fullLoad.pitchAngle), ''],
    row('Sea at the centreline, kN/m²', ({ amplitude }) => figure(amplitude(0, 0), 2)),
    row('Sea at B/4 on the bottom', ({ amplitude }) => figure(amplitude(B / 4, 0), 2)),
    row('Sea at B/2 on the baseline', ({ amplitude }) => figure(amplitude(B / 2, 0), 2)),
    row('Sea at the waterline, PWL/2', ({ PWL }) => figure(PWL / 2, 2)),
    row('hWL, m', ({ hWL }) => figure(hWL, 2)),
  ], 'small')}</div><div>${htmlTable(['Tank', '>x', '>y', '>z', '>av', '>at', '>alng'], fullLoad.tanks.map(({ name, centre, av, at, alng }) =>
    [name, ...centre.map((value) => figure(value, 2)), ...[av, at, alng].map((value) => figure(value, 3))]), 'screened')}
<p class="quiet">Centres in m, accelerations in m/s².${!(fullLoad.given && ballast.given) && ' * The ship file does not give this draught: full load is then taken at the scantling draught, and ballast at 2 + 0.02 L.'}</p></div></div>`;
}

const RANGES = ['Se1', 'Se2', 'Six', 'Siy', 'Siz', 'Se1', 'Se2'];

function stressTable({ moments, subModel }: Fatigue, { plate, at, shells, distances, stresses, raw, corrected }: HotSpot): Markup {
  const rows = CASE_NAMES.map((name, c) => [
    name, CASE_TITLES[c], ...[...stresses[c], raw[c]].map((σ) => figure(σ, 2)),
    figure(moments[c].vertical / UNIT_MOMENT, 4), figure(moments[c].horizontal / UNIT_MOMENT, 4), RANGES[c] && `${RANGES[c]} = ${figure(corrected[c], 2)}`,
  ]);
  return html`<p><b>${PLATES[plate]}</b>, at x = ${figure(at[0], 3)} m: shells ${shells.map((shell) => subModel.fe.shells.ids[shell]).join(' and ')},
with their centroids ${distances.map((mm) => figure(mm, 2)).join(' and ')} mm from the knuckle.</p>
${htmlTable(['Case', 'Load', '>σ1', '>σ2', '>s', '>MV', '>MH', '>S'], rows, 'screened')}`;
}

function damageTable({ worst }: Fatigue): Markup {
  const { m, Δm, K2, Sq } = CURVE_D;
  const row = (symbol: string, formula: string, cell: (condition: ConditionDamage, spot: HotSpot) => Content): Content[] =>
    [symbol, formula, ...worst.flatMap((spot) => [cell(spot.fullLoad, spot), cell(spot.ballast, spot)])];
  const total = (symbol: string, formula: string, cell: (spot: HotSpot) => Content): Content[] => [symbol, formula, ...worst.flatMap((spot) => ['', cell(spot)])];
  return html`${htmlTable(['', '', ...worst.flatMap(({ plate }) => [`>${PLATES[plate]}, full load`, '>Ballast'])], [
    row('Se', '0.85 (Se1 + 0.25 Se2); in ballast 0.85 (Se1 - 0.2 Se2)', ({ Se }) => figure(Se, 2)),
    row('Si', '±(0.4 |Six| + 0.9 |Siy|) + 0.9 Siz, whichever makes S greater', ({ Si }) => Si !== undefined && figure(Si, 2)),
    row('S', `${MODEL_FACTOR} |Se - 0.3 Si|`, ({ S }) => figure(S, 2)),
    row('t', "the plate's net thickness, mm", (_, { thickness }) => short(thickness)),
    row('SR', `S, in ballast times ${MEAN_STRESS_FACTOR.ballast}; above 22 mm times (t/22)^0.25`, ({ SR }) => figure(SR, 2)),
    row('NL', `0.85 · ${short(DESIGN_LIFE.seconds)}/(4 log L)`, ({ NL }) => short(NL)),
    row('ξ', '1.1 - 0.35 (L - 100)/300', ({ ξ }) => figure(ξ, 4)),
    row('ν', '(Sq/SR)^ξ ln 10⁴', ({ ν }) => short(ν, 5)),
    row('Γ', 'Γ(1 + m/ξ)', ({ Γ }) => short(Γ, 5)),
    row('γ1', 'γ(1 + m/ξ, ν)', ({ γ1 }) => short(γ1, 5)),
    row('γ2', 'γ(1 + (m + Δm)/ξ, ν)', ({ γ2 }) => short(γ2, 5)),
    row('μ', '1 - (γ1 - ν^(-Δm/ξ) γ2)/Γ', ({ μ }) => short(μ)),
    row('DMi', `${TIME_SHARE} NL/K2 · SR^m/(ln 10⁴)^(m/ξ) · μ Γ`, ({ DM }) => short(DM)),
    total('DM', 'the sum of both conditions', ({ damage }) => ratioMark(damage, 3)),
    total('Life', `${DESIGN_LIFE.years} years/DM`, ({ damage }) => describeLife(DESIGN_LIFE.years / damage)),
  ], 'screened')}
<p>The S-N curve is class D: m = ${m}, Δm = ${Δm}, K2 = ${short(K2)} and Sq = ${Sq} N/mm² (CSR-OT C/1.4.1, 1.4.5 and 2.4).</p>`;
}
