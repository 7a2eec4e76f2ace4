import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Summary } from '../src/analysis/summary.ts';
import { packageFile } from '../src/files/package-file.ts';
import { peakBytes } from './peak-memory.ts';

export const THREADS = 2;

export interface ColdRun {
  summary: Summary;
  /** From starting the process until it has ended. */
  seconds: number;
  peakBytes: number;
}

export function inScratch<Result>(work: (folder: string) => Result): Result {
  const folder = mkdtempSync(join(tmpdir(), 'trihold-bench-'));
  try {
    return work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Has the process print its peak resident memory as its last line. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`import { readFileSync } from 'node:fs'; process.on('exit', () => console.log((${peakBytes})()));`)}`;

/** `trihold run` as a user starts it, with all its files written. It is held to two processors, which V8's own threads then share. */
export function coldRun(ship: string, ...flags: string[]): ColdRun {
  return inScratch((out) => {
    const began = performance.now();
    const command = [process.execPath, '--import', REPORT_PEAK, packageFile('dist/cli/main.js'), 'run', ship, '--out', out, '--threads', String(THREADS), ...flags];
    const printed = execFileSync('taskset', ['-c', processors(), ...command], { encoding: 'utf8', stdio: 'pipe' });
    const seconds = (performance.now() - began) / 1000;
    return { summary: JSON.parse(readFileSync(join(out, 'summary.json'), 'utf8')) as Summary, seconds, peakBytes: Number(printed.trim().split('\n').pop()) };
  });
}

/** The first two that this process may use. */
function processors(): string {
  const ranges = /^Cpus_allowed_list:\s*(.*)$/m.exec(readFileSync('/proc/self/status', 'utf8'))?.[1].split(',') ?? [];
  return ranges.flatMap((range) => {
    const [from, to = from] = range.split('-').map(Number);
    return from === to ? [from] : [from, from + 1];
  }).slice(0, THREADS).join();
}

export const gib = (bytes: number): string => (bytes / 2 ** 30).toFixed(2);
