/** Curves, holes and surfaces against closed forms. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distance } from '../../../src/structure/vector.ts';
import {
  arc, areaOfModel, bar, circle, controlPoints, expectNear, hole, level, line, massOf, meshed, notesOf, nurbs, panel, plate, point, polygon, quantity, read, sized, tag, vector,
} from './texts.ts';

const { PI, SQRT1_2, SQRT2, sin, cos, hypot } = Math;
const SEEDED = { seed: 10, numRuns: 25 };

describe('a flat contour has the area of', () => {
  test.each([
    ['a circle', circle([1, 2, 0], 4), 4 * PI],
    ['a circle through three points', tag('CircumCircle3D', '', tag('Positions', '', [[3, 0, 0], [0, 3, 0], [-3, 0, 0]].map((at) => point('Point3D', at)))), 9 * PI],
    ['an ellipse', tag('Ellipse3D', '', point('Center', [0, 0, 0]), quantity('MajorDiameter', 6), quantity('MinorDiameter', 2), vector('MajorAxis', [1, 1, 0]), vector('MinorAxis', [0, 0, 1])), 3 * PI],
    ['three quarters of a circle', arc([2, 0, 0], [-2, 0, 0], [0, -2, 0]) + line([0, -2, 0], [0, 0, 0]) + line([0, 0, 0], [2, 0, 0]), 3 * PI],
    ['a rational quarter circle', nurbs(2, '0 0 0 1 1 1', [[2, 0, 0], [2, 2, 0, SQRT1_2], [0, 2, 0]]) + line([0, 2, 0], [0, 0, 0]) + line([0, 0, 0], [2, 0, 0]), PI],
    ['a parabola', nurbs(2, '0 0 0 1 1 1', [[-3, 0, 0], [0, 4, 0], [3, 0, 0]]) + line([3, 0, 0], [-3, 0, 0]), (2 / 3) * 6 * 2],
    ['the same with its points wrapped, as before 3.0 was final', (nurbs(2, '0 0 0 1 1 1', [[-3, 0, 0], [0, 4, 0], [3, 0, 0]]) + line([3, 0, 0], [-3, 0, 0]))
      .replace(/<ocx:ControlPoint (.*?) weight="1"\/>/g, '<ocx:ControlPoint weight="1"><ocx:Point3D $1/></ocx:ControlPoint>'), (2 / 3) * 6 * 2],
    // Four parabolas between the middles of the control square's sides.
    ['a periodic spline', nurbs(2, '0 1 2 3 4 5 6 7 8', [[0, 0, 0], [4, 0, 0], [4, 4, 0], [0, 4, 0], [0, 0, 0], [4, 0, 0]]), 8 + (2 / 3) * 8],
    ['a closed polyline', tag('PolyLine3D', 'isClosed="true"', [[0, 0, 0], [4, 0, 0], [0, 0, 3]].map((at) => point('Point3D', at))), 6],
    ['a ring', circle([0, 0, 0], 6) + circle([0.5, 0, 0], 2), 8 * PI],
  ])('%s', (_, contour, area) => {
    const model = read(panel('P', contour));
    expectNear(areaOfModel(model), area, 0.0015);
    expectNear(massOf(model, 'P plate').modelled, 0.08 * area, 0.0015);
    expect(meshed(model).pieces).toBe(1);
  });

  test('its polygon, in whatever order and direction the sides are listed', () => {
    fc.assert(fc.property(fc.array(fc.record({ radius: fc.integer({ min: 10, max: 50 }), order: fc.nat(), back: fc.boolean() }), { minLength: 5, maxLength: 12 }), (rays) => {
      const step = (2 * PI) / rays.length;
      const corner = (i) => [(rays[i % rays.length].radius / 10) * cos((i % rays.length) * step), (rays[i % rays.length].radius / 10) * sin((i % rays.length) * step), 1];
      const listed = rays.map((ray, i) => ({ ...ray, text: ray.back ? line(corner(i + 1), corner(i)) : line(corner(i), corner(i + 1)) })).sort((a, b) => a.order - b.order);
      const area = rays.reduce((sum, { radius }, i) => sum + (radius * rays[(i + 1) % rays.length].radius * sin(step)) / 200, 0);
      expectNear(areaOfModel(read(panel('P', listed.map(({ text }) => text).join('')))), area, 1e-4);
    }), SEEDED);
  });
});

describe('holes', () => {
  const cut = (shape, ...holes) => read(panel('P', level(0, 0, 6, 4), { holes }), { shapes: tag('Hole2D', 'id="h"', shape) });
  const ear = PI * 0.1 ** 2 - (PI / 2) * 0.1 ** 2 - 0.1 ** 2;

  test.each([
    ['ParametricCircle', { Diameter: 1000 }, '', PI / 4, [1, 1]],
    ['SymmetricalHole', { Height: 800, Width: 600 }, '', 0.12 + 0.09 * PI, [0.6, 0.8]],
    ['RectangularHole', { Height: 800, Width: 1200, FilletRadius: 200 }, '', 0.96 - (4 - PI) * 0.04, [1.2, 0.8]],
    ['SuperElliptical', { Height: 300, Width: 600 }, 'exponent="2"', 0.18 * PI, [0.6, 1.2]],
    ['SuperElliptical', { Height: 500, Width: 500 }, 'exponent="4"', 3.70815 / 4, [1, 1]],
    ['RectangularMickeyMouseEars', { Height: 800, Width: 1200, Radius: 100 }, '', 0.96 + 4 * ear, [1.2 + 0.2 * (1 - SQRT1_2), 0.8 + 0.2 * (1 - SQRT1_2)]],
  ])('a %s has its area and size', (name, sizes, attributes, area, size) => {
    const model = cut(sized(name, sizes, attributes), hole('h', [3, 2, 0]));
    expectNear(24 - areaOfModel(model), area, 0.004);
    const [loop] = model.structure.panels[0].holes;
    for (const k of [0, 1]) expect(Math.max(...loop.map((at) => at[k])) - Math.min(...loop.map((at) => at[k]))).toBeCloseTo(size[k], 2);
  });

  test('a shape is turned and moved by its transformation', () => {
    const model = cut(tag('Contour', '', polygon([0, 0, 0], [2, 0, 0], [0, 1, 0])), hole('h', [3, 1, 0], [0, 1, 0], [-1, 0, 0]));
    expect(model.structure.panels[0].holes[0].toSorted()).toEqual([[2, 1, 0], [3, 1, 0], [3, 3, 0]]);
  });

  test('one at a corner takes a quarter, and two that overlap take their union', () => {
    const model = cut(sized('ParametricCircle', { Diameter: 2000 }), hole('h', [0, 0, 0]), hole('h', [3, 2, 0]), hole('h', [4, 2, 0]));
    expectNear(24 - areaOfModel(model), PI / 4 + (4 * PI) / 3 + Math.sqrt(3) / 2, 0.002);
    expect(model.structure.panels[0].holes).toHaveLength(1);
  });

  test('any rectangles take their union from plates of two thicknesses, and the rest meshes', () => {
    const rectangle = fc.tuple(fc.integer({ min: -1, max: 11 }), fc.integer({ min: -1, max: 7 }), fc.integer({ min: 2, max: 4 }), fc.integer({ min: 2, max: 4 }));
    fc.assert(fc.property(fc.array(rectangle, { minLength: 1, maxLength: 5 }), (cuts) => {
      const holes = cuts.map(([x, y, a, b]) => tag('InnerContour', '', level(x / 2, y / 2, (x + a) / 2, (y + b) / 2)));
      const model = read(panel('P', level(0, 0, 6, 4), { holes, plates: [plate('A', level(0, 0, 2, 4), 10), plate('B', level(2, 0, 6, 4), 20)] }));
      const left = Array.from({ length: 96 }, (_, n) => [n % 12, Math.floor(n / 12)]).filter(([i, j]) => !cuts.some(([x, y, a, b]) => i >= x && i < x + a && j >= y && j < y + b));
      expect(massOf(model, 'A').modelled).toBeCloseTo(0.02 * left.filter(([i]) => i < 4).length, 9);
      expect(massOf(model, 'B').modelled).toBeCloseTo(0.04 * left.filter(([i]) => i >= 4).length, 9);
      expect(meshed(model, 1).area).toBeCloseTo(left.length / 4, 9);
    }), SEEDED);
  });

  test('a drain hole, and a hole beside the plate, are listed and not cut', () => {
    const model = read(panel('P', level(0, 0, 6, 4), { holes: [hole('drain', [1, 1, 0]), hole('far', [9, 1, 0])] }), {
      shapes: [tag('Hole2D', 'id="drain"', sized('ParametricCircle', { Diameter: 100 })), tag('Hole2D', 'id="far"', sized('ParametricCircle', { Diameter: 900 }))],
    });
    expect(areaOfModel(model)).toBe(24);
    expect(notesOf(model, 'left out')).toEqual([expect.stringMatching(/^Hole drain in P: .*too small/), 'Hole far in P: It lies outside its plating.']);
  });
});

describe('curved plating', () => {
  const cylinder = (r) => tag('Cylinder3D', '', point('Origin', [0, 0, 0]), vector('Axis', [1, 0, 0]), quantity('Radius', r), quantity('Height', 4));
  const on = (x, r, angle) => [x, r * cos(angle), r * sin(angle)];
  const strip = (r, from, to, [aft, fore] = [0, 4]) =>
    [aft, fore].map((x) => arc(on(x, r, from), on(x, r, (from + to) / 2), on(x, r, to))).join('') + [from, to].map((angle) => line(on(aft, r, angle), on(fore, r, angle))).join('');

  test('any part of a cylinder keeps its area and its edges, and stays within the tolerance', () => {
    fc.assert(fc.property(fc.integer({ min: 4, max: 120 }), fc.integer({ min: 0, max: 60 }), fc.integer({ min: 3, max: 55 }), fc.constantFrom(0.003, 0.01, 0.04), (size, start, sweep, facetTolerance) => {
      const [r, from, angle] = [size / 10, start / 10, sweep / 10];
      const model = read(panel('P', strip(r, from, from + angle), { surface: cylinder(r) }), {}, { facetTolerance });
      expectNear(areaOfModel(model), 4 * r * angle, 0.004);
      for (const { outline } of model.structure.panels) {
        for (const [, y, z] of outline) expect(Math.abs(hypot(y, z) - r)).toBeLessThan(0.0016);
        expect(r - hypot(...[1, 2].map((k) => outline.reduce((sum, at) => sum + at[k], 0) / 4))).toBeLessThan(facetTolerance + 0.0016);
      }
      const { pieces, free } = meshed(model, 2);
      expect(pieces).toBe(1);
      expectNear(free, 8 + 2 * r * angle, 0.004);
    }), SEEDED);
  });

  test('a tube closes on itself, and takes a hole across its seam', () => {
    const tube = circle([0, 0, 0], 4, [1, 0, 0]) + circle([4, 0, 0], 4, [1, 0, 0]);
    const whole = meshed(read(panel('P', tube, { surface: cylinder(2) })));
    expectNear(whole.area, 16 * PI, 0.003);
    expectNear(whole.free, 8 * PI, 0.003);
    const holed = read(panel('P', tube, { surface: cylinder(2), holes: [hole('h', [2, 2, 0], [1, 0, 0], [0, 0, 1])] }), { shapes: tag('Hole2D', 'id="h"', sized('RectangularHole', { Height: 1000, Width: 1000 })) });
    const girth = 4 * Math.asin(0.25);
    expectNear(whole.area - areaOfModel(holed), girth, 0.005);
    expectNear(meshed(holed).free - whole.free, 2 + 2 * girth, 0.005);
  });

  test('a corrugation that is extruded along a polyline has a panel for each fold', () => {
    const folds = (z) => [[0, 0, z], [0, 1, z], [0.8, 1.6, z], [0.8, 2.6, z], [0, 3.2, z]];
    const path = (z) => tag('PolyLine3D', '', folds(z).map((at) => point('Point3D', at)));
    const surface = tag('ExtrudedSurface', '', tag('BaseCurve', '', path(0)), tag('Sweep', '', vector('Vector3D', [0, 0, 1]), quantity('SweepLength', 5)));
    const model = read(panel('P', path(0) + path(5) + line([0, 0, 0], [0, 0, 5]) + line([0, 3.2, 0], [0, 3.2, 5]), { surface }));
    expect(model.structure.panels).toHaveLength(4);
    expect(areaOfModel(model)).toBeCloseTo(20, 6);
  });

  test('plates and stiffeners on a bilge keep their masses, and a longitudinal lies where two facets meet', () => {
    const bars = [bar('Long', line(on(0, 3, 0.5), on(4, 3, 0.5)), [0, -cos(0.5), -sin(0.5)]), bar('Ring', arc(on(1, 3, 0), on(1, 3, 1), on(1, 3, PI / 2)), [0, -SQRT1_2, -SQRT1_2])];
    const model = read(panel('P', strip(3, 0, PI / 2), { surface: cylinder(3), bars, plates: [plate('A', strip(3, 0, 1), 10), plate('B', strip(3, 1, PI / 2), 20)] }));
    expectNear(massOf(model, 'A').modelled, 0.08 * 12, 0.002);
    expectNear(massOf(model, 'B').modelled, 0.16 * 12 * (PI / 2 - 1), 0.002);
    expectNear(massOf(model, 'Ring').modelled, 0.016 * 1.5 * PI, 0.002);
    const { stiffened, shortest } = meshed(model);
    expectNear(stiffened, 4 + 1.5 * PI, 0.002);
    expect(shortest).toBeGreaterThan(0.2);
    for (const { stands, from } of model.structure.panels.flatMap(({ stiffeners }) => stiffeners)) expect(distance(stands, [0, -from[1] / 3, -from[2] / 3])).toBeLessThan(0.1);
  });

  test.each([
    ['a cone', tag('Cone3D', '', point('Origin', [0, 0, 0]), point('Tip', [0, 0, 1]), quantity('BaseRadius', 2), quantity('TipRadius', 1)), circle([0, 0, 0], 4) + circle([0, 0, 1], 2), 3 * PI * SQRT2, 6 * PI, ''],
    ['the small cap of a sphere', tag('Sphere3D', '', point('Origin', [0, 0, 0]), quantity('Radius', 2.5)), circle([0, 0, 1.5], 4), 5 * PI, 4 * PI, point('CenterOfGravity', [0, 0, 2])],
    ['the large cap of a sphere', tag('Sphere3D', '', point('Origin', [0, 0, 0]), quantity('Radius', 2.5)), circle([0, 0, 1.5], 4), 20 * PI, 4 * PI, point('CenterOfGravity', [0, 0, -0.5])],
  ])('%s', (_, surface, contour, area, rim, centre) => {
    const model = read(panel('P', contour, { surface, plates: [plate('A', contour, 10, tag('PhysicalProperties', '', centre))] }));
    expectNear(areaOfModel(model), area, 0.01);
    const { pieces, free } = meshed(model);
    expect(pieces).toBe(1);
    expectNear(free, rim, 0.01);
  });

  test('a twisted NURBS surface, z = xy / 8', () => {
    const basis = (axis) => tag(`${axis}_NURBSproperties`, 'degree="1"') + tag(`${axis}knotVector`, 'value="0 0 1 1"');
    const corners = [[0, 0, 0], [0, 4, 0], [4, 0, 0], [4, 4, 2]];
    const model = read(panel('P', polygon(corners[0], corners[1], corners[3], corners[2]), { surface: tag('NURBSSurface', '', basis('U'), basis('V'), controlPoints(corners)) }));
    const area = Array.from({ length: 1600 }, (_, n) => 0.01 * hypot(1, ((n % 40) + 0.5) / 80, (Math.floor(n / 40) + 0.5) / 80)).reduce((sum, part) => sum + part);
    expectNear(areaOfModel(model), area, 0.001);
    for (const { outline } of model.structure.panels) {
      const [x, y, z] = [0, 1, 2].map((k) => outline.reduce((sum, at) => sum + at[k], 0) / outline.length);
      expect(Math.abs(z - (x * y) / 8)).toBeLessThan(0.01);
    }
    expectNear(meshed(model).free, 8 + 2 * hypot(4, 2), 0.001);
  });
});
