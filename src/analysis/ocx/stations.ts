import { areaOf } from '../../structure/clip.ts';
import { heightAbove, planeOf, type Plane } from '../../structure/plane.ts';
import type { Stretch } from '../../structure/slab.ts';
import type { Panel, Structure } from '../../structure/structure.ts';
import { boxAround, tidy, TOLERANCE, type Box, type Vec3 } from '../../structure/vector.ts';

interface Measured {
  panel: Panel;
  plane: Plane;
  box: Box;
  area: number;
  /** As seen along the ship, m². */
  screen: number;
}

/** A bulkhead closes at least this share of the box round the hull's section, and a web frame fills this share. */
const SHARES = { bulkhead: 0.6, webFrame: 0.02 };

/** A bulkhead's corrugations and stools stand within this distance of its plane, m. */
const BULKHEAD_DEPTH = 6.5;

/** What stands out from a bulkhead reaches this share of a tank's length at most. */
const FARTHEST_REACH = 0.45;

/** Where the transverse members of a structure stand. */
export class Stations {
  /** Round the tight plating: as long as all of it, and as wide and high as it is at its centroid, which leaves out a deckhouse or a forecastle. */
  readonly hull: Box;
  /** The x of the planes where tight bulkheads meet the side, and of the web frames between them. */
  readonly bulkheads: number[] = [];
  readonly webFrames: number[];
  private readonly panels: Measured[];

  constructor({ panels }: Pick<Structure, 'panels'>) {
    this.panels = panels.map((panel) => {
      const plane = planeOf(panel.outline);
      const area = panel.holes.reduce((rest, hole) => rest - areaOf(hole), areaOf(panel.outline));
      return { panel, plane, box: boxAround(panel.outline), area, screen: area * Math.abs(plane.normal[0]) };
    });
    const tight = this.panels.filter(({ panel }) => panel.tight);
    const around = (some: readonly Measured[]): Box => boxAround(some.flatMap(({ box }) => [box.min, box.max]));
    const all = around(tight);
    const halfWay = tight.reduce((sum, { box, area }) => sum + (area * (box.min[0] + box.max[0])) / 2, 0) / tight.reduce((sum, { area }) => sum + area, 0);
    const crossing = tight.filter(({ box }) => box.min[0] <= halfWay + TOLERANCE && box.max[0] >= halfWay - TOLERANCE);
    const amidships = crossing.length > 0 ? around(crossing) : all;
    this.hull = { min: [all.min[0], amidships.min[1], amidships.min[2]], max: [all.max[0], amidships.max[1], amidships.max[2]] };
    const { min, max } = this.hull;
    const section = (max[1] - min[1]) * (max[2] - min[2]);
    const screenOf = (some: readonly Measured[]): number => some.reduce((sum, { screen }) => sum + screen, 0);
    const atSide = ({ box }: Measured): boolean => Math.max(box.max[1], -box.min[1]) > 0.99 * Math.max(max[1], -min[1]) && box.max[2] > (min[2] + max[2]) / 2;

    const transverse = this.panels.filter(({ box }) => box.max[0] - box.min[0] <= 2 * TOLERANCE);
    const planes = transverse.filter(atSide).map(({ box }) => tidy(box.min[0])).sort((a, b) => a - b).filter((x, i, all) => i === 0 || x - all[i - 1] > 2 * TOLERANCE)
      .map((x) => ({ x, own: transverse.filter(({ box }) => Math.abs(box.min[0] - x) <= 2 * TOLERANCE) }));
    const closing = planes.map(({ x, own }) => ({ x, own: own.filter(({ panel }) => panel.tight) })).filter(({ own }) => own.some(atSide));
    for (const { x } of closing.sort((a, b) => screenOf(b.own) - screenOf(a.own))) {
      const near = tight.filter(({ box, panel }) => box.min[0] > x - BULKHEAD_DEPTH && box.max[0] < x + BULKHEAD_DEPTH && panel.holes.length === 0);
      if (screenOf(near) >= SHARES.bulkhead * section && this.bulkheads.every((other) => Math.abs(other - x) > BULKHEAD_DEPTH)) this.bulkheads.push(x);
    }
    this.bulkheads.sort((a, b) => a - b);
    this.webFrames = planes.filter(({ x, own }) => !this.bulkheads.includes(x) && screenOf(own) >= SHARES.webFrame * section).map(({ x }) => x);
  }

  /** Whether plating passes through a point's y and z all along a tank, as the hull girder's does. */
  continuity([aft, forward]: Stretch): (point: Vec3) => boolean {
    const cuts = [0.21, 0.37, 0.51, 0.63, 0.79].map((share) => {
      const x = aft + share * (forward - aft);
      return { x, crossing: this.panels.filter(({ box, plane }) => box.min[0] <= x && box.max[0] >= x && Math.abs(plane.normal[0]) < 0.1) };
    });
    const holds = ({ box: { min, max }, plane }: Measured, at: Vec3): boolean =>
      [1, 2].every((k) => at[k] >= min[k] - 0.01 && at[k] <= max[k] + 0.01) && Math.abs(heightAbove(plane, at)) < 0.01;
    return ([, y, z]) => cuts.every(({ x, crossing }) => crossing.some((panel) => holds(panel, [x, y, z])));
  }

  /** How far the stringers, buttresses, corrugations and stools of a tank's two bulkheads stand out into it: aft, then forward. */
  reachInto(tank: Stretch): [number, number] {
    const isContinuous = this.continuity(tank);
    const farthest = FARTHEST_REACH * (tank[1] - tank[0]);
    const [aft, forward] = tank.map((x, end) => this.panels.reduce((most, { panel, plane, box: { min, max } }) => {
      const [near, far] = end === 0 ? [min[0] - x, max[0] - x] : [x - max[0], x - min[0]];
      const isCentrelineFold = panel.tight && Math.max(max[1], -min[1]) < 0.1 * this.hull.max[1];
      if (far <= most || far > farthest || isCentrelineFold) return most;
      const closes = panel.tight && Math.abs(plane.normal[0]) > 0.5 && far < BULKHEAD_DEPTH;
      return closes || (near <= TOLERANCE && !isContinuous([0, (min[1] + max[1]) / 2, (min[2] + max[2]) / 2])) ? far : most;
    }, 0));
    return [tidy(aft), tidy(forward)];
  }
}
