import { readFileSync, statSync } from 'node:fs';
import { InputError } from '../errors.ts';
import { giveNotice } from '../files/notices.ts';
import { checkWritable, refuseOverwriting, writeFileWhole } from '../files/write-whole.ts';
import { readYamlText } from '../files/yaml-file.ts';
import { looksLikeOcx } from '../formats/ocx/read.ts';
import { ownCaseFiles } from './loads/ship-cases.ts';
import { namesOcx } from './ocx/read.ts';
import { parseShip } from './read-ship.ts';
import { editAsSaved } from './sizing/as-saved.ts';
import type { Change } from './sizing/changes.ts';
import { editsFor } from './sizing/rewrite.ts';
import { Scantlings } from './sizing/scantlings.ts';
import { search, type SearchOptions, type Solved } from './sizing/search.ts';
import { applyEdits } from './sizing/source.ts';

export const DEFAULT_SOLVES = 12;

export interface SizeOptions extends Omit<SearchOptions, 'solves'> {
  /** The most factorisations to spend. */
  solves?: number;
}

export interface Sizing {
  /** Of a solve of the ship that was written. */
  summary: Solved['summary'];
  changes: Change[];
  /** Gross steel of the three-tank model. */
  tonnes: { given: number; added: number };
  factorisations: number;
  beyondSteel: Solved['beyondSteel'];
}

/** Writes a ship file with the steel added that yield and buckling need. If no design passes, the one that comes nearest is written. */
export async function sizeShip(path: string, { solves = DEFAULT_SOLVES, ...options }: SizeOptions): Promise<Sizing> {
  const { out } = options;
  const text = looksLikeOcx(path) ? undefined : readYamlText(path);
  if (text === undefined || /^\s*</.test(text) || namesOcx(text, path)) {
    throw new InputError({
      file: path, cause: "Sizing rewrites the scantlings in a ship file, and this ship's are in an OCX file.",
      remedy: 'Use `trihold run`, whose results say how much steel each failing part needs, and make the changes in CAD.',
    });
  }
  const ship = parseShip(text, path);
  const bytes = statSync(path).isFile() ? readFileSync(path) : Buffer.from(ship.file.text);
  for (const { file } of [ship.file, ...ownCaseFiles(ship.file) ?? []]) refuseOverwriting(file, out);
  checkWritable(out, 'file');

  const scantlings = new Scantlings(ship);
  const { best, solves: factorisations, given } = await search(scantlings, { ...options, solves });
  const edits = editsFor(scantlings, best.design, out);
  const asSaved = editAsSaved(bytes, ship.file.text, edits);
  if (!asSaved) giveNotice(`${out} is written in UTF-8, since the encoding of ${path} could not be kept.`);
  writeFileWhole(out, [asSaved ?? applyEdits(ship.file.text, edits)]);
  return { summary: best.summary, changes: best.changes, tonnes: { given, added: best.tonnes }, factorisations, beyondSteel: best.beyondSteel };
}
