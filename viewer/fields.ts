import type { Packed, SceneCase, SceneSection } from '../src/analysis/scene/scene.ts';
import { describeSteel } from '../src/report/result-markup.ts';
import type { Model } from './model.ts';
import { unpack } from './unpack.ts';

export type Surface = 'middle' | 'top' | 'bottom';

/** Something that can be shown in colour. */
export interface Field {
  key: string;
  label: string;
  group: 'Checks' | 'Stresses' | 'Response and loads' | 'Model';
  unit: string;
  /** `stepped` is `distinct` while it has few values and no range is set, and else `rising`. */
  scale: 'ratio' | 'rising' | 'signed' | 'distinct' | 'stepped';
  /** Whether it depends on the load case, and on the surface. */
  byCase?: boolean;
  bySurface?: boolean;
  /** Whether a value below zero is a direction, and only its size is coloured. */
  directed?: boolean;
  /** Whether a shell's back has a value of its own. */
  twoSided?: boolean;
  note?: string;
  nameOf?: (value: number) => string;
  /** Gives the value of an element, or NaN. Only a field of the checks is asked for its envelope, with no case. */
  reader: (loadCase: SceneCase | undefined, surface: Surface) => (element: number) => number;
}

export const vonMises = (sx: number, sy: number, txy: number): number => Math.sqrt(sx * sx - sx * sy + sy * sy + 3 * txy * txy);

const NONE = (): number => NaN;

function byRow(rows: Int32Array, packed: Packed | undefined): (element: number) => number {
  const values = packed ? unpack(packed) : [];
  return (element) => values[rows[element]] ?? NaN;
}

/** The greater of two, where either may be missing. */
const greater = (a: number, b: number): number => (a >= b || Number.isNaN(b) ? a : b);

function checkFields(model: Model): Field[] {
  const { checks } = model.scene;
  if (!checks) return [];
  const yields: Field['reader'] = (loadCase) => {
    const [coarse, fine] = [byRow(model.yieldRow, loadCase?.yield ?? checks.yield.ratio), byRow(model.fineRow, model.inset?.ratiosIn(loadCase))];
    return (element) => greater(coarse(element), fine(element));
  };
  const buckles: Field['reader'] = (loadCase) => {
    const [plate, pillar] = [model.bucklingRow, model.pillarRow].map((rows) => byRow(rows, loadCase?.buckling ?? checks.buckling.ratio));
    return (element) => greater(plate(element), pillar(element));
  };
  const worse: Field['reader'] = (loadCase, surface) => {
    const [one, other] = [yields(loadCase, surface), buckles(loadCase, surface)];
    return (element) => greater(one(element), other(element));
  };
  const common = { group: 'Checks', unit: 'result / limit', scale: 'ratio', byCase: true } as const;
  return [
    { ...common, key: 'worst', label: 'Yield and buckling', reader: worse },
    { ...common, key: 'yield', label: 'Yield', reader: yields },
    { ...common, key: 'buckling', label: 'Buckling', reader: buckles },
  ];
}

function detailFields(model: Model): Field[] {
  const { inset, scene: { details } } = model;
  const common = { group: 'Checks', scale: 'ratio' } as const;
  if (inset?.subModel.life !== undefined) {
    const note = 'At the hot spot of each row of shells, shown on its first shell.';
    return [{ ...common, key: 'damage', label: 'Fatigue damage', unit: 'in 25 years', note, reader: () => byRow(model.fineRow, inset.ratiosIn(undefined)) }];
  }
  const ratios = new Map(details?.screened.toReversed().map(({ element, ratio }) => [element, ratio]));
  const note = 'On the governing shell of each opening, toe and heel. Above 1 it needs a fine mesh.';
  return ratios.size === 0 ? [] : [{ ...common, key: 'screening', label: 'Screening', unit: 'result / limit', note, reader: () => (element) => ratios.get(element) ?? NaN }];
}

