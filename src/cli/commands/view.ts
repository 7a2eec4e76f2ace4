import { existsSync, statSync } from 'node:fs';
import type { Command } from 'commander';
import { InputError } from '../../errors.ts';
import { liveShip } from '../../view/live-ship.ts';
import { resultFolder } from '../../view/result-folder.ts';
import { serve } from '../../view/server.ts';
import { wholeNumber } from '../options.ts';
import { note, print } from '../progress.ts';

export function view(program: Command): void {
  program.command('view')
    .description('serve the viewer on this computer: of a result folder, or of a ship file as you edit it')
    .argument('[path]', 'the result folder, the ship file or an OCX file', 'ship.yaml')
    .option('--port <number>', 'the port; any free one by default', wholeNumber(0, 65535))
    .action(async (path: string, { port = 0 }: { port?: number }) => {
      const found = existsSync(path) && statSync(path);
      if (!found) throw new InputError({ file: path, cause: 'There is no such file or folder, or it may not be read.', remedy: 'Give a ship file, an OCX file, or a folder that run or solve has written.' });
      const live = found.isDirectory() ? undefined : liveShip(path, (problems) => note(problems ? `The ship file has problems:\n${problems}` : 'The model is built'));
      const { url } = await serve(live?.site ?? resultFolder(path), port).catch((error: unknown) => {
        live?.close();
        throw error;
      });
      note('Open this address in a browser. Ctrl-C stops the server.');
      print(`${url}\n`);
    });
}
