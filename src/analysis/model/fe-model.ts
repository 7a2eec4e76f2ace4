import type { Elements, FeModel } from '../../fem/model.ts';
import { STEEL } from '../../rules/csr-ot/constants.ts';
import type { Line } from './lines.ts';
import type { ShipModel } from './model.ts';
import type { EndSupport } from './supports.ts';

/** Only a cargo tank model has ends. */
interface Parts extends Pick<ShipModel, 'structure' | 'topology' | 'mesh' | 'stiffeners' | 'facePlates'> {
  plating: { thickness: Float64Array };
  ends: readonly EndSupport[];
}

const [UX, UY, UZ, RX, RY, RZ] = [1, 2, 4, 8, 16, 32];

/**
 * The model in N, mm and t. Its shells, beams and rods are the mesh's shells, the stiffeners and the face plates in
 * their order, numbered through from 1. Its nodes are the mesh's, then the independent node of each end.
 */
export function feModelOf({ structure, topology, mesh, plating, stiffeners, facePlates, ends }: Parts): FeModel {
  let numbered = 0;
  const nextIds = (count: number): Int32Array => new Int32Array(count).map(() => ++numbered);

  const meshNodes = mesh.xyz.length / 3;
  const xyz = new Float64Array(3 * (meshNodes + ends.length));
  xyz.set(mesh.xyz);
  xyz.set(ends.flatMap(({ x, neutralAxis }) => [x, 0, neutralAxis]), 3 * meshNodes);
  const held = new Uint8Array(meshNodes + ends.length);
  // Nothing follows the independent nodes sideways, upwards or in twist, so those freedoms have no stiffness.
  held.set([UX | UY | UZ | RX, UY | UZ | RX].slice(0, ends.length), meshNodes);

  const shellGroup = mesh.shellFace.map((face) => topology.faces[face].member);
  let plate = { thickness: NaN };
  const shells = {
    ids: nextIds(shellGroup.length),
    nodes: mesh.shells,
    group: shellGroup,
    ...shared(shellGroup, (shell) => (plate = plate.thickness === plating.thickness[shell] ? plate : { thickness: plating.thickness[shell] })),
  };
  const lineElements = <Section>(lines: readonly Line<{ member: number }, Section>[]): Elements<Omit<Section, 'material'> & { material: number }> => {
    const group = new Int32Array(lines.length).map((_, i) => lines[i].part.member);
    return { ids: nextIds(lines.length), nodes: new Int32Array(2 * lines.length).map((_, i) => (i & 1 ? lines[i >> 1].to : lines[i >> 1].from)), group, ...shared(group, (i) => lines[i].section) };
  };
  const beams = {
    ...lineElements(stiffeners),
    orientation: new Float64Array(3 * stiffeners.length).map((_, i) => stiffeners[Math.floor(i / 3)].part.stands[i % 3]),
    offsets: stiffeners.some(({ offset }) => offset !== 0)
      ? Float64Array.from(stiffeners.flatMap(({ part, offset }) => [...part.stands, ...part.stands].map((cosine) => cosine * offset)))
      : undefined,
  };
  const rods = lineElements(facePlates);
  const springs = ends.flatMap((end) => end.springs);

  return {
    nodes: { ids: new Int32Array(held.length).map((_, node) => node + 1), xyz: xyz.map((metres) => Math.round(metres * 1e6) / 1000), held },
    materials: [{ ...STEEL, density: STEEL.density * 1e-9 }],
    shells,
    beams,
    rods,
    springs: {
      ids: nextIds(springs.length),
      node: Int32Array.from(springs, ({ node }) => node),
      freedom: Uint8Array.from(springs, ({ freedom }) => freedom),
      stiffness: Float64Array.from(springs, ({ stiffness }) => stiffness),
    },
    links: ends.map(({ tied }, end) => ({ id: ++numbered, independent: meshNodes + end, freedoms: UX | RY | RZ, dependents: Int32Array.from(tied) })),
    groups: structure.members.map(({ name }) => name),
  };
}

/** One section for all the elements of a member that have the same values. */
function shared<Values extends object>(group: Int32Array, valuesOf: (element: number) => Values): { section: Int32Array; sections: (Values & { material: number })[] } {
  const sections: (Values & { material: number })[] = [];
  const known = new Map<string, number>();
  const section = new Int32Array(group.length);
  let last: Values | undefined;
  group.forEach((member, element) => {
    const values = valuesOf(element);
    // Neighbours mostly have the very same values.
    if (values === last && member === group[element - 1]) section[element] = section[element - 1];
    else {
      const key = `${member} ${Object.values(values).join()}`;
      section[element] = known.get(key) ?? sections.push({ ...values, material: 0 }) - 1;
      known.set(key, section[element]);
    }
    last = values;
  });
  return { section, sections };
}
