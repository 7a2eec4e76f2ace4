/**
 * A small double hull as CAD draws it, which owes nothing to trihold's own ships: each web frame and bulkhead is one
 * panel from side to side, and no function type tells the members apart.
 */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { stringify } from 'yaml';
import { legs } from '../../src/structure/planar.ts';
import { scratchFolder } from '../files/scratch.ts';
import { bar, circle, line, ocx, panel, plate, point, polygon, quantity, tag } from '../formats/ocx/texts.ts';

export const PARTICULARS = { ruleLength: 160, breadth: 24, depth: 14, scantlingDraught: 10, blockCoefficient: 0.8, speed: 14, bilgeKeels: true };

/** Of the tanks' sections, m². */
export const AREAS = { centre: 8 * 12, wing: 6 * 12 - 2, ballast: 12 * 14 - 0.5 - 4 * 12 - (6 * 12 - 2) };

/** The port half: from (y, z) to (y, z), and the way that its longitudinals stand, a metre apart. */
const PLATING = {
  bottom: [[0, 0], [11, 0], [0, 1]], bilge: [[11, 0], [12, 1]], side: [[12, 1], [12, 14]], deck: [[0, 14], [12, 14], [0, -1]],
  innerBottom: [[0, 2], [8, 2]], hopper: [[8, 2], [10, 4]], innerSide: [[10, 4], [10, 14]], bulkhead: [[4, 2], [4, 14], [-1, 0]],
  girder: [[8, 0], [8, 2]], stringer: [[10, 4], [12, 4]],
};
const OPEN = ['girder', 'stringer'];
const HULL = [[11, 0], [12, 1], [12, 14]];
const WING = [[4, 2], [8, 2], [10, 4], [10, 13], [4, 13]];

/** The steel of one metre of the hull girder, of one bulkhead and of one web frame, m³. All plates are 20 mm and all bars 200 x 10. */
export const STEEL = {
  girder: 0.02 * (2 + 2 * (11 + Math.SQRT2 + 13 + 12 + 8 + 2 * Math.SQRT2 + 10 + 12 + 2 + 2)) + 0.002 * 2 * (9 + 9 + 11),
  bulkhead: 0.02 * (24 * 14 - 1),
  frame: 0.02 * (24 * 14 - 1 - 2 * (6 * 11 - 2) - 2 * 6 * 5) + 0.002 * (2 * 8 + 2 * 2 + 2 * 11),
};

export function hold({ bulkheads = [74, 86], beyond = 0, half = false, origin = 0, open = [], hatch = 0, crossTie = true, thickness = () => 20, vessel = '' } = {}) {
  const [aft, forward] = [bulkheads[0] - beyond, bulkheads.at(-1) + beyond].map((x) => x + origin);
  const signs = half ? [1] : [1, -1];
  const sheet = (name, contour, tight, options = {}, t = 20) =>
    panel(name, contour, { kind: 'UNDEFINED', tightness: tight && !open.includes(name) ? 'WaterTight' : 'NonTight', plates: [plate(`${name} plate`, contour, t)], ...options });
  const cut = (contour) => tag('InnerContour', '', contour);
  const strip = (name, [y0, z0], [y1, z1], tight, options) => sheet(name, polygon([aft, y0, z0], [forward, y0, z0], [forward, y1, z1], [aft, y1, z1]), tight, options);

  const girder = signs.flatMap((sign) => Object.entries(PLATING).map(([key, [[y0, z0], [y1, z1], stands]]) => {
    const steps = stands ? Array.from({ length: y1 - y0 + z1 - z0 - 1 }, (_, i) => (y1 > y0 ? [y0 + i + 1, z0] : [y0, z0 + i + 1])) : [];
    const bars = steps.filter(([y]) => !{ bottom: [8], deck: [4, 10] }[key]?.includes(y))
      .map(([y, z]) => bar(`${key} ${sign * y} ${z}`, line([aft, sign * y, z], [forward, sign * y, z]), [0, sign * stands[0], stands[1]]));
    const holes = key === 'deck' && hatch ? [cut(circle([aft + 2, sign * 6.5, 14], hatch))] : [];
    return strip(`${key} ${sign > 0 ? 'port' : 'starboard'}`, [sign * y0, z0], [sign * y1, z1], !OPEN.includes(key), { bars, holes });
  }));

  const across = (x, corners) => polygon(...corners.map(([y, z]) => [x + origin, y, z]));
  const section = half ? [[0, 0], ...HULL, [0, 14]] : [...HULL, ...HULL.map(([y, z]) => [-y, z]).reverse()];
  const frame = (x) => {
    const rings = (crossTie ? [[2, 7], [8, 13]] : [[2, 13]]);
    const centre = rings.map(([low, high]) => [[half ? 0 : -3, low], [3, low], [3, high], [half ? 0 : -3, high]]);
    const holes = [...centre, ...signs.map((sign) => WING.map(([y, z]) => [sign * y, z]))].map((corners) => cut(across(x, corners)));
    const stiffener = ([y0, z0], [y1, z1]) => bar(`web ${x} ${y0} ${z0}`, line([x + origin, y0, z0], [x + origin, y1, z1]), [1, 0, 0]);
    const bars = signs.flatMap((sign) => [
      ...[3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13].map((z) => stiffener([3 * sign, z], [4 * sign, z])),
      ...[3, 7].map((y) => stiffener([sign * y, 13], [sign * y, 14])), ...[2, 4, 6, 10].map((y) => stiffener([sign * y, 0], [sign * y, 2])),
    ]);
    return sheet(`frame ${x}`, across(x, section), false, { holes, bars }, thickness(x));
  };
  const frames = legs(bulkheads).flatMap(([from, to]) => [1, 2].map((i) => from + (i * (to - from)) / 3));
  return ocx([
    vessel, girder, strip('centre girder', [0, 0], [0, 2], true), frames.map(frame), bulkheads.map((x) => sheet(`bulkhead ${x}`, across(x, section), true, {}, thickness(x))),
  ]);
}

export const particulars = (values) => tag('ClassificationData', '', tag('PrincipalParticulars', 'hasBilgeKeel="true"',
  Object.entries({ RuleLength: 160, MouldedBreadth: 24, MouldedDepth: 14, ScantlingDraught: 10, BlockCoefficient: 0.8, ...values }).map(([name, value]) => quantity(name, value)),
  quantity('DesignSpeed', 7.2, 'mps')));

export const compartment = (name, purpose, centre, ...more) =>
  tag('Compartment', `name="${name}" ocx:compartmentPurpose="${purpose}"`, tag('CompartmentProperties', '', point('CenterOfGravity', centre), more.filter((text) => !text.includes('Cargo'))), more.filter((text) => text.includes('Cargo')));

/** Writes hold.3docx, and ship.yaml with these keys, and gives their paths. */
export function saved(text, keys = {}) {
  const folder = scratchFolder();
  const [model, ship] = [join(folder, 'hold.3docx'), join(folder, 'ship.yaml')];
  writeFileSync(model, text);
  writeFileSync(ship, stringify({ format: 1, ocx: 'hold.3docx', particulars: PARTICULARS, ...keys }));
  return { folder, model, ship };
}
