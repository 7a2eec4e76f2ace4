import { nodePoint, shellCorners, shellNodes } from '../../mesh/quality.ts';
import { cross2, distanceToLoops, distanceToSegment, encloses, minus, type Vec2 } from '../../structure/planar.ts';
import { flatten } from '../../structure/plane.ts';
import type { FacePlate, Stiffener } from '../../structure/structure.ts';
import type { Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';

/** A place in a mesh, as the nodes around it with their shares. */
export type Shares = readonly (readonly [node: number, share: number])[];

/** The side of a cell of the grids, and how far beyond its corners an element is listed. m. */
const CELL = 1, REACH = 0.2;

/** The elements of one panel, by where they lie in its plane. */
class Grid {
  private readonly cells = new Map<number, number[]>();
  private readonly elements: readonly number[];
  private readonly shapes: Vec2[][];

  constructor(elements: readonly number[], shapeOf: (element: number) => Vec2[]) {
    this.elements = elements;
    this.shapes = elements.map(shapeOf);
    this.shapes.forEach((shape, listed) => {
      const [us, vs] = [shape.map(([u]) => u), shape.map(([, v]) => v)];
      for (let i = cellOf(Math.min(...us) - REACH); i <= cellOf(Math.max(...us) + REACH); i++) {
        for (let j = cellOf(Math.min(...vs) - REACH); j <= cellOf(Math.max(...vs) + REACH); j++) {
          const cell = this.cells.get(keyOf(i, j));
          if (cell) cell.push(listed);
          else this.cells.set(keyOf(i, j), [listed]);
        }
      }
    });
  }

  /** The nearest of the accepted elements, or -1. */
  nearest(point: Vec2, accepts: (element: number) => boolean = () => true): number {
    let [nearest, least] = [-1, Infinity];
    const visit = (listed: number): void => {
      if (least === 0 || !accepts(this.elements[listed])) return;
      const shape = this.shapes[listed];
      const gap = shape.length === 2 ? distanceToSegment(point, shape[0], shape[1]) : encloses([shape], point) ? 0 : distanceToLoops([shape], point);
      if (gap < least) [nearest, least] = [this.elements[listed], gap];
    };
    this.cells.get(keyOf(cellOf(point[0]), cellOf(point[1])))?.forEach(visit);
    if (least > REACH) this.elements.forEach((_, listed) => visit(listed));
    return nearest;
  }
}

const cellOf = (metres: number): number => Math.floor(metres / CELL);
const keyOf = (i: number, j: number): number => i * 8192 + j;

type Kind = 'shells' | 'stiffeners' | 'facePlates';

/** Finds the cargo tank model's elements by place. */
export class CoarseIndex {
  private static readonly made = new WeakMap<ShipModel, CoarseIndex>();
  private readonly model: ShipModel;
  /** By panel. */
  private readonly elements: Record<Kind, number[][]>;
  private readonly grids: Record<Kind, Grid[]> = { shells: [], stiffeners: [], facePlates: [] };

  static of(model: ShipModel): CoarseIndex {
    const index = CoarseIndex.made.get(model) ?? new CoarseIndex(model);
    CoarseIndex.made.set(model, index);
    return index;
  }

  private constructor(model: ShipModel) {
    const { structure: { panels }, topology, mesh } = model;
    const lists = (): number[][] => panels.map(() => []);
    this.model = model;
    this.elements = { shells: lists(), stiffeners: lists(), facePlates: lists() };
    mesh.shellFace.forEach((face, shell) => this.elements.shells[topology.faces[face].panel].push(shell));
    for (const kind of ['stiffeners', 'facePlates'] as const) {
      const panelOf = new Map<Stiffener | FacePlate, number>(panels.flatMap((panel, p) => panel[kind].map((part) => [part, p] as const)));
      model[kind].forEach(({ part }, line) => this.elements[kind][panelOf.get(part) as number].push(line));
    }
  }

  /** The shell of a panel that holds a point, or is nearest to it. */
  shellAt(panel: number, point: Vec3): number {
    return this.gridOf('shells', panel).nearest(flatten(this.model.topology.planes[panel], point));
  }

  /** The nearest line among those of a panel's accepted stiffeners or face plates. */
  lineAt(kind: Exclude<Kind, 'shells'>, panel: number, point: Vec3, accepts: (line: number) => boolean): number {
    const line = this.gridOf(kind, panel).nearest(flatten(this.model.topology.planes[panel], point), accepts);
    if (line < 0) throw new Error('It has a stiffener or face plate that the cargo tank model has not.');
    return line;
  }

  /** The shape functions of the shell at a point of a panel. Along a shell's side they are linear. */
  sharesAt(panel: number, point: Vec3): Shares {
    const { mesh, topology } = this.model;
    const shell = this.shellAt(panel, point);
    const flat = (corner: Vec3): Vec2 => flatten(topology.planes[panel], corner);
    const shares = shapeFunctions(shellCorners(mesh, shell).map(flat), flat(point));
    // Coordinates are rounded to micrometres, which leaves the far corners a trace.
    const kept = shellNodes(mesh, shell).map((node, i) => [node, shares[i]] as const).filter(([, share]) => share > 1e-4);
    const sum = kept.reduce((total, [, share]) => total + share, 0);
    return kept.map(([node, share]) => [node, share / sum]);
  }

  private gridOf(kind: Kind, panel: number): Grid {
    const { model, model: { mesh } } = this;
    const pointsOf = (element: number): Vec3[] =>
      (kind === 'shells' ? shellCorners(mesh, element) : [nodePoint(mesh, model[kind][element].from), nodePoint(mesh, model[kind][element].to)]);
    return (this.grids[kind][panel] ??= new Grid(this.elements[kind][panel], (element) => pointsOf(element).map((point) => flatten(model.topology.planes[panel], point))));
  }
}

/** Of a triangle, or of a quadrilateral by Newton's method. */
function shapeFunctions(corners: readonly Vec2[], point: Vec2): number[] {
  if (corners.length === 3) {
    const [a, b, c] = corners.map((corner) => minus(corner, point));
    const parts = [cross2(b, c), cross2(c, a), cross2(a, b)];
    return parts.map((part) => part / (parts[0] + parts[1] + parts[2]));
  }
  const mix = (weights: readonly number[]): Vec2 => corners.reduce((sum, [u, v], i) => [sum[0] + weights[i] * u, sum[1] + weights[i] * v], [0, 0]);
  const at = (s: number, t: number): number[] => [(1 - s) * (1 - t), s * (1 - t), s * t, (1 - s) * t];
  const clamp = (value: number): number => Math.min(1, Math.max(0, value));
  let [s, t] = [0.5, 0.5];
  for (let step = 0; step < 8; step++) {
    const [miss, perS, perT] = [minus(point, mix(at(s, t))), mix([t - 1, 1 - t, t, -t]), mix([s - 1, -s, s, 1 - s])];
    const jacobian = cross2(perS, perT);
    if (jacobian === 0) break;
    [s, t] = [clamp(s + cross2(miss, perT) / jacobian), clamp(t + cross2(perS, miss) / jacobian)];
  }
  return at(s, t);
}
