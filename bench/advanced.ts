import { table } from '../src/report/text-table.ts';
import { calculixCapacity } from './advanced-calculix.ts';
import { closedFormCapacity, SPECIMENS, workedCapacity } from './advanced-panels.ts';

/** Two plates and two stiffened panels. CalculiX gets half as fine a mesh as in the comparison. */
const TIMED = ['Square web plate', 'Floor plate', 'Deck, light stiffeners', 'Floor, sniped'];
const REPEATS = 200;

/** Processor time for one panel and load, with nothing kept from one analysis to the next. */
export async function advancedSpeed(): Promise<string> {
  const rows: string[][] = [];
  for (const specimen of SPECIMENS.filter(({ name }) => TIMED.includes(name))) {
    const before = process.cpuUsage();
    for (let repeat = 0; repeat < REPEATS; repeat++) workedCapacity(specimen);
    const { user, system } = process.cpuUsage(before);
    const ours = (user + system) / 1e6 / REPEATS;
    const { seconds, cached } = await calculixCapacity(workedCapacity(specimen), closedFormCapacity(specimen));
    if (cached) throw new Error("Unset TRIHOLD_CCX_CACHE, so that CalculiX's time is of this run.");
    rows.push([specimen.name, (1000 * ours).toFixed(2), seconds.toFixed(1), (seconds / ours).toFixed(0)]);
  }
  return table(['Panel', 'Advanced method, ms', 'CalculiX, s', 'Times faster'], rows);
}
