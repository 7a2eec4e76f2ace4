/** What a file says besides its geometry, the ways that it may be saved, and the ways that it may be broken. */
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/errors.ts';
import { describeNotes, looksLikeOcx, massTotals, parseOcx, readOcx } from '../../../src/formats/ocx/read.ts';
import { scratchFolder } from '../../files/scratch.ts';
import {
  arc, areaOfModel, bar, expectNear, hole, level, line, massOf, notesOf, nurbs, ocx, panel, plate, point, polygon, quantity, read, refusal, sized, tag, upright, vector,
} from './texts.ts';

const DECK = level(0, 0, 4, 3);
const weighing = (kg) => tag('PhysicalProperties', '', quantity('DryWeight', kg, 'kg'));
const properties = (name, value) => tag('CustomProperties', '', tag('CustomProperty', `name="${name}" value="${value}"`));
const SAMPLE = ocx([
  tag('CoordinateSystem', '', tag('ZRefPlanes', '', tag('RefPlane', 'id="base"', quantity('ReferenceLocation', 0)))),
  panel('Däck &amp; &#x7532;', DECK, { surface: tag('GridRef', 'localRef="base"'), bars: [bar('S1', line([0, 1, 0], [4, 1, 0]), [0, 0, -1])], holes: [hole('h', [2, 2, 0])] }),
  panel('Knee', nurbs(2, '0 0 0 1 1 1', [[1, 0, 0], [1, 1, 1], [1, 3, 0]]) + line([1, 3, 0], [1, 0, 0]), { kind: 'BRACKET' }),
  panel('Gutter', [0, 4].map((x) => arc([x, 3, 0], [x, 3.5, -0.5], [x, 4, 0])).join('') + line([0, 3, 0], [4, 3, 0]) + line([0, 4, 0], [4, 4, 0]), {
    surface: tag('Cylinder3D', '', point('Origin', [0, 3.5, 0]), vector('Axis', [1, 0, 0]), quantity('Radius', 0.5), quantity('Height', 4)),
  }),
], { shapes: tag('Hole2D', 'id="h"', sized('ParametricCircle', { Diameter: 600 })) });
const parse = (text) => parseOcx(text, 'trial.3docx');
const lineOf = (text, part) => text.slice(0, text.indexOf(part)).split('\n').length;

