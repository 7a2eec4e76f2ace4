import { InputError } from '../errors.ts';
import { DisjointSets } from './disjoint-sets.ts';
import { encloses, sides } from './planar.ts';
import { flatten, heightAbove } from './plane.ts';
import type { SpaceKind, Structure } from './structure.ts';
import { isAtEnd, loopPoints, type Topology } from './topology.ts';
import { add, boxAround, boxesOverlap, cross, describePoint, dot, scale, subtract, TOLERANCE, unit, type Box, type Vec3 } from './vector.ts';

export interface Compartment {
  name: string;
  kind: SpaceKind;
  /** Moulded, m³, with its centroid. Meaningless for the outside. */
  volume: number;
  centre: Vec3;
  box: Box;
  /** The box round the part of the weather deck that covers it, if any does. */
  deck?: Box;
}

export interface Compartments {
  /** The first is the outside. */
  list: Compartment[];
  /** Two for each face: the compartment that its normal points into, then the one behind it. */
  beside: Int32Array;
}

export const OUTSIDE = 0;

/** Floods the space between the tight faces. Side 2f of face f is its front and 2f + 1 its back. */
export function findCompartments(structure: Structure, topology: Topology): Compartments {
  const flooded = flood(structure, topology);
  const named = new Map<number, number>();
  const names: Pick<Compartment, 'name' | 'kind'>[] = [];
  const name = (side: number, entry: Pick<Compartment, 'name' | 'kind'>): void => {
    named.set(flooded.find(side), names.push(entry) - 1);
  };

  const { min, max } = boxAround(topology.vertices);
  const below: Vec3 = [min[0] + 0.5113 * (max[0] - min[0]), min[1] + 0.5071 * (max[1] - min[1]), min[2] - 1];
  const outer = (isOnePiece(topology) ? sideAbove(topology, below) : undefined) ?? joinOutsides(structure, topology, flooded);
  for (const side of sidesBeyondEnds(structure, topology)) flooded.join(side, outer);
  name(outer, { name: 'Outside', kind: 'outside' });

  for (const space of structure.spaces) {
    const side = sideAbove(topology, space.point);
    const earlier = side === undefined ? OUTSIDE : named.get(flooded.find(side));
    if (earlier !== undefined) {
      throw new InputError({
        cause: `${space.name} (${describePoint(space.point)}) is open to ${earlier === OUTSIDE ? 'the outside' : names[earlier].name}.`,
        remedy: 'Close the gap, or make the plating between them tight.',
      });
    }
    name(side as number, { name: space.name, kind: space.kind });
  }

  nameEnclosed(structure, topology, (side) => (named.has(flooded.find(side)) ? undefined : flooded.find(side)), name);

  const beside = Int32Array.from({ length: 2 * topology.faces.length }, (_, side) => {
    if (!named.has(flooded.find(side))) name(side, { name: `Void ${names.length}`, kind: 'void' });
    return named.get(flooded.find(side)) as number;
  });
  const bounding = names.map((): number[] => []);
  beside.forEach((compartment, side) => compartment !== beside[side ^ 1] && bounding[compartment].push(side));
  const list = names.map((entry, c) => ({ ...entry, ...measure(structure, topology, bounding[c]) }));
  refuseLostCargo(structure, topology, { list, beside });
  return { list, beside };
}

/** Tight plating that lies in the plane of a cut has nothing of the model behind it. */
function sidesBeyondEnds(structure: Structure, { faces, planes }: Topology): number[] {
  const [aft, forward] = structure.ends;
  const found: number[] = [];
  faces.forEach(({ panel, centroid: [x] }, face) => {
    const [along] = planes[panel].normal;
    if (!structure.panels[panel].tight || Math.abs(along) < 1 - 1e-9) return;
    if (Math.abs(x - aft) <= TOLERANCE) found.push(2 * face + Number(along > 0));
    if (Math.abs(x - forward) <= TOLERANCE) found.push(2 * face + Number(along < 0));
  });
  return found;
}

function isOnePiece({ faces, edges }: Topology): boolean {
  const pieces = new DisjointSets(faces.length);
  for (const edge of edges) for (let k = 1; k < edge.faces.length; k++) pieces.join(edge.faces[0], edge.faces[k]);
  return faces.every((_, face) => pieces.find(face) === pieces.find(0));
}

