import { describe, expect, test } from 'vitest';
import { checkShip } from '../../src/analysis/check-ship.ts';
import { flooded } from '../../src/analysis/ocx/spaces.ts';
import { readShip } from '../../src/analysis/read-ship.ts';
import { frameNumberAt } from '../../src/ship/ship.ts';
import { areaOf } from '../../src/structure/clip.ts';
import { flatten } from '../../src/structure/plane.ts';
import { strakeFinder } from '../../src/structure/strakes.ts';
import { distance } from '../../src/structure/vector.ts';
import { problemsOf } from '../files/problems.ts';
import { level, panel, plate, quantity, tag } from '../formats/ocx/texts.ts';
import { AREAS, compartment, hold, particulars, PARTICULARS, saved, STEEL } from './hold.ts';

const shipOf = (options, keys) => readShip(saved(hold(options), keys).ship);
const refusalOf = (options, keys) => problemsOf(() => shipOf(options, keys)).map(({ cause }) => cause).join('\n');
const notesOf = (ship) => ship.ocx.warnings.map(({ text }) => text).join('\n');
const rounded = (value) => Number(value.toFixed(3)) + 0;

const steelOf = ({ structure: { panels } }) => panels.reduce((sum, { outline, holes, strakes, stiffeners }) => sum
  + (holes.reduce((rest, hole) => rest - areaOf(hole), areaOf(outline)) * strakes[0].thickness) / 1000
  + stiffeners.reduce((own, { from, to }) => own + 0.002 * distance(from, to), 0), 0);

/** Of one row, from port to starboard. */
const tanksAt = (ship, x) => flooded(ship.structure).list.filter(({ kind, box }) => kind !== 'outside' && box.min[0] < x && box.max[0] > x)
  .sort((a, b) => b.centre[1] - a.centre[1] || a.centre[2] - b.centre[2]);

/** The member of the plating at a point. */
function memberFinder({ structure }) {
  const { topology } = flooded(structure);
  return (point) => {
    const gap = ({ panel: p, centroid }) => distance(centroid, point) + 100 * Math.abs(topology.planes[p].normal.reduce((sum, n, k) => sum + n * (point[k] - centroid[k]), 0));
    const face = topology.faces.reduce((a, b) => (gap(b) < gap(a) ? b : a));
    const { thickness } = strakeFinder(structure.panels[face.panel], topology.planes[face.panel])(flatten(topology.planes[face.panel], point), face.member);
    return { ...structure.members[face.member], thickness };
  };
}

