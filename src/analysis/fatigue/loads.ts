import type { FeLoadCase } from '../../fem/model.ts';
import { FATIGUE_SPEED, fatigueAccelerations, pitchAngle, pitchPeriod, rollAngle, rollInBallast, rollPeriod, type Accelerations, type RollingShip } from '../../rules/csr-ot/motions.ts';
import { fatigueWave, type FatigueWave } from '../../rules/csr-ot/sea-pressure.ts';
import { fatigueTankPressures, type PressureField } from '../../rules/csr-ot/tank-pressure.ts';
import { OUTSIDE } from '../../structure/compartments.ts';
import type { Role } from '../../structure/structure.ts';
import type { CoarseCase } from '../details/types.ts';
import { pressuresBy, type Wetted } from '../loads/pressures.ts';
import { referenceRow, tankRows, type ReferenceTank } from '../loads/tanks.ts';
import type { ShipModel } from '../model/model.ts';

/** The end moment of the two cases that the hull girder's share is found with, kNm. */
export const UNIT_MOMENT = 1e6;

/** A loading condition and its motions, in m, s, rad and kN/m². */
export interface Condition extends FatigueWave {
  draught: number;
  /** Whether the ship file gives the draught. */
  given: boolean;
  rollPeriod: number;
  rollAngle: number;
}

export interface FatigueLoads {
  fullLoad: Condition & { pitchPeriod: number; pitchAngle: number; tanks: (ReferenceTank & Accelerations)[] };
  ballast: Condition;
  /**
   * CSR-OT Table B.4.1, with each pressure at its full range. They are L1 to L7, C1 and C2 for a knuckle to port.
   * For one to starboard, L1 changes places with L2, and L6 with L7.
   */
  cases: CoarseCase[];
}

function conditionOf(ship: RollingShip, draught: number, given: boolean): Condition {
  return { draught, given, rollPeriod: rollPeriod(ship, draught), rollAngle: rollAngle(ship, draught), ...fatigueWave(ship, draught) };
}

/** The fatigue loads of the cargo tank model. They act on the strength model and its supports, as CSR-OT B/4.2.1.3 and 4.4.1 allow. */
export function fatigueLoads(model: ShipModel): FatigueLoads {
  const { particulars, compartments: { list }, loading: { fatigue }, fe: { links } } = model;
  const { ruleLength: L, breadth: B, scantlingDraught, ballastDraught } = particulars;
  const laden = { ...particulars, GM: fatigue.fullLoad.GM, rollRadius: fatigue.fullLoad.rollRadius };
  const light = { ...particulars, ...rollInBallast(B), ...fatigue.ballast };
  const T = fatigue.fullLoad.draught ?? scantlingDraught;

  const rows = tankRows(model);
  const tanks = referenceRow(model, rows, L / 2).tanks.map((tank) => ({ ...tank, ...fatigueAccelerations(laden, T, tank.centre) }));
  const fullLoad = { ...conditionOf(laden, T, fatigue.fullLoad.draught !== undefined), pitchPeriod: pitchPeriod(laden, T, FATIGUE_SPEED), pitchAngle: pitchAngle(laden), tanks };
  const ballast = conditionOf(light, ballastDraught ?? 2 + 0.02 * L, ballastDraught !== undefined);
  const inTanks = new Map(rows.flatMap((row) => row.map((c, abreast) =>
    [c, fatigueTankPressures({ box: list[c].box, top: list[c].deck ?? list[c].box }, tanks[abreast], fullLoad.rollAngle, fullLoad.pitchAngle)] as const)));

  const pressed = (amplitudeIn: (compartment: number, role: Role) => PressureField | undefined): Unnumbered => {
    const pressuresOn = (shells: Wetted): Float64Array => pressuresBy(shells, amplitudeIn).map((amplitude) => 2 * amplitude);
    return { fe: { pressures: pressuresOn(model) }, pressuresOn };
  };
  const sea = ({ amplitude }: Condition, side: 1 | -1): Unnumbered => {
    // A shell across the centreline belongs half to each side.
    const field: PressureField = (_x, y, z) => (side * y < -1e-6 ? 0 : side * y > 1e-6 ? amplitude(y, z) : amplitude(y, z) / 2);
    return pressed((compartment, role) => (compartment === OUTSIDE && role !== 'deck' ? field : undefined));
  };
  // The cargo does not press on the deck. CSR-OT C/1.3.7.1.
  const cargo = (acceleration: keyof Accelerations): Unnumbered => pressed((compartment, role) => (role === 'deck' ? undefined : inTanks.get(compartment)?.[acceleration]));
  const bent = (about: number): Unnumbered => ({
    fe: { forces: { freedoms: Int32Array.from(links, ({ independent }) => 6 * independent + about), values: Float64Array.of(-1e6 * UNIT_MOMENT, 1e6 * UNIT_MOMENT) } },
  });
  const cases = [sea(fullLoad, 1), sea(fullLoad, -1), cargo('alng'), cargo('at'), cargo('av'), sea(ballast, 1), sea(ballast, -1), bent(4), bent(5)];
  return { fullLoad, ballast, cases: numbered(cases) };
}

type Unnumbered = Omit<CoarseCase, 'fe'> & { fe: Omit<FeLoadCase, 'id' | 'label'> };

export const CASE_NAMES = ['L1', 'L2', 'L3', 'L4', 'L5', 'L6', 'L7', 'C1', 'C2'] as const;

export const CASE_TITLES = [
  'full load, sea on this side', 'full load, sea on the other side', 'cargo, longitudinal acceleration', 'cargo, transverse acceleration', 'cargo, vertical acceleration',
  'ballast, sea on this side', 'ballast, sea on the other side', 'unit vertical moment', 'unit horizontal moment',
] as const;

export function numbered(cases: readonly Unnumbered[]): CoarseCase[] {
  return cases.map((each, i) => ({ ...each, fe: { ...each.fe, id: i + 1, label: CASE_NAMES[i] } }));
}

/** Puts what goes by case into the rule's order for a knuckle at this y. */
export function seenFrom<Item>(y: number, byCase: readonly Item[]): Item[] {
  return (y > 0 ? [0, 1, 2, 3, 4, 5, 6, 7, 8] : [1, 0, 2, 3, 4, 6, 5, 7, 8]).map((i) => byCase[i]);
}
