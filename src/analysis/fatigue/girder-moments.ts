import type { FeLoadCase } from '../../fem/model.ts';
import type { ShipModel } from '../model/model.ts';

/** In kNm. Hogging is positive, and so is tension to starboard. */
export interface GirderMoments {
  vertical: number;
  horizontal: number;
}

/**
 * The hull girder's moments at x from a case's pressures and end moments, by statics (CSR-OT B/4.5.2.2). Unlike the
 * beam of the strength cases, this one also feels pressure on the bulkheads that acts above or below the neutral axis.
 */
export function girderMoments({ mesh, measures, topology: { faces, planes }, ends, fe }: ShipModel, { pressures, forces }: FeLoadCase, x: number): GirderMoments {
  const [aft, forward] = ends;
  // Of the loads aft of the section about it, and of all loads about the forward end: about y, then about z.
  const [cut, whole] = [[0, 0], [0, 0]];
  pressures?.forEach((pressure, shell) => {
    if (pressure === 0) return;
    const [nx, ny, nz] = planes[faces[mesh.shellFace[shell]].panel].normal;
    const force = 1e3 * pressure * measures.area[shell];
    const [at, y, z] = [measures.centroid[3 * shell], measures.centroid[3 * shell + 1], measures.centroid[3 * shell + 2] - aft.neutralAxis];
    whole[0] += force * (z * nx - (at - forward.x) * nz);
    whole[1] += force * ((at - forward.x) * ny - y * nx);
    if (at >= x) return;
    cut[0] += force * (z * nx - (at - x) * nz);
    cut[1] += force * ((at - x) * ny - y * nx);
  });
  forces?.freedoms.forEach((freedom, i) => {
    const about = (freedom % 6) - 4;
    if (about < 0) throw new RangeError('A fatigue case has a nodal force.');
    whole[about] += 1e-6 * forces.values[i];
    if (Math.floor(freedom / 6) === fe.links[0].independent) cut[about] += 1e-6 * forces.values[i];
  });
  // The aft support takes what leaves no moment at the forward end.
  const share = (x - aft.x) / (forward.x - aft.x);
  return { vertical: share * whole[0] - cut[0], horizontal: share * whole[1] - cut[1] };
}
