import { InputError } from '../errors.ts';
import { covers, findJunctions, type Sheet } from './junctions.ts';
import { crossing, distanceToSegment, dot2, legs, minus, sides, type Vec2 } from './planar.ts';
import { flatten, heightAbove } from './plane.ts';
import { SMOOTH_TURN, type Structure } from './structure.ts';
import { between, describePoint, distance, TOLERANCE, turnAt, type Vec3 } from './vector.ts';
import { VertexPool } from './vertex-pool.ts';

/** A straight piece of a line on a panel, between two vertices with no other on it. */
export interface Piece {
  from: number;
  to: number;
  /** Index into the panel's stiffeners or face plates, if the line is one. */
  stiffener?: number;
  facePlate?: number;
}

/** All lines of all panels, cut wherever they meet. Pieces that coincide have the same two vertices. */
export interface Arrangement {
  vertices: Vec3[];
  /** By panel. */
  pieces: Piece[][];
}

export function arrange(structure: Structure, sheets: readonly Sheet[]): Arrangement {
  const pool = new VertexPool();
  const piece = ([a, b]: readonly Vec3[], stiffener?: number, facePlate?: number): Piece => ({ from: pool.add(a), to: pool.add(b), stiffener, facePlate });
  const line = (ends: readonly Vec3[]): Piece => piece(ends);
  const junctions = findJunctions(sheets);
  const lines = structure.panels.map((panel, p): Piece[] => [
    ...sheets[p].contours.flatMap(sides).map(line),
    ...junctions[p].map(line),
    ...panel.facePlates.flatMap(({ path }, facePlate) => legs(path).map((leg) => piece(leg, undefined, facePlate))),
    ...panel.stiffeners.flatMap(({ from, to, snap }, stiffener) => (snap ? [] : [piece([from, to], stiffener)])),
  ]);
  lines.forEach((own, p) => addCrossings(pool, sheets[p], own, 0));

  structure.panels.forEach((panel, p) => {
    refuseStiffenersOffPlate(structure, p, sheets[p]);
    if (!panel.stiffeners.some(({ snap }) => snap)) return;
    const fixed = lines[p].length;
    const anchors = anchorsOn(pool, sheets[p], junctions[p].flat());
    panel.stiffeners.forEach(({ from, to, snap }, stiffener) => {
      if (!snap) return;
      const reach = Math.min(snap, distance(from, to) / 3);
      lines[p].push(piece([from, to].map((end) => snapped(end, anchors, reach)), stiffener));
    });
    addCrossings(pool, sheets[p], lines[p], fixed);
  });

  return { vertices: pool.points, pieces: lines.map((own, p) => cutAtVertices(pool, sheets[p], own)) };
}

function refuseStiffenersOffPlate({ panels, members }: Structure, panel: number, sheet: Sheet): void {
  const plate = { ...sheet, flat: sheet.flat.slice(0, 1) };
  for (const { from, to, member, place } of panels[panel].stiffeners) {
    const stray = [from, to].find((end) => Math.abs(heightAbove(sheet.plane, end)) > TOLERANCE || !covers(plate, end));
    if (!stray) continue;
    const cause = `${members[member].name}: a stiffener ends off its plate, at ${describePoint(stray)}.`;
    throw new InputError({ ...place, cause, remedy: 'Move it onto the plate or remove it.' });
  }
}

/** Adds a vertex wherever one of the lines from `first` on crosses another. */
function addCrossings(pool: VertexPool, { plane }: Sheet, lines: readonly Piece[], first: number): void {
  const starts = lines.map(({ from }) => flatten(plane, pool.points[from]));
  const ends = lines.map(({ to }) => flatten(plane, pool.points[to]));
  // Four for each line: its least and greatest u, and its least and greatest v.
  const boxes = new Float64Array(4 * lines.length).map((_, at) => (at & 1 ? Math.max : Math.min)(starts[at >> 2][(at >> 1) & 1], ends[at >> 2][(at >> 1) & 1]));
  for (let i = first; i < lines.length; i++) {
    for (const j of earlierOverlaps(boxes, i)) {
      const a = starts[i], b = ends[i], c = starts[j], d = ends[j];
      const at = crossing(a, b, c, d);
      if (!at?.every((t) => t > 0 && t < 1) || endTouches(a, b, c, d) || endTouches(c, d, a, b)) continue;
      pool.add(between(pool.points[lines[i].from], pool.points[lines[i].to], at[0]));
    }
  }
}

