import type { BeamSection, RodSection } from '../../fem/model.ts';
import { nodePoint } from '../../mesh/quality.ts';
import { MODEL_DEDUCTION } from '../../rules/csr-ot/corrosion.ts';
import { curvedFacePlateShare, snipedAreaShare } from '../../rules/csr-ot/line-elements.ts';
import { netProfile, profileArea, withPlating, type NetProfile } from '../../rules/profile.ts';
import { legs } from '../../structure/planar.ts';
import type { FacePlate, Stiffener } from '../../structure/structure.ts';
import { loopPoints, type Edge, type LineOnPanel } from '../../structure/topology.ts';
import { between, distance, dot, subtract, tidyPoint, unit, type Vec3 } from '../../structure/vector.ts';
import type { Corrosion } from './corrosion.ts';
import type { MeshedStructure } from './meshed.ts';
import type { Plating } from './plating.ts';

/** A beam or rod: the piece of a stiffener or face plate between two nodes. */
export interface Line<Part, Section> {
  from: number;
  to: number;
  /** The Topology's edge that it lies on. */
  edge: number;
  part: Part;
  /** mm. */
  corrosion: number;
  /** In mm, as modelled. */
  section: Omit<Section, 'material'>;
}

/**
 * `in-plane` is the rule's idealisation: the beam lies in its plate and has the inertia of stiffener and plating together.
 * With `eccentric` it lies at the profile's centroid and has the profile's own inertia, so the shells act as its flange.
 */
export const STIFFENER_MODELS = ['in-plane', 'eccentric'] as const;
export type StiffenerModel = (typeof STIFFENER_MODELS)[number];

export interface StiffenerLine extends Line<Stiffener, BeamSection> {
  /** From the plate's mid-plane to the beam's axis, the way that the stiffener stands. mm. */
  offset: number;
}

export type FacePlateLine = Line<FacePlate, RodSection>;

export function linesOf(
  ship: MeshedStructure, plating: Plating, corrosion: Pick<Corrosion, 'additionOf'>, stiffenerModel: StiffenerModel,
): { stiffeners: StiffenerLine[]; facePlates: FacePlateLine[] } {
  const { structure: { panels }, topology: { edges, faces, planes }, mesh, compartments: { beside } } = ship;
  const thickness = faceThicknesses(ship, plating);
  const stiffeners: StiffenerLine[] = [];
  const facePlates: FacePlateLine[] = [];

  edges.forEach((edge, e) => {
    if (edge.stiffeners.length + edge.facePlates.length === 0) return;
    const nodes = mesh.edgeNodes[e];
    const pieces = nodes.slice(1).map((to, i) => {
      const from = nodes[i], a = nodePoint(mesh, from), b = nodePoint(mesh, to);
      return { from, to, a, b, middle: tidyPoint(between(a, b, 0.5)) };
    });
    const faceOn = ({ panel }: LineOnPanel): number => edge.faces.find((face) => faces[face].panel === panel) as number;

    for (const on of edge.stiffeners) {
      const part = panels[on.panel].stiffeners[on.index];
      const { profile } = part;
      const space = beside[2 * faceOn(on) + Number(dot(part.stands, planes[on.panel].normal) < 0)];
      const attached = attachedPlating(ship, edge, on.panel, thickness);
      const span = distance(part.from, part.to), axis = unit(subtract(part.to, part.from));
      let last: { addition: number; share: number; beam: Pick<StiffenerLine, 'section' | 'offset'> } | undefined;
      for (const { from, to, a, b, middle } of pieces) {
        const addition = corrosion.additionOf(part, 'stiffener', Math.min(profile.webThickness, profile.flangeThickness || Infinity), middle, faceOn(on), space);
        const s = dot(subtract(a, part.from), axis), t = dot(subtract(b, part.from), axis);
        const share = snipedAreaShare(Math.min(s, t), Math.max(s, t), span, profile.depth / 1000, part.sniped);
        if (last?.addition !== addition || last.share !== share) last = { addition, share, beam: beamOf(netProfile(profile, MODEL_DEDUCTION * addition), attached, share, stiffenerModel) };
        // Had the first thousands of these a whole number for their addition, V8 would rebuild each of them on meeting a fraction.
        const line = { from, to, edge: e, part, corrosion: NaN, section: last.beam.section, offset: last.beam.offset };
        line.corrosion = addition;
        stiffeners.push(line);
      }
    }

    for (const on of edge.facePlates) {
      const part = panels[on.panel].facePlates[on.index];
      const web = faceOn(on);
      for (const { from, to, a, b, middle } of pieces) {
        const addition = corrosion.additionOf(part, 'face-plate', part.thickness, middle, web);
        const area = facePlateArea(part, part.thickness - MODEL_DEDUCTION * addition, thickness[web], a, b);
        facePlates.push({ from, to, edge: e, part, corrosion: addition, section: { area: rounded(area), torsion: 0 } });
      }
    }
  });
  return { stiffeners, facePlates };
}

