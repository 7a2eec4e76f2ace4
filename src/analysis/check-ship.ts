import { meshQuality } from '../mesh/quality.ts';
import { MESH } from '../rules/csr-ot/constants.ts';
import { assessedShells } from './assess/stresses.ts';
import { findPlates } from './buckling/plates.ts';
import { findSpans } from './buckling/spans.ts';
import { checkLoadingFits } from './loads/check-loading.ts';
import { buildModel } from './model/model.ts';
import { bareModel, bareWarnings } from './ocx/bare-model.ts';
import { lostPlates } from './ocx/lost-plates.ts';
import type { BareStructure } from './ocx/read.ts';
import { isBare, readModel } from './read-ship.ts';
import { modelSize, type ModelSize } from './summary.ts';
import { warningsOf, type Warning } from './warnings.ts';

export interface ShipCheck {
  name: string;
  model: ModelSize;
  /** The x of the model's ends, and of the length that is assessed, m. An OCX model that cannot be assessed has no such length. */
  extent: { from: number; to: number; assessedFrom?: number; assessedTo?: number };
  /** The shares of all shells, 0 to 1, that are triangles and that have an aspect ratio above 3. */
  mesh: { triangles: number; slender: number; worstAspect: number };
  /** The complete tanks, with moulded volumes in m³. */
  tanks: { name: string; kind: string; volume: number; centre: readonly [number, number, number] }[];
  /** Slenderness limits that are not met, a poor mesh, and what an OCX file lacks or lost in reading. */
  warnings: Warning[];
}

/** Reads and meshes a ship, and describes its model. */
export function checkShip(path: string): ShipCheck {
  const ship = readModel(path);
  if (isBare(ship)) return checkStructure(ship);
  const model = buildModel(ship);
  checkLoadingFits(model);
  const { name, layout: { modelBulkheads, assessed }, structure: { ends }, compartments } = model;
  const { triangles, slender, worstAspect } = meshQuality(model.mesh, model.measures, MESH.aspectRatio);
  const tanks = compartments.list.filter(({ kind, centre: [x] }) => kind !== 'outside' && x > modelBulkheads[0] && x < modelBulkheads[3]);
  const plates = findPlates(model, assessedShells(model));
  return {
    name,
    model: modelSize(model),
    extent: { from: ends[0], to: ends[1], assessedFrom: assessed[0], assessedTo: assessed[1] },
    mesh: { triangles, slender, worstAspect },
    tanks: tanks.map(({ name, kind, volume, centre }) => ({ name, kind, volume, centre })),
    warnings: warningsOf(model, plates.list, findSpans(model, plates)),
  };
}

function checkStructure(bare: BareStructure): ShipCheck {
  const model = bareModel(bare);
  const { name, structure: { ends: [from, to] }, compartments: { list } } = model;
  const { triangles, slender, worstAspect } = meshQuality(model.mesh, model.measures, MESH.aspectRatio);
  const tanks = list.filter(({ kind, box }) => kind !== 'outside' && box.min[0] > from && box.max[0] < to).map(({ name: own, kind, volume, centre }) => ({ name: own, kind, volume, centre }));
  return { name, model: modelSize(model), extent: { from, to }, mesh: { triangles, slender, worstAspect }, tanks, warnings: [...bareWarnings(bare), ...lostPlates(model, bare.plateNames)] };
}
