import { BoxTree } from '../../structure/box-tree.ts';
import { beyond, clip } from '../../structure/clip.ts';
import { sides } from '../../structure/planar.ts';
import { flatten, heightAbove, planeOf, planeThrough, raise, type Plane } from '../../structure/plane.ts';
import { add, between, boxAround, cross, distance, dot, length, pathLength, scale, subtract, TOLERANCE, unit, type Box, type Vec3 } from '../../structure/vector.ts';
import { PAPER, type Chart } from './chart.ts';
import { develop } from './develop.ts';
import type { OcxPart } from './model.ts';
import { inMillimetres, Unusable } from './notes.ts';
import { cellsOf, insideOf, onPlane, overlay, type Area } from './overlay.ts';
import type { Plate, Plating } from './parts.ts';
import { areaVector, cleanLoop, closed, least, meanOf, nearestOn } from './paths.ts';
import { project } from './project.ts';
import type { Source } from './source.ts';
import type { Surface } from './surfaces.ts';

/** A flat piece of plating on its way to becoming a Panel. */
export interface Patch extends Area {
  owner: Plating;
  plane: Plane;
  box: Box;
  /** Of the curved plating that it is a facet of. */
  chart?: Chart;
  /** Of its owner's plates, m. */
  thickest: number;
  /** The later holds where they overlap. */
  strakes: Region[];
}

export interface Region {
  plate: Plate;
  region?: Vec3[];
  /** Whether this is no steel of the file's, but carries the plate on to other plating. */
  added?: boolean;
}

/** A contour this near a plane is flat, m. */
const FLAT = 2 * TOLERANCE;

/** Where a panel's plates leave less than this bare, in m², it is a slot or a scallop. */
const NOTCH = 0.15;

/** The flat pieces of a panel, without its holes. `lines` are the traces of its stiffeners. */
export function patchesOf(owner: Plating, lines: readonly Vec3[][], source: Source): Patch[] {
  const { notes, settings } = source;
  const { plates, loops } = owner;
  if (plates.length === 0) return [];
  const thickest = plates.reduce((most, { thickness }) => Math.max(most, thickness / 1000), 0);
  if (settings.exact && loops?.length === 1 && isFlat(loops[0])) {
    const strakes = plates.map((plate) => ({ plate, region: plates.length > 1 ? asOnePolygon(plate.loops) : undefined }));
    return [{ owner, outline: loops[0], holes: [], plane: planeOf(loops[0]), box: boxAround(loops[0]), thickest, strakes }];
  }
  const pieces = (contour: Vec3[][], own: Plate[], surfaces: Surface[], part: OcxPart): Patch[] | undefined => {
    const plane = flatPlane(contour, surfaces, part, source);
    const chart = plane ? undefined : chartOf(contour, surfaces, lines, own[0].centre, source);
    if (!plane && !chart) return undefined;
    if (chart && surfaces.length === 0) notes.add('assumed', part, 'It names no surface and its contour is not flat, so it is taken as bent in one direction.');
    const draw = (all: readonly Vec3[][]): Vec3[][] => (chart ? all.flatMap(chart.draw) : all.map((loop) => loop.map((point) => onPlane(plane as Plane, point))));
    const drawn = draw(contour);
    const strakes = contour === own[0].loops ? [{ plate: own[0] }] : tiling(owner, plane ?? PAPER, drawn, draw, source);
    if (!strakes) return undefined;
    if (chart) return facetsOf(chart, drawn, strakes).map((facet) => ({ ...facet, owner, thickest }));
    return overlay(plane as Plane, drawn, insideOf(plane as Plane, drawn)).map((area) => ({ ...area, owner, plane: plane as Plane, box: boxAround(area.outline), thickest, strakes }));
  };

  const whole = loops && pieces(loops, plates, owner.surfaces.length > 0 ? owner.surfaces : plates.flatMap(({ surfaces }) => surfaces), owner.part);
  if (whole?.length) return whole;
  if (loops) notes.add('repaired', owner.part, 'Its contour does not agree with its plates, so the plates alone give its shape.');
  return plates.flatMap((plate) => notes.attempt(plate.mass.part, undefined, () => {
    const own = pieces(plate.loops, [plate], plate.surfaces.length > 0 ? plate.surfaces : owner.surfaces, plate.mass.part);
    if (!own) throw new Unusable('Its contour is not flat, and could not be laid on its surface.');
    if (own.length === 0) throw new Unusable('Its contour encloses nothing.');
    return own;
  }) ?? []);
}

function isFlat(loop: readonly Vec3[]): boolean {
  const plane = planeOf(loop);
  return loop.every((point) => Math.abs(heightAbove(plane, point)) <= TOLERANCE);
}

/** Goes out to each further loop and back, which leaves the inside as it is. */
function asOnePolygon(loops: readonly Vec3[][]): Vec3[] {
  return loops.length === 1 ? loops[0] : loops.flatMap((loop) => [...closed(loop), loops[0][0]]);
}

