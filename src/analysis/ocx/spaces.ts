import type { YamlFile } from '../../files/yaml-file.ts';
import type { OcxCompartment } from '../../formats/ocx/model.ts';
import type { OcxFile } from '../../ship/schema.ts';
import type { Layout } from '../../ship/ship.ts';
import { findCompartments, OUTSIDE, type Compartment, type Compartments } from '../../structure/compartments.ts';
import { pointInside } from '../../structure/divide.ts';
import { encloses, legs } from '../../structure/planar.ts';
import { flatten, heightAbove } from '../../structure/plane.ts';
import type { Space, Structure } from '../../structure/structure.ts';
import { buildTopology, loopPoints, type Topology } from '../../structure/topology.ts';
import { add, boxAround, type Box, type Vec3 } from '../../structure/vector.ts';
import { metres, printable, type Findings } from './findings.ts';
import type { Holds } from './holds.ts';

/** A structure with the spaces that its tight plating closes. */
export interface Flooded extends Compartments {
  structure: Structure;
  topology: Topology;
}

export function flooded(structure: Structure): Flooded {
  const topology = buildTopology(structure);
  return { structure, topology, ...findCompartments(structure, topology) };
}

/** An OCX compartment is a flooded one if their breadths and heights agree this well, m. */
const SAME_BOUNDS = 0.3;

/** A stated volume may be net of the steel, and so fall short of the moulded one by this share. */
const SAME_VOLUME = 0.03;

/** A compartment of the three tanks, and what the file says of it. */
export interface DescribedTank {
  space: Compartment;
  described: OcxCompartment;
}

/** Gives each compartment its kind and name, and returns a point in each. */
export function nameSpaces(
  model: Flooded, { layout, lengths }: Holds, described: readonly OcxCompartment[], file: YamlFile<OcxFile>, findings: Findings,
): { spaces: Space[]; tanks: DescribedTank[] } {
  const { list } = model;
  const given = givenKinds(model, layout, file);
  const boxes = described.map(({ faces }) => boxAround(faces.flat()));
  const hull = boxAround(model.topology.vertices);
  const guessed: string[] = [];
  const tanks: DescribedTank[] = [];
  const counts = new Map<string, number>();
  const points = pointsIn(model);
  const spaces = list.flatMap((space, c): Space[] => {
    if (c === OUTSIDE) return [];
    const row = Math.max(0, lengths.findIndex(({ within: [, to] }) => space.centre[0] < to));
    const { shift } = lengths[row];
    const match = (side: 1 | -1): OcxCompartment | undefined => described.find((own, i) => isSame(space, shift, side, own, boxes[i]));
    const [own, mirrored] = [match(1), match(-1)];
    const kind = given.get(c) ?? kindOf(own ?? mirrored);
    space.kind = kind ?? usualKind(space, hull);
    if (own && row % 4 !== 0) tanks.push({ space, described: own });

    const number = layout.bulkheads.length - layout.bulkheads.indexOf(layout.modelBulkheads[1]) - row + 1;
    const side = Math.abs(space.centre[1]) < 0.05 * hull.max[1] ? 'centre' : space.centre[1] > 0 ? 'port' : 'starboard';
    const name = own && shift === 0 && row % 4 !== 0 ? printable(own.name) : `${row === 0 ? 'Aft end' : row === 4 ? 'Forward end' : `No. ${number}`} ${space.kind} ${side}`;
    counts.set(name, (counts.get(name) ?? 0) + 1);
    space.name = counts.get(name) === 1 ? name : `${name} ${counts.get(name)}`;
    if (!kind && row % 4 !== 0) guessed.push(space.name);
    const point = points.get(c);
    return point ? [{ name: space.name, kind: space.kind, point }] : [];
  });
  if (guessed.length > 0) findings.notes.push(`The file does not say what these tanks are for, so their places decide: ${guessed.sort().join(', ')}. Correct any with \`tanks\` in a ship file.`);

  const [from, to] = lengths[2].within;
  const middles = described.map(({ faces, centre }, i) => (faces.length > 0 ? (boxes[i].min[0] + boxes[i].max[0]) / 2 : centre?.[0] ?? NaN));
  const unmatched = described.filter((own, i) => middles[i] > from && middles[i] < to && tanks.every((tank) => tank.described !== own));
  if (unmatched.length > 0) {
    findings.notes.push(`These compartments are none of the spaces that the tight plating closes, and are not used: ${unmatched.map(({ name }) => name).join('; ')}. Compare them with the tanks that trihold check lists.`);
  }
  const shares = (box: Box): number[] => (Math.abs(box.min[1] + box.max[1]) < SAME_BOUNDS ? [1, 0.5] : [1]);
  const unlike = tanks.filter(({ space, described: { volume } }) =>
    volume !== undefined && space.centre[0] > from && space.centre[0] < to && shares(space.box).every((share) => Math.abs(volume / (share * space.volume) - 1) > SAME_VOLUME));
  for (const { space, described: own } of unlike) findings.notes.push(`${own.name} holds ${Math.round(space.volume)} m³ in the model, but its <Volume> is ${Math.round(own.volume ?? 0)} m³. The plating is taken to be right.`);
  return { spaces, tanks };
}

