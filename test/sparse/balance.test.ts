import { once } from 'node:events';
import { expect, test } from 'vitest';
import { alongside, aside } from '../../src/sparse/aside.ts';
import { balances } from '../../src/sparse/balance.ts';
import { multiply } from '../../src/sparse/block-matrix.ts';
import { grid, randomMatrix, randomVectors } from './matrices.ts';

// Several pieces of the matrix, and a last group of loads that is not full.
const { nodeCount, edges } = grid(30, 25);
const matrix = randomMatrix(nodeCount, edges);
const solutions = randomVectors(8, nodeCount);
const weights = new Float64Array(6 * nodeCount).map((_, e) => 1 + (e % 5));

/** The exact loads, each with a known force too much in one equation. */
const spoiled = multiply(matrix, solutions).map((load, c) => load.map((force, e) => (e === 101 * c ? force + c + 1 : force)));

test('the kernels find a force that a solution leaves out of balance, with its size and its place', () => {
  balances(matrix, solutions, spoiled, weights).forEach(({ error, load, worst }, c) => {
    expect(worst).toBe(101 * c);
    expect(error).toBeCloseTo((c + 1) ** 2 * weights[101 * c], 8);
    expect(load / spoiled[c].reduce((sum, force, e) => sum + force * force * weights[e], 0)).toBeCloseTo(1, 12);
  });
});

test('a solution that is not finite has no finite error, even in an equation without weight', () => {
  const broken = solutions[0].map((value, e) => (e === 7 ? Infinity : value));
  expect(balances(matrix, [broken], [spoiled[0]], new Float64Array(6 * nodeCount))[0].error).toBeNaN();
});

test('another thread finds the same', async () => {
  expect(await aside('sparse/balance.js', balances, matrix, solutions, spoiled, weights)).toEqual(balances(matrix, solutions, spoiled, weights));
});

test('a thread that fails or dies rejects its call', async () => {
  await expect(aside('sparse/balance.js', balances, matrix, [new Float64Array(1)], [], weights)).rejects.toThrow(/A thread failed: A vector has 1 entries/);
  once(process, 'worker').then(([worker]) => worker.terminate());
  await expect(aside('sparse/balance.js', balances, matrix, solutions, spoiled, weights)).rejects.toThrow(/A thread stopped/);
});

test('a failed check is what is reported, whether the work beside it fails or not', async () => {
  const fail = () => { throw new Error('work'); };
  await expect(alongside(Promise.reject(new Error('check')), fail)).rejects.toThrow('check');
  await expect(alongside(Promise.reject(new Error('check')), () => 1)).rejects.toThrow('check');
  await expect(alongside(Promise.resolve(), fail)).rejects.toThrow('work');
});
