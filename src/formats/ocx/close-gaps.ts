import { BoxTree } from '../../structure/box-tree.ts';
import { sides } from '../../structure/planar.ts';
import { heightAbove, planeThrough, type Plane } from '../../structure/plane.ts';
import { between, boxAround, cross, describePoint, distance, dot, subtract, TOLERANCE, unit, type Vec3 } from '../../structure/vector.ts';
import { inMillimetres } from './notes.ts';
import { insideOf, onPlane, overlay } from './overlay.ts';
import type { Plating } from './parts.ts';
import { areaOfPatch, beyondOutline, contoursOf, grown, reshaped, type Patch } from './patches.ts';
import { cleanLoop, least, type Segment } from './paths.ts';
import { areParallel, beside, footOnLine, railsOn, sineBetween } from './rails.ts';
import { ON, snapContour } from './snap-edges.ts';
import type { Settings, Source } from './source.ts';
import { depthOf, webAt, type Traces } from './traces.ts';

/** An edge that stays this near other plating without meeting it may be a weld after all, and is listed. m. */
const NEAR_MISS = 0.1;

/** A patch and what has become of it. */
interface Slot {
  box: Patch['box'];
  /** Its place in the order of size. The smaller of two patches gives way. */
  rank: number;
  now: Patch[];
}

/**
 * Makes plating meet where CAD has it end on the face of a plate, or a rounding error short of its moulded line.
 * Each step changes one patch at a time, from the largest down, and looks only at its neighbours.
 */
export function closeGaps(patches: readonly Patch[], traces: Traces, source: Source): Patch[] {
  const { gap, facetTolerance } = source.settings;
  const slots = patches.map((patch): Slot & { area: number } => ({ box: patch.box, rank: 0, now: [patch], area: Math.round(1e4 * areaOfPatch(patch)) }));
  const ranked = slots.toSorted((a, b) => b.area - a.area);
  ranked.forEach((slot, rank) => (slot.rank = rank));
  const step = (change: (patch: Patch, larger: Patch[], smaller: Patch[]) => Patch[]): void => {
    for (const slot of slots) slot.box = slot.now.length > 0 ? boxAround(slot.now.flatMap(({ box }) => [box.min, box.max])) : slot.box;
    const tree = new BoxTree(ranked);
    for (const slot of ranked) {
      const near = tree.near(grown(slot.box, Math.max(4 * gap + facetTolerance, NEAR_MISS)));
      const [larger, smaller] = [near.filter(({ rank }) => rank < slot.rank), near.filter(({ rank }) => rank > slot.rank)].map((some) => some.flatMap(({ now }) => now));
      slot.now = slot.now.flatMap((patch) => change(patch, larger, smaller));
    }
  };
  const widest = new Map<Plating, { by: number; other: Plating }>();
  if (gap > 0) {
    step((patch, larger) => throughStiffeners(intoPlane(patch, larger, source), traces, source));
    step((patch, larger, smaller) => snapEdges(patch, [...larger, ...smaller.filter((other) => !areParallel(patch, other))], widest, source));
  }
  step((patch, larger) => withoutOverlap(patch, larger, source));
  step((patch, larger, smaller) => {
    noteNearMisses(patch, [...larger, ...smaller], source);
    return [patch];
  });
  for (const [{ part }, { by, other }] of widest) {
    source.notes.add('repaired', part, `Its edges are moved by up to ${inMillimetres(by)} to meet other plating; the most for ${other.part.name}.`);
  }
  return slots.flatMap(({ now }) => now);
}

function movedTo(patch: Patch, onto: Plane): Patch {
  const move = (loop: readonly Vec3[]): Vec3[] => loop.map((point) => onPlane(onto, point));
  const outline = move(patch.outline);
  const normal = dot(onto.normal, patch.plane.normal) > 0 ? onto.normal : subtract([0, 0, 0], onto.normal);
  return { ...patch, outline, holes: patch.holes.map(move), plane: planeThrough(outline[0], normal), box: boxAround(outline) };
}