function earlierOverlaps(boxes: Float64Array, i: number): number[] {
  const left = boxes[4 * i], right = boxes[4 * i + 1], low = boxes[4 * i + 2], high = boxes[4 * i + 3];
  const found: number[] = [];
  for (let j = 0; j < i; j++) if (boxes[4 * j] <= right && boxes[4 * j + 1] >= left && boxes[4 * j + 2] <= high && boxes[4 * j + 3] >= low) found.push(j);
  return found;
}

function endTouches(a: Vec2, b: Vec2, c: Vec2, d: Vec2): boolean {
  return distanceToSegment(a, c, d) <= TOLERANCE || distanceToSegment(b, c, d) <= TOLERANCE;
}

/** The vertices in a sheet's plane and box. */
function verticesOn(pool: VertexPool, { plane, box }: Sheet): number[] {
  return pool.within(box).filter((v) => Math.abs(heightAbove(plane, pool.points[v])) <= TOLERANCE);
}

/** The vertices that a stiffener's end may be moved to. The facets of a free curve are none. */
function anchorsOn(pool: VertexPool, sheet: Sheet, joined: readonly Vec3[]): Vec3[] {
  const facets = sheet.contours.flatMap((contour) =>
    contour.filter((point, i) => {
      const turn = turnAt(contour.at(i - 1) ?? point, point, contour[(i + 1) % contour.length]);
      return turn < SMOOTH_TURN && !joined.some((end) => distance(end, point) <= TOLERANCE);
    }),
  );
  return verticesOn(pool, sheet)
    .map((v) => pool.points[v])
    .filter((point) => covers(sheet, point) && !facets.some((facet) => distance(facet, point) <= TOLERANCE));
}

/** The nearest anchor within reach; failing that, the end stays and becomes an anchor itself. */
function snapped(end: Vec3, anchors: Vec3[], reach: number): Vec3 {
  let nearest = end;
  let gap = reach;
  for (const anchor of anchors) {
    const apartBy = distance(anchor, end);
    if (apartBy < gap) [nearest, gap] = [anchor, apartBy];
  }
  if (nearest === end) anchors.push(end);
  return nearest;
}

function cutAtVertices(pool: VertexPool, sheet: Sheet, lines: readonly Piece[]): Piece[] {
  const { points } = pool;
  const near = verticesOn(pool, sheet);
  const flat = near.map((v) => flatten(sheet.plane, points[v]));
  const us = new Float64Array(flat.map((point) => point[0])), vs = new Float64Array(flat.map((point) => point[1]));
  const pieces: Piece[] = [];
  for (const { from, to, stiffener, facePlate } of lines) {
    if (from === to) continue;
    const a = flatten(sheet.plane, points[from]), b = flatten(sheet.plane, points[to]);
    const along = minus(b, a);
    const stops = inBox(us, vs, a, b)
      .filter((k) => near[k] !== from && near[k] !== to && distanceToSegment(flat[k], a, b) <= TOLERANCE)
      .map((k) => ({ vertex: near[k], at: dot2(minus(flat[k], a), along) }));
    let last = from;
    for (const { vertex } of stops.sort((p, q) => p.at - q.at)) {
      pieces.push({ from: last, to: vertex, stiffener, facePlate });
      last = vertex;
    }
    pieces.push({ from: last, to, stiffener, facePlate });
  }
  return pieces;
}

/** The points that lie in or near the box with the corners a and b. */
function inBox(us: Float64Array, vs: Float64Array, a: Vec2, b: Vec2): number[] {
  const left = Math.min(a[0], b[0]) - 2 * TOLERANCE, right = Math.max(a[0], b[0]) + 2 * TOLERANCE;
  const low = Math.min(a[1], b[1]) - 2 * TOLERANCE, high = Math.max(a[1], b[1]) + 2 * TOLERANCE;
  const found: number[] = [];
  for (let k = 0; k < us.length; k++) if (us[k] >= left && us[k] <= right && vs[k] >= low && vs[k] <= high) found.push(k);
  return found;
}
