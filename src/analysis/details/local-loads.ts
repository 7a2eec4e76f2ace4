import type { FeLoadCase, FreedomValues } from '../../fem/model.ts';
import { nodePoint, shellNodes } from '../../mesh/quality.ts';
import { sides } from '../../structure/planar.ts';
import { between, cross, distance, dot, length, subtract, TOLERANCE, unit, type Vec3 } from '../../structure/vector.ts';
import type { Wetted } from '../loads/pressures.ts';
import type { ShipModel } from '../model/model.ts';
import type { CoarseCase, DetailModel } from './types.ts';

/** Each case's pressures, weight and nodal forces on a sub-model. CSR-OT B/3.4.1.3. */
export function localLoads(model: ShipModel, detail: DetailModel, cases: readonly CoarseCase[]): FeLoadCase[] {
  const wetted = wettedOf(model, detail);
  const spread = spreadOfForces(model, detail, cases);
  return cases.map(({ fe: { id, label, pressures, gravity, forces }, pressuresOn }) => {
    if (pressures && !pressuresOn) throw new RangeError(`Load case ${label} has pressures, but not their fields.`);
    return { id, label, pressures: pressuresOn?.(wetted), gravity, forces: forces && spreadForces(forces, spread) };
  });
}

/** A face lies between the compartments of the plating that it is cut from. A profile has the same on both sides. */
function wettedOf({ particulars, bilgeRadius, ...model }: ShipModel, { structure, topology, mesh, measures, plating }: DetailModel): Wetted {
  const beside = new Int32Array(2 * topology.faces.length);
  plating.parent.forEach((parent, shell) => {
    if (parent < 0) return;
    const [face, coarse] = [mesh.shellFace[shell], model.mesh.shellFace[parent]];
    const turned = Number(dot(topology.planes[topology.faces[face].panel].normal, model.topology.planes[model.topology.faces[coarse].panel].normal) < 0);
    beside[2 * face + turned] = model.compartments.beside[2 * coarse];
    beside[2 * face + 1 - turned] = model.compartments.beside[2 * coarse + 1];
  });
  return { structure, topology, mesh, measures, particulars, bilgeRadius, compartments: { beside } };
}

/** By loaded node of the cargo tank model: the sub-model's nodes that take its force, with their shares. */
type Spread = Map<number, Map<number, number>>;

/**
 * The frame forces of the shear adjustment are a line load, lumped at nodes. On a fine mesh such a lump would make a
 * peak of its own, so it is spread half way to each loaded neighbour again. What falls on the cut or beyond it is left out.
 */
function spreadOfForces(model: ShipModel, { mesh, plating, fe, location }: DetailModel, cases: readonly CoarseCase[]): Spread {
  const loaded = new Uint8Array(model.fe.nodes.ids.length);
  for (const { fe: { forces } } of cases) forces?.freedoms.forEach((freedom) => (loaded[Math.floor(freedom / 6)] = 1));

  const takers = new Map<number, Set<number>>();
  plating.parent.forEach((parent, shell) => {
    if (parent < 0) return;
    for (const node of shellNodes(model.mesh, parent)) {
      if (!loaded[node]) continue;
      const own = takers.get(node) ?? new Set<number>();
      for (const taker of shellNodes(mesh, shell)) own.add(taker);
      takers.set(node, own);
    }
  });
  const neighbours = new Map([...takers.keys()].map((node) => [node, new Set<number>()]));
  model.mesh.shells.forEach((node, corner) => {
    if (!loaded[node] || !neighbours.has(node)) return;
    for (const [a, b] of sides(shellNodes(model.mesh, corner >> 2))) if ((a === node || b === node) && loaded[a] && loaded[b]) neighbours.get(node)?.add(a + b - node);
  });

  return new Map([...takers].map(([node, own]) => {
    const from = nodePoint(model.mesh, node);
    const ends = Array.from(neighbours.get(node) ?? [], (other) => between(from, nodePoint(model.mesh, other), 0.5));
    const total = ends.reduce((sum, end) => sum + distance(from, end), 0);
    const candidates = Array.from(own, (taker) => ({ taker, at: nodePoint(mesh, taker) }));
    const shares = new Map<number, number>();
    const give = (among: typeof candidates, point: Vec3, share: number): void => {
      const { taker } = among.reduce((nearest, other) => (distance(other.at, point) < distance(nearest.at, point) ? other : nearest));
      if (!fe.nodes.held[taker]) shares.set(taker, (shares.get(taker) ?? 0) + share);
    };
    for (const end of ends) {
      const pieces = Math.ceil((2000 * distance(from, end)) / location.meshSize);
      const onLine = candidates.filter(({ at }) => length(cross(subtract(at, from), unit(subtract(end, from)))) < 2 * TOLERANCE);
      for (let piece = 0; piece < pieces; piece++) give(onLine.length > 0 ? onLine : candidates, between(from, end, (piece + 0.5) / pieces), distance(from, end) / total / pieces);
    }
    if (ends.length === 0) give(candidates, from, 1);
    return [node, shares];
  }));
}

function spreadForces({ freedoms, values }: FreedomValues, spread: Spread): FreedomValues {
  const sums = new Map<number, number>();
  freedoms.forEach((freedom, at) => {
    for (const [node, share] of spread.get(Math.floor(freedom / 6)) ?? []) {
      const own = 6 * node + (freedom % 6);
      sums.set(own, (sums.get(own) ?? 0) + share * values[at]);
    }
  });
  return { freedoms: Int32Array.from(sums.keys()), values: Float64Array.from(sums.values()) };
}
