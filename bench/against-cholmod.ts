import { analyse } from '../src/analysis/analyse.ts';
import { assessedShells } from '../src/analysis/assess/stresses.ts';
import { assessBuckling } from '../src/analysis/buckling/assess.ts';
import { findPlates } from '../src/analysis/buckling/plates.ts';
import { findSlenderness } from '../src/analysis/buckling/slenderness.ts';
import { findSpans } from '../src/analysis/buckling/spans.ts';
import { buildLoads } from '../src/analysis/loads/loads.ts';
import { buildModel } from '../src/analysis/model/model.ts';
import { readShip } from '../src/analysis/read-ship.ts';
import { assemble } from '../src/fem/assemble.ts';
import { packageFile } from '../src/files/package-file.ts';
import { table } from '../src/report/text-table.ts';
import { solveSparse } from '../src/sparse/solve.ts';
import { runCholmod, type CholmodResult } from './cholmod.ts';
import { coldRun, gib, THREADS } from './cold-run.ts';

const VLCC = packageFile('meshes/vlcc.yaml');
const ROUNDS = 5;

const total = ({ order, factor, solve }: CholmodResult['seconds']): number => order + factor + solve;
const median = <Run>(runs: readonly Run[], time: (run: Run) => number): Run => runs.toSorted((a, b) => time(a) - time(b))[runs.length >> 1];

/** The whole run of the VLCC, and our solver alone, beside CHOLMOD on the full matrix. */
export async function againstCholmod(): Promise<string> {
  const model = buildModel(readShip(VLCC));
  const { matrix, loads } = assemble(model.fe, buildLoads(model).cases.map(({ fe }) => fe));
  const peer = (keepZeros: boolean): CholmodResult => ({ ...runCholmod(matrix, loads, THREADS, { keepZeros }), solutions: [] });

  // The zeros inside blocks let METIS merge a node's unknowns, but add to the factor. CHOLMOD gets whichever suits it.
  const keepZeros = total(peer(true).seconds) <= total(peer(false).seconds);
  const rounds = Array.from({ length: ROUNDS }, () => ({ ours: coldRun(VLCC), theirs: peer(keepZeros) }));
  const ours = median(rounds, (round) => round.ours.seconds).ours;
  const theirs = median(rounds, (round) => total(round.theirs.seconds)).theirs;

  const whole = await solveSparse(matrix, model.fe.nodes.xyz, loads, { threads: THREADS, split: false });
  const halves = await solveSparse(matrix, model.fe.nodes.xyz, loads, { threads: THREADS });
  const apart = Math.max(...whole.solutions.map((solution, c) => difference(halves.solutions[c], solution)));

  const { seconds } = ours.summary;
  const stages = (Object.keys(seconds) as (keyof typeof seconds)[]).filter((stage) => stage !== 'total' && stage !== 'details').map((stage) =>
    [stage, seconds[stage].toFixed(1), ...[whole, theirs].map((run) => (run.seconds as Record<string, number | undefined>)[stage]?.toFixed(1) ?? '')]);
  const ratio = (time: number): string => (time / total(theirs.seconds)).toFixed(2);
  return `${table(['VLCC, seconds', 'trihold run', 'Solver, not split', 'CHOLMOD'], [
    ['start, read, exit', (ours.seconds - seconds.total).toFixed(1), '', ''], ...stages,
    ['All', ...[ours.seconds, total(whole.seconds), total(theirs.seconds)].map((time) => time.toFixed(1))],
    ['Over CHOLMOD', ratio(ours.seconds), ratio(total(whole.seconds)), '1.00'],
    ['Gflop of the factorisation', ...[halves, whole, theirs].map(({ flops }) => (flops / 1e9).toFixed(0))],
    ['Peak memory, GiB', gib(ours.peakBytes), '', gib(theirs.peakBytes)],
  ])}

Each round, whole run over CHOLMOD: ${rounds.map((round) => (round.ours.seconds / total(round.theirs.seconds)).toFixed(2)).join(', ')}.
CHOLMOD had OpenBLAS's ${theirs.blasCore} kernels, and the blocks ${keepZeros ? 'with' : 'without'} their zeros.
The split solution differs from the whole by at most ${apart.toExponential(0)} of a case's largest value.
Buckling takes ${((100 * await bucklingSeconds()) / ours.seconds).toFixed(1)} % of the run.`;
}

function difference(values: Float64Array, truth: Float64Array): number {
  return truth.reduce((most, value, i) => Math.max(most, Math.abs(values[i] - value)), 0) / truth.reduce((most, value) => Math.max(most, Math.abs(value)), 0);
}

/** Finding the panels, checking them in all cases, and finding the remedies and the slenderness warnings. */
async function bucklingSeconds(): Promise<number> {
  const { model, cases, stresses } = await analyse(readShip(VLCC), { threads: THREADS });
  const began = performance.now();
  const plates = findPlates(model, assessedShells(model));
  const spans = findSpans(model, plates);
  assessBuckling(model, plates, spans, cases, stresses);
  findSlenderness(model, plates.list, spans);
  return (performance.now() - began) / 1000;
}
