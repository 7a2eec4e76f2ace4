import { BoxTree } from '../../structure/box-tree.ts';
import { legs } from '../../structure/planar.ts';
import { heightAbove } from '../../structure/plane.ts';
import { between, boxAround, distance, dot, pathLength, subtract, TOLERANCE, unit, type Box, type Vec3 } from '../../structure/vector.ts';
import { inMillimetres } from './notes.ts';
import { onPlane } from './overlay.ts';
import type { Bar, Plating } from './parts.ts';
import { beyondOutline, grown, type Patch } from './patches.ts';
import { closed, FACET_TURN, least, nearestOn, offSegment, simplify, type Segment } from './paths.ts';
import { areParallel, beside, footOnLine, meeting, offLine, railsOn, sineBetween, type Rail } from './rails.ts';
import { Contours, runsAlongEdges, runsOver, type Run } from './runs.ts';
import { ON } from './snap-edges.ts';
import type { Source } from './source.ts';
import { depthOf, webAt, type Traces } from './traces.ts';

export interface Placed extends Run {
  /** Away from an edge, a face plate is a stiffener like any other. */
  facePlate: boolean;
  sniped: readonly [boolean, boolean];
  /** How much of its length is no steel of the file's, but carries it on through another stiffener. m. */
  added: number;
}

/** A bar's end is not moved along it to meet a line at a smaller angle than this sine. */
const ACROSS = 0.3;

/** Lays each bar on the plating, and makes its ends meet what they come near. The shorter of two bars gives way. */
export function placeBars(bars: readonly Bar[], patches: readonly Patch[], traces: Traces, source: Source): Map<Bar, Placed[]> {
  const placing = new Placing(patches, traces, source);
  const lengths = new Map(bars.map((bar) => [bar, bar.trace.reduce((sum, path) => sum + pathLength(path), 0)]));
  for (const [bar, span] of [...lengths].sort((a, b) => Math.round(1e3 * b[1]) - Math.round(1e3 * a[1]))) placing.place(bar, span);
  return placing.placed;
}

class Placing {
  readonly placed = new Map<Bar, Placed[]>();
  private readonly patches: BoxTree<Patch>;
  private readonly owned = new Map<Plating, Patch[]>();
  private readonly rails = new Map<Patch, BoxTree<Rail>>();
  private readonly contours = new Contours();
  private readonly traces: Traces;
  private readonly source: Source;

  constructor(patches: readonly Patch[], traces: Traces, source: Source) {
    this.patches = new BoxTree(patches);
    this.traces = traces;
    this.source = source;
    for (const patch of patches) {
      if (!this.owned.get(patch.owner)?.push(patch)) this.owned.set(patch.owner, [patch]);
    }
  }

  place(bar: Bar, span: number): void {
    const { notes, settings: { exact, gap } } = this.source;
    const own = bar.owner && this.owned.get(bar.owner);
    const placed: Placed[] = [];
    this.placed.set(bar, placed);
    if (exact && own?.length === 1) {
      placed.push(...bar.trace.map((path) => ({ patch: own[0], path, facePlate: bar.facePlate, sniped: bar.sniped, added: 0 })));
      return;
    }
    const { runs, onEdge } = this.runsOf(bar, span);
    let farthest = 0;
    runs.forEach((run, i) => {
      const sniped = [i === 0 && bar.sniped[0], i === runs.length - 1 && bar.sniped[1]] as const;
      const { path, added, moved } = onEdge ? { path: run.path, added: 0, moved: 0 } : this.settle(bar, run, sniped);
      farthest = Math.max(farthest, moved);
      if (pathLength(path) > 2 * TOLERANCE) placed.push({ patch: run.patch, path, facePlate: bar.facePlate && onEdge, sniped, added });
    });

    const { part } = bar.mass;
    const lost = runs.reduce((rest, { path }) => rest - pathLength(path), span);
    if (placed.length === 0) return notes.add('left out', part, 'It does not lie on any plating of the model.');
    if (lost > 2 * gap + 0.005 * span) notes.add('left out', part, `${lost.toFixed(2)} m of its ${span.toFixed(2)} m lie beyond its plating or over holes.`);
    if (farthest > 2 * TOLERANCE) notes.add('repaired', part, `Its ends are moved by up to ${inMillimetres(farthest)} to meet other members.`);
    if (placed.some(({ added }) => added > 0)) notes.add('repaired', part, 'It ends on another stiffener, and is carried on to the plating beneath that.');
  }

