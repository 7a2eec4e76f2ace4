import { END_SHIFT } from '../../ship/tanker/builder.ts';
import { areaOf } from '../../structure/clip.ts';
import { pointInside } from '../../structure/divide.ts';
import { distanceToLoops, legs } from '../../structure/planar.ts';
import { flatten, heightAbove, planeOf } from '../../structure/plane.ts';
import { type Member, type Opening, type Panel, type Role } from '../../structure/structure.ts';
import { loopPoints } from '../../structure/topology.ts';
import { add, boxAround, between, cross, distance, dot, pathLength, scale, subtract, tidy, tidyPoint, TOLERANCE, unit, type Vec3 } from '../../structure/vector.ts';
import { NARROWEST } from '../model/openings.ts';
import { chordThrough } from './chords.ts';
import type { Sorted } from './members.ts';

const [X, Y, Z]: Vec3[] = [[1, 0, 0], [0, 1, 0], [0, 0, 1]];

/** The direction of each kind of web's depth. */
const ACROSS: Partial<Record<Role, Vec3>> = {
  'floor': Z, 'girder': Z, 'deck-transverse': Z, 'cross-tie': Z, 'side-web': Y, 'side-stringer': Y, 'vertical-web': Y, 'bulkhead-stringer': X, 'buttress': X,
};

/** The most faces that a web's depth is measured at. */
const SAMPLES = 60;

/** The stretch of a member's plating along its depth, through a point of one of its faces. */
function depthAt({ topology, facesOf, memberOf }: Sorted, face: number, at: Vec3, across: Vec3): [number, number] {
  const plane = topology.planes[topology.faces[face].panel];
  const inPlane = facesOf[memberOf[face]].map((other) => topology.faces[other]).filter(({ centroid }) => Math.abs(heightAbove(plane, centroid)) <= 2 * TOLERANCE);
  return chordThrough(inPlane.map(({ loops }) => [loopPoints(topology, loops[0])]), at, across, plane.normal);
}

/** A primary member's depth is the one that it has over the greatest length, which leaves out its brackets and toes. */
export function webOf(model: Sorted, member: number): Member['web'] {
  const { topology, members, facesOf } = model;
  const { role } = members[member];
  if (role === 'hopper-web') return ringOf(model, member);
  const direction = ACROSS[role];
  if (!direction) return undefined;
  const faces = facesOf[member];
  const { normal } = topology.planes[topology.faces[faces[0]].panel];
  const across = tidyPoint(unit(subtract(direction, scale(normal, dot(direction, normal)))));
  // One web is measured all over, rather than a few places of each.
  const { centroid } = topology.faces[faces[faces.length >> 1]];
  const near = faces.filter((face) => Math.abs(dot(subtract(topology.faces[face].centroid, centroid), normal)) < 0.01);
  const samples = near.filter((_, i) => i % Math.ceil(near.length / SAMPLES) === 0).map((face) => {
    const [from, to] = depthAt(model, face, pointInside(topology, topology.faces[face]), across);
    return { depth: to - from, length: topology.faces[face].area / (to - from) };
  }).filter(({ depth }) => depth > 0.2);
  const lengthAt = (depth: number): number => samples.reduce((sum, other) => sum + (Math.abs(other.depth - depth) < 0.02 * depth ? other.length : 0), 0);
  const [usual] = samples.toSorted((a, b) => lengthAt(b.depth) - lengthAt(a.depth) || a.depth - b.depth);
  return usual && { depth: Number(usual.depth.toFixed(3)), across };
}

/** A hopper web with a large opening is as deep as the stiffeners that run out to that are long. */
function ringOf({ topology: { edges, faces }, facesOf }: Sorted, member: number): Member['web'] {
  const own = [...new Set(facesOf[member].flatMap((face) => faces[face].loops[0].map(({ edge }) => edges[edge])))];
  const free = new Set(own.filter((edge) => edge.faces.length === 1).flatMap(({ from, to }) => [from, to]));
  const lengths = own.filter(({ stiffeners, from, to }) => stiffeners.length > 0 && free.has(from) !== free.has(to)).map(({ path }) => pathLength(path)).sort((a, b) => a - b);
  return lengths.length > 0 ? { depth: Number(lengths[lengths.length >> 2].toFixed(3)) } : undefined;
}

