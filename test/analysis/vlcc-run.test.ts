import { beforeAll, describe, expect, test } from 'vitest';
import { assess } from '../../src/analysis/assess/assess.ts';
import { buildLoads } from '../../src/analysis/loads/loads.ts';
import { shellPressures } from '../../src/analysis/loads/pressures.ts';
import { memberOfShell } from '../../src/analysis/model/meshed.ts';
import { buildModel } from '../../src/analysis/model/model.ts';
import { readShip } from '../../src/analysis/read-ship.ts';
import { resultScene } from '../../src/analysis/scene/result-scene.ts';
import { screen } from '../../src/analysis/screening/screen.ts';
import { hullGirder } from '../../src/analysis/section/tanker.ts';
import { modelSize, summarise } from '../../src/analysis/summary.ts';
import { loadVector } from '../../src/fem/loads.ts';
import { solveModel } from '../../src/fem/solve.ts';
import { shellStresses, vonMises } from '../../src/fem/stresses.ts';
import { reportPage } from '../../src/report/submission/page.ts';
import { viewerPage } from '../../src/report/viewer-page.ts';
import { CALM } from '../../src/rules/csr-ot/sea-pressure.ts';
import { harbourTankPressure } from '../../src/rules/csr-ot/tank-pressure.ts';
import { relative, VLCC } from '../ships/vlcc.ts';
import { bendingProperties, cutAt, loadsAftOf, pointOf, stressResultant, tractions } from './statics.ts';

const IDS = [
  'A1-1', 'A1-2', 'A1-5a', 'A2-1', 'A2-2', 'A2-5a', 'A3-2', 'A3-5a', 'A4-1', 'A4-5a', 'A5-1', 'A5-5a', 'A6-5a', 'A9', 'A10', 'A11', 'A12', 'A13', 'A14c', 'A14w',
];
const PURE_MOMENT = 1e13;

let model, fe, cases, solution, bent, cut, analysis, yields;
beforeAll(async () => {
  model = buildModel(readShip(VLCC));
  ({ fe } = model);
  const loads = buildLoads(model);
  ({ cases } = loads);
  const freedoms = Int32Array.from(fe.links, ({ independent }) => 6 * independent + 4);
  const bending = { id: 99, label: 'bending', forces: { freedoms, values: Float64Array.of(-PURE_MOMENT, PURE_MOMENT) } };
  solution = await solveModel(fe, [...cases.map((loadCase) => loadCase.fe), bending]);
  bent = solution.cases.pop().displacements;
  cut = cutAt(fe, 164_900);
  const displacements = solution.cases.map((solved) => solved.displacements);
  analysis = { model, ...loads, solution, displacements, residuals: solution.cases.map(({ residual }) => residual), skippedCases: [], ...assess(model, loads, displacements), screening: screen(model, loads, displacements) };
  ({ yields } = analysis);
}, 600_000);

const caseOf = (id) => ({ ...cases[IDS.indexOf(id)], ...solution.cases[IDS.indexOf(id)] });
const size = (values) => Math.hypot(...values);

test('there are the 20 load cases, and the unknowns are counted rightly', () => {
  expect(cases.map(({ id }) => id)).toEqual(IDS);
  expect(modelSize(model).dof).toBe(solution.dof);
});

