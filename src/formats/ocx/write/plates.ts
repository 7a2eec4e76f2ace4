import { divide, type Division } from '../../../structure/divide.ts';
import { areaAndCentroid, encloses } from '../../../structure/planar.ts';
import { flatten, planeOf, raise, type Plane } from '../../../structure/plane.ts';
import { strakeFinder } from '../../../structure/strakes.ts';
import type { Panel, Strake } from '../../../structure/structure.ts';
import { add, boxAround, distance, scale, subtract, unit, type Vec3 } from '../../../structure/vector.ts';

/** A piece of steel plate. Its area and centroid are without the holes in it. */
export interface CutPlate {
  strake: Strake;
  outline: Vec3[];
  area: number;
  centroid: Vec3;
}

/** The holes, and then the manholes. */
export const cutOuts = ({ holes, openings }: Panel): Vec3[][] => [...holes, ...openings.map(({ outline }) => outline).filter((outline) => outline.length > 0)];

/** Strakes may overlap and reach beyond their panel. The plates of OCX cover it exactly once. */
export function platesOf(panel: Panel): { plates: CutPlate[]; seams: Vec3[][] } {
  const { outline, strakes } = panel;
  const plane = planeOf(outline);
  const holes = cutOuts(panel);
  if (strakes.length === 1) return { plates: [{ strake: strakes[0], outline, ...measured(plane, outline, holes) }], seams: [] };

  const lines = strakes.flatMap(({ region }) => (region ? [[...region, region[0]]] : []));
  let { parts, seams } = divide({ outline, holes: [] }, lines);
  // An OCX plate has one contour, so a plate that surrounds an insert gets a seam to it.
  const islands = parts.flatMap(({ loops }) => loops.slice(1));
  if (islands.length > 0) {
    const { min, max } = boxAround(outline);
    lines.push(...islands.map(([a, b]) => [-1, 1].map((sign) => add(a, scale(unit(subtract(b, a)), sign * distance(min, max))))));
    ({ parts, seams } = divide({ outline, holes: [] }, lines));
  }
  const steel = holes.length > 0 ? divide({ outline, holes }, lines).parts : parts;
  const strakeAt = strakeFinder(panel, plane);
  const plates = parts.map(({ loops: [own], inside, centroid }): CutPlate => {
    const flat = [own.map((point) => flatten(plane, point))];
    return { strake: strakeAt(flatten(plane, inside)), outline: own, ...summed(steel.filter((piece) => encloses(flat, flatten(plane, piece.inside))), centroid) };
  });
  return { plates: plates.sort((a, b) => strakes.indexOf(a.strake) - strakes.indexOf(b.strake)), seams };
}

function measured(plane: Plane, outline: readonly Vec3[], holes: readonly Vec3[][]): Pick<CutPlate, 'area' | 'centroid'> {
  const loops = [outline, ...holes].map((loop, i) => {
    const flat = loop.map((point) => flatten(plane, point));
    return areaAndCentroid([flat]).area > 0 === (i === 0) ? flat : flat.reverse();
  });
  const { area, centroid } = areaAndCentroid(loops);
  return { area, centroid: raise(plane, centroid) };
}

function summed(pieces: readonly Division[], whole: Vec3): Pick<CutPlate, 'area' | 'centroid'> {
  const area = pieces.reduce((sum, piece) => sum + piece.area, 0);
  return { area, centroid: area > 0 ? pieces.reduce((sum: Vec3, piece) => add(sum, scale(piece.centroid, piece.area / area)), [0, 0, 0]) : whole };
}
