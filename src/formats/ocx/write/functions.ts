import type { Member, Role } from '../../../structure/structure.ts';

const FUNCTIONS: Record<Role, string> = {
  'bottom': 'SHELL: Bottom shell',
  'bilge': 'SHELL: Bilge strake',
  'side': 'SHELL',
  'deck': 'DECK: Strength deck',
  'inner-bottom': 'LONGITUDINAL: Inner bottom',
  'hopper': 'LONGITUDINAL: Hopper side lower',
  'inner-side': 'SHELL: Inner side shell',
  'longitudinal-bulkhead': 'LONGITUDINAL: Bulkhead',
  'girder': 'LONGITUDINAL: Girder',
  'side-stringer': 'LONGITUDINAL: Side stringer',
  'upper-slope': 'LONGITUDINAL: Hopper side upper',
  'longitudinal-stool': 'LONGITUDINAL: Lower stool',
  'floor': 'WEB_FRAME: Floor frame',
  'hopper-web': 'WEB_FRAME: Bilge',
  'side-web': 'WEB_FRAME: Side',
  'vertical-web': 'WEB_FRAME: Vertical',
  'deck-transverse': 'WEB_FRAME: Deck transverse frame',
  'cross-tie': 'DECK: Cross ties',
  'bracket': 'BRACKET',
  'transverse-bulkhead': 'TRANSVERSAL_BULKHEAD',
  'bulkhead-stringer': 'WEB_FRAME: Horizontal',
  'buttress': 'VERTICAL',
  'wash-bulkhead': 'TRANSVERSAL_BULKHEAD: Wash',
  'stool': 'TRANSVERSAL_BULKHEAD: Lower stool',
  'diaphragm': 'WEB_FRAME: General web-frame',
};

export const ROLES = Object.keys(FUNCTIONS) as Role[];

/** The nearest of the schema's function types. `high` says that the part lies in the upper half of the structure. */
export function functionOf({ role, corrugation }: Member, high: boolean): string {
  if (role === 'transverse-bulkhead' && corrugation) return 'TRANSVERSAL_BULKHEAD: Corrugated';
  return high ? FUNCTIONS[role].replace('Lower stool', 'Upper stool') : FUNCTIONS[role];
}
