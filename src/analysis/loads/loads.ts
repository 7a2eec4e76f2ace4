import { InputError } from '../../errors.ts';
import { GRAVITY } from '../../rules/csr-ot/constants.ts';
import { accelerations, type Accelerations } from '../../rules/csr-ot/motions.ts';
import { LOAD_SECTION, REGIONS, type Region } from '../../rules/csr-ot/regions.ts';
import { CALM, seaPressures, type SeaPressures } from '../../rules/csr-ot/sea-pressure.ts';
import {
  harbourBallastPressure, harbourTankPressure, seagoingBallastPressure, seagoingDensity, seagoingTankPressure, type PressureField, type TankExtent,
} from '../../rules/csr-ot/tank-pressure.ts';
import type { Vec3 } from '../../structure/vector.ts';
import type { ShipModel } from '../model/model.ts';
import { adjustToTargets, type Adjusted } from './adjust.ts';
import type { CaseDefinition } from './case-files.ts';
import { GirderBeam } from './girder-beam.ts';
import { shellPressures, type Wetted } from './pressures.ts';
import { shipCases } from './ship-cases.ts';
import { ballastRows, filledBallast, referenceRow, tankRows, type ReferenceRow, type ReferenceTank } from './tanks.ts';
import { targetsOf, type Targets } from './targets.ts';

/** A load case as it is applied to a model. */
export interface ShipCase extends CaseDefinition, Targets, Adjusted {
  harbour: boolean;
  /** m. */
  draught: number;
  /** The compartments that are full, of cargo or of ballast. */
  full: ReadonlySet<number>;
  sea: SeaPressures;
  /** The case's pressures on any shells, such as a sub-model's. */
  pressuresOn: (shells: Wetted) => Float64Array;
  tanks: (ReferenceTank & Accelerations)[];
}

export interface ShipLoads {
  region: Region;
  /** The x that the cases' curves are given at, m. */
  stations: number[];
  cases: ShipCase[];
  /** Where the cases depart from the rule's tables or from the ship file, a sentence each. */
  notes: string[];
}

const AT_REST: Accelerations = { av: 0, at: 0, alng: 0 };

export interface LoadOptions {
  /** `midship` if not given. */
  region?: Region;
}

/** The ship's load cases for a region, or the given cases amidships. Throws an InputError if its `loading` does not fit it. */
export function buildLoads(model: ShipModel, which: LoadOptions | CaseDefinition[] = {}): ShipLoads {
  const { region = 'midship' } = Array.isArray(which) ? {} : which;
  if (!REGIONS.includes(region)) throw new InputError({ cause: `There is no region "${region}".`, remedy: `Use one of ${REGIONS.join(', ')}.` });
  const rows = tankRows(model);
  const { definitions, notes } = Array.isArray(which) ? { definitions: which, notes: [] } : shipCases(model, region);
  const beam = new GirderBeam(model);
  const reference = referenceRow(model, rows, LOAD_SECTION[region] * model.particulars.ruleLength);

  const cases = definitions.map((definition, index): ShipCase => {
    const { id, dynamic, GM, rollRadius } = definition;
    const draught = definition.draughtShare * model.particulars.scantlingDraught;
    const rolling = { ...model.particulars, GM, rollRadius };
    const sea = dynamic ? seaPressures(rolling, draught, dynamic, LOAD_SECTION[region]) : CALM;
    const motionAt = (centre: Vec3): Accelerations => (dynamic ? accelerations(rolling, draught, centre, dynamic.heading) : AT_REST);
    const fields = tankPressures(model, rows, reference, definition, motionAt);

    const pressuresOn = (shells: Wetted): Float64Array => shellPressures(shells, draught, sea, fields);
    const local = { id: index + 1, label: id, pressures: pressuresOn(model), gravity: [0, 0, -1000 * GRAVITY] as const };
    const targets = targetsOf(model, region, definition, draught);
    const adjusted = adjustToTargets(model, beam, local, targets.target, definition.shear);
    const tanks = reference.tanks.map((tank) => ({ ...tank, ...motionAt(tank.centre) }));
    return { ...definition, ...targets, ...adjusted, harbour: !dynamic, draught, full: new Set(fields.keys()), sea, pressuresOn, tanks };
  });
  return { region, stations: beam.stations, cases, notes };
}

/** The pressure in each full compartment. Every tank moves as the one in line with it in the reference row. */
function tankPressures(
  model: ShipModel, rows: readonly number[][], reference: ReferenceRow, definition: CaseDefinition, motionAt: (centre: Vec3) => Accelerations,
): Map<number, PressureField> {
  const { compartments: { list }, loading: { cargo, ballast }, particulars: { depth }, layout: { modelBulkheads } } = model;
  const { id, pattern, dynamic, liquid, density } = definition;
  const extentOf = (c: number): TankExtent => ({ box: list[c].box, top: list[c].deck ?? list[c].box });
  const fields = new Map<number, PressureField>();

  pattern.split('/').forEach((group, row) => {
    if (group.length !== rows[row].length) throw new RangeError(`${id} has ${group.length} tanks abreast, and the ship has ${rows[row].length}.`);
    rows[row].forEach((c, abreast) => {
      if (group[abreast] !== '#') return;
      fields.set(c, dynamic
        ? seagoingTankPressure(extentOf(c), motionAt(reference.tanks[abreast].centre), dynamic, density ?? seagoingDensity(cargo, liquid))
        : harbourTankPressure(extentOf(c), { ...cargo, designDensity: density ?? cargo.designDensity }));
    });
  });
  for (const { compartment: c, row } of filledBallast(ballastRows(model), definition.ballast).tanks) {
    const [x, y, z] = list[c].centre;
    const moved = x + reference.middle - (modelBulkheads[row] + modelBulkheads[row + 1]) / 2;
    fields.set(c, dynamic ? seagoingBallastPressure(extentOf(c), motionAt([moved, y, z]), dynamic, ballast, depth) : harbourBallastPressure(extentOf(c), ballast, depth));
  }
  return fields;
}
