import { availableParallelism } from 'node:os';
import { BLOCK, type BlockMatrix, checkLayout, checkLengths, zeros } from './block-matrix.ts';
import { MatrixTooLargeError, SingularMatrixError } from './errors.ts';
import { noMeans, type HeadStart } from './head-start.ts';
import { abandon, freeMemory, releaseAbandoned, setStock } from './memory.ts';
import { mirrorHalves } from './mirror.ts';
import { createProgress, failedEquation, type Job } from './numeric.ts';
import { orderPanels } from './order.ts';
import { createPages, touchedBytes, wantPages } from './pages.ts';
import { pause } from './pause.ts';
import { changingPanels, flopsToRenew, planFactorisation } from './schedule.ts';
import { findMechanism, probeLoad, PROBES } from './singularity.ts';
import { unsplit, type Part } from './splitting.ts';
import { panelFlops, type Panels } from './symbolic.ts';
import type { Team } from './team.ts';
import { loadKernels, MAX_MEMORY_BYTES } from './wasm.ts';
import { clear, DOUBLE, GROUP, type Layout, layOut, readVector, writeVector } from './workspace.ts';
import { writeMatrix } from './write-matrix.ts';

export { MatrixTooLargeError, SingularMatrixError };

export type SparseStage = 'order' | 'factor' | 'solve';

export interface SparseOptions {
  /** The most worker threads to use. Default: one for each processor. The results do not depend on it. */
  threads?: number;
  /** Bytes that the solver may take. Default: what the machine and its container have free. */
  memoryLimit?: number;
  /** Called as each stage starts. A problem that is split has `factor` and `solve` twice. */
  onStage?: (stage: SparseStage) => void;
  /** Other work for the calling thread. Each is called once while the workers factor: one with each part, and the rest with the last. */
  meanwhile?: readonly (() => void)[];
  /** A worker and memory that were made ready beforehand. The first solution takes them. */
  headStart?: HeadStart;
  /** False chooses the kernels without fused multiply-add even where the engine has it. */
  fma?: boolean;
  /** Operations that make a thread worth starting. Less than that in all is done on the calling thread. */
  flopsPerThread?: number;
  /** False solves a symmetrical problem whole, and not as two halves. */
  split?: boolean;
  /** The most of the factor that one WebAssembly memory is given. Default: all that it can hold. */
  memoryBytes?: number;
}

export interface SparseResult {
  solutions: Float64Array[];
  seconds: Record<SparseStage, number>;
  factorBytes: number;
  /** Floating-point operations of the factorisation. */
  flops: number;
  /** Whether the kernels with fused multiply-add were used. */
  fma: boolean;
  /** 2 if the problem was split, and else 1. `factorBytes` is that of one part. */
  parts: number;
}

/** About as long as a worker takes to start. */
const FLOPS_PER_THREAD = 1e9;

/** The factor of a shell model is over this many times as large as its matrix, so that much is fetched before its size is known. */
const LEAST_FILL = 6;

/** A smaller matrix is ordered before a worker has started. */
const BYTES_WORTH_A_WORKER = 4 * 2 ** 20;

/**
 * Solves K·x = b for each load b, where K is symmetric and positive definite. `xyz` holds three coordinates a node, as
 * a hint for the ordering and for finding symmetry. The inputs are left as they are.
 *
 * @throws {SingularMatrixError} if K is not positive definite to working precision
 * @throws {MatrixTooLargeError} before the factorisation, if it would not fit in memory
 */
export function solveSparse(matrix: BlockMatrix, xyz: Float64Array, loads: readonly Float64Array[], options: SparseOptions = {}): Promise<SparseResult> {
  return fillAndSolve(matrix, xyz, () => loads, options);
}

