import { BoxTree } from '../../structure/box-tree.ts';
import { sides } from '../../structure/planar.ts';
import { flatten, heightAbove, planeOf, raise } from '../../structure/plane.ts';
import { add, between, boxAround, distance, dot, length, scale, TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import type { Hole } from './holes.ts';
import { insideOf, overlay } from './overlay.ts';
import type { Plating } from './parts.ts';
import { contoursOf, grown, reshaped, type Patch } from './patches.ts';
import { areaVector, cleanLoop, closed, nearestOn } from './paths.ts';
import type { Source } from './source.ts';
import type { Traces } from './traces.ts';

/** A smaller hole, in m², is a drain or a scallop: far below the size of an element. This is a circle of 200 mm. */
const SMALLEST = 0.03;

/** A larger hole, in m², is no slot for a stiffener. */
const LARGEST_SLOT = 0.3;

/** Cuts a panel's holes out of its patches, each along its own normal. */
export function cutHoles(owner: Plating, patches: readonly Patch[], traces: Traces, { notes, settings }: Source): Patch[] {
  if (owner.holes.length === 0 || patches.length === 0) return [...patches];
  if (settings.exact && patches.length === 1) return [{ ...patches[0], holes: owner.holes.map(({ loop }) => loop) }];
  const tree = new BoxTree(patches);
  const cuts = new Map(patches.map((patch): [Patch, Vec3[][]] => [patch, []]));
  for (const hole of owner.holes) {
    const area = length(areaVector(hole.loop));
    const reason = area < SMALLEST ? 'It is too small for the mesh to follow, and is not cut.'
      : area < LARGEST_SLOT && isSlot(hole, owner, traces, settings.gap) ? 'It is a slot for a stiffener, and is not cut.'
        : cast(hole, tree, cuts, settings.gap) ? undefined : 'It lies outside its plating.';
    if (reason) notes.add('left out', hole.part, reason);
  }
  return patches.flatMap((patch) => subtract(patch, cuts.get(patch) ?? []));
}

/** Whether another panel's stiffener passes through. */
function isSlot({ loop }: Hole, owner: Plating, traces: Traces, gap: number): boolean {
  const plane = planeOf(loop);
  return traces.near(boxAround(loop, gap)).some(({ bar, from, to }) => {
    const [a, b] = [heightAbove(plane, from), heightAbove(plane, to)];
    if (bar.owner === owner || Math.abs(a - b) < distance(from, to) / 2 || Math.min(a, b) > gap || Math.max(a, b) < -gap) return false;
    const point = between(from, to, a / (a - b));
    return insideOf(plane, [loop])(flatten(plane, point)) || nearestOn(closed(loop), point).gap <= gap;
  });
}

/** Adds the hole's shadow to the cuts of each patch that it falls on, and tells whether there is any. */
function cast({ loop }: Hole, patches: BoxTree<Patch>, cuts: Map<Patch, Vec3[][]>, gap: number): boolean {
  const { normal } = planeOf(loop);
  const box = boxAround(loop);
  const reach = distance(box.min, box.max) + 2 * gap;
  let falls = false;
  for (const patch of patches.near(grown(box, reach))) {
    const { plane, outline } = patch;
    const facing = dot(normal, plane.normal);
    if (Math.abs(facing) < 0.1) continue;
    const shadow = cleanLoop(loop.map((point) => add(point, scale(normal, -heightAbove(plane, point) / facing))));
    if (shadow.length === 0 || loop.every((point) => Math.abs(heightAbove(plane, point)) > reach)) continue;
    const [inPatch, inHole] = [insideOf(plane, [outline]), insideOf(plane, [shadow])];
    if (!shadow.some((point) => inPatch(flatten(plane, point))) && overlay(plane, [outline, shadow], (point) => inPatch(point) && inHole(point)).length === 0) continue;
    cuts.get(patch)?.push(shadow);
    falls = true;
  }
  return falls;
}

/** Only the cuts that come near an edge or each other need the overlay. */
function subtract(patch: Patch, cuts: readonly Vec3[][]): Patch[] {
  if (cuts.length === 0) return [patch];
  const { plane } = patch;
  const edges = new BoxTree(contoursOf(patch).flatMap(sides).map((side) => ({ box: boxAround(side, 2 * TOLERANCE) })));
  const boxed = new BoxTree(cuts.map((loop) => ({ loop, box: boxAround(loop, 2 * TOLERANCE), inside: insideOf(plane, [loop]) })));
  const clear = new Set(boxed.items.filter(({ box }) => edges.near(box).length === 0 && boxed.near(box).length === 1));
  const touching = boxed.items.filter((cut) => !clear.has(cut));
  const inPatch = insideOf(plane, contoursOf(patch));
  const rest = touching.length === 0 ? [patch] : reshaped(patch, overlay(
    plane, [...contoursOf(patch), ...touching.map(({ loop }) => loop)],
    (point) => inPatch(point) && !boxed.near(boxAround([raise(plane, point)])).some((cut) => !clear.has(cut) && cut.inside(point)),
  ));
  return rest.map((piece) => {
    const inPiece = insideOf(plane, contoursOf(piece));
    const own = [...clear].filter(({ loop }) => inPiece(flatten(plane, loop[0]))).map(({ loop }) => (dot(areaVector(loop), plane.normal) > 0 ? loop.toReversed() : loop));
    return { ...piece, holes: [...piece.holes, ...own] };
  });
}
