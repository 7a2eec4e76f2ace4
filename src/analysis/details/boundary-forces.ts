import { assemble } from '../../fem/assemble.ts';
import type { Elements, FeModel, FreedomValues } from '../../fem/model.ts';
import { reactions } from '../../fem/supports.ts';
import type { ShipModel } from '../model/model.ts';
import type { CoarseCase, DetailModel } from './types.ts';

/**
 * For each case, how far the forces on a sub-model's cut are from those that the cargo tank model has there. The
 * sub-model's `supportForces` are gathered at the cargo tank model's nodes; the result is the sum of the differences'
 * sizes over the sum of the forces' sizes, so that no difference can cancel another.
 */
export function boundaryMismatch(
  model: ShipModel, detail: DetailModel, cases: readonly CoarseCase[], displacements: readonly Float64Array[], supportForces: readonly FreedomValues[],
): number[] {
  const onCut = [...new Set(detail.cut.flatMap(({ shares }) => shares.map(([node]) => node)))];
  const slotOf = new Map(onCut.map((node, slot) => [node, slot]));
  const sharesOf = new Map(detail.cut.map(({ node, shares }) => [node, shares]));

  return coarseForces(model, detail, onCut, cases, displacements).map((coarse, c) => {
    const difference = coarse.slice();
    supportForces[c].freedoms.forEach((freedom, at) => {
      if (freedom % 6 > 2) return;
      for (const [node, share] of sharesOf.get(Math.floor(freedom / 6)) ?? []) difference[3 * (slotOf.get(node) as number) + (freedom % 6)] -= share * supportForces[c].values[at];
    });
    const total = (forces: Float64Array): number => onCut.reduce((sum, _, slot) => sum + Math.hypot(forces[3 * slot], forces[3 * slot + 1], forces[3 * slot + 2]), 0);
    return total(difference) / (total(coarse) || 1);
  });
}

/** For each case, the three forces at each of the nodes `onCut` that hold the coarse elements inside the cut in balance. */
function coarseForces(
  { fe }: ShipModel, { topology, mesh, origins, plating, stiffeners, facePlates }: DetailModel, onCut: readonly number[], cases: readonly CoarseCase[], displacements: readonly Float64Array[],
): Float64Array[] {
  // The piece's nodes are those on the cut, and then their neighbours.
  const numbers = new Map(onCut.map((node, slot) => [node, slot]));
  const renumber = (node: number): number => (node < 0 ? node : numbers.get(node) ?? numbers.set(node, numbers.size).size - 1);
  const atCut = ({ nodes }: Elements<unknown>, corners: number, inside: Iterable<number>): number[] =>
    [...new Set(inside)].filter((element) => element >= 0 && nodes.subarray(corners * element, corners * (element + 1)).some((node) => (numbers.get(node) ?? Infinity) < onCut.length));
  const pick = (values: ArrayLike<number>, each: number, elements: readonly number[]): number[] =>
    elements.flatMap((element) => Array.from({ length: each }, (_, k) => values[each * element + k]));
  const piece = <Section>({ ids, nodes, section, sections, group }: Elements<Section>, corners: number, elements: readonly number[]): Elements<Section> => ({
    ids: Int32Array.from(pick(ids, 1, elements)), nodes: Int32Array.from(pick(nodes, corners, elements), renumber),
    section: Int32Array.from(pick(section, 1, elements)), sections, group: Int32Array.from(pick(group, 1, elements)),
  });
  const asShells = (part: string): Int32Array => plating.line.filter((_, shell) => origins[topology.faces[mesh.shellFace[shell]].panel].part === part);

  const shells = atCut(fe.shells, 4, plating.parent);
  const beams = atCut(fe.beams, 2, [...stiffeners.map(({ parent }) => parent), ...asShells('web')]);
  const rods = atCut(fe.rods, 2, [...facePlates.map(({ parent }) => parent), ...asShells('face-plate')]);
  const elements = {
    shells: piece(fe.shells, 4, shells),
    beams: { ...piece(fe.beams, 2, beams), orientation: Float64Array.from(pick(fe.beams.orientation, 3, beams)), offsets: fe.beams.offsets && Float64Array.from(pick(fe.beams.offsets, 6, beams)) },
    rods: piece(fe.rods, 2, rods),
  };
  const nodes = [...numbers.keys()];
  const rim: FeModel = {
    ...fe, ...elements, links: [],
    nodes: { ids: Int32Array.from(pick(fe.nodes.ids, 1, nodes)), xyz: Float64Array.from(pick(fe.nodes.xyz, 3, nodes)), held: new Uint8Array(nodes.length).fill(7, 0, onCut.length) },
    springs: { ids: new Int32Array(), node: new Int32Array(), freedom: new Uint8Array(), stiffness: new Float64Array() },
  };
  const { heldRows, heldStates } = assemble(rim, cases.map(({ fe: { id, label, pressures, gravity } }) =>
    ({ id, label, gravity, pressures: pressures && Float64Array.from(shells, (shell) => pressures[shell]) })));
  return displacements.map((all, c) => {
    const own = new Float64Array(6 * nodes.length);
    nodes.forEach((node, slot) => own.set(all.subarray(6 * node, 6 * node + 6), 6 * slot));
    return reactions(rim, heldRows, heldStates[c], own).values;
  });
}
