import { solveModel, type Solution, type SolveStage } from '../fem/solve.ts';
import type { Region } from '../rules/csr-ot/regions.ts';
import type { Ship } from '../ship/ship.ts';
import { assess, type Assessment } from './assess/assess.ts';
import { readExternalResults } from './external-results.ts';
import { buildLoads, type ShipCase, type ShipLoads } from './loads/loads.ts';
import { buildModel, type ModelOptions, type ShipModel } from './model/model.ts';
import { screen, type Screening } from './screening/screen.ts';
import { selectCases } from './select-cases.ts';
import type { Warning } from './warnings.ts';

/** How a model answers its load cases. The lists go by case. */
interface Response {
  displacements: Float64Array[];
  /** Of our solution, or how far another solver's is from balance. */
  residuals: number[];
  /** None if the displacements are another solver's. */
  solution?: Solution;
  warnings: Warning[];
}

export interface Analysis extends ShipLoads, Response, Assessment {
  model: ShipModel;
  screening: Screening;
  /** The ids of the ship's load cases that were not asked for. */
  skippedCases: string[];
}

export interface AnalysisOptions extends ModelOptions {
  /** The cargo region; `midship` by default. */
  region?: Region;
  /** The ids of the load cases to run; all by default. */
  cases?: readonly string[];
  /** Another solver's result file, whose displacements are taken instead of solving. */
  results?: string;
  /** The most threads for the solver; one for each processor by default. */
  threads?: number;
  onStage?: (stage: 'loads' | SolveStage | 'assess') => void;
}

/** From a ship to its checks. The caller has begun the meshing stage. */
export async function analyse(ship: Ship, options: AnalysisOptions = {}): Promise<Analysis> {
  const { region, stiffeners, onStage } = options;
  const model = buildModel(ship, { stiffeners });
  onStage?.('loads');
  const all = buildLoads(model, { region });
  const loads = { ...all, cases: selectCases(all.cases, options.cases) };
  const response = await respond(model, loads.cases, options);
  onStage?.('assess');
  const assessment = assess(model, loads, response.displacements);
  const screening = screen(model, loads, response.displacements);
  const skippedCases = all.cases.filter((loadCase) => !loads.cases.includes(loadCase)).map(({ id }) => id);
  return { model, ...loads, ...response, ...assessment, screening, skippedCases, warnings: [...response.warnings, ...assessment.warnings] };
}

async function respond(model: ShipModel, cases: readonly ShipCase[], { results, threads, onStage }: AnalysisOptions): Promise<Response> {
  if (results === undefined) {
    const solution = await solveModel(model.fe, cases.map(({ fe }) => fe), { threads, onStage });
    return { solution, displacements: solution.cases.map(({ displacements }) => displacements), residuals: solution.cases.map(({ residual }) => residual), warnings: [] };
  }
  onStage?.('solve');
  const { displacements, balance, warnings } = await readExternalResults(results, model, cases);
  return { displacements, residuals: balance.map(({ imbalance }) => imbalance), warnings: warnings.map((text) => ({ clause: 'CSR-OT 9/2.1.3', text })) };
}
