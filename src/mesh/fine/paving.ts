import { between2, cross2, distance2, distanceToSegment, dot2, insideAngle, leftOf, legs, minus, plus, sides, towards, type Vec2 } from '../../structure/planar.ts';
import { anglesRound } from '../mapped.ts';
import { fillBlock, stitch } from './blocks.ts';
import type { Front } from './front.ts';
import { RINGS } from './zone.ts';

const DEGREE = Math.PI / 180;

/** One element fills a corner up to the first angle, two up to the second. A corner beside an element that is already there may be wider. */
const [CORNER, STRAIGHT, BEGUN_CORNER] = [120.5 * DEGREE, 240 * DEGREE, 140 * DEGREE];

/** Where the border turns by more than this, the rows on both sides lean to its bisector. */
const KINK = 20 * DEGREE;

/** A corner below this may get a triangle, and rows that widen from it. */
export const WEDGE = 50 * DEGREE;

/** No side of more than this many sizes is built on. */
const LONGEST = 1.4;

/** A run of the border that a row of elements can stand on. */
interface Row {
  base: number[];
  /** Its first point's place in the loop. */
  first: number;
  /** The border's points before and after it, where it ends in a corner or is a closed ring. */
  corners: [number | undefined, number | undefined];
  closed: boolean;
}

interface Plan {
  size: number;
  wanted: (a: number, b: number) => boolean;
  /** The height of a row at a point where no corner sets it. */
  height: (point: Vec2, normal: Vec2) => number;
  /** A corner's lean fades over this many elements. */
  fade: number;
  /** Whether triangles may fill sharp corners and widen rows. */
  triangles: boolean;
}

/** Fills the part of a patch that `covers` takes with rows of quadrilaterals, starting from its corners. */
export function paveRegion(front: Front, size: number, covers: (point: Vec2) => boolean, triangles: boolean): void {
  const { points } = front;
  const wanted = (a: number, b: number): boolean => covers(plus(between2(points[a], points[b], 0.5), leftOf(towards(points[a], points[b])), size / 2));
  const height = (point: Vec2, normal: Vec2): number => {
    const gap = gapAhead(front, point, normal);
    return Number.isFinite(gap) && covers(plus(point, normal, gap - size)) ? gap / Math.ceil(gap / size - 1e-4) : size;
  };
  pave(front, { size, wanted, height, fade: Infinity, triangles });
}

/** Lays rings of quadrilaterals on the given points, thinner where another edge is near. */
export function paveRings(front: Front, size: number, rim: ReadonlySet<number>, thinnest: number, triangles: boolean): void {
  const { points } = front;
  const others = front.loops().flatMap(sides).filter(([a, b]) => !rim.has(a) && !rim.has(b));
  let inner = rim;
  for (let ring = 0; ring < RINGS; ring++) {
    const height = (point: Vec2, normal: Vec2): number => {
      const facing = others.filter(([a, b]) => cross2(normal, towards(points[a], points[b])) > 0.6 && dot2(minus(points[a], point), normal) > 0);
      const gap = Math.min(...facing.map(([a, b]) => distanceToSegment(point, points[a], points[b])));
      return Math.min(0.98 * size, Math.max(thinnest, gap / (RINGS + 1 - ring)));
    };
    const on = inner;
    pave(front, { size, height, fade: 4, triangles, wanted: (a, b) => on.has(a) && on.has(b) });
    pave(front, { size, height, fade: 4, triangles, wanted: (a, b) => on.has(a) || on.has(b) });
    inner = new Set(front.elements.flat());
  }
}

function gapAhead(front: Front, point: Vec2, normal: Vec2): number {
  let gap = Infinity;
  for (const [a, b] of front.loops().flatMap(sides)) {
    const [p, q] = [minus(front.points[a], point), minus(front.points[b], point)];
    const [left, right] = [cross2(normal, p), cross2(normal, q)];
    if (left > 0 || right <= 0) continue;
    const ahead = dot2(between2(p, q, left / (left - right)), normal);
    if (ahead > 1e-4) gap = Math.min(gap, ahead);
  }
  return gap;
}

