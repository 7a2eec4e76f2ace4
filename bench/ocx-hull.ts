/** Writes a box-shaped hull of any length as CAD would: a curved shell, NURBS contours, and members that stop short of each other. */
import type { Vec3 } from '../src/structure/vector.ts';

/** m. */
export const HULL = { halfBreadth: 10, depth: 12, bilge: 2, innerBottom: 3, frame: 3, block: 4, longitudinal: 0.4, web: 1.5 };

export interface HullOptions {
  /** A whole number of blocks of four frame spaces. Each block ends at a tight bulkhead, but for the last. */
  blocks: number;
  /** Gives how far the next edge falls short of what it is welded to, m. Below zero it overshoots. */
  gap: () => number;
  /** Of each floor's bilge. CAD systems write hundreds. */
  pointsOnArc?: number;
}

const UNITS = [['Um', 'm'], ['Umm', 'mm'], ['UKg', 'kg'], ['UKgm3', 'kg/m3'], ['UMPa', 'MPa']];

const rounded = (values: readonly number[]): string => values.map((value) => Number(value.toFixed(5))).join(' ');
const tag = (name: string, attributes: string, ...inner: string[]): string =>
  `<ocx:${name}${attributes && ' '}${attributes}${inner.length > 0 ? `>\n${inner.join('')}</ocx:${name}` : '/'}>\n`;
const quantity = (name: string, value: number, unit = 'Umm'): string => tag(name, `numericvalue="${value}" unit="${unit}"`);
const point = (name: string, at: Vec3): string => tag(name, `coordinates="${rounded(at)}" unit="Um"`);
const vector = (name: string, way: Vec3): string => tag(name, `direction="${rounded(way)}"`);
const line = (from: Vec3, to: Vec3): string => tag('Line3D', '', point('StartPoint', from), point('EndPoint', to));
const polygon = (corners: readonly Vec3[]): string => corners.map((corner, i) => line(corner, corners[(i + 1) % corners.length])).join('');

/** A closed polygon as a cubic NURBS with a triple knot at each corner. */
function nurbs(corners: readonly Vec3[]): string {
  const control = corners.flatMap((a, i) => [0, 1, 2].map((k) => a.map((value, axis) => value + (k / 3) * (corners[(i + 1) % corners.length][axis] - value))));
  const knots = [0, ...Array.from({ length: 3 * corners.length + 3 }, (_, i) => Math.floor(i / 3)), corners.length];
  const points = [...control, corners[0]].map((at) => `        ${tag('ControlPoint', `coordinates="${rounded(at)}" unit="Um" weight="1"`)}`);
  return tag('NURBS3D', '', tag('NURBSproperties', 'degree="3"'), tag('KnotVector', `value="${knots.join(' ')}"`), tag('ControlPtList', '', points.join('')));
}

