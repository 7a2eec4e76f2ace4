/** A small tanker's sub-models against its cargo tank model, against larger ones, and against their mirror images. */
import { beforeAll, describe, expect, test } from 'vitest';
import { trustIn } from '../../bench/details.ts';
import { analyse } from '../../src/analysis/analyse.ts';
import { withStiffBeams } from '../../src/analysis/details/decks.ts';
import { locationsAt } from '../../src/analysis/details/points.ts';
import { solveDetail } from '../../src/analysis/details/solve-detail.ts';
import { girderMoments } from '../../src/analysis/fatigue/girder-moments.ts';
import { knuckleFatigue } from '../../src/analysis/fatigue/knuckle.ts';
import { fatigueLoads, seenFrom } from '../../src/analysis/fatigue/loads.ts';
import { parseShip } from '../../src/analysis/read-ship.ts';
import { pickLocations, pickLowerKnuckle } from '../../src/analysis/screening/pick.ts';
import { solveModel } from '../../src/fem/solve.ts';
import { cutAt, stressResultant } from '../analysis/statics.ts';
import { tinyTanker } from '../cli/trihold.ts';
import { mismatch } from '../fem/builder.ts';
import { problemsOf } from '../files/problems.ts';
import { asYaml } from '../ships/small-tanker.ts';

let analysis, model;
beforeAll(async () => {
  analysis = await analyse(parseShip(asYaml(tinyTanker()), 'tiny.yaml'), { cases: ['A2-1', 'A5-5a', 'A9'] });
  ({ model } = analysis);
});

const locationOf = (name) => pickLocations(analysis).find((location) => location.name.startsWith(name));

test.each(['Upper hopper knuckle', 'Double bottom'])('%s: the coarse stresses come back, the cut is in balance with the ship, and a frame more changes little', async (name) => {
  const { coarse, boundary, longer } = await trustIn(analysis, locationOf(name));
  expect(coarse).toBeLessThan(0.01);
  expect(boundary).toBeLessThan(0.05);
  expect(longer).toBeLessThan(0.03);
});

test("the stiff beams of a CalculiX deck hold a profile's end as the rigid links do", async () => {
  const { fe, cases, displacements } = await solveDetail(model, locationOf('Deck longitudinal'), analysis.cases.slice(0, 1), analysis.displacements.slice(0, 1));
  expect(fe.links.length).toBeGreaterThan(0);
  expect(mismatch((await solveModel(withStiffBeams(fe), cases)).cases[0].displacements, displacements[0])).toBeLessThan(1e-4);
});

describe('a position', () => {
  test('is moved onto the plating, and within an opening means its whole edge', () => {
    expect(locationsAt(model, [[80.2, 2.4, 2.1], [81.5, 10.1, 2.1]])).toMatchObject([{ kind: 'point', at: [80.2, 2.4, 2] }, { kind: 'opening' }]);
  });

  test.each([[[60, 0, 0], /Give an x from/], [[80, 2.5, 8], /no plating within 0.25 m/], [[80, NaN, 0], /not three numbers/]])('%j is refused', (point, text) => {
    expect(problemsOf(() => locationsAt(model, [point])).map(({ cause, remedy }) => `${cause} ${remedy}`)).toEqual([expect.stringMatching(text)]);
  });
});

describe('fatigue', () => {
  let loads, answers;
  beforeAll(async () => {
    loads = fatigueLoads(model);
    answers = (await solveModel(model.fe, loads.cases.map(({ fe }) => fe))).cases.map(({ displacements }) => displacements);
  });

  test("the moments that are taken out are those of the model's stresses", () => {
    const cut = cutAt(model.fe, 83_000);
    loads.cases.forEach(({ fe }, c) => {
      const [, , , , My, Mz] = stressResultant(model.fe, cut, answers[c], [83_000, 0, 1000 * model.ends[0].neutralAxis]);
      const { vertical, horizontal } = girderMoments(model, fe, 83);
      expect(Math.hypot(My / 1e6 - vertical, Mz / 1e6 - horizontal) / Math.hypot(vertical, horizontal), fe.label).toBeLessThan(0.03);
    });
  });

  test('the two knuckles of a frame have one life, in which the hull girder has no share', async () => {
    const port = pickLowerKnuckle(analysis);
    const at = port.at.with(1, -port.at[1]);
    const panel = model.structure.panels.findIndex(({ outline }) => outline.every(([x, y, z]) => model.structure.panels[port.panel].outline.some((own) => Math.hypot(own[0] - x, own[1] + y, own[2] - z) < 1e-6)));
    const lives = [];
    for (const location of [port, { ...port, at, panel }]) {
      const [cases, displacements] = [loads.cases, answers].map((byCase) => seenFrom(location.at[1], byCase));
      const { life, worst: [{ at: hotSpot, raw, corrected }] } = knuckleFatigue(model, loads, cases, await solveDetail(model, location, cases, displacements));
      expect(Math.abs(hotSpot[0] - location.at[0])).toBeLessThan(location.meshSize / 1000);
      for (const c of [7, 8]) expect(Math.abs(corrected[c] / raw[c])).toBeLessThan(1e-6);
      lives.push(life);
    }
    expect(Math.abs(lives[0] / lives[1] - 1)).toBeLessThan(0.02);
  });
});
