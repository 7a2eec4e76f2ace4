import { legs } from '../../structure/planar.ts';
import { planeThrough } from '../../structure/plane.ts';
import { add, cross, length, pathLength, scale, subtract, unit, type Vec3 } from '../../structure/vector.ts';
import { readLoops, readPaths } from './curves.ts';
import { readHoles, type Hole } from './holes.ts';
import type { OcxPart, PartMass } from './model.ts';
import { partOf, Unusable } from './notes.ts';
import { chain, closed } from './paths.ts';
import { grossArea, readMaterial, readSection, type Material, type Section } from './scantlings.ts';
import type { Source } from './source.ts';
import { readSurfaces, type Surface } from './surfaces.ts';
import { direction } from './units.ts';
import type { Element } from './xml.ts';

/** A panel, bracket, pillar or single plate, with its curves faceted but otherwise as the file has it. */
export interface Plating {
  part: OcxPart;
  tightness?: string;
  surfaces: Surface[];
  /** Its own contour, if it has one beside its plates'. */
  loops?: Vec3[][];
  plates: Plate[];
  holes: Hole[];
}

export interface Plate extends Material {
  mass: PartMass;
  thickness: number;
  loops: Vec3[][];
  surfaces: Surface[];
  centre?: Vec3;
}

/** A stiffener or an edge reinforcement. */
export interface Bar extends Material {
  mass: PartMass;
  /** Without one, it lies on whatever plating it runs along. */
  owner?: Plating;
  trace: Vec3[][];
  section: Section;
  /** The way that its web stands, at one or more places. */
  webs: { at: Vec3; stands: Vec3 }[];
  sniped: readonly [boolean, boolean];
  /** A flat bar that is centred on its trace line. */
  facePlate: boolean;
}

export const PARTS = ['Panel', 'Plate', 'Bracket', 'Stiffener', 'EdgeReinforcement', 'Pillar'];

/** Gathers the structural parts of a file, one element at a time. */
export class Parts {
  readonly platings: Plating[] = [];
  readonly bars: Bar[] = [];
  readonly masses: PartMass[] = [];
  private readonly source: Source;

  constructor(source: Source) {
    this.source = source;
  }

  read(element: Element): void {
    if (element.name === 'Panel') this.readPanel(element);
    else if (element.name === 'Pillar') this.readPillar(element);
    else if (element.name === 'Plate' || element.name === 'Bracket') this.readSingle(element);
    else this.readBar(element);
  }

  private readPanel(panel: Element): void {
    const { source } = this;
    const part = partOf(panel);
    const composed = panel.all('ComposedOf');
    const contour = panel.child('OuterContour');
    const loops = contour && source.notes.attempt({ ...part, element: 'The contour of panel' }, contour, () => readLoops(contour, source, part));
    const plating: Plating = { part, tightness: panel.attribute('tightness'), surfaces: this.surfacesOf(panel), loops, plates: [], holes: readHoles(panel, source) };
    this.platings.push(plating);
    const plates = composed.flatMap((list) => list.all('Plate'));
    for (const plate of plates) this.readPlate(plate, plating, plates.length === 1 ? loops : undefined);
    if (plates.length === 0) source.notes.add('left out', part, 'It has no plates, and so no thickness.');
    this.readBars(panel, plating);
    for (const other of composed.flatMap((list) => list.all('Bracket', 'Pillar'))) this.read(other);
  }

  private readSingle(element: Element): void {
    const plating: Plating = { part: partOf(element), tightness: element.name === 'Bracket' ? 'NonTight' : undefined, surfaces: [], plates: [], holes: [] };
    this.platings.push(plating);
    this.readPlate(element, plating);
    this.readBars(element, plating);
    const parameters = element.children.find(({ name }) => name === 'BracketParameters');
    const flanged = parameters?.flag('hasEdgeReinforcement') || parameters?.children.some(({ name }) => name === 'FlangeEdgeReinforcement');
    if (flanged && !element.child('StiffenedBy')) this.source.notes.add('left out', plating.part, 'Its flange is given by parameters alone, and is not modelled.');
  }

  private surfacesOf(owner: Element): Surface[] {
    const geometry = owner.child('UnboundedGeometry');
    return (geometry && this.source.notes.attempt({ ...partOf(owner), element: 'The surface of' }, geometry, () => readSurfaces(geometry, this.source))) ?? [];
  }

  private weigh(element: Element, group: PartMass['group']): PartMass {
    const stated = this.source.units.positive(element.child('PhysicalProperties')?.child('DryWeight'), 't');
    const mass = { part: partOf(element), group, stated, modelled: 0, added: 0 };
    this.masses.push(mass);
    return mass;
  }

