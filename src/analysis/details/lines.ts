import { nodePoint, shellNodes } from '../../mesh/quality.ts';
import { MODEL_DEDUCTION } from '../../rules/csr-ot/corrosion.ts';
import { netProfile, profileArea, type NetProfile } from '../../rules/profile.ts';
import { legs } from '../../structure/planar.ts';
import type { Stiffener } from '../../structure/structure.ts';
import { between, dot, subtract, unit } from '../../structure/vector.ts';
import { beamOf, type FacePlateLine, type StiffenerLine } from '../model/lines.ts';
import type { ShipModel } from '../model/model.ts';
import { CoarseIndex } from './coarse-index.ts';
import type { Deductions } from './corroded.ts';
import type { DetailGeometry, DetailLines } from './types.ts';

/**
 * A sub-model's beams and rods have the sections of the cargo tank model's lines that they lie on.
 *
 * A beam in its plate's plane cannot be joined to a stiffener of shells: the force that it brings would act a lever
 * away from the shells' centroid, and bend them. So a stiffener that is shells anywhere is eccentric all along, up to
 * its ends or to the cut, where the prescribed displacements take up the difference.
 */
export function detailLines(model: ShipModel, geometry: DetailGeometry, { inZone, investigated }: Deductions): DetailLines {
  const { mesh, zone, origins } = geometry;
  const { stiffeners, facePlates } = coarseLinesIn(model, geometry);
  const zoneNodes = new Set([...zone.keys()].flatMap((shell) => (zone[shell] ? shellNodes(mesh, shell) : [])));
  const liesInZone = ({ from, to }: StiffenerLine | FacePlateLine): boolean => zoneNodes.has(from) && zoneNodes.has(to);

  const asShells = origins.flatMap((origin) => (origin.part === 'web' ? [model.structure.panels[origin.panel].stiffeners[origin.index]] : []));
  const eccentric = withContinuations(model, [...asShells, ...investigated, ...stiffeners.filter(liesInZone).map(({ part }) => part)], stiffeners);
  return {
    stiffeners: stiffeners.map((line) => {
      const { part, corrosion, section } = line;
      if (!eccentric.has(part)) return line;
      const snipedShare = section.area / profileArea(netProfile(part.profile, MODEL_DEDUCTION * corrosion));
      const deduction = investigated.has(part) || liesInZone(line) ? inZone : MODEL_DEDUCTION;
      return { ...line, ...beamLikeShells(netProfile(part.profile, deduction * corrosion), snipedShare) };
    }),
    facePlates: facePlates.map((line) => {
      const { part: { thickness }, corrosion, section } = line;
      const left = (thickness - inZone * corrosion) / (thickness - MODEL_DEDUCTION * corrosion);
      return liesInZone(line) ? { ...line, section: { ...section, area: left * section.area } } : line;
    }),
  };
}

/** The web of a stiffener of shells reaches from the plate's mid-plane to the flange's. A beam with any other centroid would bend them. */
function beamLikeShells(profile: NetProfile, snipedShare: number): Pick<StiffenerLine, 'section' | 'offset'> {
  const { hw, tw, bf, tf } = profile;
  const height = hw + tf / 2;
  const [web, flange] = [height * tw, bf * tf];
  const offset = (height * (web / 2 + flange)) / (web + flange);
  const iz = (web / 3 + flange) * height ** 2 + (flange * tf ** 2) / 12 - (web + flange) * offset ** 2;
  const { section } = beamOf(profile, { width: 0, thickness: 0 }, snipedShare, 'eccentric');
  return { section: { ...section, area: Math.round(snipedShare * (web + flange)), iz }, offset };
}

function coarseLinesIn(model: ShipModel, { structure: { panels }, topology, mesh, origins }: DetailGeometry): DetailLines {
  const index = CoarseIndex.of(model);
  const lines: DetailLines = { stiffeners: [], facePlates: [] };
  topology.edges.forEach(({ stiffeners, facePlates }, edge) => {
    if (stiffeners.length + facePlates.length === 0) return;
    for (const [from, to] of legs(mesh.edgeNodes[edge])) {
      const middle = between(nodePoint(mesh, from), nodePoint(mesh, to), 0.5);
      for (const on of stiffeners) {
        const { profile, stands } = panels[on.panel].stiffeners[on.index];
        const isIt = (part: Stiffener): boolean => part.profile.name === profile.name && dot(part.stands, stands) > 0.99;
        const parent = index.lineAt('stiffeners', origins[on.panel].panel, middle, (line) => isIt(model.stiffeners[line].part));
        lines.stiffeners.push({ ...model.stiffeners[parent], from, to, edge, parent });
      }
      for (const on of facePlates) {
        const { width } = panels[on.panel].facePlates[on.index];
        const parent = index.lineAt('facePlates', origins[on.panel].panel, middle, (line) => model.facePlates[line].part.width === width);
        lines.facePlates.push({ ...model.facePlates[parent], from, to, edge, parent });
      }
    }
  });
  return lines;
}

/** Whether two stiffeners that meet carry each other on. */
export function isInLine(a: Stiffener, b: Stiffener): boolean {
  return Math.abs(dot(unit(subtract(a.to, a.from)), unit(subtract(b.to, b.from)))) > 0.95 && dot(a.stands, b.stands) > 0.95;
}

/** The stiffeners, and those that carry them on within the sub-model. */
function withContinuations({ stiffeners: coarse }: ShipModel, first: readonly Stiffener[], lines: DetailLines['stiffeners']): Set<Stiffener> {
  const found = new Set(first);
  const present = new Set([...first, ...lines.map(({ part }) => part)]);
  const meeting = new Map<number, Set<Stiffener>>();
  for (const { from, to, part } of coarse) {
    if (present.has(part)) for (const node of [from, to]) meeting.set(node, (meeting.get(node) ?? new Set<Stiffener>()).add(part));
  }
  const crossings = [...meeting.values()].filter(({ size }) => size > 1);
  for (const stiffener of found) {
    for (const parts of crossings) if (parts.has(stiffener)) for (const other of parts) if (isInLine(stiffener, other)) found.add(other);
  }
  return found;
}
