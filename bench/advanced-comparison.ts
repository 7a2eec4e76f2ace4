// npx tsx bench/advanced-comparison.ts [--refine FACTOR] [NAME...]: the table of docs/verification.md.
import { parseArgs } from 'node:util';
import { calculixCapacity } from './advanced-calculix.ts';
import { closedFormCapacity, FIELDS, SPECIMENS, workedCapacity } from './advanced-panels.ts';

const { values, positionals } = parseArgs({ options: { refine: { type: 'string', default: '2' } }, allowPositionals: true });
const chosen = SPECIMENS.filter(({ name }) => positionals.length === 0 || positionals.includes(name));
const percent = (share: number): string => `${share < 0 ? '−' : '+'}${Math.abs(100 * share).toFixed(1)}`;

console.log('| Panel | a × b × t | Yield | Stiffener | σx, σy, τ, P | CalculiX | Advanced | % | Closed form | % |\n|---|---|--:|---|---|--:|--:|--:|--:|--:|');
const differences = { Advanced: [] as number[], 'Closed form': [] as number[] };
for (const specimen of chosen) {
  const { name, profile, panel: { a, b, t, yieldStress }, load: { sx, sy, tau, pressure } } = specimen;
  const [worked, closed] = [workedCapacity(specimen), closedFormCapacity(specimen)];
  const waves = FIELDS.get(name);
  const { capacity, part, pressed, seconds } = await calculixCapacity(worked, closed, Number(values.refine) / (waves ? 2 : 1), waves);
  const cells = ([['Advanced', 1 / worked.utilisation], ['Closed form', closed]] as const).flatMap(([method, factor]) => {
    differences[method].push(factor / capacity - 1);
    return [factor.toFixed(3), percent(factor / capacity - 1)];
  });
  console.log(`| ${[name, `${a} × ${b} × ${t}`, yieldStress, profile, [sx, sy, tau, pressure].join(', '), capacity.toFixed(3), ...cells].join(' | ')} |`);
  console.error(`  Ours: ${worked.mode}, ${(worked.path.points[0].peak.usage * yieldStress).toFixed(0)} N/mm² by pressure. CalculiX: ${part}, ${pressed.toFixed(0)} N/mm², ${seconds.toFixed(0)} s`);
}
const mean = (list: readonly number[]): number => list.reduce((sum, value) => sum + value, 0) / list.length;
for (const [method, list] of Object.entries(differences)) {
  console.log(`\n${method}: mean ${percent(mean(list))} %, mean size ${percent(mean(list.map(Math.abs))).slice(1)} %, from ${percent(Math.min(...list))} to ${percent(Math.max(...list))} %.`);
}
if (mean(differences.Advanced.map(Math.abs)) > 0.05 || Math.max(...differences.Advanced) > 0.1) process.exitCode = 1;
