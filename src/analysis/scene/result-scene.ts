import { caveatsOf } from '../../report/caveats.ts';
import { round, roundRatio } from '../../report/numbers.ts';
import { alongside, aside, isWorthAThread } from '../../sparse/aside.ts';
import type { Analysis } from '../analyse.ts';
import { describeRemedy } from '../assess/hot-spots.ts';
import type { Remedy } from '../assess/remedy.ts';
import type { Summary } from '../summary.ts';
import { advancedScene } from './advanced-scene.ts';
import { packCases } from './case-arrays.ts';
import { detailsScene } from './detail-scene.ts';
import { joined } from './fe-scene.ts';
import { pack } from './pack.ts';
import type { Packed, Scene, SceneCheck, SceneChecks } from './scene.ts';
import { shipScene } from './ship-scene.ts';

interface Result {
  kind: string;
  loadCase: number;
  ratio: number;
  ratios: readonly number[];
  remedy?: Remedy;
}

/**
 * A ship with its results. Stresses are given where they count, in the assessed length. With a second thread, the caller
 * is free while they are packed. `bare` is its `shipScene`, if that has been made already.
 */
export async function resultScene(analysis: Analysis, verdict: Omit<Summary, 'seconds'>, threads?: number, bare?: Scene): Promise<Scene> {
  const { model: { fe }, displacements, stresses: { shells, turns, membrane, stiffenerAxial, facePlateAxial }, yields, buckling } = analysis;
  const [yieldRatios, bucklingRatios] = [yields, buckling].map((results) => ratiosByCase(results, displacements.length));
  const arrays = { fe, displacements, shells, turns, membrane, stiffenerAxial, facePlateAxial, yieldRatios, bucklingRatios };
  const packed = isWorthAThread(displacements, threads) ? aside('analysis/scene/case-arrays.js', packCases, arrays) : packCases(arrays);
  const [results, scene] = await alongside(packed, () => checkedScene(analysis, verdict, bare ?? shipScene(analysis.model, analysis)));
  return { ...scene, cases: scene.cases.map((loadCase, c) => ({ ...loadCase, ...results[c] })) };
}

/** All but the results of each case. */
function checkedScene(analysis: Analysis, verdict: Omit<Summary, 'seconds'>, scene: Scene): Scene {
  const { model, stresses, yields, buckling, advanced } = analysis;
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
  const elements: number[] = [];
  buckling.forEach(({ shells, lines }, row) => {
    for (const shell of shells) elements.push(row, shell);
    for (const line of lines) elements.push(row, firstBeam + line);
  });
  return {
    elements: pack(elements, 2),
    values: table(buckling, 9, 0.0001, ({ check: { stresses, pressures }, loadCase, limit }) => {
      const { sx, sy, tau, psiX, psiY, sxMean, syMean } = stresses[loadCase];
      // A ψ far below -1 belongs to a stress that is all but zero.
      return [sx, sy, tau, Math.max(psiX, -1e4), Math.max(psiY, -1e4), sxMean, syMean, pressures?.[loadCase] ?? 0, limit];
    }),
    check: pack(check),
    checks: [...known.keys()].map((key) => JSON.parse(key) as SceneCheck),
  };
}