/** The text of the file, in pieces. */
export function* hullOcx({ blocks, gap, pointsOnArc = 24 }: HullOptions): Generator<string> {
  const { halfBreadth: B, depth: D, bilge: R, innerBottom: H, frame, block, longitudinal, web } = HULL;
  const length = blocks * block * frame;
  const spans = Array.from({ length: blocks }, (_, i) => [i * block * frame, (i + 1) * block * frame]);
  const stations = Array.from({ length: 7 }, (_, i) => i + 1).flatMap((y) => [y, -y]);
  let count = 0;
  const named = (name: string): string => `id="n${++count}" name="${name} ${count}"`;
  const plate = (contour: string, thickness: number, element = 'Plate'): string =>
    tag(element, named(element), tag('OuterContour', '', contour), tag('PlateMaterial', 'localRef="steel"', quantity('Thickness', thickness)));
  const bar = (from: Vec3, to: Vec3, stands: Vec3, section: string, element = 'Stiffener'): string => tag(
    element, named(element), tag('TraceLine', '', tag('CompositeCurve3D', '', line(from, to))), tag('MaterialRef', 'localRef="steel"'), tag('SectionRef', `localRef="${section}"`),
    tag('Inclination', '', vector('WebDirection', stands), point('Position', from)),
  );
  const panel = (name: string, kind: string, tight: boolean, surface: string, contour: string, plates: string[], bars: string[], holes = ''): string => tag(
    'Panel', `${named(name)} ocx:functionType="${kind}" ocx:tightness="${tight ? 'WaterTight' : 'NonTight'}"`, tag('UnboundedGeometry', '', surface),
    tag('ComposedOf', '', plates.join('')), tag('OuterContour', '', contour), tag('StiffenedBy', '', bars.join('')), holes && tag('CutBy', '', holes),
  );
  const flat = (origin: Vec3, normal: Vec3): string => tag('Plane3D', '', point('Origin', origin), vector('Normal', normal));
  const lengthwise = (places: readonly (readonly [y: number, z: number, stands: Vec3])[]): string[] =>
    spans.flatMap(([aft, fore]) => places.map(([y, z, stands]) => bar([aft + Math.abs(gap()), y, z], [fore - Math.abs(gap()), y, z], stands, 'tee')));
  /** A flat strip along the whole ship, from one point of the section to another. */
  const strip = (name: string, kind: string, tight: boolean, [y0, z0, y1, z1]: readonly number[], bars: string[]): string => {
    const contour = (aft: number, fore: number): string => polygon([[aft, y0, z0], [fore, y0, z0], [fore, y1, z1], [aft, y1, z1]]);
    return panel(name, kind, tight, flat([0, y0, z0], z0 === z1 ? [0, 0, 1] : [0, 1, 0]), contour(0, length), spans.map(([aft, fore], i) => plate(contour(aft, fore), 14 + (i % 3))), bars);
  };

  yield '<?xml version="1.0" encoding="UTF-8"?>\n<ocx:ocxXML xmlns:ocx="urn:ocx" schemaVersion="3.1.0">\n<ocx:Vessel id="hull" name="Box hull">\n';

  const onBilge = (x: number, side: number, angle: number, inset = 0): Vec3 => [x, side * (B - R + (R - inset) * Math.sin(angle)), R - (R - inset) * Math.cos(angle)];
  const girth = (x: number): string => line([x, -B + R, 0], [x, B - R, 0]) + [1, -1].map((side) => line([x, side * B, D], [x, side * B, R]) + tag(
    'CircumArc3D', '', point('StartPoint', onBilge(x, side, 0)), point('IntermediatePoint', onBilge(x, side, Math.PI / 4)), point('EndPoint', onBilge(x, side, Math.PI / 2)),
  )).join('');
  const shell = (aft: number, fore: number): string => girth(aft) + line([aft, B, D], [fore, B, D]) + girth(fore) + line([aft, -B, D], [fore, -B, D]);
  const extruded = tag('ExtrudedSurface', '', tag('BaseCurve', '', girth(0)), tag('Sweep', '', vector('Vector3D', [1, 0, 0]), quantity('SweepLength', length, 'Um')));
  const onShell = [
    ...stations.map((y) => [y, 0, [0, 0, 1]] as const),
    ...[1, -1].flatMap((side) => [4, 5, 6, 7, 8, 9].map((z) => [side * B, z, [0, -side, 0]] as const)),
    ...[1, -1].map((side) => [onBilge(0, side, 0.6)[1], onBilge(0, side, 0.6)[2], [0, -side * Math.sin(0.6), Math.cos(0.6)]] as const),
  ];
  yield panel('Shell', 'SHELL', true, extruded, shell(0, length), spans.map(([aft, fore], i) => plate(shell(aft, fore), 18 + (i % 2))), lengthwise(onShell));
  yield strip('Deck', 'DECK: Strength deck', true, [-B + gap(), D, B - gap(), D], lengthwise(stations.map((y) => [y, D, [0, 0, -1]])));
  yield strip('Inner bottom', 'LONGITUDINAL: Inner bottom', true, [-B + gap(), H, B - gap(), H], lengthwise(stations.map((y) => [y, H, [0, 0, -1]])));
  yield strip('Girder', 'LONGITUDINAL: Centerline girder', false, [0, gap(), 0, H - gap()], []);

  for (let k = 1; k < blocks * block; k++) {
    const x = k * frame;
    const across = flat([x, 0, 0], [1, 0, 0]);
    const tight = k % block === 0;
    for (const side of [1, -1]) {
      const [inner, top, inset] = [side * gap(), H - gap(), gap()];
      const bilge = Array.from({ length: pointsOnArc + 1 }, (_, i) => onBilge(x, side, (i * Math.PI) / 2 / pointsOnArc, inset));
      const contour = nurbs([[x, inner, inset], ...bilge, [x, side * (B - inset), top], [x, inner, top]]);
      const own = stations.filter((y) => y * side > 0);
      const holes = tight ? [] : [2.5, 5.5].map((y) => tag(
        'Hole2DContour', named('Manhole'), tag('HoleRef', 'localRef="manhole"'), tag('Transformation', '', point('Origin', [x, side * y, H / 2]), vector('PrimaryAxis', [0, 1, 0]), vector('SecondaryAxis', [0, 0, 1])),
      ));
      const bars = own.map((y) => [y + gap() / 3]).map(([y]) => bar([x, y, longitudinal], [x, y, H - longitudinal], [1, 0, 0], 'flat'));
      const brackets = own.slice(0, 2).map((y) => [y + gap() / 3, x + gap()]).map(([y, aft]) => plate(polygon([[aft, y, longitudinal], [x + 0.8, y, longitudinal], [aft, y, 1.2]]), 12, 'Bracket'));
      yield panel('Floor', 'WEB_FRAME: Floor frame', tight, across, contour, [plate(contour, 13), ...brackets], bars, holes.join(''));
    }
    const [port, starboard, top, foot] = [B - gap(), -B + gap(), D - gap(), tight ? H + gap() : D - web];
    const contour = nurbs([[x, starboard, foot], [x, port, foot], [x, port, top], [x, starboard, top]]);
    const bars = tight
      ? stations.map((y) => bar([x, y, foot], [x, y, D - longitudinal], [1, 0, 0], 'tee'))
      : [bar([x, starboard, foot], [x, port, foot], [1, 0, 0], 'flat', 'EdgeReinforcement')];
    yield panel(tight ? 'Bulkhead' : 'Deck transverse', tight ? 'TRANSVERSAL_BULKHEAD' : 'WEB_FRAME: Deck transverse frame', tight, across, contour, [plate(contour, 15)], bars);
  }

  yield '</ocx:Vessel>\n';
  yield tag(
    'ClassCatalogue', '',
    tag('MaterialCatalogue', '', tag('Material', 'id="steel"', quantity('Density', 7850, 'UKgm3'), quantity('YieldStress', 315, 'UMPa'))),
    tag('XSectionCatalogue', '',
      tag('BarSection', 'id="tee"', tag('TBar', '', quantity('Height', 1000 * longitudinal), quantity('Width', 150), quantity('WebThickness', 11), quantity('FlangeThickness', 20))),
      tag('BarSection', 'id="flat"', tag('FlatBar', '', quantity('Height', 200), quantity('Width', 12)))),
    tag('HoleShapeCatalogue', '', tag('Hole2D', 'id="manhole"', tag('SymmetricalHole', '', quantity('Height', 800), quantity('Width', 600)))),
  );
  yield `<UnitsML><UnitSet>\n${UNITS.map(([id, symbol]) => `<Unit xml:id="${id}"><UnitSymbol type="${symbol}"/></Unit>\n`).join('')}</UnitSet></UnitsML>\n</ocx:ocxXML>\n`;
}

/** Gaps from 10 mm of overshoot to 25 mm short, the same for the same seed. */
export function seededGaps(seed: number): () => number {
  let state = (Math.abs(seed) % 2147483646) + 1;
  return () => {
    state = (state * 48271) % 2147483647;
    return -0.01 + (0.035 * state) / 2147483647;
  };
}
