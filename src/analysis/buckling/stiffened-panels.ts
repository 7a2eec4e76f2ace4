import { netProfile } from '../../rules/profile.ts';
import { edgeFactor, GIRDER_EDGE_FACTOR } from '../../rules/ur-s35/ends.ts';
import type { PlatePanel } from '../../rules/ur-s35/plate.ts';
import { loopPoints } from '../../structure/topology.ts';
import { distance, dot, subtract, unit, type Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import { flangeChecks } from './corrugations.ts';
import type { Check, Item } from './item.ts';
import type { PanelLoads } from './panel-loads.ts';
import { areFlush, turnedTo, type Plate } from './plates.ts';
import type { Span } from './spans.ts';
import { stripChecks } from './web-strips.ts';

/** A stiffener within 5° of a plate's axis follows that axis. */
const PARALLEL = Math.cos((5 * Math.PI) / 180);

/** The plates, and then the stiffener spans, each with its checks. */
export function panelItems(loads: PanelLoads, plates: readonly Plate[], spans: readonly Span[]): Item[] {
  const { model } = loads;
  const spanOn = new Map<number, Span>();
  for (const span of spans) for (const line of span.lines) spanOn.set(model.stiffeners[line].edge, span);
  const own = new Map(plates.map((plate) => [plate, plateCheck(loads, plate, edgeRestraint(model, plate, spanOn))]));

  const plateItems = [...own].map(([plate, check]): Item => ({
    kind: 'plate', member: plate.member, at: plate.plane.origin, shells: plate.shells, lines: [], idealisation: plate.idealisation,
    limits: plate.corrugationPart ? 'corrugation' : 'panel',
    checks: plate.corrugationPart === 'flange' ? flangeChecks(loads, plate) : [check, ...stripChecks(loads, plate)],
  }));
  const spanItems = spans.map((span): Item => ({
    kind: 'stiffener', member: span.member, at: span.middle, shells: [], lines: span.lines, limits: 'panel',
    idealisation: span.plates.map(({ idealisation }) => idealisation).sort()[0],
    checks: span.plates.flatMap((plate) => stiffenerChecks(loads, span, plate, own.get(plate) as PlateCheck)),
  }));
  return [...plateItems, ...spanItems];
}

type PlateCheck = Check & { subject: { type: 'plate'; plate: PlatePanel } };

/** The rule's method 1 is method A of UR S35, and method 2 is method B. */
function plateCheck(loads: PanelLoads, plate: Plate, Flong: number): PlateCheck {
  const { a, b, gross, corrosion, yieldStress, idealisation, plane } = plate;
  const panel: PlatePanel = { a, b, t: gross - corrosion, yieldStress, method: idealisation === 'SP-M1' ? 'A' : 'B', Flong };
  return { subject: { type: 'plate', plate: panel }, axis: plane.u, gross, corrosion, stresses: loads.reference(plate) };
}

/** Flong: the mean along both long edges. UR S35 5/Table 2. */
function edgeRestraint({ structure, topology }: ShipModel, plate: Plate, spanOn: ReadonlyMap<number, Span>): number {
  if (plate.idealisation === 'UP-M2') return 1;
  const long = plate.a >= plate.b ? plate.plane.u : plate.plane.v;
  const isWeb = (member: number): boolean => structure.members[member].web !== undefined;
  let [sum, girth] = [0, 0];
  for (const { edge } of plate.loops[0]) {
    const { path, faces } = topology.edges[edge];
    const [from, to] = [path[0], path[path.length - 1]];
    if (Math.abs(dot(unit(subtract(to, from)), long)) < Math.SQRT1_2) continue;
    const span = spanOn.get(edge);
    const onGirder = !isWeb(plate.member) && faces.some((face) => isWeb(topology.faces[face].member) && !areFlush(topology, face, plate.faces[0]));
    const byStiffener = span?.scantlings.map(({ profile, corrosion }) =>
      edgeFactor(netProfile(profile, corrosion), span.continuous ? 'continuous' : 'sniped', plate.gross - plate.corrosion));
    sum += distance(from, to) * (onGirder ? GIRDER_EDGE_FACTOR : Math.min(...byStiffener ?? [1]));
    girth += distance(from, to);
  }
  return sum / girth;
}

/**
 * A span with one of its plates, whose breadth is then the spacing. UR S35 4/2.6.3, CSR-OT D/5.2.2.2. A short span at
 * the end of a long plate has no hold on plating that is further from it than its own length.
 */
function stiffenerChecks(loads: PanelLoads, span: Span, plate: Plate, asPlate: PlateCheck): Check[] {
  const [alongX, alongY] = [plate.plane.u, plate.plane.v].map((axis) => Math.abs(dot(axis, span.axis)) >= PARALLEL);
  const attached = alongX || alongY ? asPlate : plateCheck(loads, seenAlong(loads.model, plate, span.axis), 1);
  const across = alongY ? 'a' : 'b';
  const whole = attached.subject.plate;
  const plating = whole[across] > span.length ? { ...whole, [across]: span.length, Flong: 1 } : whole;
  const pressures = loads.pressures(plate.shells, span.stands);
  return span.scantlings.map((stiffener): Check => ({
    axis: attached.axis, gross: attached.gross, corrosion: attached.corrosion, stresses: attached.stresses,
    subject: {
      type: 'stiffener', plate: plating, along: alongY ? 'y' : 'x',
      stiffener: {
        profile: netProfile(stiffener.profile, stiffener.corrosion), yieldStress: stiffener.profile.yieldStress,
        span: span.length, ends: span.continuous ? 'continuous' : 'sniped',
      },
    },
    stiffener,
    pressures,
  }));
}

/** A plate that lies askew to a stiffener, as the rectangle of its area and of its extent along the stiffener. */
function seenAlong({ topology }: ShipModel, plate: Plate, axis: Vec3): Plate {
  const stations = loopPoints(topology, plate.loops[0]).map((point) => dot(point, axis));
  const a = 1000 * (Math.max(...stations) - Math.min(...stations));
  return { ...plate, plane: turnedTo(plate.plane, axis), a, b: (plate.a * plate.b) / a, regular: false };
}