describe('what a file says', () => {
  test('particulars, planes, compartments and custom properties come in our units', () => {
    const model = read([
      properties('yard', 'A &lt;1&gt;'),
      tag('CoordinateSystem', '', tag('XRefPlanes', '', [[2, 10], [1, -5]].map(([n, at]) => tag('RefPlane', `id="f${n}" name="Fr ${n}"`, quantity('ReferenceLocation', at, 'ft'))))),
      tag('ClassificationData', '', tag('PrincipalParticulars', 'hasBilgeKeel="true"', quantity('RuleLength', 230500, 'mm'), quantity('MouldedDepth', 'NaN'), quantity('MouldedBreadth', 0),
        quantity('BlockCoefficient', 0.83, ''), quantity('DesignSpeed', 7.716667, 'mps'), quantity('AP_Pos', 0))),
      tag('Arrangement', '', tag('Compartment', 'name="WB 1" ocx:compartmentPurpose="ballast_tank"', tag('CompartmentProperties', '', point('CenterOfGravity', [2, 1, 1]), quantity('Volume', 24, 'm3'),
        quantity('ReliefValvePressure', 0.025, 'MPa')), tag('CompartmentFace', '', tag('FaceBoundaryCurve', '', DECK)), tag('LiquidCargo', 'liquidCargoType="salt water"', quantity('Density', 1025, 'kgm3')))),
      panel('Deck', DECK, { plates: [plate('P1', DECK, 11.5, properties('lot', '7'))] }),
    ]);
    expect(model.particulars).toEqual({ ruleLength: 230.5, blockCoefficient: 0.83, speed: expect.closeTo(15, 5), bilgeKeels: true, aftPerpendicular: 0 });
    expect(model.planes.x).toEqual([{ name: 'Fr 1', at: -1.524 }, { name: 'Fr 2', at: 3.048 }]);
    expect(model.compartments).toMatchObject([{ name: 'WB 1', purpose: 'ballast_tank', centre: [2, 1, 1], volume: 24, reliefValvePressure: 25, cargo: 'salt water', density: 1.025, faces: [{ length: 4 }] }]);
    expect(model.properties.get('yard')).toBe('A <1>');
    const [strake] = model.structure.panels[0].strakes;
    expect(strake).toMatchObject({ thickness: 11.5, yieldStress: 315 });
    expect(model.sources.get(strake).properties.get('lot')).toBe('7');
    expect(model.notes).toEqual([]);
  });

  test.each([
    ['feet', '<u:RootUnits><u:EnumeratedRootUnit unit="foot"/></u:RootUnits>', 0.3048],
    ['a symbol alone', '<u:UnitSymbol type="dm"/>', 0.1],
    ['a symbol beside wrong root units', '<u:UnitSymbol type="dm"/><u:RootUnits><u:EnumeratedRootUnit unit="meter" powerNumerator="-3"/></u:RootUnits>', 0.1],
  ])('coordinates in %s', (_, definition, metres) => {
    const model = read(panel('Deck', level(0, 0, 40, 30).replaceAll('unit="m"', 'unit="own"')), { units: `<u:Unit xml:id="own">${definition}</u:Unit>` });
    expectNear(areaOfModel(model), 1200 * metres ** 2, 1e-12);
  });

  test.each([
    ['LBar', { Height: 250, Width: 90, WebThickness: 10, FlangeThickness: 15 }, 'angle', 235 * 10 + 90 * 15, 1e-9],
    ['LBarOW', { Height: 250, Width: 90, WebThickness: 10, FlangeThickness: 15, Overshoot: 20 }, 'angle', 255 * 10 + 90 * 15, 1e-9],
    // AVEVA and CADMATIC weigh it at 20.14 kg/m.
    ['BulbFlat', { Height: 200, WebThickness: 10 }, 'bulb', 2566, 0.01],
    ['UBar', { Height: 200, Width: 75, WebThickness: 8, FlangeThickness: 12 }, 'tee', 176 * 8 + 150 * 12, 1e-9],
    ['RectangularTube', { Height: 200, Width: 100, Thickness: 10 }, 'tee', 20000 - 180 * 80, 1e-9],
    ['RoundBar', { Height: 60 }, 'flat', 900 * Math.PI, 1e-9],
    ['HalfRoundBar', { Diameter: 60 }, 'flat', 450 * Math.PI, 1e-9],
  ])('a %s keeps its area', (name, sizes, kind, area, share) => {
    const model = read(panel('Deck', DECK, { bars: [bar('S', line([0, 1, 0], [4, 1, 0]), [0, 0, 1], { section: 's' })] }), { sections: tag('BarSection', 'id="s"', sized(name, sizes)) });
    expect(model.structure.panels[0].stiffeners[0].profile.kind).toBe(kind);
    expectNear(massOf(model, 'S').modelled, 32e-6 * area, share);
    expect(notesOf(model, 'simplified')).toHaveLength(/^(LBar|Bulb)/.test(name) ? 0 : 1);
  });

  test("an I bar's tee has its second moment about the plating", () => {
    const sections = tag('BarSection', 'id="s"', sized('IBar', { Height: 300, Width: 150, WebThickness: 8, FlangeThickness: 12 }));
    const [{ profile: p }] = read(panel('Deck', DECK, { bars: [bar('S', line([0, 1, 0], [4, 1, 0]), [0, 0, 1], { section: 's' })] }), { sections }).structure.panels[0].stiffeners;
    const layer = (width, from, to) => (width * (to ** 3 - from ** 3)) / 3;
    expectNear(layer(p.webThickness, 0, 288) + layer(p.flangeWidth, 288, 300), layer(150, 0, 12) + layer(8, 12, 288) + layer(150, 288, 300), 1e-9);
  });

  test.each([[5800, 400], [6000, 420], [6500, 400]])('a tee of height 400 that weighs as %i mm² is %i mm deep', (area, depth) => {
    const model = read(panel('Deck', DECK, { bars: [bar('S', line([0, 1, 0], [4, 1, 0]), [0, 0, 1], { section: 'tee', more: weighing(0.032 * area) })] }));
    expect(model.structure.panels[0].stiffeners[0].profile.depth).toBe(depth);
  });

  test('a weight that contradicts the scantlings is listed, and the totals keep unweighed parts apart', () => {
    const model = read(panel('Deck', DECK, { plates: [plate('A', level(0, 0, 1, 3), 10, weighing(480)), plate('B', level(1, 0, 4, 3))] }));
    expect(massTotals(model.masses).plates).toEqual({ stated: 0.48, modelled: expect.closeTo(0.24, 9), unstated: expect.closeTo(0.72, 9) });
    expect(notesOf(model, 'assumed')).toEqual([expect.stringMatching(/^Plate A: It weighs 240 kg as modelled, but its <DryWeight> is 480 kg/)]);
  });

  test.each([
    ['SHELL: Inner side shell', 'Undefined', polygon([0, 1, 0], [4, 1, 0], [4, 1, 3], [0, 1, 3]), 'inner-side', true, 1],
    ['LONGITUDINAL: Hopper side lower', 'WaterTight', polygon([0, 0, 0], [4, 0, 0], [4, 2, 2], [0, 2, 2]), 'hopper', true, 0],
    ['TRANSVERSAL_BULKHEAD: Wash', 'NonTight', upright(0, 0, 0, 3, 3), 'wash-bulkhead', false, 0],
    ['SHELL', 'GasTight', upright(0, 0, 0, 3, 3), 'transverse-bulkhead', true, 1],
    ['UNDEFINED: Miscellaneous', 'Undefined', DECK, 'side-stringer', false, 2],
  ])('%s, %s', (kind, tightness, contour, role, tight, assumptions) => {
    const model = read(panel('P', contour, { kind, tightness }));
    expect([model.structure.members[0].role, model.structure.panels[0].tight, notesOf(model, 'assumed').length]).toEqual([role, tight, assumptions]);
  });

  test('unknown elements and unusable parts are listed by name and line', () => {
    const text = ocx([
      tag('Crane'),
      panel('Deck', DECK, { plates: [plate('P1', DECK, 10, tag('Coating') + weighing(960))], more: tag('ExternalGeometryRef', 'externalRef="deck.stp"') + tag('LimitedBy', '', tag('PanelRef', 'localRef="next-block"')) }),
      plate('Torn', line([0, 0, 5], [4, 0, 5]) + line([4, 0, 5], [4, 3, 5]), 10, weighing(500)),
      plate('Warped', polygon([0, 0, 8], [4, 0, 8], [4, 3, 9], [0, 3, 8])),
    ]);
    const model = parse(text);
    expect(describeNotes(model.notes)).toEqual([
      `trial.3docx:${lineOf(text, '<ocx:Crane')}  left out: Vessel Trial. Its <Crane> is not read.`,
      expect.stringMatching(/left out: Panel Deck. The file that its <ExternalGeometryRef> names is not opened/),
      `trial.3docx:${lineOf(text, 'name="P1"')}  left out: Plate P1. Its <Coating> is not read.`,
      expect.stringMatching(/left out: Panel next-block. It bounds other parts/),
      expect.stringMatching(/left out: Plate Torn. Its <OuterContour> is not closed: the ends lie 5000 mm apart/),
      expect.stringMatching(/assumed: Plate Warped. It names no surface and its contour is not flat/),
      expect.stringMatching(/assumed: Plate Warped. It has no function/),
      expect.stringMatching(/assumed: Plate Warped. Its tightness is not given/),
    ]);
    expect(massOf(model, 'Torn')).toMatchObject({ stated: 0.5, modelled: 0 });
  });

  test('our own geometry is taken as it stands, but not once it has been through CAD', () => {
    const vessel = [properties('trihold:format', '1'), panel('Deck', DECK), panel('Web', upright(2, 0, 0.02, 3, 1))];
    const from = (system) => parse(ocx(vessel).replace('<ocx:Vessel', `<ocx:Header originating_system="${system}"/><ocx:Vessel`)).structure.panels[1].outline[0];
    expect([from('trihold'), from('Some CAD')]).toEqual([[2, 0, 0.02], [2, 0, 0]]);
  });
});

