import { distanceToLoops, encloses, legs } from '../../../structure/planar.ts';
import { flatten, planeOf, type Plane } from '../../../structure/plane.ts';
import type { FacePlate, Panel, Stiffener } from '../../../structure/structure.ts';
import { add, between, boxAround, cross, distance, dot, pathLength, scale, subtract, TOLERANCE, unit, type Vec3 } from '../../../structure/vector.ts';
import type { Catalogue } from './catalogue.ts';
import type { OcxDocument } from './document.ts';
import { functionOf } from './functions.ts';
import { cutOuts, platesOf, type CutPlate } from './plates.ts';
import { direction, element, group, physicalProperties, point, quantity, type Identified } from './xml.ts';

/** OCX asks for the angle of a snipe, which a Structure does not know. This is the usual one. */
const SNIPE = Math.PI / 6;

/** Writes each Panel with its plates, seams, stiffeners, face plates and holes, one part to a line. */
export class PanelWriter {
  private readonly document: OcxDocument;
  private readonly ids: Identified;
  private readonly catalogue: Catalogue;
  private readonly halfHeight: number;
  /** By member: how many of its panels have been written. */
  private readonly counts: number[] = [];

  constructor(document: OcxDocument, ids: Identified, catalogue: Catalogue) {
    this.document = document;
    this.ids = ids;
    this.catalogue = catalogue;
    const { min, max } = boxAround(document.structure.panels.flatMap(({ outline }) => outline));
    this.halfHeight = (min[2] + max[2]) / 2;
  }

  written(panel: Panel): string {
    const { ids, document: { structure: { members }, propertiesOf } } = this;
    const { outline, tight, strakes: [{ member }] } = panel;
    const name = `${members[member].name} #${(this.counts[member] = (this.counts[member] ?? 0) + 1)}`;
    const plane = planeOf(outline);
    const { plates, seams } = platesOf(panel);
    const stiffeners = panel.stiffeners.filter((bar) => !spansHole(panel, plane, bar));
    // The schema lets a panel have stiffeners or edge reinforcements, but not both.
    const facePlatesAs = stiffeners.length > 0 ? 'Stiffener' : 'EdgeReinforcement';
    const lines = (parts: readonly string[]): string[] => parts.map((part) => `\n${part}`);
    return `${element(
      'Panel', { ...ids.entity(name), 'ocx:functionType': this.functionOf(member, outline), 'ocx:tightness': tight ? 'WaterTight' : 'NonTight' },
      ids.properties(propertiesOf(panel, panel)),
      ids.plane(outline),
      element('LimitedBy', {}, ids.compound('FreeEdgeCurve3D', [...outline, outline[0]], ids.loop(outline))),
      group('ComposedOf', lines(plates.map((plate, i) => this.plate(panel, plate, `${name}, plate ${i + 1}`)))),
      element('OuterContour', {}, ids.loop(outline)),
      group('StiffenedBy', lines([
        ...stiffeners.map((bar, i) => this.stiffener(panel, bar, `${name}, stiffener ${i + 1}`)),
        ...panel.facePlates.map((bar, i) => this.facePlate(panel, plane, bar, `${name}, face plate ${i + 1}`, facePlatesAs)),
      ])),
      group('SplitBy', lines(seams.map((path, i) => element('Seam', ids.entity(`${name}, seam ${i + 1}`), ids.trace(path))))),
      group('CutBy', lines(cutOuts(panel).map((hole) => element('InnerContour', {}, ids.loop(hole))))),
    )}\n`;
  }

  private functionOf(member: number, outline: readonly Vec3[]): string {
    return functionOf(this.document.structure.members[member], outline.every(([, , z]) => z > this.halfHeight));
  }