/**
 * For a structure that is no closed hull, or has loose pieces. The space round each piece encloses no volume; it is
 * joined to the space that the piece lies in. Returns a side that faces the outside.
 */
function joinOutsides(structure: Structure, topology: Topology, flooded: DisjointSets): number {
  const spaces = new Map<number, number[]>();
  for (let side = 0; side < 2 * topology.faces.length; side++) {
    if (!spaces.get(flooded.find(side))?.push(side)) spaces.set(flooded.find(side), [side]);
  }
  const measured = [...spaces.values()].map((bounding) => ({ side: bounding[0], ...measure(structure, topology, bounding) }));
  const enclosed = measured.filter(({ volume }) => volume > 1e-6);
  const joins = measured.filter(({ volume }) => volume <= 1e-6).map(({ side, box }) => {
    const top = spaces.get(flooded.find(side))?.flatMap((own) => loopPoints(topology, topology.faces[own >> 1].loops[0])).find((point) => point[2] === box.max[2]) as Vec3;
    const within = enclosed.some((space) => boxesOverlap(space.box, box));
    return { side, top, seen: within ? sideAbove(topology, add(top, [0, 0, TOLERANCE])) : undefined };
  }).sort((a, b) => b.top[2] - a.top[2]);
  const outer = joins[0]?.side ?? 0;
  for (const { side, seen } of joins) flooded.join(side, seen ?? outer);
  return outer;
}

/** Names what panels with `encloses` have closed off, or refuses it. `unnamed` gives a side's compartment if nothing names that yet. */
function nameEnclosed(
  { panels }: Structure, { faces }: Topology, unnamed: (side: number) => number | undefined, name: (side: number, entry: Pick<Compartment, 'name' | 'kind'>) => void,
): void {
  const bounding = faces.flatMap(({ panel, centroid }, face) => [0, 1].flatMap((back) => {
    const { encloses: given } = panels[panel];
    return given ? [{ ...given, centroid, side: 2 * face + back }] : [];
  }));
  const counts = new Map<string, number>();
  for (const { name: own, kind, side } of bounding) {
    if (!kind || unnamed(side) === undefined) continue;
    counts.set(own, (counts.get(own) ?? 0) + 1);
    name(side, { name: `${own} ${counts.get(own)}`, kind });
  }
  const stray = bounding.find(({ side }) => unnamed(side) !== undefined);
  if (!stray) return;
  throw new InputError({
    ...stray.place,
    cause: `${stray.name} closes off a space that is none of the ship's tanks, at ${describePoint(stray.centroid)}.`,
    remedy: 'Say what that space is with `encloses`, or do not make the panel `tight`.',
  });
}

/** A space that panels close off round a cargo tank's own point takes that tank's name, and the tank would pass for the space. */
function refuseLostCargo({ panels, spaces }: Structure, { faces }: Topology, { list, beside }: Compartments): void {
  beside.forEach((own, side) => {
    const { encloses: given } = panels[faces[side >> 1].panel];
    const [space, tank] = [list[own], list[beside[side ^ 1]]];
    if (!given || own <= spaces.length || tank.kind !== 'cargo' || space.volume <= tank.volume) return;
    throw new InputError({ ...given.place, cause: `${given.name} takes the greater part of ${tank.name} from it.`, remedy: 'Close off a smaller space, or move it along the tank.' });
  });
}

