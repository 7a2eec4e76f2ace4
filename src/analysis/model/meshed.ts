import { buildMesh, type Mesh } from '../../mesh/mesh.ts';
import { measureShells, type ShellMeasures } from '../../mesh/quality.ts';
import { MESH } from '../../rules/csr-ot/constants.ts';
import type { Ship } from '../../ship/ship.ts';
import { findCompartments, type Compartments } from '../../structure/compartments.ts';
import type { Member, Structure } from '../../structure/structure.ts';
import { buildTopology, type Topology } from '../../structure/topology.ts';
import { modelOpenings, type WebStretch } from './openings.ts';

/** A structure's geometry, from its panels down to its shells. In m. */
export interface MeshedStructure {
  /** With the larger openings cut out. */
  structure: Structure;
  stretches: WebStretch[];
  topology: Topology;
  compartments: Compartments;
  mesh: Mesh;
  measures: ShellMeasures;
}

export interface MeshedShip extends Omit<Ship, 'structure'>, MeshedStructure {}

export function meshShip(ship: Ship): MeshedShip {
  return { ...ship, ...meshStructure(ship.structure, ship.stiffenerSpacing) };
}

/** With elements of about `size`, m. */
export function meshStructure(given: Structure, size: number): MeshedStructure {
  const { structure, stretches } = modelOpenings(given);
  const topology = buildTopology(structure);
  const compartments = findCompartments(structure, topology);
  const overDepth = ({ role }: Member): number => (role === 'cross-tie' || role === 'deck-transverse' ? MESH.overShallowDepth : MESH.overDepth);
  const mesh = buildMesh(structure, topology, { size, overDepth });
  return { structure, stretches, topology, compartments, mesh, measures: measureShells(mesh) };
}

export function memberOfShell({ structure, topology, mesh }: MeshedStructure, shell: number): Member {
  return structure.members[topology.faces[mesh.shellFace[shell]].member];
}
