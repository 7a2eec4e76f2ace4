import { distance2, sides, type Vec2 } from '../../structure/planar.ts';
import { flatten, heightAbove, raise } from '../../structure/plane.ts';
import type { EdgeUse, Topology } from '../../structure/topology.ts';
import { between, describePoint, distance, dot, subtract, tidy, TOLERANCE, unit, type Vec3 } from '../../structure/vector.ts';
import type { Mesh } from '../mesh.ts';
import type { Patch, PatchMesh } from '../patch.ts';
import { divideForZone, type EdgePlan } from './edge-nodes.ts';
import type { ZonePatchMesh } from './judge.ts';
import { mend } from './mend.ts';
import { slide } from './slide.ts';
import { meshZonePatch } from './zone-patch.ts';
import { distanceTo, nearestOn, pointAt, type Zone } from './zone.ts';

export interface FinePlan {
  /** Without one, the plans are followed as they are. */
  zone?: Zone;
  edges: EdgePlan[];
  /** Whether a face is a strip that wants equally many elements on opposite sides, in the zone or not. */
  regular: (face: number) => boolean;
  /** The corners of the shells that a face keeps if its edges keep their nodes. */
  shellsBefore: (face: number) => Vec3[][] | undefined;
}

export interface FineMesh {
  mesh: Mesh;
  /** By shell: 1 in the zone. */
  zone: Uint8Array;
}

/** Where rows fan out beyond the zone's size, the steps in that direction are shortened and the mesh is made again, this often at most. */
const RETRIES = 3;

/** A conforming mesh that is fine in a zone and grows from it to the elements that were there before. */
export function buildFineMesh(topology: Topology, plan: FinePlan): FineMesh {
  const known = new Map<string, ZonePatchMesh | undefined>();
  const shortened: { direction: Vec3; share: number }[] = [];
  const shareAlong = (along: Vec3): number => shortened.reduce((all, { direction, share }) => (Math.abs(dot(direction, along)) > 0.9 ? all * share : all), 1);
  let best: (Attempt & { stations: number[][] }) | undefined;
  for (let retry = 0; retry <= RETRIES; retry++) {
    const stations = plan.zone ? divideForZone(topology, plan.edges, plan.regular, plan.zone, shareAlong) : plan.edges.map((edge) => edge.stations);
    const attempt = meshFaces(topology, plan, stations, known);
    if (best && attempt.misses > 1.5 * best.misses) break;
    if (!best || attempt.misses < best.misses) best = { ...attempt, stations };
    if (!plan.zone || attempt.overlong.length === 0) break;
    const before = shortened.length;
    for (const [a, b] of attempt.overlong.sort((p, q) => distance(...q) - distance(...p))) {
      const direction = unit(subtract(b, a));
      if (shortened.slice(before).some((other) => Math.abs(dot(other.direction, direction)) > 0.75)) continue;
      shortened.push({ direction, share: Math.max(0.75, (0.95 * plan.zone.size) / distance(a, b)) });
    }
  }
  const { mesh, zone, misses } = best?.misses ? meshFaces(topology, plan, best.stations, known, true) : best as Attempt;
  if (plan.zone && misses > 0) slide(topology, plan.edges, plan.zone, mesh, zone);
  return { mesh, zone };
}

interface Attempt extends FineMesh {
  misses: number;
  overlong: [Vec3, Vec3][];
}

function meshFaces(
  topology: Topology, { zone, edges: plans, shellsBefore }: FinePlan, stations: readonly number[][], known: Map<string, ZonePatchMesh | undefined>, mending = false,
): Attempt {
  const xyz = topology.vertices.flat();
  const addNode = ([x, y, z]: Vec3): number => xyz.push(tidy(x), tidy(y), tidy(z)) / 3 - 1;
  const pointOf = (node: number): Vec3 => [xyz[3 * node], xyz[3 * node + 1], xyz[3 * node + 2]];
  const edgeNodes = topology.edges.map(({ from, to, path }, e) => [from, ...stations[e].map((at) => addNode(pointAt(path, at))), to]);
  const nodesOf = ({ edge, reversed }: EdgeUse): number[] => (reversed ? edgeNodes[edge].slice(1).reverse() : edgeNodes[edge].slice(0, -1));
  const rim = zone?.rim;
  const onRim = new Set(rim ? edgeNodes.flatMap((nodes, e) => (plans[e].fixed ? nodes.filter((node) => nearestOn(rim, pointOf(node)).gap < zone.size / 3) : [])) : []);

  const [shells, shellFace, inZone]: number[][] = [[], [], []];
  const overlong: [Vec3, Vec3][] = [];
  let misses = 0;
  topology.faces.forEach((face, f) => {
    const plane = topology.planes[face.panel];
    const loops = face.loops.map((loop) => loop.flatMap(nodesOf));
    const nodes = [...new Set(loops.flat())];
    const patch: Patch = { points: nodes.map((node) => flatten(plane, pointOf(node))), loops: loops.map((loop) => loop.map((node) => nodes.indexOf(node))), free: [] };
    const untouched = !zone || distanceTo(zone, face.centroid) > 0;
    let meshed: (PatchMesh & Partial<ZonePatchMesh>) | undefined = untouched ? asBefore(patch, shellsBefore(f)?.map((shell) => shell.map((corner) => flatten(plane, corner)))) : undefined;
    if (!meshed && zone) {
      const key = `${f} ${patch.points.join()}`;
      const holdsRim = rim?.every((point) => Math.abs(heightAbove(plane, point)) < 10 * TOLERANCE);
      const seen = {
        zone, away: (point: Vec2): number => distanceTo(zone, raise(plane, point)), middle: flatten(plane, between(zone.box.min, zone.box.max, 0.5)),
        rim: new Set(nodes.flatMap((node, i) => (holdsRim && onRim.has(node) ? [i] : []))),
      };
      if (!known.has(key)) known.set(key, meshZonePatch(patch, seen));
      const laid = known.get(key);
      meshed = laid && mending ? mend(patch, seen, laid) : laid;
    }
    if (!meshed) throw new Error(`The plating at ${describePoint(face.centroid)} could not be meshed.`);
    for (const point of meshed.inner) nodes.push(addNode(raise(plane, point)));
    for (const [e, [a, b, c, d]] of meshed.elements.entries()) {
      shells.push(nodes[a], nodes[b], nodes[c], nodes[d] ?? -1);
      shellFace.push(f);
      inZone.push(Number(meshed.inZone?.[e] ?? false));
    }
    misses += meshed.misses ?? 0;
    for (const [a, b] of meshed.overlong ?? []) overlong.push([raise(plane, a), raise(plane, b)]);
  });
  const mesh = { xyz: Float64Array.from(xyz), shells: Int32Array.from(shells), shellFace: Int32Array.from(shellFace), edgeNodes };
  return { mesh, zone: Uint8Array.from(inZone), misses, overlong };
}

/** The earlier elements, if every side of the patch's boundary is a side of one of them. */
function asBefore(patch: Patch, shells: Vec2[][] | undefined): PatchMesh | undefined {
  if (!shells) return undefined;
  const points = [...patch.points];
  const numberOf = (corner: Vec2): number => {
    const found = points.findIndex((point) => distance2(point, corner) < 1.5 * TOLERANCE);
    return found >= 0 ? found : points.push(corner) - 1;
  };
  const elements = shells.map((shell) => shell.map(numberOf));
  const own = new Set(elements.flatMap(sides).map(([a, b]) => a * points.length + b));
  return patch.loops.flatMap(sides).every(([a, b]) => own.has(a * points.length + b)) ? { inner: points.slice(patch.points.length), elements } : undefined;
}