  private runsOf(bar: Bar, span: number): { runs: Run[]; onEdge: boolean } {
    const { gap, facetTolerance } = this.source.settings;
    const own = bar.owner && this.owned.get(bar.owner);
    const near = (box: Box): Patch[] => (own?.length === 1 ? own : this.patches.near(box).filter(({ owner }) => !own || owner === bar.owner));
    const reach = Math.max(gap, 2 * TOLERANCE) + facetTolerance;
    if (bar.facePlate || bar.trace.some((path) => path.length > 2)) {
      const runs = bar.trace.flatMap((path) => runsAlongEdges(path, near(boxAround(path, reach)), this.contours, reach));
      const followed = runs.reduce((sum, { path }) => sum + pathLength(path), 0);
      if (followed > 0.9 * span && followed < 1.1 * span) return { runs, onEdge: true };
    }
    // A trace may lie on the face of its plate, and the plate may have been moved.
    const height = reach + (own?.[0].thickest ?? gap);
    const all = bar.trace.flatMap((path) => runsOver(path, near, this.contours, Math.max(gap, TOLERANCE), height));
    const long = all.filter(({ path }) => all.length === 1 || pathLength(path) > Math.min(gap, reach) / 2);
    return { runs: long.map(({ patch, path }) => ({ patch, path: simplify(path, facetTolerance, 0.51 * FACET_TURN) })), onEdge: false };
  }

  private settle(bar: Bar, { patch, path: given }: Run, sniped: readonly [boolean, boolean]): { path: Vec3[]; added: number; moved: number } {
    const { gap } = this.source.settings;
    let path = [...given];
    let [added, moved] = [0, 0];
    if (path.length === 2) {
      const leg: Segment = [path[0], path[1]];
      const parallel = this.linesNear(patch, boxAround(leg, gap), false).filter((line) => {
        const part = beside(leg, line);
        return part && distance(...part) > distance(...leg) / 2 && leg.every((end) => offLine(end, ...line) <= gap) && sineBetween(leg, line) < ACROSS;
      });
      const line = least(parallel, (own) => offLine(leg[0], ...own) + offLine(leg[1], ...own));
      if (line && leg.some((end) => offLine(end, ...line) > ON)) path = leg.map((end) => footOnLine(end, ...line));
    }
    const isRing = path.length > 2 && distance(path[0], path[path.length - 1]) <= TOLERANCE;
    for (const [k, [end, inner]] of (isRing ? [] : [[0, 1], [path.length - 1, path.length - 2]]).entries()) {
      const leg: Segment = [path[inner], path[end]];
      if (distance(...leg) <= TOLERANCE) continue;
      const beneath = sniped[k] || gap === 0 ? undefined : this.beneath(bar, patch, leg);
      path[end] = beneath ?? this.endOf(patch, leg);
      if (beneath) added += distance(beneath, given[end]);
      else moved = Math.max(moved, distance(path[end], given[end]));
    }
    return { path: path.map((point) => (beyondOutline(patch, point) > ON ? nearestOn(closed(patch.outline), point).foot : point)), added, moved };
  }

  /** The patch's edges and junctions; with `bars`, also the stiffeners that it has so far. */
  private linesNear(patch: Patch, box: Box, bars: boolean): Segment[] {
    const rails = this.rails.get(patch) ?? railsOn(patch, this.patches.near(grown(patch.box, TOLERANCE)).filter((other) => !areParallel(patch, other)), () => TOLERANCE);
    this.rails.set(patch, rails);
    const fixed = [...this.contours.sidesNear(patch, box), ...rails.near(box)].map(({ from, to }): Segment => [from, to]);
    return [...fixed, ...(bars ? this.placedNear(box).filter((own) => own.patch === patch).map(({ leg }) => leg) : [])];
  }

