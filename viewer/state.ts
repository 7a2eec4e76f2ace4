import type { Field } from './fields.ts';
import type { Model } from './model.ts';

/** All that the page shows. It lives in the URL's fragment, where only what differs from the opening view is written. */
export interface State {
  /** The number of the sub-model that is put into the ship, from 1; and whether the ship round it is drawn. */
  detail: number;
  ship: boolean;
  field: string;
  /** A case's id, or nothing for the envelope. */
  case: string;
  /** `seen` gives each face of a plate its own stress. */
  surface: 'middle' | 'seen' | 'top' | 'bottom';
  /** The legend's ends, or nothing to fit them to what is shown. */
  range: number[];
  hiddenMembers: number[];
  hiddenTanks: number[];
  /** The first and the last station shown. */
  frames: number[];
  /** The least and the greatest x, then y, then z; or nothing. */
  clip: number[];
  cutaway: boolean;
  stiffeners: 'none' | 'failing' | 'all';
  facePlates: boolean;
  supports: boolean;
  edges: boolean;
  /** How many times the displacements are drawn. */
  deform: number;
  orthographic: boolean;
  /** The eye, then the point that it looks at; or nothing to fit what is shown. */
  camera: number[];
  /** An element's id; that of a sub-model's with a minus sign. */
  pick: number;
  tab: 'failures' | 'selection' | 'case' | 'members' | 'details';
}

/** The stations at the ends of the assessed length, or next within them. */
export function assessedFrames({ scene: { ship } }: Model): number[] {
  if (!ship) return [0, 0];
  const { stations, assessed: [from, to] } = ship;
  return [stations.findIndex(({ x }) => x >= from - 1e-3), stations.findLastIndex(({ x }) => x <= to + 1e-3)];
}

export function openingState(model: Model, fields: readonly Field[]): State {
  const { ship, checks, cases } = model.scene;
  const opening: State = {
    detail: 0, ship: true, field: ship && !checks ? 'gross' : fields[0].key, case: checks ? '' : cases[0]?.id ?? '', surface: 'middle', range: [], hiddenMembers: [], hiddenTanks: [],
    frames: assessedFrames(model), clip: [], cutaway: ship !== undefined, stiffeners: checks ? 'failing' : 'all', facePlates: true, supports: false, edges: !ship,
    deform: 0, orthographic: false, camera: [], pick: 0, tab: checks ? 'failures' : ship ? 'case' : 'selection',
  };
  if (!model.inset) return opening;
  const { number, subModel: { zone } } = model.inset;
  return { ...opening, detail: number, field: fields[0].key, case: '', clip: zone, cutaway: false, stiffeners: 'all', edges: true, tab: 'details' };
}

const written = (value: State[keyof State]): string => (Array.isArray(value) ? value.map((number) => Number(number.toPrecision(6))).join('_') : String(value));

export function toFragment(state: State, opening: State): string {
  const changed = (Object.keys(state) as (keyof State)[]).filter((key) => (key === 'detail' ? state.detail > 0 : written(state[key]) !== written(opening[key])));
  return new URLSearchParams(changed.map((key) => [key, written(state[key])])).toString();
}

/** What a fragment gets wrong, or what does not fit this model, stays as in the opening view. */
export function fromFragment(fragment: string, opening: State, { scene }: Model, fields: readonly Field[]): State {
  const oneOf = (...choices: string[]) => (value: string): boolean => choices.includes(value);
  const sized = (length: number) => (value: number[]): boolean => value.length === 0 || value.length === length;
  const fits: { [Key in keyof State]?: (value: State[Key]) => boolean } = {
    field: oneOf(...fields.map(({ key }) => key)),
    case: oneOf('', ...scene.cases.map(({ id }) => id)),
    surface: oneOf('middle', 'seen', 'top', 'bottom'),
    stiffeners: oneOf('none', 'failing', 'all'),
    tab: oneOf('failures', 'selection', 'case', 'members', 'details'),
    detail: (detail) => detail === opening.detail,
    range: (range) => sized(2)(range) && !(range[0] >= range[1]),
    frames: (frames) => frames.length === 2 && frames[0] <= frames[1] && frames.every((station) => scene.ship?.stations[station] !== undefined),
    clip: sized(6),
    camera: sized(6),
  };
  const state: Record<string, unknown> = { ...opening };
  for (const [key, text] of new URLSearchParams(fragment)) {
    if (!Object.hasOwn(opening, key)) continue;
    const like = state[key];
    const value = Array.isArray(like) ? text.split('_').filter(Boolean).map(Number) : typeof like === 'number' ? Number(text) : typeof like === 'boolean' ? text === 'true' : text;
    const finite = [value].flat().every((part) => typeof part !== 'number' || Number.isFinite(part));
    if (finite && (fits[key as keyof State]?.(value as never) ?? true)) state[key] = value;
  }
  return state as unknown as State;
}
