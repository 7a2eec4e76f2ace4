import { describe, expect, test } from 'vitest';
import { averagingPatches } from '../../src/analysis/details/averaging.ts';
import { checkDetail } from '../../src/analysis/details/check.ts';
import { solveSubModel } from '../../src/analysis/details/solution.ts';
import { pressuresBy } from '../../src/analysis/loads/pressures.ts';
import { buildModel } from '../../src/analysis/model/model.ts';
import { parseShip } from '../../src/analysis/read-ship.ts';
import { shellAxes, shellStresses } from '../../src/fem/stresses.ts';
import { permissibleFineStress } from '../../src/rules/csr-ot/fine-mesh.ts';
import { OUTSIDE } from '../../src/structure/compartments.ts';
import { tinyTanker } from '../cli/trihold.ts';
import { asYaml } from '../ships/small-tanker.ts';
import { fieldOn, STRIP, stripOf } from './strip.ts';

const model = buildModel(parseShip(asYaml(tinyTanker()), 'tiny.yaml'));
const [E, ν] = [206_000, 0.3];
const L = 1000 * (STRIP.to - STRIP.from);

// Plate 16 and T 350x11+120x16 between their mid-planes, each less half of 3 mm. A fatigue model keeps that all over, and so is prismatic.
const parts = [{ b: 400, h: 14.5, z: 0 }, { b: 9.5, h: 342, z: 171 }, { b: 120, h: 14.5, z: 342 }];
const area = parts.reduce((sum, { b, h }) => sum + b * h, 0);
const neutral = parts.reduce((sum, { b, h, z }) => sum + b * h * z, 0) / area;
const inertia = parts.reduce((sum, { b, h, z }) => sum + (b * h ** 3) / 12 + b * h * (z - neutral) ** 2, 0);
const prismatic = { kind: 'lower-knuckle' };

const stretched = (strain) => fieldOn(model, (x, y) => [strain * (x - 80_000), -ν * strain * y, 0, 0, 0, 0]);
const solved = (detail, fields, loads = {}) =>
  solveSubModel(model, detail, fields.map((_, c) => ({ fe: { id: c + 1, label: `case ${c + 1}` }, ...loads })), fields, 1);

/** The stress along the ship in each shell of the zone, with its place in mm. */
function zoneStresses({ fe, displacements, zone, measures }) {
  const [stresses] = shellStresses(fe, displacements);
  const axes = new Float64Array(9);
  return [...zone.keys()].filter((shell) => zone[shell]).map((shell) => {
    shellAxes(fe, shell, axes);
    return { sx: stresses[3 * shell + Number(Math.abs(axes[0]) < 0.5)], x: 1000 * measures.centroid[3 * shell], z: 1000 * measures.centroid[3 * shell + 2] };
  });
}

const worstMiss = (detail, theory) => Math.max(...zoneStresses(detail).map((shell) => Math.abs(shell.sx - theory(shell))));

describe.each([['between two beams', [79, 81], 2], ['from the cut to a beam', [STRIP.from, 80], 1]])('a longitudinal of shells %s', (_, shells, joints) => {
  const strip = stripOf(model, shells, prismatic);

  test('is joined at each beam, though the cargo tank model has its beams in the plate', () => {
    expect([model.stiffenerModel, strip.fe.links.length]).toEqual(['in-plane', joints]);
  });

  test("takes the hull girder's strain without bending", async () => {
    expect(worstMiss(await solved(strip, [stretched(1e-3)]), () => E * 1e-3) / (E * 1e-3)).toBeLessThan(0.02);
  });

  test('bends about the neutral axis of plate and profile', async () => {
    const κ = 2e-6;
    const bent = fieldOn(model, (x, y) => [-κ * neutral * (x - 80_000), ν * κ * neutral * y, 0, 0, κ * (x - 80_000), 0]);
    expect(worstMiss(await solved(strip, [bent]), ({ z }) => E * κ * (z - neutral)) / (E * κ * (342 - neutral))).toBeLessThan(0.01);
  });

  test("has a clamped beam's moments and deflection under the sea's pressure", async () => {
    const q = 0.1 * 400;
    const pressuresOn = (wetted) => pressuresBy(wetted, (compartment) => (compartment === OUTSIDE ? () => 100 : undefined));
    const detail = await solved(strip, [stretched(0)], { pressuresOn });
    const moment = (x) => q * (L ** 2 / 24 - (x - 80_000) ** 2 / 2);
    const inFlange = zoneStresses(detail).filter(({ z }) => z > 341);
    const scale = ((q * L ** 2) / 24) * ((342 - neutral) / inertia);
    expect(Math.max(...inFlange.map(({ sx, x }) => Math.abs(sx - (moment(x) * (342 - neutral)) / inertia))) / scale).toBeLessThan(0.01);

    const { xyz } = detail.mesh;
    const middle = [...detail.fe.nodes.ids.keys()].find((node) => Math.hypot(xyz[3 * node] - 80, xyz[3 * node + 1] - detail.location.at[1], xyz[3 * node + 2]) < 1e-4);
    const deflection = (q * L ** 4) / (384 * E * inertia) + (q * L ** 2 * 2 * (1 + ν)) / (8 * E * 9.5 * 342);
    expect(Math.abs(detail.displacements[0][6 * middle + 2] / deflection - 1)).toBeLessThan(0.01);
  });
});

