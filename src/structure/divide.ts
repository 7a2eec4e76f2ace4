import { between2, distance2, encloses, leftOf, plus, sides, towards } from './planar.ts';
import { flatten, raise } from './plane.ts';
import type { FacePlate, Panel } from './structure.ts';
import { buildTopology, loopPoints, type Face, type Topology } from './topology.ts';
import type { Vec3 } from './vector.ts';

/** A part of a flat figure that no line divides. */
export interface Division {
  /** Its outline, then its islands. */
  loops: Vec3[][];
  area: number;
  centroid: Vec3;
  inside: Vec3;
}

/** Cuts an outline with holes along paths in its plane, which may reach beyond it. `seams` are the lines where two parts meet. */
export function divide({ outline, holes }: Pick<Panel, 'outline' | 'holes'>, paths: readonly Vec3[][]): { parts: Division[]; seams: Vec3[][] } {
  const plate = { member: 0, thickness: 1, yieldStress: 1 };
  // A Topology cuts along face plates wherever they lie on their panel, and ignores the rest of them.
  const facePlates = paths.map((path): FacePlate => ({ ...plate, path, radii: path.slice(1).map(() => Infinity), width: 1, sniped: [false, false] }));
  const panel: Panel = { outline, holes, openings: [], tight: false, strakes: [plate], stiffeners: [], facePlates };
  const topology = buildTopology({ members: [{ name: 'Plate', role: 'bracket' }], panels: [panel], spaces: [], ends: [-Infinity, Infinity] });
  return {
    parts: topology.faces.map((face) => ({ loops: face.loops.map((loop) => loopPoints(topology, loop)), area: face.area, centroid: face.centroid, inside: pointInside(topology, face) })),
    seams: topology.edges.filter(({ faces }) => new Set(faces).size > 1).map(({ path }) => path),
  };
}

/** The face's centroid, or a point beside its longest side if that lies outside. */
export function pointInside(topology: Topology, { panel, loops, centroid }: Face): Vec3 {
  const plane = topology.planes[panel];
  const flat = loops.map((loop) => loopPoints(topology, loop).map((point) => flatten(plane, point)));
  if (encloses(flat, flatten(plane, centroid))) return centroid;
  const [a, b] = sides(flat[0]).reduce((best, side) => (distance2(...side) > distance2(...best) + 1e-9 ? side : best));
  return raise(plane, plus(between2(a, b, 0.5), leftOf(towards(a, b)), 2e-3));
}
