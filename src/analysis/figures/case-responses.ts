import { OUTSIDE } from '../../structure/compartments.ts';
import type { Vec2 } from '../../structure/planar.ts';
import { TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import type { Analysis } from '../analyse.ts';
import type { ShipModel } from '../model/model.ts';

/** The model at the web frame that is nearest to the middle of its middle tank. */
export interface MidSection {
  x: number;
  /** The plating that runs fore and aft, just forward of the frame: each shell, with its two nodes in the frame's plane. */
  plating: { shell: number; nodes: number[] }[];
  /** The nodes of each shell of the frame itself. */
  web: number[][];
}

/** What shows that a load case was applied as it should be, and how the model answered. */
export interface CaseResponse {
  /** Along x, y and z, kN. The first four are the loads. */
  totals: Record<'hull' | 'inner' | 'weight' | 'adjustment' | 'reactions', Vec3>;
  /** At the middle of each plate of the mid-section that has one: kN/m², the way that it pushes. */
  pressures: { at: Vec2; push: Vec2 }[];
  /** The greatest of any node, mm. */
  displacement: number;
  /** The keel's vertical displacement along the model, in m and mm. */
  keel: { x: number[]; uz: number[] };
  /** A node's displacement in the mid-section, less the section's rigid motion, mm. */
  distortion: (node: number) => Vec2;
  /** The greatest of those. */
  mostDistortion: number;
}

export function midSection({ layout: { webFrames, modelBulkheads }, mesh: { shells, xyz }, measures: { centroid } }: ShipModel): MidSection {
  const middle = (modelBulkheads[1] + modelBulkheads[2]) / 2;
  const x = webFrames.reduce((nearest, frame) => (Math.abs(frame - middle) < Math.abs(nearest - middle) - TOLERANCE ? frame : nearest));
  const section: MidSection = { x, plating: [], web: [] };
  for (let shell = 0; 4 * shell < shells.length; shell++) {
    const ahead = centroid[3 * shell] - x;
    if (ahead < -TOLERANCE || ahead > 2) continue;
    const nodes = Array.from(shells.subarray(4 * shell, 4 * shell + 4)).filter((node) => node >= 0 && Math.abs(xyz[3 * node] - x) <= TOLERANCE);
    if (nodes.length > 2) section.web.push(nodes);
    if (nodes.length === 2) section.plating.push({ shell, nodes });
  }
  return section;
}

/** `mass` is the model's, t. */
export function caseResponses({ model, cases, displacements, solution }: Analysis, section: MidSection, mass: number): CaseResponse[] {
  const { mesh: { xyz, shellFace }, topology: { faces, planes }, measures } = model;
  const normals = new Float64Array(3 * faces.length).map((_, i) => planes[faces[Math.floor(i / 3)].panel].normal[i % 3]);
  const keel = keelNodes(model);
  const sectionNodes = [...new Set([...section.web.flat(), ...section.plating.flatMap(({ nodes }) => nodes)])];

  return cases.map(({ fe: { pressures = new Float64Array(0), gravity = [0, 0, 0], forces } }, c) => {
    const u = displacements[c];
    const [hull, inner] = pressureTotals(model, normals, pressures);
    const sum = (given: typeof forces): Vec3 => {
      const total = [0, 0, 0, 0, 0, 0];
      given?.freedoms.forEach((freedom, i) => (total[freedom % 6] += given.values[i] / 1000));
      return [total[0], total[1], total[2]];
    };
    const distortion = lessRigidMotion(xyz, u, sectionNodes);
    return {
      totals: { hull, inner, weight: [(mass * gravity[0]) / 1000, (mass * gravity[1]) / 1000, (mass * gravity[2]) / 1000], adjustment: sum(forces), reactions: solution ? sum(solution.cases[c].reactions) : springForces(model, u) },
      pressures: section.plating.filter(({ shell }) => pressures[shell]).map(({ shell }) => ({
        at: [measures.centroid[3 * shell + 1], measures.centroid[3 * shell + 2]],
        push: [1000 * pressures[shell] * normals[3 * shellFace[shell] + 1], 1000 * pressures[shell] * normals[3 * shellFace[shell] + 2]],
      })),
      displacement: greatestDisplacement(u),
      keel: { x: keel.map((node) => xyz[3 * node]), uz: keel.map((node) => u[6 * node + 2]) },
      distortion,
      mostDistortion: Math.max(...sectionNodes.map((node) => Math.hypot(...distortion(node)))),
    };
  });
}

/** On the outer plating and on the rest, in kN. `normals` holds three numbers a face. */
function pressureTotals({ mesh: { shellFace }, measures: { area }, compartments: { beside } }: ShipModel, normals: Float64Array, pressures: Float64Array): [hull: Vec3, inner: Vec3] {
  const totals = new Float64Array(6);
  for (let shell = 0; shell < pressures.length; shell++) {
    if (pressures[shell] === 0) continue;
    const face = shellFace[shell];
    const first = beside[2 * face] === OUTSIDE || beside[2 * face + 1] === OUTSIDE ? 0 : 3;
    for (let k = 0; k < 3; k++) totals[first + k] += 1000 * pressures[shell] * area[shell] * normals[3 * face + k];
  }
  return [[totals[0], totals[1], totals[2]], [totals[3], totals[4], totals[5]]];
}

function greatestDisplacement(u: Float64Array): number {
  let square = 0;
  for (let at = 0; at < u.length; at += 6) square = Math.max(square, u[at] ** 2 + u[at + 1] ** 2 + u[at + 2] ** 2);
  return Math.sqrt(square);
}

/** The springs' part of the reactions, in kN. That along x, at the held node, is not known from the displacements alone. */
function springForces({ fe: { springs } }: ShipModel, u: Float64Array): Vec3 {
  const along = (freedom: number): number => springs.stiffness.reduce((sum, k, i) => (springs.freedom[i] === freedom ? sum - (k * u[6 * springs.node[i] + freedom]) / 1000 : sum), 0);
  return [NaN, along(1), along(2)];
}

/** At each web frame and bulkhead, the bottom's node that is nearest to the centreline. */
function keelNodes({ mesh: { xyz }, layout }: ShipModel): number[] {
  const bottom = Array.from({ length: xyz.length / 3 }, (_, node) => node).filter((node) => Math.abs(xyz[3 * node + 2]) <= TOLERANCE);
  return [...layout.webFrames, ...layout.modelBulkheads].sort((a, b) => a - b).flatMap((x) =>
    bottom.filter((node) => Math.abs(xyz[3 * node] - x) <= TOLERANCE).sort((a, b) => Math.abs(xyz[3 * a + 1]) - Math.abs(xyz[3 * b + 1])).slice(0, 1));
}

/** Takes off the shift and the roll that fit the nodes best. */
function lessRigidMotion(xyz: Float64Array, u: Float64Array, nodes: readonly number[]): (node: number) => Vec2 {
  const mean = (value: (node: number) => number): number => nodes.reduce((sum, node) => sum + value(node), 0) / nodes.length;
  const [y0, z0, uy, uz] = [mean((n) => xyz[3 * n + 1]), mean((n) => xyz[3 * n + 2]), mean((n) => u[6 * n + 1]), mean((n) => u[6 * n + 2])];
  const [y, z] = [(node: number): number => xyz[3 * node + 1] - y0, (node: number): number => xyz[3 * node + 2] - z0];
  const roll = mean((n) => y(n) * u[6 * n + 2] - z(n) * u[6 * n + 1]) / mean((n) => y(n) ** 2 + z(n) ** 2);
  return (node) => [u[6 * node + 1] - uy + roll * z(node), u[6 * node + 2] - uz - roll * y(node)];
}
