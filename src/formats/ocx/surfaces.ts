import { BoxTree } from '../../structure/box-tree.ts';
import { legs } from '../../structure/planar.ts';
import { heightAbove, planeThrough, type Plane } from '../../structure/plane.ts';
import { add, boxAround, distance, length, scale, subtract, unit, type Box, type Vec3 } from '../../structure/vector.ts';
import { arc, chordsOf, readLoops, readPaths } from './curves.ts';
import { partOf } from './notes.ts';
import { basisOf, blend, breaksOf, controlPoints, parameters, unweighted } from './nurbs.ts';
import { areaVector, FACET_TURN, meanOf, simplify } from './paths.ts';
import type { Source } from './source.ts';
import { direction } from './units.ts';
import type { Element } from './xml.ts';

export const SURFACES = ['Plane3D', 'Cylinder3D', 'Cone3D', 'Sphere3D', 'ExtrudedSurface', 'NURBSSurface', 'SurfaceCollection'];

export interface Facet {
  corners: Vec3[];
  plane: Plane;
  box: Box;
}

/** What plating lies on. */
export interface Surface {
  /** Those that the file gives no bounds. */
  planes: Plane[];
  facets: BoxTree<Facet>;
}

/** A quadrilateral that is warped by less than this is one facet, m. */
const WARP = 1e-4;

/** Twist divides no surface more finely than this. */
const MOST_CELLS = 20000;

/** The surfaces of an `UnboundedGeometry`. */
export function readSurfaces(geometry: Element, source: Source): Surface[] {
  const { catalogue, units, grid } = source;
  return geometry.all('GridRef', 'SurfaceRef', ...SURFACES).map((element): Surface => {
    if (element.name === 'SurfaceRef') {
      const entry = catalogue.find(element, SURFACES, 'surface');
      return catalogue.meaning(entry, () => surfaceOf(entry, source));
    }
    if (element.name !== 'GridRef') return surfaceOf(element, source);
    const plane = grid.get(catalogue.find(element, ['RefPlane'], 'reference plane')) as Plane;
    const origin = add(plane.origin, scale(plane.normal, units.optional(element.child('Offset'), 'm') ?? 0));
    return { planes: [{ ...plane, origin }], facets: new BoxTree<Facet>([]) };
  });
}

function surfaceOf(element: Element, source: Source): Surface {
  const planes: Plane[] = [];
  const members = element.name === 'SurfaceCollection' ? element.all(...SURFACES.slice(0, -1)) : [element];
  const polygons = members.flatMap((member) => {
    if (member.name !== 'Plane3D') return quadsOf(netOf(member, source)).flatMap(flatOrHalved);
    const boundary = members.length > 1 ? member.child('FaceBoundaryCurve') : undefined;
    const plane = planeThrough(source.units.anyPoint(member.need('Origin')), direction(member.need('Normal')));
    if (boundary) return source.notes.attempt({ ...partOf(member), element: 'Surface' }, boundary, () => readLoops(boundary, source, partOf(member)).flatMap(flatOrHalved)) ?? [];
    planes.push(plane);
    return [];
  });
  const facets = polygons.flatMap((corners): Facet[] => {
    const normal = areaVector(corners);
    return length(normal) > 1e-7 ? [{ corners, plane: planeThrough(meanOf(corners), unit(normal)), box: boxAround(corners) }] : [];
  });
  return { planes, facets: new BoxTree(facets) };
}

