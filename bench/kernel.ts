import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { patternOfRows } from '../src/sparse/block-matrix.ts';
import { solveSparse } from '../src/sparse/solve.ts';
import { inScratch } from './cold-run.ts';

/** Of a dense matrix, which then has 4200 equations. */
const NODES = 700;

/** The factorisation of a dense matrix on one thread, beside the most that 128-bit vectors can do there. */
export async function kernelShare(): Promise<string> {
  const peak = inScratch((folder) => {
    execFileSync('cc', ['-O2', '-march=native', '-ffp-contract=fast', '-fno-tree-vectorize', fileURLToPath(new URL('peak.c', import.meta.url)), '-o', join(folder, 'peak')]);
    return Number(execFileSync(join(folder, 'peak'), { encoding: 'utf8' }));
  });
  const columns = Array.from({ length: NODES }, (_, j) => Array.from({ length: NODES - j }, (__, i) => j + i));
  const pattern = patternOfRows(new Int32Array(NODES + 1).map((_, j) => j * NODES - (j * (j - 1)) / 2), Int32Array.from(columns.flat()));
  const matrix = { ...pattern, values: new Float64Array(36 * pattern.rows.length).fill(1e-4) };
  for (let j = 0; j < NODES; j++) for (let c = 0; c < 6; c++) matrix.values[36 * matrix.columnStart[j] + 7 * c] = 1;

  const rows: string[] = [];
  for (const fma of [true, false]) {
    let rate = 0;
    for (let round = 0; round < 3; round++) {
      const { flops, seconds } = await solveSparse(matrix, new Float64Array(3 * NODES), [], { threads: 1, fma });
      rate = Math.max(rate, flops / seconds.factor / 1e9);
    }
    rows.push(`Kernels ${fma ? 'with' : 'without'} fused multiply-add: ${rate.toFixed(1)} Gflop/s, ${((100 * rate) / peak).toFixed(0)} % of that.`);
  }
  return [`One core's peak with 128-bit vectors: ${peak.toFixed(1)} Gflop/s.`, ...rows].join('\n');
}
