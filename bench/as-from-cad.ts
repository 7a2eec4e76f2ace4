import { shipDocument } from '../src/analysis/ocx/to-document.ts';
import { writeOcx } from '../src/formats/ocx/write/write.ts';
import type { Ship } from '../src/ship/ship.ts';
import { slabOf, type Stretch } from '../src/structure/slab.ts';

export interface CadOptions {
  /** The length of ship to keep; the middle tank by default. */
  within?: Stretch;
  /** Whether the file has compartments and particulars. */
  described?: boolean;
}

/** A length of a ship as OCX with none of trihold's custom properties, as a CAD system would write it. */
export function asFromCad(ship: Ship, { within = [ship.layout.modelBulkheads[1], ship.layout.modelBulkheads[2]], described = false }: CadOptions = {}): string {
  const document = shipDocument(ship);
  const structure = { ...document.structure, panels: document.structure.panels.flatMap((panel) => slabOf(panel, within)) };
  const tanks = document.tanks.filter(({ centre: [x] }) => described && x > within[0] && x < within[1]);
  return [...writeOcx({ ...document, structure, tanks, particulars: described ? document.particulars : {}, properties: {}, propertiesOf: () => ({}) })].join('');
}

/** The short ship file that goes with it, as JSON. */
export function shipFileFor(ship: Ship, ocx: string): string {
  const { particulars, layout: { bulkheads }, rules, loading, structure } = ship;
  const slots = structure.panels.some(({ openings }) => openings.some((opening) => opening.slots > 0)) ? 'open' : 'collared';
  return JSON.stringify({ format: 1, ocx, particulars, layout: { bulkheads }, webFrames: { slots }, rules, loading });
}
