import { centroidOf, nodePoint, shellCorners } from '../../mesh/quality.ts';
import type { Vec2 } from '../../structure/planar.ts';
import { boxAround, cross, dot, scale, subtract, unit, type Box, type Vec3 } from '../../structure/vector.ts';
import type { DetailModel } from '../details/types.ts';

/** A shell as a drawing shows it, in m. */
export interface Facet {
  shell: number;
  points: Vec2[];
}

export interface DetailView {
  /** The farthest first. */
  facets: Facet[];
  /** Such as `from forward`. */
  seen: string;
}

const zoneShells = ({ zone }: DetailModel): number[] => [...zone.keys()].filter((shell) => zone[shell]);

export const zoneBox = (detail: DetailModel, margin = 0): Box => boxAround(zoneShells(detail).flatMap((shell) => shellCorners(detail.mesh, shell)), margin);

export const extentBox = ({ mesh }: DetailModel): Box => boxAround(Array.from({ length: mesh.xyz.length / 3 }, (_, node) => nodePoint(mesh, node)));

export const normalOf = ({ topology: { faces, planes }, mesh }: DetailModel, shell: number): Vec3 => planes[faces[mesh.shellFace[shell]].panel].normal;

/** Such as `plate` or `stiffener web`. */
export function partOf({ topology, mesh, origins }: DetailModel, shell: number): string {
  return { plate: 'plate', web: 'stiffener web', flange: 'stiffener flange', 'face-plate': 'face plate' }[origins[topology.faces[mesh.shellFace[shell]].panel].part];
}

/** Where a detail is best seen from: nearly square to its web or its longitudinal, from inboard and a little from above. */
export function eyeOf(detail: DetailModel): Vec3 {
  const { location: { kind, at, panel }, origins, topology: { planes } } = detail;
  const inboard = at[1] > 0 ? -1 : 1;
  const own = planes[origins.findIndex((origin) => origin.part === 'plate' && origin.panel === panel)]?.normal ?? [1, 0, 0];
  const [x, y, z] = (kind === 'stiffener-end' ? [0, 1, 0] : own).map(Math.abs);
  if (z > 0.7) return unit([0.55, 0.5 * inboard, 0.8]);
  return x > y ? unit([1, 0.45 * inboard, 0.35]) : unit([0.5, inboard, kind === 'stiffener-end' && at[2] > 10 ? -0.2 : 0.2]);
}

function seenFrom(detail: DetailModel, shells: readonly number[], eye: Vec3): Facet[] {
  const right = Math.abs(eye[2]) > 0.999 ? [1, 0, 0] as const : unit(cross([0, 0, 1], eye));
  const up = cross(eye, right);
  const depth = (shell: number): number => dot(centroidOf(detail.measures, shell), eye);
  return shells.toSorted((a, b) => depth(a) - depth(b)).map((shell) => ({ shell, points: shellCorners(detail.mesh, shell).map((point) => [dot(point, right), dot(point, up)]) }));
}

function shellsIn({ measures, zone }: DetailModel, { min, max }: Box): number[] {
  return [...zone.keys()].filter((shell) => centroidOf(measures, shell).every((value, k) => value >= min[k] && value <= max[k]));
}

/** The zone and the start of its transition, at a slant. */
export function slantView(detail: DetailModel): DetailView {
  const size = detail.location.meshSize / 1000;
  // Large shells would be drawn in the wrong order, and hide the zone.
  const small = shellsIn(detail, zoneBox(detail, 3 * size)).filter((shell) => detail.measures.area[shell] < 10 * size ** 2);
  return { facets: seenFrom(detail, small, eyeOf(detail)), seen: 'at a slant' };
}

/** The plane of one of the zone's shells, seen square on, with the transition round the zone. */
export function flatView(detail: DetailModel, shell: number): DetailView {
  const [normal, origin] = [normalOf(detail, shell), centroidOf(detail.measures, shell)];
  const inPlane = (other: number): boolean =>
    Math.abs(dot(normalOf(detail, other), normal)) > 0.9999 && Math.abs(dot(subtract(centroidOf(detail.measures, other), origin), normal)) < 1e-3;
  const box = boxAround(zoneShells(detail).filter(inPlane).map((other) => centroidOf(detail.measures, other)), (6 * detail.location.meshSize) / 1000);
  const eye = scale(normal, Math.sign(dot(normal, [0.3, -0.2, 1])));
  const [x, y, z] = eye.map(Math.abs);
  return { facets: seenFrom(detail, shellsIn(detail, box).filter(inPlane), eye), seen: x > 0.999 ? 'from forward' : y > 0.999 ? 'from starboard' : z > 0.1 ? 'from above' : 'square on' };
}
