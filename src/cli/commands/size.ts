import type { Command } from 'commander';
import { DEFAULT_SOLVES, sizeShip, type SizeOptions } from '../../analysis/size-ship.ts';
import { sizingText, solveText } from '../../report/sizing-text.ts';
import { SHIP } from '../arguments.ts';
import { regionOption, stiffenersOption, wholeNumber } from '../options.ts';
import { note, print } from '../progress.ts';

export function size(program: Command): void {
  program.command('size')
    .description('add the steel that yield and buckling need; exit with status 1 if they still fail')
    .argument(SHIP[0], 'the ship file', SHIP[2])
    .requiredOption('--out <file>', 'the new ship file')
    .option('--solves <count>', 'the most factorisations to spend', wholeNumber(2, 100), DEFAULT_SOLVES)
    .addOption(regionOption())
    .addOption(stiffenersOption())
    .option('--threads <count>', 'the most threads for the solver', wholeNumber(1, 1024))
    .action(async (ship: string, options: SizeOptions) => {
      const sizing = await sizeShip(ship, { ...options, onSolve: (solved) => note(solveText(solved)) });
      print(sizingText(sizing, options.out));
      if (!sizing.summary.passed) process.exitCode = 1;
    });
}