/** Gives σx, σy and τ of an element to `reduce`. A line has its axial stress for σx. */
export function stressReader(model: Model, loadCase: SceneCase | undefined, surface: Surface, reduce: typeof vonMises): (element: number) => number {
  if (!loadCase?.membrane || !loadCase.bending || !loadCase.axial) return NONE;
  const [membrane, axial] = [unpack(loadCase.membrane), unpack(loadCase.axial)];
  const [bending, side] = surface === 'middle' ? [membrane, 0] : [unpack(loadCase.bending), surface === 'top' ? 1 : -1];
  return (element) => {
    const row = model.stressRow[element];
    if (row < 0) return NaN;
    if (!model.isShell(element)) return reduce(axial[row], 0, 0);
    return reduce(membrane[3 * row] + side * bending[3 * row], membrane[3 * row + 1] + side * bending[3 * row + 1], membrane[3 * row + 2] + side * bending[3 * row + 2]);
  };
}

function stressFields(model: Model): Field[] {
  const { stressed, ship, units } = model.scene;
  if (!stressed) return [];
  const axes = `Tension is positive. ${ship ? 'x runs forward, or to port in a transverse plane; y lies across it in the plate.' : 'In the axes of each element.'}`;
  const field = (key: string, label: string, scale: Field['scale'], reduce: typeof vonMises): Field => ({
    key, label, scale, group: 'Stresses', unit: units.stress, byCase: true, bySurface: true, note: scale === 'signed' ? axes : undefined,
    reader: (loadCase, surface) => stressReader(model, loadCase, surface, reduce),
  });
  return [
    field('vm', 'Von Mises stress', 'rising', vonMises),
    field('sx', 'Stress σx', 'signed', (sx) => sx),
    field('sy', 'Stress σy', 'signed', (_, sy) => sy),
    field('txy', 'Shear stress τ', 'signed', (_, __, txy) => txy),
  ];
}

/** The mean motion of an element's nodes, given to `reduce`. */
export function motionReader(model: Model, loadCase: SceneCase | undefined, reduce: (x: number, y: number, z: number) => number): (element: number) => number {
  if (!loadCase?.displacement) return NONE;
  const motion = unpack(loadCase.displacement);
  return (element) => {
    const corners = model.cornerCount(element);
    let [x, y, z] = [0, 0, 0];
    for (let k = 0; k < corners; k++) {
      const at = 3 * model.nodes[4 * element + k];
      x += motion[at];
      y += motion[at + 1];
      z += motion[at + 2];
    }
    return reduce(x / corners, y / corners, z / corners);
  };
}

function responseFields(model: Model): Field[] {
  const { cases, units } = model.scene;
  const common = { group: 'Response and loads', byCase: true } as const;
  const motion = (key: string, label: string, scale: Field['scale'], reduce: typeof vonMises): Field => ({
    ...common, key, label, scale, unit: units.displacement, reader: (loadCase) => motionReader(model, loadCase, reduce),
  });
  const motions = [
    motion('u', 'Displacement', 'rising', (x, y, z) => Math.sqrt(x * x + y * y + z * z)),
    motion('ux', 'Displacement along x', 'signed', (x) => x),
    motion('uy', 'Displacement along y', 'signed', (_, y) => y),
    motion('uz', 'Displacement along z', 'signed', (_, __, z) => z),
  ];
  const pressure: Field = {
    ...common, key: 'pressure', label: 'Pressure', scale: 'rising', directed: true, unit: units.pressure, note: 'The difference between both sides. Arrows show the way that it pushes.',
    reader: (loadCase) => {
      const values = loadCase?.pressure ? unpack(loadCase.pressure) : [];
      return (element) => values[element] || NaN;
    },
  };
  return [...(cases[0]?.displacement ? motions : []), ...(cases.some((loadCase) => loadCase.pressure) ? [pressure] : [])];
}