/** Rows between two corners go first, since they divide the gap between two edges rightly; then the shorter. */
function pave(front: Front, plan: Plan): void {
  const failed = new Set<string>();
  const usable = (a: number, b: number): boolean =>
    distance2(front.points[a], front.points[b]) <= LONGEST * plan.size && plan.wanted(a, b) && !failed.has(`${a} ${b}`);
  const held = ({ corners }: Row): number => corners.filter((corner) => corner !== undefined).length;
  for (const loop of plan.triangles ? front.loops() : []) {
    anglesRound(front.points, loop).forEach((angle, k) => {
      const [a, b, c] = [k + loop.length - 1, k, k + 1].map((at) => loop[at % loop.length]);
      if (angle < WEDGE && (usable(a, b) || usable(b, c))) front.lay([a, b, c]);
    });
  }
  for (;;) {
    const rows = front.loops().flatMap((loop) => {
      const own = rowsOn(front, loop, usable, plan.size);
      const isBlock = own.length === 4 && own.every((row) => held(row) === 2) && own.reduce((sum, { base }) => sum + base.length - 1, 0) === loop.length;
      return isBlock && fillBlock(front, loop, own.map(({ first }) => first)) ? [] : own;
    });
    if (rows.length === 0) return;
    const order = (a: Row, b: Row): number => held(b) - held(a) || (held(a) === 2 ? 1 : -1) * (a.base.length - b.base.length);
    const row = rows.reduce((best, other) => (order(other, best) < 0 ? other : best));
    for (const [a, b] of layRow(front, row, plan)) failed.add(`${a} ${b}`);
  }
}

function rowsOn({ points, valence, given }: Front, loop: readonly number[], usable: (a: number, b: number) => boolean, size: number): Row[] {
  const n = loop.length;
  const at = (k: number): number => loop[(k + n) % n];
  const open = loop.map((_, k) => usable(at(k), at(k + 1)));
  if (!open.includes(true)) return [];
  /** How many more elements the point takes. An inner point should end up with four, however the rows lean. */
  const room = loop.map((i, k) => {
    const angle = insideAngle(points[at(k - 1)], points[i], points[at(k + 1)]);
    if (i >= given && Math.abs(angle - (4 - valence[i]) * 90 * DEGREE) < 55 * DEGREE) return 4 - valence[i];
    return angle <= (valence[i] > 0 ? BEGUN_CORNER : CORNER) ? 1 : angle <= STRAIGHT ? 2 : 3;
  });
  const carriesOn = (k: number): boolean => room[k % n] === 2 && open[(k + n - 1) % n] && open[k % n];
  const cornerAt = (k: number, beside: number): number | undefined => (room[k % n] === 1 && distance2(points[at(k)], points[beside]) <= LONGEST * size ? beside : undefined);
  if (loop.every((_, k) => carriesOn(k))) return [{ base: [...loop, loop[0]], first: 0, corners: [undefined, undefined], closed: true }];
  return loop.flatMap((_, first): Row[] => {
    if (!open[first] || carriesOn(first)) return [];
    let last = first + 1;
    while (carriesOn(last)) last++;
    const base = Array.from({ length: last - first + 1 }, (__, k) => at(first + k));
    return [{ base, first, corners: [cornerAt(first, at(first - 1)), cornerAt(last, at(last + 1))], closed: false }];
  });
}