describe('one hold from CAD', () => {
  test.each([
    ['as it is', {}], ['as a port half', { half: true }], ['with a stub beyond each bulkhead', { beyond: 1.5 }], ['with hatches', { hatch: 0.7 }],
    ['with x = 0 amidships', { origin: -80, vessel: particulars({ AP_Pos: -80 }) }],
  ])('is repeated to three tanks and two stubs, %s', (_, options) => {
    const ship = shipOf(options);
    expect(ship.layout).toMatchObject({ modelBulkheads: [62, 74, 86, 98], webFrames: [58, 66, 70, 78, 82, 90, 94, 102], assessed: [74, 86] });
    expect(steelOf(ship)).toBeCloseTo(44 * STEEL.girder + 4 * STEEL.bulkhead + 8 * STEEL.frame, 6);
    expect(tanksAt(ship, 68).map(({ name, volume }) => [name, rounded(volume / 12)])).toEqual([
      ['No. 3 ballast port', AREAS.ballast], ['No. 3 cargo port', AREAS.wing], ['No. 3 cargo centre', AREAS.centre], ['No. 3 cargo starboard', AREAS.wing], ['No. 3 ballast starboard', AREAS.ballast],
    ]);
    expect(ship.stiffenerSpacing).toBe(1);
  });

  test('has its members found by their places, and says what was assumed', () => {
    const ship = shipOf();
    const memberAt = memberFinder(ship);
    const places = {
      'bottom': [80, 5.5, 0], 'bilge': [80, 11.5, 0.5], 'side': [80, 12, 9], 'deck': [80, 5.5, 14], 'inner-bottom': [80, 6, 2], 'hopper': [80, 9, 3], 'inner-side': [80, 10, 9],
      'longitudinal-bulkhead': [80, 4, 8.5], 'girder': [80, 8, 1], 'side-stringer': [80, 11, 4], 'floor': [78, 5, 1], 'hopper-web': [78, 10.5, 2], 'side-web': [78, 11, 9],
      'vertical-web': [78, 3.5, 10.5], 'deck-transverse': [78, 0, 13.5], 'cross-tie': [78, 0, 7.5], 'transverse-bulkhead': [74, 0, 8],
    };
    for (const [role, [x, y, z]] of Object.entries(places)) expect([memberAt([x, y, z]).role, memberAt([x + 12, -y, z]).role]).toEqual([role, role]);
    expect([[78, 5, 1], [78, 11, 9], [78, 3.5, 10.5], [78, 0, 7.5]].map((at) => memberAt(at).web.depth)).toEqual([2, 2, 1, 1]);
    expect(notesOf(ship)).toMatch(/74 to 86 m is repeated[^]*bulkheads are taken to be at x = 62, 74, 86, 98 m[^]*their places decide[^]*"Cross tie, centre"/);
    expect(notesOf(ship)).not.toMatch(/taken as (girder|deck)/);
    expect(notesOf(shipOf({ crossTie: false }))).toMatch(/gives no cross ties/);
  });

  test('names a narrow plate that the mesh misses', () => {
    const whole = plate('deck port plate', level(74, 0, 86, 12, 14), 20);
    const strakes = [['Inner', 0, 6, 20], ['Strip', 6, 6.1, 9], ['Outer', 6.1, 12, 20]].map(([name, from, to, t]) => plate(name, level(74, from, 86, to, 14), t));
    expect(checkShip(saved(hold().replace(whole, strakes.join(''))).ship).warnings.map(({ text }) => text)).toContainEqual(expect.stringMatching(/^Strip: It holds the centroid of no shell/));
  });

  test('is not upset by a deckhouse beyond it', () => {
    const house = panel('house', level(60, -12, 70, 12, 40), { tightness: 'WaterTight' });
    expect(shipOf({ vessel: house }).layout.modelBulkheads).toEqual([62, 74, 86, 98]);
  });

  test('takes frame numbers from its planes, unless those are named after their positions', () => {
    const planes = (nameOf) => tag('CoordinateSystem', '', tag('XRefPlanes', '', [74, 76, 78, 80, 82, 84, 86].map((x) => tag('RefPlane', `id="p${x}" name="${nameOf(x)}"`, quantity('ReferenceLocation', x)))));
    expect([(x) => `FR${x / 2}`, (x) => `X${x}`, (x) => `X${1000 * x}`].map((nameOf) => frameNumberAt(shipOf({ vessel: planes(nameOf) }).layout, 82))).toEqual([41, 2, 2]);
  });
});

describe('several holds', () => {
  const options = { bulkheads: [50, 62, 74, 86], thickness: (x) => x / 4 };
  const framesOf = (ship) => {
    const memberAt = memberFinder(ship);
    return ship.layout.webFrames.map((x) => 4 * memberAt([x, 5, 1]).thickness);
  };

  test('are used as they are, and only the stubs come from the middle one', () => {
    expect(framesOf(shipOf(options))).toEqual([70, 54, 58, 66, 70, 78, 82, 66]);
  });

  test('have the chosen one in the middle, with a copy where its neighbour is missing', () => {
    const ship = shipOf(options, { layout: { bulkheads: [38, 50, 62, 74.02, 86, 99, 111], middleTank: 3 } });
    expect(ship.layout.modelBulkheads).toEqual([62, 74, 86, 98]);
    expect(framesOf(ship)).toEqual([58, 66, 70, 78, 82, 78, 82, 78]);
    expect(tanksAt(ship, 80)[2].name).toBe('No. 3 cargo centre');
    expect(notesOf(ship)).toMatch(/beside the middle one is longer/);
  });
});

