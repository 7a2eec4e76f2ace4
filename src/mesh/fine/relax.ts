import { distance2, sides, type Vec2 } from '../../structure/planar.ts';
import type { Zone } from './zone.ts';

/** Weights: of any skew, of going beyond what is fair for a transition, and of going beyond the zone's limits. */
const [SHAPE, FAIR, LIMIT] = [0.1, 5, 300];
const [FAIR_SKEW, FAIR_ASPECT] = [0.7, 1.8];

/** The limits are aimed at with this margin, since a penalty leaves a little excess. */
const [SKEW_MARGIN, SIZE_MARGIN, ASPECT_MARGIN] = [0.025, 0.985, 0.95];

/** One way in which points may move together: each one, and how far it goes for a unit of the freedom. */
export type Freedom = { point: number; by: Vec2 }[];

/**
 * Moves the `movable` points so that the `strict` elements meet the zone's limits and the others are well shaped.
 * Returns all the points.
 */
export function relax(
  points: readonly Vec2[], elements: readonly number[][], movable: (point: number) => boolean, strict: (element: number) => boolean, zone: Zone, steps: number,
): Vec2[] {
  const reach = new Float64Array(points.length).fill(Infinity);
  for (const [a, b] of elements.flatMap(sides)) reach[a] = Math.min(reach[a], distance2(points[a], points[b]));
  const freedoms = points.flatMap((_, point): Freedom[] =>
    (movable(point) && Number.isFinite(reach[point]) ? [[{ point, by: [reach[point], 0] }], [{ point, by: [0, reach[point]] }]] : []));
  return relaxAlong(freedoms, points, elements, strict, zone, steps).points;
}

/**
 * The same for any freedoms, whose unit should be about an element's side. `shifts` are their amounts.
 * A greater `hardness` aims closer to the limit on corners, as three shells round a node need, but converges more slowly.
 */
export function relaxAlong(
  freedoms: readonly Freedom[], points: readonly Vec2[], elements: readonly number[][], strict: (element: number) => boolean, zone: Zone, steps: number,
  hardness = 1,
): { points: Vec2[]; shifts: Float64Array } {
  const moves = freedoms.flatMap((own, freedom) => own.flatMap(({ point, by }) => by.flatMap((rate, axis) => (rate === 0 ? [] : [{ freedom, at: 2 * point + axis, rate }]))));
  const moving = new Set(moves.map(({ at }) => at >> 1));
  // Five numbers a corner: the point before, the corner, the point after, the element's corner count, and whether it is strict.
  const corners = Int32Array.from(elements.flatMap((element, e) => (element.some((i) => moving.has(i))
    ? element.flatMap((i, k) => [element[(k + element.length - 1) % element.length], i, element[(k + 1) % element.length], element.length, Number(strict(e))]) : [])));
  const given = Float64Array.from(points.flat());
  const [xy, slope] = [given.slice(), new Float64Array(given.length)];
  const place = (shifts: Float64Array): void => {
    xy.set(given);
    for (const { freedom, at, rate } of moves) xy[at] += rate * shifts[freedom];
  };
  const shifts = minimise(freedoms.length, steps, (tried, gradient) => {
    place(tried);
    const cost = costOf(xy, corners, zone, hardness, slope.fill(0));
    gradient.fill(0);
    for (const { freedom, at, rate } of moves) gradient[freedom] += rate * slope[at];
    return cost;
  });
  place(shifts);
  return { points: points.map((_, i) => [xy[2 * i], xy[2 * i + 1]]), shifts };
}

