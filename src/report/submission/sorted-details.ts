import type { Details } from '../../analysis/details/details.ts';
import type { DetailResult } from '../../analysis/details/types.ts';

export interface SortedDetails {
  fine: DetailResult[];
  /** Why the fatigue model has no result. */
  problem?: string;
  /** Whether the rule's locations were asked for, and not only a user's own points. */
  byRule: boolean;
}

export function sortDetails({ details = [], fatigue }: Details): SortedDetails {
  const unbuilt = details.find(({ location }) => location.kind === 'lower-knuckle');
  return {
    fine: details.filter((detail) => detail !== unbuilt),
    problem: unbuilt && 'problem' in unbuilt ? unbuilt.problem : undefined,
    byRule: fatigue !== undefined || details.some(({ location }) => location.kind !== 'point'),
  };
}
