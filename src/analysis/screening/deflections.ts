import { nodePoint } from '../../mesh/quality.ts';
import type { Role } from '../../structure/structure.ts';
import type { LineOnPanel } from '../../structure/topology.ts';
import { TOLERANCE, type Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import { jointsOf } from './joints.ts';

/** A longitudinal at one of the middle tank's bulkheads. */
export interface LongitudinalEnd {
  at: Vec3;
  stiffener: LineOnPanel;
  /** Its greatest relative deflection, mm, in any case and on either side of the bulkhead. */
  value: number;
  loadCase: number;
}

/**
 * How far each longitudinal of a plating rises or sinks between a bulkhead and the next web frame (CSR-OT B/3.1.4.2).
 * What the ship's sides do over the same length is taken off, since the hull girder's slope and twist bend no longitudinal.
 */
export function relativeDeflections(model: ShipModel, displacements: readonly Float64Array[], role: Role): LongitudinalEnd[] {
  const { structure: { members }, topology: { edges }, mesh, layout: { modelBulkheads, webFrames }, stiffeners, stiffenerSpacing } = model;
  const lines = stiffeners.filter(({ part }) => members[part.member].role === role && Math.abs(part.to[0] - part.from[0]) > Math.abs(part.to[1] - part.from[1]));
  const lies = (node: number, x: number): boolean => Math.abs(mesh.xyz[3 * node] - x) <= TOLERANCE;
  const yOf = (node: number): number => mesh.xyz[3 * node + 1];
  const crossings = (x: number): Map<number, (typeof lines)[number]> =>
    new Map(lines.flatMap((line) => [line.from, line.to].filter((node) => lies(node, x)).map((node) => [node, line] as const)));
  const sheer = jointsOf(model, ['side'], ['deck']);

  /** A node's rise above the line between the deck's two edges in its section. */
  const riseAt = (x: number): ((node: number, motion: Float64Array) => number) => {
    const [port, starboard] = [1, -1].map((side) => sheer.find((node) => lies(node, x) && side * yOf(node) > 0));
    if (port === undefined || starboard === undefined) return (node, motion) => motion[6 * node + 2];
    return (node, motion) => {
      const share = (yOf(node) - yOf(starboard)) / (yOf(port) - yOf(starboard));
      return motion[6 * node + 2] - share * motion[6 * port + 2] - (1 - share) * motion[6 * starboard + 2];
    };
  };

  return [modelBulkheads[1], modelBulkheads[2]].flatMap((x) => {
    const frames = [webFrames.findLast((frame) => frame < x), webFrames.find((frame) => frame > x)].filter((frame) => frame !== undefined);
    const beside = frames.map((frame) => ({ nodes: [...crossings(frame).keys()], rise: riseAt(frame) }));
    const rise = riseAt(x);
    return [...crossings(x)].map(([node, line]) => {
      const stiffener = edges[line.edge].stiffeners.find(({ panel, index }) => model.structure.panels[panel].stiffeners[index] === line.part) as LineOnPanel;
      const end = { at: nodePoint(mesh, node), stiffener, value: 0, loadCase: 0 };
      for (const frame of beside) {
        const other = frame.nodes.find((candidate) => Math.abs(yOf(candidate) - yOf(node)) < 0.45 * stiffenerSpacing);
        if (other === undefined) continue;
        displacements.forEach((motion, loadCase) => {
          const value = Math.abs(frame.rise(other, motion) - rise(node, motion));
          if (value > end.value) Object.assign(end, { value, loadCase });
        });
      }
      return end;
    });
  });
}
