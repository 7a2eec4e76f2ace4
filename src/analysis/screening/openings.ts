import { shellCorners } from '../../mesh/quality.ts';
import type { ScreenedOpening } from '../../rules/csr-ot/screening.ts';
import { areaAndCentroid, distanceToLoops, type Vec2 } from '../../structure/planar.ts';
import { flatten, raise } from '../../structure/plane.ts';
import type { Opening } from '../../structure/structure.ts';
import { cross, dot, subtract, tidyPoint, TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import { memberOfShell, type MeshedShip } from '../model/meshed.ts';
import { isAssessed } from './joints.ts';

interface Hole {
  member: number;
  panel: number;
  /** Its centre. */
  at: Vec3;
  outline: Vec3[];
  /** Its place among the panel's `openings`, where it is one of them: a hopper web's ring is only among the `holes`. */
  opening?: number;
  /** Those that it overlaps, or those on its edge if it is cut out. */
  shells: number[];
}

/** An opening that the cargo tank model leaves out, or stands in for by a thinner web. */
export interface OpeningSite extends Hole {
  kind: 'opening';
  along: Vec3;
  shape: ScreenedOpening;
}

/** An opening that the model shows. It needs a fine mesh whatever its stresses. CSR-OT B/3.1.6.3. */
export interface ModelledOpening extends Hole {
  kind: 'modelled opening';
  /** Its place among the panel's `holes`. */
  hole: number;
}

/** A square corner counts as rounded with this radius, m. */
const SHARPEST = 0.005;

/** The openings whose centres lie in the assessed length. */
export function findOpenings(ship: MeshedShip): (OpeningSite | ModelledOpening)[] {
  const { structure: { panels }, topology: { faces, planes }, mesh } = ship;
  const holed = panels.map(({ outline, holes, openings }) =>
    (holes.length + openings.length > 0 && (outline.some((point) => isAssessed(ship, point)) || outline.some(([x]) => x !== outline[0][0])) ? [] as number[] : undefined));
  mesh.shellFace.forEach((face, shell) => holed[faces[face].panel]?.push(shell));

  return panels.flatMap(({ holes, openings }, panel) => {
    const onPanel = holed[panel];
    if (!onPanel) return [];
    const plane = planes[panel];
    const corners = onPanel.map((shell) => shellCorners(mesh, shell));
    const memberOf = (shells: readonly number[]): number => faces[mesh.shellFace[shells[0]]].member;

    const modelled = holes.flatMap((outline, hole): ModelledOpening[] => {
      const loop = outline.map((point) => flatten(plane, point));
      const at = tidyPoint(raise(plane, areaAndCentroid([loop]).centroid));
      if (!isAssessed(ship, at)) return [];
      const shells = onPanel.filter((_, i) => corners[i].some((corner) => distanceToLoops([loop], flatten(plane, corner)) < 2 * TOLERANCE));
      const opening = openings.findIndex((other) => other.outline === outline);
      return [{ kind: 'modelled opening', member: memberOf(shells), panel, at, outline, shells, hole, ...(opening >= 0 && { opening }) }];
    });
    const screened = openings.flatMap((opening, index): OpeningSite[] => {
      const { centre, along, outline } = opening;
      if (outline.length === 0 || holes.includes(outline) || !isAssessed(ship, centre)) return [];
      const across = cross(plane.normal, along);
      const local = (point: Vec3): Vec2 => [dot(subtract(point, centre), along), dot(subtract(point, centre), across)];
      const shells = onPanel.filter((_, i) => overlaps(corners[i].map(local), opening));
      const { role } = memberOfShell(ship, shells[0]);
      const shape = {
        h: 1000 * opening.webDepth, h0: 1000 * opening.height, l0: 1000 * opening.length,
        r: Math.round(1000 * cornerRadius(outline.map(local), opening)), inBracket: role === 'bracket' || role === 'buttress',
      };
      return [{ kind: 'opening', member: memberOf(shells), panel, at: tidyPoint(centre), outline, opening: index, shells, along, shape }];
    });
    return [...screened, ...modelled];
  });
}

/** Whether the box round a shell, in the opening's axes, reaches into the box round the opening. */
function overlaps(corners: readonly Vec2[], { length, height }: Opening): boolean {
  return [length, height].every((size, axis) =>
    corners.some((corner) => corner[axis] < size / 2 - TOLERANCE) && corners.some((corner) => corner[axis] > TOLERANCE - size / 2));
}

/** That of the rounded rectangle with the outline's length, height and area. */
function cornerRadius(outline: readonly Vec2[], { length, height }: Opening): number {
  const lost = Math.max(0, length * height - Math.abs(areaAndCentroid([outline]).area));
  return Math.max(SHARPEST, Math.min(Math.sqrt(lost / (4 - Math.PI)), length / 2, height / 2));
}
