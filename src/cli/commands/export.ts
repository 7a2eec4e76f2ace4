import { Option, type Command } from 'commander';
import { EXPORT_FORMATS, exportShip, type ExportOptions } from '../../analysis/export-ship.ts';
import { SHIP } from '../arguments.ts';
import { casesOption, regionOption, stiffenersOption } from '../options.ts';
import { note } from '../progress.ts';

export function exportModel(program: Command): void {
  program.command('export')
    .description('write the model for another solver, or the structure for CAD')
    .argument(...SHIP)
    .addOption(new Option('--format <format>', 'what to write').choices(EXPORT_FORMATS).makeOptionMandatory())
    .requiredOption('--out <file>', 'the file to write')
    .addOption(casesOption())
    .addOption(stiffenersOption())
    .addOption(regionOption())
    .action((ship: string, options: ExportOptions) => {
      exportShip(ship, options);
      note(`Wrote ${options.out}`);
    });
}
