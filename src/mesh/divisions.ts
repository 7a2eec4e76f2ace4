import { insideAngle, legs } from '../structure/planar.ts';
import { flatten } from '../structure/plane.ts';
import { NARROW_FOLD, type Member, type Panel, type Structure } from '../structure/structure.ts';
import { mirrorOrder, type Edge, type EdgeUse, type Face, type Topology } from '../structure/topology.ts';
import { between, distance, dot, pathLength, subtract, turnAt, type Vec3 } from '../structure/vector.ts';
import { ByNumbers } from './by-numbers.ts';
import { fourCorners } from './mapped.ts';
import { matchDivisions, type Division, type FaceSides } from './matching.ts';

export interface MeshSizes {
  /** The length of an element's side to aim at, m. */
  size: number;
  /** The fewest elements over the depth of a member's web. */
  overDepth: (member: Member) => number;
}

/** A curve turns by about this much per element, in rad, unless elements would get shorter than `SHORTEST` sizes. */
const TURN_PER_ELEMENT = Math.PI / 7;
const SHORTEST = 0.3;

/** To avoid triangles, elements may be made this much shorter or longer than the size. */
const SQUEEZE = 0.6;
const STRETCH = 1.35;

/** The number of elements along each edge. Mirror images, and copies in other frames, get the same number. */
export function divideEdges(structure: Structure, topology: Topology, sizes: MeshSizes): number[] {
  const families = new ByNumbers<number>();
  const divisions: Division[] = [];
  const familyOf = topology.edges.map((edge) => {
    const family = families.get(familyKey(edge), () => divisions.push(naturalDivision(edge, sizes.size)) - 1);
    const division = divisions[family];
    for (const own of edge.faces) {
      const { panel, member } = topology.faces[own];
      // A flanged web flares into brackets where it ends on other plating, so its depth says nothing there.
      const endsHere = edge.faces.length > 2 && edge.faces.filter((face) => topology.faces[face].panel === panel).length === 1;
      if (endsHere && structure.panels[panel].facePlates.length > 0) continue;
      division.fewest = Math.max(division.fewest, fewestOverDepth(edge, structure.members[member], sizes), fewestAcrossFold(edge, structure.panels[panel], sizes.size));
    }
    division.count = Math.max(division.count, division.fewest);
    division.most = Math.max(division.most, division.count);
    return family;
  });

  const shapes = new ByNumbers<FaceSides>();
  for (const face of topology.faces) {
    const sides = sidesOf(topology, face).map((side) => side.map(({ edge }) => familyOf[edge]));
    shapes.get(([] as number[]).concat(...sides).sort((a, b) => a - b), () => ({ sides, copies: 0 })).copies++;
  }
  matchDivisions(divisions, shapes.values);
  return familyOf.map((family) => divisions[family].count);
}

/** The points between the elements of an edge, closer together where it curves. */
export function pointsAlong(path: readonly Vec3[], count: number, size: number): Vec3[] {
  if (count === 1) return [];
  const weights = legWeights(path, size);
  const step = weights.reduce((sum, weight) => sum + weight, 0) / count;
  const points: Vec3[] = [];
  let leg = 0;
  let passed = 0;
  for (let k = 1; k < count; k++) {
    while (passed + weights[leg] < k * step) passed += weights[leg++];
    points.push(between(path[leg], path[leg + 1], (k * step - passed) / weights[leg]));
  }
  return points;
}

/** How many elements each leg of a path is worth. */
function legWeights(path: readonly Vec3[], size: number): number[] {
  if (path.length === 2) return [distance(path[0], path[1]) / size];
  const turns = path.map((point, i) => (i === 0 || i === path.length - 1 ? 0 : turnAt(path[i - 1], point, path[i + 1])));
  return legs(path).map(([a, b], i) => {
    const plain = distance(a, b) / size;
    const turn = (turns[i] + turns[i + 1]) / 2;
    return Math.max(plain, Math.min(turn / TURN_PER_ELEMENT, plain / SHORTEST), turn / (Math.PI / 3));
  });
}

function naturalDivision({ path }: Edge, size: number): Division {
  const ideal = legWeights(path, size).reduce((sum, weight) => sum + weight, 0);
  const count = Math.max(1, Math.round(ideal + 1e-4));
  return { ideal, count, fewest: Math.min(count, Math.ceil(ideal / STRETCH)), most: Math.floor(ideal / SQUEEZE) };
}

/** An edge that spans part of a web's depth takes its share of the elements, so that the parts add up to enough. */
function fewestOverDepth({ path, stiffeners, faces }: Edge, member: Member, { overDepth }: MeshSizes): number {
  if (!member.web) return 1;
  const { depth, across } = member.web;
  const chord = subtract(path[path.length - 1], path[0]);
  const ringSpan = stiffeners.length > 0 && faces.length === 2 ? pathLength(path) : 0;
  const span = across ? Math.abs(dot(chord, across)) : ringSpan;
  const wanted = overDepth(member);
  return Math.min(wanted, Math.ceil((wanted * span) / depth - 0.25));
}

/** A corrugation's flanges and webs have two elements across, but for narrow ones. An edge takes its share of them. */
function fewestAcrossFold({ path }: Edge, { corrugationPart, outline }: Panel, size: number): number {
  if (!corrugationPart) return 1;
  const inPlan = (a: Vec3, b: Vec3): number => Math.hypot(a[0] - b[0], a[1] - b[1]);
  const width = Math.max(...outline.flatMap((a) => outline.map((b) => inPlan(a, b))));
  return width < NARROW_FOLD * size ? 1 : Math.ceil((2 * inPlan(path[0], path[path.length - 1])) / width - 0.6);
}

function familyKey({ path }: Edge): number[] {
  const forwards = mirrorOrder(path[0], path[path.length - 1]) <= 0;
  const a = path[forwards ? 0 : path.length - 1], b = path[forwards ? path.length - 1 : 0];
  const transverse = a[0] === b[0];
  const numbers = [transverse ? 0 : a[0], Math.abs(a[1]), a[2], transverse ? 0 : b[0], Math.abs(b[1]), b[2], pathLength(path)];
  return numbers.map((value) => Math.round(value * 1e4 + 0.013));
}

/** The edges of a face: as four lists if it has four sides, else as one. */
function sidesOf({ edges, planes }: Topology, { loops, panel }: Face): EdgeUse[][] {
  if (loops.length > 1) return [loops.flat()];
  const [loop] = loops;
  const paths = loop.map(({ edge, reversed }) => (reversed ? edges[edge].path.toReversed() : edges[edge].path));
  const angles = paths.map((path, i) => {
    const before = paths[(i + paths.length - 1) % paths.length];
    return insideAngle(flatten(planes[panel], before[before.length - 2]), flatten(planes[panel], path[0]), flatten(planes[panel], path[1]));
  });
  const corners = fourCorners(angles);
  if (!corners) return [loop];
  const twice = [...loop, ...loop];
  return legs([...corners, corners[0] + loop.length]).map(([from, to]) => twice.slice(from, to));
}
