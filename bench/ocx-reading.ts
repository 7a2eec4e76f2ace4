/** How the time and memory to read an OCX file grow with its size, up to 100 MB. */
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { readOcx } from '../src/formats/ocx/read.ts';
import { hullOcx, seededGaps } from './ocx-hull.ts';
import { peakBytes } from './peak-memory.ts';

export interface OcxReading {
  megabytes: number;
  panels: number;
  stiffeners: number;
  /** The parts whose gaps were closed. */
  repairs: number;
  /** Processor time, with that of the garbage collector's threads. */
  seconds: number;
  /** Seconds for each megabyte, over the same for the first file. It stays near 1 or below if the time grows linearly. */
  growth: number;
  /** Above what the process had before it began to read. */
  peakMegabytes: number;
}

type Measured = Omit<OcxReading, 'megabytes' | 'growth'>;

const SCRIPT = fileURLToPath(import.meta.url);

const hull = (blocks: number): string => [...hullOcx({ blocks, gap: seededGaps(1), pointsOnArc: 100 })].join('');

/** Reads ever longer hulls of about these sizes in MB, each in a new process. Every weld in them has a gap. */
export function benchOcxReading(sizes: readonly number[] = [12.5, 25, 50, 100]): OcxReading[] {
  const perBlock = (hull(11).length - hull(1).length) / 10;
  const folder = mkdtempSync(join(tmpdir(), 'trihold-ocx-'));
  const path = join(folder, 'hull.3docx');
  try {
    const rows = sizes.map((size) => {
      writeFileSync(path, hull(Math.ceil((1e6 * size) / perBlock)));
      const measured = JSON.parse(execFileSync(process.execPath, [...process.execArgv, SCRIPT, path], { encoding: 'utf8' })) as Measured;
      return { megabytes: statSync(path).size / 1e6, ...measured };
    });
    return rows.map((row) => ({ ...row, growth: row.seconds / row.megabytes / (rows[0].seconds / rows[0].megabytes) }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The results as a Markdown table. */
export function ocxReadingTable(rows: readonly OcxReading[]): string {
  const lines = rows.map(({ megabytes, panels, stiffeners, repairs, seconds, growth, peakMegabytes }) =>
    `| ${[megabytes.toFixed(0), panels, stiffeners, repairs, seconds.toFixed(1), growth.toFixed(2), peakMegabytes.toFixed(0), (peakMegabytes / megabytes).toFixed(1)].join(' | ')} |\n`);
  const heads = ['File, MB', 'Flat panels', 'Stiffeners', 'Repairs', 'Processor time, s', 'Time per MB, relative', 'Peak memory, MB', 'Memory per MB'];
  return `| ${heads.join(' | ')} |\n|${'---|'.repeat(heads.length)}\n${lines.join('')}`;
}

function measure(path: string): Measured {
  const [before, memory] = [process.cpuUsage(), process.memoryUsage.rss()];
  const { structure: { panels }, notes } = readOcx(path);
  const { user, system } = process.cpuUsage(before);
  const lost = notes.find(({ kind }) => kind === 'left out');
  if (lost) throw new Error(`${lost.name} was left out: ${lost.text}`);
  return {
    panels: panels.length,
    stiffeners: panels.reduce((sum, { stiffeners }) => sum + stiffeners.length, 0),
    repairs: notes.filter(({ kind }) => kind === 'repaired').length,
    seconds: (user + system) / 1e6,
    peakMegabytes: (peakBytes() - memory) / 1e6,
  };
}

if (process.argv[1] === SCRIPT) process.stdout.write(JSON.stringify(measure(process.argv[2])));
