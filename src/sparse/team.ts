import { Worker } from 'node:worker_threads';
import { type Job, type Phase, work } from './numeric.ts';
import { orderPanels, type Shape } from './order.ts';
import type { Pages } from './pages.ts';
import type { Panels } from './symbolic.ts';
import { BUILT } from './wasm.ts';

export type Message = { shape: Shape } | { pages: Pages } | { job: Job; phase: Phase };

/** The worker threads of one solution. As long as there are none, the calling thread does the work. */
export class Team {
  private readonly workers: Worker[] = [];
  private readonly death = new AbortController();

  get size(): number {
    return this.workers.length;
  }

  /** Starts workers until there are `size`. */
  hire(size: number): void {
    while (this.workers.length < size) this.workers.push(this.startWorker());
  }

  /** Has all the workers touch the pages. Nobody waits for that. */
  fetch(pages: Pages): void {
    for (const worker of this.workers) worker.postMessage({ pages } satisfies Message);
  }

  /** The first worker begins at once. The calling thread, if there is none, begins when the result is asked for. */
  order(shape: Shape): () => Promise<Panels> {
    if (this.workers.length === 0) return () => orderPanels(shape);
    const answers = this.ask<Panels>(this.workers.slice(0, 1), { shape });
    // Nobody asks for the result if the calling thread fails meanwhile.
    answers.catch(() => {});
    return async () => (await answers)[0];
  }

  async run(job: Job, phase: Phase): Promise<void> {
    if (this.workers.length === 0) return work(job, phase);
    await this.ask(this.workers, { job, phase });
  }

  /** Stops the workers, whatever they are doing. */
  async dismiss(): Promise<void> {
    await Promise.all(this.workers.map((worker) => worker.terminate()));
  }

  /** If any worker dies or has died, this rejects at once, although the others may be waiting for its panels for ever. */
  private async ask<Answer>(workers: readonly Worker[], message: Message): Promise<Answer[]> {
    const { signal } = this.death;
    signal.throwIfAborted();
    const died = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
    const answers = workers.map((worker) => new Promise<Answer>((resolve) => worker.once('message', resolve)));
    for (const worker of workers) worker.postMessage(message);
    return Promise.race([died, Promise.all(answers)]);
  }

  private startWorker(): Worker {
    // Workers run the compiled code, so they need none of the loaders that the process may have been started with.
    const worker = new Worker(new URL('worker.js', BUILT), { execArgv: [] });
    worker.on('error', (cause) => this.death.abort(new Error(`A thread of the solver failed: ${cause.message}`, { cause })));
    worker.on('exit', (code) => this.death.abort(new Error(`A thread of the solver stopped with exit code ${code}.`)));
    return worker;
  }
}