/** Plates that butt or lap with their moulded lines a thickness apart are brought into one plane. */
function intoPlane(patch: Patch, larger: readonly Patch[], { notes, settings: { gap } }: Source): Patch {
  if (patch.chart) return patch;
  const offsets = larger.filter((other) => areParallel(patch, other)).flatMap((other) => {
    const heights = patch.outline.map((point) => heightAbove(other.plane, point));
    if (heights.some((height) => Math.abs(height) > gap || Math.abs(height - heights[0]) > 2 * TOLERANCE)) return [];
    const touch = patch.outline.some((point) => beyondOutline(other, point) <= gap) || other.outline.some((point) => beyondOutline(patch, point) <= gap);
    return touch ? [{ other, offset: heights.reduce((most, height) => Math.max(most, Math.abs(height)), 0) }] : [];
  });
  const nearest = least(offsets, ({ offset }) => offset);
  if (!nearest || nearest.offset <= ON) return patch;
  if (nearest.offset > TOLERANCE) notes.add('repaired', patch.owner.part, `It is moved by ${inMillimetres(nearest.offset)} into the plane of ${nearest.other.owner.part.name}.`);
  return movedTo(patch, nearest.other.plane);
}

/** A stiffener is a line on its plating. So a bracket that stands on one is carried on, through its web, to that plating. */
function throughStiffeners(given: Patch, traces: Traces, { notes, settings: { gap } }: Source): Patch[] {
  if (given.chart || given.owner.tightness !== 'NonTight') return [given];
  const { normal } = given.plane;
  const welds = sides(given.outline).filter((edge) => distance(...edge) > 2 * gap).flatMap((edge) => {
    const outwards = cross(unit(subtract(edge[1], edge[0])), normal);
    return traces.near(boxAround(edge, gap)).flatMap(({ bar, from, to }) => {
      const part = bar.owner !== given.owner && sineBetween(edge, [from, to]) < 0.05 && beside(edge, [from, to]);
      if (!part || distance(...part) <= 2 * gap) return [];
      const middle = between(part[0], part[1], 0.5);
      const foot = footOnLine(middle, from, to);
      const [depth, offset] = [dot(subtract(foot, middle), outwards), heightAbove(given.plane, foot)];
      const welded = Math.abs(offset) <= gap && depth > gap && depth <= depthOf(bar) + gap && dot(webAt(bar, foot) ?? normal, outwards) < -0.95;
      return welded ? [{ bar, part, line: [from, to] as Segment, foot }] : [];
    });
  });
  if (welds.length === 0) return [given];

  const patch = movedTo(given, planeThrough(welds[0].foot, normal));
  const strips = welds.map(({ part: [a, b], line }) => [a, footOnLine(a, ...line), footOnLine(b, ...line), b].map((point) => onPlane(patch.plane, point)));
  const insides = [contoursOf(patch), ...strips.map((strip) => [strip])].map((loops) => insideOf(patch.plane, loops));
  const { plate } = patch.strakes[patch.strakes.length - 1];
  notes.add('repaired', patch.owner.part, `It stands on ${[...new Set(welds.map(({ bar }) => bar.mass.part.name))].join(' and ')}, and is carried on to the plating beneath.`);
  const strakes = [...patch.strakes, ...strips.map((region) => ({ plate, region, added: true }))];
  return reshaped({ ...patch, strakes }, overlay(patch.plane, [...contoursOf(patch), ...strips], (point) => insides.some((inside) => inside(point))));
}

/** How far an edge of a patch is moved to meet another. */
function reachBetween(patch: Patch, other: Patch, { gap, facetTolerance }: Settings): number {
  // The facets of one surface meet as they should, and may be narrower than a gap.
  if (patch.chart && patch.chart === other.chart) return Math.min(gap, 3 * TOLERANCE);
  // A member that ends on the face of a thick plate is further from its moulded line than the usual gap.
  return Math.min(3 * gap, Math.max(gap, other.thickest)) + TOLERANCE + (patch.chart || other.chart ? facetTolerance : 0);
}

