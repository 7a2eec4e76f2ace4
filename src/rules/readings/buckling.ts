import type { Reading } from './reading.ts';

const reading = (clause: string, text: string): Reading => ({ mark: 'reading', clause, text });

/** How trihold reads the buckling rules: first the panels of a ship, then the formulas. */
export const BUCKLING_READINGS: Reading[] = [
  reading('CSR-OT Appendix D', "Unless the advanced method is asked for, the closed formulas of UR S35 stand in for the rule's nonlinear method, against which they have not been calibrated. The rule's method 1 is taken as method A, and its method 2 as method B."),
  reading('CSR-OT D/5.3.2', "Plates and stiffeners take the reference stresses of UR S35 Appendix 1, in which tension keeps its sign. Only the strips beside openings count an element's tension as zero."),
  reading('CSR-OT Table D.5.1', 'Plating that meets at under 12° with no stiffener on the joint is one plate. A panel is regular if its corners are within 10° of square and one end is at least 0.65 as wide as the other. Members that the table does not name are unstiffened panels, method 2.'),
  reading('CSR-OT Table D.5.1', 'The stiffeners between unstiffened panels are checked too, although the table asks only for their plates. Their class is given as UP-M2.'),
  reading('CSR-OT Table D.5.1, note 2', 'Only plating that a stiffener runs into supports it; another stiffener does not. A span counts as sniped at both ends unless both are supported and neither is sniped. Tripping brackets are not counted.'),
  reading('CSR-OT Figure D.5.5', 'A triangle counts as having a fourth side of no length.'),
  reading('CSR-OT Table 10.3.3', 'The strips beside an opening are as long as their plate. A plate with a free edge is checked as a strip beside a slit of 0.7 of its length.'),
  reading('CSR-OT Table 10.3.1', 'For an opening over 0.7 of its panel, where case 6 ends, the formula is carried on with the real size, which gives less strength than 0.7 would. A warning names the place.'),
  reading('CSR-OT 10/3.5.1', "A cross tie spans from plating to plating, less the longitudinals at its ends. Its web stiffeners add area and polar inertia, and no stiffness. π² stands where the rule has 10, which lowers the elastic stresses by up to 1.3 %."),
  reading('CSR-OT 10/3.5.2', "A corrugation's column is one web with half of each flange beside it, with the scantlings and the mean stress at mid-span. A stool fixes its end if, at half its height, it is more than twice as wide as the corrugation is deep. The webs, for which the rule has no check, count as unstiffened panels."),
  reading('UR S35 4/2.6.3', "A stiffener is checked with each of its plates in turn, with that plate's breadth as the spacing, but with no more than its own span. The worst result counts."),
  reading('UR S35 5/Table 2', 'The edge factor Flong is the mean along both long edges. It is 1.4 only where plating meets the web of a primary member. An end of a stiffener is fixed unless it is sniped.'),
  reading('UR S35 5/2.2', "A plate that is wider than long is turned, so that the rule's x is its long side. A stiffener on a short edge takes the plate's Cy for its effective width, and adds nothing to Flong."),
  reading('UR S35 5/2.3.4', 'Both modes of a stiffener are always solved, where the rule asks for one only if σa + σb + σw > 0 at γ = 1. Taken literally, that condition can pass a stiffener beyond its elastic limit, and it makes η jump. A mode that the rule rightly leaves out has η < 1 here instead of 0.'),
  reading('UR S35 5/2.3.4', 'Tension counts as zero in γG, and keeps its sign in λG, σa and M2. A sniped stiffener therefore has a utilisation in tension too, since its eccentricity then compresses the flange.'),
  reading('UR S35 5/2.3.4', 'A stiffener that pressure alone yields, where 1/γ has no meaning, gets a utilisation of 10 or more.'),
  reading('UR S35 5/2.3.2', "A flat bar's reduced thickness is never taken below zero."),
];

/** How trihold reads Appendix D where it carries out the nonlinear analysis. */
export const ADVANCED_READINGS: Reading[] = [
  reading('CSR-OT D/2.1.4', "The imperfections are 1/200 of the plate's breadth and of the web's height, and 1/1000 of the span and of the half-wave of tripping."),
  reading('CSR-OT D/2.1', 'The edges of every panel stay straight, in method 2 as well. Stiffeners are held by their frames without end brackets, over the full span.'),
  reading('CSR-OT D/4.1.2.1', "Yield in a flange is that of its more stressed edge, with its sideways bending, at mid-span and over the frames. No plastic hinge is allowed for."),
  reading('CSR-OT Table D.5.1, note 2', 'The ends of a sniped stiffener take no load, so σx acts on the plate alone. The closed form lets it act on the stiffener too, off its centre, and is the stricter there.'),
  reading('CSR-OT D/4.1.3', "Method 2 ends at the perfect panel's elastic buckling load, or at first yield if that comes sooner."),
  reading('CSR-OT D/5.3.2', "A panel takes the mean stresses of one plate, in which an element's tension counts as zero. A plate and a stiffener beside it are one panel, and share its result."),
];
