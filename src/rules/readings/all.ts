import { ADVANCED_READINGS, BUCKLING_READINGS } from './buckling.ts';
import { DETAIL_READINGS } from './details.ts';
import { FATIGUE_READINGS, SCREENING_READINGS } from './fatigue.ts';
import { GIRDER_READINGS, UNIFIED_READINGS } from './girder.ts';
import { LOAD_READINGS } from './loads.ts';
import { MODEL_READINGS } from './model.ts';
import type { Reading } from './reading.ts';
import { SHIP_READINGS } from './ships.ts';

/** By subject, as the report and docs/readings.md list them. */
export const READINGS: Record<string, readonly Reading[]> = {
  Geometry: SHIP_READINGS,
  'Model and yield': MODEL_READINGS,
  Loads: LOAD_READINGS,
  Buckling: BUCKLING_READINGS,
  'Advanced buckling': ADVANCED_READINGS,
  'Screening and the choice of details': SCREENING_READINGS,
  'Fine mesh': DETAIL_READINGS,
  Fatigue: FATIGUE_READINGS,
  'Hull girder and corrosion': GIRDER_READINGS,
  'Hull girder by UR S11 and UR S11A': UNIFIED_READINGS,
};
