import { buildDetail } from '../../src/analysis/details/detail-model.ts';
import { buildMesh } from '../../src/mesh/mesh.ts';
import { buildTopology } from '../../src/structure/topology.ts';

export const STRIP = { from: 77, to: 83, width: 0.4 };

/**
 * A sub-model that beam theory covers: a strip of the small tanker's bottom with one longitudinal, cut at its two ends
 * only. The longitudinal is shells between the given x, and the zone lies its depth within them.
 */
export function stripOf(model, shells = [79, 81], { size = 0.05, kind = 'point', investigated = false, half = STRIP.width / 2 } = {}) {
  const { panels, members } = model.structure;
  const isIt = ({ from, to }) => from[1] > 1.5 && from[1] < 2.2 && Math.min(from[0], to[0]) <= STRIP.from && Math.max(from[0], to[0]) >= STRIP.to;
  const panel = panels.findIndex(({ strakes, stiffeners }) => members[strakes[0].member].role === 'bottom' && stiffeners.some(isIt));
  const index = panels[panel].stiffeners.findIndex(isIt);
  const stiffener = panels[panel].stiffeners[index];
  const { profile, member, from: [, y] } = stiffener;
  const [top, flange] = [(profile.depth - profile.flangeThickness / 2) / 1000, profile.flangeWidth / 2000];

  const sheet = ([x0, x1], [y0, z0], [y1, z1]) => ({
    outline: [[x0, y0, z0], [x1, y0, z0], [x1, y1, z1], [x0, y1, z1]], holes: [], openings: [], tight: false, strakes: [{ member, thickness: 1, yieldStress: 1 }], stiffeners: [], facePlates: [],
  });
  const lengths = [[STRIP.from, shells[0]], shells, [shells[1], STRIP.to]].filter(([a, b]) => b > a);
  const plates = lengths.map((ends) => ({
    ...sheet(ends, [y - half, 0], [y + half, 0]),
    stiffeners: ends === shells ? [] : [{ ...stiffener, from: [ends[0], y, 0], to: [ends[1], y, 0] }],
  }));
  const structure = { members, spaces: [], ends: [STRIP.from, STRIP.to], panels: [...plates, sheet(shells, [y, 0], [y, top]), sheet(shells, [y - flange, top], [y + flange, top])] };
  const topology = buildTopology(structure);
  const mesh = buildMesh(structure, topology, { size, overDepth: () => 1 });
  const xOf = (shell) => [0, 1, 2].reduce((sum, k) => sum + mesh.xyz[3 * mesh.shells[4 * shell + k]], 0) / 3;
  const location = { name: 'Strip', kind, reason: '', at: [80, y, 0], panel, meshSize: 1000 * size, stiffeners: investigated ? [{ panel, index }] : undefined };
  return buildDetail(model, location, {
    structure, topology, mesh,
    origins: [...plates.map(() => ({ part: 'plate', panel })), { part: 'web', panel, index }, { part: 'flange', panel, index }],
    cutEdges: topology.edges.flatMap(({ path }, edge) => (structure.ends.some((end) => path.every(([x]) => Math.abs(x - end) < 1e-6)) ? [edge] : [])),
    zone: Uint8Array.from(mesh.shellFace, (_, shell) => Number(xOf(shell) > shells[0] + 0.35 && xOf(shell) < shells[1] - 0.35)),
  });
}

/** Displacements of the whole cargo tank model from a function of x, y and z in mm. */
export function fieldOn({ fe: { nodes: { ids, xyz } } }, motionAt) {
  const displacements = new Float64Array(6 * ids.length);
  ids.forEach((_, node) => displacements.set(motionAt(...xyz.subarray(3 * node, 3 * node + 3)), 6 * node));
  return displacements;
}
