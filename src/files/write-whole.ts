import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { InputError } from '../errors.ts';
import { systemCode } from './system-error.ts';

const BUFFER_CHARACTERS = 1 << 16;

const STOPS = ['SIGINT', 'SIGTERM'] as const;

const ELSEWHERE = 'Choose another place for the output.';
const FORBIDDEN = ['You have no permission to write here.', 'Change the permissions, or choose another place for the output.'];
const FILE_IN_PATH = ['A file stands where this path needs a folder.', ELSEWHERE];
const FULL = ['The disk is full.', 'Free some space, or choose another disk for the output.'];
const REASONS: Record<string, string[]> = {
  EACCES: FORBIDDEN,
  EPERM: FORBIDDEN,
  ENOTDIR: FILE_IN_PATH,
  EEXIST: FILE_IN_PATH,
  ENOSPC: FULL,
  EDQUOT: FULL,
  EROFS: ['This drive is read-only.', ELSEWHERE],
  EISDIR: ['This is a folder, and the output is a file.', 'Give the name of a file.'],
  EBUSY: ['Another program is using this file.', 'Close it there and try again.'],
  ENAMETOOLONG: ['The name is too long.', 'Choose a shorter one.'],
};

/** Writes a file so that it appears whole or not at all. Missing folders are created. */
export function writeFileWhole(path: string, chunks: Iterable<string | Uint8Array>): void {
  if (isStream(path)) {
    pour(path, path, 'w', chunks);
    return;
  }
  withStaging((staging) => {
    staging.addFile(path, chunks);
    staging.commit();
  });
}

/** Writes all the files or none. Whatever else the folder holds is left alone. */
export function writeFolderWhole(dir: string, files: Record<string, Iterable<string | Uint8Array>>): void {
  withStaging((staging) => {
    staging.addFolder(dir);
    for (const [name, chunks] of Object.entries(files)) staging.addFile(join(dir, name), chunks);
    staging.commit();
  });
}

/** Throws now the InputError that writing to `path` would throw later, and leaves nothing behind. */
export function checkWritable(path: string, kind: 'file' | 'folder'): void {
  if (kind === 'file' && isStream(path)) return;
  withStaging((staging) => (kind === 'file' ? staging.addFile(path, []) : staging.addFolder(path)));
}

function withStaging(work: (staging: Staging) => void): void {
  const staging = new Staging();
  try {
    work(staging);
  } finally {
    staging.cleanUp();
  }
}

/** Files written under temporary names beside their targets, and the folders that were made for them. */
class Staging {
  private readonly files: { path: string; target: string; temporary: string }[] = [];
  private newFolders: string[] = [];

  addFolder(path: string): void {
    requireName(path);
    attempt(path, () => {
      this.makeFolder(resolve(path));
      const probe = temporaryIn(path);
      fs.writeFileSync(probe, '', { flag: 'wx' });
      fs.rmSync(probe);
    });
  }

  addFile(path: string, chunks: Iterable<string | Uint8Array>): void {
    requireName(path);
    const earlier = attempt(path, () => fs.statSync(path, { throwIfNoEntry: false }));
    if (earlier?.isDirectory() || /[\\/]$/.test(path)) throw refusal(path, 'EISDIR');
    if (earlier) attempt(path, () => fs.accessSync(path, fs.constants.W_OK));
    // The real path, so that a link to a file stays a link.
    const target = earlier?.isFile() ? attempt(path, () => fs.realpathSync(path)) : resolve(path);
    attempt(path, () => this.makeFolder(dirname(target)));
    // A name that the drive cannot take shows only once its folder exists.
    attempt(path, () => fs.lstatSync(target, { throwIfNoEntry: false }));
    const temporary = temporaryIn(dirname(target));
    this.files.push({ path, target, temporary });
    pour(path, temporary, 'wx', chunks, earlier?.mode);
  }

