import Papa from 'papaparse';
import { beforeAll, describe, expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { assess } from '../../src/analysis/assess/assess.ts';
import { findHotSpots } from '../../src/analysis/assess/hot-spots.ts';
import { memberOfShell } from '../../src/analysis/model/meshed.ts';
import { buildModel } from '../../src/analysis/model/model.ts';
import { parseShip } from '../../src/analysis/read-ship.ts';
import { panelsCsv } from '../../src/report/panels-csv.ts';
import { utilisationOf } from '../../src/rules/csr-ot/buckling/subject.ts';
import { asYaml, smallTanker } from '../ships/small-tanker.ts';
import { harbourCase, strained } from './strained.ts';

const design = () => {
  const ship = smallTanker();
  ship.webFrames.slots = 'collared';
  ship.webFrames.floor.manholes = [{ at: 1.365, along: 600, across: 700 }];
  return ship;
};

let analysis, model, buckling;
beforeAll(async () => {
  analysis = await analyse(parseShip(asYaml(design()), 'small.yaml'));
  ({ model, buckling } = analysis);
});

const nameOf = ({ member }) => model.structure.members[member].name;
const nearest = (results, name, kind, point) => results.filter((result) => nameOf(result) === name && result.kind === kind)
  .reduce((a, b) => (Math.hypot(...b.at.map((value, k) => value - point[k])) < Math.hypot(...a.at.map((value, k) => value - point[k])) - 1e-9 ? b : a));

test('every assessed shell is in exactly one plate, or is curved; every assessed stiffener is in exactly one span', () => {
  const count = (size, lists) => lists.flat().reduce((counts, i) => { counts[i]++; return counts; }, new Uint8Array(size));
  const shells = count(model.mesh.shellFace.length, buckling.filter(({ kind }) => kind === 'plate').map((result) => result.shells));
  const lines = count(model.stiffeners.length, buckling.map((result) => result.lines));
  expect(analysis.stresses.shells.length).toBeGreaterThan(3000);
  expect([...analysis.stresses.shells].filter((shell) => shells[shell] !== Number(memberOfShell(model, shell).role !== 'bilge'))).toEqual([]);
  expect([...analysis.stresses.stiffeners].filter((line) => lines[line] !== 1)).toEqual([]);
});

test.each([
  ['Bottom', [78.2, 2.3, 0], 'SP-M1', 'A', 3600, 910, 13], ['Centre girder', [78.2, 0, 0.5], 'SP-M2', 'B', 3600, 1000, 11],
  ['Floor', [80, 3.2, 1], 'SP-M2', 'B', 2000, 910, 11], ['Transverse bulkhead', [72.8, 1.4, 4], 'SP-M1', 'A', 7900, 910, 12.5],
])('%s is classed by Table D.5.1, with its sides and its whole corrosion addition', (name, point, idealisation, method, a, b, t) => {
  const result = nearest(buckling, name, 'plate', point);
  expect(result.idealisation).toBe(idealisation);
  expect(result.check.subject.plate).toMatchObject({ method, a: expect.closeTo(a, 3), b: expect.closeTo(b, 3), t: expect.closeTo(t, 6) });
});

test('webs on one skin and irregular panels are unstiffened panels', () => {
  const plates = buckling.filter((result) => result.kind === 'plate' && ['Vertical web', 'Cross tie', 'Hopper web', 'Deck transverse, wing'].includes(nameOf(result)));
  expect(new Set(plates.map(({ idealisation }) => idealisation))).toEqual(new Set(['UP-M2']));
});

describe('under a strain that is the same everywhere', () => {
  const results = (strain, change) => assess(model, harbourCase(analysis, change), [strained(model, strain)]).buckling;
  const stressOf = ({ check }) => check.stresses[0];

  test('a plate has the stresses of Hooke, in its own axes and with compression positive', () => {
    const all = results({ xx: -100, yy: -40, zz: 20 });
    expect(stressOf(nearest(all, 'Bottom', 'plate', [78, 2.3, 0]))).toMatchObject({ sx: expect.closeTo((100 + 12) / 0.91, 6), sy: expect.closeTo((40 + 30) / 0.91, 6), tau: expect.closeTo(0, 6) });
    // A floor's panels stand upright.
    expect(stressOf(nearest(all, 'Floor', 'plate', [80, 3.2, 1]))).toMatchObject({ sx: expect.closeTo((-20 + 12) / 0.91, 6), sy: expect.closeTo((40 - 6) / 0.91, 6) });
  });

  test('a plate in compression along its length reaches 1 at the rule\'s Cx', () => {
    const { check: { subject: { plate } }, utilisation, limit } = nearest(results({ xx: -100, yy: 30 }), 'Bottom', 'plate', [78, 2.3, 0]);
    const λ = Math.sqrt(315 / (4 * plate.Flong * ((Math.PI ** 2 * 206_000) / (12 * 0.91)) * (13 / 910) ** 2));
    expect(utilisation).toBeCloseTo(100 / (1.13 * (1 / λ - 0.22 / λ ** 2) * 315), 6);
    expect(limit).toBe(0.8);
  });

  test('a cross tie is a pillar of its clear span, under its mean axial stress', () => {
    const tie = results({ yy: -50, zz: 15 }).find(({ kind }) => kind === 'cross tie');
    expect(tie.check.subject.tie).toMatchObject({ span: expect.closeTo(2 * (5460 - 350), 3), depth: expect.closeTo(1100, 3), webThickness: expect.closeTo(12.75, 6), faceWidth: 300 });
    expect(stressOf(tie).sx).toBeCloseTo(50, 6);
    expect(tie.limit).toBe(0.65);
  });

  test("pressure is positive on the plate's side of a stiffener", () => {
    // A2 has the middle wing tanks full and the centre tank empty. The bulkhead's longitudinals stand in the centre tank.
    const all = results({}, { id: 'A2-1' });
    const pressureOn = (name, point) => nearest(all, name, 'stiffener', point).check.pressures[0];
    expect(pressureOn('Bottom', [78, 2.7, 0])).toBeGreaterThan(50);
    expect(pressureOn('Inner bottom', [78, 7, 2])).toBeGreaterThan(50);
    expect(pressureOn('Longitudinal bulkhead', [78, 5.46, 4])).toBeGreaterThan(50);
    expect(nearest(results({}, { id: 'A1-1' }), 'Longitudinal bulkhead', 'stiffener', [78, 5.46, 4]).check.pressures[0]).toBeLessThan(-50);
  });
});

test('results do not depend on which node of a shell comes first', () => {
  const nodes = model.fe.shells.nodes.slice();
  for (let shell = 0; 4 * shell < nodes.length; shell++) {
    const corners = [...nodes.subarray(4 * shell, 4 * shell + 4)].filter((node) => node >= 0);
    nodes.set(corners.map((_, k) => corners[(k + shell) % corners.length]), 4 * shell);
  }
  const turned = { ...model, mesh: { ...model.mesh, shells: nodes }, fe: { ...model.fe, shells: { ...model.fe.shells, nodes } } };
  const again = assess(turned, analysis, analysis.displacements);
  expect(Math.max(...again.buckling.map(({ ratio }, i) => Math.abs(ratio - buckling[i].ratio)))).toBeLessThan(1e-8);
  expect(Math.max(...again.yields.map(({ ratio }, i) => Math.abs(ratio - analysis.yields[i].ratio)))).toBeLessThan(1e-8);
});

test('symmetrical loads give both sides the same results', () => {
  const c = analysis.cases.findIndex(({ id }) => id === 'A2-2');
  const key = ({ kind, member, at: [x, y, z] }) => [kind, member, ...[x, Math.abs(y), z].map((value) => (value + 1.3e-4).toFixed(2))].join();
  const port = new Map(buckling.filter(({ at }) => at[1] > 0.01).map((result) => [key(result), result.ratios[c]]));
  const starboard = buckling.filter(({ at }) => at[1] < -0.01);
  expect(starboard).toHaveLength(port.size);
  expect(starboard.filter((result) => !(Math.abs(result.ratios[c] - port.get(key(result))) < 1e-4)).map(key)).toEqual([]);
});

describe('panels.csv', () => {
  let rows;
  beforeAll(() => (rows = Papa.parse(Buffer.concat(panelsCsv(analysis)).toString(), { header: true, dynamicTyping: true, skipEmptyLines: true }).data));

  const plateOf = (row) => ({ a: row.a, b: row.b, t: row.t, yieldStress: row.yield, method: row.method, Flong: row.Flong });
  const KINDS = { T: 'tee', L: 'angle', HP: 'bulb', FB: 'flat' };
  function subjectOf(row) {
    if (row.part === 'cross tie') {
      return { type: 'cross tie', tie: { span: row.span, depth: row.hw, webThickness: row.tw, faceWidth: row.bf, faceThickness: row.tf, stiffenerArea: row.stiffenerArea, yieldStress: row.yield } };
    }
    if (row.part === 'stiffener') {
      const profile = { kind: KINDS[row.profile.split(' ')[0]], hw: row.hw, tw: row.tw, bf: row.bf, tf: row.tf };
      return { type: 'stiffener', plate: plateOf(row), along: row.along, stiffener: { profile, yieldStress: row.stiffenerYield, span: row.span, ends: row.ends } };
    }
    if (row.mode === 'plate') return { type: 'plate', plate: plateOf(row) };
    const [panel, opening] = [{ length: row.panelLength, width: row.panelWidth }, { length: row.openingLength, width: row.openingWidth }];
    return { type: row.mode, web: { t: row.t, yieldStress: row.yield, reinforced: row.reinforced === 'yes', strip: { length: row.a, width: row.b }, panel, opening } };
  }
  const redo = (row, share = 1, subject = subjectOf(row)) =>
    utilisationOf(subject)({ sx: share * row.sx, sy: share * row.sy, tau: share * row.tau, psiX: row.psiX, psiY: row.psiY, sxMean: share * row.sx, syMean: share * row.sy }, row.pressure ?? 0);

  test('has in each row all that is needed to do its check again', () => {
    expect([...new Set(rows.map(({ mode }) => mode))]).toEqual(expect.arrayContaining(['plate', 'opening', 'column', 'stiffener-induced', 'plate-induced']));
    expect(rows.filter((row) => !(Math.abs(redo(row) - row.utilisation) < 5e-4 * (1 + row.utilisation))).map(({ panel }) => panel)).toEqual([]);
    expect(rows.filter((row) => Math.abs(row.utilisation / row.limit - row.ratio) > 3e-4)).toEqual([]);
  });

  test('gives each failure, and nothing else, a remedy', () => {
    expect(rows.filter((row) => row.ratio > 1 !== (row.requiredGross !== null || row.requiredProfile !== null)).map(({ panel }) => panel)).toEqual([]);
  });

  test('gives a failing plate a thickness that passes at the same forces, and mostly the least', () => {
    const failing = rows.filter((row) => row.mode === 'plate' && row.Flong === 1 && row.ratio > 1);
    const ratioWith = (row, gross) =>
      redo(row, (row.gross - row.corrosion / 2) / (gross - row.corrosion / 2), { type: 'plate', plate: { ...plateOf(row), t: gross - row.corrosion } }) / row.limit;
    expect(failing.length).toBeGreaterThan(5);
    expect(failing.filter((row) => ratioWith(row, row.requiredGross) > 1.0001)).toEqual([]);
    // Another case or check may govern the thicker plate, and a row shows only one.
    expect(failing.filter((row) => ratioWith(row, row.requiredGross - 0.5) > 1).length).toBeGreaterThan(0.8 * failing.length);
  });
});

test('an element that yields gets the least thickness that carries its force', () => {
  const failing = assess(model, harbourCase(analysis), [strained(model, { xx: 300, yy: -90 })]).yields.filter((result) => nameOf(result) === 'Bottom' && result.kind === 'plate');
  // 300 N/mm² in 14.5 mm, where 0.64 · 315 is allowed, needs 21.58 mm, and 1.5 mm more for corrosion.
  expect(new Set(failing.map(({ remedy }) => remedy.thickness))).toEqual(new Set([23.5]));
});

test('hot spots count every failure once, and the worst comes first', () => {
  const spots = findHotSpots(model, analysis.yields, buckling);
  const failing = [...analysis.yields, ...buckling].filter(({ ratio }) => ratio > 1);
  expect(spots.reduce((sum, { count }) => sum + count, 0)).toBe(failing.length);
  expect(spots[0].ratio).toBe(Math.max(...failing.map(({ ratio }) => ratio)));
});

test('a slender plate and a slender profile are warned of', () => {
  const ship = design();
  ship.section.bottom.plates = '12 AH32';
  ship.webFrames.floor.stiffeners = 'FB 300x12';
  const slender = buildModel(parseShip(asYaml(ship), 'small.yaml'));
  const texts = assess(slender, harbourCase(), [strained(slender, {})]).warnings.map(({ text }) => text);
  // 910/100 · √(315/235), and 300/22.
  expect(texts).toContainEqual(expect.stringMatching(/^Floor, FB 300x12: the net web thickness is 9 mm, and should be at least 13.64/));
  expect(texts).toContainEqual(expect.stringMatching(/^Bottom, plate: the net thickness is 9 mm, and should be at least 10.54/));
  expect(analysis.warnings.filter(({ text }) => /^(Bottom, plate|Floor, FB)/.test(text))).toEqual([]);
});