/** The plane of a flat contour on a flat surface. */
function flatPlane(loops: readonly Vec3[][], surfaces: readonly Surface[], part: OcxPart, { notes, settings }: Source): Plane | undefined {
  const points = loops.flat();
  const normal = least(loops.map(areaVector), (own) => -length(own)) as Vec3;
  if (length(normal) < 1e-8) return undefined;
  const fitted = planeThrough(meanOf(points), squared(unit(normal)));
  const farthest = (plane: Plane, all: readonly Vec3[]): number => all.reduce((most, point) => Math.max(most, Math.abs(heightAbove(plane, point))), 0);
  const facets = surfaces.flatMap((surface) => surface.facets.near(innerBox(points)));
  const planes = [...surfaces.flatMap((surface) => surface.planes), ...facets.map(({ plane }) => plane)];
  const corners = [...points, ...facets.flatMap((facet) => facet.corners)];
  const warp = farthest(fitted, points);
  const declaredFlat = planes.length > 0 && planes.every((plane) => length(cross(plane.normal, planes[0].normal)) < 1e-4 && Math.abs(heightAbove(planes[0], plane.origin)) <= FLAT);
  if (!declaredFlat) return warp <= FLAT && (farthest(fitted, corners) <= FLAT || planes.length === 0 || liesOn(fitted, loops, surfaces)) ? fitted : undefined;

  // A plane that is not square to the axes is written with few digits, so the contour tells its direction better.
  const declared = planes[0];
  const exactly = declared.normal.filter((part) => part !== 0).length === 1;
  const off = farthest(declared, points);
  if (exactly && off <= 2 * settings.gap + FLAT) {
    if (off > FLAT) notes.add('repaired', part, `Its contour lay up to ${inMillimetres(off)} off its plane, and is moved on to it.`);
    return planeThrough(onPlane(declared, points[0]), scale(declared.normal, Math.sign(dot(declared.normal, normal))));
  }
  if (warp > settings.gap + FLAT) return undefined;
  if (warp > FLAT) notes.add('repaired', part, `Its contour was warped by ${inMillimetres(warp)}, and is made flat.`);
  if (off > 2 * settings.gap + FLAT) notes.add('assumed', part, `Its contour lies ${inMillimetres(off)} off the plane that it names. The contour is taken to be right.`);
  return fitted;
}

/** Whether a surface passes through the middle of a flat contour: it does not if the contour is the rim of a dome. */
function liesOn(plane: Plane, loops: readonly Vec3[][], surfaces: readonly Surface[]): boolean {
  const inside = insideOf(plane, loops);
  const cell = cellsOf(plane, loops).find((own) => inside(own.inside));
  if (!cell) return false;
  const middle = raise(plane, cell.inside);
  const near = surfaces.flatMap(({ planes, facets }) => [...planes, ...facets.near(boxAround([middle], FLAT)).map((facet) => facet.plane)]);
  return near.some((own) => Math.abs(heightAbove(own, middle)) <= FLAT && length(cross(own.normal, plane.normal)) < 0.05);
}

/** Without the components that are only rounding. */
const squared = ([x, y, z]: Vec3): Vec3 => unit([Math.abs(x) < 1e-5 ? 0 : x, Math.abs(y) < 1e-5 ? 0 : y, Math.abs(z) < 1e-5 ? 0 : z]);

/** The box round a contour, drawn in a little so as to miss the facets that only adjoin it; or let out, where it is thin. */
function innerBox(points: readonly Vec3[]): Box {
  const { min, max } = boxAround(points);
  const [x, y, z] = subtract(max, min).map((side) => (side > 0.1 ? 0.01 : -0.01));
  return { min: add(min, [x, y, z]), max: subtract(max, [x, y, z]) };
}

function chartOf(loops: readonly Vec3[][], surfaces: readonly Surface[], lines: readonly Vec3[][], centre: Vec3 | undefined, { settings }: Source): Chart | undefined {
  const points = loops.flat();
  const reach = settings.gap + 2 * settings.facetTolerance;
  const planesIn = (box: Box): Plane[] => surfaces.flatMap((surface) => [...surface.planes, ...surface.facets.near(box).map(({ plane }) => plane)]);
  const planes = planesIn(boxAround(points, reach));
  const normals = planesIn(innerBox(points)).map(({ normal }) => normal);
  const widest = normals.length > 0 ? least(normals.map((normal) => cross(normal, normals[0])), (square) => -length(square)) as Vec3 : undefined;
  // The contour's long straight sides are written with more digits than the surface's normals can give.
  const straight = loops.flatMap(sides).sort((p, q) => distance(...q) - distance(...p)).slice(0, 6).map(([a, b]) => squared(unit(subtract(b, a))));
  const axes: Vec3[] = [[1, 0, 0], [0, 0, 1], [0, 1, 0], ...straight, ...(widest && length(widest) > 1e-3 ? [unit(widest)] : [])];
  for (const axis of axes.filter((own) => normals.every((normal) => Math.abs(dot(normal, own)) < 0.003))) {
    const chart = develop(loops, axis, lines, settings.facetTolerance);
    if (!chart) continue;
    // Seen along the wrong axis, any contour would pass for the edge of a tube.
    const onSurface = ([a, b]: [Vec3, Vec3]): boolean => {
      const middle = add(between(a, b, 0.5), scale(axis, dot(points[0], axis)));
      return planes.some((plane) => Math.abs(heightAbove(plane, middle)) <= reach && Math.abs(dot(plane.normal, unit(subtract(b, a)))) < 0.4);
    };
    if (planes.length > 0 ? chart.chords.every(onSurface) : loops.length > 1 || !chart.ring) return chart;
  }
  return project(loops, surfaces.flatMap(({ facets }) => facets.near(boxAround(points, reach))), reach, centre) ?? project(loops, surfaces.flatMap(({ facets }) => facets.items), reach, centre);
}

