// Runs a panel's model in CalculiX until its first membrane yield.
import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { WorkedCapacity } from '../src/rules/csr-ot/advanced/capacity.ts';
import { panelModel, type Sheet } from './advanced-model.ts';

export interface Reference {
  /** The load factor. */
  capacity: number;
  /** What yields, or `no equilibrium` if CalculiX finds none before that. */
  part: string;
  /** The highest stress under the pressure alone. */
  pressed: number;
  /** Of CPU time. */
  seconds: number;
  cached: boolean;
}

/** The load rises in steps of this share of the closed form's capacity. */
const INCREMENT = 1 / 12;
const MOST_INCREMENTS = 30;

/** A folder in which results are kept by their deck's hash. With it, the times are not of this run. */
const CACHE = process.env.TRIHOLD_CCX_CACHE;

/** `scale` is a load factor near the capacity. */
export async function calculixCapacity(worked: WorkedCapacity, scale: number, refinement = 1, fieldWaves = 0): Promise<Reference> {
  const { head, sheets, edgeLoads } = panelModel(worked, refinement, fieldWaves);
  const { load: { pressure }, shapes: { panel } } = worked;
  const top = Number((scale * INCREMENT * MOST_INCREMENTS).toPrecision(3));
  const step = (times: string, loads: string): string => `*STEP,NLGEOM,INC=200\n*STATIC\n${times}\n${loads}\n*EL PRINT,ELSET=shells,GLOBAL=YES\nS\n*END STEP\n`;
  const deck = `${head}\n${pressure === 0 ? '' : step('1,1', `*DLOAD\nplate,P,${pressure / 1000}`)}${step(`1,${MOST_INCREMENTS},0.02,1`, edgeLoads(top))}`;
  const factorAt = (time: number): number => (top * (time - (pressure === 0 ? 0 : 1))) / MOST_INCREMENTS;
  const pathOf = (printed: string): Peak[] =>
    increments(printed, sheets).map(({ time, stresses }) => ({ λ: factorAt(time), ...highestStress(sheets, stresses, panel.stiffener?.profile.kind === 'flat') }));

  const kept = CACHE && join(CACHE, `${createHash('sha256').update(deck).digest('hex').slice(0, 20)}.json`);
  const cached = kept !== undefined && existsSync(kept);
  const run = cached ? (JSON.parse(readFileSync(kept, 'utf8')) as Run) : await runUntil(deck, (printed) => pathOf(printed).some(({ stress }) => stress >= panel.yieldStress));
  if (kept && !cached) writeFileSync(kept, JSON.stringify(run));
  const path = pathOf(run.printed);
  const first = path.findIndex(({ stress }) => stress >= panel.yieldStress);
  const common = { pressed: pressure === 0 ? 0 : path[0]?.stress, seconds: run.seconds, cached };
  if (first === 0 && pressure !== 0) return { ...common, capacity: 0, part: 'pressure alone' };
  if (path.length < 2 || first === 0) throw new Error(`CalculiX gave no load path:\n${run.log}`);
  if (first < 0) return { ...common, capacity: path[path.length - 1].λ, part: 'no equilibrium' };

  // Each part's stress is interpolated by itself, since another may have led before.
  const [before, after] = [path[first - 1], path[first]];
  const [{ share, part }] = (['plate', 'stiffener'] as const).filter((name) => after[name] >= panel.yieldStress)
    .map((name) => ({ part: name, share: (panel.yieldStress - before[name]) / (after[name] - before[name]) })).sort((p, q) => p.share - q.share);
  return { ...common, capacity: before.λ + share * (after.λ - before.λ), part };
}

interface Run {
  printed: string;
  log: string;
  seconds: number;
}

