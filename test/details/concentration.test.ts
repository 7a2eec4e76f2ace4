/** A hole in a wide plate, through the sub-models' own mesher, against Kirsch's solution and Roark's Table 17.1. */
import { expect, test } from 'vitest';
import { detailGeometry } from '../../src/analysis/details/geometry/geometry.ts';
import { zoneQuality } from '../../src/analysis/details/geometry/quality.ts';
import { feModelOf } from '../../src/analysis/model/fe-model.ts';
import { meshStructure } from '../../src/analysis/model/meshed.ts';
import { solveModel } from '../../src/fem/solve.ts';
import { shellStresses, vonMises } from '../../src/fem/stresses.ts';

const [HALF, SPACING, STRESS] = [10, 0.8, 100];

/** Half sides a across the load and b along it, in m. The facets turn by 5°, as those of a ship file do. */
const rounded = (a, b, r) => [[1, 1], [-1, 1], [-1, -1], [1, -1]].flatMap(([u, v], corner) => Array.from({ length: 19 }, (_, k) => {
  const angle = (Math.PI / 2) * (corner + k / 18);
  return [u * (b - r) + r * Math.cos(angle), v * (a - r) + r * Math.sin(angle), 0];
})).filter((point, i, all) => Math.hypot(...point.map((value, k) => value - all[(i + 1) % all.length][k])) > 1e-6);

function roark(a, b, r) {
  const C = [[14.815, -15.774, 8.149], [-11.201, -9.75, 9.6], [0.202, 38.622, -27.374], [3.232, -23.002, 15.482]];
  return C.reduce((sum, [c0, c1, c2], n) => sum + (c0 + c1 * Math.sqrt(r / b) + (c2 * r) / b) * (b / a) ** n, 0);
}

/** The zone's greatest von Mises stress at a centroid, over the stress far away. */
async function concentration(hole, meshSize) {
  const outline = [[-1, -1], [1, -1], [1, 1], [-1, 1]].map(([x, y]) => [HALF * x, HALF * y, 0]);
  const panel = { outline, holes: [hole], openings: [], tight: false, strakes: [{ member: 0, thickness: 10, yieldStress: 235 }], stiffeners: [], facePlates: [] };
  const plate = meshStructure({ members: [{ name: 'Plate', role: 'deck' }], panels: [panel], spaces: [], ends: [-HALF, HALF] }, SPACING);
  const geometry = detailGeometry({ ...plate, layout: { webFrames: [], modelBulkheads: [] }, stiffenerSpacing: SPACING }, { kind: 'opening', at: [0, 0, 0], panel: 0, hole: 0, meshSize });
  expect(zoneQuality(geometry, meshSize)).toMatchObject({ missing: 0, triangles: 0 });

  const fe = feModelOf({ ...geometry, plating: { thickness: new Float64Array(geometry.zone.length).fill(10) }, stiffeners: [], facePlates: [], ends: [] });
  const [freedoms, values] = [[], []];
  fe.nodes.ids.forEach((_, node) => {
    const [x, y] = fe.nodes.xyz.subarray(3 * node);
    fe.nodes.held[node] = 4 | 8 | 16;
    if (Math.max(Math.abs(x), Math.abs(y)) < 1000 * HALF - 1) return;
    fe.nodes.held[node] = 63;
    freedoms.push(6 * node, 6 * node + 1);
    values.push((STRESS * x) / 206_000, (-0.3 * STRESS * y) / 206_000);
  });
  const { cases } = await solveModel(fe, [{ id: 1, label: 'Pull', prescribed: { freedoms: Int32Array.from(freedoms), values: Float64Array.from(values) } }], { threads: 1 });
  const [stresses] = shellStresses(fe, [cases[0].displacements]);
  return Math.max(...[...geometry.zone.keys()].filter((shell) => geometry.zone[shell]).map((shell) => vonMises(...stresses.subarray(3 * shell, 3 * shell + 3)))) / STRESS;
}

test.each([
  ['a circle', [0.3, 0.3, 0.3], 3],
  ['a manhole of 800 by 600', [0.4, 0.3, 0.3], roark(0.4, 0.3, 0.3)],
  ['a square with rounded corners', [0.3, 0.3, 0.15], roark(0.3, 0.3, 0.15)],
])('%s nears its stress concentration as the mesh is refined', async (_, shape, Kt) => {
  const misses = [];
  for (const size of [50, 15, 5]) misses.push(Math.abs((await concentration(rounded(...shape), size)) / Kt - 1));
  expect(misses).toEqual(misses.toSorted((a, b) => b - a));
  expect(misses[2]).toBeLessThan(0.05);
});
