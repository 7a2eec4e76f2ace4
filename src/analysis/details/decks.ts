import type { FeModel } from '../../fem/model.ts';
import { WRITERS } from '../export-ship.ts';
import type { Details } from './details.ts';
import { DECK_EXTENSIONS, type DeckFormat } from './options.ts';
import type { SolvedDetail } from './types.ts';

/** By file name, the deck of each sub-model, with its local loads and the displacements of its cut in every case. */
export function detailDecks(format: DeckFormat, shipName: string, { details = [], fatigue }: Details): Record<string, Iterable<string>> {
  const deck = (stem: string, { location: { name }, fe, cases }: SolvedDetail): [string, Iterable<string>] => [
    `${stem}.${DECK_EXTENSIONS[format]}`,
    WRITERS[format](format === 'calculix' ? withStiffBeams(fe) : fe, cases, `${shipName}: ${name}`),
  ];
  return Object.fromEntries([
    ...details.flatMap((detail, i) => ('problem' in detail ? [] : [deck(`detail-${i + 1}`, detail)])),
    ...(fatigue ? [deck('fatigue', fatigue.subModel)] : []),
  ]);
}

/** Some hundred times as stiff as any profile's end section, in mm. */
const STIFF = { area: 1e6, iz: 1e11, iy: 1e11, torsion: 1e11, shearAreaY: 1e6, shearAreaZ: 1e6 };

/** CalculiX cannot have a shell's node lead a rigid link. So there a stiff beam without mass runs to each node that follows it. */
export function withStiffBeams(fe: FeModel): FeModel {
  const { beams, rods, shells, links, materials, nodes: { xyz } } = fe;
  const spokes = links.flatMap(({ independent, dependents }) => Array.from(dependents, (dependent) => [independent, dependent]));
  const across = ([a, b]: number[]): number[] => {
    const extents = [0, 1, 2].map((k) => Math.abs(xyz[3 * a + k] - xyz[3 * b + k]));
    return [0, 1, 2].map((k) => Number(k === extents.indexOf(Math.min(...extents))));
  };
  const lastId = shells.ids.length + beams.ids.length + rods.ids.length;
  return {
    ...fe,
    links: [],
    materials: [...materials, { ...materials[0], density: 0 }],
    groups: [...fe.groups, 'Joints'],
    beams: {
      ids: Int32Array.from([...beams.ids, ...spokes.map((_, i) => lastId + i + 1)]),
      nodes: Int32Array.from([...beams.nodes, ...spokes.flat()]),
      section: Int32Array.from([...beams.section, ...spokes.map(() => beams.sections.length)]),
      sections: [...beams.sections, { ...STIFF, material: materials.length }],
      group: Int32Array.from([...beams.group, ...spokes.map(() => fe.groups.length)]),
      orientation: Float64Array.from([...beams.orientation, ...spokes.flatMap(across)]),
      offsets: beams.offsets && Float64Array.from([...beams.offsets, ...spokes.flatMap(() => [0, 0, 0, 0, 0, 0])]),
    },
  };
}
