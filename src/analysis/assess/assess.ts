import { isAssessedIn } from '../../rules/csr-ot/regions.ts';
import { assessBuckling, type BucklingResult } from '../buckling/assess.ts';
import { findPlates, type Plates } from '../buckling/plates.ts';
import { findSpans, type Span } from '../buckling/spans.ts';
import type { ShipLoads } from '../loads/loads.ts';
import type { ShipModel } from '../model/model.ts';
import { openingWarnings, warningsOf, type Warning } from '../warnings.ts';
import { concentrationNodes } from './concentrations.ts';
import { findHotSpots, type HotSpot } from './hot-spots.ts';
import { assessedShells, assessedStresses, type AssessedStresses } from './stresses.ts';
import { assessYield, type YieldResult } from './yield.ts';

export interface Assessment {
  stresses: AssessedStresses;
  yields: YieldResult[];
  buckling: BucklingResult[];
  hotSpots: HotSpot[];
  warnings: Warning[];
}

/** What the checks need of the model alone, so that it can be found while the solver is at work. */
export interface Survey {
  plates: Plates;
  spans: Span[];
  concentrated: Uint8Array;
  warnings: Warning[];
}

export function survey(model: ShipModel): Survey {
  const plates = findPlates(model, assessedShells(model));
  const spans = findSpans(model, plates);
  return { plates, spans, concentrated: concentrationNodes(model), warnings: warningsOf(model, plates.list, spans) };
}

/** The rule's checks, from the displacements in each load case. */
export function assess(model: ShipModel, { cases, region, notes }: ShipLoads, displacements: readonly Float64Array[], surveyed: Survey = survey(model)): Assessment {
  const { plates, spans, concentrated } = surveyed;
  const stresses = assessedStresses(model, displacements, plates.list.flatMap(({ shells }) => shells));
  const counts = ({ member }: { member: number }): boolean => isAssessedIn(region, model.structure.members[member].role);
  const yields = assessYield(model, cases, stresses, concentrated).filter(counts);
  const buckling = assessBuckling(model, plates, spans, cases, stresses).filter(counts);
  const warnings = [...notes.map((text) => ({ clause: 'CSR-OT B/2.3', text })), ...surveyed.warnings, ...openingWarnings(model, buckling)];
  return { stresses, yields, buckling, hotSpots: findHotSpots(model, yields, buckling), warnings };
}
