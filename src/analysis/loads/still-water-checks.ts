import type { YamlFile } from '../../files/yaml-file.ts';
import { STILL_WATER_DISTRIBUTION, stillWaterMoment } from '../../rules/csr-ot/hull-girder-loads.ts';
import { innerBulkheads } from '../../rules/csr-ot/regions.ts';
import type { ShipKeys } from '../../ship/schema.ts';
import { givenStillWater, tableStations, type StillWater } from './still-water-tables.ts';

/** Where the file writes each limit. */
const LIMITS = {
  hogging: { table: 'moments', key: 'hogging', unit: 'kNm' },
  sagging: { table: 'moments', key: 'sagging', unit: 'kNm' },
  positiveShear: { table: 'shear', key: 'positive', unit: 'kN' },
  negativeShear: { table: 'shear', key: 'negative', unit: 'kN' },
} as const;

/** A limit this many times the rule's largest minimum is in the wrong unit. */
const ABSURD = 30;

/** The tables' order and reach, the least moments, and that harbour allows as much as the sea. CSR-OT 7/2.1.1 and 2.1.3. */
export function checkStillWaterTables(file: YamlFile<ShipKeys>): void {
  const { loading, particulars, layout: { bulkheads } } = file.data;
  const L = particulars.ruleLength;
  const [aft, forward] = [Math.min(0.25 * L, ...bulkheads), Math.max(0.85 * L, ...bulkheads)];
  const { sea, harbour } = loading.stillWater;
  let readable = true;
  for (const table of [sea.moments, sea.shear, harbour.moments, harbour.shear]) {
    if (!Array.isArray(table)) continue;
    const xs = table.map(({ x }) => x);
    const backwards = xs.findIndex((x, i) => x <= xs[i - 1]);
    readable &&= xs.length > 1 && backwards < 0;
    if (backwards >= 0) {
      file.complain(table[backwards], 'x', `${xs[backwards]} does not lie forward of ${xs[backwards - 1]}.`, 'List the rows from aft to forward.');
    } else if (xs[0] > aft || xs[xs.length - 1] < forward) {
      const reach = `x = ${Math.floor(100 * aft + 1e-6) / 100} to ${Math.ceil(100 * forward - 1e-6) / 100} m`;
      file.complain(table, undefined, `the table runs from x = ${xs[0]} to ${xs[xs.length - 1]} m, and does not cover the cargo region.`, `Extend it over ${reach} at least.`);
    }
  }
  if (!readable) return;

  const corners = [...STILL_WATER_DISTRIBUTION.map(([share]) => share * L), ...tableStations(loading)];
  checkLeast(file, ['hogging', 'sagging'], corners, (x, inHarbour, limit) => stillWaterMoment(particulars, x, limit === 'hogging' ? 'hog' : 'sag', inHarbour));
  for (const limit of Object.keys(LIMITS) as (keyof StillWater)[]) {
    const shortfall = worstShortfall(file, limit, true, corners, (x) => givenStillWater(file.data, x, false)[limit] ?? 0);
    if (shortfall) complainAt(file, limit, true, shortfall.x, `${describe(shortfall, limit)} the limit at sea of ${wholeUp(shortfall.least)} ${LIMITS[limit].unit}.`, 'Raise it to that at least.');
  }
}

/** The rule sets the least shear force at the bulkheads between cargo tanks. CSR-OT 7/2.1.4. */
export function checkLeastShear(file: YamlFile<ShipKeys>, leastAt: (x: number, harbour: boolean) => number): void {
  checkLeast(file, ['positiveShear', 'negativeShear'], innerBulkheads(file.data.layout.bulkheads, file.data.particulars.ruleLength), leastAt);
}

function checkLeast(
  file: YamlFile<ShipKeys>, limits: readonly (keyof StillWater)[], places: readonly number[], leastAt: (x: number, harbour: boolean, limit: keyof StillWater) => number,
): void {
  for (const harbour of [false, true]) {
    for (const limit of limits) {
      const { unit } = LIMITS[limit];
      const shortfall = worstShortfall(file, limit, harbour, places, (x) => leastAt(x, harbour, limit));
      if (shortfall) {
        const remedy = shortfall.given < 0.2 * shortfall.least ? `Give it in ${unit}, not in tonnes or MN.` : 'Raise it there, with another row if the place lies between two.';
        complainAt(file, limit, harbour, shortfall.x, `${describe(shortfall, limit)} the rule's minimum of ${wholeUp(shortfall.least)} ${unit}.`, remedy);
      }
      const largest = Math.max(...places.map((x) => Math.abs(leastAt(x, harbour, limit))));
      const absurd = places.find((x) => Math.abs(givenStillWater(file.data, x, harbour)[limit] ?? 0) > ABSURD * largest);
      if (absurd !== undefined) complainAt(file, limit, harbour, absurd, `it is more than ${ABSURD} times the rule's minimum.`, `Give it in ${unit}.`);
    }
  }
}

/** Sizes, without their signs. */
interface Shortfall {
  x: number;
  given: number;
  least: number;
}

function worstShortfall(file: YamlFile<ShipKeys>, limit: keyof StillWater, harbour: boolean, places: readonly number[], leastAt: (x: number) => number): Shortfall | undefined {
  return places.map((x) => ({ x, given: Math.abs(givenStillWater(file.data, x, harbour)[limit] ?? Infinity), least: Math.abs(leastAt(x)) }))
    .filter(({ given, least }) => given < least - 0.5)
    .sort((a, b) => b.least - b.given - (a.least - a.given))[0];
}

const wholeUp = (value: number): number => Math.ceil(value - 1e-6);

const describe = ({ x, given }: Shortfall, limit: keyof StillWater): string => `${Math.round(given)} ${LIMITS[limit].unit} at x = ${x.toFixed(2)} m is less in size than`;

/** Points at the row that is nearest to x. */
function complainAt(file: YamlFile<ShipKeys>, limit: keyof StillWater, harbour: boolean, x: number, cause: string, remedy: string): void {
  const { table, key } = LIMITS[limit];
  const written = file.data.loading.stillWater[harbour ? 'harbour' : 'sea'][table] ?? {};
  const rows: readonly { x: number }[] = Array.isArray(written) ? written : [];
  file.complain(rows.toSorted((a, b) => Math.abs(a.x - x) - Math.abs(b.x - x))[0] ?? written, key, cause, remedy);
}