/** The longest side of a shell over its shortest, and how far its worst corner is from that of a square or an equal-sided triangle. */
export function shapeOf({ xyz, nodes }: Model, shell: number, corners: number): { aspect: number; skew: number } {
  const side = (k: number, axis: number): number => xyz[3 * nodes[4 * shell + ((k + 1) % corners)] + axis] - xyz[3 * nodes[4 * shell + (k % corners)] + axis];
  const dot = (j: number, k: number): number => side(j, 0) * side(k, 0) + side(j, 1) * side(k, 1) + side(j, 2) * side(k, 2);
  let [longest, shortest, skew] = [0, Infinity, 0];
  for (let k = 0; k < corners; k++) {
    const [length, next] = [Math.sqrt(dot(k, k)), Math.sqrt(dot(k + 1, k + 1))];
    longest = Math.max(longest, length);
    shortest = Math.min(shortest, length);
    skew = Math.max(skew, Math.abs((Math.acos(-dot(k, k + 1) / (length * next)) * 180) / Math.PI - (corners === 4 ? 90 : 60)) || 0);
  }
  return { aspect: longest / shortest, skew };
}

function modelFields(model: Model): Field[] {
  const { ship, units, members } = model.scene;
  const fixed = (key: string, label: string, unit: string, scale: Field['scale'], value: (element: number) => number, more?: Partial<Field>): Field =>
    ({ key, label, unit, scale, group: 'Model', reader: () => value, ...more });
  const scantling = (value: (section: SceneSection) => number | undefined) => (element: number): number => value(model.sectionOf(element)) ?? NaN;
  const shape = (key: 'aspect' | 'skew') => (element: number): number => (model.isShell(element) ? shapeOf(model, element, model.cornerCount(element))[key] : NaN);
  const common = [
    fixed('modelled', ship ? 'Net thickness, as modelled' : 'Thickness', units.thickness, 'stepped', scantling(({ modelled }) => modelled),
      { note: ship && 'Gross less half the corrosion addition, and thinned at some openings. A 50 mm zone has the whole addition off.' }),
    fixed('aspect', 'Element aspect ratio', '', 'rising', shape('aspect'), { note: 'Longest side over shortest.' }),
    fixed('skew', 'Element skew', 'degrees', 'rising', shape('skew'), { note: 'The worst corner, from 90° or in a triangle from 60°.' }),
  ];
  if (!ship) return [...common, fixed('member', 'Groups', '', 'distinct', (element) => model.member[element], { nameOf: (member) => members[member] })];

  const beside = unpack(ship.beside);
  return [
    fixed('gross', 'Gross thickness', 'mm', 'stepped', scantling(({ gross }) => gross)),
    common[0],
    fixed('net', 'Net thickness, for buckling', 'mm', 'stepped', scantling(({ gross, corrosion = 0 }) => gross && gross - corrosion), { note: 'Gross less the whole corrosion addition.' }),
    fixed('corrosion', 'Corrosion addition', 'mm', 'distinct', scantling(({ corrosion }) => corrosion)),
    fixed('steel', 'Steel grade', '', 'distinct', scantling(({ yieldStress }) => yieldStress), { nameOf: describeSteel }),
    {
      key: 'compartment', label: 'Compartments', group: 'Model', unit: '', scale: 'distinct', twoSided: true,
      note: 'Each face has the colour of the space that it looks into.', nameOf: (compartment) => ship.compartments[compartment].name,
      reader: (_, surface) => (element) => beside[2 * element + Number(surface === 'bottom')],
    },
    ...common.slice(1),
  ];
}

export function fieldsOf(model: Model): Field[] {
  return [...checkFields(model), ...detailFields(model), ...stressFields(model), ...responseFields(model), ...modelFields(model)];
}

/** The value of every element. Without a case it is the envelope: of all cases, the value that is furthest from zero. */
export function fieldValues({ count, scene }: Model, field: Field, loadCase: SceneCase | undefined, surface: Surface): Float32Array {
  const values = new Float32Array(count).fill(NaN);
  for (const each of loadCase || !field.byCase || field.scale === 'ratio' ? [loadCase] : scene.cases) {
    const read = field.reader(each, surface);
    for (let element = 0; element < count; element++) {
      const value = read(element);
      if (Math.abs(value) > Math.abs(values[element]) || Number.isNaN(values[element])) values[element] = value;
    }
  }
  return values;
}
