import type { Corrugation, Panel, StoolSize } from '../../structure/structure.ts';
import { loopPoints } from '../../structure/topology.ts';
import { boxAround, tidy, type Vec3 } from '../../structure/vector.ts';
import { median } from './chords.ts';
import { metres, type Findings } from './findings.ts';
import type { Holds } from './holds.ts';
import type { Sorted } from './members.ts';

/** Finds the bulkheads between cargo tanks that are folded, gives their members the shape, and returns what each of their panels is. */
export function markCorrugations(model: Sorted, { layout: { modelBulkheads: [, aft, forward] } }: Holds, findings: Findings): Map<number, Panel['corrugationPart']> {
  const { structure: { panels }, topology, members, facesOf, facesOn } = model;
  const parts = new Map<number, Panel['corrugationPart']>();
  const pointsOf = (faces: readonly number[]): Vec3[] => faces.flatMap((face) => loopPoints(topology, topology.faces[face].loops[0]));

  members.forEach((member, m) => {
    if (member.role !== 'transverse-bulkhead' && member.role !== 'longitudinal-bulkhead') return;
    const axis = member.role === 'transverse-bulkhead' ? 0 : 1;
    const own = [...new Set(facesOf[m].map((face) => topology.faces[face].panel))];
    const isFlange = (p: number): boolean => Math.abs(topology.planes[p].normal[axis]) > 0.999;
    const webs = own.filter((p) => !isFlange(p));
    if (webs.length === 0) return;
    const sizeOf = (p: number, k: number): number => spread(panels[p].outline, k);
    const [depth, run] = [axis, 1 - axis].map((k) => median(webs.map((p) => sizeOf(p, k))) ?? 0);
    const flangeWidth = median(own.filter(isFlange).map((p) => sizeOf(p, 1 - axis))) ?? 0;
    const odd = own.find((p) => Math.abs(topology.planes[p].normal[2]) > 0.02 || facesOn[p].some((face) => model.memberOf[face] !== m) || (!isFlange(p) && Math.abs(sizeOf(p, axis) - depth) > 0.02));
    const plane = own.find((p) => isFlange(p) && sizeOf(p, 1 - axis) > 4 * flangeWidth);
    const stray = odd ?? plane ?? (flangeWidth === 0 ? own[0] : undefined);
    if (stray !== undefined) {
      const cause = `The ${member.name.toLowerCase()}s are neither all plane nor all upright corrugations of one depth: see the plating at x = ${metres(panels[stray].outline[0][0])} m.`;
      findings.lacks(cause, 'Only those two kinds can be assessed. Choose another `middleTank`, or export one tank alone.', panels[stray].strakes[0].place);
      return;
    }

    const stools = members.flatMap(({ role }, other) => (role === (axis === 0 ? 'stool' : 'longitudinal-stool') ? facesOf[other] : []));
    const near = pointsOf(stools).filter(([x]) => (axis === 0 ? Math.abs(x - aft) < (forward - aft) / 2 : x > aft && x < forward));
    const { min, max } = boxAround(pointsOf(facesOf[m]));
    const [lowerStool, upperStool] = [-1, 1].map((sign) => stoolOf(near.filter(([, , z]) => sign * (z - (min[2] + max[2]) / 2) > 0), axis, depth, sign));
    member.corrugation = { flangeWidth, webWidth: tidy(Math.hypot(depth, run)), depth, pitch: tidy(2 * (flangeWidth + run)), lowerStool, upperStool } satisfies Corrugation;
    for (const p of own) parts.set(p, isFlange(p) ? 'flange' : 'web');
  });
  return parts;
}

function spread(points: readonly Vec3[], k: number): number {
  const { min, max } = boxAround(points);
  return tidy(max[k] - min[k]);
}

/** `sign` is 1 for an upper stool. It is as wide as the corrugation is deep where the two meet. */
function stoolOf(points: readonly Vec3[], axis: number, depth: number, sign: number): StoolSize | undefined {
  if (points.length === 0) return undefined;
  const [width, height] = [spread(points, axis), spread(points, 2)];
  return sign > 0 ? { topWidth: width, bottomWidth: depth, height } : { topWidth: depth, bottomWidth: width, height };
}
