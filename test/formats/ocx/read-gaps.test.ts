/** Members that CAD leaves apart are joined where they are welded, and nowhere else. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { HULL, hullOcx, seededGaps } from '../../../bench/ocx-hull.ts';
import { parseOcx } from '../../../src/formats/ocx/read.ts';
import { findCompartments } from '../../../src/structure/compartments.ts';
import { arc, areaOfModel, bar, circle, expectNear, hole, level, line, massOf, meshed, notesOf, panel, plate, polygon, read, sized, tag, upright, web } from './texts.ts';

const DECK = level(0, 0, 4, 4);
const UP = [0, 0, 1];

describe('plating', () => {
  test.each([0.0004, 0.005, 0.03, -0.02])('a web that ends %f m from the deck is joined to it', (gap) => {
    const model = read([panel('Deck', DECK), web('Web', upright(2, 0, gap, 4, 1))]);
    expect(meshed(model)).toMatchObject({ pieces: 1, free: expect.closeTo(16 + 6, 6), area: expect.closeTo(20, 6) });
    expect(notesOf(model, 'repaired')).toEqual(Math.abs(gap) < 0.001 ? [] : [expect.stringMatching(new RegExp(`^Panel Web: .* ${Math.abs(1000 * gap)} mm .*Deck`))]);
  });

  test('a wider gap stays and is listed, unless the plate is that thick or the option says so', () => {
    const [deck, apart] = [panel('Deck', DECK), web('Web', upright(2, 0, 0.05, 4, 1))];
    const model = read([deck, apart]);
    expect(meshed(model).pieces).toBe(2);
    expect(notesOf(model, 'assumed')).toEqual([expect.stringMatching(/^Panel Web: .*50 mm from Deck, and is taken as not welded/)]);
    expect(meshed(read([deck, apart], {}, { gap: 0.06 })).pieces).toBe(1);
    expect(meshed(read([panel('Deck', DECK, { plates: [plate('Thick', DECK, 50)] }), apart])).pieces).toBe(1);
  });

  test('two plates that both stop short meet at their corner', () => {
    const model = read([panel('Deck', level(0.012, 0, 4, 4)), web('Wall', upright(0, 0, 0.015, 4, 2))]);
    expect(meshed(model)).toMatchObject({ pieces: 1, free: expect.closeTo(20, 6), area: expect.closeTo(24, 6) });
  });

  test('plates that butt with a gap and a step become one surface', () => {
    const model = read([panel('Large', DECK), panel('Small', level(4.008, 1, 6, 3, 0.012))]);
    expect(meshed(model)).toMatchObject({ pieces: 1, free: expect.closeTo(20, 6), area: expect.closeTo(20, 6) });
    expect(notesOf(model, 'repaired')).toContain('Panel Small: It is moved by 12 mm into the plane of Large.');
  });

  test('a lap is cut back, a doubler is left out, and an insert in a hole stays', () => {
    const holes = [tag('InnerContour', '', level(1, 2, 2, 3))];
    const model = read([panel('Deck', DECK, { holes }), panel('Lap', level(3.8, 0, 6, 4, 0.01)), panel('Doubler', level(1, 0.5, 2, 1.5, 0.01)), panel('Insert', level(1.005, 2.005, 1.995, 2.995))]);
    expect(meshed(model)).toMatchObject({ pieces: 1, free: expect.closeTo(20, 6), area: expect.closeTo(24, 6) });
    expect(notesOf(model, 'left out')).toEqual([expect.stringMatching(/^Panel Doubler: It lies on Deck/)]);
    expect(massOf(model, 'Doubler plate').modelled).toBe(0);
  });

  test("a bracket's toe and a scallop keep their shapes", () => {
    const contour = line([2, 0, 0], [2, 1, 0]) + arc([2, 1, 0], [2, 1.03, 0.03], [2, 1.06, 0]) + line([2, 1.06, 0], [2, 3, 0]) + line([2, 3, 0], [2, 3, 0.015])
      + line([2, 3, 0.015], [2, 2.9, 0.02]) + line([2, 2.9, 0.02], [2, 0, 1]) + line([2, 0, 1], [2, 0, 0]);
    const model = read([panel('Deck', DECK), web('Bracket', contour)]);
    expect(notesOf(model, 'repaired')).toEqual([]);
    expect(areaOfModel(model)).toBeCloseTo(16 + 2.9 * 0.51 + 0.1 * 0.0175 - (Math.PI / 2) * 0.03 ** 2, 4);
  });

  test('plates that leave part of their panel bare give its shape themselves', () => {
    const model = read(panel('Deck', DECK, { plates: [plate('A', level(0, 0, 2, 4)), plate('B', level(2.004, 0, 4, 2))] }));
    expect(meshed(model)).toMatchObject({ pieces: 1, free: expect.closeTo(16, 6), area: expect.closeTo(12, 6) });
    expect(notesOf(model, 'repaired')).toContainEqual(expect.stringMatching(/^Panel Deck: Its contour does not agree/));
  });
});

describe('stiffeners and brackets', () => {
  const longitudinal = bar('Longitudinal', line([0, 2, 0], [4, 2, 0]), UP, { section: 'tee' });
  const deck = panel('Deck', DECK, { bars: [longitudinal] });

  test("a web stiffener on a longitudinal's flange reaches its node, and what that adds is told apart", () => {
    const model = read([deck, web('Web', upright(2, 0, 0, 4, 2), { bars: [bar('Post', line([2, 2.011, 0.4], [2, 2.011, 1.97]), [1, 0, 0])] })]);
    expect(model.structure.panels[1].stiffeners).toMatchObject([{ from: [2, 2, 0], to: [2, expect.closeTo(2.01, 2), 2] }]);
    expect(massOf(model, 'Post')).toMatchObject({ modelled: expect.closeTo(0.016 * 1.6, 4), added: expect.closeTo(0.016 * 0.4, 4) });
    expect(meshed(model).shortest).toBeGreaterThan(0.3);
  });

  test('a sniped end is left above the longitudinal', () => {
    const more = tag('EndCutEnd1', 'sniped="true"');
    const model = read([deck, web('Web', upright(2, 0, 0, 4, 2), { bars: [bar('Post', line([2, 2, 0.42], [2, 2, 2]), [1, 0, 0], { more })] })]);
    expect(model.structure.panels[1].stiffeners).toMatchObject([{ from: [2, 2, 0.42], sniped: [true, false] }]);
  });

  test('a bracket on a longitudinal is carried down to the plating', () => {
    const model = read([deck, plate('Knee', polygon([1, 2.01, 0.4], [2, 2.01, 0.4], [2, 2.01, 1.4]), 10, '', 'Bracket')]);
    expect(meshed(model)).toMatchObject({ pieces: 1, free: expect.closeTo(16 + 0.4 + 1.4 + Math.SQRT2, 5) });
    expect(massOf(model, 'Knee')).toMatchObject({ modelled: expect.closeTo(0.04, 6), added: expect.closeTo(0.032, 6) });
    expect(model.structure.members[1]).toEqual({ name: 'Knee', role: 'bracket' });
  });

  test('a slot for a longitudinal is not cut', () => {
    const holes = [hole('slot', [2, 2, 0.2], [0, 1, 0], UP)];
    const model = read([deck, web('Web', upright(2, 0, 0, 4, 2), { holes })], { shapes: tag('Hole2D', 'id="slot"', sized('RectangularHole', { Height: 500, Width: 200 })) });
    expect(areaOfModel(model)).toBe(24);
    expect(notesOf(model, 'left out')).toEqual([expect.stringMatching(/^Hole slot in Web: It is a slot/)]);
  });

  test('what lies beyond the plate or over a hole is cut off and listed', () => {
    const bars = [bar('Long', line([-1, 2, 0.01], [4, 2, 0.01]), UP), bar('Adrift', line([0, 1, 2], [4, 1, 2]), UP)];
    const model = read(panel('Deck', DECK, { bars, holes: [tag('InnerContour', '', level(1, 1.5, 2, 2.5))] }));
    expect(meshed(model).stiffened).toBeCloseTo(3, 6);
    expect(massOf(model, 'Long').modelled).toBeCloseTo(0.048, 6);
    expect(notesOf(model, 'left out')).toEqual([expect.stringMatching(/^Stiffener Long: 2.00 m of its 5.00 m/), expect.stringMatching(/^Stiffener Adrift: It does not lie on/)]);
  });

  test('a stiffener outside any panel finds the plating that it runs over', () => {
    const model = read([panel('Aft', DECK), panel('Fore', level(4, 0, 7, 4)), bar('Loose', line([0, 2, 0], [7, 2, 0]), UP)]);
    expect(model.structure.panels.map(({ stiffeners }) => stiffeners.map(({ from, to }) => [from[0], to[0]]))).toEqual([[[0, 4]], [[4, 7]]]);
  });

  test.each([['its own trace line', circle([2, 2, 0], 2.01), ''], ['a reference to the hole', '', tag('HoleContourRef', 'localRef="cut-h-2-2-0"')]])('a face plate follows the edge of a hole, by %s', (_, trace, more) => {
    const bars = [bar('Ring', trace, UP, { element: 'EdgeReinforcement', more })];
    const model = read(panel('Deck', DECK, { bars, holes: [hole('h', [2, 2, 0])] }), { shapes: tag('Hole2D', 'id="h"', sized('ParametricCircle', { Diameter: 2000 })) });
    const [facePlate, ...others] = model.structure.panels[0].facePlates;
    expect(others).toEqual([]);
    expect(facePlate).toMatchObject({ width: 200, thickness: 10 });
    for (const radius of facePlate.radii) expectNear(radius, 1, 0.01);
    const { flanged, free } = meshed(model);
    expect(flanged).toBeCloseTo(free - 16, 9);
    expectNear(massOf(model, 'Ring').modelled, 0.016 * 2 * Math.PI, 0.001);
  });

  test('a tubular pillar joins two decks with its own area and second moment', () => {
    const sections = tag('BarSection', 'id="tube"', sized('Tube', { Diameter: 300, Thickness: 10 }));
    const model = read([panel('Low', DECK), panel('High', level(0, 0, 4, 4, 3)), bar('Post', line([2, 2, 0.01], [2, 2, 3]), [0, 1, 0], { element: 'Pillar', section: 'tube' })], { sections });
    const { strakes: [{ thickness }], facePlates } = model.structure.panels[2];
    const flanges = facePlates.reduce((sum, own) => sum + own.width * own.thickness, 0);
    expectNear(300 * thickness + flanges, Math.PI * 290 * 10, 1e-9);
    expectNear((thickness * 300 ** 3) / 12 + flanges * 150 ** 2, (Math.PI / 64) * (300 ** 4 - 280 ** 4), 1e-9);
    expect(meshed(model)).toMatchObject({ pieces: 1, flanged: expect.closeTo(6, 6) });
  });
});

describe('a hull with a gap at every weld', () => {
  const { halfBreadth: B, depth: D, bilge: R, innerBottom: H, frame, block } = HULL;
  const hull = (gap, turn = (text) => text) => parseOcx(turn([...hullOcx({ blocks: 2, gap })].join('')), 'hull.3docx');
  const exact = meshed(hull(() => 0), 1);

  test('has, without the gaps, only the free edges of its ends, manholes, face plates and brackets', () => {
    const end = 6 * B + H + 2 * (D - R) - 2 * R + Math.PI * R;
    const manhole = 0.4 + 0.6 * Math.PI;
    const truth = 2 * end + 6 * 2 * B + 28 * (0.4 + 0.8 * Math.SQRT2) + 24 * manhole;
    // The mesh cuts the manholes' curves by 3 %.
    expect(truth - exact.free).toBeGreaterThan(0);
    expect(truth - exact.free).toBeLessThan(0.03 * 24 * manhole);
  });

  test('gives the same mesh and the tanks of the true shape, whatever the gaps', () => {
    fc.assert(fc.property(fc.integer({ min: 1000, max: 1e9 }), (seed) => {
      const model = hull(seededGaps(seed));
      const mesh = meshed(model, 1);
      expect(mesh).toMatchObject({ pieces: 1, shells: exact.shells, free: expect.closeTo(exact.free, 3), stiffened: expect.closeTo(exact.stiffened, 2), flanged: expect.closeTo(exact.flanged, 6) });
      expect(mesh.shortest).toBeGreaterThan(0.2);
      expect(model.notes.filter(({ kind }) => kind !== 'repaired')).toEqual([]);
      const volumes = findCompartments(model.structure, mesh.topology).list.slice(1).map(({ volume }) => volume / (block * frame)).sort((a, b) => a - b);
      const [bottom, hold] = [2 * B * H - (2 - Math.PI / 2) * R ** 2, 2 * B * (D - H)];
      [bottom, bottom, hold, hold].forEach((area, i) => expectNear(volumes[i], area, 0.001));
      expect(volumes).toHaveLength(4);
    }), { seed: 10, numRuns: 5 });
  });

  test.each([[0.002, 0, 5], [1, 2, 5], [2.5, 0.7, 3]])('closes when turned by %f and %f rad and written with %i decimals', (a, b, digits) => {
    const spin = (u, v, angle) => [u * Math.cos(angle) - v * Math.sin(angle), u * Math.sin(angle) + v * Math.cos(angle)];
    const turn = (text) => text.replace(/(coordinates|direction)="(\S+) (\S+) ([^"]+)"/g, (_, key, x, y, z) => {
      const [p, q] = spin(Number(x), Number(y), a);
      return `${key}="${[p, ...spin(q, Number(z), b)].map((value) => value.toFixed(key === 'direction' ? 5 : digits)).join(' ')}"`;
    });
    const { pieces, free, area } = meshed(hull(seededGaps(77777), turn), 1);
    expect(pieces).toBe(1);
    expect(Math.abs(free - exact.free)).toBeLessThan(0.4);
    expectNear(area, exact.area, 0.001);
  });

  test("has a member for each of the shell's bottom, bilge and side", () => {
    const { members } = hull(() => 0).structure;
    expect(members.slice(0, 7).map(({ role }) => role).sort()).toEqual(['bilge', 'bottom', 'deck', 'floor', 'girder', 'inner-bottom', 'side']);
    expect(members.find(({ role }) => role === 'girder').web).toEqual({ depth: H, across: [0, 0, 1] });
  });
});

describe('compartments of a structure that is no ship', () => {
  const box = (name, [x0, y0, z0], [x1, y1, z1]) => [
    ...[z0, z1].map((z) => level(x0, y0, x1, y1, z)), ...[x0, x1].map((x) => upright(x, y0, z0, y1, z1)),
    ...[y0, y1].map((y) => polygon([x0, y, z0], [x1, y, z0], [x1, y, z1], [x0, y, z1])),
  ].map((contour, i) => panel(`${name} ${i}`, contour, { tightness: 'WaterTight', bars: i === 2 ? [bar('S', line([x0, y0 + 1, z0], [x0, y0 + 1, z1]), [1, 0, 0])] : [] }));

  test('a box within a box, a loose plate and a box apart enclose what they should', () => {
    const model = read([box('Outer', [0, 0, 0], [6, 6, 6]), box('Inner', [1, 1, 1], [3, 3, 3]), panel('Loose', level(4, 4, 5, 5, 4)), box('Apart', [0, 20, 0], [3, 23, 3])]);
    const structure = { ...model.structure, spaces: [{ name: 'Hold', kind: 'cargo', point: [4.5, 4.5, 1] }] };
    const { list } = findCompartments(structure, meshed(model, 3).topology);
    expect(list.slice(1).map(({ kind, volume }) => [kind, Math.round(volume)])).toEqual([['cargo', 208], ['void', 8], ['void', 27]]);
  });
});