/** The same for a matrix that has only its pattern yet. `fill` gives it its values and makes the loads, while a worker orders it. */
export async function fillAndSolve(matrix: BlockMatrix, xyz: Float64Array, fill: () => readonly Float64Array[], options: SparseOptions = {}): Promise<SparseResult> {
  const { threads = availableParallelism(), flopsPerThread = FLOPS_PER_THREAD, memoryBytes = MAX_MEMORY_BYTES, meanwhile = [], onStage } = options;
  if (!Number.isInteger(threads) || threads < 1) throw new RangeError(`The solver cannot use ${threads} threads.`);
  checkLayout(matrix);

  const seconds = { order: 0, factor: 0, solve: 0 };
  let running: { stage: SparseStage; since: number } | undefined;
  const begin = (stage?: SparseStage): void => {
    const now = performance.now() / 1000;
    if (running) seconds[running.stage] += now - running.since;
    running = stage && { stage, since: now };
    if (stage) onStage?.(stage);
  };

  // The matrix is among what has been counted, so a solution with a head start would collect for nothing.
  if (!options.headStart) await releaseAbandoned();
  const { module, fma } = loadKernels(options.fma ?? true);
  let taken = 0;

  // The kernels' memories are known to this function alone, so they are garbage once it has ended.
  const compute = async (): Promise<Omit<SparseResult, 'seconds'>> => {
    const { team, pages: first, resultStock } = options.headStart?.take() ?? noMeans();
    const pages = [first];
    try {
      const limit = options.memoryLimit ?? freeMemory() + touchedBytes(first);
      const hoped = (options.split === false ? undefined : mirrorHalves(matrix, xyz)) ?? unsplit(matrix, xyz);
      const matrixBytes = 36 * DOUBLE * hoped.shape.pattern.rows.length;
      if (threads > 1 && matrixBytes > BYTES_WORTH_A_WORKER) {
        team.hire(1);
        wantPages(pages[0], Math.min(LEAST_FILL * matrixBytes, limit / 2, memoryBytes / 2));
      }
      const ordered = team.order(hoped.shape);
      team.fetch(pages[0]);
      const loads = fill();
      // The solutions outlive the matrix, and must not keep its memory.
      setStock(resultStock);
      checkLengths(matrix, loads);

      begin('order');
      const splitting = hoped.confirm() ? hoped : unsplit(matrix, xyz);
      const { parts } = splitting;
      const panels = await (splitting === hoped ? ordered() : orderPanels(splitting.shape));
      // A worker's answer that is no longer wanted must not be taken for a later one.
      if (splitting !== hoped && team.size > 0) await ordered();
      const partFlops = factorFlops(panels);
      const workers = Math.min(threads, Math.floor((parts.length * partFlops) / flopsPerThread) || 0);
      // A worker that was started for the ordering takes part whatever the work.
      const shares = Math.max(workers, team.size, 1);
      const layout = layOut(panels, loads.length + PROBES, shares, memoryBytes);
      checkFit(layout, loads, limit);
      team.hire(workers);
      layout.memories.forEach(({ to }, m) => {
        wantPages((pages[m] ??= createPages()), to);
        team.fetch(pages[m]);
      });
      const common = { panels, layout, module, threads: shares, schedule: planFactorisation(panels, shares), memories: pages.map(({ memory }) => memory) };

      const solutions: Float64Array[] = [];
      const diagonal = new Float64Array(BLOCK * panels.order.length);
      let flops = 0;
      for (const [index, part] of parts.entries()) {
        begin('factor');
        // A later part keeps the panels that it has in common with the first.
        const due = index === 0 ? new Uint8Array(panels.count).fill(1) : changingPanels(panels, common.schedule, splitting.varying);
        if (index > 0) clear(common, due);
        await writeMatrix(common, part, matrix.nodeCount, due, diagonal);
        flops += index === 0 ? partFlops : flopsToRenew(panels, common.schedule, due);
        const hooks = { meanwhile: meanwhile.slice(index, index + 1 < parts.length ? index + 1 : undefined), onSolve: () => begin('solve') };
        const failed = await solvePart({ ...common, groupCount: 0, progress: createProgress(due) }, team, part, diagonal, loads, solutions, hooks);
        if (failed !== undefined) throw new SingularMatrixError(splitting.wholeEquation(failed));
      }
      return { solutions, factorBytes: layout.factorBytes, flops, fma, parts: parts.length };
    } finally {
      taken = pages.reduce((sum, { memory }) => sum + memory.buffer.byteLength, 0);
      await team.dismiss();
    }
  };
  const result = await compute().finally(() => abandon(taken));
  begin();
  return { ...result, seconds };
}

function checkFit({ memories }: Layout, loads: readonly Float64Array[], limit: number): void {
  const solutionBytes = loads.reduce((sum, load) => sum + load.byteLength, 0);
  const needed = memories.reduce((sum, { to }) => sum + to, solutionBytes);
  if (!(needed <= limit)) throw new MatrixTooLargeError(needed, limit);
  // All the right-hand sides lie in the first memory.
  const fullest = Math.max(...memories.map(({ to }) => to));
  if (fullest > MAX_MEMORY_BYTES) throw new MatrixTooLargeError(fullest, MAX_MEMORY_BYTES);
}

function factorFlops({ first, height }: Panels): number {
  return height.reduce((sum, rows, p) => sum + panelFlops(first[p + 1] - first[p], rows), 0);
}

/** Adds one part's answers to the solutions. If its matrix is singular, gives an equation that moves instead. */
async function solvePart(
  job: Job, team: Team, part: Part, diagonal: Float64Array, loads: readonly Float64Array[], solutions: Float64Array[],
  { meanwhile, onSolve }: { meanwhile: readonly (() => void)[]; onSolve: () => void },
): Promise<number | undefined> {
  const probes: Float64Array[] = [];
  const beside = async (): Promise<number[]> => {
    for (let probe = 0; probe < PROBES; probe++) probes.push(probeLoad(diagonal, probe));
    const indices = await writeLoads(job, part, probes, loads, solutions);
    for (const chore of meanwhile) chore();
    return indices;
  };
  const [, loaded] = await Promise.all([team.run(job, 'factor'), beside()]);
  const failed = failedEquation(job);
  if (failed !== undefined) return failed;

  onSolve();
  await team.run({ ...job, groupCount: Math.ceil((PROBES + loaded.length) / GROUP) }, 'solve');
  const answer = new Float64Array(diagonal.length);
  for (const [index, probe] of probes.entries()) {
    const moving = findMechanism(diagonal, probe, readVector(job, index, answer));
    if (moving !== undefined) return moving;
  }
  for (const [slot, load] of loaded.entries()) {
    part.add(readVector(job, PROBES + slot, answer), solutions[load]);
    await pause();
  }
  return undefined;
}

/** The probes come first, then the part's shares of the caller's loads. Gives the indices of the loads that it has a share of. */
async function writeLoads(job: Job, part: Part, probes: readonly Float64Array[], loads: readonly Float64Array[], solutions: Float64Array[]): Promise<number[]> {
  probes.forEach((probe, index) => writeVector(job, index, probe));
  const loaded: number[] = [];
  for (const [index, load] of loads.entries()) {
    // Filling fetches the memory now, while the workers are factoring.
    solutions[index] ??= zeros(load.length);
    const share = part.load(load);
    if (share) writeVector(job, PROBES + loaded.push(index) - 1, share);
    await pause();
  }
  return loaded;
}