  /** Moves every file into place. Earlier files are set aside until the last move, so that a failure can restore them. */
  commit(): void {
    const undo: (() => void)[] = [];
    const setAside: string[] = [];
    // While a listener is there, Ctrl-C cannot end the process between two moves.
    const wait = (): void => {};
    for (const signal of STOPS) process.on(signal, wait);
    try {
      this.files.forEach(({ path, target, temporary }, index) => attempt(path, () => {
        if (index < this.files.length - 1 && fs.existsSync(target)) {
          const aside = temporaryIn(dirname(target));
          fs.renameSync(target, aside);
          setAside.push(aside);
          undo.push(() => fs.renameSync(aside, target));
        }
        fs.renameSync(temporary, target);
        undo.push(() => fs.rmSync(target));
      }));
    } catch (error) {
      undo.reverse().forEach(ifPossible);
      throw error;
    } finally {
      for (const signal of STOPS) process.off(signal, wait);
    }
    this.newFolders = [];
    for (const aside of setAside) ifPossible(() => fs.rmSync(aside));
  }

  cleanUp(): void {
    for (const { temporary } of this.files) ifPossible(() => fs.rmSync(temporary, { force: true }));
    for (const folder of this.newFolders.toReversed()) ifPossible(() => fs.rmdirSync(folder));
  }

  private makeFolder(folder: string): void {
    if (fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory()) return;
    if (dirname(folder) !== folder) this.makeFolder(dirname(folder));
    try {
      fs.mkdirSync(folder);
      this.newFolders.push(folder);
    } catch (error) {
      const madeByAnotherRun = systemCode(error) === 'EEXIST' && fs.statSync(folder).isDirectory();
      if (!madeByAnotherRun) throw error;
    }
  }
}

/** Writes the chunks to `destination`. Errors name `path`, the file that the user asked for. */
function pour(path: string, destination: string, flags: 'w' | 'wx', chunks: Iterable<string | Uint8Array>, mode?: number): void {
  const descriptor = attempt(path, () => fs.openSync(destination, flags, mode));
  try {
    let pending = '';
    const flush = (): void => attempt(path, () => fs.writeFileSync(descriptor, pending));
    for (const chunk of chunks) {
      const isText = typeof chunk === 'string';
      if (isText) pending += chunk;
      if (isText && pending.length < BUFFER_CHARACTERS) continue;
      flush();
      pending = '';
      if (!isText) attempt(path, () => fs.writeFileSync(descriptor, chunk));
    }
    flush();
    if (flags === 'wx') attempt(path, () => fs.fsyncSync(descriptor));
  } finally {
    attempt(path, () => fs.closeSync(descriptor));
  }
}

/** Pipes and devices such as /dev/stdout are written to, never replaced. */
function isStream(path: string): boolean {
  requireName(path);
  const status = attempt(path, () => fs.statSync(path, { throwIfNoEntry: false }));
  return status !== undefined && (status.isFIFO() || status.isCharacterDevice());
}

function requireName(path: string): void {
  if (path === '' || path.includes('\0')) throw new InputError({ cause: 'The output has no usable name.', remedy: 'Give a path for it.' });
}

function temporaryIn(folder: string): string {
  return join(folder, `.trihold-${randomBytes(6).toString('hex')}.tmp`);
}

function attempt<T>(path: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    const code = systemCode(error);
    throw code === undefined ? error : refusal(path, code);
  }
}

function refusal(path: string, code: string): InputError {
  const [cause, remedy] = REASONS[code] ?? [`The output cannot be written here (${code}).`, ELSEWHERE];
  return new InputError({ file: path, cause, remedy });
}

/** For tidying up, where a second failure must not hide the first. */
function ifPossible(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (systemCode(error) === undefined) throw error;
  }
}

/** Throws if an output would replace the input that it is made from, under whatever name. */
export function refuseOverwriting(input: string, output: string): void {
  const [read, written] = [input, output].map((path) => (fs.existsSync(path) ? fs.statSync(path, { bigint: true }) : undefined));
  if (!read?.isFile() || read.dev !== written?.dev || read.ino !== written.ino) return;
  throw new InputError({ file: output, cause: 'This is the input file itself.', remedy: ELSEWHERE });
}