/** On one thread. CalculiX has no criterion for stopping, so its results are watched. */
async function runUntil(deck: string, done: (printed: string) => boolean): Promise<Run> {
  const folder = mkdtempSync(join(tmpdir(), 'trihold-bench-'));
  try {
    writeFileSync(join(folder, 'job.inp'), deck);
    const env = { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1' };
    const ccx = spawn('ccx', ['job'], { cwd: folder, env, stdio: ['ignore', 'pipe', 'ignore'] });
    let [log, running, printed, seconds] = ['', true, '', 0];
    ccx.stdout.on('data', (chunk: Buffer) => (log = (log + chunk.toString()).slice(-2000)));
    const closed = once(ccx, 'close').finally(() => (running = false));
    for (let last = false; !last;) {
      await Promise.race([closed, setTimeout(100)]);
      last = !running;
      seconds = cpuSeconds(ccx.pid) ?? seconds;
      const results = join(folder, 'job.dat');
      const grown = (statSync(results, { throwIfNoEntry: false })?.size ?? 0) > printed.length;
      if (grown && done((printed = readFileSync(results, 'latin1')))) break;
    }
    ccx.kill();
    await closed;
    return { printed, log, seconds };
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** The user and system time of a running process, which Linux counts in hundredths of a second. */
function cpuSeconds(pid: number | undefined): number | undefined {
  try {
    const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ');
    return (Number(fields[11]) + Number(fields[12])) / 100;
  } catch {
    return undefined;
  }
}

/** The increments that are printed in full. Each element has σx, σy and τ at four points, as means through the thickness. */
function increments(printed: string, sheets: readonly Sheet[]): { time: number; stresses: Float64Array }[] {
  const count = sheets.reduce((sum, { along, across }) => sum + along * across, 0);
  return printed.split(/ stresses \(elem.*time/).slice(1).flatMap((block) => {
    const [time, ...lines] = block.slice(0, block.lastIndexOf('\n')).split('\n').filter((line) => line.trim() !== '');
    if (lines.length < 8 * count) return [];
    const stresses = new Float64Array(12 * count);
    for (const line of lines) {
      const [element, point, xx, yy, , xy] = line.trim().split(/\s+/).map(Number);
      [xx, yy, xy].forEach((value, k) => (stresses[12 * (element - 1) + 3 * ((point - 1) % 4) + k] += value / 2));
    }
    return [{ time: Number(time), stresses }];
  });
}

interface Peak {
  λ: number;
  stress: number;
  plate: number;
  stiffener: number;
}

/** Von Mises stress anywhere in the plate, and the axial stress in the flange, at the foot of the web and at a flat bar's edge. */
function highestStress(sheets: readonly Sheet[], stresses: Float64Array, flat: boolean): Omit<Peak, 'λ'> {
  let [plate, stiffener] = [0, 0];
  for (const { part, first, along, across } of sheets) {
    const [sx, sy, tau] = [0, 1, 2].map((k) => {
      const rows = Array.from({ length: 2 * across }, (_, j) =>
        toEdges(Array.from({ length: 2 * along }, (__, i) => stresses[12 * (first - 1 + (j >> 1) * along + (i >> 1)) + 3 * (2 * (j % 2) + (i % 2)) + k])));
      return rows[0].map((_, i) => toEdges(rows.map((row) => row[i]), part === 'flange'));
    });
    sx.forEach((column, i) => column.forEach((x, j) => {
      if (part === 'plate') plate = Math.max(plate, Math.sqrt(x * x - x * sy[i][j] + sy[i][j] ** 2 + 3 * tau[i][j] ** 2));
      else if (part === 'flange' || j === 0 || (flat && j === column.length - 1)) stiffener = Math.max(stiffener, Math.abs(x));
    }));
  }
  return { stress: Math.max(plate, stiffener), plate, stiffener };
}

/** A row of values at Gauss points, with those at its two ends added: from the parabola through the nearest three, or the line through two. */
function toEdges(values: readonly number[], straight = false): number[] {
  const g = (1 - 1 / Math.sqrt(3)) / 2;
  const places = straight ? [g, 1 - g] : [g, 1 - g, 1 + g];
  const atEnd = (row: readonly number[]): number =>
    places.reduce((sum, own, i) => sum + row[i] * places.reduce((weight, other) => (other === own ? weight : (weight * other) / (other - own)), 1), 0);
  return [atEnd(values), ...values, atEnd(values.toReversed())];
}
