import { BoxTree } from '../../structure/box-tree.ts';
import { legs } from '../../structure/planar.ts';
import { boxAround, distance, type Box, type Vec3 } from '../../structure/vector.ts';
import type { Bar } from './parts.ts';
import { least } from './paths.ts';

export interface TraceLeg {
  bar: Bar;
  from: Vec3;
  to: Vec3;
  /** Takes in the bar's depth. */
  box: Box;
}

export type Traces = BoxTree<TraceLeg>;

/** The straight legs of all stiffeners, as the file has them. */
export function tracesOf(bars: readonly Bar[]): Traces {
  return new BoxTree(bars.filter(({ facePlate }) => !facePlate).flatMap((bar) => bar.trace.flatMap(legs).map(([from, to]) => ({ bar, from, to, box: boxAround([from, to], depthOf(bar)) }))));
}

/** m. */
export const depthOf = (bar: Bar): number => bar.section.shape.depth / 1000;

/** The way that a bar's web stands near a point. */
export const webAt = ({ webs }: Bar, point: Vec3): Vec3 | undefined => least(webs, ({ at }) => distance(at, point))?.stands;
