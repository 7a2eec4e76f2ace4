import fc from 'fast-check';
import { expect, test } from 'vitest';
import { multiply } from '../../src/sparse/block-matrix.ts';
import { SingularMatrixError, solveSparse } from '../../src/sparse/solve.ts';
import { denseSolve, frame, grid, randomMatrix, randomNumbers, randomVectors, relativeError, springs } from './matrices.ts';

/** Random springs, each with its mirror image. Some nodes lie on the plane, and some springs cross it. */
function mirrored(pairs, onPlane, seed) {
  const random = randomNumbers(seed);
  const count = 2 * pairs + onPlane;
  const shuffled = [...Array(count).keys()].map((node) => [random(), node]).sort(([a], [b]) => a - b).map(([, node]) => node);
  const [image, xyz] = [[], new Float64Array(3 * count)];
  shuffled.forEach((node, i) => {
    image[node] = i < 2 * pairs ? shuffled[i ^ 1] : node;
    xyz.set(i < 2 * pairs ? [i >> 1, i % 2 ? 1 : -1, 0] : [i, 0, 1], 3 * node);
  });
  const model = springs(count);
  for (let node = 0; node < count; node++) model.ground(1, node);
  for (let k = 0; k < 3 * count; k++) {
    const nodes = [0, 1].map(() => Math.floor(Math.abs(random()) * count));
    const g = Array.from({ length: 12 }, random);
    if (nodes[0] === nodes[1]) continue;
    model.add(1, nodes, g);
    model.add(1, nodes.map((node) => image[node]), g.map((entry, e) => (e % 2 ? -entry : entry)));
  }
  return { model, xyz, image, count };
}

test('a symmetrical problem is solved as two halves, for any load, as a dense LU solution has it', async () => {
  await fc.assert(fc.asyncProperty(fc.integer({ min: 1, max: 15 }), fc.nat(6), fc.nat(), async (pairs, onPlane, seed) => {
    const { model, xyz, image, count } = mirrored(pairs, onPlane, seed);
    const [any] = randomVectors(1, count, seed);
    const withParity = (parity) => any.map((value, e) => value + parity * (e % 2 ? -1 : 1) * any[6 * image[Math.floor(e / 6)] + (e % 6)]);
    const loads = [withParity(1), any, withParity(-1), new Float64Array(6 * count), withParity(1 - 1e-9)];
    const { solutions, parts } = await solveSparse(model.matrix(), xyz, loads);
    expect(parts).toBe(2);
    expect(relativeError(solutions, denseSolve(model.matrix(), loads))).toBeLessThan(1e-12);
  }), { seed: 5, numRuns: 40 });
});

test('the least difference between the sides has it solved whole', async () => {
  const { model, xyz, image, count } = mirrored(8, 2, 1);
  model.ground(1e-10, image.findIndex((other, node) => other !== node), [2]);
  expect((await solveSparse(model.matrix(), xyz, randomVectors(1, count))).parts).toBe(1);
});

test.each([
  [true, ['order', 'factor', 'a', 'solve', 'factor', 'b', 'c', 'solve']],
  [false, ['order', 'factor', 'a', 'b', 'c', 'solve']],
])('other work is done once, and shared among the factorisations (split: %s)', async (split, expected) => {
  const { model, xyz, count } = mirrored(8, 2, 1);
  const events = [];
  const meanwhile = ['a', 'b', 'c'].map((name) => () => events.push(name));
  await solveSparse(model.matrix(), xyz, randomVectors(1, count), { split, meanwhile, onStage: (stage) => events.push(stage) });
  expect(events).toEqual(expected);
});

test('a mechanism is found in the half that no load moves', async () => {
  const plate = grid(5, 5, (i, j) => [i, j - 2, 0]);
  const model = frame(plate, 1, 1);
  for (let node = 0; node < 25; node++) model.ground(1, node, [0, 2, 3, 4, 5]);
  const load = new Float64Array(150).map((_, e) => Number(e % 6 === 2));
  const error = await solveSparse(model.matrix(), plate.xyz, [load]).catch((thrown) => thrown);
  expect([error instanceof SingularMatrixError, error.equation % 6]).toEqual([true, 1]);
});

test.each([1, 3])('a factor that is spread over many memories gives the same bits, on %i threads', async (threads) => {
  const { nodeCount, xyz, edges } = grid(45, 40);
  const matrix = randomMatrix(nodeCount, edges);
  const loads = multiply(matrix, randomVectors(14, nodeCount));
  const whole = await solveSparse(matrix, xyz, loads);
  const memoryBytes = 2 ** 22;
  expect(whole.factorBytes).toBeGreaterThan(3 * memoryBytes);
  const { solutions } = await solveSparse(matrix, xyz, loads, { memoryBytes, threads, flopsPerThread: 1 });
  expect(relativeError(solutions, whole.solutions)).toBe(0);
});

test.each([1, 3])('the second half keeps the panels that the plane does not lead into, on %i threads', async (threads) => {
  const plate = grid(20, 41, (i, j) => [i, j - 20, 0]);
  const model = frame(plate, 1, 1);
  for (let node = 0; node < plate.nodeCount; node++) model.ground(0.1, node);
  const loads = randomVectors(7, plate.nodeCount);
  const whole = await solveSparse(model.matrix(), plate.xyz, loads, { split: false });
  const halves = await solveSparse(model.matrix(), plate.xyz, loads, { threads, flopsPerThread: 1, memoryBytes: 2 ** 20 });
  expect([halves.parts, halves.factorBytes > 2 ** 20]).toEqual([2, true]);
  expect(relativeError(halves.solutions, whole.solutions)).toBeLessThan(1e-12);

  const side = grid(20, 21, (i, j) => [i, j + 1, 0]);
  const one = await solveSparse(randomMatrix(side.nodeCount, side.edges), side.xyz, []);
  expect(halves.flops / one.flops).toBeGreaterThan(1);
  expect(halves.flops / one.flops).toBeLessThan(1.9);
});
