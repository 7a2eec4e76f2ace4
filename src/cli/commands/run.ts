import { Option, type Command } from 'commander';
import { BUCKLING_METHODS } from '../../analysis/buckling/methods.ts';
import { DECK_FORMATS } from '../../analysis/details/options.ts';
import { runShip, type RunOptions } from '../../analysis/run-ship.ts';
import { summaryText } from '../../report/terminal.ts';
import { OUT, SHIP } from '../arguments.ts';
import { casesOption, detailAtOption, regionOption, stiffenersOption, wholeNumber } from '../options.ts';
import { note, print, showStage } from '../progress.ts';

export function run(program: Command): void {
  program.command('run')
    .description('solve all load cases and check the results')
    .argument(...SHIP)
    .option(...OUT)
    .option('--strict', 'exit with status 1 if a criterion is not met')
    .addOption(regionOption())
    .addOption(stiffenersOption())
    .addOption(casesOption())
    .addOption(new Option('--buckling <method>', 'advanced lets the nonlinear analysis of CSR-OT Appendix D decide the panels near their limits').choices(BUCKLING_METHODS).default('closed-form'))
    .option('--details', "also assess the rule's fine mesh locations, and the hopper knuckle's fatigue")
    .addOption(detailAtOption())
    .addOption(new Option('--decks <format>', 'also write a deck of each fine mesh model').choices(DECK_FORMATS))
    .option('--results <file>', "take the displacements from Nastran's or CalculiX's results instead of solving")
    .option('--vtu', 'also write results.vtu')
    .option('--threads <count>', 'the most threads to work on; one for each processor by default', wholeNumber(1, 1024))
    .action(async (ship: string, { strict, ...options }: RunOptions & { strict?: boolean }) => {
      const summary = await runShip(ship, { ...options, onStage: (stage, detail) => (stage === 'solve' && options.results ? note('Reading the results') : showStage(stage, detail)) });
      note(`The results are in ${options.out}`);
      print(summaryText(summary));
      if (strict && !summary.passed) process.exitCode = 1;
    });
}
