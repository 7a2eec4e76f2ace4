import { InputError } from '../errors.ts';
import { checkWritable, writeFolderWhole } from '../files/write-whole.ts';
import { elementsCsv } from '../report/elements-csv.ts';
import { panelsCsv } from '../report/panels-csv.ts';
import { reportPage } from '../report/submission/page.ts';
import { viewerPage } from '../report/viewer-page.ts';
import { alongside } from '../sparse/aside.ts';
import { analyse, type AnalysisOptions } from './analyse.ts';
import { BUCKLING_METHODS } from './buckling/methods.ts';
import { checkDecks, type DeckFormat } from './details/options.ts';
import { checksumOf, inputsOf } from './inputs.ts';
import { readShip } from './read-ship.ts';
import { resultsVtu } from './results-vtu.ts';
import { resultScene } from './scene/result-scene.ts';
import type { Scene } from './scene/scene.ts';
import { shipScene } from './scene/ship-scene.ts';
import { hullGirder } from './section/tanker.ts';
import { Stopwatch } from './stopwatch.ts';
import { modelSize, RUN_STAGES, summarise, type ModelSize, type RunStage, type Summary } from './summary.ts';

export interface RunOptions extends Omit<AnalysisOptions, 'onStage'> {
  /** The folder for the result files. Without one, nothing is written. */
  out?: string;
  /** Whether results.vtu is among them. */
  vtu?: boolean;
  /** The format in which each sub-model's deck is among them. */
  decks?: DeckFormat;
  /** Called as each stage begins. `factor` and `solve` come twice for a ship that is solved as two halves, and `details` with the name of each. */
  onStage?: (stage: RunStage, detail?: string) => void;
}

/** Models, loads, solves and checks the ship of a ship file. */
export async function runShip(path: string, { out, vtu, decks, onStage, ...options }: RunOptions = {}): Promise<Summary> {
  const { threads = 1, results, buckling = 'closed-form' } = options;
  if (!Number.isInteger(threads) || threads < 1) throw new InputError({ cause: `There cannot be ${threads} threads.`, remedy: 'Give a whole number from 1 up.' });
  if (!BUCKLING_METHODS.includes(buckling)) throw new InputError({ cause: `There is no buckling method ${buckling}.`, remedy: `Give ${BUCKLING_METHODS.join(' or ')}.` });
  if (decks !== undefined) checkDecks(decks, { ...options, out });
  const ship = readShip(path);
  const inputs = inputsOf(ship);
  if (out !== undefined) checkWritable(out, 'folder');

  const stopwatch = new Stopwatch(RUN_STAGES, onStage);
  stopwatch.begin('mesh');
  const girder = hullGirder(ship);
  let prepared: { size?: ModelSize; scene?: Scene } = {};
  const analysis = await analyse(ship, { ...options, onStage: stopwatch.begin }, (model, loads) => {
    prepared = { size: modelSize(model), scene: out === undefined ? undefined : shipScene(model, loads) };
  });
  stopwatch.begin('output');
  const summary = { ...summarise(analysis, results === undefined ? inputs : [...inputs, checksumOf(results)], prepared.size), seconds: stopwatch.seconds() };
  if (out === undefined) return summary;

  // The summary is written last, so that its times include the other files.
  function* summaryJson(): Iterable<string> {
    summary.seconds = stopwatch.seconds();
    yield `${JSON.stringify(summary, null, 2)}\n`;
  }
  // The files are made before any is opened, so that a run that is stopped meanwhile leaves nothing behind.
  const [scene, texts] = await alongside(resultScene(analysis, summary, options.threads, prepared.scene), () => ({
    'elements.csv': elementsCsv(analysis),
    'panels.csv': panelsCsv(analysis),
    'report.html': [...reportPage(analysis, summary, girder)],
  }));
  writeFolderWhole(out, {
    ...texts,
    'viewer.html': [...viewerPage(scene)],
    ...(vtu && { 'results.vtu': resultsVtu(analysis) }),
    ...(decks && (await import('./details/decks.ts')).detailDecks(decks, ship.name, analysis)),
    'summary.json': summaryJson(),
  });
  return summary;
}
