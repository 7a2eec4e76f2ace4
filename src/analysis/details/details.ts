import { InputError } from '../../errors.ts';
import { solveModel } from '../../fem/solve.ts';
import type { Region } from '../../rules/csr-ot/regions.ts';
import { knuckleFatigue, type Fatigue } from '../fatigue/knuckle.ts';
import { fatigueLoads, numbered, seenFrom, type FatigueLoads } from '../fatigue/loads.ts';
import type { ShipCase } from '../loads/loads.ts';
import type { ShipModel } from '../model/model.ts';
import { pickLocations, pickLowerKnuckle, type Solved } from '../screening/pick.ts';
import type { Warning } from '../warnings.ts';
import { checkDetail, type CoarseResults } from './check.ts';
import { zoneWarning } from './geometry/quality.ts';
import { missingDetails, unmeshedWarnings } from './omissions.ts';
import type { DetailOptions } from './options.ts';
import { locationsAt } from './points.ts';
import { BOUNDARY_TOLERANCE, solveDetail } from './solve-detail.ts';
import type { DetailLocation, DetailResult, SolvedDetail, UnbuiltDetail } from './types.ts';

/** What is known of the details before the cargo tank model is solved. */
export interface DetailPlan {
  points: DetailLocation[];
  /** Only where the rule's details are asked for. */
  fatigueLoads?: FatigueLoads;
}

export interface Details {
  /** None if none were asked for. The fatigue model is among them only if it could not be built. */
  details?: DetailResult[];
  fatigue?: Fatigue;
}

/** Throws an InputError for what cannot be done, before any time is spent on solving. */
export function planDetails(model: ShipModel, region: Region, { details, detailAt = [] }: DetailOptions): DetailPlan {
  if (details && region !== 'midship') {
    throw new InputError({
      cause: `The rule's details are those of the midship region (CSR-OT 9/2.3.1.1), and this run is of the ${region} one.`,
      remedy: 'Leave out --region or --details. With --detail-at a place gets a fine mesh in any region.',
    });
  }
  return { points: locationsAt(model, detailAt), fatigueLoads: details ? fatigueLoads(model) : undefined };
}

interface Circumstances {
  /** The cargo tank model's in the plan's fatigue cases. Without them, those cases are solved here. */
  fatigueDisplacements?: readonly Float64Array[];
  threads?: number;
  onDetail?: (name: string) => void;
}

/** Builds, solves and checks the sub-models, one after the other. CSR-OT B/3 and B/4. */
export async function assessDetails(
  coarse: Solved & CoarseResults & { cases: readonly ShipCase[] }, plan: DetailPlan, { fatigueDisplacements, threads, onDetail }: Circumstances,
): Promise<Details & { warnings: Warning[] }> {
  const { model, cases, displacements } = coarse;
  const attempt = <Result>(location: DetailLocation, work: () => Promise<Result>): Promise<Result | UnbuiltDetail> => {
    onDetail?.(location.name);
    return work().catch((error: unknown) => ({ location, problem: problemOf(error) }));
  };

  const loads = plan.fatigueLoads;
  const [picked, knuckle] = [loads ? pickLocations(coarse) : [], loads && pickLowerKnuckle(coarse)];
  const locations = [...picked, ...plan.points];
  const details: DetailResult[] = [];
  for (const location of locations) {
    details.push(await attempt(location, async () => checkDetail(coarse, await solveDetail(model, location, cases, displacements, { threads }))));
  }

  let fatigue: Fatigue | undefined;
  if (loads && knuckle) {
    const result = await attempt(knuckle, async () => {
      const answers = fatigueDisplacements ?? (await solveModel(model.fe, loads.cases.map(({ fe }) => fe), { threads })).cases.map((solved) => solved.displacements);
      const own = numbered(seenFrom(knuckle.at[1], loads.cases));
      return knuckleFatigue(model, loads, own, await solveDetail(model, knuckle, own, seenFrom(knuckle.at[1], answers), { threads }));
    });
    if ('problem' in result) details.push(result);
    else fatigue = result;
  }
  if (loads) details.push(...missingDetails(model, knuckle ? [...picked, knuckle] : picked));
  const warnings = [...details, ...(fatigue ? [fatigue.subModel] : [])].flatMap(warningsOf);
  return { details, fatigue, warnings: loads ? [...warnings, ...unmeshedWarnings(coarse.screening, locations)] : warnings };
}

function problemOf(error: unknown): string {
  if (error instanceof InputError) return error.problems.map(({ cause }) => cause).join(' ');
  return error instanceof Error ? error.message : String(error);
}

function warningsOf(detail: SolvedDetail | UnbuiltDetail): Warning[] {
  const { name } = detail.location;
  if ('problem' in detail) return [{ clause: 'CSR-OT B/3.2', text: `${name}: it has no sub-model that could be solved, so it is not assessed and counts as not met. ${detail.problem}` }];
  const ofMesh = zoneWarning(detail, detail.location);
  const warnings = ofMesh === undefined ? [] : [{ clause: 'CSR-OT B/3.2.1.4', text: ofMesh }];
  const mismatch = Math.max(...detail.boundaryMismatch);
  if (mismatch <= BOUNDARY_TOLERANCE) return warnings;
  const { label } = detail.cases[detail.boundaryMismatch.indexOf(mismatch)];
  return [...warnings, {
    clause: 'CSR-OT B/3.2.1.2',
    text: `${name}: in ${label} the forces on the sub-model's cut differ from the cargo tank model's by ${(100 * mismatch).toFixed(1)} %, so its stresses are less sure.`,
  }];
}
