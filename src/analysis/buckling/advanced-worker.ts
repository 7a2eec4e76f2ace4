// A worker thread of the advanced buckling method. It answers each batch in turn, and sleeps between them.
import { parentPort } from 'node:worker_threads';
import { batchAnswerer, type Batch } from './advanced-batch.ts';

const answer = batchAnswerer();
parentPort?.on('message', (batch: Batch) => parentPort?.postMessage(answer(batch)));
