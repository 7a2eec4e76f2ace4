/** The public samples from four CAD systems, against the weights, areas and shapes that they state. */
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { massTotals, readOcx } from '../../../src/formats/ocx/read.ts';
import { findCompartments } from '../../../src/structure/compartments.ts';
import { distance, pathLength } from '../../../src/structure/vector.ts';
import { SHARED, sharedAvailable } from '../../requires.ts';
import { areaOfModel, expectNear, meshed, notesOf } from './texts.ts';

const FOLDER = join(SHARED, 'public/ocx');
const { PI } = Math;
const ELLIPSE = (a, b) => PI * (3 * (a + b) - Math.sqrt((3 * a + b) * (a + 3 * b)));

/** Sixteen squares, seven holes in them, four discs and an ellipse. Both files have two half pipes as well. */
const TC10_FLAT = 16 * 8 + 2 * 4 + 4 * PI + ELLIPSE(0.75, 0.5) + 4 * 2 * PI + ELLIPSE(1, 0.5);
const TC10_PIPES = PI + 1 + 2 * 1.25 * 2 * Math.asin(0.8) + 1;

/** The edge of a 10 m square, less a corner of radius 0.125, and nine holes. */
const TC12 = (rectangle) => 39.75 + PI / 16 + PI / 2 + 3 * (0.4 + 0.6 * PI) + (1.6 + 0.3 * PI) + ELLIPSE(0.6, 0.3) + rectangle + 5.72 + 1.58;

/** The pieces that the file draws apart, and the length of its free edges, m. */
const SAMPLES = {
  'NAPA-OCX_M1': [1, 40],
  'NAPA-OCX_M3': [1, 38],
  'NAPA-OCX_M5': [1, 5 + 70.074 / 15.7],
  TR03_TC10_ai3dx: [25, TC10_FLAT + TC10_PIPES + 4 * PI + 1.5 * PI + Math.SQRT2],
  TR03_TC10_nast: [24, TC10_FLAT + TC10_PIPES + 32 * 0.8553 * Math.sin(PI / 16)],
  TR03_TC11_ae3d: [1, 88],
  TR03_TC11_cadhu: [1, 88],
  TR03_TC11_nast: [1, 88],
  TR03_TC12_ae3d: [1, TC12(3.08 + 0.08 * PI)],
  TR03_TC12_nast: [1, TC12(3.4)],
};

describe.runIf(sharedAvailable())('the samples', () => {
  test('are all listed here', () => {
    expect(readdirSync(FOLDER).sort()).toEqual(Object.keys(SAMPLES).map((name) => `${name}.3docx`).sort());
  });

  test.each(Object.entries(SAMPLES))('%s meshes whole, and weighs what it says', (name, [pieces, free]) => {
    const model = readOcx(join(FOLDER, `${name}.3docx`));
    expect([...notesOf(model, 'left out'), ...notesOf(model, 'repaired')]).toEqual([]);
    const mesh = meshed(model, 0.25);
    expect(mesh.pieces).toBe(pieces);
    // Elements cut the corners of curved edges; a crack would add to the length.
    expect(mesh.free).toBeLessThan(free + 0.05);
    expect(mesh.free).toBeGreaterThan(0.99 * free);
    expectNear(mesh.area, areaOfModel(model), 0.006);
    const { panels } = model.structure;
    expect(mesh.stiffened).toBeCloseTo(panels.flatMap(({ stiffeners }) => stiffeners).reduce((sum, { from, to }) => sum + distance(from, to), 0), 3);
    expect(mesh.flanged).toBeCloseTo(panels.flatMap(({ facePlates }) => facePlates).reduce((sum, { path }) => sum + pathLength(path), 0), 1);
    expect(findCompartments(model.structure, mesh.topology).list).toHaveLength(1);

    if (name === 'NAPA-OCX_M1') return;
    for (const { stated, modelled, unstated } of Object.values(massTotals(model.masses))) {
      expect(unstated).toBe(0);
      if (stated > 0) expectNear(modelled, stated, 0.01);
    }
    // The rolled HEA 200 has root fillets, which an <IBar> cannot describe.
    for (const { part, stated, modelled } of model.masses) expectNear(modelled, stated, part.name === 'S:X7P8AS6SJ1/PANEL' ? 0.025 : 0.02);
  });

  test('NAPA-OCX_M1 gives a plate of 200 mm the weight of one of 10 mm, and the reader says so', () => {
    const path = join(FOLDER, 'NAPA-OCX_M1.3docx');
    expect(readFileSync(path, 'utf8')).toMatch(/NetArea numericvalue="100" unit="Um2"[^]*Thickness numericvalue="0.2" unit="Um"/);
    const model = readOcx(path);
    expect(model.masses).toMatchObject([{ stated: 100 * 0.01 * 7.85, modelled: expect.closeTo(100 * 0.2 * 7.85, 9) }]);
    expect(notesOf(model, 'assumed')).toEqual([expect.stringMatching(/157000 kg as modelled, but its <DryWeight> is 7850 kg/)]);
  });

  test('two systems give the same holes in TC12, the one by contours and the other by parameters', () => {
    const boxes = (system) => readOcx(join(FOLDER, `TR03_TC12_${system}.3docx`)).structure.panels[0].holes
      .map((loop) => [Math.min, Math.max].flatMap((most) => [0, 1].map((k) => most(...loop.map((at) => at[k]))))).sort((a, b) => a[0] - b[0]).slice(0, 8);
    expect(boxes('nast')).toEqual(boxes('ae3d').map((box) => box.map((value) => expect.closeTo(value, 2))));
  });
});