/** The regions of a panel's plates, if they fill its contour and stay within it. */
function tiling(owner: Plating, plane: Plane, contour: readonly Vec3[][], draw: (loops: readonly Vec3[][]) => Vec3[][], { notes, settings }: Source): Region[] | undefined {
  const drawn = owner.plates.map((plate) => {
    const loops = draw(plate.loops);
    return { plate, loops, inside: insideOf(plane, loops), box: boxAround(loops.flat(), settings.gap + TOLERANCE) };
  });
  const tree = new BoxTree(drawn);
  const inPanel = insideOf(plane, contour);
  let inHoles: ReturnType<typeof insideOf>[] | undefined;
  const fillers: Region[] = [];
  for (const { loops, area, inside } of cellsOf(plane, [...contour, ...drawn.flatMap((own) => own.loops)])) {
    const point = raise(plane, inside);
    const plated = tree.near(boxAround([point])).some((own) => own.inside(inside));
    if (plated === inPanel(inside)) continue;
    const sliver = 2 * area < Math.max(settings.gap, FLAT) * pathLength(closed(loops[0]));
    if (plated && !sliver) return undefined;
    if (plated) continue;
    inHoles ??= owner.holes.map(({ loop }) => insideOf(plane, draw([loop])));
    const cutOut = inHoles.some((inHole) => inHole(inside));
    if (!sliver && !cutOut && area > NOTCH) return undefined;
    if (!sliver && !cutOut) notes.add('simplified', owner.part, 'The slots and scallops in the contours of its plates are filled.');
    const nearest = least(tree.near(boxAround(loops[0])), (own) => nearestOn(closed(own.loops[0]), point).gap) ?? drawn[0];
    fillers.push({ plate: nearest.plate, region: loops[0] });
  }
  return drawn.length === 1 ? [{ plate: drawn[0].plate }] : [...fillers, ...drawn.map(({ plate, loops }) => ({ plate, region: asOnePolygon(loops) }))];
}

function facetsOf(chart: Chart, contour: readonly Vec3[][], strakes: readonly Region[]): Omit<Patch, 'owner' | 'thickest'>[] {
  const inPanel = insideOf(PAPER, contour);
  return chart.tiles.flatMap(({ corners, lift }) => {
    const inTile = insideOf(PAPER, [corners]);
    const { min, max } = boxAround(corners, 0.02);
    const bounds = [beyond(0, min[0], 1), beyond(0, max[0], -1), beyond(1, min[1], 1), beyond(1, max[1], -1)];
    const own = strakes.flatMap(({ plate, region }): Region[] => {
      const within = region && clip(region, bounds).map(lift);
      return within?.length === 0 ? [] : [{ plate, region: within }];
    });
    return overlay(PAPER, [corners, ...contour], (point) => inTile(point) && inPanel(point)).flatMap((area) => {
      const [outline, ...holes] = [area.outline, ...area.holes].map((loop) => cleanLoop(loop.map(lift)));
      if (outline.length === 0 || length(areaVector(outline)) < TOLERANCE * pathLength(closed(outline))) return [];
      const plane = planeOf(outline);
      return [{ outline, holes: holes.filter((hole) => hole.length > 0), plane, box: boxAround(outline), chart, strakes: own.length > 0 ? own : [{ plate: strakes[0].plate }] }];
    });
  });
}

/** The patch with other shapes in place of its own. */
export function reshaped(patch: Patch, areas: readonly Area[]): Patch[] {
  return areas.map((area) => ({ ...patch, ...area, box: boxAround(area.outline) }));
}

export const contoursOf = ({ outline, holes }: Area): Vec3[][] => [outline, ...holes];

export const areaOfPatch = ({ outline, holes }: Area): number => holes.reduce((rest, hole) => rest - length(areaVector(hole)), length(areaVector(outline)));

/** How far a point's foot on the patch's plane lies outside its outline; zero if within. */
export function beyondOutline({ plane, outline }: Patch, point: Vec3): number {
  return insideOf(plane, [outline])(flatten(plane, point)) ? 0 : nearestOn(closed(outline), onPlane(plane, point)).gap;
}

export const grown = ({ min, max }: Box, margin: number): Box => boxAround([min, max], margin);