function snapEdges(patch: Patch, neighbours: readonly Patch[], widest: Map<Plating, { by: number; other: Plating }>, { settings, notes }: Source): Patch[] {
  if (neighbours.length === 0) return [patch];
  const rails = railsOn(patch, neighbours, (other) => reachBetween(patch, other, settings));
  let most: { by: number; other: Plating } | undefined;
  let changed = false;
  const loops = contoursOf(patch).map((contour) => snapContour(patch, contour, rails, (by, { other }) => {
    changed = true;
    if (other.owner !== patch.owner || !patch.chart) most = most && most.by >= by ? most : { by, other: other.owner };
  }));
  if (!changed) return [patch];
  const clean = loops.map(cleanLoop);
  const [inOutline, ...inHoles] = clean.map((loop) => insideOf(patch.plane, [loop]));
  const snapped = reshaped(patch, overlay(patch.plane, clean, (point) => inOutline(point) && !inHoles.some((inHole) => inHole(point))));
  if (snapped.length === 0 && !patch.chart) notes.add('left out', patch.owner.part, 'A piece of it is no wider than a gap.');
  if (most && most.by > Math.max(TOLERANCE, widest.get(patch.owner)?.by ?? 0)) widest.set(patch.owner, most);
  return snapped;
}

function noteNearMisses(patch: Patch, neighbours: readonly Patch[], { notes }: Source): void {
  const others = neighbours.filter((other) => other.owner !== patch.owner || patch.chart);
  if (others.length === 0) return;
  const rails = railsOn(patch, others, () => NEAR_MISS);
  const misses = sides(patch.outline).filter((edge) => distance(...edge) > 2 * NEAR_MISS).flatMap((edge) => {
    const outwards = cross(unit(subtract(edge[1], edge[0])), patch.plane.normal);
    const along = rails.near(boxAround(edge)).flatMap(({ from, to, other }) => {
      const part = sineBetween(edge, [from, to]) < 0.05 && beside(edge, [from, to]);
      if (!part || distance(...part) <= 2 * NEAR_MISS) return [];
      const middle = between(part[0], part[1], 0.5);
      return [{ other, middle, by: dot(subtract(footOnLine(middle, from, to), middle), outwards) }];
    });
    return along.some(({ by }) => Math.abs(by) <= TOLERANCE) ? [] : along.filter(({ by }) => by > 0 && by <= NEAR_MISS);
  });
  const miss = least(misses, ({ by }) => by);
  if (miss) notes.add('assumed', patch.owner.part, `Its edge at ${describePoint(miss.middle)} runs ${inMillimetres(miss.by)} from ${miss.other.owner.part.name}, and is taken as not welded to it.`);
}

/** The model has one layer of plating, so a doubler or a lap gives way to the larger plate. */
function withoutOverlap(patch: Patch, larger: readonly Patch[], { notes }: Source): Patch[] {
  let rest = [patch];
  for (const other of larger) {
    const shared = [0, 1, 2].filter((k) => Math.min(patch.box.max[k], other.box.max[k]) - Math.max(patch.box.min[k], other.box.min[k]) > 2 * TOLERANCE);
    if (shared.length < 2 || !areParallel(patch, other) || patch.outline.some((point) => Math.abs(heightAbove(other.plane, point)) > TOLERANCE)) continue;
    const inOther = insideOf(patch.plane, contoursOf(other));
    rest = rest.flatMap((piece) => {
      const inPiece = insideOf(patch.plane, contoursOf(piece));
      const left = reshaped(piece, overlay(patch.plane, [...contoursOf(piece), ...contoursOf(other)], (point) => inPiece(point) && !inOther(point)));
      const lost = left.reduce((area, own) => area - areaOfPatch(own), areaOfPatch(piece));
      if (lost < Math.min(1e-3, 0.5 * areaOfPatch(piece))) return [piece];
      const { name } = other.owner.part;
      if (left.length === 0) notes.add('left out', patch.owner.part, `It lies on ${name}, and the model has one layer of plating.`);
      else notes.add('repaired', patch.owner.part, `The ${lost.toPrecision(2)} m² of it that overlap ${name} are cut away.`);
      return left;
    });
  }
  return rest;
}