describe('the loads', () => {
  // Worked out by hand from the rule's formulas, in kNm and kN.
  const [hog, sag, waveHog, waveSag] = [6_944_995, -5_256_905, 10_392_146, -11_152_547];
  test.each([
    ['A1-1', sag + waveSag, null, null], ['A3-2', hog + waveHog, -237_514, null], ['A5-1', sag + waveSag, 232_365, null], ['A3-5a', hog, -153_103, 0],
    ['A11', 1.25 * sag, 183_510, null], ['A13', 1.25 * hog, -183_510, null], ['A12', null, null, null],
  ])('%s has the targets of the rule', (id, moment, shear, horizontalMoment) => {
    const near = (value) => (value ? expect.closeTo(value, -1) : value);
    expect(caseOf(id).target).toEqual({ moment: near(moment), shear: near(shear), horizontalMoment });
  });

  test("pressure on a closed tank sums to its cargo's weight, through its centre", () => {
    for (const [c, { name, kind, volume, centre, box }] of model.compartments.list.entries()) {
      if (!name.startsWith('No. 3') || kind !== 'cargo') continue;
      const pressures = shellPressures(model, 1e-9, CALM, new Map([[c, harbourTankPressure({ box, top: box })]]));
      const sum = loadsAftOf(fe, { id: 1, pressures }, undefined, centre.map((value) => 1000 * value));
      const weight = 1025 * 9.81 * volume;
      expect(relative(-sum[2], weight)).toBeLessThan(1e-6);
      expect(size(sum.slice(0, 2)) / weight).toBeLessThan(1e-4);
      expect(size(sum.slice(3)) / weight).toBeLessThan(10);
    }
  });

  test("still water carries the hull's displacement", () => {
    const [, , lift] = loadsAftOf(fe, { id: 1, pressures: shellPressures(model, 18, CALM, new Map()) }, undefined, [0, 0, 0]);
    expect(relative(lift, 1025 * 9.81 * 173.6 * (60 * 18 - 2 * (1 - Math.PI / 4) * 2.6 ** 2))).toBeLessThan(2e-4);
  });

  test("at sea, a full row of tanks presses with its cargo's mass times the accelerations", () => {
    const { fe: { pressures }, draught, sea, tanks } = caseOf('A5-5a');
    const outside = shellPressures(model, draught, sea, new Map());
    const force = loadsAftOf(fe, { id: 1, pressures: pressures.map((pressure, shell) => pressure - outside[shell]) }, undefined, [0, 0, 0]);
    const inertia = (of) => tanks.reduce((sum, tank) => sum + 900 * tank.volume * of(tank), 0);
    expect(relative(force[0], inertia(({ alng }) => 0.8 * 0.5 * 0.62 * alng))).toBeLessThan(1e-4);
    expect(relative(force[1], inertia(({ at }) => 0.8 * 0.6 * 0.67 * at))).toBeLessThan(1e-4);
    expect(relative(force[2], -inertia(({ av }) => 9.81 + 0.8 * av))).toBeLessThan(1e-4);
  });

  test('A12 fills the port wing tank of the middle row alone', () => {
    expect([...caseOf('A12').full].map((c) => model.compartments.list[c].name)).toEqual(['No. 3 cargo port']);
  });
});

/** The shear force and moment along a simply supported beam under a case's nodal forces along one axis, and its end moments. */
function beamOfNodalLoads(loadCase, axis, sign) {
  const loads = loadVector(fe, loadCase);
  const byX = new Map();
  fe.nodes.ids.forEach((_, node) => byX.set(fe.nodes.xyz[3 * node] / 1000, (byX.get(fe.nodes.xyz[3 * node] / 1000) ?? 0) + (sign * loads[6 * node + axis]) / 1000));
  const sum = (of) => [...byX].reduce((total, [x, force]) => total + force * of(x), 0);
  const reaction = sum((x) => (262.9 - x) / 173.6);
  const endMoment = loads[6 * fe.links[1].independent + 6 - axis] / 1e6;
  return { shear: (at) => sum((x) => Number(x < at)) - reaction, moment: (at) => endMoment + sum((x) => Math.max(0, at - x)) - reaction * (at - 89.3) };
}

