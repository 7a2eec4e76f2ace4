import { BoxTree } from '../../structure/box-tree.ts';
import { raise } from '../../structure/plane.ts';
import { boxAround, length, TOLERANCE, type Box, type Vec3 } from '../../structure/vector.ts';
import type { PartMass } from './model.ts';
import type { Notes } from './notes.ts';
import { cellsOf, insideOf, onPlane } from './overlay.ts';
import { areaOfPatch, type Patch, type Region } from './patches.ts';
import { areaVector, closed, least, nearestOn } from './paths.ts';

/** Adds each piece of a patch to the mass of the plate that holds there. */
export function weighPatch(patch: Patch): void {
  const { plane, strakes } = patch;
  const add = ({ plate, added }: Region, area: number): void => {
    plate.mass[added ? 'added' : 'modelled'] += (area * plate.thickness * plate.density) / 1000;
  };
  if (strakes.length === 1) return add(strakes[0], areaOfPatch(patch));
  const tree = new BoxTree(strakes.map((strake) => {
    const loop = (strake.region ?? patch.outline).map((point) => onPlane(plane, point));
    return { strake, loop, box: boxAround(loop, TOLERANCE), inside: insideOf(plane, [loop]) };
  }));
  const share = (loop: Vec3[], box: Box, sign: number): void => {
    const near = tree.near(box);
    if (near.length <= 1) return add(near[0]?.strake ?? strakes[0], sign * length(areaVector(loop)));
    const within = insideOf(plane, [loop]);
    for (const { area, inside } of cellsOf(plane, [loop, ...near.map((own) => own.loop)])) {
      if (!within(inside)) continue;
      const point = raise(plane, inside);
      // Where an edge was moved outwards, the plating has grown beyond its plate.
      const holder = tree.near(boxAround([point])).findLast((own) => own.inside(inside)) ?? least(near, (own) => nearestOn(closed(own.loop), point).gap);
      add(holder?.strake ?? strakes[0], sign * area);
    }
  };
  share(patch.outline, patch.box, 1);
  for (const hole of patch.holes) share(hole, boxAround(hole), -1);
}

/** A part whose weight is far from the file's has been misread, or the file contradicts itself. Either way its user must know. */
export function noteDiscrepancies(masses: readonly PartMass[], notes: Notes): void {
  for (const { part, stated = 0, modelled } of masses) {
    if (stated === 0 || modelled === 0 || Math.abs(modelled - stated) <= Math.max(0.05 * stated, 0.01)) continue;
    notes.add('assumed', part, `It weighs ${(1000 * modelled).toFixed(0)} kg as modelled, but its <DryWeight> is ${(1000 * stated).toFixed(0)} kg. Its shape and scantlings are taken to be right.`);
  }
}

/** In t. */
export interface MassTotal {
  /** The file's `DryWeight`s, and what the Structure has of the same parts. */
  stated: number;
  modelled: number;
  /** What the Structure has besides: parts without a weight, and steel that was added to connect parts. */
  unstated: number;
}

export function massTotals(masses: readonly PartMass[]): Record<PartMass['group'], MassTotal> {
  const none = (): MassTotal => ({ stated: 0, modelled: 0, unstated: 0 });
  const totals = { plates: none(), stiffeners: none(), pillars: none() };
  for (const { group, stated, modelled, added } of masses) {
    totals[group].stated += stated ?? 0;
    totals[group][stated === undefined ? 'unstated' : 'modelled'] += modelled;
    totals[group].unstated += added;
  }
  return totals;
}
