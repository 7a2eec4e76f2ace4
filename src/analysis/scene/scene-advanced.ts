import type { AdvancedMode } from '../../rules/csr-ot/advanced/capacity.ts';
import type { AdvancedPanel } from '../../rules/csr-ot/advanced/panel.ts';
import type { Vec3 } from '../../structure/vector.ts';
import type { Packed } from './scene.ts';

/** The buckling rows that the advanced method decides. The viewer analyses a picked one again, to draw it. */
export interface SceneAdvanced {
  /** Three each: the row, its subject, and the load case that governs its closed form. */
  places: Packed;
  /** Eight each: σx, σy, τ, the pressure, the utilisation, that of elastic buckling, the limit, and the closed form's ratio. */
  values: Packed;
  subjects: { panel: AdvancedPanel; profile?: string; axis: Vec3; mode: AdvancedMode }[];
  /** By row, why it keeps its closed-form result. */
  kept: Record<number, string>;
}
