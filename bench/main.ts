// npm run bench [-- PART...]. It needs Linux and an otherwise idle machine; docs/benchmark.md gives the method.
import { cpus, totalmem } from 'node:os';
import { advancedSpeed } from './advanced.ts';
import { againstCalculix } from './against-calculix.ts';
import { againstCholmod } from './against-cholmod.ts';
import { gib, THREADS } from './cold-run.ts';
import { detailsTrust } from './details.ts';
import { growth } from './growth.ts';
import { kernelShare } from './kernel.ts';
import { benchOcxReading, ocxReadingTable } from './ocx-reading.ts';
import { optionTimes } from './options.ts';

const PARTS: Record<string, () => string | Promise<string>> = {
  cholmod: againstCholmod, kernel: kernelShare, calculix: againstCalculix, growth, options: optionTimes, advanced: advancedSpeed, details: detailsTrust,
  ocx: () => ocxReadingTable(benchOcxReading()),
};

const wanted = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (wanted.some((name) => !Object.hasOwn(PARTS, name))) {
  console.error(`The parts are ${Object.keys(PARTS).join(', ')}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${THREADS} threads, ${gib(totalmem())} GiB, Node.js ${process.versions.node}`);
for (const name of wanted) console.log(`\n${await PARTS[name]()}`);
