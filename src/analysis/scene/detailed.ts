import type { Analysis } from '../analyse.ts';
import type { DetailResult } from '../details/types.ts';
import type { Fatigue } from '../fatigue/knuckle.ts';

/** An analysis with what `--details` adds. */
export type Detailed = Analysis & { details?: DetailResult[]; fatigue?: Fatigue };

/** The fine mesh details, and why the fatigue model has no result if it is among them. */
export function sortDetails(details: readonly DetailResult[] = []): { fine: DetailResult[]; problem?: string } {
  const unbuilt = details.find(({ location }) => location.kind === 'lower-knuckle');
  return { fine: details.filter((detail) => detail !== unbuilt), problem: unbuilt && 'problem' in unbuilt ? unbuilt.problem : undefined };
}