describe('net thicknesses', () => {
  const thicknesses = ({ plating, zone }, inZone) => [...new Set(plating.thickness.filter((_, shell) => zone[shell] === inZone))].sort((a, b) => a - b);

  test('lack the full 3 mm in the zone, and half of it outside', () => {
    const strip = stripOf(model);
    expect([thicknesses(strip, 1), thicknesses(strip, 0)]).toEqual([[8, 13], [9.5, 14.5]]);
  });

  test('lack the full addition all along a longitudinal under investigation, and half a spacing to each side', () => {
    const { plating, measures, location, stiffeners } = stripOf(model, [79, 81], { kind: 'stiffener-end', investigated: true, half: 0.8, size: 0.1 });
    const across = (shell) => Math.abs(measures.centroid[3 * shell + 1] - location.at[1]) / model.stiffenerSpacing;
    const aft = (wanted) => new Set(plating.thickness.filter((_, shell) => measures.centroid[3 * shell] < 79 && wanted(across(shell))));
    expect([aft((spacings) => spacings < 0.4), aft((spacings) => spacings > 0.6)]).toEqual([new Set([13]), new Set([14.5])]);
    expect(stiffeners[0].section.area).toBeCloseTo(8 * 342 + 120 * 13, 0);
  });
});

describe('Table 9.2.3', () => {
  test.each([
    [235, false, false, 399.5], [235, true, false, 352.5], [235, false, true, 319.6], [235, true, true, 282],
    [315, true, false, 451.9], [355, false, false, 512.2], [355, true, false, 451.9], [355, true, true, 391.7],
  ])('permits steel of %d, at a weld %s, in harbour %s, %d N/mm²', (steel, atWeld, harbour, permissible) => {
    expect(permissibleFineStress(steel, atWeld, harbour)).toBeCloseTo(permissible, 1);
  });

  const cases = [{ harbour: false }, { harbour: true }];

  test('finds the shells at the welds, and the harbour case worse at a lower stress', async () => {
    const detail = await solved(stripOf(model, [79, 81], prismatic), [stretched(400 / E), stretched(380 / E)]);
    const { checks, worst } = checkDetail({ model, cases, yields: [] }, detail);
    for (const { criterion, at: [, y, z] } of checks) {
      const atWeld = Math.abs(y - detail.location.at[1]) < 0.05 && (z < 0.05 || z > 0.292);
      expect(criterion).toBe(atWeld ? 'at weld' : 'clear of welds');
    }
    expect(worst).toMatchObject({ criterion: 'at weld', loadCase: 1 });
    expect(worst.ratio).toBeCloseTo((380 * 0.78) / 235 / 1.2, 1);
  });

  test('holds the mean over a failed coarse shell to Table 9.2.1', async () => {
    const detail = await solved(stripOf(model, [79, 81], prismatic), [stretched(300 / E), stretched(100 / E)]);
    const index = detail.plating.parent[detail.zone.indexOf(1)];
    const [sea, harbour] = [0.8 * 315, 0.64 * 315];
    const yields = [{ kind: 'plate', index, loadCase: 0, ratio: 270 / sea, ratios: [270 / sea, 90 / harbour] }];
    const stresses = { slot: { [index]: 0 }, membrane: [[270, 0, 0], [90, 0, 0]] };
    const { worst } = checkDetail({ model, cases, yields, stresses }, detail);
    expect(worst).toMatchObject({ criterion: 'mean', loadCase: 0, permissible: expect.closeTo(sea, 6) });
    expect(Math.abs(worst.vonMises / 300 - 1)).toBeLessThan(0.01);
  });

  test.each([[0.05, 1], [0.04, 1], [0.025, 4]])('averages plating of %d m shells over %d, and never across the web', (size, count) => {
    const strip = stripOf(model, [79, 81], { size });
    const patchesOf = averagingPatches(strip);
    const side = (shell) => Math.sign(strip.measures.centroid[3 * shell + 1] - strip.location.at[1]);
    const shells = [...strip.zone.keys()].filter((shell) => strip.plating.parent[shell] >= 0 && Math.abs(strip.measures.centroid[3 * shell] - 80) < 0.1);
    expect(new Set(shells.flatMap((shell) => patchesOf(shell).map((patch) => patch.filter((other) => side(other) === side(shell)).length)))).toEqual(new Set([count]));
  });
});