/** Five digits, so that copies and mirror images get one section in spite of rounding noise. */
function rounded(value: number): number {
  if (value === 0) return 0;
  const spare = Math.floor(Math.log10(Math.abs(value))) - 4;
  const nudged = value * (1 + 1.37e-7);
  // Whole powers of ten are exact, and their reciprocals are not.
  return spare >= 0 ? Math.round(nudged / 10 ** spare) * 10 ** spare : Math.round(nudged * 10 ** -spare) / 10 ** -spare;
}

/** The mean modelled thickness of each face. */
function faceThicknesses({ topology, mesh, measures }: MeshedStructure, { thickness }: Plating): Float64Array {
  const [volume, area] = [new Float64Array(topology.faces.length), new Float64Array(topology.faces.length)];
  mesh.shellFace.forEach((face, shell) => {
    volume[face] += thickness[shell] * measures.area[shell];
    area[face] += measures.area[shell];
  });
  return volume.map((sum, face) => sum / area[face]);
}

/** Half of each face beside a stiffener that carries on its plating, in mm. CSR-OT B/2.2.1.11. */
function attachedPlating({ topology }: MeshedStructure, { faces, path }: Edge, panel: number, thickness: Float64Array): { width: number; thickness: number } {
  const axis = unit(subtract(path[path.length - 1], path[0]));
  let width = 0, area = 0;
  for (const f of faces) {
    const face = topology.faces[f];
    if (Math.abs(dot(topology.planes[face.panel].normal, topology.planes[panel].normal)) < Math.SQRT1_2) continue;
    let first = Infinity, last = -Infinity;
    for (const point of loopPoints(topology, face.loops[0])) {
      first = Math.min(first, dot(point, axis));
      last = Math.max(last, dot(point, axis));
    }
    const half = (500 * face.area) / (last - first);
    width += half;
    area += half * thickness[f];
  }
  return { width, thickness: area / width };
}

/** The beam's y axis runs from the plate to the flange. All but an in-plane `iz` is of the stiffener alone. CSR-OT B/2.2.1.11 and 12. */
export function beamOf(
  profile: NetProfile, plate: { width: number; thickness: number }, share: number, stiffenerModel: StiffenerModel,
): Pick<StiffenerLine, 'section' | 'offset'> {
  const { kind, hw, tw, bf, tf } = profile;
  const [web, flange] = [hw * tw, bf * tf];
  const flangeOffset = kind === 'angle' || kind === 'bulb' ? (bf - tw) / 2 : 0;
  const eccentric = stiffenerModel === 'eccentric';
  const { neutralAxis, inertia } = withPlating(profile, eccentric ? 0 : plate.width, plate.thickness);
  const section = {
    area: rounded(share * profileArea(profile)),
    iz: rounded(inertia),
    iy: rounded((web * tw * tw + flange * bf * bf) / 12 + ((web * flange) / (web + flange)) * flangeOffset ** 2),
    torsion: rounded((web * tw * tw + flange * tf * tf) / 3),
    shearAreaY: rounded((hw + tf) * tw),
    shearAreaZ: rounded((5 / 6) * (flange || web)),
  };
  return { section, offset: eccentric ? rounded(neutralAxis) : 0 };
}

/** The mean effective area between two points of a face plate. Its taper at a toe counts as a snipe, with its width for the depth. */
function facePlateArea({ path, radii, width, sniped }: FacePlate, tf: number, tw: number, a: Vec3, b: Vec3): number {
  const stations = [0];
  for (const [p, q] of legs(path)) stations.push(stations[stations.length - 1] + distance(p, q));
  const total = stations[stations.length - 1];
  let [from, to] = [stationOf(path, stations, a), stationOf(path, stations, b)].sort((p, q) => p - q);
  // On a closed ring, a piece may span the place where the path starts.
  if (distance(path[0], path[path.length - 1]) < 1e-6 && to - from > total / 2) [from, to] = [to, from + total];

  let effective = 0;
  radii.forEach((radius, leg) => {
    const covered = (lap: number): number => Math.max(0, Math.min(to, stations[leg + 1] + lap) - Math.max(from, stations[leg] + lap));
    effective += (covered(0) + covered(total)) * curvedFacePlateShare(width, tf, tw, 1000 * radius);
  });
  return width * tf * (effective / (to - from)) * snipedAreaShare(from, to, total, width / 1000, sniped);
}

/** How far along a path its nearest point lies. */
function stationOf(path: readonly Vec3[], stations: readonly number[], point: Vec3): number {
  let nearest = Infinity, station = 0;
  for (let leg = 0; leg + 1 < path.length; leg++) {
    const span = stations[leg + 1] - stations[leg];
    const t = Math.min(1, Math.max(0, dot(subtract(point, path[leg]), subtract(path[leg + 1], path[leg])) / span ** 2));
    const gap = distance(point, between(path[leg], path[leg + 1], t));
    if (gap < nearest) [nearest, station] = [gap, stations[leg] + t * span];
  }
  return station;
}
