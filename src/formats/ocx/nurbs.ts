import { turnAt, type Vec3 } from '../../structure/vector.ts';
import { offSegment } from './paths.ts';
import { numbers, type Units } from './units.ts';
import type { Element } from './xml.ts';

export interface Basis {
  degree: number;
  knots: number[];
  /** Of control points. */
  count: number;
  /** How many of them the file lists. A closed curve may leave out the last ones, which repeat the first. */
  listed: number;
}

/** A control point's coordinates times its weight, and the weight. */
export type Weighted = readonly [number, number, number, number];

const HIGHEST_DEGREE = 30;

/** The counts that files state are often wrong, so the knots decide. */
export function basisOf(properties: Element, vector: Element): Basis {
  const [degree] = numbers(properties, 'degree', 1);
  const knots = numbers(vector, 'value');
  const count = knots.length - degree - 1;
  if (!Number.isInteger(degree) || degree < 1 || degree > HIGHEST_DEGREE) properties.refuse(`A NURBS cannot be of degree ${degree}.`, `Use a degree from 1 to ${HIGHEST_DEGREE}.`);
  if (count <= degree || knots.some((knot, i) => knot < knots[i - 1]) || knots[degree] === knots[count]) {
    vector.refuse(`These are not the knots of a NURBS of degree ${degree}.`, `List at least ${2 * degree + 2}, in ascending order.`);
  }
  const stated = Number(properties.attribute('numCtrlPts'));
  const wraps = knots[0] < knots[degree] && stated < count && stated >= count - degree && Number.isInteger(stated);
  return { degree, knots, count, listed: wraps ? stated : count };
}

export function controlPoints(owner: Element, count: number, units: Units): Weighted[] {
  const points = owner.all('ControlPtList').flatMap((list) => list.all('ControlPoint'));
  if (points.length !== count) owner.refuse(`This <${owner.name}> has ${points.length} control points, but its knots and degree call for ${count}.`, 'Export the model again.');
  return points.map((point) => {
    // Exports to the release candidates of 3.0 wrap the point.
    const [x, y, z] = units.point(point.child('Point3D') ?? point);
    const weight = point.attribute('weight') === undefined ? 1 : numbers(point, 'weight', 1)[0];
    return [x * weight, y * weight, z * weight, weight];
  });
}

/** De Boor's algorithm. `control` gives the control point of an index. */
export function blend({ degree, knots, count, listed }: Basis, control: (index: number) => Weighted, t: number): Weighted {
  let [span, high] = [degree, count];
  while (high - span > 1) {
    const middle = (span + high) >> 1;
    if (knots[middle] <= t) span = middle;
    else high = middle;
  }
  while (knots[span] === knots[span + 1]) span--;
  const points: Weighted[] = [];
  for (let j = 0; j <= degree; j++) points.push(control((span - degree + j) % listed));
  for (let r = 1; r <= degree; r++) {
    for (let j = degree; j >= r; j--) {
      const from = knots[span - degree + j];
      const s = (t - from) / (knots[span + 1 + j - r] - from);
      const [a, b] = [points[j - 1], points[j]];
      points[j] = [a[0] + s * (b[0] - a[0]), a[1] + s * (b[1] - a[1]), a[2] + s * (b[2] - a[2]), a[3] + s * (b[3] - a[3])];
    }
  }
  return points[degree];
}

export const unweighted = ([x, y, z, weight]: Weighted): Vec3 => [x / weight, y / weight, z / weight];

/** The parameters where one polynomial piece gives way to the next, with both ends. */
export const breaksOf = ({ degree, knots, count }: Basis): number[] => [...new Set(knots.slice(degree, count + 1))];

/** The most pieces that the stretch between two breaks is cut into. */
const MOST_PIECES = 256;

/** Cuts each stretch between breaks into equal pieces, so that on all the curves none strays or turns more than it may. */
export function parameters(curves: readonly ((t: number) => Vec3)[], breaks: readonly number[], deviation: number, turn: number): number[] {
  const found = [breaks[0]];
  for (let k = 1; k < breaks.length; k++) {
    const [from, span] = [breaks[k - 1], breaks[k] - breaks[k - 1]];
    const excess = (pieces: number): number => {
      let worst = 0;
      for (const curve of curves) {
        let a = curve(from);
        for (let i = 0; i < pieces; i++) {
          const [p, q, b] = [1 / 3, 2 / 3, 1].map((part) => curve(from + (span * (i + part)) / pieces));
          const off = Math.max(offSegment(p, a, b), offSegment(q, a, b));
          // The thirds of an arc stray 8/9 as far as its middle, and the two turns there make up 2/3 of its own.
          if (off > deviation / 50) worst = Math.max(worst, Math.sqrt((1.125 * off) / deviation), (1.5 * (turnAt(a, p, q) + turnAt(p, q, b))) / turn);
          a = b;
        }
      }
      return worst;
    };
    let pieces = 1;
    for (let over = excess(1); over > 1.001 && pieces < MOST_PIECES; over = excess(pieces)) pieces = Math.min(MOST_PIECES, Math.ceil(pieces * over - 0.001));
    for (let i = 1; i < pieces; i++) found.push(from + (span * i) / pieces);
    found.push(breaks[k]);
  }
  return found;
}