/**
 * Turns the plain holes in a panel's webs into Openings, which the rule models by their size. One that has a face
 * plate, meets a stiffener or another member, or lies beside another hole stays cut out.
 */
export function withOpenings(model: Sorted, panel: Panel, p: number): Panel {
  const { topology, members, memberOf, facesOn } = model;
  if (panel.holes.length === 0 || panel.tight) return panel;
  let found = facesOn[p].flatMap((face) => topology.faces[face].loops.slice(1).flatMap((loop): Opening[] => {
    const across = members[memberOf[face]].web?.across;
    if (!across || loop.some(({ edge }) => topology.edges[edge].faces.length > 1 || topology.edges[edge].facePlates.length > 0)) return [];
    const [first] = loopPoints(topology, loop);
    const outline = panel.holes.find((hole) => hole.some((point) => distance(point, first) <= 2 * TOLERANCE));
    if (!outline) return [];
    const square = unit(cross(topology.planes[p].normal, across));
    const along = tidyPoint(scale(square, Math.sign(dot(square, [1, 1, 1]))));
    const { min, max } = boxAround(outline);
    const middle = between(min, max, 0.5);
    const sizeAlong = (axis: Vec3): number => tidy(Math.max(...outline.map((point) => dot(point, axis))) - Math.min(...outline.map((point) => dot(point, axis))));
    const [from, to] = depthAt(model, face, middle, across);
    const [length, height, webDepth] = [sizeAlong(along), sizeAlong(across), tidy(to - from)];
    return height < webDepth - 0.1 ? [{ centre: add(middle, scale(across, (from + to) / 2)), along, length, height, webDepth, slots: 0, outline, place: panel.strakes[0].place }] : [];
  }));
  for (let count = Infinity; found.length < count;) {
    count = found.length;
    const row = found.toSorted((a, b) => dot(a.centre, a.along) - dot(b.centre, b.along));
    const crowded = legs(row).filter(([a, b]) => dot(subtract(b.centre, a.centre), a.along) - (a.length + b.length) / 2 < NARROWEST).flat();
    found = found.filter((opening) => !crowded.includes(opening));
  }
  return { ...panel, holes: panel.holes.filter((hole) => found.every(({ outline }) => outline !== hole)), openings: [...panel.openings, ...found] };
}

/** A bulkhead stiffener may lean a little to meet a longitudinal at the bulkhead's edge. */
export function withSnapping(panel: Panel, members: readonly Member[], spacing: number): Panel {
  const plane = planeOf(panel.outline);
  const outline = [panel.outline.map((point) => flatten(plane, point))];
  const stiffeners = panel.stiffeners.map((bar) => {
    const leans = members[bar.member].role.endsWith('-bulkhead') && Math.abs(plane.normal[0]) > 0.9 && [bar.from, bar.to].some((end) => distanceToLoops(outline, flatten(plane, end)) <= TOLERANCE);
    return leans ? { ...bar, snap: END_SHIFT * spacing } : bar;
  });
  return { ...panel, stiffeners };
}

/** The depth of the hopper web that a panel's hole is in, if it is larger than a manhole. */
export function ringDepthAt({ topology, members, memberOf, facesOn }: Sorted, p: number, hole: readonly Vec3[]): number | undefined {
  const face = facesOn[p].find((own) => topology.faces[own].loops.some((loop) => loopPoints(topology, loop).some((point) => distance(point, hole[0]) <= 2 * TOLERANCE)));
  const { role, web } = face === undefined ? { role: undefined, web: undefined } : members[memberOf[face]];
  return role === 'hopper-web' && areaOf(hole) > 0.5 ? web?.depth : undefined;
}
