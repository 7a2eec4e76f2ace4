import { planeThrough } from '../../structure/plane.ts';
import { add, boxAround, cross, describePoint, distance, dot, length, scale, subtract, TOLERANCE, unit, type Vec3 } from '../../structure/vector.ts';
import type { OcxPart } from './model.ts';
import { inMillimetres, Unusable } from './notes.ts';
import { basisOf, blend, breaksOf, controlPoints, parameters, unweighted } from './nurbs.ts';
import { chain, CHORD, cleanLoop, closed, FINE_TURN, simplify } from './paths.ts';
import type { Source } from './source.ts';
import { direction, type Units } from './units.ts';
import type { Element } from './xml.ts';

const CURVES = ['CompositeCurve3D', 'Line3D', 'PolyLine3D', 'CircumArc3D', 'Circle3D', 'CircumCircle3D', 'Ellipse3D', 'NURBS3D'];
const MOST_CHORDS = 2000;

/** The curves within an element, faceted and joined end to end. */
export function readPaths(holder: Element, { units, notes, settings }: Source, part: OcxPart): Vec3[][] {
  const { paths, bridged } = chain(piecesIn(holder, units), Math.max(settings.gap, TOLERANCE));
  if (bridged > 2 * TOLERANCE) notes.add('repaired', part, `A gap of ${inMillimetres(bridged)} between the curves of its <${holder.name}> is closed.`);
  return settings.exact ? paths : paths.map((path) => simplify(path));
}

/** The closed contours within an element. */
export function readLoops(holder: Element, source: Source, part: OcxPart): Vec3[][] {
  const paths = readPaths(holder, source, part);
  const gapIn = (path: readonly Vec3[]): number => distance(path[0], path[path.length - 1]);
  const shut = paths.filter((path) => gapIn(path) <= TOLERANCE);
  const { min, max } = boxAround(shut.flat(), TOLERANCE);
  for (const path of paths.filter((own) => gapIn(own) > TOLERANCE)) {
    const within = path.every((point) => point.every((value, k) => value >= min[k] && value <= max[k]));
    if (!within) throw new Unusable(`Its <${holder.name}> is not closed: the ends lie ${inMillimetres(gapIn(path))} apart.`);
    source.notes.add('left out', part, `Its <${holder.name}> has a curve besides that does not close, at ${describePoint(path[0])}.`);
  }
  const loops = shut.map((path) => (source.settings.exact ? path.slice(0, -1) : cleanLoop(path.slice(0, -1)))).filter((loop) => loop.length >= 3);
  if (loops.length === 0) throw new Unusable(`Its <${holder.name}> encloses nothing.`);
  return loops;
}

function piecesIn(holder: Element, units: Units): Vec3[][] {
  return holder.all(...CURVES).flatMap((curve) => (curve.name === 'CompositeCurve3D' ? piecesIn(curve, units) : [pointsOf(curve, units)]));
}

function pointsOf(curve: Element, units: Units): Vec3[] {
  const point = (name: string): Vec3 => units.point(curve.need(name));
  const radius = (name: string): number => units.size(curve.need(name), 'm') / 2;
  const listed = (holder: Element, fewest: number): Vec3[] => {
    const points = holder.all('Point3D').map((each) => units.point(each));
    return points.length >= fewest ? points : curve.refuse(`This <${curve.name}> has ${points.length} points.`, `Give it ${fewest}.`);
  };
  switch (curve.name) {
    case 'Line3D':
      return [point('StartPoint'), point('EndPoint')];
    case 'PolyLine3D': {
      const points = listed(curve, 2);
      return curve.flag('isClosed') && distance(points[0], points[points.length - 1]) > 0 ? closed(points) : points;
    }
    case 'CircumArc3D':
      return arcThrough(point('StartPoint'), point('IntermediatePoint'), point('EndPoint'), false);
    case 'CircumCircle3D': {
      const [a, b, c] = listed(curve.need('Positions'), 3);
      return arcThrough(a, b, c, true);
    }
    case 'Circle3D': {
      const { u, v } = planeThrough(point('Center'), direction(curve.need('Normal')));
      return ellipse(point('Center'), scale(u, radius('Diameter')), scale(v, radius('Diameter')));
    }
    case 'Ellipse3D':
      return ellipse(point('Center'), scale(direction(curve.need('MajorAxis')), radius('MajorDiameter')), scale(direction(curve.need('MinorAxis')), radius('MinorDiameter')));
    default:
      return nurbsPoints(curve, units);
  }
}

/** How many chords an arc takes. */
export function chordsOf(radius: number, angle: number, deviation = CHORD, turn = FINE_TURN): number {
  return Math.min(MOST_CHORDS, Math.max(1, Math.ceil(Math.abs(angle) / Math.min(turn, Math.sqrt((8 * deviation) / radius)) - 1e-3)));
}

/** From centre + u towards centre + v, and on through the angle. */
export function arc(centre: Vec3, u: Vec3, v: Vec3, angle: number, chords = chordsOf(length(u), angle)): Vec3[] {
  return Array.from({ length: chords + 1 }, (_, i) => add(centre, add(scale(u, Math.cos((angle * i) / chords)), scale(v, Math.sin((angle * i) / chords)))));
}

/** With a point at each end of its axes. It turns fastest at the ends of the longer one. */
function ellipse(centre: Vec3, u: Vec3, v: Vec3): Vec3[] {
  const [long, short] = [Math.max(length(u), length(v)), Math.min(length(u), length(v))];
  return closed(arc(centre, u, v, 2 * Math.PI, 4 * chordsOf(long, Math.PI / 2, CHORD, (FINE_TURN * short) / long)).slice(0, -1));
}

function arcThrough(a: Vec3, b: Vec3, c: Vec3, whole: boolean): Vec3[] {
  const [ab, ac] = [subtract(b, a), subtract(c, a)];
  const normal = cross(ab, ac);
  if (length(normal) <= 1e-6 * length(ac)) return [a, b, c];
  const centre = add(a, scale(cross(subtract(scale(ac, dot(ab, ab)), scale(ab, dot(ac, ac))), normal), 0.5 / dot(normal, normal)));
  const u = subtract(a, centre);
  const v = cross(unit(normal), u);
  if (whole) return ellipse(centre, u, v);
  const end = Math.atan2(dot(subtract(c, centre), v), dot(subtract(c, centre), u));
  return [a, ...arc(centre, u, v, end > 0 ? end : end + 2 * Math.PI).slice(1, -1), c];
}

function nurbsPoints(curve: Element, units: Units): Vec3[] {
  const basis = basisOf(curve.need('NURBSproperties'), curve.need('KnotVector'));
  const control = controlPoints(curve, basis.listed, units);
  const at = (t: number): Vec3 => unweighted(blend(basis, (i) => control[i], t));
  const points = (basis.degree === 1 ? breaksOf(basis) : parameters([at], breaksOf(basis), CHORD / 2, FINE_TURN / 2)).map(at);
  return points.every((point) => length(point) < 1e5) ? points : curve.refuse("This curve's weights send it to infinity.", 'Give every control point a weight above zero.');
}
