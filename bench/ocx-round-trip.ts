/**
 * Runs each example ship, its OCX export, and its middle tank alone without trihold's custom properties:
 * `npx tsx bench/ocx-round-trip.ts [vlcc] [aframax] [product-tanker]`.
 */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportShip } from '../src/analysis/export-ship.ts';
import { readShip } from '../src/analysis/read-ship.ts';
import { runShip } from '../src/analysis/run-ship.ts';
import type { Summary } from '../src/analysis/summary.ts';
import { packageFile } from '../src/files/package-file.ts';
import { table } from '../src/report/text-table.ts';
import { asFromCad, shipFileFor } from './as-from-cad.ts';

const SHIPS = ['vlcc', 'aframax', 'product-tanker'];

/** Of the mass, and of the worst yield and buckling utilisations. */
const LIMITS = [0.002, 0.02, 0.02];

const figuresOf = (summary: Summary): number[] => [summary.model.mass, summary.yield.worst, summary.buckling.worst];

async function compare(name: string, folder: string): Promise<string[][]> {
  const path = packageFile(`meshes/${name}.yaml`);
  const [exported, short] = [join(folder, 'ship.3docx'), join(folder, 'ship.yaml')];
  const ship = readShip(path);
  exportShip(path, { format: 'ocx', out: exported });
  writeFileSync(join(folder, 'tank.3docx'), asFromCad(ship));
  writeFileSync(short, shipFileFor(ship, 'tank.3docx'));

  const own = await runShip(path);
  const rows = [[name, 'ship file', String(own.model.nodes), ...figuresOf(own).flatMap((value, i) => [value.toFixed(i === 0 ? 1 : 4), '']), '']];
  for (const [label, file] of [['exported', exported], ['one tank, as from CAD', short]]) {
    const read = await runShip(file);
    const changes = figuresOf(read).map((value, i) => value / figuresOf(own)[i] - 1);
    const agrees = changes.every((change, i) => Math.abs(change) <= LIMITS[i]);
    if (!agrees) process.exitCode = 1;
    rows.push([name, label, String(read.model.nodes), ...figuresOf(read).flatMap((value, i) => [value.toFixed(i === 0 ? 1 : 4), (100 * changes[i]).toFixed(3)]), agrees ? 'agrees' : 'DIFFERS']);
  }
  return rows;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : SHIPS;
if (names.some((name) => !SHIPS.includes(name))) throw new Error(`The ships are ${SHIPS.join(', ')}.`);
const folder = mkdtempSync(join(tmpdir(), 'trihold-'));
try {
  const rows: string[][] = [];
  for (const name of names) rows.push(...await compare(name, folder));
  console.log(table(['Ship', 'From', 'Nodes', 'Mass, t', '%', 'Yield', '%', 'Buckling', '%', ''], rows));
} finally {
  rmSync(folder, { recursive: true, force: true });
}
