import { isLongitudinal, type Member, type Opening, type Panel, type Role, type Stiffener } from '../../structure/structure.ts';
import { add, between, boxAround, cross, distance, dot, scale, subtract, TOLERANCE, type Vec3 } from '../../structure/vector.ts';

/** A longitudinal where it passes through a web. */
interface Slot {
  at: Vec3;
  stands: Vec3;
  /** m. */
  depth: number;
  role: Role;
}

/**
 * Takes the open slots of the longitudinals from the shear area of the double hull's transverse webs: at their manholes,
 * and beside the hopper web's opening. `ringAt` gives the depth of the hopper web that a hole is in, if it is in one.
 */
export function withOpenSlots(panels: readonly Panel[], members: readonly Member[], ringAt: (panel: number, hole: Vec3[]) => number | undefined): Panel[] {
  const longitudinals = panels.flatMap(({ stiffeners }) => stiffeners.filter(({ member }) => isLongitudinal(members[member].role)));
  const slotOf = ({ from, to, stands, profile, member }: Stiffener, x: number): Slot[] =>
    (Math.abs(to[0] - from[0]) > TOLERANCE && (x - from[0]) * (x - to[0]) <= TOLERANCE
      ? [{ at: between(from, to, (x - from[0]) / (to[0] - from[0])), stands, depth: profile.depth / 1000, role: members[member].role }] : []);

  return panels.map((panel, p) => {
    const { min, max } = boxAround(panel.outline);
    if (max[0] - min[0] > 2 * TOLERANCE || panel.openings.length + panel.holes.length === 0) return panel;
    const slots = longitudinals.flatMap((bar) => slotOf(bar, min[0]));
    const rims = panel.holes.flatMap((hole) => {
      const depth = ringAt(p, hole);
      return depth === undefined ? [] : rimsOf(hole, depth, slots);
    });
    return { ...panel, openings: [...panel.openings.map((opening) => ({ ...opening, slots: slotsAt(opening, slots) })), ...rims] };
  });
}

const nearest = (slots: readonly Slot[], point: Vec3): Slot | undefined => slots.toSorted((a, b) => distance(a.at, point) - distance(b.at, point))[0];

/** The nearest longitudinal on each of the web's two edges. Something of the web must be left. */
function slotsAt({ centre, along, webDepth, height }: Opening, slots: readonly Slot[]): number {
  const lost = [-1, 1].map((sign) => {
    const inwards = scale(cross([1, 0, 0], along), sign);
    const edge = add(centre, scale(inwards, -webDepth / 2));
    return nearest(slots.filter(({ at, stands }) => dot(stands, inwards) > 0.9 && Math.abs(dot(subtract(at, edge), inwards)) < 0.05), edge)?.depth ?? 0;
  });
  return Math.min(lost[0] + lost[1], webDepth - height - 0.05);
}

/** The strips of web between the hole and the hopper, the side and the bottom. */
function rimsOf(hole: readonly Vec3[], webDepth: number, slots: readonly Slot[]): Opening[] {
  const { min, max } = boxAround(hole);
  return (['hopper', 'side', 'bottom'] as const).flatMap((role): Opening[] => {
    const slot = nearest(slots.filter((own) => own.role === role), between(min, max, 0.5));
    if (!slot || dot(slot.stands, subtract(hole[0], slot.at)) < 0) return [];
    const along = cross([1, 0, 0], slot.stands);
    const reach = hole.map((point) => dot(subtract(point, slot.at), along));
    const [from, to] = [Math.min(...reach), Math.max(...reach)];
    const centre = add(slot.at, add(scale(along, (from + to) / 2), scale(slot.stands, webDepth / 2)));
    return [{ centre, along, length: to - from, webDepth, height: 0, slots: Math.min(slot.depth, webDepth - 0.05), outline: [] }];
  });
}
