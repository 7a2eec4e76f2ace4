import { createHash } from 'node:crypto';
import { closeSync, openSync, readSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import type { Ship } from '../ship/ship.ts';
import { ownCaseFiles } from './loads/ship-cases.ts';

/** A file that results were made from. */
export interface Input {
  /** Without its folder. */
  file: string;
  /** Of its bytes, as `sha256sum` gives it. */
  sha256: string;
}

/** The ship file, its OCX file and its load case files. To be called as soon as they are read, before anyone can edit them. */
export function inputsOf(ship: Ship): Input[] {
  return filesOf(ship).map(({ file, text }) => checksumOf(file, text));
}

export function filesOf({ file, ocx }: Ship): { file: string; text?: string }[] {
  return [...(ocx?.file === file.file ? [] : [file]), ...(ocx ? [{ file: ocx.file }] : []), ...(ownCaseFiles(file) ?? [])];
}

/** It reads in pieces, since another solver's results may be larger than any buffer. A pipe cannot be read again, so there the `text` that came through it counts. */
export function checksumOf(path: string, text?: string): Input {
  const hash = createHash('sha256');
  if (!statSync(path).isFile()) return { file: basename(path), sha256: text === undefined ? '' : hash.update(text).digest('hex') };
  const [piece, file] = [Buffer.alloc(2 ** 20), openSync(path, 'r')];
  try {
    for (let bytes = readSync(file, piece); bytes > 0; bytes = readSync(file, piece)) hash.update(piece.subarray(0, bytes));
  } finally {
    closeSync(file);
  }
  return { file: basename(path), sha256: hash.digest('hex') };
}