describe.each(IDS)('%s', (id) => {
  test('is solved, and its reactions balance its loads', () => {
    const { fe: loadCase, residual, reactions } = caseOf(id);
    expect(residual).toBeLessThan(1e-8);
    const sum = loadsAftOf(fe, loadCase, reactions, [176_100, 0, 14_000]);
    const weight = modelSize(model).mass * 9810;
    expect(size(sum.slice(0, 3)) / weight).toBeLessThan(1e-7);
    expect(size(sum.slice(3)) / (weight * 50_400)).toBeLessThan(1e-7);
  });

  test('reaches its targets, going by its nodal forces', () => {
    const { fe: loadCase, target, reached, shear: mode } = caseOf(id);
    const stations = Array.from({ length: 64 }, (_, k) => 150.9 + 0.8 * k);
    const [vertical, horizontal] = [beamOfNodalLoads(loadCase, 2, -1), beamOfNodalLoads(loadCase, 1, 1)];
    // Nodal forces give the shear at the elements' middles; carry it on to the bulkhead from both sides.
    const shearAt = (x) => (1.5 * (vertical.shear(x - 0.4) + vertical.shear(x + 0.4)) - 0.5 * (vertical.shear(x - 1.2) + vertical.shear(x + 1.2))) / 2;
    const [aft, forward] = [shearAt(150.9), shearAt(201.3)];
    if (target.moment === null) expect(loadCase.forces.values).toHaveLength(0);
    else {
      const peak = Math.sign(target.moment) * Math.max(...stations.map((x) => Math.sign(target.moment) * vertical.moment(x)));
      expect(relative(peak, target.moment)).toBeLessThan(0.005);
      expect(relative(reached.moment, target.moment)).toBeLessThan(0.005);
    }
    if (mode === 'target') expect(Math.max(relative(forward, target.shear), relative(-aft, target.shear), relative(reached.shear, target.shear))).toBeLessThan(0.005);
    if (mode === 'cap') expect(Math.max(Math.abs(aft), Math.abs(forward))).toBeLessThan(1.005 * Math.abs(target.shear));
    if (target.horizontalMoment === 0) expect(Math.min(...stations.map((x) => Math.abs(horizontal.moment(x))))).toBeLessThan(0.005 * 7_560_942);
  });

  test('has stresses over a cut that balance everything aft of it', () => {
    const { fe: loadCase, displacements, reactions } = caseOf(id);
    const about = [164_900, 0, bendingProperties(cut).z];
    const outer = loadsAftOf(fe, loadCase, reactions, about, 164_900);
    const gap = stressResultant(fe, cut, displacements, about).map((value, k) => value + outer[k]);
    expect(size(gap.slice(0, 3)) / size(outer.slice(0, 3))).toBeLessThan(0.02);
    expect(size(gap.slice(3)) / size(outer.slice(3))).toBeLessThan(0.02);
    // The shear force by itself, too; where it is nearly zero, against a tenth of the greatest target.
    expect(Math.abs(gap[2]) / Math.max(Math.abs(outer[2]), 23.7e6)).toBeLessThan(0.02);
  });
});

test('symmetrical loads give mirrored displacements, and the others do not', () => {
  const nodeAt = new Map(Array.from(fe.nodes.ids, (_, node) => [`${pointOf(fe, node)}`, node]));
  const twin = fe.nodes.ids.map((_, node) => nodeAt.get(`${pointOf(fe, node).map((value, k) => (k === 1 ? 0 - value : value))}`));
  for (const id of IDS) {
    const u = caseOf(id).displacements;
    let [gap, largest] = [0, 0];
    twin.forEach((other, node) => {
      gap = Math.max(gap, Math.hypot(u[6 * node] - u[6 * other], u[6 * node + 1] + u[6 * other + 1], u[6 * node + 2] - u[6 * other + 2]));
      largest = Math.max(largest, Math.abs(u[6 * node + 2]));
    });
    if (id.endsWith('5a') || id === 'A12') expect(gap / largest, id).toBeGreaterThan(0.01);
    else expect(gap / largest, id).toBeLessThan(1e-6);
  }
});

test('pure bending gives the stresses and the deflection of beam theory', () => {
  const { z, inertia } = bendingProperties(cut);
  const theory = (height) => (PURE_MOMENT * (height - z)) / inertia;
  const gaps = tractions(fe, cut, bent).map(([sx], i) => ({ name: memberOfShell(model, cut.shells[i].shell).name, gap: sx - theory(cut.shells[i].at[2]) }));
  // By member, since the web frames hinder the plating's lateral contraction unevenly. A small tanker is tested shell by shell.
  for (const member of new Set(gaps.map(({ name }) => name))) {
    const own = gaps.filter(({ name }) => name === member);
    expect(size(own.map(({ gap }) => gap)) / Math.sqrt(own.length) / theory(30_700), member).toBeLessThan(0.02);
  }
  const [aft, forward] = fe.links.map(({ independent }) => bent[6 * independent + 4]);
  expect(relative(forward - aft, (PURE_MOMENT * 173_600) / (206_000 * inertia))).toBeLessThan(0.02);
});

