import { caveatsOf } from '../../report/caveats.ts';
import { round, roundRatio } from '../../report/numbers.ts';
import type { Analysis } from '../analyse.ts';
import { describeRemedy } from '../assess/hot-spots.ts';
import type { Remedy } from '../assess/remedy.ts';
import { bendingStresses } from '../assess/stresses.ts';
import type { Summary } from '../summary.ts';
import { advancedScene } from './advanced-scene.ts';
import { detailsScene } from './detail-scene.ts';
import { joined, translations } from './fe-scene.ts';
import { pack, packAside } from './pack.ts';
import type { Packed, Scene, SceneCase, SceneCheck, SceneChecks } from './scene.ts';
import { shipScene } from './ship-scene.ts';

interface Result {
  kind: string;
  loadCase: number;
  ratio: number;
  ratios: readonly number[];
  remedy?: Remedy;
}

/** A ship with its results. Stresses are given where they count, in the assessed length. The caller is free while they are compressed. */
export async function resultScene(analysis: Analysis, verdict: Omit<Summary, 'seconds'>): Promise<Scene> {
  const scene = checkedScene(analysis, verdict);
  const results = await caseResults(analysis);
  return { ...scene, cases: scene.cases.map((loadCase, c) => ({ ...loadCase, ...results[c] })) };
}

async function caseResults({ model, displacements, stresses, yields, buckling }: Analysis): Promise<Partial<SceneCase>[]> {
  const bending = bendingStresses(model, displacements, stresses.shells);
  const [yieldRatios, bucklingRatios] = [yields, buckling].map((results) => ratiosByCase(results, displacements.length));
  const moved = new Float64Array(displacements[0].length / 2);
  return Promise.all(displacements.map(async (motion, c) => {
    const packed = await Promise.all([
      packAside(translations(motion, moved), 3, 0.1),
      packAside(stresses.membrane[c].subarray(0, 3 * stresses.shells.length), 3, 0.1),
      packAside(bending[c], 3, 0.1),
      packAside(joined(stresses.stiffenerAxial[c], stresses.facePlateAxial[c]), 1, 0.1),
      packAside(yieldRatios[c], 1, 0.001),
      packAside(bucklingRatios[c], 1, 0.001),
    ]);
    return { displacement: packed[0], membrane: packed[1], bending: packed[2], axial: packed[3], yield: packed[4], buckling: packed[5] };
  }));
}

/** All but the results of each case. */
function checkedScene(analysis: Analysis, verdict: Omit<Summary, 'seconds'>): Scene {
  const { model, stresses, yields, buckling, advanced } = analysis;
  const scene = shipScene(model, analysis);
  const [firstBeam, firstRod] = [scene.shellCount, scene.shellCount + model.stiffeners.length];
  return {
    ...scene,
    notes: caveatsOf(verdict),
    stressed: { shells: pack(stresses.shells), lines: pack(joined(stresses.stiffeners.map((i) => firstBeam + i), stresses.facePlates.map((i) => firstRod + i))) },
    details: detailsScene(analysis),
    checks: {
      passed: verdict.passed, members: verdict.members, warnings: verdict.warnings, hotSpots: analysis.hotSpots,
      yield: {
        ...verdict.yield, ...governing(yields),
        element: pack(yields.map(({ kind, index }) => index + (kind === 'plate' ? 0 : kind === 'stiffener' ? firstBeam : firstRod))),
        values: table(yields, 6, 0.001, ({ stress, vonMises, yieldStress, limit }) => [round(stress[0], 2), round(stress[1], 2), round(stress[2], 2), round(vonMises, 2), yieldStress, limit]),
      },
      buckling: { ...verdict.buckling, ...governing(buckling), ...bucklingRows(advanced?.closedForm ?? buckling, firstBeam), advanced: advanced && advancedScene(buckling, advanced) },
    },
  };
}

function ratiosByCase(results: readonly Result[], cases: number): Float32Array[] {
  const lists = Array.from({ length: cases }, () => new Float32Array(results.length));
  results.forEach(({ ratios }, row) => {
    for (let c = 0; c < cases; c++) lists[c][row] = roundRatio(ratios[c], 3);
  });
  return lists;
}

function table<Row>(rows: readonly Row[], width: number, step: number, cells: (row: Row) => number[]): Packed {
  const values = new Float64Array(width * rows.length);
  rows.forEach((row, i) => values.set(cells(row), width * i));
  return pack(values, width, step);
}

function governing(results: readonly Result[]): Pick<SceneChecks['yield'], 'loadCase' | 'ratio' | 'remedies'> {
  const remedies: Record<number, string> = {};
  results.forEach(({ kind, remedy }, row) => remedy && (remedies[row] = describeRemedy(kind, remedy)));
  return { loadCase: pack(results.map(({ loadCase }) => loadCase)), ratio: pack(results.map(({ ratio }) => roundRatio(ratio, 4)), 1, 0.0001), remedies };
}

/** The viewer works a check through by itself, from its subject and loads. Most subjects stand many times in a ship. */
function bucklingRows(buckling: Analysis['buckling'], firstBeam: number): Pick<SceneChecks['buckling'], 'elements' | 'values' | 'check' | 'checks'> {
  const known = new Map<string, number>();
  const check = buckling.map(({ kind, idealisation, check: { subject, axis } }) => {
    const key = JSON.stringify({ part: kind, idealisation, subject, axis } satisfies SceneCheck, (_, value: unknown) => (typeof value === 'number' ? round(value, 5) : value));
    if (!known.has(key)) known.set(key, known.size);
    return known.get(key) as number;
  });
  return {
    elements: pack(buckling.flatMap(({ shells, lines }, row) => [...shells, ...lines.map((line) => firstBeam + line)].flatMap((element) => [row, element])), 2),
    values: table(buckling, 9, 0.0001, ({ check: { stresses, pressures }, loadCase, limit }) => {
      const { sx, sy, tau, psiX, psiY, sxMean, syMean } = stresses[loadCase];
      // A ψ far below -1 belongs to a stress that is all but zero.
      return [sx, sy, tau, Math.max(psiX, -1e4), Math.max(psiY, -1e4), sxMean, syMean, pressures?.[loadCase] ?? 0, limit];
    }),
    check: pack(check),
    checks: [...known.keys()].map((key) => JSON.parse(key) as SceneCheck),
  };
}
