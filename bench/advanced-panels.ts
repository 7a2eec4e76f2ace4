import { closedFormUtilisations } from '../src/analysis/buckle-table.ts';
import { capacityOf, type WorkedCapacity } from '../src/rules/csr-ot/advanced/capacity.ts';
import type { AdvancedPanel, PanelLoad } from '../src/rules/csr-ot/advanced/panel.ts';
import { netProfile } from '../src/rules/profile.ts';
import type { Ends } from '../src/rules/ur-s35/ends.ts';
import { readProfile, Unreadable } from '../src/ship/scantlings.ts';

export interface Specimen {
  name: string;
  profile: string;
  panel: AdvancedPanel;
  load: PanelLoad;
}

type Row = [name: string, a: number, b: number, t: number, yieldStress: number, sx: number, sy: number, tau: number, pressure: number, profile?: string, ends?: Ends];

/** Net scantlings. Each panel was listed before it had been run in CalculiX, and none has been taken out. */
const ROWS: Row[] = [
  ['Square web plate', 800, 800, 10, 315, 150, 0, 0, 0],
  ['Deck plate', 2400, 800, 14, 355, 220, 0, 0, 0],
  ['Bottom plate', 3400, 850, 16, 315, 150, 60, 0, 0],
  ['Side plate', 3360, 840, 13, 315, 0, 80, 0, 0],
  ['Floor plate', 2550, 850, 9, 315, 0, 0, 130, 0],
  ['Deck transverse plate', 2200, 850, 11, 235, 15, 60, 50, 0],
  ['Bracket plate', 1200, 900, 12, 235, 80, 50, 60, 0],
  ['Stringer plate', 2500, 800, 13.5, 315, 160, 0, 90, 0],
  ['Bulkhead plate', 2400, 800, 15, 315, 120, 30, 0, 120],
  ['Slender web plate', 1800, 1200, 9, 235, 90, -40, 20, 0],
  ['Deck', 5100, 850, 17, 315, 240, 0, 0, 0, 'T 350x11+150x15'],
  ['Deck, flat bars', 4000, 800, 16, 315, 220, 0, 0, 0, 'FB 280x20'],
  ['Deck, light stiffeners', 4000, 800, 13, 355, 180, 0, 0, 0, 'T 180x9+80x12'],
  ['Deck, bulbs', 3000, 750, 12, 315, 200, 0, 0, 20, 'HP 240x10'],
  ['Bottom, VLCC', 5600, 850, 17, 355, 170, 60, 0, 200, 'T 498.5x8+150x22'],
  ['Bottom, Aframax', 3800, 820, 15, 315, 170, 40, 0, 160, 'T 400x10+150x16'],
  ['Inner bottom', 4200, 840, 15.5, 315, 110, 70, 0, -170, 'T 450x10+150x20'],
  ['Side, transverse load', 4200, 840, 14, 315, 20, 90, 0, 120, 'T 380x9+130x15'],
  ['Side, shear', 3200, 800, 13, 315, 70, 30, 110, 90, 'T 300x9+120x14'],
  ['Inner side, angles', 3200, 800, 12, 235, 110, 20, 0, 70, 'L 250x9+90x13'],
  ['Girder, slender webs', 4000, 800, 18, 355, 260, 0, 0, 0, 'T 500x7+150x18'],
  ['Side web', 2400, 800, 9, 235, 30, 35, 80, 0, 'FB 180x10'],
  ['Floor, sniped', 2550, 850, 12, 235, 110, 20, 0, 0, 'FB 180x11', 'sniped'],
  ['Vertical web, sniped', 2400, 800, 11, 235, 40, 45, 55, 0, 'FB 200x11', 'sniped'],
  ['Square floor plate', 900, 900, 8, 315, 0, 0, 140, 0],
  ['Hopper web plate', 2100, 660, 9, 355, 75, 30, 110, 0],
  ['Side stringer, thin', 2700, 900, 9, 355, 15, 5, 140, 0, 'T 250x9+90x13'],
  ['Side stringer, transverse load', 4500, 900, 13.5, 355, 40, 60, 0, 0, 'FB 200x11'],
  ['Bottom, deep angles', 5600, 850, 17, 355, 150, 30, 0, 90, 'L 497x8+150x22'],
  ['Web, slender bulbs', 3000, 1000, 11, 235, 115, 12, 0, 0, 'HP 200x7'],
];

/** The panels that end by buckling across their stiffeners, with the half-waves across six bays that the method finds worst. */
export const FIELDS = new Map([['Side stringer, transverse load', 3]]);

export const SPECIMENS: Specimen[] = ROWS.map(([name, a, b, t, yieldStress, sx, sy, tau, pressure, profile = '', ends = 'continuous']) => {
  const read = profile === '' ? undefined : readProfile(profile);
  if (read instanceof Unreadable) throw new Error(read.cause);
  return { name, profile, panel: { a, b, t, yieldStress, method: 1, stiffener: read && { profile: netProfile(read, 0), yieldStress, ends } }, load: { sx, sy, tau, pressure } };
});

export function workedCapacity({ name, panel, load }: Specimen): WorkedCapacity {
  const worked = capacityOf(panel)(load);
  if ('reason' in worked) throw new Error(`${name}: ${worked.reason}.`);
  return worked;
}

/** The load factor by `trihold buckle` with method A. */
export function closedFormCapacity({ name, panel: { stiffener, ...plate }, load }: Specimen): number {
  return 1 / Number(closedFormUtilisations({ id: name, ...plate, ...load, method: 'A', stiffener }).at(-1));
}
