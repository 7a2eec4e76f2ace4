import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { runCholmod } from '../../bench/cholmod.ts';
import { solveSparse } from '../../src/sparse/solve.ts';
import { frame, grid, randomMatrix, randomVectors, relativeError } from './matrices.ts';

const hasCholmod = existsSync('/usr/include/suitesparse/cholmod.h') && spawnSync('cc', ['--version']).status === 0;

afterEach(() => vi.unstubAllEnvs());

test.skipIf(!hasCholmod)('a curved shell gets the solutions of CHOLMOD, with no more work than a METIS ordering takes', async () => {
  const shell = grid(150, 60, (i, j) => [i, 20 * Math.cos(j / 20), 20 * Math.sin(j / 20)]);
  const model = frame(shell, 1e3, 1e2);
  for (let node = 0; node < 60; node++) model.ground(1e4, node);
  const matrix = model.matrix();
  const loads = randomVectors(3, shell.nodeCount);
  const peer = runCholmod(matrix, loads, 1);
  const { solutions, flops } = await solveSparse(matrix, shell.xyz, loads);
  expect(relativeError(solutions, peer.solutions)).toBeLessThan(1e-7);
  expect(flops).toBeLessThan(peer.flops);
});

test('without a compiler the peer says what to install', () => {
  vi.stubEnv('PATH', '/nowhere');
  expect(() => runCholmod(randomMatrix(1, []), [], 1)).toThrow(/apt-get install gcc libsuitesparse-dev/);
});
