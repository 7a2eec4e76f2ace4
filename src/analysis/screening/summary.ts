import { frameNumberAt } from '../../ship/ship.ts';
import type { Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import type { Screening, Site } from './screen.ts';

/** A detail that needs a fine mesh. An opening that the model shows always does, and has no ratio and no case. */
export interface FineMeshNeed {
  kind: Site['kind'] | 'modelled opening';
  member: string;
  frame: number;
  x: number;
  y: number;
  z: number;
  /** λy over its limit. */
  ratio?: number;
  case?: string;
}

/** What summary.json says of the screening. A detail that fails it needs a fine mesh, and has not yet failed the rule. */
export interface ScreeningSummary {
  checked: number;
  failed: number;
  worst: number;
  /** The failures from the worst down, then the modelled openings. */
  fineMesh: FineMeshNeed[];
}

export function summariseScreening({ structure, layout }: ShipModel, cases: readonly { id: string }[], { screened, modelled }: Screening): ScreeningSummary {
  const placed = ({ kind, member, at }: { kind: FineMeshNeed['kind']; member: number; at: Vec3 }): FineMeshNeed => {
    const [x, y, z] = at.map((value) => Number(value.toFixed(3)));
    return { kind, member: structure.members[member].name, frame: Number(frameNumberAt(layout, x).toFixed(2)), x, y, z };
  };
  const failing = screened.filter(({ ratio }) => ratio > 1).map(({ site, ratio, loadCase }) => ({ ...placed(site), ratio, case: cases[loadCase].id }));
  return { checked: screened.length, failed: failing.length, worst: screened[0]?.ratio ?? 0, fineMesh: [...failing, ...modelled.map(placed)] };
}
