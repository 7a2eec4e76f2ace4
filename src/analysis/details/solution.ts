import { solveModel } from '../../fem/solve.ts';
import type { ShipModel } from '../model/model.ts';
import { boundaryMismatch } from './boundary-forces.ts';
import { cutDisplacements } from './boundary.ts';
import { localLoads } from './local-loads.ts';
import type { CoarseCase, DetailModel, SolvedDetail } from './types.ts';

/** Solves a sub-model, with one factorisation, in cases that the cargo tank model has answered with `displacements`. */
export async function solveSubModel(
  model: ShipModel, detail: DetailModel, coarseCases: readonly CoarseCase[], displacements: readonly Float64Array[], threads?: number,
): Promise<SolvedDetail> {
  const prescribed = cutDisplacements(detail.cut, displacements);
  const cases = localLoads(model, detail, coarseCases).map((loadCase, c) => ({ ...loadCase, prescribed: prescribed[c] }));
  const solution = await solveModel(detail.fe, cases, { threads });
  return {
    ...detail,
    cases,
    displacements: solution.cases.map((solved) => solved.displacements),
    boundaryMismatch: boundaryMismatch(model, detail, coarseCases, displacements, solution.cases.map(({ reactions }) => reactions)),
  };
}