describe('the ship file', () => {
  test("replaces the OCX file's values key by key", () => {
    const ship = shipOf({ origin: 5, vessel: particulars({ MouldedDepth: 11, AP_Pos: -6 }) }, { name: 'Hull 12', particulars: { depth: 14 }, layout: { aftPerpendicular: 5 } });
    expect(ship).toMatchObject({ name: 'Hull 12', particulars: { ...PARTICULARS, speed: expect.closeTo((7.2 * 3600) / 1852, 6) }, layout: { assessed: [74, 86] } });
  });

  const described = tag('Arrangement', '',
    compartment('COT 3C', 'cargo_compartment', [80, 0, 8], quantity('Volume', 1000, 'm3'), quantity('AirPipeHeight', 17.5), quantity('ReliefValvePressure', 0.07, 'MPa'),
      tag('LiquidCargo', '', quantity('Density', 1500, 'kgm3'))),
    compartment('Wing void', 'void', [80, 8.4, 5]), compartment('WBT 3S', 'ballast_tank', [80, -8.4, 5], quantity('AirPipeHeight', 15)), compartment('Nowhere', 'cargo_compartment', [80, 2, 12]));

  test("and the file's compartments say what the tanks are and hold", () => {
    const ship = shipOf({ vessel: described }, { loading: { cargo: { reliefValve: 50 } } });
    expect(tanksAt(ship, 80).map(({ name, kind }) => `${name}: ${kind}`)).toEqual(['Wing void: void', 'No. 2 cargo port: cargo', 'COT 3C: cargo', 'No. 2 cargo starboard: cargo', 'WBT 3S: ballast']);
    expect(ship.loading).toMatchObject({ cargo: { designDensity: 1.5, greatestDensity: 1.5, reliefValve: 50, overflowHeight: 3.5 }, ballast: { airPipeHeight: 1 } });
    expect(notesOf(ship)).toMatch(/not used: Nowhere\.[^]*COT 3C holds 1152 m³[^]*1000 m³[^]*greatestDensity = 1.5, cargo.overflowHeight = 3.5/);

    const corrected = shipOf({ vessel: described }, { tanks: [{ at: [11, 9], kind: 'ballast' }] });
    expect([68, 80, 92].map((x) => tanksAt(corrected, x)[0].kind)).toEqual(['ballast', 'ballast', 'ballast']);
    expect(corrected.loading.cargo.reliefValve).toBeCloseTo(70, 9);
  });

  test.each([
    [{ ocx: 'other.3docx' }, /^ocx: .*other.3docx/],
    [{ ocx: undefined, OCX: 'hold.3docx' }, /OCX/],
    [{ section: {} }, /section/],
    [{ particulars: { ...PARTICULARS, speed: undefined } }, /missing: DesignSpeed/],
    [{ particulars: { ...PARTICULARS, breadth: 12 } }, /breadth: it is 12 m, and the side shell's is 24 m/],
    [{ particulars: { ...PARTICULARS, depth: 13 } }, /depth: it is 13 m/],
    [{ particulars: { ...PARTICULARS, ruleLength: 140 } }, /outside the rule's range/],
    [{ layout: { bulkheads: [62, 74, 80, 86, 98] } }, /disagree at x = 80 m/],
    [{ layout: { bulkheads: [50, 62, 75, 87] } }, /bulkheads/],
    [{ layout: { bulkheads: [98, 86, 74, 62] } }, /86 does not lie forward of 98/],
    [{ layout: { bulkheads: [62, 74, 86, 98], middleTank: 3 } }, /holds No. 2, and not No. 3/],
    [{ tanks: [{ at: [13, 9], kind: 'void' }] }, /lies in no closed space/],
    [{ tanks: [{ at: [11, 9], kind: 'void' }, { at: [5, 1], kind: 'ballast' }] }, /earlier entry/],
  ])('is refused with %j', (keys, cause) => expect(refusalOf({}, keys)).toMatch(cause));
});

describe('a leak', () => {
  test.each([
    ['side port', /sea beside it.*free edges/],
    ['innerSide starboard', /hold 840, 1152 m³ from port to starboard/],
    ['bulkhead port', /hold 1992, 840 m³/],
    ['deck port', /closed cargo tanks? /],
    ['bulkhead 74', /one tight transverse bulkhead, at x = 86 m/],
  ])('in the %s is refused', (name, cause) => expect(refusalOf({ open: [name] })).toMatch(cause));

  test('through a large hole in the deck is refused with its place', () => {
    expect(refusalOf({ hatch: 1.8 })).toMatch(/free edges, as at x = 7[567]\.\d\d, y = -?[567]\.\d\d, z = 14.00 m/);
  });

  test('between two ballast tanks is listed', () => {
    const text = hold().replace(/(name="centre girder"[^]*?<ocx:CutBy >)/, `$1${tag('InnerContour', '', tag('Circle3D', '', quantity('Diameter', 0.5), '<ocx:Center coordinates="80 0 1" unit="m"/><ocx:Normal direction="0 1 0"/>'))}`);
    expect(notesOf(readShip(saved(text).ship))).toMatch(/No. 2 ballast centre lies on both sides of 23.8 m² of tight plating/);
  });
});
