import type { ShipModel } from '../model/model.ts';
import { buildDetail } from './detail-model.ts';
import { detailGeometry } from './geometry/geometry.ts';
import { solveSubModel } from './solution.ts';
import type { CoarseCase, DetailLocation, GeometryOptions, SolvedDetail } from './types.ts';

/** Forces on the cut that are further than this from the cargo tank model's show that the cut is too near the zone. */
export const BOUNDARY_TOLERANCE = 0.05;

/**
 * From a location to its solved sub-model. `displacements` are the cargo tank model's in the cases. Where the forces on
 * the cut miss the tolerance, the sub-model takes the whole section, and then a frame more. CSR-OT B/3.2.1.2.
 */
export async function solveDetail(
  model: ShipModel, location: DetailLocation, cases: readonly CoarseCase[], displacements: readonly Float64Array[],
  { threads, ...options }: GeometryOptions & { threads?: number } = {},
): Promise<SolvedDetail> {
  const solved = (larger: GeometryOptions): Promise<SolvedDetail> =>
    solveSubModel(model, buildDetail(model, location, detailGeometry(model, location, { ...options, ...larger })), cases, displacements, threads);
  let detail = await solved({});
  for (const larger of [{ wholeSection: true }, { wholeSection: true, extraFrames: (options.extraFrames ?? 0) + 1 }]) {
    if (Math.max(...detail.boundaryMismatch) > BOUNDARY_TOLERANCE) detail = await solved(larger);
  }
  return detail;
}
