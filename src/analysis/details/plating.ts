import { centroidOf, type ShellMeasures } from '../../mesh/quality.ts';
import { netProfile } from '../../rules/profile.ts';
import { distanceToLoops } from '../../structure/planar.ts';
import { flatten } from '../../structure/plane.ts';
import { strakeFinder, type StrakeFinder } from '../../structure/strakes.ts';
import { dot, subtract, tidyPoint, TOLERANCE } from '../../structure/vector.ts';
import { Corrosion } from '../model/corrosion.ts';
import type { ShipModel } from '../model/model.ts';
import { weakestNear } from '../model/plating.ts';
import { CoarseIndex } from './coarse-index.ts';
import type { DetailGeometry, DetailPlating } from './types.ts';

/** A shell takes the scantlings at its centroid, less the share of the corrosion addition that `deductions` has for it. */
export function detailPlating(model: ShipModel, geometry: DetailGeometry, measures: ShellMeasures, deductions: Float64Array): DetailPlating {
  const { structure: { panels }, topology: { planes, faces }, stretches } = model;
  const { topology, mesh, origins } = geometry;
  const [index, corrosion, cutOut] = [CoarseIndex.of(model), new Corrosion(model), stretchesCutOut(model, geometry)];
  const perShell = (): Float64Array => new Float64Array(deductions.length);
  const none = (): Int32Array => new Int32Array(deductions.length).fill(-1);
  const plating = { gross: perShell(), corrosion: perShell(), thickness: perShell(), yieldStress: perShell(), parent: none(), line: none(), stretch: none() };
  const finders: StrakeFinder[] = [];

  deductions.forEach((deduction, shell) => {
    const origin = origins[topology.faces[mesh.shellFace[shell]].panel];
    const centroid = tidyPoint(centroidOf(measures, shell));
    const set = (gross: number, addition: number, yieldStress: number, thickness = gross - deduction * addition): void => {
      plating.gross[shell] = gross;
      plating.corrosion[shell] = addition;
      plating.yieldStress[shell] = yieldStress;
      plating.thickness[shell] = thickness;
    };

    if (origin.part === 'plate') {
      const parent = (plating.parent[shell] = index.shellAt(origin.panel, centroid));
      const face = model.mesh.shellFace[parent];
      finders[origin.panel] ??= strakeFinder(panels[origin.panel], planes[origin.panel]);
      const strake = weakestNear(finders[origin.panel], flatten(planes[origin.panel], centroid), faces[face].member);
      set(strake.thickness, corrosion.additionOf(strake, 'plate', strake.thickness, centroid, face), strake.yieldStress);
      const stretch = model.plating.stretch[parent];
      if (stretch < 0 || cutOut.has(stretch)) return;
      plating.stretch[shell] = stretch;
      plating.thickness[shell] *= stretches[stretch].thicknessFactor;
    } else if (origin.part === 'face-plate') {
      const part = panels[origin.panel].facePlates[origin.index];
      plating.line[shell] = index.lineAt('facePlates', origin.panel, centroid, (line) => model.facePlates[line].part === part);
      set(part.thickness, model.facePlates[plating.line[shell]].corrosion, part.yieldStress);
    } else {
      const part = panels[origin.panel].stiffeners[origin.index];
      plating.line[shell] = index.lineAt('stiffeners', origin.panel, centroid, (line) => model.stiffeners[line].part === part);
      const addition = model.stiffeners[plating.line[shell]].corrosion;
      const key = origin.part === 'web' ? 'tw' : 'tf';
      set(netProfile(part.profile, 0)[key], addition, part.profile.yieldStress, netProfile(part.profile, deduction * addition)[key]);
    }
  });
  corrosion.throwProblems();
  return plating;
}

/** The stretches of web whose openings the sub-model has as they are, so that no thinning need stand for them. */
function stretchesCutOut({ structure: { panels }, topology: { planes }, stretches }: ShipModel, { topology, origins, cutEdges }: DetailGeometry): Set<number> {
  const cut = new Set(cutEdges);
  const found = new Set<number>();
  topology.edges.forEach(({ faces, path }, edge) => {
    const plates = faces.map((face) => origins[topology.faces[face].panel]).filter(({ part }) => part === 'plate');
    if (plates.length !== 1 || cut.has(edge)) return;
    const [{ panel }] = plates;
    for (const { outline, centre } of panels[panel].openings) {
      const loop = outline.map((point) => flatten(planes[panel], point));
      if (!path.every((point) => distanceToLoops([loop], flatten(planes[panel], point)) < 20 * TOLERANCE)) continue;
      stretches.forEach((stretch, s) => {
        const offset = subtract(centre, stretch.centre);
        const along = dot(offset, stretch.along);
        if (stretch.panel === panel && Math.abs(along) < stretch.length / 2 && dot(offset, offset) - along ** 2 < (stretch.webDepth / 2) ** 2) found.add(s);
      });
    }
  });
  return found;
}
