import { nodePoint, shellCorners } from '../../mesh/quality.ts';
import type { CrossTie } from '../../rules/csr-ot/buckling/pillar.ts';
import { MODEL_DEDUCTION } from '../../rules/csr-ot/corrosion.ts';
import { uniformStress } from '../../rules/ur-s35/reference-stresses.ts';
import { DisjointSets } from '../../structure/disjoint-sets.ts';
import { sides, type Vec2 } from '../../structure/planar.ts';
import { flatten, heightAbove, raise, type Plane } from '../../structure/plane.ts';
import { loopPoints } from '../../structure/topology.ts';
import { add, cross, dot, scale, TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import type { Check, Item } from './item.ts';
import type { PanelLoads } from './panel-loads.ts';
import { turnedTo, type Plate } from './plates.ts';

/** Each cross tie as a pillar. CSR-OT 10/3.5.1 and B/2.7.3.6. */
export function crossTieItems(loads: PanelLoads, plates: readonly Plate[]): Item[] {
  const { model } = loads;
  return tiesOf(model, plates).map((parts): Item => {
    const { member, plane: first } = parts[0];
    const area = parts.reduce((sum, { a, b }) => sum + a * b, 0);
    const origin = parts.reduce((sum: Vec3, { a, b, plane }) => add(sum, scale(plane.origin, (a * b) / area)), [0, 0, 0]);
    const plane = turnedTo({ ...first, origin }, cross(model.structure.members[member].web?.across ?? [0, 0, 1], first.normal));
    const [from, to] = clearSpan(model, parts, plane);
    const middle = (from + to) / 2;
    // Mid-span is often a mesh line, so the sections just either side of it are both checked.
    const checks = [-1, 1].map((side) => sectionCheck(loads, parts, plane, middle + 5 * side * TOLERANCE, 1000 * (to - from)));
    return { kind: 'cross tie', member, at: raise(plane, [middle, 0]), shells: parts.flatMap(({ shells }) => shells), lines: [], limits: 'cross-tie', checks };
  });
}

/** The groups of cross tie plates that touch. */
function tiesOf({ structure }: ShipModel, plates: readonly Plate[]): Plate[][] {
  const parts = plates.filter(({ member }) => structure.members[member].role === 'cross-tie');
  const joined = new DisjointSets(parts.length);
  const owners = new Map<number, number>();
  parts.forEach(({ loops }, part) => {
    for (const { edge } of loops[0]) {
      joined.join(owners.get(edge) ?? part, part);
      owners.set(edge, part);
    }
  });
  const roots = [...new Set(parts.map((_, part) => joined.find(part)))];
  return roots.map((root) => parts.filter((_, part) => joined.find(part) === root));
}

/** Where the sides of a polygon cross the line on which coordinate k has a value, by the other coordinate. */
export function crossings(polygon: readonly Vec2[], k: 0 | 1, value: number): number[] {
  return sides(polygon).flatMap(([p, q]) => (p[k] < value === q[k] < value ? [] : [p[1 - k] + ((q[1 - k] - p[1 - k]) * (value - p[k])) / (q[k] - p[k])]));
}

/** From plating to plating, less the longitudinals that stand into the tank at the ends. CSR-OT 8/2.6.8.1. */
function clearSpan({ structure, topology, compartments: { beside } }: ShipModel, parts: readonly Plate[], plane: Plane): [number, number] {
  // However the web frame is cut into panels, it spans the tank. The line is moved off the middle, where a stiffener often runs.
  const tank = beside[2 * parts[0].faces[0]];
  const web = topology.faces.filter(({ panel, centroid }, face) =>
    beside[2 * face] === tank && Math.abs(heightAbove(plane, centroid)) <= TOLERANCE && Math.abs(dot(topology.planes[panel].normal, plane.normal)) > 0.999);
  const ends = web.flatMap(({ loops }) => crossings(loopPoints(topology, loops[0]).map((point) => flatten(plane, point)), 1, TOLERANCE));
  const reach = (structure.members[parts[0].member].web?.depth ?? 0) / 2;
  const passing = structure.panels.flatMap(({ stiffeners }) => stiffeners.filter(({ from, to }) => heightAbove(plane, from) * heightAbove(plane, to) < -TOLERANCE));
  const inset = (end: number, inwards: number): number => {
    const depths = passing.flatMap(({ from, stands, profile }) => {
      const [along, across] = flatten(plane, from);
      return Math.abs(along - end) < 0.01 && Math.abs(across) <= reach && inwards * dot(stands, plane.u) > 0.9 ? [profile.depth / 1000] : [];
    });
    return end + inwards * (depths.length > 0 ? Math.min(...depths) : 0);
  };
  return [inset(Math.min(...ends), 1), inset(Math.max(...ends), -1)];
}

/** The web, face plates and stiffeners that a cut at a station meets, with the mean of their stresses by area. */
function sectionCheck(loads: PanelLoads, parts: readonly Plate[], plane: Plane, station: number, span: number): Check {
  const { model: { mesh, plating, stiffeners, facePlates }, stresses } = loads;
  const web = parts.flatMap(({ shells }) => shells).flatMap((shell) => {
    const cuts = crossings(shellCorners(mesh, shell).map((point) => flatten(plane, point)), 0, station);
    const depth = 1000 * (Math.max(...cuts) - Math.min(...cuts));
    return cuts.length > 0 ? [{ shell, depth, area: depth * plating.thickness[shell] }] : [];
  });
  const edges = new Set(parts.flatMap(({ loops }) => loops.flat().map(({ edge }) => edge)));
  const cutLines = <Line extends { edge: number; from: number; to: number }>(lines: readonly Line[], listed: Int32Array): { line: Line; slot: number }[] =>
    Array.from(listed.filter((index) => edges.has(lines[index].edge)), (index) => ({ line: lines[index], slot: listed.indexOf(index) })).filter(({ line }) => {
      const [[p], [q]] = [line.from, line.to].map((node) => flatten(plane, nodePoint(mesh, node)));
      return p < station !== q < station;
    });
  const [bars, flanges] = [cutLines(stiffeners, stresses.stiffeners), cutLines(facePlates, stresses.facePlates)];
  const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
  const [depth, webArea] = [total(web.map((cut) => cut.depth)), total(web.map((cut) => cut.area))];
  const [stiffenerArea, flangeArea] = [bars, flanges].map((cuts) => total(cuts.map(({ line }) => line.section.area)));

  // Unequal face plates count as two of the smaller; without two, the web stands alone.
  const [smaller] = flanges.map(({ line }) => line).sort((p, q) => p.part.width ** 3 * p.part.thickness - q.part.width ** 3 * q.part.thickness);
  const face = flanges.length >= 2
    ? { width: smaller.part.width, gross: smaller.part.thickness, corrosion: smaller.corrosion }
    : { width: webArea / depth, gross: parts[0].gross, corrosion: parts[0].corrosion };
  const tie: CrossTie = {
    span, depth, webThickness: webArea / depth, faceWidth: face.width, faceThickness: face.gross - MODEL_DEDUCTION * face.corrosion, stiffenerArea,
    yieldStress: Math.min(...web.map(({ shell }) => plating.yieldStress[shell]), ...flanges.map(({ line }) => line.part.yieldStress)),
  };
  const axial = loads.eachCase(web.map(({ shell }) => shell), plane, (own, c) => {
    const force = total(web.map(({ area }, i) => area * own[3 * i]))
      - total(bars.map(({ line, slot }) => line.section.area * stresses.stiffenerAxial[c][slot]))
      - total(flanges.map(({ line, slot }) => line.section.area * stresses.facePlateAxial[c][slot]));
    return uniformStress(force / (webArea + stiffenerArea + flangeArea), 0, 0);
  });
  return { subject: { type: 'cross tie', tie }, axis: plane.u, gross: face.gross, corrosion: face.corrosion, stresses: axial };
}
