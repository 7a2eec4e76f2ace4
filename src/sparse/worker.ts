// A worker thread of the solver. It obeys its messages in turn, and answers with an ordering, or at the end of a phase of a job.
import { parentPort } from 'node:worker_threads';
import { work } from './numeric.ts';
import { orderPanels } from './order.ts';
import { touchPages } from './pages.ts';
import type { Message } from './team.ts';

async function obey(message: Message): Promise<void> {
  if ('shape' in message) {
    parentPort?.postMessage(await orderPanels(message.shape));
  } else if ('pages' in message) {
    touchPages(message.pages);
  } else {
    work(message.job, message.phase);
    parentPort?.postMessage(message.phase);
  }
}

let earlier = Promise.resolve();
parentPort?.on('message', (message: Message) => (earlier = earlier.then(() => obey(message))));
