import { centroidOf, nodePoint, shellNodes } from '../../mesh/quality.ts';
import { MODEL_DEDUCTION } from '../../rules/csr-ot/corrosion.ts';
import { equivalentThickness } from '../../rules/csr-ot/corrugation-shear.ts';
import { sides } from '../../structure/planar.ts';
import { isLongitudinal, type Corrugation, type Panel, type Role } from '../../structure/structure.ts';
import { between, TOLERANCE } from '../../structure/vector.ts';
import { memberOfShell, type MeshedShip } from './meshed.ts';
import type { Plating } from './plating.ts';

/** A longitudinal member's shell where a transverse section cuts it, which is mostly along one of its sides. */
export interface Strip {
  role: Role;
  /** Of a corrugated bulkhead, which carries no bending. */
  corrugation?: Corrugation;
  /** The nodes nearest to its ends. */
  nodes: readonly [number, number];
  /** Its middle, and the way from its first node to its second, which is never downwards. In m. */
  y: number;
  z: number;
  dy: number;
  dz: number;
  /** mm, as modelled, but without the thinning at openings. A corrugation has its equivalent thickness in shear. */
  thickness: number;
}

/** The hull girder's plating at each of the given frames. */
export function girderSections(ship: MeshedShip, plating: Plating, frames: readonly number[]): Strip[][] {
  const { mesh, structure, stretches } = ship;
  const sections = frames.map((): Strip[] => []);
  // The shell just aft of the frame, or at the aft end the one just forward of it.
  const cuts = frames.map((x) => (x > structure.ends[0] + TOLERANCE ? x - TOLERANCE : x + TOLERANCE));
  const corrugated: number[] = [];
  const crossings: { shell: number; frame: number }[] = [];
  mesh.shellFace.forEach((_, shell) => {
    const { role, corrugation } = memberOfShell(ship, shell);
    if (!isLongitudinal(role)) return;
    if (corrugation) corrugated.push(shell);
    let aft = Infinity, forward = -Infinity;
    for (const node of shellNodes(mesh, shell)) {
      aft = Math.min(aft, mesh.xyz[3 * node]);
      forward = Math.max(forward, mesh.xyz[3 * node]);
    }
    for (let frame = 0; frame < cuts.length; frame++) if (aft < cuts[frame] && forward >= cuts[frame]) crossings.push({ shell, frame });
  });
  crossings.forEach(({ shell, frame }) => {
    const { role, corrugation } = memberOfShell(ship, shell);
    const x = frames[frame], cut = cuts[frame];
    const ends = sides(shellNodes(mesh, shell)).filter(([a, b]) => mesh.xyz[3 * a] < cut !== mesh.xyz[3 * b] < cut).map(([a, b]) => {
      const near = Math.abs(mesh.xyz[3 * a] - x) <= Math.abs(mesh.xyz[3 * b] - x) ? a : b;
      const from = nodePoint(mesh, near), to = nodePoint(mesh, near === a ? b : a);
      return { node: near, at: Math.abs(from[0] - x) <= TOLERANCE ? from : between(from, to, (x - from[0]) / (to[0] - from[0])) };
    }).sort((a, b) => a.at[2] - b.at[2]);
    const y0 = ends[0].at[1], z0 = ends[0].at[2], y1 = ends[1].at[1], z1 = ends[1].at[2];
    if (y0 === y1 && z0 === z1) return;
    const thickness = corrugation
      ? shearThickness(ship, plating, shell, corrugation, corrugated)
      : plating.thickness[shell] / (stretches[plating.stretch[shell]]?.thicknessFactor ?? 1);
    sections[frame].push({ role, corrugation, nodes: [ends[0].node, ends[1].node], y: (y0 + y1) / 2, z: (z0 + z1) / 2, dy: y1 - y0, dz: z1 - z0, thickness });
  });
  return sections;
}

