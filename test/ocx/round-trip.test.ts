import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { asFromCad, shipFileFor } from '../../bench/as-from-cad.ts';
import { readModel, readShip } from '../../src/analysis/read-ship.ts';
import { packageFile } from '../../src/files/package-file.ts';
import { checkShip, exportShip, runShip } from '../../src/index.ts';
import { tinyTanker, trihold, writeShip } from '../cli/trihold.ts';
import { problemsOf } from '../files/problems.ts';
import { scratchFolder } from '../files/scratch.ts';
import { level, ocx, panel, plate } from '../formats/ocx/texts.ts';

function exported(path, folder = scratchFolder()) {
  const out = join(folder, 'ship.3docx');
  exportShip(path, { format: 'ocx', out });
  return out;
}

function tiny(changes = {}) {
  const folder = scratchFolder();
  writeShip(folder, { ...tinyTanker(), ...changes });
  return { folder, path: join(folder, 'ship.yaml') };
}

test('a tanker has the same results from its export, and from its middle tank alone as CAD would write it', async () => {
  const { folder, path } = tiny();
  const ship = readShip(path);
  writeFileSync(join(folder, 'tank.3docx'), asFromCad(ship));
  writeFileSync(join(folder, 'tank.yaml'), shipFileFor(ship, 'tank.3docx'));
  const figuresOf = async (file) => ((summary) => [summary.model.mass, summary.yield.worst, summary.buckling.worst])(await runShip(file, { cases: ['A5-5a', 'A9'] }));
  const own = await figuresOf(path);
  for (const file of [exported(path), join(folder, 'tank.yaml')]) {
    expect((await figuresOf(file)).map((value, i) => value / own[i]), file).toEqual([1, 1, 1].map((one, i) => expect.closeTo(one, i === 0 ? 3 : 2)));
  }
});

test('corrugations, stools and openings come back', () => {
  const path = packageFile('meshes/product-tanker.yaml');
  const [own, read] = [path, exported(path)].map((file) => checkShip(file));
  expect(read.model).toEqual({ ...own.model, mass: expect.closeTo(own.model.mass, 1) });
  expect(read.warnings).toEqual(own.warnings);
});

test('names stay text, and rule data that is damaged or from a later version is refused', () => {
  const name = '<a b="c"> & \'Ærø\' ]]>';
  const file = exported(tiny({ name }).path);
  expect(readShip(file).name).toBe(name);
  const text = readFileSync(file, 'utf8');
  const causeWith = (from, to) => (writeFileSync(file, text.replace(from, to)), problemsOf(() => readShip(file))[0].cause);
  expect(causeWith(/(name="trihold:format"[^>]*value=")1/, '$12')).toMatch(/format 2, and this trihold reads up to format 1/);
  expect(causeWith(/(name="trihold:members"[^>]*value=")\[/, '$1')).toMatch(/trihold:members is damaged/);
});

describe('a model that is no tanker', () => {
  const folderWithDeck = () => {
    const folder = scratchFolder();
    writeFileSync(join(folder, 'deck.3docx'), ocx([panel('Deck', level(0, 0, 4, 3, 0))]));
    return folder;
  };

  test('is checked and exported, and `run` says what is missing', () => {
    const folder = folderWithDeck();
    expect(trihold(folder, 'check', 'deck.3docx')).toMatchObject({ status: 0, stdout: expect.stringMatching(/shells[^]*cannot be assessed/) });
    expect(trihold(folder, 'export', 'deck.3docx', '--format', 'nastran', '--out', 'deck.bdf')).toMatchObject({ status: 0, stderr: expect.stringMatching(/no supports or loads/) });
    expect(readFileSync(join(folder, 'deck.bdf'), 'utf8')).toContain('CQUAD4');
    expect(trihold(folder, 'run', 'deck.3docx')).toMatchObject({ status: 2, stderr: expect.stringMatching(/particulars are missing[^]*no tight transverse bulkhead/) });
  });

  test('names a plate that is too narrow for the mesh, unless it is like its neighbours', () => {
    const warningsWith = (width, thickness) => {
      const path = join(scratchFolder(), 'deck.3docx');
      const plates = [plate('Aft', level(0, 0, 20, 30)), plate('Strip', level(20, 0, 20 + width, 30), thickness), plate('Fore', level(20 + width, 0, 40, 30))];
      writeFileSync(path, ocx([panel('Deck', level(0, 0, 40, 30), { plates })]));
      return checkShip(path).warnings.filter(({ text }) => /no shell/.test(text)).map(({ text }) => text.split(':')[0]);
    };
    expect([warningsWith(0.1, 6), warningsWith(0.1, 10), warningsWith(2, 6)]).toEqual([['Strip'], [], []]);
  });

  test('comes back from its own export', () => {
    const path = join(folderWithDeck(), 'deck.3docx');
    const [own, read] = [path, exported(path)].map((file) => readModel(file).structure);
    expect([read.members, read.panels[0].outline]).toEqual([own.members, own.panels[0].outline]);
  });
});
