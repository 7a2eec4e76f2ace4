import type { Place } from '../../errors.ts';
import { centroidOf } from '../../mesh/quality.ts';
import { divide } from '../../structure/divide.ts';
import { flatten } from '../../structure/plane.ts';
import { strakeFinder } from '../../structure/strakes.ts';
import { distance, type Vec3 } from '../../structure/vector.ts';
import type { MeshedStructure } from '../model/meshed.ts';
import { weakestNear, type Plating } from '../model/plating.ts';
import type { Warning } from '../warnings.ts';
import { printable } from './findings.ts';

/** The name of the plate at each place in an OCX file. */
export type PlateNames = ReadonlyMap<Place | undefined, string>;

/** The mesh does not follow seams, so a narrow plate can lie between the shells' centroids. It is named if its scantlings are lost by that. */
export function lostPlates({ structure: { panels }, topology, mesh, measures, plating }: MeshedStructure & { plating: Plating }, names: PlateNames): Warning[] {
  const finders = panels.map((panel, p) => strakeFinder(panel, topology.planes[p]));
  const shellsOn = panels.map((): number[] => []);
  const taken = new Set<Place | undefined>();
  mesh.shellFace.forEach((face, shell) => {
    const { panel, member } = topology.faces[face];
    shellsOn[panel].push(shell);
    taken.add(weakestNear(finders[panel], flatten(topology.planes[panel], centroidOf(measures, shell)), member).place);
  });

  const lost = panels.flatMap((panel, p) => panel.strakes.filter(({ place, region, thickness, yieldStress }) => {
    if (!region || taken.has(place) || shellsOn[p].length === 0) return false;
    const isOwn = (point: Vec3): boolean => finders[p](flatten(topology.planes[p], point)).place === place;
    return divide(panel, [[...region, region[0]]]).parts.some(({ inside }) => {
      if (!isOwn(inside)) return false;
      const nearest = shellsOn[p].reduce((a, b) => (distance(centroidOf(measures, b), inside) < distance(centroidOf(measures, a), inside) ? b : a));
      return plating.gross[nearest] !== thickness || plating.yieldStress[nearest] !== yieldStress;
    });
  }));
  if (lost.length === 0) return [];
  const listed = [...new Set(lost.map(({ place }) => names.get(place)))].join('; ');
  return [{ clause: 'OCX, simplified', text: printable(`${listed}: It holds the centroid of no shell, so the model has the neighbouring plate's thickness and steel there.`) }];
}
