import { nodePoint, shellNodes } from '../../../mesh/quality.ts';
import { sides } from '../../../structure/planar.ts';
import { add, angleBetween, describePoint, distance, scale, subtract, type Vec3 } from '../../../structure/vector.ts';
import type { DetailGeometry, DetailLocation } from '../types.ts';
import { ZONE_LIMITS } from './zone.ts';

const DEGREE = Math.PI / 180;

/** How a zone's shells stand to the limits of CSR-OT B/3.2.1.3 and B/3.2.1.4. */
export interface ZoneQuality {
  shells: number;
  /** mm. */
  longestSide: number;
  worstAspect: number;
  /** The sharpest and the widest corner of a quadrilateral, in degrees. */
  corners: [number, number];
  triangles: number;
  /** Shells whose only fault is to fill a corner of the structure that is itself sharper than the limit. */
  inSharpCorners: number;
  /** The other shells that miss a limit, and the middle of the first. A triangle's corners cannot be held to them. */
  missing: number;
  missingAt?: Vec3;
}

export function zoneQuality({ mesh, zone }: Pick<DetailGeometry, 'mesh' | 'zone'>, meshSize: number): ZoneQuality {
  const quality: ZoneQuality = { shells: 0, longestSide: 0, worstAspect: 0, corners: [90, 90], triangles: 0, inSharpCorners: 0, missing: 0 };
  const key = (a: number, b: number): number => Math.min(a, b) * mesh.xyz.length + Math.max(a, b);
  const onEdges = new Set(mesh.edgeNodes.flatMap((nodes) => nodes.slice(1).map((node, k) => key(nodes[k], node))));
  const skew = ZONE_LIMITS.skew + 0.05 * DEGREE;
  zone.forEach((inZone, shell) => {
    if (!inZone) return;
    const nodes = shellNodes(mesh, shell);
    const n = nodes.length;
    const points = nodes.map((node) => nodePoint(mesh, node));
    const lengths = sides(points).map(([a, b]) => 1000 * distance(a, b));
    const angles = points.map((point, k) => angleBetween(subtract(points[(k + 1) % n], point), subtract(points[(k + n - 1) % n], point)));
    const [longest, aspect] = [Math.max(...lengths), Math.max(...lengths) / Math.min(...lengths)];
    quality.shells++;
    quality.longestSide = Math.max(quality.longestSide, longest);
    quality.worstAspect = Math.max(quality.worstAspect, aspect);
    if (n === 3) quality.triangles++;
    else quality.corners = [Math.min(quality.corners[0], ...angles.map((angle) => angle / DEGREE)), Math.max(quality.corners[1], ...angles.map((angle) => angle / DEGREE))];

    const sized = longest <= 1.002 * meshSize && aspect <= ZONE_LIMITS.aspect + 1e-3;
    const forced = angles.some((angle, k) => angle < Math.PI / 2 - skew && onEdges.has(key(nodes[k], nodes[(k + 1) % n])) && onEdges.has(key(nodes[k], nodes[(k + n - 1) % n])));
    if (sized && (n === 3 || angles.every((angle) => Math.abs(angle - Math.PI / 2) <= skew))) return;
    if (sized && forced) quality.inSharpCorners++;
    else if (quality.missing++ === 0) quality.missingAt = scale(points.reduce(add), 1 / n);
  });
  return quality;
}

/** A sentence for the user if the zone misses the rule's limits anywhere but in the structure's own sharp corners, or has triangles. */
export function zoneWarning(geometry: Pick<DetailGeometry, 'mesh' | 'zone'>, { name, meshSize }: DetailLocation): string | undefined {
  const { shells, missing, missingAt, longestSide, worstAspect, corners, triangles } = zoneQuality(geometry, meshSize);
  if (!missingAt) return triangles === 0 ? undefined : `${name}: the zone has triangles, which the rule advises against: ${triangles} of its ${shells} shells. They fill wedges between its lines.`;
  const figures = `sides up to ${longestSide.toFixed(1)} mm, corners of ${corners.map((angle) => `${angle.toFixed(0)}°`).join(' to ')}, aspect ratios up to ${worstAspect.toFixed(1)}`;
  return `${name}: ${missing} of the zone's ${shells} shells ${missing === 1 ? 'misses' : 'miss'} the limits of CSR-OT B/3.2.1.3 and 4 (${figures}, triangles: ${triangles}), `
    + `as at ${describePoint(missingAt)}. Look at the mesh there before relying on its stresses.`;
}