/** Round each edge, the facing sides of neighbouring faces see the same space. */
function flood(structure: Structure, { edges, faces, planes }: Topology): DisjointSets {
  const flooded = new DisjointSets(2 * faces.length);
  /** A face seen along an edge: the way it leaves the edge, and its side that looks anticlockwise. */
  const leaves = edges.map((): { outwards: Vec3; side?: number }[] => []);
  const tangents = edges.map(({ path }) => unit(subtract(path[1], path[0])));
  faces.forEach(({ panel, loops }, face) => {
    if (!structure.panels[panel].tight) flooded.join(2 * face, 2 * face + 1);
    for (const loop of loops) {
      for (const { edge, reversed } of loop) {
        const outwards = scale(cross(planes[panel].normal, tangents[edge]), reversed ? -1 : 1);
        leaves[edge].push({ outwards, side: 2 * face + Number(reversed) });
      }
    }
  });
  const middle = (structure.ends[0] + structure.ends[1]) / 2;
  leaves.forEach((fan, e) => {
    // The ship goes on beyond the cut, so nothing flows round the plating's end.
    if (isAtEnd(structure, edges[e])) fan.push({ outwards: [Math.sign(edges[e].path[0][0] - middle), 0, 0] });
    // Two faces follow each other whichever way they leave.
    if (fan.length > 2) {
      const zero = fan[0].outwards;
      const quarter = cross(tangents[e], zero);
      const bearing = ({ outwards }: { outwards: Vec3 }): number => Math.atan2(dot(outwards, quarter), dot(outwards, zero));
      fan.sort((p, q) => bearing(p) - bearing(q));
    }
    for (let i = 0; i < fan.length; i++) {
      const a = fan[i], b = fan[(i + 1) % fan.length];
      if (a.side !== undefined && b.side !== undefined) flooded.join(a.side, b.side ^ 1);
    }
  });
  return flooded;
}

/** The first side of a face that is seen from a point, looking up a little askew so as to miss edges. */
function sideAbove(topology: Topology, from: Vec3): number | undefined {
  const sight = unit([0.000371, 0.001137, 1]);
  const ranges = topology.planes.map((plane) => -heightAbove(plane, from) / dot(plane.normal, sight));
  let nearest = Infinity;
  let side: number | undefined;
  topology.faces.forEach(({ panel, loops, centroid }, face) => {
    const range = ranges[panel];
    if (!(range > 0 && range < nearest)) return;
    const plane = topology.planes[panel];
    const hit = add(from, scale(sight, range));
    if (!straddles(topology, face, 0, hit[0], centroid[0]) || !straddles(topology, face, 1, hit[1], centroid[1])) return;
    const flat = loops.map((loop) => loopPoints(topology, loop).map((point) => flatten(plane, point)));
    if (!encloses(flat, flatten(plane, hit))) return;
    nearest = range;
    side = 2 * face + Number(dot(plane.normal, sight) > 0);
  });
  return side;
}

/** A quick test that a face reaches a coordinate along an axis, given that of a point within its extent. */
function straddles({ faces, edges }: Topology, face: number, axis: 0 | 1, at: number, within: number): boolean {
  const sign = Math.sign(at - within);
  for (const { edge } of faces[face].loops[0]) for (const point of edges[edge].path) if (sign * (point[axis] - at) >= -1e-9) return true;
  return false;
}

/**
 * Sums the prisms between each bounding face and the baseline. Vertical faces add nothing,
 * so a compartment that ends at a cut is measured rightly too.
 */
function measure(structure: Structure, topology: Topology, bounding: readonly number[]): Omit<Compartment, 'name' | 'kind'> {
  let volume = 0;
  let moment: Vec3 = [0, 0, 0];
  const all: Vec3[] = [];
  const deck: Vec3[] = [];
  for (const side of bounding) {
    const { loops, member, panel } = topology.faces[side >> 1];
    const polygons = loops.map((loop) => loopPoints(topology, loop));
    all.push(...polygons[0]);
    if (structure.members[member].role === 'deck') deck.push(...polygons[0]);
    const a = polygons[0][0];
    if (topology.planes[panel].normal[2] === 0) continue;
    for (const [b, c] of polygons.flatMap(sides)) {
      if (b === a || c === a) continue;
      const plan = (cross(subtract(b, a), subtract(c, a))[2] / 2) * (side & 1 ? 1 : -1);
      const sum = add(add(a, b), c);
      // The integral of the product of two linear functions over a triangle.
      const timesZ = (k: number): number => (plan * (sum[k] * sum[2] + a[k] * a[2] + b[k] * b[2] + c[k] * c[2])) / 12;
      volume += (plan * sum[2]) / 3;
      moment = add(moment, [timesZ(0), timesZ(1), timesZ(2) / 2]);
    }
  }
  return { volume, centre: scale(moment, 1 / volume), box: boxAround(all), deck: deck.length > 0 ? boxAround(deck) : undefined };
}
