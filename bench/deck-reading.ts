/** How the time to read a deck grows with its size, up to ten times the VLCC's. Alone: `npx tsx bench/deck-reading.ts`. */
import { execFileSync } from 'node:child_process';
import { appendFileSync, mkdtempSync, rmSync, statSync, truncateSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildLoads } from '../src/analysis/loads/loads.ts';
import { buildModel } from '../src/analysis/model/model.ts';
import { readShip } from '../src/analysis/read-ship.ts';
import type { FeModel } from '../src/fem/model.ts';
import { packageFile } from '../src/files/package-file.ts';
import { readNastranFile, type Deck } from '../src/formats/nastran/read.ts';
import { loadCards } from '../src/formats/nastran/write-loads.ts';
import { modelCards } from '../src/formats/nastran/write-model.ts';
import { writeNastran } from '../src/formats/nastran/write.ts';
import { peakBytes } from './peak-memory.ts';

export interface DeckReading {
  /** The number of ships in the deck. */
  copies: number;
  megabytes: number;
  grids: number;
  /** Processor time, with that of the garbage collector's threads. */
  seconds: number;
  /** Seconds for each megabyte, over the same for the first deck. It stays near 1 if the time grows linearly. */
  growth: number;
  peakMegabytes: number;
}

type Measured = Pick<DeckReading, 'grids' | 'seconds' | 'peakMegabytes'>;

const SCRIPT = fileURLToPath(import.meta.url);
const END = 'ENDDATA\n';

/** Reads decks that hold the given, ascending numbers of copies of a ship with all its load cases, each in a new process. */
export function benchDeckReading(ship = packageFile('meshes/vlcc.yaml'), sizes: readonly number[] = [1, 2, 5, 10]): DeckReading[] {
  const model = buildModel(readShip(ship));
  const deck = { model: model.fe, cases: buildLoads(model).cases.map(({ fe }) => fe).sort((a, b) => a.id - b.id) };
  const folder = mkdtempSync(join(tmpdir(), 'trihold-decks-'));
  const path = join(folder, 'ships.bdf');
  try {
    append(path, writeNastran(deck.model, deck.cases, model.name));
    let written = 1;
    const rows = sizes.map((copies) => {
      for (; written < copies; written++) {
        truncateSync(path, statSync(path).size - END.length);
        append(path, copyCards(deck, written));
      }
      const measured = JSON.parse(execFileSync(process.execPath, [...process.execArgv, SCRIPT, '--read', path], { encoding: 'utf8' })) as Measured;
      if (measured.grids !== copies * deck.model.nodes.ids.length) throw new Error(`${measured.grids} grids were read from ${copies} copies.`);
      return { copies, megabytes: statSync(path).size / 1e6, ...measured };
    });
    return rows.map((row) => ({ ...row, growth: row.seconds / row.megabytes / (rows[0].seconds / rows[0].megabytes) }));
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The results as a Markdown table. */
export function deckReadingTable(rows: readonly DeckReading[]): string {
  const lines = rows.map(({ copies, megabytes, grids, seconds, growth, peakMegabytes }) =>
    `| ${[copies, megabytes.toFixed(0), grids, seconds.toFixed(1), growth.toFixed(2), peakMegabytes.toFixed(0)].join(' | ')} |\n`);
  return `| Ships | Deck, MB | Grids | Processor time, s | Time per MB, relative | Peak memory, MB |\n|---|---|---|---|---|---|\n${lines.join('')}`;
}

function append(path: string, cards: Iterable<string>): void {
  appendFileSync(path, [...cards].join(''));
}

/** The ship once more under higher ids, with its loads in the same sets. */
function* copyCards({ model, cases }: Deck, copy: number): Iterable<string> {
  const { nodes, shells, beams, rods, springs, links } = model;
  const taken = [nodes.ids, shells.ids, beams.ids, rods.ids, springs.ids, Int32Array.from(links, ({ id }) => id)];
  const shift = copy * Math.max(...taken.map((ids) => ids.reduce((most, id) => Math.max(most, id), 0)));
  const shifted = <Part extends { ids: Int32Array }>(part: Part): Part => ({ ...part, ids: part.ids.map((id) => id + shift) });
  const other: FeModel = {
    ...model, nodes: shifted(nodes), shells: shifted(shells), beams: shifted(beams), rods: shifted(rods), springs: shifted(springs),
    links: links.map((link) => ({ ...link, id: link.id + shift })),
  };
  yield* modelCards(other);
  for (const [index, loadCase] of cases.entries()) {
    for (const card of loadCards(other, loadCase, index)) if (!/^(?:LOAD|GRAV)/.test(card)) yield card;
  }
  yield END;
}

function measure(path: string): Measured {
  const before = process.cpuUsage();
  const { model } = readNastranFile(path);
  const { user, system } = process.cpuUsage(before);
  return { grids: model.nodes.ids.length, seconds: (user + system) / 1e6, peakMegabytes: peakBytes() / 1e6 };
}

if (process.argv[1] === SCRIPT) {
  const [first, second] = process.argv.slice(2);
  process.stdout.write(first === '--read' ? JSON.stringify(measure(second)) : deckReadingTable(benchDeckReading(first)));
}