  private plate(panel: Panel, { strake, outline, area, centroid }: CutPlate, name: string): string {
    const { ids, catalogue, document: { steel, propertiesOf } } = this;
    return element(
      'Plate', { ...ids.entity(name), 'ocx:functionType': this.functionOf(strake.member, panel.outline) },
      ids.properties(propertiesOf(strake, panel)),
      physicalProperties((steel.density * area * strake.thickness) / 1000, centroid),
      quantity('NetArea', area, 'Um2'),
      element('OuterContour', {}, ids.loop(outline)),
      element('PlateMaterial', catalogue.material(strake.yieldStress), quantity('Thickness', strake.thickness, 'Umm')),
    );
  }

  private stiffener(panel: Panel, bar: Stiffener, name: string): string {
    const { ids, catalogue, document: { steel, areaOf, propertiesOf } } = this;
    const { from, to, profile, stands, sniped } = bar;
    const area = areaOf(profile);
    const flange = area - profile.depth * profile.webThickness;
    const height = ((area - flange) * profile.depth) / 2 + flange * (profile.depth - profile.flangeThickness / 2);
    const across = unit(cross(subtract(to, from), stands));
    // A Structure does not know the side of a flange. It goes down, or else towards the centreline, or else forward.
    const flangeSide = scale(across, dot(across, [1e-3, from[1] > 0 ? -0.03 : 0.03, -1]) < 0 ? -1 : 1);
    return element(
      'Stiffener', ids.entity(name),
      ids.properties(propertiesOf(bar, panel)),
      physicalProperties(steel.density * distance(from, to) * area * 1e-6, add(between(from, to, 0.5), scale(stands, height / area / 1000))),
      ids.trace([from, to]),
      element('MaterialRef', catalogue.material(profile.yieldStress)),
      catalogue.section(profile),
      element('Inclination', {}, direction('WebDirection', stands), direction('FlangeDirection', flangeSide), point('Position', from)),
      this.endCuts(sniped),
    );
  }

  /** A flat bar that stands square to the web, and is moved back by half its height to be centred on it. */
  private facePlate(panel: Panel, { normal }: Plane, bar: FacePlate, name: string, as: 'Stiffener' | 'EdgeReinforcement'): string {
    const { ids, catalogue, document: { steel, propertiesOf } } = this;
    const { path, width, thickness, yieldStress, sniped } = bar;
    const length = pathLength(path);
    const centre = legs(path).reduce((sum: Vec3, [a, b]) => add(sum, scale(between(a, b, 0.5), distance(a, b) / length)), [0, 0, 0]);
    const head = [ids.properties(propertiesOf(bar, panel)), physicalProperties(steel.density * length * width * thickness * 1e-6, centre)];
    const section = catalogue.section({ name: `FB ${width}x${thickness}`, kind: 'flat', depth: width, webThickness: thickness, flangeWidth: 0, flangeThickness: 0 }, -width / 2);
    const material = element('MaterialRef', catalogue.material(yieldStress));
    const inclination = element('Inclination', {}, direction('WebDirection', normal), point('Position', path[0]));
    const body = as === 'Stiffener' ? [ids.trace(path), material, section, inclination, this.endCuts(sniped)] : [section, material, inclination, ids.trace(path)];
    return element(as, ids.entity(name), ...head, ...body);
  }

  private endCuts(sniped: readonly boolean[]): string {
    const cut = (end: number): string => element(`EndCutEnd${end}`, { id: this.ids.id(), sniped: true }, quantity('CutbackDistance', 0, 'Umm'), quantity('WebCutBackAngle', SNIPE, 'URad'));
    return sniped.map((is, end) => (is ? cut(end + 1) : '')).join('');
  }
}

/** A stiffener that lies wholly in a hole is no steel: the hole has taken it. */
function spansHole({ holes }: Panel, plane: Plane, { from, to }: Stiffener): boolean {
  return holes.some((hole) => {
    const flat = [hole.map((corner) => flatten(plane, corner))];
    const [start, middle, end] = [0, 0.5, 1].map((t) => flatten(plane, between(from, to, t)));
    const onEdge = (at: typeof start): boolean => distanceToLoops(flat, at) <= TOLERANCE;
    return encloses(flat, middle) && !onEdge(middle) && [start, end].every((at) => onEdge(at) || encloses(flat, at));
  });
}