  private placedNear(box: Box): { bar: Bar; patch: Patch; leg: Segment }[] {
    const bars = new Set(this.traces.near(box).map(({ bar }) => bar));
    return [...bars].flatMap((bar) => (this.placed.get(bar) ?? []).flatMap(({ patch, path }) => legs(path).map((leg) => ({ bar, patch, leg }))));
  }

  /** Where the stiffeners so far end in a patch's plane, or pass through it. */
  private pointsNear(patch: Patch, box: Box): { bar: Bar; point: Vec3 }[] {
    return this.placedNear(box).flatMap(({ bar, leg }) => {
      const [a, b] = leg.map((end) => heightAbove(patch.plane, end));
      const ends = leg.filter((_, k) => Math.abs([a, b][k]) <= TOLERANCE / 2);
      return (ends.length === 0 && a * b < 0 ? [between(leg[0], leg[1], a / (a - b))] : ends).map((point) => ({ bar, point: onPlane(patch.plane, point) }));
    });
  }

  /** The foot of another plating's stiffener that a leg ends on, as a web stiffener does on a longitudinal. */
  private beneath(bar: Bar, patch: Patch, [inner, end]: Segment): Vec3 | undefined {
    const { gap } = this.source.settings;
    if (this.linesNear(patch, boxAround([end], gap), false).some((line) => offSegment(end, ...line) <= gap && sineBetween([inner, end], line) > ACROSS)) return undefined;
    const outwards = unit(subtract(end, inner));
    const feet = this.traces.near(boxAround([end], gap)).flatMap(({ bar: other, from, to }) => {
      const [a, b] = [heightAbove(patch.plane, from), heightAbove(patch.plane, to)];
      if (other.owner === bar.owner || Math.abs(a - b) < distance(from, to) / 2 || Math.min(a, b) > gap || Math.max(a, b) < -gap) return [];
      const foot = between(from, to, a / (a - b));
      const stands = webAt(other, foot);
      if (!stands || dot(stands, outwards) > -0.7) return [];
      const height = dot(subtract(end, foot), stands);
      const aside = Math.sqrt(Math.max(0, distance(end, foot) ** 2 - height ** 2));
      return height > 2 * gap && height <= depthOf(other) + gap && aside <= gap && beyondOutline(patch, foot) <= 2 * gap ? [foot] : [];
    });
    const foot = least(feet, (own) => distance(own, end));
    return foot && this.endOf(patch, [inner, foot]);
  }

  /** Along the leg to the nearest line that it would cross, and then aside to a stiffener that it would just miss. */
  private endOf(patch: Patch, leg: Segment): Vec3 {
    const { gap } = this.source.settings;
    const [inner, end] = leg;
    const reach = Math.min(2 * gap, distance(inner, end) / 2);
    const crossings = this.linesNear(patch, boxAround([end], reach), true).filter((line) => sineBetween(leg, line) > ACROSS)
      .map((line) => ({ line, point: meeting(leg, line) })).filter(({ line, point }) => offSegment(point, ...line) <= TOLERANCE);
    const crossed = least(crossings, ({ point }) => distance(point, end), reach + ON);
    const reached = crossed?.point ?? end;
    const points = this.pointsNear(patch, boxAround([reached], gap)).map(({ point }) => point)
      .filter((point) => beyondOutline(patch, point) <= TOLERANCE / 2 && (!crossed || offLine(point, ...crossed.line) <= TOLERANCE / 2));
    const target = least(points, (point) => distance(point, reached), Math.min(gap, reach)) ?? reached;
    // Rounding may leave the corner of a junction just too far away to count as the same point.
    const corner = least(this.linesNear(patch, boxAround([target], 3 * TOLERANCE), false).flat(), (point) => distance(point, target), Math.min(gap, 3 * TOLERANCE)) ?? target;
    return distance(corner, end) <= ON ? end : corner;
  }
}
