import { packageFile } from '../src/files/package-file.ts';
import { table } from '../src/report/text-table.ts';
import { coldRun, gib } from './cold-run.ts';

/** The VLCC's whole run, plain and with each of its longer analyses. */
export function optionTimes(): string {
  const runs = [[], ['--details'], ['--buckling', 'advanced']].map((flags) => ({ flags, ...coldRun(packageFile('meshes/vlcc.yaml'), ...flags) }));
  const { details = [], fatigue } = runs[1].summary;
  if (!fatigue || details.some(({ worst }) => worst === null)) throw new Error('A sub-model was not built, so the time would mean nothing.');
  const work = ['', `${details.length + 1} sub-models`, `${runs[2].summary.advancedBuckling?.analyses} analyses`];
  return table(['VLCC', '', 'Seconds', 'Times a plain run', 'Peak, GiB'], runs.map(({ flags, seconds, peakBytes }, i) =>
    [['run', ...flags].join(' '), work[i], seconds.toFixed(1), (seconds / runs[0].seconds).toFixed(2), gib(peakBytes)]));
}