/** Returns the sides that no element could be laid on. */
function layRow(front: Front, { base, corners, closed }: Row, { size, height, fade, triangles }: Plan): [number, number][] {
  const { points } = front;
  const last = base.length - 1;
  const feet = base.map((i) => points[i]);
  const along = legs(feet).map(([a, b]) => towards(a, b));
  const before = (k: number): Vec2 => along[k > 0 ? k - 1 : closed ? last - 1 : 0];
  const after = (k: number): Vec2 => along[k < last ? k : closed ? 0 : last - 1];
  const tangents = feet.map((_, k) => towards([0, 0], plus(before(k), after(k))));

  const [start, end] = corners;
  if (triangles && start !== undefined && end !== undefined && start !== end && distance2(points[start], points[end]) > last * size * 1.001) {
    const wider = Array.from({ length: last }, (_, k) => front.addPoint(between2(points[start], points[end], (k + 1) / (last + 1))));
    if (stitch(base, [start, ...wider, end]).map((element) => front.lay(element)).includes(true)) return [];
  }

  const tops: (number | undefined)[] = base.map((_, k) => (k === 0 ? corners[0] : k === last ? corners[1] : undefined));
  /** From the foot to the top, where that is settled. */
  const settled = tops.map((top, k): Vec2 | undefined => {
    if (top !== undefined) return minus(points[top], feet[k]);
    const normal = leftOf(tangents[k]);
    return dot2(before(k), after(k)) < Math.cos(KINK) ? plus([0, 0], normal, height(feet[k], normal)) : undefined;
  });
  const uniform = Number.isFinite(fade) || settled.some(Boolean) ? undefined : height(between2(feet[last >> 1], feet[(last >> 1) + 1], 0.5), leftOf(along[last >> 1]));
  const riseAt = (k: number): Vec2 => {
    const [left, right] = [settled.findLastIndex((rise, j) => rise && j < k), settled.findIndex((rise, j) => rise && j > k)];
    // Along and square to the border, so that a row follows a curve.
    const local = (j: number, tangent: Vec2): Vec2 => [dot2(settled[j] as Vec2, tangent), cross2(tangent, settled[j] as Vec2)];
    const [from, to] = [left >= 0 && k - left < fade ? local(left, after(left)) : undefined, right >= 0 && right - k < fade ? local(right, before(right)) : undefined];
    const plain = (): Vec2 => [0, uniform ?? height(feet[k], leftOf(tangents[k]))];
    const faded = (rise: Vec2, steps: number): Vec2 => (Number.isFinite(fade) ? between2(rise, plain(), steps / fade) : rise);
    const [lean, up] = from && to ? between2(from, to, (k - left) / (right - left)) : from ? faded(from, k - left) : to ? faded(to, right - k) : plain();
    return plus(plus([0, 0], tangents[k], lean), leftOf(tangents[k]), up);
  };

  const open = front.open().filter((i) => !base.includes(i));
  feet.forEach((foot, k) => {
    if (tops[k] !== undefined || (closed && k === last)) return;
    const rise = settled[k] ?? riseAt(k);
    const width = (distance2(foot, feet[Math.max(0, k - 1)]) + distance2(foot, feet[Math.min(last, k + 1)])) / (k === 0 || k === last ? 1 : 2);
    const [aim, up] = [plus(foot, rise), cross2(tangents[k], rise)];
    let nearest = 1;
    for (const i of open) {
      if (Math.abs(points[i][0] - aim[0]) > size || Math.abs(points[i][1] - aim[1]) > size || tops.includes(i)) continue;
      const off = minus(points[i], aim);
      const miss = Math.max(Math.abs(dot2(off, tangents[k])) / (0.6 * width), Math.abs(cross2(tangents[k], off)) / (0.55 * up));
      if (miss < nearest && up > 0) [nearest, tops[k]] = [miss, i];
    }
    const top = tops[k];
    if (top !== undefined) settled[k] = minus(points[top], foot);
  });
  const row = tops.slice(0, closed ? last : undefined).map((top, k) => top ?? front.addPoint(plus(feet[k], settled[k] ?? riseAt(k))));
  if (closed) row.push(row[0]);
  return legs(base).filter(([a, b], k) => !front.lay([a, b, row[k + 1], row[k]]));
}
