import { BoxTree } from '../../structure/box-tree.ts';
import { clip, depthIn, type HalfSpace } from '../../structure/clip.ts';
import { areaAndCentroid, sides } from '../../structure/planar.ts';
import { flatten, heightAbove, planeThrough, raise } from '../../structure/plane.ts';
import { add, boxAround, cross, distance, dot, length, scale, subtract, unit, type Vec3 } from '../../structure/vector.ts';
import { PAPER, type Chart, type Tile } from './chart.ts';
import { cellsOf, insideOf, onPlane } from './overlay.ts';
import { areaVector, closed, least, meanOf, nearestOn } from './paths.ts';
import type { Facet } from './surfaces.ts';

/** How far behind the contour the eye is tried, in sizes of the plating. */
const DISTANCES = [1000, 3, 1, 0.4, 0.15];

/** No facet may be seen more nearly edge on than this cosine. */
const GRAZING = 0.2;

/**
 * Charts doubly curved plating as an eye sees it that has all of it in view, once. Straight lines stay straight in
 * such a view, so facets that meet in the chart meet in space. `centre` tells which side of a closed surface is meant.
 */
export function project(loops: readonly Vec3[][], facets: readonly Facet[], reach: number, centre?: Vec3): Chart | undefined {
  const normal = least(loops.map(areaVector), (own) => -length(own));
  if (!normal || length(normal) < 1e-6 || facets.length === 0) return undefined;
  const middle = meanOf(loops.flat());
  const { min, max } = boxAround(loops.flat());
  const size = distance(min, max);
  const tree = new BoxTree(facets);
  const dropped = new Map<Vec3, Vec3 | undefined>();
  const drop = (point: Vec3): Vec3 | undefined => {
    if (!dropped.has(point)) dropped.set(point, least(tree.near(boxAround([point], reach)).map((facet) => nearestIn(facet, point)), (foot) => distance(foot, point), reach));
    return dropped.get(point);
  };
  if (!loops.every((loop) => loop.every(drop))) return undefined;

  const rise = (point: Vec3): number => dot(subtract(point, middle), unit(normal));
  const bulge = centre && Math.abs(rise(centre)) > 0.05 * size ? Math.sign(rise(centre)) : 0;
  const towards = bulge || 1;
  for (const back of DISTANCES) {
    for (const way of [towards, -towards]) {
      const sight = scale(unit(normal), way);
      const eye = add(middle, scale(sight, -back * size));
      // The screen lies beyond the plating, so that nothing is smaller in the chart than in space.
      const screen = planeThrough(add(middle, scale(sight, size)), sight);
      const see = (point: Vec3): Vec3 => [...flatten(screen, add(eye, scale(subtract(point, eye), ((back + 1) * size) / dot(subtract(point, eye), sight)))), 0];
      const ahead: HalfSpace = { origin: add(eye, scale(sight, 0.02 * size)), normal: sight };
      if (loops.some((loop) => loop.some((point) => depthIn(ahead, point) <= 0))) continue;
      const draw = (loop: readonly Vec3[]): Vec3[][] => [loop.map((point) => see(drop(point) ?? point))];
      const views = facets.map((facet) => ({
        facet,
        corners: clip(facet.corners, [ahead]).map(see),
        facing: Math.abs(dot(facet.plane.normal, unit(subtract(facet.plane.origin, eye)))),
        lift: ([u, v]: Vec3): Vec3 => {
          const { plane } = facet;
          const ray = subtract(raise(screen, [u, v]), eye);
          return onPlane(plane, add(eye, scale(ray, -heightAbove(plane, eye) / dot(ray, plane.normal))));
        },
      }));
      const tiles = covering(loops.flatMap(draw), views.filter(({ corners }) => corners.length > 0));
      if (!tiles || bulge * rise(meanOf(tiles.map(({ facet }) => facet.plane.origin))) < 0) continue;
      // From afar, the crown of a ball fills the view of its rim without touching it.
      const used = new Set(tiles.map(({ facet }) => facet));
      const touched = (point: Vec3): boolean => tree.near(boxAround([point], reach)).some((facet) => used.has(facet) && distance(nearestIn(facet, point), point) <= reach);
      if (loops.every((loop) => loop.every(touched))) return { draw, tiles };
    }
  }
  return undefined;
}

function nearestIn({ corners, plane }: Facet, point: Vec3): Vec3 {
  return insideOf(plane, [corners])(flatten(plane, point)) ? onPlane(plane, point) : nearestOn(closed(corners), point).foot;
}

/** The tiles within the loops, if they cover them once and are all seen well. */
function covering<View extends Tile & { facing: number }>(loops: readonly Vec3[][], tiles: readonly View[]): View[] | undefined {
  const inside = insideOf(PAPER, loops);
  const cells = cellsOf(PAPER, loops).filter((cell) => inside(cell.inside));
  const whole = cells.reduce((sum, { area }) => sum + area, 0);
  let covered = 0;
  const within: View[] = [];
  for (const tile of tiles) {
    const turn = Math.sign(areaVector(tile.corners)[2]);
    const bounds = sides(tile.corners).filter(([a, b]) => distance(a, b) > 0).map(([a, b]) => ({ origin: a, normal: unit(cross([0, 0, turn], subtract(b, a))) }));
    const area = cells.flatMap((cell) => cell.loops).reduce((sum, loop) => sum + signedArea(clip(loop, bounds)), 0);
    if (area <= 0) continue;
    if (tile.facing < GRAZING && inside(flatten(PAPER, meanOf(tile.corners)))) return undefined;
    if (tile.facing >= GRAZING) within.push(tile);
    covered += area;
  }
  return Math.abs(covered / whole - 1) < 0.005 ? within : undefined;
}

const signedArea = (loop: readonly Vec3[]): number => (loop.length === 0 ? 0 : areaAndCentroid([loop.map(([u, v]) => [u, v])]).area);