/** The spaces of a model that trihold exported, with the kinds that the ship file changes. */
export function withGivenKinds(structure: Structure, layout: Layout, file: YamlFile<OcxFile>): Space[] {
  if (file.data.tanks.length === 0) return structure.spaces;
  const model = flooded(structure);
  const points = pointsIn(model);
  const spaces = new Map(structure.spaces.map((space) => [space.name, space]));
  for (const [c, kind] of givenKinds(model, layout, file)) {
    const { name } = model.list[c];
    const point = spaces.get(name)?.point ?? points.get(c);
    if (point) spaces.set(name, { name: name.replace(/cargo|ballast|void/, kind), kind, point });
  }
  return [...spaces.values()];
}

/** By compartment. A stub at the model's end goes with the tank beside it. */
function givenKinds(model: Flooded, { modelBulkheads, webFrames }: Holds['layout'], file: YamlFile<OcxFile>): Map<number, Space['kind']> {
  const kinds = new Map<number, Space['kind']>();
  const stations = [webFrames[0] + 0.0713, ...legs(modelBulkheads).map(([aft, forward]) => aft + 0.5113 * (forward - aft)), webFrames[webFrames.length - 1] - 0.0713];
  for (const tank of file.data.tanks) {
    for (const c of stations.map((x) => compartmentAt(model, [x, tank.at[0] + 1.3e-4, tank.at[1] + 1.7e-4]))) {
      if (c === OUTSIDE) file.complain(tank, 'at', `y = ${metres(tank.at[0])}, z = ${metres(tank.at[1])} m lies in no closed space.`, 'Give a point well inside the tank, and check that its plating is watertight in the OCX file.');
      else if ((kinds.get(c) ?? tank.kind) !== tank.kind) file.complain(tank, 'kind', `an earlier entry makes the same space ${kinds.get(c)}.`, 'Remove one of the two, or make the plating between them watertight.');
      else kinds.set(c, tank.kind);
    }
  }
  file.throwProblems();
  return kinds;
}

/** By the first face above the point. */
function compartmentAt({ topology, beside }: Flooded, point: Vec3): number {
  let [nearest, found] = [Infinity, OUTSIDE];
  topology.faces.forEach(({ panel, loops }, face) => {
    const plane = topology.planes[panel];
    const range = -heightAbove(plane, point) / plane.normal[2];
    if (!(range > 0 && range < nearest) || Math.abs(plane.normal[2]) < 1e-3) return;
    if (!encloses(loops.map((loop) => loopPoints(topology, loop).map((corner) => flatten(plane, corner))), flatten(plane, add(point, [0, 0, range])))) return;
    [nearest, found] = [range, beside[2 * face + Number(plane.normal[2] > 0)]];
  });
  return found;
}

/** A point just above each compartment's floor, near its mid-length, where the hull girder's section sees it too. */
function pointsIn({ topology, list, beside }: Flooded): Map<number, Vec3> {
  const best = new Map<number, { face: number; worth: number }>();
  topology.faces.forEach(({ panel, centroid, area }, face) => {
    const up = topology.planes[panel].normal[2];
    const c = beside[2 * face + Number(up < 0)];
    if (Math.abs(up) < 0.1 || beside[2 * face] === beside[2 * face + 1]) return;
    const worth = (area * up * up) / (1 + (centroid[0] - list[c].centre[0]) ** 2);
    if (worth > (best.get(c)?.worth ?? 0)) best.set(c, { face, worth });
  });
  return new Map([...best].map(([c, { face }]) => [c, add(pointInside(topology, topology.faces[face]), [0, 0, 0.023])]));
}

/** `side` is -1 for the mirror image. A compartment without faces is known by its centre. */
function isSame({ box, centre }: Compartment, shift: number, side: 1 | -1, { faces, centre: stated }: OcxCompartment, { min, max }: Box): boolean {
  const x = centre[0] - shift;
  if (faces.length === 0) return stated !== undefined && [x - stated[0], side * centre[1] - stated[1], centre[2] - stated[2]].every((gap) => Math.abs(gap) < 2 * SAME_BOUNDS);
  const [inner, outer] = [side * box.min[1], side * box.max[1]].sort((a, b) => a - b);
  // A half model's tank on the centreline has half its breadth.
  const fits = (own: number, other: number): boolean => Math.abs(own - other) < SAME_BOUNDS || (Math.abs(other) < SAME_BOUNDS && Math.abs(inner + outer) < SAME_BOUNDS);
  return x > min[0] && x < max[0] && fits(inner, min[1]) && fits(outer, max[1]) && Math.abs(box.min[2] - min[2]) < SAME_BOUNDS && Math.abs(box.max[2] - max[2]) < SAME_BOUNDS;
}

function kindOf(described: OcxCompartment | undefined): Space['kind'] | undefined {
  const { purpose = '', cargo = '' } = described ?? {};
  if (/^(void|cofferdam|duct_keel|trunk|access_trunk|passageway)$/i.test(purpose)) return 'void';
  if (/ballast/i.test(purpose)) return 'ballast';
  if (/cargo/i.test(purpose) || /^(crude oil|product oil|aviation oil|chemical)$/i.test(cargo)) return 'cargo';
  return /ballast|salt water/i.test(cargo) ? 'ballast' : undefined;
}

/** In a double hull, ballast lies against the shell and cargo stands tall inside it. */
function usualKind({ box: { min, max } }: Compartment, hull: Box): Space['kind'] {
  if (min[2] < hull.min[2] + 0.05 || max[1] > hull.max[1] - 0.05 || min[1] < hull.min[1] + 0.05) return 'ballast';
  return max[2] - min[2] > 0.5 * (hull.max[2] - hull.min[2]) ? 'cargo' : 'void';
}
