import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { buildModel } from '../../src/analysis/model/model.ts';
import { parseShip } from '../../src/analysis/read-ship.ts';
import { relativeDeflections } from '../../src/analysis/screening/deflections.ts';
import { findHeels } from '../../src/analysis/screening/heels.ts';
import { pickLocations, pickLowerKnuckle } from '../../src/analysis/screening/pick.ts';
import { screen } from '../../src/analysis/screening/screen.ts';
import { summariseScreening } from '../../src/analysis/screening/summary.ts';
import { findToes } from '../../src/analysis/screening/toes.ts';
import { screeningTable } from '../../src/report/screening-text.ts';
import { anySmallTanker, asYaml, dimensions, smallTanker } from '../ships/small-tanker.ts';

const [E, ν] = [206_000, 0.3];
const [AT_SEA, IN_HARBOUR] = [{ id: 'sea', harbour: false }, { id: 'harbour', harbour: true }];

// The middle tank runs from x = 72.8 to 87.2 m, with web frames at 76.4, 80 and 83.6 m. Its steel is AH32, so k is 0.78.
let model;
beforeAll(() => {
  const ship = smallTanker();
  ship.webFrames.slots = 'collared';
  ship.webFrames.floor.manholes = [{ at: 1.365, along: 600, across: 600 }, { at: 3.185, along: 600, across: 800 }, { at: 6.7125, along: 600, across: 1100 }];
  model = buildModel(parseShip(asYaml(ship), 'small.yaml'));
});

/** The displacements, in mm, of a field that is given a node's place in m. Nothing is solved, so the stresses are known. */
function moved(field) {
  const { xyz } = model.mesh;
  const displacements = new Float64Array(6 * model.fe.nodes.ids.length);
  for (let node = 0; node < xyz.length / 3; node++) displacements.set(field(...xyz.subarray(3 * node, 3 * node + 3)), 6 * node);
  return displacements;
}

/** mm of displacement for each m, under a stress alone. */
const strain = (σ) => (1000 * σ) / E;
const sheared = (τ) => moved((_x, y, z) => [0, (1 + ν) * strain(τ) * z, (1 + ν) * strain(τ) * y]);
const pulled = (σ) => moved((x, y, z) => [x, -ν * y, -ν * z].map((arm) => strain(σ) * arm));
/** Every shell has this stress in every direction. */
const swollen = (σ) => moved((...at) => at.map((arm) => (1 - ν) * strain(σ) * arm));

const screenIn = (cases, displacements) => screen(model, { cases, region: 'midship' }, displacements);
const nameOf = ({ member }) => model.structure.members[member].name;
const at = ({ screened }, kind, y) => screened.filter(({ site }) => site.kind === kind && Math.abs(Math.abs(site.at[1]) - y) < 1e-3);

describe('openings', () => {
  test("one that the model leaves out gets the real shear area's stress, and one that thins the web has it already", () => {
    const screening = screenIn([AT_SEA], [sheared(70)]);
    // 0.85 · 1.1218 · 4 · (70 · 2/1.4) · 0.78/235, and 0.85 · 1.2472 · (3 + (4/3)^0.74) · 70 · 0.78/235
    for (const [y, h0, τ, λ] of [[1.365, 600, 100, 1.26596], [3.185, 800, 70, 1.04368]]) {
      expect(at(screening, 'opening', y).map(({ site: { shape }, stress, utilisation }) => [shape, Math.abs(stress[2]), utilisation]))
        .toEqual(Array(6).fill([{ h: expect.closeTo(2000), h0, l0: 600, r: 300, inBracket: false }, expect.closeTo(τ, 4), expect.closeTo(λ, 4)]));
    }
  });

  test('one of more than half the depth is listed whatever its stress, as are the hopper rings', () => {
    const screening = screenIn([AT_SEA], [sheared(1)]);
    expect(at(screening, 'opening', 6.7125)).toEqual([]);
    expect(screening.modelled.map(nameOf).sort()).toEqual([...Array(6).fill('Floor'), ...Array(6).fill('Hopper web')]);
    expect(summariseScreening(model, [AT_SEA], screening)).toMatchObject({ failed: 0, fineMesh: Array(12).fill({ kind: 'modelled opening' }) });
  });

  test('a lower stress governs in harbour, and the failures are listed with their copies counted', () => {
    const cases = [AT_SEA, IN_HARBOUR];
    const summary = summariseScreening(model, cases, screenIn(cases, [sheared(84), sheared(77)]));
    const failures = summary.fineMesh.filter(({ kind }) => kind === 'opening');
    expect(failures).toEqual(Array(6).fill(expect.objectContaining({ member: 'Floor', z: 1, case: 'harbour', ratio: expect.closeTo((1.1 * 1.26596) / 1.36, 4) })));
    expect(screeningTable(summary)).toMatch(/\nFloor +1\.02 +harbour .* opening +6\n/);
  });
});

test('a heel has 3.0 times its stress at the inner side, and 5.2 times at a longitudinal bulkhead', () => {
  const screening = screenIn([AT_SEA], [pulled(100)]);
  // The stringer in the double side is of mild steel.
  expect(at(screening, 'stringer heel', 11).map(({ utilisation }) => utilisation)).toEqual(Array(4).fill(expect.closeTo(300 / 235, 6)));
  expect(at(screening, 'stringer heel', 5.46).map(({ utilisation }) => utilisation)).toEqual(Array(4).fill(expect.closeTo((520 * 0.78) / 235, 6)));
});

