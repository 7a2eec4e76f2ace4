import type { ShipModel } from '../model/model.ts';
import { buildDetail } from './detail-model.ts';
import { detailGeometry } from './geometry/geometry.ts';
import { solveSubModel } from './solution.ts';
import type { CoarseCase, DetailLocation, GeometryOptions, SolvedDetail } from './types.ts';

/** From a location to its solved sub-model. `displacements` are the cargo tank model's in the cases. */
export async function solveDetail(
  model: ShipModel, location: DetailLocation, cases: readonly CoarseCase[], displacements: readonly Float64Array[],
  { threads, ...options }: GeometryOptions & { threads?: number } = {},
): Promise<SolvedDetail> {
  return solveSubModel(model, buildDetail(model, location, detailGeometry(model, location, options)), cases, displacements, threads);
}
