import { nearestOn, type ShapeLimits, type Zone } from '../../../mesh/fine/zone.ts';
import { MESH } from '../../../rules/csr-ot/constants.ts';
import { add, boxAround, distance, scale, TOLERANCE, type Vec3 } from '../../../structure/vector.ts';
import type { MeshedShip } from '../../model/meshed.ts';
import type { DetailLocation } from '../types.ts';

/** Corners of 60° to 120°, and the aspect ratio. CSR-OT B/3.2.1.4 and B/4.2.1.8. */
export const ZONE_LIMITS: ShapeLimits = { skew: Math.PI / 6, aspect: MESH.aspectRatio };

/** The zone reaches this many elements from the detail in every direction. CSR-OT B/3.2.1.3 and B/4.2.1.5. */
export const ZONE_ELEMENTS = 10;

/** A toe's nose is looked for this near to its location, m. */
const NOSE_REACH = 1;

export function zoneOf(ship: MeshedShip, location: DetailLocation): Zone {
  const size = location.meshSize / 1000;
  if (location.kind !== 'opening') return { size, box: boxAround(focusOf(ship, location), ZONE_ELEMENTS * size), limits: ZONE_LIMITS };
  const rim = rimOf(ship, location);
  return { size, box: boxAround(rim), rim: [...rim, rim[0]], limits: ZONE_LIMITS };
}

export function rimOf({ structure }: MeshedShip, { panel, opening, hole }: DetailLocation): Vec3[] {
  const { openings, holes } = structure.panels[panel];
  const rim = opening === undefined ? holes[hole ?? -1] : openings[opening]?.outline;
  if (!rim?.length) throw new Error('The plate has no such opening.');
  return rim;
}

/** The points that the zone's extent is counted from. */
function focusOf(ship: MeshedShip, location: DetailLocation): Vec3[] {
  switch (location.kind) {
    case 'stiffener-end': return endConnections(ship, location);
    case 'corrugation-foot': return foldsAtFoot(ship, location);
    case 'toe': return [location.at, ...noseOf(ship, location)];
    default: return [location.at];
  }
}

/** Each longitudinal's foot at the bulkhead, and the depth of every stiffener that meets there. */
function endConnections({ structure: { panels }, topology: { edges } }: MeshedShip, { at, stiffeners = [] }: DetailLocation): Vec3[] {
  const feet = stiffeners.map(({ panel, index }) => {
    const own = edges.filter((edge) => edge.stiffeners.some((on) => on.panel === panel && on.index === index));
    return own.flatMap(({ path }) => [path[0], path[path.length - 1]]).reduce((a, b) => (distance(b, at) < distance(a, at) ? b : a));
  });
  return [at, ...feet, ...feet.flatMap((foot) => edges.flatMap(({ path, stiffeners: lines }) => {
    if (lines.length === 0 || ![path[0], path[path.length - 1]].some((end) => distance(end, foot) < TOLERANCE)) return [];
    return lines.map(({ panel, index }) => panels[panel].stiffeners[index]).map(({ stands, profile }) => add(foot, scale(stands, profile.depth / 1000)));
  }))];
}

/** The four knuckles of the flange and its two webs. CSR-OT B/3.2.5.3. */
function foldsAtFoot({ structure: { panels } }: MeshedShip, { at, panel }: DetailLocation): Vec3[] {
  const footOf = (outline: readonly Vec3[]): Vec3[] => outline.filter(([, , z]) => Math.abs(z - at[2]) < 10 * TOLERANCE);
  const flange = footOf(panels[panel].outline);
  const webs = panels.filter(({ corrugationPart }) => corrugationPart === 'web').map(({ outline }) => footOf(outline));
  return [at, ...flange, ...webs.filter((foot) => foot.some((end) => flange.some((knuckle) => distance(end, knuckle) < TOLERANCE))).flat()];
}

/** The ends of the bare edge that rises from the plating to the face plate. */
function noseOf({ topology: { edges, faces } }: MeshedShip, { at, panel }: DetailLocation): Vec3[] {
  return edges.flatMap(({ faces: beside, facePlates, path }) => {
    const bare = beside.length === 1 && faces[beside[0]].panel === panel && facePlates.length === 0;
    return bare && nearestOn(path, at).gap < 10 * TOLERANCE && path.every((point) => distance(point, at) < NOSE_REACH) ? path : [];
  });
}