test("a vertical web's toe is measured on its circle, and takes its face plate's stress", () => {
  // The curve leaves a nose of 300 mm at y = 2.73 m, and meets the face plate 1.43 m further out.
  const toes = at(screenIn([AT_SEA], [swollen(100)]), 'bracket toe', 2.73);
  expect(toes.length).toBe(6);
  for (const { site: { shape: { b1, b2, Ra, Abar }, bar }, vonMises, barStress, utilisation } of toes) {
    const { from, to } = model.facePlates[bar];
    const run = 1000 * Math.abs(model.mesh.xyz[3 * from + 1] - model.mesh.xyz[3 * to + 1]);
    expect([b1, vonMises, barStress]).toEqual([300, 100, 70].map((value) => expect.closeTo(value, 4)));
    expect(Math.abs(b2 - (300 + 1430 - Math.sqrt(1430 ** 2 - run ** 2)))).toBeLessThan(2);
    expect(Math.abs(Ra / (1430 * Math.sin(Math.PI / 18)) - 1)).toBeLessThan(0.1);
    expect(utilisation).toBeCloseTo(((1 - 0.2 * (Ra / 1400) ** 2) * (75 * Math.sqrt(b2 / 300) + 38.5 * Math.sqrt(Abar / (300 * 12.75))) * 0.78) / 235, 6);
  }
});

test('any tanker has the toes and heels that its drawing shows', () => {
  fc.assert(fc.property(anySmallTanker, (design) => {
    const own = buildModel(parseShip(asYaml(smallTanker(design)), 'small.yaml'));
    const frames = own.layout.webFrames.filter((x) => x > own.layout.assessed[0] - 1e-3 && x < own.layout.assessed[1] + 1e-3).length;
    // On each side: the vertical web's, two of the wing tank's deck transverse and two of its bracket; three on each bulkhead's stringer.
    const toes = findToes(own);
    expect(toes.length).toBe(2 * (frames * (design.bracket ? 5 : 3) + (design.stringer ? 6 : 0)));
    expect(toes.filter(({ bar, shells, shape: { b1, b2 } }) => bar === undefined || shells.length === 0 || Math.abs(b1 - 300) > 10 || b2 < b1 - 1)).toEqual([]);
    const { bulkhead, inner } = dimensions(design);
    const heels = findHeels(own).map(({ at: [, y], atLongitudinalBulkhead }) => [Math.abs(y), atLongitudinalBulkhead]).sort(([a], [b]) => a - b);
    expect(heels).toEqual(design.stringer ? [...Array(4).fill([expect.closeTo(bulkhead), true]), ...Array(4).fill([expect.closeTo(inner), false])] : []);
  }), { seed: 3, numRuns: 3, endOnFailure: true });
});

describe('the choice of locations', () => {
  const solved = (displacements) => ({ model, cases: [AT_SEA], displacements: [displacements], screening: screenIn([AT_SEA], [displacements]) });
  const near = (a, b) => Math.hypot(...a.map((value, k) => value - b[k])) < 1e-3;

  test("the hull girder's bending and twist deflect no longitudinal", () => {
    const bent = moved((x, y) => [0, 0, 0.1 * (x - 70) ** 2 + 0.05 * x * y]);
    expect(Math.max(...['deck', 'inner-bottom', 'bottom'].flatMap((role) => relativeDeflections(model, [bent], role).map(({ value }) => value)))).toBeLessThan(1e-9);
  });

  test('the longitudinals are those that sink furthest beside a bulkhead, and a pair is taken in the double bottom', () => {
    const sunk = moved((x, y, z) => [0, 0, near([x, y], [83.6, -2.73]) && z > 15 ? -3 : near([x, y, z], [69.2, 7.13, 0]) ? 5 : 0]);
    expect(pickLocations(solved(sunk)).filter(({ kind }) => kind === 'stiffener-end').map(({ at: place, reason, stiffeners }) => [place, reason.match(/[\d.]+ mm/)[0], stiffeners.length]))
      .toEqual([[[87.2, -2.73, 15.5].map((value) => expect.closeTo(value)), '3.0 mm', 1], [[72.8, 7.13, 2].map((value) => expect.closeTo(value)), '5.0 mm', 2]]);
  });

  test('the knuckles are the most stressed ones that are not next to a bulkhead', () => {
    const pushed = solved(moved((x, y, z) => [0, y < 0 && (near([y, z], [-11, 4.8]) || near([y, z], [-8.8, 2])) ? (near([x], [80]) ? 1 : near([x], [76.4]) ? 2 : 0) : 0, 0]));
    expect(pickLocations(pushed)[0]).toMatchObject({ kind: 'upper-knuckle', at: [80, -11, 4.8].map((value) => expect.closeTo(value)), meshSize: 50 });
    // The inner bottom of 16 mm has a corrosion addition of 4 mm.
    expect(pickLowerKnuckle(pushed)).toMatchObject({ at: [80, -8.8, 2].map((value) => expect.closeTo(value)), meshSize: 14 });
  });

  test('the worst of each kind that fails is taken, and one of each opening that the model shows', () => {
    const kinds = (σ) => pickLocations(solved(swollen(σ))).map(({ kind }) => kind).slice(3);
    expect(kinds(1)).toEqual(['opening', 'opening']);
    expect(kinds(1000).sort()).toEqual(['heel', 'opening', 'opening', 'opening', 'toe']);
  });
});
