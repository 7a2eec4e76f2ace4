import { InputError } from '../errors.ts';
import { alongside, aside, isWorthAThread } from '../sparse/aside.ts';
import { balances, type Balance } from '../sparse/balance.ts';
import { diagonalOf } from '../sparse/block-matrix.ts';
import type { HeadStart } from '../sparse/head-start.ts';
import { fillAndSolve, MatrixTooLargeError, SingularMatrixError } from '../sparse/solve.ts';
import { beginAssembly, type System } from './assemble.ts';
import { describeDirection, describeFreedom, describeMembers, describeNode } from './describe.ts';
import { recoverDependents } from './links.ts';
import type { FeLoadCase, FeModel, FreedomValues, Supports } from './model.ts';
import { fromNodeAxes } from './node-axes.ts';
import { reactions } from './supports.ts';

export type SolveStage = 'assemble' | 'order' | 'factor' | 'solve';

export interface SolveOptions {
  threads?: number;
  /** In bytes. */
  memoryLimit?: number;
  /** False solves a symmetrical model whole, and not as two halves. */
  split?: boolean;
  /** Called as each stage begins. */
  onStage?: (stage: SolveStage) => void;
  /** Other work. Each is called once in each solution, while the workers factor. */
  meanwhile?: readonly (() => void)[];
  /**
   * Work on all cases' displacements, which is called only if another thread is finding their residuals meanwhile. It
   * must leave them unchanged. If a residual is bad, the solution fails with that whatever the work has done.
   */
  whileChecking?: (displacements: readonly Float64Array[]) => void;
  headStart?: HeadStart;
}

export interface CaseSolution {
  /** Six a node, with dependent and prescribed freedoms filled in. */
  displacements: Float64Array;
  /** ‖K u − f‖ / ‖f‖ of the constrained system, with each equation divided by √Kii; 0 without load. */
  residual: number;
  /** The forces on the structure from held freedoms and grounded springs: each freedom once, ascending. */
  reactions: FreedomValues;
}

export interface Solution {
  cases: CaseSolution[];
  /** The number of free unknowns; the greatest, where the cases' supports differ. */
  dof: number;
  /** The number of directions that `autoRestraint` holds; likewise the greatest. */
  restrained?: number;
  seconds: Record<SolveStage, number>;
}

/** Sound models stay far below this, even very thin shells. Above it the displacements are rounding noise. */
const MAX_RESIDUAL = 1e-4;

function describeBytes(bytes: number): string {
  return bytes >= 2 ** 30 ? `${(bytes / 2 ** 30).toFixed(2)} GiB` : `${(bytes / 2 ** 20).toFixed(1)} MiB`;
}

/** Puts the solver's refusals in the model's terms. */
function explain(model: FeModel, error: unknown): unknown {
  if (error instanceof SingularMatrixError) {
    const node = Math.floor(error.equation / 6);
    return new InputError({
      cause: `The model is free to move: nothing resists ${describeDirection(model, error.equation)} at `
        + `${describeNode(model, node)}; ${describeMembers(model, node)}.`,
      remedy: 'Join that part to the rest of the structure, or support the model in that direction.',
    });
  }
  if (error instanceof MatrixTooLargeError) {
    return new InputError({
      cause: `Solving this model of ${model.nodes.ids.length} nodes needs ${describeBytes(error.needed)} of memory, `
        + `and ${describeBytes(error.limit)} is available.`,
      remedy: 'Use a coarser mesh, or export the model and run it in another solver.',
    });
  }
  return error;
}

/**
 * The size of the imbalance f − K u over that of the loads f, or an error if it is bad. The plain norm would add N to
 * Nmm, so that one end moment hides any lack of balance among the forces; weighting by 1 / Kii makes it free of units.
 */
function checkedResidual(model: FeModel, { id }: FeLoadCase, { error, load, worst }: Balance): number {
  if (error === 0 && load === 0) return 0;

  const residual = Math.sqrt(error / load);
  if (residual <= MAX_RESIDUAL) return residual;
  throw new InputError({
    cause: Number.isFinite(residual)
      ? `The solution of load case ${id} does not balance its loads (relative residual ${residual.toExponential(1)}), `
        + `least of all in ${describeFreedom(model, worst)}; ${describeMembers(model, Math.floor(worst / 6))}.`
      : `The solution of load case ${id} is not finite.`,
    remedy: 'Look for a part that is barely supported, or for stiffnesses or loads that are wrong by orders of magnitude.',
  });
}

