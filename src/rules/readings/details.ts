import type { Reading } from './reading.ts';

const reading = (clause: string, text: string): Reading => ({ mark: 'reading', clause, text });

/** How trihold reads the CSR's sub-models and their check. */
export const DETAIL_READINGS: Reading[] = [
  reading('CSR-OT B/3.2.1.4', "A stiffener that is shells in the zone is an eccentric beam over the rest of the sub-model. The shells' end section follows the beam's node as a rigid body."),
  reading('CSR-OT B/3.2.4', "A ship file has no end brackets, slots or collars of longitudinals, so a sub-model has none. Stiffeners that meet are welded directly to each other."),
  reading('CSR-OT B/3.2.1.5', 'A small opening that a sub-model does not cut out keeps the thinning and the shear correction that it has in the cargo tank model.'),
  reading('CSR-OT B/3.2.4.4', "The plating of a longitudinal or bulkhead stiffener under investigation is as wide as the ship's typical spacing. A shell that lies partly in it loses the second half of the corrosion addition in proportion."),
  reading('CSR-OT B/3.5.1.4', 'A shell small enough to share a square of 50 mm with others takes the greatest mean of the fullest such squares that have it in a corner.'),
  reading('CSR-OT Table 9.2.3', "A shell is adjacent to a weld if one of its nodes lies on a junction, a knuckle, a seam between unlike strakes, a stiffener or a face plate. A corrugation's folds and the corner of a rolled profile count as welds."),
  reading('CSR-OT Table 9.2.3, note 1', "The mean is taken over the shells whose centroids lie in a failed shell of the cargo tank model, where at least one is in the zone. A mean that passes does not lift that shell's own failure."),
];
