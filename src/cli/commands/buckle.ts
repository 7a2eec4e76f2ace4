import { Option, type Command } from 'commander';
import { advancedTable } from '../../analysis/buckle-advanced.ts';
import { buckleTable } from '../../analysis/buckle-table.ts';
import { BUCKLING_METHODS, type BucklingMethod } from '../../analysis/buckling/methods.ts';
import { quoteCell } from '../../formats/csv/read.ts';
import { note, print } from '../progress.ts';

export function buckle(program: Command): void {
  program.command('buckle')
    .description('check the buckling of panels listed in a CSV file, without a ship')
    .argument('<panels>', 'the CSV file')
    .addOption(new Option('--method <method>', 'the formulas of UR S35, or the nonlinear analysis of CSR-OT Appendix D').choices(BUCKLING_METHODS).default('closed-form'))
    .action(async (panels: string, { method }: { method: BucklingMethod }) => {
      const { lines, kept } = method === 'advanced' ? await advancedTable(panels) : { lines: [...buckleTable(panels)], kept: [] };
      print(lines.join(''));
      for (const { id, reason } of kept) note(`${quoteCell(id)} keeps its closed-form result, since ${reason}.`);
    });
}