/** The plane plate that is as stiff in shear as a corrugation, from a shell and the nearest one across its knuckle. CSR-OT 4/2.6.4.4. */
function shearThickness(ship: MeshedShip, plating: Plating, shell: number, shape: Corrugation, corrugated: readonly number[]): number {
  const partOf = (own: number): Panel['corrugationPart'] => ship.structure.panels[ship.topology.faces[ship.mesh.shellFace[own]].panel].corrugationPart;
  const [x, , z] = centroidOf(ship.measures, shell);
  const gap = (own: number): number => Math.abs(ship.measures.centroid[3 * own] - x) + 100 * Math.abs(ship.measures.centroid[3 * own + 2] - z);
  const other = corrugated.filter((own) => partOf(own) !== partOf(shell)).reduce((best, own) => (gap(own) < gap(best) ? own : best));
  return equivalentThickness(shape, plating.gross[shell], plating.gross[other]) - MODEL_DEDUCTION * plating.corrosion[shell];
}

/** Plating that carries shear together: the rule's side shell, inner hull, and so on. */
export interface ShearWall {
  strips: Strip[];
  /** The strips that take the end springs. */
  main: Strip[];
  /** mm², projected on the direction of the shear. */
  area: number;
}

function wall(section: readonly Strip[], main: Role, direction: 'dy' | 'dz', joins: (strip: Strip) => boolean): ShearWall {
  const strips = section.filter((strip) => strip.role === main || joins(strip));
  const area = strips.reduce((sum, strip) => sum + 1000 * Math.abs(strip[direction]) * strip.thickness, 0);
  return { strips, main: strips.filter(({ role }) => role === main), area };
}

const same = (a: number, b: number): boolean => Math.abs(a - b) <= TOLERANCE;

/**
 * The walls of one side of the ship, 1 for port and -1 for starboard. CSR-OT Tables B.2.8 and B.2.10.
 * Both sides get the whole of a centreline bulkhead, with its stools' sides and the girders under it.
 */
export function verticalWalls(section: readonly Strip[], side: 1 | -1): Record<'side' | 'innerHull' | 'bulkhead', ShearWall> {
  const half = section.filter(({ y }) => side * y > TOLERANCE);
  const isBulkhead = ({ role, dz }: Strip): boolean => role === 'longitudinal-bulkhead' || (role === 'longitudinal-stool' && dz > TOLERANCE);
  const girderUnder = (strips: readonly Strip[]): ((strip: Strip) => boolean) => {
    const { y, dy, corrugation } = strips.reduce((lowest, strip) => (strip.z < lowest.z ? strip : lowest));
    const foot = corrugation ? corrugation.depth / 2 : Math.abs(y - dy / 2);
    return (strip) => strip.role === 'girder' && same(Math.abs(strip.y), foot);
  };
  const beside = hasCentrelineBulkhead(section) ? section : half;
  const [underHopper, underBulkhead] = [girderUnder(half.filter(({ role }) => role === 'hopper')), girderUnder(beside.filter(isBulkhead))];
  return {
    side: wall(half, 'side', 'dz', ({ role }) => role === 'bilge'),
    innerHull: wall(half, 'inner-side', 'dz', (strip) => strip.role === 'hopper' || strip.role === 'upper-slope' || underHopper(strip)),
    bulkhead: wall(beside, 'longitudinal-bulkhead', 'dz', (strip) => isBulkhead(strip) || underBulkhead(strip)),
  };
}

export function hasCentrelineBulkhead(section: readonly Strip[]): boolean {
  return section.some(({ role, y, corrugation }) => role === 'longitudinal-bulkhead' && Math.abs(y) <= (corrugation?.depth ?? 0) / 2 + TOLERANCE);
}

/** Deck, inner bottom and bottom, over the whole breadth. CSR-OT Table B.2.10. */
export function horizontalWalls(section: readonly Strip[]): ShearWall[] {
  const hopperTop = Math.max(...section.filter(({ role }) => role === 'hopper').map(({ z, dz }) => z + dz / 2));
  return [
    wall(section, 'deck', 'dy', () => false),
    wall(section, 'inner-bottom', 'dy', ({ role, z }) => role === 'hopper' || (role === 'side-stringer' && same(z, hopperTop))),
    wall(section, 'bottom', 'dy', ({ role }) => role === 'bilge'),
  ];
}
