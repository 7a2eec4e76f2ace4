import { nodePoint, shellCorners } from '../../mesh/quality.ts';
import type { Vec2 } from '../../structure/planar.ts';
import type { Vec3 } from '../../structure/vector.ts';
import type { Analysis } from '../analyse.ts';
import { planeOfShell } from '../assess/stresses.ts';

/** What lies at one place of a view: of the elements behind each other there, the thinnest and the worst results. */
export interface Cell {
  /** Three or four for plating; the two ends of a stiffener's or face plate's element. In m. */
  points: Vec2[];
  part: 'plate' | 'stiffener' | 'face plate';
  /** Of plating. */
  gross: number;
  yieldStress: number;
  /** Result over limit, or NaN. */
  yield: number;
  buckling: number;
}

/** A member's assessed part, seen along one of the ship's axes with starboard folded onto port. */
export interface MemberView {
  along: 0 | 1 | 2;
  cells: Cell[];
  /** An empty length that is left out, as between the stringers of two bulkheads. */
  gap?: { from: number; length: number };
}

/** Of an empty length, this many m are kept. */
const KEPT = 2;

export const closeGap = (gap: MemberView['gap'], x: number): number => (gap && x > gap.from ? x - gap.length : x);

function viewOf(along: MemberView['along'], cells: Cell[]): MemberView {
  const stations = along === 0 ? [] : [...new Set(cells.flatMap(({ points }) => points.map(([x]) => x)))].sort((a, b) => a - b);
  const before = stations.findIndex((x, i) => stations[i + 1] - x > 3 * KEPT);
  if (before < 0) return { along, cells };
  const gap = { from: stations[before] + KEPT / 2, length: stations[before + 1] - stations[before] - KEPT };
  return { along, gap, cells: cells.map((cell) => ({ ...cell, points: cell.points.map(([x, v]) => [closeGap(gap, x), v]) })) };
}

/** Plating that is seen at a flatter angle than this sine goes into a view of its own. */
const EDGE_ON = 0.2;

const greatestOf = (values: readonly number[]): 0 | 1 | 2 => values.indexOf(Math.max(...values)) as 0 | 1 | 2;

const project = (at: Vec3, along: MemberView['along']): Vec2 => [along === 0 ? Math.abs(at[1]) : at[0], along === 2 ? Math.abs(at[1]) : at[2]];

/** By member. Most have one view. */
export function memberViews({ model, yields, buckling }: Analysis): MemberView[][] {
  const { structure: { members }, mesh, topology: { edges, faces, planes }, measures, plating } = model;
  const buckles = { plate: new Float64Array(mesh.shellFace.length).fill(NaN), stiffener: new Float64Array(model.stiffeners.length).fill(NaN) };
  for (const { shells, lines, ratio } of buckling) {
    for (const shell of shells) if (!(buckles.plate[shell] >= ratio)) buckles.plate[shell] = ratio;
    for (const line of lines) buckles.stiffener[line] = ratio;
  }
  const shown = members.map(() => [0, 0, 0]);
  for (const { kind, index, member } of yields) {
    if (kind === 'plate') planeOfShell(model, index).normal.forEach((part, k) => (shown[member][k] += Math.abs(part) * measures.area[index]));
  }
  const main = shown.map(greatestOf);

  const views = members.map(() => new Map<0 | 1 | 2, Map<number, Cell>>());
  for (const { kind, index, member, at, ratio } of yields) {
    const line = kind === 'plate' ? undefined : (kind === 'stiffener' ? model.stiffeners : model.facePlates)[index];
    const face = line ? edges[line.edge].faces.find((each) => faces[each].member === member) ?? edges[line.edge].faces[0] : mesh.shellFace[index];
    const { normal } = planes[faces[face].panel];
    const along = Math.abs(normal[main[member]]) >= EDGE_ON ? main[member] : greatestOf(normal.map(Math.abs));
    const cells = views[member].get(along) ?? new Map<number, Cell>();
    views[member].set(along, cells);

    const seen = project(at, along);
    const key = 4 * (Math.round(200 * seen[0] + 0.137) * 1e6 + Math.round(200 * seen[1] + 0.137)) + (kind === 'plate' ? 0 : kind === 'stiffener' ? 1 : 2);
    let cell = cells.get(key);
    if (!cell) {
      const corners = line ? [nodePoint(mesh, line.from), nodePoint(mesh, line.to)] : shellCorners(mesh, index);
      cell = { points: corners.map((corner) => project(corner, along)), part: kind, gross: Infinity, yieldStress: Infinity, yield: NaN, buckling: NaN };
      cells.set(key, cell);
    }
    const buckled = kind === 'face plate' ? NaN : buckles[kind][index];
    if (!(cell.yield >= ratio)) cell.yield = ratio;
    if (buckled > cell.buckling || Number.isNaN(cell.buckling)) cell.buckling = buckled;
    if (!line && (plating.gross[index] - cell.gross || plating.yieldStress[index] - cell.yieldStress) < 0) {
      cell.gross = plating.gross[index];
      cell.yieldStress = plating.yieldStress[index];
    }
  }
  return views.map((byAxis) => [...byAxis].map(([along, cells]) => viewOf(along, [...cells.values()])).sort((a, b) => b.cells.length - a.cells.length));
}
