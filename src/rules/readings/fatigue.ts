import type { Reading } from './reading.ts';

const reading = (clause: string, text: string): Reading => ({ mark: 'reading', clause, text });
const reconstructed = (clause: string, text: string): Reading => ({ mark: 'reconstructed', clause, text });

/** How trihold reads the screening of details, and the choice of those that get a fine mesh. */
export const SCREENING_READINGS: Reading[] = [
  reading('CSR-OT Figures B.3.1 and B.3.2', 'Every opening, toe and heel of the assessed length is screened, also the small rounded openings that the rule exempts in some regions, and the heels on wash bulkheads.'),
  reading('CSR-OT Table B.3.1', "An opening is screened in each shell that it overlaps. Its radius is that of the rounded rectangle with its length, height and area."),
  reconstructed('CSR-OT Table B.3.2', "b1 is the toe element's height at the toe, and b2 its height at the other end; a pointed toe has half of b2 for b1. Ra is the length over which the free edge stays within 10° of the plating. The bar has its modelled area, which is reduced for its taper and its curve."),
  reconstructed('CSR-OT Table B.3.3', 'A heel is screened in every stringer element that touches it, in the double side too. At a longitudinal bulkhead the greater of the two formulas holds.'),
  reading('CSR-OT B/3.1.2 and 4.2.2.3', "A typical web frame is one of the middle tank that is no wash bulkhead and has no tight bulkhead for a neighbour. Both hopper knuckles are chosen among these."),
  reading('CSR-OT B/3.1.4.2', "A longitudinal's relative deflection is the change in its height, between a tight bulkhead and the next web frame on either side, above the line that joins the deck's two edges. So the hull girder's own slope and twist do not count."),
  reading('CSR-OT B/3.1.6.2', 'Of the details that fail screening, the worst opening, the worst toe and the worst heel get a sub-model. The others are listed, and get one when they are named by position.'),
  reading('CSR-OT B/3.1.6.3', "A hopper web's ring counts as an opening that the model shows. The spaces between the webs of a cargo tank do not."),
];

/** How trihold reads the hot spot fatigue assessment of the lower hopper knuckle. */
export const FATIGUE_READINGS: Reading[] = [
  reading('CSR-OT C/2.1.1', 'The knuckle is taken as welded, without scarfing brackets, carlings or ground weld toes.'),
  reading('CSR-OT C/1.3.2', 'Unless the ship file gives them, the full load draught is the scantling draught and the ballast draught is 2 + 0.02 L m.'),
  reading('CSR-OT 7/3.3.3.3', 'The block coefficient in full load is that at the scantling draught.'),
  reading('CSR-OT B/4.2.1.3', 'The strength model serves for fatigue too. So half the corrosion addition is deducted everywhere, and fmodel is 0.95.'),
  reading('CSR-OT Table B.4.1', "The sea on one side of the hull presses as far as the centreline. Every cargo tank of the model's three rows is full."),
  reading('CSR-OT C/1.3.7.1', 'The cargo has no dynamic pressure on the deck, in the hot spot approach as in the nominal one.'),
  reading('CSR-OT Figure C.2.1', "The weld toe lies at the greatest distance that counts, half the inner bottom's gross thickness. The hopper plate's thickness and the weld's leg together reach at least as far in a usual joint."),
  reading('CSR-OT B/4.5.2.1', 'The hot spot is sought on the inner bottom and on the hopper plate, in every row of shells of the fine zone. Each plate has its own thickness effect.'),
  reading('CSR-OT B/4.5.2.2', "The hull girder moments are those of a beam on the model's two ends, and include what pressure on the transverse bulkheads gives about the neutral axis."),
  reconstructed('CSR-OT B/4.5.2.4 and C/2.4.2.7', 'Se1, Se2 and Siz keep their signs, with pressure on the plating positive, and S is the size of their combination. Six and Siy take the sign that makes S greater, so port and starboard come out alike.'),
];
