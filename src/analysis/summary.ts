import { modelMass } from '../fem/loads.ts';
import { packageVersion } from '../files/package-file.ts';
import type { Region } from '../rules/csr-ot/regions.ts';
import { frameNumberAt } from '../ship/ship.ts';
import type { Vec3 } from '../structure/vector.ts';
import type { Analysis } from './analyse.ts';
import { summariseAdvanced, type AdvancedSummary } from './buckling/advanced-summary.ts';
import { detailsPass, detailSummary, type DetailSummary } from './details/summary.ts';
import type { Input } from './inputs.ts';
import type { StiffenerModel } from './model/lines.ts';
import type { ShipModel } from './model/model.ts';
import { summariseScreening, type ScreeningSummary } from './screening/summary.ts';
import type { Warning } from './warnings.ts';

/** The version of a result folder's files. */
const RESULT_FORMAT = 1;

export const RUN_STAGES = ['mesh', 'loads', 'assemble', 'order', 'factor', 'solve', 'assess', 'details', 'output'] as const;

export type RunStage = (typeof RUN_STAGES)[number];

export interface ModelSize {
  nodes: number;
  shells: number;
  /** Beams and rods. */
  lines: number;
  /** Free unknowns. */
  dof: number;
  /** At the modelled thickness, t. */
  mass: number;
}

export interface Tally {
  checked: number;
  failed: number;
  /** The greatest result over its limit: above 1 a criterion is not met. */
  worst: number;
}

/** A member's tally, with the load case and the place of its worst result. */
export interface MemberTally extends Tally {
  case: string;
  /** What has the worst result, such as `plate` or `face plate`. */
  part: string;
  frame: number;
  x: number;
  y: number;
  z: number;
}

/** The contents of summary.json. */
export interface Summary {
  format: number;
  name: string;
  /** The version of trihold, and what it was run on. */
  version: string;
  inputs: Input[];
  region: Region;
  stiffeners: StiffenerModel;
  /** Where the displacements come from. Another solver's result file is the last of the inputs. */
  solver: 'trihold' | 'external';
  /** Whether all criteria are met, in the cases that were run: those of yield and buckling, and of any fine mesh and fatigue. */
  passed: boolean;
  model: ModelSize;
  seconds: Record<RunStage | 'total', number>;
  cases: { id: string; residual: number }[];
  skippedCases: string[];
  yield: Tally;
  buckling: Tally;
  /** Only with the advanced method, whose results `buckling` then holds. */
  advancedBuckling?: AdvancedSummary;
  /** Of openings, bracket toes and stringer heels. It does not enter `passed`. */
  screening: ScreeningSummary;
  /** Curved plating has no buckling result. */
  members: { name: string; yield: MemberTally; buckling?: MemberTally }[];
  /** Only where they were asked for. */
  details?: DetailSummary[];
  /** Of the lower hopper knuckle: the damage in the design life, and the life in years. */
  fatigue?: { damage: number; life: number };
  warnings: Warning[];
}

export function modelSize({ fe }: Pick<ShipModel, 'fe'>): ModelSize {
  const bits = (mask: number): number => mask.toString(2).replaceAll('0', '').length;
  const bound = fe.nodes.held.reduce((sum, mask) => sum + (mask && bits(mask)), 0)
    + fe.links.reduce((sum, { freedoms, dependents }) => sum + bits(freedoms) * dependents.length, 0);
  const nodes = fe.nodes.ids.length;
  return { nodes, shells: fe.shells.ids.length, lines: fe.beams.ids.length + fe.rods.ids.length, dof: 6 * nodes - bound, mass: modelMass(fe) };
}

/** What the results of all checks have in common. */
interface Result {
  kind: string;
  member: number;
  at: Vec3;
  loadCase: number;
  ratio: number;
}

/** Of mirror images, which agree but for rounding, the first is taken. */
const worstOf = (results: readonly Result[]): Result => results.reduce((worst, result) => (result.ratio > worst.ratio * (1 + 1e-9) ? result : worst));

function tally(results: readonly Result[]): Tally {
  return { checked: results.length, failed: results.filter(({ ratio }) => ratio > 1).length, worst: results.reduce((worst, { ratio }) => Math.max(worst, ratio), 0) };
}

export function summarise(
  { model, cases, solution, residuals, skippedCases, yields, buckling, advanced, screening, details, fatigue, warnings, region }: Analysis, inputs: Input[], size = modelSize(model),
): Omit<Summary, 'seconds'> {
  const [memberYields, memberBuckling] = [yields, buckling].map((results) => {
    const lists = model.structure.members.map((): Result[] => []);
    for (const result of results) lists[result.member].push(result);
    return lists;
  });
  const memberTally = (own: readonly Result[]): MemberTally | undefined => {
    if (own.length === 0) return undefined;
    const { kind, at, loadCase } = worstOf(own);
    const [x, y, z] = at.map((value) => Number(value.toFixed(3)));
    return { ...tally(own), case: cases[loadCase].id, part: kind, frame: Number(frameNumberAt(model.layout, x).toFixed(2)), x, y, z };
  };
  const members = model.structure.members.flatMap(({ name }, member) => {
    const own = memberTally(memberYields[member]);
    return own ? [{ name, yield: own, buckling: memberTally(memberBuckling[member]) }] : [];
  });
  const overall = { yield: tally(yields), buckling: tally(buckling) };
  return {
    format: RESULT_FORMAT,
    name: model.name,
    version: packageVersion(),
    inputs,
    region,
    stiffeners: model.stiffenerModel,
    solver: solution ? 'trihold' : 'external',
    passed: overall.yield.failed + overall.buckling.failed === 0 && detailsPass({ details, fatigue }),
    model: size,
    cases: cases.map(({ id }, c) => ({ id, residual: residuals[c] })),
    skippedCases,
    ...overall,
    ...(advanced && { advancedBuckling: summariseAdvanced(model, buckling, advanced) }),
    screening: summariseScreening(model, cases, screening),
    members,
    ...(details && { details: details.map(detailSummary) }),
    ...(fatigue && { fatigue: { damage: fatigue.damage, life: fatigue.life } }),
    warnings,
  };
}
