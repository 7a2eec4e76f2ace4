import { shellCorners } from '../../mesh/quality.ts';
import { MODEL_DEDUCTION } from '../../rules/csr-ot/corrosion.ts';
import { ZONE_DEDUCTION } from '../../rules/csr-ot/fine-mesh.ts';
import type { Stiffener } from '../../structure/structure.ts';
import type { LineOnPanel } from '../../structure/topology.ts';
import { cross, dot, subtract, unit } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import type { DetailGeometry, DetailLocation } from './types.ts';

/** The shares of their corrosion additions that a sub-model's parts lose. */
export interface Deductions {
  /** By shell. */
  shells: Float64Array;
  inZone: number;
  /** The stiffeners that lose as much as the zone over their whole length. */
  investigated: ReadonlySet<Stiffener>;
}

/** CSR-OT B/3.2.1.5 and 3.2.4.4; for fatigue B/4.2.1.2 and 3. */
export function deductionsOf(model: ShipModel, { topology, mesh, origins, zone }: DetailGeometry, location: DetailLocation): Deductions {
  const inZone = location.kind === 'lower-knuckle' ? MODEL_DEDUCTION : ZONE_DEDUCTION;
  const lines = zone.includes(1) ? investigatedIn(model, location) : [];
  const stiffenerOf = ({ panel, index }: LineOnPanel): Stiffener => model.structure.panels[panel].stiffeners[index];
  const investigated = new Set(lines.map(stiffenerOf));

  /** How much of a shell's width lies within half a spacing of the stiffener. */
  const attachedShare = (shell: number, line: LineOnPanel): number => {
    const { from, to } = stiffenerOf(line);
    const corners = shellCorners(mesh, shell).map((corner) => subtract(corner, from));
    const span = subtract(to, from);
    const station = corners.reduce((sum, corner) => sum + dot(corner, span), 0) / corners.length;
    if (station < 0 || station > dot(span, span)) return 0;
    const across = cross(model.topology.planes[line.panel].normal, unit(span));
    const offsets = corners.map((corner) => dot(corner, across));
    const [low, high, half] = [Math.min(...offsets), Math.max(...offsets), model.stiffenerSpacing / 2];
    return Math.max(0, Math.min(high, half) - Math.max(low, -half)) / (high - low);
  };

  const shells = Float64Array.from(mesh.shellFace, (face, shell) => {
    const origin = origins[topology.faces[face].panel];
    if (zone[shell]) return inZone;
    if (origin.part === 'face-plate') return MODEL_DEDUCTION;
    if (origin.part !== 'plate') return investigated.has(stiffenerOf(origin)) ? inZone : MODEL_DEDUCTION;
    const share = lines.reduce((sum, line) => (line.panel === origin.panel ? sum + attachedShare(shell, line) : sum), 0);
    return MODEL_DEDUCTION + (Math.round(20 * Math.min(1, share)) / 20) * (inZone - MODEL_DEDUCTION);
  });
  return { shells, inZone, investigated };
}

/** The longitudinals of an end connection, with their other lengths, and the bulkhead's upright stiffeners in line with them. */
function investigatedIn({ structure: { panels, members }, stiffenerSpacing }: ShipModel, { stiffeners = [], at }: DetailLocation): LineOnPanel[] {
  const named = stiffeners.map(({ panel, index }) => panels[panel].stiffeners[index].from);
  const near = (a: number, b: number): boolean => Math.abs(a - b) < stiffenerSpacing / 8;
  const counts = ({ from, to, member }: Stiffener): boolean => (members[member].role === 'transverse-bulkhead'
    ? named.some(([, y]) => [from, to].every((end) => near(end[0], at[0]) && near(end[1], y)))
    : named.some(([, y, z]) => [from, to].every((end) => near(end[1], y) && near(end[2], z))));
  return named.length === 0 ? [] : panels.flatMap((own, panel) => own.stiffeners.flatMap((stiffener, index) => (counts(stiffener) ? [{ panel, index }] : [])));
}
