import { outOfRange, type AdvancedPanel, type PanelLoad } from '../../rules/csr-ot/advanced/panel.ts';
import { netProfile } from '../../rules/profile.ts';
import { loopPoints } from '../../structure/topology.ts';
import { dot, type Vec3 } from '../../structure/vector.ts';
import { assessedShells } from '../assess/stresses.ts';
import type { BucklingResult } from './assess.ts';
import type { PanelLoads } from './panel-loads.ts';
import { findPlates, turnedTo, type Plate } from './plates.ts';
import { findSpans, type Span } from './spans.ts';
import { stripChecks } from './web-strips.ts';

/** A panel of Appendix D in a ship, with its load in each case. A plate and a stiffener beside it share one. */
export interface LoadedPanel {
  panel: AdvancedPanel;
  /** The direction of its x axis. */
  axis: Vec3;
  /** The plate's gross thickness and corrosion addition, and the name of the gross profile. */
  gross: number;
  corrosion: number;
  profile?: string;
  loads: PanelLoad[];
  /** Why the method does not hold for it. */
  refusal: string | undefined;
}

/** A plate and a span are as long as each other if they differ by less than this share. */
const SAME_LENGTH = 0.2;

/** A stiffener within 5° of a plate's axis follows that axis. */
const FOLLOWS = Math.cos((5 * Math.PI) / 180);

/** Sizes and loads are rounded, so that mirror images and repeated frames become the same analysis. */
const rounded = (value: number, steps: number): number => Math.round(value * steps) / steps + 0;

/**
 * For each result, the panels that stand for it. There are none where the rule has a formula of its own: beside
 * openings and free edges, and for cross ties and corrugations. CSR-OT Tables D.5.1 and D.5.2.
 */
export function advancedPanels(loads: PanelLoads, results: readonly BucklingResult[]): LoadedPanel[][] {
  const plates = findPlates(loads.model, assessedShells(loads.model));
  const ofLine = new Map<number, LoadedPanel[]>();
  const stiffening = new Map<Plate, LoadedPanel[]>();
  for (const span of findSpans(loads.model, plates)) {
    ofLine.set(span.lines[0], span.plates.flatMap((plate) => {
      const panels = stiffenedPanels(loads, span, plate);
      const isAlongside = ({ panel: { a, b }, refusal }: LoadedPanel): boolean =>
        refusal === undefined && a > (1 - SAME_LENGTH) * Math.max(plate.a, plate.b) && b > (1 - SAME_LENGTH) * Math.min(plate.a, plate.b);
      if (plate.idealisation !== 'UP-M2') stiffening.set(plate, [...stiffening.get(plate) ?? [], ...panels.filter(isAlongside)]);
      return panels;
    }));
  }
  const plateOf = new Map(plates.list.map((plate) => [plate.shells[0], plate]));
  return results.map(({ kind, shells, lines }) => {
    if (kind === 'stiffener') return ofLine.get(lines[0]) ?? [];
    const plate = kind === 'plate' ? plateOf.get(shells[0]) : undefined;
    if (!plate || plate.corrugationPart === 'flange' || stripChecks(loads, plate).length > 0) return [];
    const stiffened = stiffening.get(plate) ?? [];
    if (stiffened.length > 0) return stiffened;
    const panel = platePanel(plate, plate.a, plate.b);
    const { u, normal } = plate.plane;
    const byCase = meanLoads(loads, plate, u, normal).map((load) => ({ ...load, pressure: Math.abs(load.pressure) }));
    return [{ panel, axis: u, gross: plate.gross, corrosion: plate.corrosion, loads: byCase, refusal: outOfRange(panel) }];
  });
}

function platePanel({ gross, corrosion, yieldStress, idealisation }: Plate, a: number, b: number): AdvancedPanel {
  return { a: rounded(a, 1), b: rounded(b, 1), t: rounded(gross - corrosion, 100), yieldStress, method: idealisation === 'SP-M1' ? 1 : 2 };
}

/** A span with one of its plates, which then stands for all the plating. CSR-OT D/5.2.2.2. */
function stiffenedPanels(loads: PanelLoads, span: Span, plate: Plate): LoadedPanel[] {
  const follows = [plate.plane.u, plate.plane.v].findIndex((axis) => Math.abs(dot(axis, span.axis)) >= FOLLOWS);
  const stations = follows < 0 ? loopPoints(loads.model.topology, plate.loops[0]).map((point) => 1000 * dot(point, span.axis)) : [0, [plate.a, plate.b][follows]];
  const length = Math.max(...stations) - Math.min(...stations);
  const axis = [plate.plane.u, plate.plane.v][follows] ?? span.axis;
  const byCase = meanLoads(loads, plate, axis, span.stands);
  const breadth = (plate.a * plate.b) / length;
  return span.scantlings.map(({ profile, corrosion }) => {
    const { kind, ...sizes } = netProfile(profile, corrosion);
    const [hw, tw, bf, tf] = [sizes.hw, sizes.tw, sizes.bf, sizes.tf].map((size) => rounded(size, 100));
    const panel: AdvancedPanel = {
      ...platePanel(plate, span.length, breadth),
      stiffener: { profile: { kind, hw, tw, bf, tf }, yieldStress: profile.yieldStress, ends: span.continuous ? 'continuous' : 'sniped' },
    };
    const refusal = length < (1 - SAME_LENGTH) * span.length ? 'other stiffeners divide the plating along the span' : outOfRange(panel);
    return { panel, axis, gross: plate.gross, corrosion: plate.corrosion, profile: profile.name, loads: byCase, refusal };
  });
}

/** Means by area, in which an element's tension counts as zero. CSR-OT D/5.3.2 and 5.3.3. */
function meanLoads(loads: PanelLoads, { shells, plane }: Plate, axis: Vec3, pushes: Vec3): PanelLoad[] {
  const { area } = loads.model.measures;
  const total = shells.reduce((sum, shell) => sum + area[shell], 0);
  const pressures = loads.pressures(shells, pushes);
  return loads.eachCase(shells, turnedTo(plane, axis), (stresses, loadCase) => {
    let [sx, sy, tau] = [0, 0, 0];
    for (let i = 0; i < shells.length; i++) {
      sx += area[shells[i]] * Math.max(0, stresses[3 * i]);
      sy += area[shells[i]] * Math.max(0, stresses[3 * i + 1]);
      tau += area[shells[i]] * stresses[3 * i + 2];
    }
    return { sx: rounded(sx / total, 10), sy: rounded(sy / total, 10), tau: rounded(Math.abs(tau) / total, 10), pressure: rounded(pressures[loadCase], 10) };
  });
}
