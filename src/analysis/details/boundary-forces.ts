import { assemble } from '../../fem/assemble.ts';
import type { Elements, FeModel, FreedomValues } from '../../fem/model.ts';
import { reactions } from '../../fem/supports.ts';
import { nodePoint, shellNodes } from '../../mesh/quality.ts';
import { boxAround, TOLERANCE } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import type { CoarseCase, DetailModel } from './types.ts';

/**
 * For each case, how far the forces on a sub-model's cut are from those that the cargo tank model has there. They are
 * compared as the resultant on each member in each side of the cut, port and starboard apart; node by node they cannot
 * be, since an eccentric stiffener carries as a couple of forces what a beam in the plate carries as a moment. The
 * result is the sum of the differences' sizes over the sum of the resultants' sizes.
 */
export function boundaryMismatch(
  model: ShipModel, detail: DetailModel, cases: readonly CoarseCase[], displacements: readonly Float64Array[], supportForces: readonly FreedomValues[],
): number[] {
  const sectionOf = sectionsOfCut(model, detail);
  const onCut = [...sectionOf.keys()];
  const count = Math.max(...sectionOf.values()) + 1;
  const sharesOf = new Map(detail.cut.map(({ node, shares }) => [node, shares]));
  const total = (sums: Float64Array): number => Array.from({ length: count }, (_, s) => Math.hypot(...sums.subarray(3 * s, 3 * s + 3))).reduce((sum, size) => sum + size, 0);

  return coarseForces(model, detail, onCut, cases, displacements).map((forces, c) => {
    const sums = new Float64Array(3 * count);
    const add = (node: number, k: number, force: number): void => void (sums[3 * (sectionOf.get(node) as number) + k] += force);
    forces.forEach((force, at) => add(onCut[Math.floor(at / 3)], at % 3, force));
    const coarse = total(sums);
    supportForces[c].freedoms.forEach((freedom, at) => {
      if (freedom % 6 < 3) for (const [node, share] of sharesOf.get(Math.floor(freedom / 6)) ?? []) add(node, freedom % 6, -share * supportForces[c].values[at]);
    });
    return total(sums) / (coarse || 1);
  });
}

/** By node of the cargo tank model on the cut: a number for its member and its side. A node on two members goes with the first. */
function sectionsOfCut({ mesh, fe }: ShipModel, { topology, plating, cut }: DetailModel): Map<number, number> {
  const memberOf = new Map(cut.flatMap(({ shares }) => shares.map(([node]) => [node, Infinity])));
  for (const shell of new Set(plating.parent.filter((parent) => parent >= 0))) {
    for (const node of shellNodes(mesh, shell)) if (fe.shells.group[shell] < (memberOf.get(node) ?? 0)) memberOf.set(node, fe.shells.group[shell]);
  }
  const { min, max } = boxAround(topology.vertices);
  const numbers = new Map<string, number>();
  return new Map([...memberOf].map(([node, member]) => {
    const point = nodePoint(mesh, node);
    const side = point.flatMap((value, k) => [value - min[k], max[k] - value]).findIndex((gap) => gap < TOLERANCE);
    const key = `${member} ${side} ${point[1] > TOLERANCE}`;
    return [node, numbers.get(key) ?? numbers.set(key, numbers.size).size - 1];
  }));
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