/**
 * Solves all load cases, with one factorisation for each set of supports. A model that has no trustworthy solution
 * throws an InputError.
 */
export async function solveModel(
  model: FeModel, cases: readonly FeLoadCase[], options: SolveOptions = {},
): Promise<Solution> {
  if (cases.every(({ supports }) => !supports)) return solveTogether(model, cases, options);

  const whole: Solution = { cases: [], dof: 0, restrained: 0, seconds: { assemble: 0, order: 0, factor: 0, solve: 0 } };
  for (const supports of new Set(cases.map((loadCase) => loadCase.supports))) {
    const indices = [...cases.keys()].filter((c) => cases[c].supports === supports);
    const own = indices.map((c) => ({ ...cases[c], supports: undefined }));
    const part = await solveTogether(withSupports(model, supports), own, { ...options, whileChecking: undefined }).catch((error: unknown) => {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(error.problems.map((problem) => ({ ...problem, cause: `With the supports of load case ${own[0].id}: ${problem.cause}` })));
    });
    indices.forEach((c, at) => (whole.cases[c] = part.cases[at]));
    whole.dof = Math.max(whole.dof, part.dof);
    whole.restrained = Math.max(whole.restrained ?? 0, part.restrained ?? 0);
    for (const stage of Object.keys(whole.seconds) as SolveStage[]) whole.seconds[stage] += part.seconds[stage];
  }
  return whole;
}

function withSupports(model: FeModel, supports: Supports | undefined): FeModel {
  return supports ? { ...model, nodes: { ...model.nodes, held: supports.held }, constraints: supports.constraints } : model;
}

async function solveTogether(model: FeModel, cases: readonly FeLoadCase[], options: SolveOptions): Promise<Solution> {
  options.onStage?.('assemble');
  const assemblyStart = performance.now();
  const { matrix, finish } = beginAssembly(model, cases);
  let system: System | undefined;
  let assemblySeconds = 0;
  const fill = (): Float64Array[] => {
    system = finish();
    assemblySeconds = (performance.now() - assemblyStart) / 1000;
    return system.loads;
  };
  const { solutions, seconds } = await fillAndSolve(matrix, model.nodes.xyz, fill, options).catch((error: unknown) => {
    throw explain(model, error);
  });
  const { loads, dof, restrained, ties, heldRows, heldStates } = system as System;

  const recoveryStart = performance.now();
  // A freedom that is no unknown has a row of its own in the matrix, and does not count once it is filled in.
  const weights = diagonalOf(matrix).map((entry) => 1 / entry);
  for (const freedom of [...heldRows.freedoms, ...ties.combinations.keys()]) weights[freedom] = 0;
  const supportForces = solutions.map((displacements, c) => {
    heldRows.freedoms.forEach((freedom, at) => (displacements[freedom] = heldStates[c].displacements[at]));
    recoverDependents(ties, displacements);
    return reactions(model, heldRows, heldStates[c], displacements);
  });
  const checksAside = options.whileChecking && !model.nodes.axes && isWorthAThread(solutions, options.threads);
  const checking = checksAside ? aside('sparse/balance.js', balances, matrix, solutions, loads, weights) : balances(matrix, solutions, loads, weights);
  const solve = seconds.solve + (performance.now() - recoveryStart) / 1000;
  const checked = Promise.resolve(checking).then((found) => found.map((balance, c) => checkedResidual(model, cases[c], balance)));
  const [residuals] = await alongside(checked, () => checksAside && options.whileChecking?.(solutions));
  const solved = solutions.map((displacements, c): CaseSolution => {
    fromNodeAxes(model.nodes, displacements);
    return { displacements, residual: residuals[c], reactions: supportForces[c] };
  });
  return { cases: solved, dof, restrained, seconds: { assemble: assemblySeconds, order: seconds.order, factor: seconds.factor, solve } };
}
