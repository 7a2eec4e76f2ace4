import type { Zone } from '../../../mesh/fine/zone.ts';
import type { Role } from '../../../structure/structure.ts';
import { loopPoints } from '../../../structure/topology.ts';
import { boxAround, TOLERANCE, type Box } from '../../../structure/vector.ts';
import type { MeshedShip } from '../../model/meshed.ts';
import type { DetailKind, DetailLocation, GeometryOptions } from '../types.ts';

/** The cut keeps this many stiffener spacings from the zone, which leaves room for the transition. */
const CLEAR = 2.5;

/** Sideways and upwards it keeps this many. CSR-OT B/3.2.3.3 and B/4.2.2.4. */
const CLEAR_ACROSS = 4;

/** The members whose planes may end a sub-model to the side, and above or below. */
const WALLS: readonly Role[] = ['girder', 'longitudinal-bulkhead'];
const LEVELS: readonly Role[] = ['side-stringer', 'bulkhead-stringer'];

/** Frame spaces each side, and whether the whole breadth and the whole depth are taken. CSR-OT B/3.2.2 to B/3.2.5 and B/4.2.2.4. */
const EXTENTS: Record<DetailKind, { frames: number; breadth: boolean; depth: boolean }> = {
  'upper-knuckle': { frames: 1, breadth: true, depth: true },
  'opening': { frames: 1, breadth: true, depth: true },
  'toe': { frames: 1, breadth: true, depth: true },
  'point': { frames: 1, breadth: true, depth: true },
  'heel': { frames: 1, breadth: true, depth: false },
  'stiffener-end': { frames: 2, breadth: false, depth: false },
  'corrugation-foot': { frames: 1, breadth: false, depth: false },
  'lower-knuckle': { frames: 1, breadth: false, depth: false },
};

/** The box that a sub-model fills. Its sides lie in primary members, or beyond the ship. */
export function extentOf(ship: MeshedShip, { kind, at }: DetailLocation, zone: Zone, { extraFrames = 0, wholeSection = false }: GeometryOptions): Box {
  const { structure: { panels, members, ends }, layout, stiffenerSpacing } = ship;
  const { frames, breadth, depth } = EXTENTS[kind];
  const planesOf = (roles: readonly Role[], axis: number): number[] => panels.flatMap(({ outline, strakes }) =>
    (roles.includes(members[strakes[0].member].role) && outline.every((point) => Math.abs(point[axis] - outline[0][axis]) < TOLERANCE) ? [outline[0][axis]] : []));
  const stations = [...layout.webFrames, ...layout.modelBulkheads];
  const [walls, levels] = [breadth || wholeSection ? [] : planesOf(WALLS, 1), depth || wholeSection ? [] : planesOf(LEVELS, 2)];

  const [min, max] = [-1, 1].map((sign) => {
    const edge = sign < 0 ? zone.box.min : zone.box.max;
    const beyond = (planes: readonly number[], from: number): number[] => planes.filter((plane) => sign * (plane - from) > TOLERANCE).sort((a, b) => sign * (a - b));
    const ahead = beyond(stations, at[0]);
    // A detail between two frames takes the whole frame space beyond them too.
    const between = Number(stations.every((x) => Math.abs(x - at[0]) > TOLERANCE));
    const clear = ahead.findIndex((x) => sign * (x - edge[0]) > CLEAR * stiffenerSpacing);
    const x = ahead[Math.max(frames - 1 + between, clear < 0 ? ahead.length : clear) + extraFrames] ?? ends[sign < 0 ? 0 : 1];
    const across = (planes: readonly number[], axis: number): number => beyond(planes, edge[axis] + sign * CLEAR_ACROSS * stiffenerSpacing)[0] ?? sign * Infinity;
    return [x, across(walls, 1), across(levels, 2)] as const;
  });
  return { min, max };
}

const boxesByShip = new WeakMap<object, Box[]>();

/** The faces that reach into a box. What lies in its sides is left out. */
export function facesIn({ topology }: MeshedShip, { min, max }: Box): number[] {
  const boxes = boxesByShip.get(topology) ?? topology.faces.map(({ loops }) => boxAround(loopPoints(topology, loops[0])));
  boxesByShip.set(topology, boxes);
  return boxes.flatMap((box, face) => ([0, 1, 2].every((k) => box.max[k] > min[k] + 10 * TOLERANCE && box.min[k] < max[k] - 10 * TOLERANCE) ? [face] : []));
}
