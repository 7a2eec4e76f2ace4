import { DisjointSets } from '../../structure/disjoint-sets.ts';
import { SMOOTH_TURN, type Profile } from '../../structure/structure.ts';
import { between, distance, dot, subtract, unit, type Vec3 } from '../../structure/vector.ts';
import type { StiffenerLine } from '../model/lines.ts';
import type { ShipModel } from '../model/model.ts';
import type { Plate, Plates } from './plates.ts';

/** A stiffener from one support to the next. */
export interface Span {
  member: number;
  /** Into the model's stiffeners. */
  lines: number[];
  middle: Vec3;
  axis: Vec3;
  stands: Vec3;
  /** mm. */
  length: number;
  /** Whether both ends are held against rotation. Any other span counts as sniped. CSR-OT Table D.5.1, note 2. */
  continuous: boolean;
  /** Each profile that it has, with the greatest corrosion addition on that. */
  scantlings: { profile: Profile; corrosion: number }[];
  /** The plating that it stiffens, on both sides. */
  plates: Plate[];
}

/** The spans that stiffen the given plates. Only plating that a stiffener runs into supports it; another stiffener does not. */
export function findSpans(model: ShipModel, { ofFace }: Plates): Span[] {
  const { stiffeners, topology: { edges, faces, planes, vertices } } = model;
  const facesAt = vertices.map((): number[] => []);
  for (const edge of edges) {
    for (const face of edge.faces) {
      if (!facesAt[edge.from].includes(face)) facesAt[edge.from].push(face);
      if (!facesAt[edge.to].includes(face)) facesAt[edge.to].push(face);
    }
  }
  const normalOf = (face: number): Vec3 => planes[faces[face].panel].normal;
  const isOwnPlating = ({ part }: StiffenerLine, face: number): boolean => Math.abs(dot(normalOf(face), part.stands)) > Math.cos(SMOOTH_TURN);
  // Mesh nodes beyond the Topology's vertices lie inside edges.
  const isSupport = (line: StiffenerLine, node: number): boolean => node < vertices.length && facesAt[node].some((face) => !isOwnPlating(line, face));
  const isSniped = ({ part }: StiffenerLine, node: number): boolean =>
    node < vertices.length && part.sniped[distance(vertices[node], part.from) < distance(vertices[node], part.to) ? 0 : 1]
    && Math.min(distance(vertices[node], part.from), distance(vertices[node], part.to)) <= (part.snap ?? 0) + 0.01;
  const axisOf = ({ part }: StiffenerLine): Vec3 => unit(subtract(part.to, part.from));

  const joined = new DisjointSets(stiffeners.length);
  const endingAt = new Map<number, number[]>();
  stiffeners.forEach((line, i) => {
    // Within an edge, a line carries on the one before it.
    if (line.from >= vertices.length) joined.join(i - 1, i);
    for (const node of [line.from, line.to]) {
      if (node >= vertices.length || isSupport(line, node) || isSniped(line, node)) continue;
      const others = endingAt.get(node) ?? [];
      const continued = others.find((other) => stiffeners[other].part === line.part)
        ?? others.find((other) => stiffeners[other].edge !== line.edge && dot(stiffeners[other].part.stands, line.part.stands) > 0.9
          && Math.abs(dot(axisOf(stiffeners[other]), axisOf(line))) > Math.cos(SMOOTH_TURN));
      if (continued === undefined) endingAt.set(node, [...others, i]);
      else joined.join(continued, i);
    }
  });

  const runs = new Map<number, number[]>();
  const platesOf = (line: StiffenerLine): Plate[] => edges[line.edge].faces.flatMap((face) => (isOwnPlating(line, face) ? ofFace[face] ?? [] : []));
  const besidePlate = edges.map((edge) => edge.faces.some((face) => ofFace[face]));
  stiffeners.forEach((line, i) => besidePlate[line.edge] && runs.set(joined.find(i), []));
  stiffeners.forEach((_, i) => runs.get(joined.find(i))?.push(i));

  return [...runs.values()].flatMap((indices): Span[] => {
    const lines = indices.map((i) => stiffeners[i]);
    const plates = [...new Set(lines.filter((line) => line.from < vertices.length).flatMap(platesOf))];
    if (plates.length === 0) return [];
    const axis = axisOf(lines[0]);
    const nodes = lines.flatMap((line) => [line.from, line.to].filter((node) => node < vertices.length).map((node) => ({ line, node, at: dot(vertices[node], axis) })));
    nodes.sort((p, q) => p.at - q.at);
    const ends = [nodes[0], nodes[nodes.length - 1]];
    const [from, to] = ends.map(({ node }) => vertices[node]);
    const additions = new Map<Profile, number>();
    for (const { part: { profile }, corrosion } of lines) additions.set(profile, Math.max(corrosion, additions.get(profile) ?? 0));
    return [{
      member: lines[0].part.member, lines: indices, middle: between(from, to, 0.5), axis: unit(subtract(to, from)), stands: lines[0].part.stands,
      length: 1000 * distance(from, to), continuous: ends.every(({ line, node }) => isSupport(line, node) && !isSniped(line, node)),
      scantlings: [...additions].map(([profile, corrosion]) => ({ profile, corrosion })), plates,
    }];
  });
}
