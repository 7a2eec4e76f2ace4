import { InputError } from '../../errors.ts';
import { centroidOf, shellCorners } from '../../mesh/quality.ts';
import { MODEL_DEDUCTION } from '../../rules/csr-ot/corrosion.ts';
import type { Vec2 } from '../../structure/planar.ts';
import { flatten } from '../../structure/plane.ts';
import { strakeFinder, type StrakeFinder } from '../../structure/strakes.ts';
import type { Strake } from '../../structure/structure.ts';
import { tidyPoint, TOLERANCE } from '../../structure/vector.ts';
import type { Corrosion } from './corrosion.ts';
import type { MeshedShip, MeshedStructure } from './meshed.ts';
import { liesIn } from './openings.ts';

/** The scantlings of each shell, in mm and N/mm². */
export interface Plating {
  gross: Float64Array;
  corrosion: Float64Array;
  /** As modelled: less half the corrosion addition, and thinned at some openings. */
  thickness: Float64Array;
  yieldStress: Float64Array;
  /** Index of the weakened stretch of web that it lies in, or -1. */
  stretch: Int32Array;
}

/** A shell takes the strake and the corrosion addition at its centroid. */
export function platingOf(ship: MeshedStructure & Partial<Pick<MeshedShip, 'layout'>>, corrosion: Pick<Corrosion, 'additionOf'>): Plating {
  const { structure, topology, mesh, measures, stretches } = ship;
  const count = mesh.shellFace.length;
  const perShell = (): Float64Array => new Float64Array(count);
  const plating = { gross: perShell(), corrosion: perShell(), thickness: perShell(), yieldStress: perShell(), stretch: new Int32Array(count).fill(-1) };
  const finders = structure.panels.map((panel, p) => strakeFinder(panel, topology.planes[p]));
  const stretchesOn = structure.panels.map((): number[] => []);
  stretches.forEach(({ panel }, s) => stretchesOn[panel].push(s));
  const taken = new Set<Strake>();

  for (let shell = 0; shell < count; shell++) {
    const face = mesh.shellFace[shell];
    const { panel, member } = topology.faces[face];
    const centroid = tidyPoint(centroidOf(measures, shell));
    const strake = weakestNear(finders[panel], flatten(topology.planes[panel], centroid), member);
    taken.add(strake);
    const addition = corrosion.additionOf(strake, 'plate', strake.thickness, centroid, face);
    plating.gross[shell] = strake.thickness;
    plating.corrosion[shell] = addition;
    plating.thickness[shell] = strake.thickness - MODEL_DEDUCTION * addition;
    plating.yieldStress[shell] = strake.yieldStress;
    if (stretchesOn[panel].length === 0) continue;

    // Of two stretches that share a shell, the one with less shear area holds.
    const corners = shellCorners(mesh, shell);
    const loss = (s: number): number => stretches[s].shearFactor / stretches[s].thicknessFactor;
    const [stretch] = stretchesOn[panel].filter((s) => liesIn(stretches[s], corners, centroid)).sort((a, b) => loss(b) - loss(a));
    if (stretch === undefined) continue;
    plating.stretch[shell] = stretch;
    plating.thickness[shell] *= stretches[stretch].thicknessFactor;
  }
  if (ship.layout) refuseLostInserts(ship, ship.layout, taken);
  return plating;
}

/** An insert in the three tanks that no shell has taken would be missing from the results without a word. */
function refuseLostInserts({ structure: { panels, members } }: MeshedStructure, { modelBulkheads }: MeshedShip['layout'], taken: ReadonlySet<Strake>): void {
  const keyOf = ({ place }: Strake): string => `${place?.line} ${place?.column}`;
  const inTanks = ({ region = [] }: Strake): boolean => region.some(([x]) => x > modelBulkheads[0]) && region.some(([x]) => x < modelBulkheads[3]);
  const lost = new Map(panels.flatMap(({ strakes }) => strakes.filter((strake) => strake.insert && inTanks(strake))).map((strake) => [keyOf(strake), strake]));
  for (const strake of taken) if (strake.insert) lost.delete(keyOf(strake));
  if (lost.size === 0) return;
  throw new InputError([...lost.values()].map(({ member, place }) => ({
    ...place, cause: `${members[member].name}: this insert holds the centroid of no shell, so the model would be without it.`, remedy: 'Make it at least a stiffener spacing each way, or move it.',
  })));
}

/** Seams are often drawn midway between stiffeners, right through a row of centroids. Those shells take the weaker strake. */
export function weakestNear(strakeAt: StrakeFinder, at: Vec2, member: number): Strake {
  const a = strakeAt([at[0] - TOLERANCE, at[1] - TOLERANCE], member);
  const b = strakeAt([at[0] + TOLERANCE, at[1] + TOLERANCE], member);
  return (a.thickness * a.yieldStress - b.thickness * b.yieldStress || a.thickness - b.thickness) <= 0 ? a : b;
}
