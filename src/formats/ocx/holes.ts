import { add, cross, length, scale, unit, type Vec3 } from '../../structure/vector.ts';
import { arc, chordsOf, readLoops } from './curves.ts';
import type { OcxPart } from './model.ts';
import { partOf, Unusable } from './notes.ts';
import { cleanLoop } from './paths.ts';
import type { Source } from './source.ts';
import { direction, numbers, type Units } from './units.ts';
import type { Element } from './xml.ts';

export interface Hole {
  part: OcxPart;
  loop: Vec3[];
}

const SHAPES = ['ParametricCircle', 'SymmetricalHole', 'SuperElliptical', 'RectangularHole', 'RectangularMickeyMouseEars'];

/** The holes that a panel, plate or bracket lists. */
export function readHoles(owner: Element, source: Source): Hole[] {
  const listed = [
    ...owner.all('InnerContour'),
    ...owner.all('CutBy', 'PlateCutBy').flatMap((cuts) => cuts.all('Hole2DContour', 'InnerContour', 'OuterContour')),
  ];
  return listed.flatMap((element) => {
    const own = partOf(element);
    const part = { ...own, element: 'Hole', name: `${own.name} in ${partOf(owner).name}` };
    const loops = source.notes.attempt(part, element, () => (element.name === 'Hole2DContour' ? placed(element, source) : readLoops(element, source, part)));
    return (loops ?? []).map((loop) => ({ part, loop }));
  });
}

function placed(hole: Element, source: Source): Vec3[][] {
  const entry = source.catalogue.find(hole.need('HoleRef'), ['Hole2D'], 'hole shape');
  const loops = source.catalogue.meaning(entry, () => {
    const [shape] = entry.all('Contour', ...SHAPES);
    if (!shape) throw new Unusable('Its shape is of no known kind.');
    return shape.name === 'Contour' ? readLoops(shape, source, partOf(entry)) : [cleanLoop(parametric(shape, source.units))];
  });
  const transformation = hole.need('Transformation');
  const origin = source.units.point(transformation.need('Origin'));
  const u = direction(transformation.need('PrimaryAxis'));
  const square = cross(u, direction(transformation.need('SecondaryAxis')));
  if (length(square) < 0.1) transformation.refuse('The two axes of this hole are parallel.', 'Make them square to each other.');
  const w = unit(square);
  const v = cross(w, u);
  return loops.map((loop) => loop.map(([a, b, c]) => add(add(origin, scale(u, a)), add(scale(v, b), scale(w, c)))));
}

/** About the origin, with its width along x and its height along y. */
function parametric(shape: Element, units: Units): Vec3[] {
  const size = (name: string): number => units.size(shape.need(name), 'm');
  if (shape.name === 'ParametricCircle') return rounded(size('Diameter') / 2, size('Diameter') / 2, Infinity);
  const [a, b] = [size('Width') / 2, size('Height') / 2];
  if (shape.name === 'SymmetricalHole') return rounded(a, b, Infinity);
  if (shape.name === 'RectangularHole') return rounded(a, b, units.positive(shape.child('FilletRadius'), 'm') ?? 0);
  if (shape.name === 'RectangularMickeyMouseEars') return eared(a, b, size('Radius'), units.positive(shape.child('Displacement'), 'm') ?? 0);

  // The schema's equation makes a super ellipse's height its half axis along x, and its width that along y.
  const exponent = shape.attribute('exponent') === undefined ? 2 : numbers(shape, 'exponent', 1)[0];
  if (exponent < 1) shape.refuse(`A super ellipse cannot have the exponent ${exponent}.`, 'Use 1 or more.');
  return arc([0, 0, 0], [1, 0, 0], [0, 1, 0], 2 * Math.PI, 16 * chordsOf(2 * Math.max(a, b), Math.PI / 2)).slice(0, -1).map(([c, s]) => {
    const reach = (Math.abs(c) ** exponent + Math.abs(s) ** exponent) ** (-1 / exponent);
    return [2 * b * c * reach, 2 * a * s * reach, 0];
  });
}

/** A whole outline from its first quarter, which runs anticlockwise. */
function fourfold(quarter: readonly Vec3[]): Vec3[] {
  const half = [...quarter, ...quarter.map(([x, y]): Vec3 => [-x, y, 0]).reverse()];
  return [...half, ...half.map(([x, y]): Vec3 => [-x, -y, 0])];
}

function rounded(a: number, b: number, radius: number): Vec3[] {
  const r = Math.min(a, b, radius);
  return fourfold(r > 0 ? arc([a - r, b - r, 0], [r, 0, 0], [0, r, 0], Math.PI / 2) : [[a, b, 0]]);
}

/** Each ear is a circle on the corner's diagonal that reaches `beyond` past the corner. */
function eared(a: number, b: number, r: number, beyond: number): Vec3[] {
  const inset = (r - beyond) / Math.SQRT2;
  if (Math.abs(inset) >= r) throw new Unusable('Its ears do not touch its rectangle.');
  const start = -Math.acos(inset / r);
  const [c, s] = [r * Math.cos(start), r * Math.sin(start)];
  return fourfold(arc([a - inset, b - inset, 0], [c, s, 0], [-s, c, 0], Math.PI / 2 - 2 * start));
}
