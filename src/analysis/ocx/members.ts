import { divide, pointInside } from '../../structure/divide.ts';
import { flatten } from '../../structure/plane.ts';
import { strakeFinder } from '../../structure/strakes.ts';
import type { Member, Panel, Strake } from '../../structure/structure.ts';
import { loopPoints } from '../../structure/topology.ts';
import { pathLength } from '../../structure/vector.ts';
import type { Named } from './roles.ts';
import type { Flooded } from './spaces.ts';

/** A model whose faces have been sorted into members. */
export interface Sorted extends Flooded {
  members: Member[];
  /** By face. */
  memberOf: number[];
  /** By panel and by member. */
  facesOn: number[][];
  facesOf: number[][];
}

export function sorted(model: Flooded, named: readonly Named[]): Sorted {
  const members = [...new Map(named.map((member) => [member.name, { ...member }])).values()].sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  const numbers = new Map(members.map(({ name }, member) => [name, member]));
  const memberOf = named.map(({ name }) => numbers.get(name) as number);
  const [facesOn, facesOf] = [model.structure.panels, members].map((all) => all.map((): number[] => []));
  model.topology.faces.forEach(({ panel }, face) => {
    facesOn[panel].push(face);
    facesOf[memberOf[face]].push(face);
  });
  return { ...model, members, memberOf, facesOn, facesOf };
}

/** Adds up how much of each part lies in each member. */
class Shares<Part> {
  private readonly sums = new Map<Part, Map<number, number>>();

  add(part: Part, member: number, size: number): void {
    const own = this.sums.get(part) ?? new Map<number, number>();
    this.sums.set(part, own.set(member, (own.get(member) ?? 0) + size));
  }

  /** From the greatest share down. */
  of(part: Part): number[] {
    return [...this.sums.get(part) ?? []].sort((a, b) => b[1] - a[1]).map(([member]) => member);
  }
}

/** The panels with each strake, stiffener and face plate given to the member that most of it lies in. */
export function withMembers(model: Sorted): Panel[] {
  const { structure: { panels }, topology: { edges, faces }, memberOf, facesOn } = model;
  const shares = new Shares<object>();
  for (const { path, faces: beside, stiffeners, facePlates } of edges) {
    for (const [lines, kind] of [[stiffeners, 'stiffeners'], [facePlates, 'facePlates']] as const) {
      for (const { panel, index } of lines) for (const face of beside) if (faces[face].panel === panel) shares.add(panels[panel][kind][index], memberOf[face], pathLength(path));
    }
  }
  return panels.map((panel, p) => {
    for (const face of facesOn[p]) shares.add(panel, memberOf[face], faces[face].area);
    const present = shares.of(panel);
    const given = <Part extends object>(part: Part): Part => ({ ...part, member: shares.of(part)[0] ?? present[0] ?? 0 });
    const strakes = present.length > 1 ? sharedStrakes(model, p, present) : panel.strakes.map(given);
    return { ...panel, strakes, stiffeners: panel.stiffeners.map(given), facePlates: panel.facePlates.map(given) };
  });
}

/**
 * The strakes of a panel that several members share. A face belongs to the member of the last strake at its centre,
 * and its shells take that member's strakes only. So each member gets them all, and then the last ones mark out the faces.
 */
function sharedStrakes({ structure, topology, memberOf, facesOn }: Sorted, p: number, present: readonly number[]): Strake[] {
  const panel = structure.panels[p];
  const plane = topology.planes[p];
  const strakeAt = strakeFinder(panel, plane);
  const shares = new Shares<Strake>();
  const own = facesOn[p].map((face) => ({ face, strake: strakeAt(flatten(plane, pointInside(topology, topology.faces[face]))) }));
  for (const { face, strake } of own) shares.add(strake, memberOf[face], topology.faces[face].area);
  const seams = panel.strakes.flatMap(({ region }) => (region ? [[...region, region[0]]] : []));
  const exceptions = own.filter(({ face, strake }) => memberOf[face] !== shares.of(strake)[0]).flatMap(({ face, strake }): Strake[] => {
    const [member, outline] = [memberOf[face], loopPoints(topology, topology.faces[face].loops[0])];
    if (panel.strakes.length === 1) return [{ ...strake, member, region: outline }];
    return divide({ outline, holes: [] }, seams).parts.map(({ loops: [region], inside }) => ({ ...strakeAt(flatten(plane, inside)), member, region }));
  });
  return [
    ...present.flatMap((member) => panel.strakes.map((strake) => ({ ...strake, member }))),
    ...panel.strakes.map((strake) => ({ ...strake, member: shares.of(strake)[0] ?? present[0] })),
    ...exceptions,
  ];
}
