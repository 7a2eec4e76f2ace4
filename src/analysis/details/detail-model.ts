import { measureShells } from '../../mesh/quality.ts';
import { feModelOf } from '../model/fe-model.ts';
import type { ShipModel } from '../model/model.ts';
import { cutNodesOf } from './boundary.ts';
import { deductionsOf } from './corroded.ts';
import { jointsOf } from './joints.ts';
import { detailLines } from './lines.ts';
import { detailPlating } from './plating.ts';
import type { DetailGeometry, DetailLocation, DetailModel } from './types.ts';

const ALL_FREEDOMS = 63;

/** Gives a sub-model's mesh its scantlings, lines, joints and supports. */
export function buildDetail(model: ShipModel, location: DetailLocation, geometry: DetailGeometry): DetailModel {
  const measures = measureShells(geometry.mesh);
  const deductions = deductionsOf(model, geometry, location);
  const plating = detailPlating(model, geometry, measures, deductions.shells);
  const lines = detailLines(model, geometry, deductions);
  const cut = cutNodesOf(model, geometry);

  const fe = feModelOf({ ...geometry, plating, ...lines, ends: [] });
  for (const { node } of cut) fe.nodes.held[node] = ALL_FREEDOMS;
  fe.links = jointsOf(model, geometry, lines, fe.nodes.held, fe.shells.ids.length + fe.beams.ids.length + fe.rods.ids.length + 1);
  return { ...geometry, location, measures, plating, ...lines, cut, fe };
}
