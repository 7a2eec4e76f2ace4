#!/usr/bin/env node
import { CommanderError } from 'commander';
import { InputError } from '../errors.ts';
import { listenToNotices } from '../files/notices.ts';
import { systemCode } from '../files/system-error.ts';
import { tuneEngine } from './engine.ts';
import { program } from './program.ts';

const BAD_INPUT = 2;
const OUR_FAULT = 3;

function ourFault(error: unknown): number {
  process.stderr.write(`This is a fault in trihold, not in your input. Please report it with your input file.\n${error instanceof Error ? error.stack : String(error)}\n`);
  return OUR_FAULT;
}

process.on('uncaughtException', (error) => process.exit(ourFault(error)));
for (const stream of [process.stdout, process.stderr]) {
  // A reader such as `head` may stop early; the work goes on without it.
  stream.on('error', (error) => {
    if (systemCode(error) !== 'EPIPE') throw error;
  });
}
listenToNotices((text) => process.stderr.write(`${text}\n`));
tuneEngine();

try {
  await (await program(process.argv[2])).parseAsync();
} catch (error) {
  if (error instanceof InputError) process.stderr.write(`${error.message}\n`);
  if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : BAD_INPUT;
  else process.exitCode = error instanceof InputError ? BAD_INPUT : ourFault(error);
}
