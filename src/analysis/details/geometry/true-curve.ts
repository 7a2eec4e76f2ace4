import { nearestOn } from '../../../mesh/fine/zone.ts';
import { SMOOTH_TURN } from '../../../structure/structure.ts';
import { add, distance, length, scale, subtract, turnAt, unit, type Vec3 } from '../../../structure/vector.ts';

/** A facet this much longer than its neighbour is a straight stretch, and no part of that one's curve. */
const UNLIKE = 1.5;

/** The smooth curve that a contour's facets stand for, at a point on them. */
export interface TrueCurve {
  /** From the facet to the curve. */
  offset: Vec3;
  /** 1/m. */
  curvature: number;
}

export function trueCurveOf(contour: readonly Vec3[]): (point: Vec3) => TrueCurve {
  const n = contour.length;
  const closed = [...contour, contour[0]];
  const atCorners = contour.map((b, i): Vec3[] => {
    const [a, c] = [contour[(i + n - 1) % n], contour[(i + 1) % n]];
    const [before, after] = [distance(a, b), distance(b, c)];
    if (turnAt(a, b, c) >= SMOOTH_TURN || Math.max(before / after, after / before) > UNLIKE) return [];
    return [scale(subtract(unit(subtract(c, b)), unit(subtract(b, a))), 2 / (before + after))];
  });
  const atLegs = contour.map((_, i) => {
    const ends = [...atCorners[i], ...atCorners[(i + 1) % n]];
    return ends.reduce((mean, bend) => add(mean, scale(bend, 1 / ends.length)), [0, 0, 0]);
  });
  return (point) => {
    const { leg, share } = nearestOn(closed, point);
    return { offset: scale(atLegs[leg], (-(distance(closed[leg], closed[leg + 1]) ** 2) * share * (1 - share)) / 2), curvature: length(atLegs[leg]) };
  };
}
