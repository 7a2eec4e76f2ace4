import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { packageFile } from '../../files/package-file.ts';
import type { AdvancedPanel, PanelLoad } from '../../rules/csr-ot/advanced/panel.ts';
import { pause } from '../../sparse/pause.ts';
import { batchAnswerer, type Answer, type Batch } from './advanced-batch.ts';

export interface Question {
  panel: AdvancedPanel;
  load: PanelLoad;
}

/** Workers run the compiled code. */
const WORKER = packageFile('dist/analysis/buckling/advanced-worker.js');

const BATCH = 8;

/** A thread is worth starting for this many analyses. */
const PER_THREAD = 40;

/** Analyses panels on several threads, each distinct panel and load once. */
export class AdvancedPool {
  private readonly threads: number;
  private readonly workers: Worker[] = [];
  private readonly answers = new Map<string, Answer>();
  private readonly keys = new WeakMap<AdvancedPanel, string>();
  private readonly here = batchAnswerer();
  private failure: Error | undefined;

  constructor(threads = availableParallelism()) {
    this.threads = Math.min(threads, availableParallelism());
  }

  /** How many analyses have been made. */
  get analyses(): number {
    return this.answers.size;
  }

  async answer(questions: readonly Question[]): Promise<Answer[]> {
    const open = new Map<string, Batch>();
    const asked = new Set<string>();
    const batches: Batch[] = [];
    const nameOf = (key: string, { sx, sy, tau, pressure }: PanelLoad): string => `${key} ${sx} ${sy} ${tau} ${pressure}`;
    const names = questions.map(({ panel, load }) => {
      const key = this.keys.get(panel) ?? JSON.stringify(panel);
      this.keys.set(panel, key);
      const name = nameOf(key, load);
      if (this.answers.has(name) || asked.has(name)) return name;
      asked.add(name);
      let batch = open.get(key);
      if (!batch || batch.loads.length === BATCH) batches.push((batch = { key, panel, loads: [] }));
      open.set(key, batch);
      batch.loads.push(load);
      return name;
    });
    const keep = ({ key, loads }: Batch, answers: readonly Answer[]): void => loads.forEach((load, i) => this.answers.set(nameOf(key, load), answers[i]));

    const wanted = Math.min(this.threads, Math.floor(asked.size / PER_THREAD));
    while (wanted > 1 && this.workers.length < wanted) this.workers.push(this.startWorker());
    if (this.workers.length > 0) await this.share(batches, keep);
    else {
      for (const batch of batches) {
        keep(batch, this.here(batch));
        await pause();
      }
    }
    return names.map((name) => this.answers.get(name) as Answer);
  }

  /** Stops the workers, whatever they are doing. */
  async dismiss(): Promise<void> {
    await Promise.all(this.workers.splice(0).map((worker) => worker.terminate()));
  }

  /** Each worker has two batches at a time, so that it never waits for this thread. */
  private async share(batches: readonly Batch[], keep: (batch: Batch, answers: readonly Answer[]) => void): Promise<void> {
    if (this.failure) throw this.failure;
    let next = 0;
    await Promise.all(this.workers.map((worker) => new Promise<void>((resolve, reject) => {
      const sent: Batch[] = [];
      const died = (): void => reject(this.failure);
      const answered = (answers: Answer[]): void => {
        keep(sent.shift() as Batch, answers);
        feed();
      };
      const feed = (): void => {
        while (sent.length < 2 && next < batches.length) {
          sent.push(batches[next]);
          worker.postMessage(batches[next++]);
        }
        if (sent.length > 0) return;
        worker.off('message', answered).off('exit', died);
        resolve();
      };
      worker.on('message', answered).on('exit', died);
      feed();
    })));
  }

  private startWorker(): Worker {
    const worker = new Worker(WORKER, { execArgv: [] });
    worker.on('error', (cause) => (this.failure ??= new Error(`A thread of the buckling analysis failed: ${cause.message}`, { cause })));
    worker.on('exit', (code) => (this.failure ??= new Error(`A thread of the buckling analysis stopped with exit code ${code}.`)));
    return worker;
  }
}
