import { solveModel, type Solution, type SolveOptions, type SolveStage } from '../fem/solve.ts';
import type { Region } from '../rules/csr-ot/regions.ts';
import { expectedShells } from '../ship/model-size.ts';
import type { Ship } from '../ship/ship.ts';
import { HeadStart } from '../sparse/head-start.ts';
import { assess, survey, type Survey } from './assess/assess.ts';
import { assessAdvanced, type AdvancedAssessment } from './buckling/advanced.ts';
import type { BucklingMethod } from './buckling/methods.ts';
import type { Details } from './details/details.ts';
import { wantsDetails, type DetailOptions } from './details/options.ts';
import type { CoarseCase } from './details/types.ts';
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

export interface Analysis extends ShipLoads, Response, AdvancedAssessment, Details {
  model: ShipModel;
  screening: Screening;
  /** The ids of the ship's load cases that were not asked for. */
  skippedCases: string[];
}

export interface AnalysisOptions extends ModelOptions, DetailOptions {
  /** The cargo region; `midship` by default. */
  region?: Region;
  /** The ids of the load cases to run; all by default. */
  cases?: readonly string[];
  /** Another solver's result file, whose displacements are taken instead of solving. */
  results?: string;
  /** Whether the method of CSR-OT Appendix D decides the panels near their limits; `closed-form` by default. */
  buckling?: BucklingMethod;
  /** The most threads for the solver and for that method; one for each processor by default. */
  threads?: number;
  onStage?: (stage: 'loads' | SolveStage | 'assess' | 'details', detail?: string) => void;
}

/** Work of the caller's that needs no results. It is done while the solver factors, or not at all if nothing is solved. */
type Preparation = (model: ShipModel, loads: ShipLoads) => void;

/** From a ship to its checks. The caller has begun the meshing stage. */
export async function analyse(ship: Ship, options: AnalysisOptions = {}, prepare?: Preparation): Promise<Analysis> {
  const nodes = options.results === undefined ? expectedShells(ship.structure.panels, ship.stiffenerSpacing) : 0;
  const headStart = await HeadStart.begin(nodes, options.threads);
  return analyseWith(headStart, ship, options, prepare).finally(() => headStart.dismiss());
}

async function analyseWith(headStart: HeadStart, ship: Ship, options: AnalysisOptions, prepare?: Preparation): Promise<Analysis> {
  const { region, stiffeners, threads, onStage } = options;
  const model = buildModel(ship, { stiffeners });
  onStage?.('loads');
  const all = buildLoads(model, { region });
  const loads = { ...all, cases: selectCases(all.cases, options.cases) };
  const fine = wantsDetails(options) ? await import('./details/details.ts') : undefined;
  const plan = fine?.planDetails(model, loads.region, options);
  let surveyed: Survey | undefined;
  const meanwhile = [(): void => void (surveyed ??= survey(model)), (): void => prepare?.(model, loads)];
  let assessment: AdvancedAssessment | undefined;
  const assessed = (displacements: readonly Float64Array[]): AdvancedAssessment => {
    onStage?.('assess');
    return (assessment = assess(model, loads, displacements.slice(0, loads.cases.length), surveyed));
  };
  const { fatigueDisplacements, ...response } = await respond(model, loads.cases, plan?.fatigueLoads?.cases ?? [], options, { headStart, meanwhile, whileChecking: assessed });
  assessment ??= assessed(response.displacements);
  if (options.buckling === 'advanced') {
    onStage?.('assess', 'advanced buckling');
    assessment = await assessAdvanced(model, loads.cases, assessment, threads);
  }
  const screening = screen(model, loads, response.displacements);
  const skippedCases = all.cases.filter((loadCase) => !loads.cases.includes(loadCase)).map(({ id }) => id);
  const coarse = { model, ...loads, ...response, ...assessment, screening, skippedCases };
  const details = plan && await fine?.assessDetails(coarse, plan, { fatigueDisplacements, threads, onDetail: (name) => onStage?.('details', name) });
  return { ...coarse, ...details, warnings: [...response.warnings, ...assessment.warnings, ...details?.warnings ?? []] };
}

/** The fatigue cases share the factorisation of the others. Another solver's results do not have them. */
async function respond(
  model: ShipModel, cases: readonly ShipCase[], fatigueCases: readonly CoarseCase[], { results, threads, onStage }: AnalysisOptions,
  overlaps: Pick<SolveOptions, 'headStart' | 'meanwhile' | 'whileChecking'>,
): Promise<Response & { fatigueDisplacements?: Float64Array[] }> {
  if (results === undefined) {
    const solution = await solveModel(model.fe, [...cases, ...fatigueCases].map(({ fe }) => fe), { threads, onStage, ...overlaps });
    const fatigueDisplacements = solution.cases.splice(cases.length).map(({ displacements }) => displacements);
    return { solution, fatigueDisplacements, displacements: solution.cases.map(({ displacements }) => displacements), residuals: solution.cases.map(({ residual }) => residual), warnings: [] };
  }
  onStage?.('solve');
  const { displacements, balance, warnings } = await readExternalResults(results, model, cases);
  return { displacements, residuals: balance.map(({ imbalance }) => imbalance), warnings: warnings.map((text) => ({ clause: 'CSR-OT 9/2.1.3', text })) };
}
