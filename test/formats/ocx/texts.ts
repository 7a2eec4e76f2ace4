/** Small OCX texts, and measures of what is read from them. Lengths are in m unless a unit is named. */
import { expect } from 'vitest';
import { InputError } from '../../../src/errors.ts';
import { parseOcx } from '../../../src/formats/ocx/read.ts';
import { buildMesh } from '../../../src/mesh/mesh.ts';
import { measureShells, nodePoint, shellNodes } from '../../../src/mesh/quality.ts';
import { areaOf } from '../../../src/structure/clip.ts';
import { DisjointSets } from '../../../src/structure/disjoint-sets.ts';
import { sides } from '../../../src/structure/planar.ts';
import { buildTopology } from '../../../src/structure/topology.ts';
import { distance } from '../../../src/structure/vector.ts';

export const tag = (name, attributes = '', ...inner) => `<ocx:${name} ${attributes}>${inner.flat(9).join('')}</ocx:${name}>\n`;
export const quantity = (name, value, unit = 'm') => `<ocx:${name} numericvalue="${value}" unit="${unit}"/>`;
export const point = (name, at, more = '') => `<ocx:${name} coordinates="${at.join(' ')}" unit="m" ${more}/>`;
export const vector = (name, way) => `<ocx:${name} direction="${way.join(' ')}"/>`;
export const line = (a, b) => tag('Line3D', '', point('StartPoint', a), point('EndPoint', b));
export const arc = (a, b, c) => tag('CircumArc3D', '', point('StartPoint', a), point('IntermediatePoint', b), point('EndPoint', c));
export const circle = (centre, diameter, normal = [0, 0, 1]) => tag('Circle3D', '', quantity('Diameter', diameter), point('Center', centre), vector('Normal', normal));
export const polygon = (...corners) => sides(corners).map(([a, b]) => line(a, b)).join('');
export const level = (x0, y0, x1, y1, z = 0) => polygon([x0, y0, z], [x1, y0, z], [x1, y1, z], [x0, y1, z]);
export const upright = (x, y0, z0, y1, z1) => polygon([x, y0, z0], [x, y1, z0], [x, y1, z1], [x, y0, z1]);
export const controlPoints = (points) => tag('ControlPtList', '', points.map(([x, y, z, weight = 1]) => point('ControlPoint', [x, y, z], `weight="${weight}"`)));
export const nurbs = (degree, knots, points) => tag('NURBS3D', '', tag('NURBSproperties', `degree="${degree}"`), tag('KnotVector', `value="${knots}"`), controlPoints(points));

export const plate = (name, contour, thickness = 10, more = '', element = 'Plate') =>
  tag(element, `name="${name}"`, tag('OuterContour', '', contour), tag('PlateMaterial', 'localRef="steel"', quantity('Thickness', thickness, 'mm')), more);

export const bar = (name, trace, stands, { section = 'flat', element = 'Stiffener', more = '' } = {}) => tag(
  element, `name="${name}"`, trace && tag('TraceLine', '', tag('CompositeCurve3D', '', trace)), tag('MaterialRef', 'localRef="steel"'), tag('SectionRef', `localRef="${section}"`),
  tag('Inclination', '', vector('WebDirection', stands)), more,
);

export const panel = (name, contour, { plates = [plate(`${name} plate`, contour)], surface = '', bars = [], holes = [], kind = 'DECK', tightness = 'NonTight', more = '' } = {}) => tag(
  'Panel', `name="${name}" ocx:functionType="${kind}" ocx:tightness="${tightness}"`, surface && tag('UnboundedGeometry', '', surface), tag('ComposedOf', '', plates),
  contour && tag('OuterContour', '', contour), tag('StiffenedBy', '', bars), tag('CutBy', '', holes), more,
);

export const web = (name, contour, options = {}) => panel(name, contour, { kind: 'WEB_FRAME', ...options });

export const hole = (shape, origin, primary = [1, 0, 0], secondary = [0, 1, 0]) =>
  tag('Hole2DContour', `id="cut-${shape}-${origin.join('-')}" name="${shape}"`, tag('HoleRef', `localRef="${shape}"`), tag('Transformation', '', point('Origin', origin), vector('PrimaryAxis', primary), vector('SecondaryAxis', secondary)));

export const sized = (name, sizes, attributes = '') => tag(name, attributes, Object.entries(sizes).map(([key, value]) => quantity(key, value, 'mm')));

