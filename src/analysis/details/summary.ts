import type { Details } from './details.ts';
import type { DetailCheck, DetailResult } from './types.ts';

/** A fine mesh location in summary.json. The place is that of the worst result, or without one that of the location. */
export interface DetailSummary {
  name: string;
  /** mm. */
  meshSize: number;
  /** The greatest result over its limit; null if the sub-model could not be built, which `problem` then explains. */
  worst: number | null;
  problem?: string;
  case?: string;
  criterion?: DetailCheck['criterion'];
  member?: string;
  /** N/mm². */
  stress?: number;
  limit?: number;
  x: number;
  y: number;
  z: number;
}

export function detailSummary(detail: DetailResult): DetailSummary {
  const { name, meshSize } = detail.location;
  const [x, y, z] = ('problem' in detail ? detail.location : detail.worst).at.map((value) => Number(value.toFixed(3)));
  if ('problem' in detail) return { name, meshSize, worst: null, problem: detail.problem, x, y, z };
  const { ratio, loadCase, criterion, member, vonMises, permissible } = detail.worst;
  return { name, meshSize, worst: ratio, case: detail.cases[loadCase].label, criterion, member: detail.structure.members[member].name, stress: vonMises, limit: permissible, x, y, z };
}

/** Whether all that was asked for could be assessed, and meets its criteria. */
export function detailsPass({ details = [], fatigue }: Details): boolean {
  return details.every((detail) => !('problem' in detail) && detail.worst.ratio <= 1) && (!fatigue || fatigue.damage <= 1);
}