/** The sum of the corners' penalties. Its gradient is added to `slope`. */
function costOf(xy: Float64Array, corners: Int32Array, { size, limits }: Zone, hardness: number, slope: Float64Array): number {
  const [strictRatio, fairRatio] = [Math.log(ASPECT_MARGIN * limits.aspect), Math.log(FAIR_ASPECT)];
  let cost = 0;
  for (let c = 0; c < corners.length; c += 5) {
    const [p, q, r] = [2 * corners[c], 2 * corners[c + 1], 2 * corners[c + 2]];
    const [strict, triangle] = [corners[c + 4] === 1, corners[c + 3] === 3];
    const ax = xy[r] - xy[q], ay = xy[r + 1] - xy[q + 1];
    const bx = xy[p] - xy[q], by = xy[p + 1] - xy[q + 1];
    const aa = ax * ax + ay * ay, bb = bx * bx + by * by;

    const skew = Math.atan2(-(ax * bx + ay * by), ax * by - ay * bx) + (triangle ? Math.PI / 6 : 0);
    const weight = strict ? LIMIT : FAIR;
    const skewWeight = strict && !triangle ? hardness * LIMIT : weight;
    const tooSkew = Math.max(0, Math.abs(skew) - (triangle ? FAIR_SKEW * 0.6 : strict ? limits.skew - SKEW_MARGIN / hardness : FAIR_SKEW));
    const folding = Math.max(0, Math.abs(skew) - (triangle ? 0.75 : 1.2));
    const ratio = Math.log(aa / bb) / 2;
    const tooSlender = Math.max(0, Math.abs(ratio) - (strict ? strictRatio : fairRatio));
    const span = Math.sqrt(aa) / size;
    const tooLong = strict ? Math.max(0, span - SIZE_MARGIN) : 0;
    cost += SHAPE * (skew * skew + 0.5 * ratio * ratio) + skewWeight * tooSkew * tooSkew + weight * (tooSlender * tooSlender + tooLong * tooLong) + LIMIT * folding * folding;

    const bySkew = 2 * (SHAPE * skew + (skewWeight * tooSkew + LIMIT * folding) * Math.sign(skew));
    const byRatio = SHAPE * ratio + 2 * weight * tooSlender * Math.sign(ratio);
    const byLength = byRatio + 2 * weight * tooLong * span;
    const gax = (bySkew * ay + byLength * ax) / aa, gay = (byLength * ay - bySkew * ax) / aa;
    const gbx = (-bySkew * by - byRatio * bx) / bb, gby = (bySkew * bx - byRatio * by) / bb;
    slope[r] += gax;
    slope[r + 1] += gay;
    slope[p] += gbx;
    slope[p + 1] += gby;
    slope[q] -= gax + gbx;
    slope[q + 1] -= gay + gby;
  }
  return cost;
}

const MEMORY = 6;

/** No unknown changes by more than this in one step. */
const STRIDE = 0.25;

/** Limited-memory BFGS from zero, halving each step until it lowers the cost. */
function minimise(count: number, steps: number, evaluate: (at: Float64Array, gradient: Float64Array) => number): Float64Array {
  const inner = (a: Float64Array, b: Float64Array): number => {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += a[i] * b[i];
    return sum;
  };
  const addTo = (a: Float64Array, b: Float64Array, factor: number): Float64Array => {
    for (let i = 0; i < count; i++) a[i] += factor * b[i];
    return a;
  };
  let [at, gradient]: Float64Array[] = [new Float64Array(count), new Float64Array(count)];
  let cost = evaluate(at, gradient);
  const history: { moved: Float64Array; turned: Float64Array; curvature: number }[] = [];
  for (let step = 0; step < steps && inner(gradient, gradient) > 1e-6; step++) {
    const uphill = gradient.slice();
    const shares = history.map(({ moved, turned, curvature }) => {
      const share = inner(moved, uphill) / curvature;
      addTo(uphill, turned, -share);
      return share;
    });
    if (history.length > 0) addTo(uphill, uphill, history[0].curvature / inner(history[0].turned, history[0].turned) - 1);
    for (let h = history.length - 1; h >= 0; h--) addTo(uphill, history[h].moved, shares[h] - inner(history[h].turned, uphill) / history[h].curvature);

    const nextGradient = new Float64Array(count);
    let length = Math.min(1, STRIDE / uphill.reduce((most, value) => Math.max(most, Math.abs(value)), 0));
    let next = addTo(at.slice(), uphill, -length);
    let nextCost = evaluate(next, nextGradient);
    for (let halved = 0; !(nextCost < cost); halved++) {
      if (halved === 12) return at;
      next = addTo(at.slice(), uphill, -(length /= 2));
      nextCost = evaluate(next, nextGradient);
    }
    const [moved, turned] = [addTo(next.slice(), at, -1), addTo(nextGradient.slice(), gradient, -1)];
    const curvature = inner(moved, turned);
    if (curvature > 1e-14 && history.unshift({ moved, turned, curvature }) > MEMORY) history.pop();
    [at, gradient, cost] = [next, nextGradient, nextCost];
  }
  return at;
}