const unit = (id, ...roots) => `<u:Unit xml:id="${id}"><u:RootUnits>${roots.map(([name, power = 1, prefix]) =>
  `<u:EnumeratedRootUnit unit="${name}" powerNumerator="${power}"${prefix ? ` prefix="${prefix}"` : ''}/>`).join('')}</u:RootUnits></u:Unit>\n`;

/** Steel of 8 t/m³, for round masses; the sections `flat` (200 x 10) and `tee` (400 x 10 + 100 x 20). */
export const ocx = (vessel, { sections = [], shapes = [], units = '' } = {}) => `<?xml version="1.0" encoding="UTF-8"?>
<ocx:ocxXML xmlns:ocx="urn:ocx" xmlns:u="urn:units" schemaVersion="3.1.0">
${tag('Vessel', 'id="v" name="Trial"', '\n', vessel)}${tag('ClassCatalogue', '',
  tag('MaterialCatalogue', '', tag('Material', 'id="steel"', quantity('Density', 8000, 'kgm3'), quantity('YieldStress', 315, 'MPa'))),
  tag('XSectionCatalogue', '', sections, tag('BarSection', 'id="flat" name="FB 200x10"', sized('FlatBar', { Height: 200, Width: 10 })),
    tag('BarSection', 'id="tee"', sized('TBar', { Height: 400, Width: 100, WebThickness: 10, FlangeThickness: 20 }))),
  tag('HoleShapeCatalogue', '', shapes))}<u:UnitsML><u:UnitSet>
${unit('m', ['meter'])}${unit('mm', ['meter', 1, 'm'])}${unit('ft', ['foot'])}${unit('kg', ['gram', 1, 'k'])}${unit('kgm3', ['gram', 1, 'k'], ['meter', -3])}\
${unit('MPa', ['newton'], ['meter', -2, 'm'])}${unit('m3', ['meter', 3])}${unit('mps', ['meter'], ['second', -1])}${units}</u:UnitSet></u:UnitsML>
</ocx:ocxXML>
`;

export const read = (vessel, catalogue = {}, options = {}) => parseOcx(ocx(vessel, catalogue), 'trial.3docx', options);

export const areaOfModel = ({ structure }) => structure.panels.reduce((sum, { outline, holes }) => holes.reduce((rest, own) => rest - areaOf(own), sum + areaOf(outline)), 0);

export const massOf = ({ masses }, name) => masses.find(({ part }) => part.name === name);

export const notesOf = ({ notes }, kind) => notes.filter((note) => note.kind === kind).map(({ name, text }) => `${name}: ${text}`);

export const expectNear = (value, truth, share) => expect(Math.abs(value / truth - 1), `${value} for ${truth}`).toBeLessThanOrEqual(share);

/** Meshes a model. `free` is the length of the element sides that only one shell has; a crack adds twice its own. */
export function meshed({ structure }, size = 0.5) {
  const topology = buildTopology(structure);
  const mesh = buildMesh(structure, topology, { size, overDepth: () => 3 });
  const count = mesh.xyz.length / 3;
  const joined = new DisjointSets(count);
  const uses = new Map();
  mesh.shellFace.forEach((_, shell) => {
    for (const [a, b] of sides(shellNodes(mesh, shell))) {
      joined.join(a, b);
      const key = Math.min(a, b) * count + Math.max(a, b);
      uses.set(key, (uses.get(key) ?? 0) + 1);
    }
  });
  const span = (a, b) => distance(nodePoint(mesh, a), nodePoint(mesh, b));
  const lengths = [...uses].map(([key, times]) => [span(Math.floor(key / count), key % count), times]);
  const along = (lines) => topology.edges.reduce((sum, edge, e) => sum + edge[lines].length * mesh.edgeNodes[e].slice(1).reduce((own, node, i) => own + span(node, mesh.edgeNodes[e][i]), 0), 0);
  return {
    topology,
    shells: mesh.shellFace.length,
    area: measureShells(mesh).area.reduce((sum, own) => sum + own, 0),
    pieces: new Set(Array.from({ length: count }, (_, node) => joined.find(node))).size,
    free: lengths.reduce((sum, [own, times]) => sum + (times === 1 ? own : 0), 0),
    shortest: lengths.reduce((least, [own]) => Math.min(least, own), Infinity),
    stiffened: along('stiffeners'),
    flanged: along('facePlates'),
  };
}

/** The first problem of a refusal. */
export function refusal(action) {
  try {
    action();
  } catch (error) {
    if (error instanceof InputError) return error.problems[0];
    throw error;
  }
  throw new Error('It was not refused.');
}