/** Rows of points on a surface. */
function netOf(surface: Element, source: Source): Vec3[][] {
  const { units, settings: { facetTolerance } } = source;
  const size = (name: string): number => units.size(surface.need(name), 'm');
  const rings = (axis: Vec3, stations: readonly (readonly [along: number, radius: number])[]): Vec3[][] => {
    const { origin, u, v } = planeThrough(units.point(surface.need('Origin')), axis);
    const chords = 4 * chordsOf(Math.max(...stations.map(([, radius]) => radius)), Math.PI / 2, facetTolerance, FACET_TURN);
    return stations.map(([along, radius]) => arc(add(origin, scale(axis, along)), scale(u, radius), scale(v, radius), 2 * Math.PI, chords));
  };
  switch (surface.name) {
    case 'Cylinder3D':
      return rings(direction(surface.need('Axis')), [[0, size('Radius')], [units.optional(surface.child('Height'), 'm') || 1, size('Radius')]]);
    case 'Cone3D': {
      const axis = subtract(units.point(surface.need('Tip')), units.point(surface.need('Origin')));
      if (length(axis) === 0) surface.refuse("This cone's tip lies at its base.", 'Move the tip along the axis.');
      return rings(unit(axis), [[0, size('BaseRadius')], [length(axis), units.positive(surface.child('TipRadius'), 'm') ?? 0]]);
    }
    case 'Sphere3D': {
      const r = size('Radius');
      const meridian = arc([0, 0, 0], [r, 0, 0], [0, r, 0], Math.PI, 2 * Math.min(60, chordsOf(r, Math.PI / 2, facetTolerance, FACET_TURN)));
      return rings([0, 0, 1], meridian.map(([along, radius]) => [along, radius]));
    }
    case 'ExtrudedSurface': {
      const coarse = (holder: Element): Vec3[] => readPaths(holder, source, partOf(surface)).flatMap((path) => simplify(path, facetTolerance, FACET_TURN / 2));
      const base = coarse(surface.need('BaseCurve'));
      const sweep = surface.child('Sweep');
      const course: Vec3[] = sweep ? [[0, 0, 0], scale(direction(sweep.need('Vector3D')), units.value(sweep.need('SweepLength'), 'm') || 1)] : coarse(surface.need('SweepCurve'));
      return course.map((at) => base.map((point) => add(point, subtract(at, course[0]))));
    }
    default:
      return nurbsNet(surface, source);
  }
}

function nurbsNet(surface: Element, { units, settings }: Source): Vec3[][] {
  const [u, v] = [basisOf(surface.need('U_NURBSproperties'), surface.need('UknotVector')), basisOf(surface.need('V_NURBSproperties'), surface.need('VknotVector'))];
  const control = controlPoints(surface, u.listed * v.listed, units);
  // v runs fastest, unless the file has a list for each v.
  const byV = u.listed !== v.listed && surface.all('ControlPtList').length === v.listed;
  const at = (s: number, t: number): Vec3 => unweighted(blend(u, (i) => blend(v, (j) => control[byV ? j * u.listed + i : i * v.listed + j], t), s));
  const some = (breaks: readonly number[]): number[] => [0, 0.25, 0.5, 0.75, 1].map((part) => breaks[0] + part * (breaks[breaks.length - 1] - breaks[0]));
  const [uBreaks, vBreaks] = [breaksOf(u), breaksOf(v)];
  const us = parameters(some(vBreaks).map((t) => (s: number) => at(s, t)), uBreaks, settings.facetTolerance, FACET_TURN);
  const vs = parameters(some(uBreaks).map((s) => (t: number) => at(s, t)), vBreaks, settings.facetTolerance, FACET_TURN);
  // A twisted surface may be straight along both parameters, and still bulge from the diagonals of its cells.
  const net = us.map((s) => vs.map((t) => at(s, t)));
  const twist = quadsOf(net).reduce((most, quad) => Math.max(most, warpOf(quad) || 0), 0);
  const parts = Math.min(Math.ceil(Math.sqrt(twist / settings.facetTolerance)), Math.floor(Math.sqrt(MOST_CELLS / (us.length * vs.length))));
  const finer = (own: readonly number[]): number[] => [own[0], ...legs(own).flatMap(([from, to]) => Array.from({ length: parts }, (_, i) => to - ((parts - 1 - i) * (to - from)) / parts))];
  return parts > 1 ? finer(us).map((s) => finer(vs).map((t) => at(s, t))) : net;
}

function quadsOf(net: readonly Vec3[][]): Vec3[][] {
  return legs(net).flatMap(([row, next]) => row.slice(1).map((_, j) => [row[j], row[j + 1], next[j + 1], next[j]]));
}

/** How far a quadrilateral's corners lie from its mean plane. */
const warpOf = (quad: readonly Vec3[]): number => Math.abs(heightAbove(planeThrough(meanOf(quad), unit(areaVector(quad))), quad[0]));

function flatOrHalved(given: readonly Vec3[]): Vec3[][] {
  const corners = given.filter((corner, i) => distance(corner, given[(i + 1) % given.length]) > 1e-6);
  if (corners.length !== 4) return corners.length < 3 ? [] : [corners];
  const [a, b, c, d] = corners;
  if (warpOf(corners) <= WARP) return [corners];
  return distance(a, c) <= distance(b, d) ? [[a, b, c], [a, c, d]] : [[a, b, d], [b, c, d]];
}
