import { InputError, type Problem } from '../../errors.ts';
import { centroidOf, shellCorners } from '../../mesh/quality.ts';
import { FINE_MESH_SIZE } from '../../rules/csr-ot/fine-mesh.ts';
import { frameNumberAt } from '../../ship/ship.ts';
import { distanceToLoops, encloses, sides } from '../../structure/planar.ts';
import { flatten, heightAbove, raise } from '../../structure/plane.ts';
import { between, describePoint, distance, dot, subtract, tidyPoint, TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import { planeOfShell } from '../assess/stresses.ts';
import { memberOfShell } from '../model/meshed.ts';
import type { ShipModel } from '../model/model.ts';
import { findHeels } from '../screening/heels.ts';
import { findOpenings, type ModelledOpening } from '../screening/openings.ts';
import type { Site } from '../screening/screen.ts';
import { findToes } from '../screening/toes.ts';
import type { DetailLocation } from './types.ts';

/** How far a position may be from the plating, and within what distance it means a corner of the structure. m. */
const OFF_PLATING = 0.25, AT_CORNER = 0.05;

/** The locations at a user's own positions. Throws an InputError for those where there is nothing to assess. */
export function locationsAt(model: ShipModel, points: readonly Vec3[]): DetailLocation[] {
  if (points.length === 0) return [];
  const sites = [...findOpenings(model), ...findToes(model), ...findHeels(model)];
  const problems: Problem[] = [];
  const locations = points.flatMap((point, i): DetailLocation[] => {
    const found = locate(model, sites, point, i + 1);
    if ('kind' in found) return [found];
    problems.push(found);
    return [];
  });
  if (problems.length > 0) throw new InputError(problems);
  return locations;
}

function locate(model: ShipModel, sites: readonly (Site | ModelledOpening)[], point: Vec3, number: number): DetailLocation | Problem {
  const { layout, topology, mesh } = model;
  if (!Array.isArray(point) || point.length !== 3 || !point.every(Number.isFinite)) {
    return { cause: `The position of detail ${number} is not three numbers.`, remedy: 'Give x, y and z in m.' };
  }
  const [from, to] = layout.assessed;
  if (point[0] < from - TOLERANCE || point[0] > to + TOLERANCE) {
    return {
      cause: `The detail at ${describePoint(point)} lies outside the assessed length, where the model's stresses do not hold.`,
      remedy: `Give an x from ${from.toFixed(2)} to ${to.toFixed(2)} m, from the aft perpendicular.`,
    };
  }
  const located = (what: string, place: Pick<DetailLocation, 'kind' | 'at' | 'panel' | 'opening' | 'hole'>): DetailLocation => ({
    name: `Point ${number}, ${what.toLowerCase()}, frame ${Number(frameNumberAt(layout, place.at[0]).toFixed(1))}`, meshSize: FINE_MESH_SIZE,
    reason: `It was asked for, at ${describePoint(point)}.`, ...place,
  });
  const site = sites.find((own) => isMeant(model, own, point));
  if (site) {
    const [kind, { at, panel }] = [SITE_KINDS[site.kind], site];
    return located(`${kind}, ${model.structure.members[site.member].name}`, { kind, at, panel, ...('opening' in site && { opening: site.opening }), ...('hole' in site && { hole: site.hole }) });
  }

  const corner = topology.vertices.reduce((nearest, vertex) => (distance(vertex, point) < distance(nearest, point) ? vertex : nearest));
  const { shell, at } = nearestPlating(model, distance(corner, point) <= AT_CORNER ? corner : point);
  const member = memberOfShell(model, shell).name;
  if (distance(at, point) > OFF_PLATING) {
    return {
      cause: `There is no plating within ${OFF_PLATING} m of the detail at ${describePoint(point)}. The nearest is ${distance(at, point).toFixed(2)} m away: ${member}, at ${describePoint(at)}.`,
      remedy: "Give a point on a plate, with y to port and z above the baseline. For a stiffener, give its foot; for an opening, its centre.",
    };
  }
  return located(member, { kind: 'point', at, panel: topology.faces[mesh.shellFace[shell]].panel });
}

const SITE_KINDS = { 'opening': 'opening', 'modelled opening': 'opening', 'bracket toe': 'toe', 'stringer heel': 'heel' } as const;

/** A point within an opening means its whole edge, which a zone round the point might not reach. */
function isMeant({ topology: { planes } }: ShipModel, site: Site | ModelledOpening, point: Vec3): boolean {
  if (distance(site.at, point) <= AT_CORNER) return true;
  const plane = planes[site.panel];
  if (!('outline' in site) || Math.abs(heightAbove(plane, point)) > AT_CORNER) return false;
  const [loops, flat] = [[site.outline.map((corner) => flatten(plane, corner))], flatten(plane, point)];
  return encloses(loops, flat) && distanceToLoops(loops, flat) > AT_CORNER;
}

/** At a junction, a web goes before the tight plating that it stands on. */
function nearestPlating(model: ShipModel, point: Vec3): { shell: number; at: Vec3 } {
  const { structure, topology, mesh, measures } = model;
  const gaps = Float64Array.from(mesh.shellFace, (_, shell) => distance(centroidOf(measures, shell), point));
  const reach = gaps.reduce((least, gap) => Math.min(least, gap)) + 3 * model.stiffenerSpacing;
  const near = [...gaps.keys()].filter((shell) => gaps[shell] <= reach).map((shell) => {
    const [plane, corners] = [planeOfShell(model, shell), shellCorners(mesh, shell)];
    const flat = flatten(plane, point);
    const places = encloses([corners.map((corner) => flatten(plane, corner))], flat) ? [raise(plane, flat)] : sides(corners).map(([a, b]) => {
      const side = subtract(b, a);
      return between(a, b, Math.min(1, Math.max(0, dot(subtract(point, a), side) / dot(side, side))));
    });
    const at = tidyPoint(places.reduce((nearest, place) => (distance(place, point) < distance(nearest, point) ? place : nearest)));
    return { shell, at, rank: distance(at, point) + (structure.panels[topology.faces[mesh.shellFace[shell]].panel].tight ? TOLERANCE : 0) };
  });
  return near.reduce((best, other) => (other.rank < best.rank ? other : best));
}
