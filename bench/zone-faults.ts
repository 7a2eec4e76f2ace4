import type { DetailGeometry } from '../src/analysis/details/types.ts';
import type { MeshedShip } from '../src/analysis/model/meshed.ts';
import { measureShells, nodePoint, shellCorners, shellNodes } from '../src/mesh/quality.ts';
import { distanceToLoops, encloses, legs, sides } from '../src/structure/planar.ts';
import { flatten, heightAbove } from '../src/structure/plane.ts';
import { between, boxAround, describePoint, distance, TOLERANCE, type Vec3 } from '../src/structure/vector.ts';

const CELL = 0.25;

/**
 * Where a sub-model's mesh is not one conforming whole, judged from its shells alone: no shell's side or middle may lie on
 * another shell that does not share it, and every node of the cargo tank model on the cut must still be there.
 */
export function conformityFaults(ship: MeshedShip, { mesh, topology, cutEdges }: DetailGeometry): string[] {
  const key = (a: number, b: number): number => Math.min(a, b) * 2 ** 24 + Math.max(a, b);
  const users = new Map<number, number[]>();
  const cells = new Map<string, number[]>();
  const cellOf = (point: Vec3): number[] => point.map((value) => Math.floor(value / CELL));
  const file = <Key>(lists: Map<Key, number[]>, at: Key, shell: number): unknown => lists.get(at)?.push(shell) ?? lists.set(at, [shell]);
  mesh.shellFace.forEach((_, shell) => {
    for (const [a, b] of sides(shellNodes(mesh, shell))) file(users, key(a, b), shell);
    const { min, max } = boxAround(shellCorners(mesh, shell), TOLERANCE);
    const [low, high] = [cellOf(min), cellOf(max)];
    for (let i = low[0]; i <= high[0]; i++) for (let j = low[1]; j <= high[1]; j++) for (let k = low[2]; k <= high[2]; k++) file(cells, `${i},${j},${k}`, shell);
  });
  const shellsAt = (point: Vec3): number[] => (cells.get(cellOf(point).join()) ?? []).filter((shell) => {
    const plane = topology.planes[topology.faces[mesh.shellFace[shell]].panel];
    if (Math.abs(heightAbove(plane, point)) > TOLERANCE) return false;
    const [corners, at] = [[shellCorners(mesh, shell).map((corner) => flatten(plane, corner))], flatten(plane, point)];
    return encloses(corners, at) || distanceToLoops(corners, at) < TOLERANCE / 10;
  });

  const faults: string[] = [];
  for (const [side, own] of users) {
    const middle = between(nodePoint(mesh, Math.floor(side / 2 ** 24)), nodePoint(mesh, side % 2 ** 24), 0.5);
    if (shellsAt(middle).some((shell) => !own.includes(shell))) faults.push(`a side on a shell that does not share it, at ${describePoint(middle)}`);
  }
  const { centroid } = measureShells(mesh);
  mesh.shellFace.forEach((_, shell) => {
    const middle: Vec3 = [centroid[3 * shell], centroid[3 * shell + 1], centroid[3 * shell + 2]];
    if (shellsAt(middle).length > 1) faults.push(`two shells at ${describePoint(middle)}`);
  });
  const places = new Set([...new Set(mesh.shells)].filter((node) => node >= 0).map((node) => nodePoint(mesh, node).map((value) => Math.round(value / TOLERANCE)).join()));
  if (places.size !== mesh.xyz.length / 3) faults.push('nodes that coincide, or that no shell uses');
  for (const [a, b] of mesh.edgeNodes.flatMap(legs)) if (!users.has(key(a, b))) faults.push(`a line off the shells' sides at ${describePoint(nodePoint(mesh, a))}`);

  const cut = cutEdges.flatMap((edge) => legs(mesh.edgeNodes[edge].map((node) => nodePoint(mesh, node))));
  const { min, max } = boxAround(cut.flat(), TOLERANCE);
  for (let node = 0; node < ship.mesh.xyz.length / 3; node++) {
    const point = nodePoint(ship.mesh, node);
    if (point.some((value, k) => value < min[k] || value > max[k])) continue;
    const skips = ([a, b]: Vec3[]): boolean => Math.min(distance(a, point), distance(b, point)) > 2 * TOLERANCE && distance(a, point) + distance(point, b) < distance(a, b) + 1e-6;
    if (cut.some(skips)) faults.push(`the cut passes over the cargo tank model's node at ${describePoint(point)}`);
  }
  return faults;
}