describe('the yield check', () => {
  test('covers the middle tank and the reach of its stringers, and nothing else', () => {
    const inRange = Array.from(model.mesh.shellFace, (_, shell) => model.measures.centroid[3 * shell]).filter((x) => x > 150.899 && x < 209.901);
    expect(yields.filter(({ kind }) => kind === 'plate')).toHaveLength(inRange.length);
    expect(new Set(yields.map(({ element }) => element)).size).toBe(yields.length);
    expect(yields.every(({ at: [x] }) => x > 150.899 && x < 209.901)).toBe(true);
  });

  // The member, a point, the yield stress at sea, the limit at sea, and the factor on the shear stress.
  test.each([
    ['Bottom', [176.1, 5.5, 0], 355, 0.8, 1], ['Deck', [176.1, 5.5, 30.7], 355, 0.9, 1], ['Deck', [176.1, 11.5, 30.7], 315, 0.9, 1],
    ['Inner bottom', [176.1, 5.5, 2.7], 235, 0.8, 1], ['Centre girder', [152.1, 0, 1.35], 355, 0.9, 1], ['Girder y=11.9', [176.1, 11.9, 1.35], 355, 1, 1],
    ['Transverse bulkhead', [150.9, 5.5, 5], 315, 0.8, 1], ['Side stringer z=15.3', [151.3, 27.6, 15.3], 315, 1, 1], ['Floor', [173.3, 20, 1.35], 235, 1, 1],
    ['Floor', [173.3, 18.275, 0.45], 235, 1, 2.7 / 1.9], ['Side web', [173.3, 29.5, 12.36], 235, 1, 2.85 / 2.05], ['Longitudinal bulkhead', [176.1, 11.9, 5], 315, 0.9, 1],
    ['Longitudinal bulkhead', [202.5, 11.9, 9], 315, 0.9, 1],
  ])('%s at %j is held to Table 9.2.1', (name, point, steel, limit, shearFactor) => {
    const distanceOf = ({ at }) => size(at.map((value, k) => value - point[k]));
    const result = yields.filter(({ kind, index }) => kind === 'plate' && memberOfShell(model, index).name === name).reduce((a, b) => (distanceOf(b) < distanceOf(a) ? b : a));
    const stresses = shellStresses(fe, solution.cases.map(({ displacements }) => displacements), { shells: Int32Array.of(result.index) });
    const ratios = cases.map(({ harbour, pattern }, c) => {
      const [port, centre] = pattern.split('/')[point[0] > 201.3 ? 2 : 1];
      const relaxed = name === 'Longitudinal bulkhead' && port === centre;
      const [sx, sy, txy] = stresses[c];
      return vonMises(sx, sy, shearFactor * txy) / (harbour ? 0.8 * model.plating.yieldStress[result.index] : steel) / (relaxed ? 1 : limit);
    });
    expect(result.ratio).toBeCloseTo(Math.max(...ratios), 6);
    expect(result.loadCase).toBe(ratios.indexOf(Math.max(...ratios)));
  });
});

describe('the buckling check', () => {
  test('has every assessed shell in exactly one plate, but for the bilge', () => {
    const counts = new Uint8Array(model.mesh.shellFace.length);
    for (const { kind, shells } of analysis.buckling) if (kind === 'plate') for (const shell of shells) counts[shell]++;
    expect([...analysis.stresses.shells].filter((shell) => counts[shell] !== Number(memberOfShell(model, shell).role !== 'bilge'))).toEqual([]);
  });

  test.each([['Deck', 'sag'], ['Bottom', 'hog']])('%s is governed by %sging', (name, moment) => {
    const own = analysis.buckling.filter(({ member }) => model.structure.members[member].name === name).sort((a, b) => b.ratio - a.ratio);
    expect(cases[own[0].loadCase].moment).toBe(moment);
    // In tension, UR S35 gives a plate its von Mises stress over yield, which in a stocky one may be the greater.
    const compressed = own.filter(({ check, loadCase }) => check.stresses[loadCase].sxMean > 100);
    expect(compressed.length).toBeGreaterThan(own.length / 2);
    expect(compressed.filter(({ loadCase }) => cases[loadCase].moment !== moment)).toHaveLength(0);
  });
});

test('the viewer is the same from one thread as from two, and has at most 25 MB, and the report 15 MB', async () => {
  const summary = summarise(analysis, []);
  const bytes = (chunks) => [...chunks].reduce((sum, chunk) => sum + Buffer.byteLength(chunk), 0);
  const [scene, alone] = await Promise.all([2, 1].map((threads) => resultScene(analysis, summary, threads)));
  expect(JSON.stringify(scene.cases) === JSON.stringify(alone.cases)).toBe(true);
  expect(bytes(viewerPage(scene))).toBeLessThan(25e6);
  expect(bytes(reportPage(analysis, summary, hullGirder(readShip(VLCC))))).toBeLessThan(15e6);
});