  private readPlate(plate: Element, plating: Plating, whole?: Vec3[][]): void {
    const { source } = this;
    const mass = this.weigh(plate, 'plates');
    const material = plate.need('PlateMaterial');
    const scantlings = { ...readMaterial(material, source), thickness: source.units.size(material.need('Thickness'), 'mm') };
    source.notes.attempt(mass.part, plate, () => {
      if (/:\s*lug$/i.test(mass.part.functionType ?? '')) throw new Unusable('It is a lug, and slots are not cut.');
      const contour = plate.child('OuterContour');
      const loops = contour ? readLoops(contour, source, mass.part) : whole;
      const external = plate.child('ExternalGeometryRef');
      if (!loops && external) external.refuse(`The shape of ${mass.part.name} is in another file, and such references are not followed.`, 'Export the model with the contours of its plates.');
      if (external) source.notes.unread(mass.part, external.name);
      if (!loops) throw new Unusable('It has no <OuterContour>.');
      const centre = plate.child('PhysicalProperties')?.child('CenterOfGravity');
      const known = centre && !/nan|inf/i.test(centre.attribute('coordinates') ?? '');
      plating.plates.push({ ...scantlings, mass, loops, surfaces: this.surfacesOf(plate), centre: known ? source.units.anyPoint(centre) : undefined });
      for (const hole of readHoles(plate, source)) plating.holes.push(hole);
    });
  }

  private readBars(owner: Element, plating: Plating): void {
    let edges: Map<string | undefined, Element> | undefined;
    const edgeOf = (reference: Element): Vec3[][] => {
      const id = reference.attribute('localRef');
      if (reference.name === 'HoleContourRef' || plating.holes.some(({ part }) => part.id === id)) return plating.holes.filter(({ part }) => part.id === id).map(({ loop }) => closed(loop));
      edges ??= new Map(descendants(owner, 'FreeEdgeCurve3D').map((edge) => [edge.attribute('id'), edge]));
      const edge = edges.get(id);
      return edge ? readPaths(edge, this.source, plating.part) : [];
    };
    for (const bar of owner.all('StiffenedBy').flatMap((list) => list.all('Stiffener', 'EdgeReinforcement'))) this.readBar(bar, plating, edgeOf);
  }

  private readBar(element: Element, owner?: Plating, edgeOf?: (reference: Element) => Vec3[][]): void {
    const mass = this.weigh(element, 'stiffeners');
    const bar = this.source.notes.attempt(mass.part, element, () => this.barOf(element, mass, edgeOf));
    if (bar) this.bars.push({ ...bar, owner });
  }

  private barOf(element: Element, mass: PartMass, edgeOf: (reference: Element) => Vec3[][] = () => []): Bar {
    const { source } = this;
    const { units } = source;
    const material = readMaterial(element.need('MaterialRef'), source);
    const line = element.child('TraceLine');
    const paths = line ? readPaths(line, source, mass.part) : chain(element.all('EdgeCurveRef', 'HoleContourRef').flatMap(edgeOf), source.settings.gap).paths;
    const trace = paths.filter((path) => pathLength(path) > 0);
    const span = trace.reduce((sum, path) => sum + pathLength(path), 0);
    const reference = element.need('SectionRef');
    const section = readSection(reference, source, mass.stated && (1e6 * mass.stated) / material.density / span);
    if (trace.length === 0) throw new Unusable('It has no trace line.');

    const webs = element.all('Inclination').map((inclination) => {
      const position = inclination.child('Position');
      return { at: position ? units.point(position) : trace[0][0], stands: direction(inclination.need('WebDirection')) };
    });
    const offset = units.optional(reference.child('OffsetV'), 'mm') ?? 0;
    const centred = Math.abs(Math.abs(offset) / section.shape.depth - 0.5) < 0.05;
    const facePlate = section.shape.kind === 'flat' && (centred || element.name === 'EdgeReinforcement');
    const [first, second] = ['EndCutEnd1', 'EndCutEnd2'].map((end) => element.child(end)?.flag('sniped') ?? false);
    return { ...material, mass, trace, section, webs, sniped: [first, second], facePlate };
  }

  /** A Structure has no free beams, so a pillar becomes a web with two face plates, of the same area and second moment. */
  private readPillar(element: Element): void {
    const mass = this.weigh(element, 'pillars');
    const bar = this.source.notes.attempt(mass.part, element, () => this.barOf(element, mass));
    if (!bar) return;
    const { shape, inertia = 0, name } = bar.section;
    const [area, depth] = [grossArea(shape), shape.depth];
    const flange = Math.max(0, (3 * inertia) / depth ** 2 - area / 4);
    const flanged = flange > 0.01 * area;
    for (const [from, to] of bar.trace.flatMap(legs)) {
      const axis = unit(subtract(to, from));
      const square = cross(cross(axis, bar.webs[0]?.stands ?? [0, 1, 0]), axis);
      const half = scale(length(square) > 0.1 ? unit(square) : planeThrough(from, axis).u, depth / 2000);
      const edges = [[add(from, half), add(to, half)], [subtract(to, half), subtract(from, half)]];
      const plate = { ...bar, thickness: (flanged ? area - 2 * flange : area) / depth, loops: [edges.flat()], surfaces: [] };
      const owner: Plating = { part: mass.part, tightness: 'NonTight', surfaces: [], plates: [plate], holes: [] };
      this.platings.push(owner);
      const section: Section = { name, shape: { kind: 'flat', depth, webThickness: flange / depth, flangeWidth: 0, flangeThickness: 0 } };
      if (flanged) this.bars.push(...edges.map((edge) => ({ ...bar, owner, trace: [edge], section, webs: [], facePlate: true })));
    }
    this.source.notes.add('simplified', mass.part, `It is modelled as a web${flanged ? ' with two face plates' : ''} of the same area. Its buckling as a column is not checked.`);
  }
}

function descendants(element: Element, name: string): Element[] {
  return element.children.flatMap((child) => (child.name === name ? [child] : descendants(child, name)));
}
