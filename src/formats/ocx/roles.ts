import { isLongitudinal, type Member, type Role } from '../../structure/structure.ts';
import { subtract, type Vec3 } from '../../structure/vector.ts';
import type { Plating } from './parts.ts';
import { areaOfPatch, type Patch } from './patches.ts';

/** By `functionType`, in lower case. The first that fits holds; `shell` leaves the role to the plating's slope. */
const FUNCTIONS: [RegExp, Role | 'shell'][] = [
  [/^bracket|: (gusset|shedder)$/, 'bracket'],
  [/inner bottom|double bottom/, 'inner-bottom'],
  [/inner side/, 'inner-side'],
  [/hopper/, 'hopper'],
  [/top tank/, 'upper-slope'],
  [/cross ties/, 'cross-tie'],
  [/^longitudinal.*stool/, 'longitudinal-stool'],
  [/stool/, 'stool'],
  [/^transversal_bulkhead: wash/, 'wash-bulkhead'],
  [/^transversal_bulkhead/, 'transverse-bulkhead'],
  [/floor/, 'floor'],
  [/girder|skeg|bilge keel/, 'girder'],
  [/^longitudinal.*stringer/, 'side-stringer'],
  [/^longitudinal.*bulkhead/, 'longitudinal-bulkhead'],
  [/^web_frame: bilge/, 'hopper-web'],
  [/^web_frame: deck/, 'deck-transverse'],
  [/^web_frame: horizontal/, 'bulkhead-stringer'],
  [/^web_frame: (side|main|tween|topside)/, 'side-web'],
  [/^web_frame/, 'vertical-web'],
  [/^deck/, 'deck'],
  [/^shell: bilge/, 'bilge'],
  [/^sheer_strake/, 'side'],
  [/^shell/, 'shell'],
];

const TIGHT: readonly Role[] = ['bottom', 'bilge', 'side', 'deck', 'inner-bottom', 'hopper', 'inner-side', 'longitudinal-bulkhead', 'upper-slope', 'transverse-bulkhead', 'stool', 'longitudinal-stool'];
const WEBS: readonly Role[] = ['girder', 'side-stringer', 'floor', 'side-web', 'vertical-web', 'deck-transverse', 'cross-tie', 'bulkhead-stringer'];

/** Plating within 3° of level or upright is bottom or side. */
const SQUARE = Math.cos(Math.PI / 60);

const isTransverse = ({ plane }: Patch): boolean => Math.abs(plane.normal[0]) > 0.7;

/** The role that the file gives a patch, unless that is of the hull girder and the plating stands across the ship. */
export function statedRole({ part, plates }: Plating, patch: Patch): Role | undefined {
  if (part.element === 'Bracket') return 'bracket';
  if (part.element === 'Pillar') return 'cross-tie';
  const written = [part, ...plates.map(({ mass }) => mass.part)].map(({ functionType = '' }) => functionType.toLowerCase());
  const role = written.map((text) => FUNCTIONS.find(([pattern]) => pattern.test(text))?.[1]).find((own) => own !== undefined);
  if (role && (role === 'shell' || isLongitudinal(role)) && !patch.chart && isTransverse(patch)) return undefined;
  if (role !== 'shell') return role;
  const [, y, z] = patch.plane.normal.map(Math.abs);
  return z > SQUARE ? 'bottom' : y > SQUARE || (!patch.chart && y > z) ? 'side' : patch.chart ? 'bilge' : 'bottom';
}

/** For plating whose function the file does not give. */
export function roleByLie(patch: Patch, tight: boolean): Role {
  if (isTransverse(patch)) return tight ? 'transverse-bulkhead' : 'vertical-web';
  if (Math.abs(patch.plane.normal[2]) > 0.7) return tight ? 'deck' : 'side-stringer';
  return tight ? 'longitudinal-bulkhead' : 'girder';
}

export function statedTightness({ tightness = '' }: Plating): boolean | undefined {
  return /^(water|gas)tight$/i.test(tightness) || (/^nontight$/i.test(tightness) ? false : undefined);
}

export const isUsuallyTight = (role: Role): boolean => TIGHT.includes(role);

/** The depth of a primary member that is one plain strip, square to the axes. */
export function webOf(role: Role, patches: readonly Patch[]): Member['web'] {
  if (!WEBS.includes(role) || patches.length !== 1) return undefined;
  const sizes = subtract(patches[0].box.max, patches[0].box.min);
  const [thin, deep, long] = [0, 1, 2].sort((a, b) => sizes[a] - sizes[b]);
  if (sizes[thin] > 0.01 || areaOfPatch({ ...patches[0], holes: [] }) < 0.7 * sizes[deep] * sizes[long]) return undefined;
  const across: Vec3 = [Number(deep === 0), Number(deep === 1), Number(deep === 2)];
  return { depth: sizes[deep], across };
}
