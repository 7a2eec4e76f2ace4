import { setFlagsFromString } from 'node:v8';

/**
 * V8 is tuned for programs that run for hours in little memory. A ship's analysis runs most functions in one short
 * burst and keeps most of what it makes, so the optimiser and the collector would take as long as the work itself.
 */
const FOR_SHORT_RUNS = ['--heap-growing-percent=300', '--max-inlined-bytecode-size-cumulative=200', '--no-turbo-inline-array-builtins', '--no-turbo-loop-peeling'];

/** For the command line alone: a program that uses the library keeps its own settings. */
export function tuneEngine(): void {
  for (const flag of FOR_SHORT_RUNS) setFlagsFromString(flag);
}
