import { parentPort, workerData } from 'node:worker_threads';
import type { Errand } from './aside.ts';

const { module, name, args } = workerData as Errand;
const functions = await import(module) as Record<string, (...given: unknown[]) => unknown>;
parentPort?.postMessage(functions[name](...args));
