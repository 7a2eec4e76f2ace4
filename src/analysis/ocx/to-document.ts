import { packageVersion } from '../../files/package-file.ts';
import type { OcxParticulars, ReferencePlane } from '../../formats/ocx/model.ts';
import type { OcxDocument, OcxTank } from '../../formats/ocx/write/document.ts';
import { SEA_WATER, STEEL } from '../../rules/csr-ot/constants.ts';
import { designDensity } from '../../rules/csr-ot/tank-pressure.ts';
import { netProfile, profileArea } from '../../rules/profile.ts';
import { frameNumberAt, type Ship } from '../../ship/ship.ts';
import { findCompartments } from '../../structure/compartments.ts';
import { planeOf } from '../../structure/plane.ts';
import type { Structure } from '../../structure/structure.ts';
import { buildTopology, loopPoints, type EdgeUse, type Topology } from '../../structure/topology.ts';
import { dot, tidy, turnAt, type Vec3 } from '../../structure/vector.ts';
import { partProperties, vesselProperties } from './properties.ts';

/** A ship's three tanks as built, with all that is needed to assess them again. */
export function shipDocument(ship: Ship): OcxDocument {
  const { name, particulars, structure, asBuilt = structure } = ship;
  const given = { ...particulars, normalBallastDraught: particulars.ballastDraught, shipType: 'Oil tanker' };
  return { ...structureDocument(name, asBuilt, given, framesOf(ship)), tanks: tanksOf(ship), properties: vesselProperties(asBuilt, ship) };
}

export function structureDocument(name: string, structure: Structure, particulars: OcxParticulars, frames: ReferencePlane[]): OcxDocument {
  return {
    name, structure, particulars, version: packageVersion(), frames: frames.length > 0 ? frames : [{ name: 'X0', at: 0 }], tanks: [], steel: STEEL,
    areaOf: (profile) => profileArea(netProfile(profile, 0)), properties: vesselProperties(structure), propertiesOf: partProperties,
  };
}

/** Every numbered frame of the model, and the web frames and bulkheads that lie between them. */
function framesOf({ layout, structure: { ends } }: Ship): ReferencePlane[] {
  const { number, at, spacing } = layout.frames;
  const [first, last] = [Math.ceil(frameNumberAt(layout, ends[0]) - 1e-3), Math.floor(frameNumberAt(layout, ends[1]) + 1e-3)];
  const numbered = spacing < 0.1 ? [] : Array.from({ length: last - first + 1 }, (_, i) => tidy(at + (first + i - number) * spacing));
  const between = [...layout.webFrames, ...layout.modelBulkheads].filter((x) => numbered.every((frame) => Math.abs(frame - x) > 0.01));
  return [...numbered, ...between].sort((a, b) => a - b).map((x) => ({ name: `FR${Number(frameNumberAt(layout, x).toFixed(2))}`, at: x }));
}

/** The compartments that the model holds whole. */
function tanksOf({ structure, particulars, loading: { cargo, ballast } }: Ship): OcxTank[] {
  const topology = buildTopology(structure);
  const { list, beside } = findCompartments(structure, topology);
  /** By compartment, then by panel and side: the edges of the faces that bound it. */
  const bounds = list.map(() => new Map<number, EdgeUse[]>());
  beside.forEach((compartment, side) => {
    if (compartment === beside[side ^ 1]) return;
    const { panel, loops } = topology.faces[side >> 1];
    const key = 2 * panel + (side & 1);
    if (!bounds[compartment].has(key)) bounds[compartment].set(key, []);
    bounds[compartment].get(key)?.push(...loops.flat());
  });
  const above = (floor: number, height: number | undefined): number | undefined => (height === undefined ? undefined : floor + height);
  const contents = (top: number): Record<OcxTank['kind'], Partial<OcxTank>> => ({
    cargo: { density: designDensity(cargo), airPipeHeight: above(top, cargo.overflowHeight), reliefValvePressure: cargo.reliefValve },
    ballast: { density: SEA_WATER, airPipeHeight: above(Math.max(top, particulars.depth), ballast.airPipeHeight) },
    void: {},
  });
  return list.flatMap(({ name, kind, volume, centre, box }, c): OcxTank[] => {
    if (kind === 'outside' || box.min[0] <= structure.ends[0] || box.max[0] >= structure.ends[1]) return [];
    const faces = [...bounds[c]].flatMap(([key, uses]) => outlinesOf(topology, uses, topology.planes[key >> 1].normal).map((outline) => (key & 1 ? outline : outline.reverse())));
    return [{ name, kind, volume, centre, faces, ...contents(box.max[2])[kind] }];
  });
}

/** The outlines of the areas that some faces of one panel make together. */
function outlinesOf(topology: Topology, uses: readonly EdgeUse[], normal: Vec3): Vec3[][] {
  const open = new Map<number, EdgeUse>();
  for (const use of uses) if (!open.delete(use.edge)) open.set(use.edge, use);
  const leaving = new Map<number, EdgeUse[]>();
  const vertexOf = ({ edge, reversed }: EdgeUse, atEnd: boolean): number => topology.edges[edge][reversed === atEnd ? 'from' : 'to'];
  for (const use of open.values()) leaving.set(vertexOf(use, false), [...leaving.get(vertexOf(use, false)) ?? [], use]);
  const outlines: Vec3[][] = [];
  for (const waiting of leaving.values()) {
    const loop: EdgeUse[] = [];
    for (let use = waiting.pop(); use; use = leaving.get(vertexOf(use, true))?.pop()) loop.push(use);
    const corners = loopPoints(topology, loop).filter((point, i, all) => turnAt(all.at(i - 1) ?? point, point, all[(i + 1) % all.length]) > 1e-3);
    if (corners.length > 2 && dot(planeOf(corners).normal, normal) > 0) outlines.push(corners);
  }
  return outlines;
}