describe('a file reads alike', () => {
  const withoutPlaces = (model) => JSON.stringify([model.structure, model.notes, model.masses], (key, value) => (key === 'place' ? undefined : value));
  const utf16 = (text) => Buffer.from(text.replace('UTF-8', 'UTF-16'), 'utf16le');

  test.each([
    ['with another prefix', SAMPLE.replaceAll('ocx:', 'n-0.x:').replace('xmlns:ocx', 'xmlns:n-0.x')],
    ['with no prefix', SAMPLE.replaceAll('ocx:', '').replace('xmlns:ocx', 'xmlns').replace(/(<\/?)u:/g, '$1')],
    ['with a byte-order mark and CR LF', `\uFEFF${SAMPLE.replaceAll('\n', '\r\n')}`],
    ['in UTF-16', utf16(`\uFEFF${SAMPLE}`)],
    ['in UTF-16, big end first', utf16(`\uFEFF${SAMPLE}`).swap16()],
    ['in UTF-16 without a mark', utf16(SAMPLE)],
    ['in the code page that it declares', Buffer.from(SAMPLE.replace('UTF-8', 'ISO-8859-1'), 'latin1')],
    ['on one line, with single quotes', SAMPLE.replaceAll('\n', '').replaceAll('"', "'")],
    ['with comments, instructions and character data', SAMPLE.replaceAll('<ocx:ComposedOf', '<!-- <!DOCTYPE a> <b --><?x y?><ocx:Description><![CDATA[</a> & <]]></ocx:Description><ocx:ComposedOf')],
    ['with its numbers spread over lines', SAMPLE.replace(/coordinates="(\S+) (\S+) /g, 'coordinates = " $1\n\t$2  ')],
  ])('%s', (_, content) => {
    const path = join(scratchFolder(), 'model');
    writeFileSync(path, content);
    const model = readOcx(path);
    expect(model.structure.members[0].name).toBe('Däck & 甲');
    expect(withoutPlaces(model)).toBe(withoutPlaces(parse(SAMPLE)));
    expect(looksLikeOcx(path)).toBe(true);
  });
});

describe('a refusal gives file, line, cause and remedy', () => {
  const declaring = (doctype) => SAMPLE.replace('<ocx:ocxXML', `${doctype}\n<ocx:ocxXML`);
  const laughs = Array.from({ length: 12 }, (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`).join('');
  const changed = (from, to) => [SAMPLE.replace(from, to), to];

  test.each([
    ['entity expansion', [declaring(`<!DOCTYPE ocxXML [<!ENTITY e0 "a">${laughs}]>`).replace('Knee', '&e12;'), '<!DOCTYPE'], /document type/],
    ['an external entity', [declaring('<!DOCTYPE ocxXML [<!ENTITY e SYSTEM "other.xml">]>'), '<!DOCTYPE'], /draw in other files/],
    ['an inclusion', changed('<ocx:ComposedOf', '<xi:include href="other.xml"/><ocx:ComposedOf'), /includes another file/],
    ['a plate whose shape is in another file', [ocx(tag('Plate', 'name="P"', tag('PlateMaterial', 'localRef="steel"', quantity('Thickness', 0.01)), tag('ExternalGeometryRef', 'externalRef="p.stp"'))), '<ocx:External'], /in another file/],
    ['an undeclared entity', changed('name="Knee"', 'name="&nbsp;"'), /&nbsp; is none/],
    ['extreme nesting', changed('<ocx:ComposedOf', `${'<a>'.repeat(200000)}${'</a>'.repeat(200000)}<ocx:ComposedOf`), /nested more than 64/],
    ['a dangling material', changed('localRef="steel"', 'localRef="iron"'), /<PlateMaterial> refers to "iron", but nothing/],
    ['a dangling plane', changed('localRef="base"', 'localRef="top"'), /<GridRef> refers to "top"/],
    ['a dangling GUID', changed('localRef="flat"', 'ocx:GUIDRef="0a-1b"'), /"0a-1b", but the file has no such bar section/],
    ['a reference to the wrong kind', changed('<ocx:HoleRef localRef="h"', '<ocx:HoleRef localRef="steel"'), /no such hole shape/],
    ['an id that two sections have', [SAMPLE.replace('id="tee"', 'id="flat"'), 'localRef="flat"'], /the id of both line/],
    ['a dangling unit', changed('numericvalue="10" unit="mm"', 'numericvalue="10" unit="thou"'), /unit "thou"/],
    ['a unit of something else', changed('numericvalue="10" unit="mm"', 'numericvalue="10" unit="kg"'), /no known unit of length/],
    ['a decimal comma', changed('numericvalue="10"', 'numericvalue="10,5"'), /"10,5", which is not a number/],
    ['no thickness', changed('numericvalue="10"', 'numericvalue="-0.0"'), /<Thickness> is 0 mm/],
    ['millimetres given as metres', changed('coordinates="4 0 0"', 'coordinates="40000 0 0"'), /40.0 km/],
    ['knots that do not fit', [SAMPLE.replace('0 0 0 1 1 1', '0 0 0 1 2 2 2'), '<ocx:NURBS3D'], /3 control points, but .* 4/],
    ['crossed tags', changed('</ocx:ComposedOf>', '</ocx:Composed>'), /does not close the <ocx:ComposedOf> of line/],
    ['a missing quote', changed('name="Knee"', 'name="Knee '), /not well-formed/],
    ['an older schema', changed('3.1.0', '2.8.6'), /OCX 2.8.6/],
    ['other XML', ['<svg/>', '<svg'], /not OCX/],
    ['a ship file', ['format: 1\n', 'format'], /not XML/],
    ['an empty file', ['', ''], /empty/],
    ['a vessel without plating', [ocx(''), '<ocx:Vessel'], /no plating/],
  ])('%s', (_, [text, where], cause) => {
    expect(refusal(() => parse(text))).toMatchObject({ file: 'trial.3docx', line: lineOf(text, where), cause: expect.stringMatching(cause), remedy: expect.stringMatching(/\w.*\.$/) });
  });

  test('a file that is cut off anywhere', () => {
    for (let end = 1; end < SAMPLE.length - 1; end += 13) {
      const text = SAMPLE.slice(0, end);
      expect(refusal(() => parse(text))).toMatchObject({ line: text.trimEnd().split('\n').length, cause: expect.stringMatching(/cut off/) });
    }
  });

  test('no change to a value or an element ends in anything but a model or a refusal', () => {
    const spots = [...SAMPLE.matchAll(/(?<=[" ])-?[\d.]+(?=[" ])|<ocx:\w+ [^<>]*\/>|(?<=name=|Ref=)"[^"]*"/g)];
    const values = ['0', '-1', '1', '3', '0.001', '0.02', '1e-300', '1e300', '400', 'NaN', ''];
    fc.assert(fc.property(fc.array(fc.tuple(fc.constantFrom(...spots), fc.constantFrom(...values)), { minLength: 1, maxLength: 3 }), (changes) => {
      const text = changes.sort(([a], [b]) => b.index - a.index).reduce((own, [{ 0: old, index }, value]) =>
        own.slice(0, index) + (old[0] === '<' ? old.repeat(value.length % 3) : old[0] === '"' ? `"${value}"` : value) + own.slice(index + old.length), SAMPLE);
      try {
        expect(JSON.stringify(parse(text).structure.panels.map(({ outline, holes, strakes, stiffeners }) => [outline, holes, strakes, stiffeners]))).not.toContain('null');
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }), { seed: 10, numRuns: Number(process.env.MUTATIONS ?? 150) });
  });
});
