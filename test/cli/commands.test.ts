import { spawn } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { analyse } from '../../src/analysis/analyse.ts';
import { readShip } from '../../src/analysis/read-ship.ts';
import * as library from '../../src/index.ts';
import { punch } from '../exports/result-files.ts';
import { scratchFolder } from '../files/scratch.ts';
import { MAIN, tinyTanker, trihold, writeShip } from './trihold.ts';

const read = (...path) => readFileSync(join(...path), 'utf8');
const rowsOf = (text) => Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

test('run writes the five files, whose figures agree, and --strict tells of failures', () => {
  const folder = scratchFolder();
  writeShip(folder);
  const { status, stdout, stderr } = trihold(folder, 'run', 'ship.yaml', '--out', 'out', '--strict');
  expect(status).toBe(1);
  expect(stderr).toMatch(/Building the model[^]*Factorising[^]*The results are in out/);
  expect(stdout).toMatch(/^Yield +Result\/limit +Case +Frame +y +z[^]*^Buckling +Result[^]*NOT met/m);
  expect(readdirSync(join(folder, 'out')).sort()).toEqual(['elements.csv', 'panels.csv', 'report.html', 'summary.json', 'viewer.html']);

  const summary = JSON.parse(read(folder, 'out/summary.json'));
  expect(summary).toMatchObject({ format: 1, passed: false, inputs: [{ file: 'ship.yaml', sha256: createHash('sha256').update(read(folder, 'ship.yaml')).digest('hex') }] });
  expect(Object.keys(summary.model)).toEqual(['nodes', 'shells', 'lines', 'dof', 'mass']);
  expect(Object.keys(summary.seconds)).toEqual(['mesh', 'loads', 'assemble', 'order', 'factor', 'solve', 'assess', 'details', 'output', 'total']);
  expect(Math.max(...summary.cases.map(({ residual }) => residual))).toBeLessThan(1e-8);
  for (const [criterion, file] of [['yield', 'elements.csv'], ['buckling', 'panels.csv']]) {
    const ratios = rowsOf(read(folder, 'out', file)).map(({ ratio }) => ratio);
    expect(summary[criterion]).toEqual({ checked: ratios.length, failed: ratios.filter((ratio) => ratio > 1).length, worst: expect.closeTo(Math.max(...ratios), 3) });
  }
});

test('a ship that is strong enough passes --strict, and a region is checked in its shear members only', () => {
  const folder = scratchFolder();
  const stout = JSON.stringify(tinyTanker()).replace(/"1\d AH3\d"|(?<="plates":)12/g, '"45 AH36"').replace(/"(T|L|HP|FB) [^"]*"/g, '"T 700x20+250x35 AH36"');
  writeShip(folder, JSON.parse(stout));
  const { status, stdout } = trihold(folder, 'run', '--strict', '--region', 'forward');
  expect([status, stdout]).toEqual([0, expect.stringContaining('The criteria are met.')]);
  const { region, members } = JSON.parse(read(folder, 'results/summary.json'));
  expect(region).toBe('forward');
  expect(members.map(({ name }) => name).filter((name) => !/girder/i.test(name))).toEqual(['Side', 'Hopper', 'Inner side', 'Longitudinal bulkhead']);
});

test('results do not depend on the threads, and a run of some cases says that it shows no compliance', () => {
  const folder = scratchFolder();
  writeShip(folder);
  const [one] = ['1', '3'].map((threads) => trihold(folder, 'run', '--threads', threads, '--cases', 'A1-5a,a11', '--out', threads, '--vtu'));
  expect(read(folder, '1/elements.csv') === read(folder, '3/elements.csv')).toBe(true);
  const caveat = 'Only 2 of 19 load cases were run';
  expect([one.stdout, read(folder, '1/report.html'), read(folder, '1/viewer.html')].map((text) => text.includes(caveat))).toEqual([true, true, true]);
  expect(read(folder, '1/results.vtu')).toContain('buckling A1-5a');
});

test("run --results checks another solver's displacements, and says whose they are", async () => {
  const folder = scratchFolder();
  writeShip(folder);
  const { model, cases: [{ fe }], displacements: [u], yields } = await analyse(readShip(join(folder, 'ship.yaml')), { cases: ['A1-5a'] });
  const rows = Array.from(model.fe.nodes.ids, (id, node) => [id, ...u.subarray(6 * node, 6 * node + 6)]);
  writeFileSync(join(folder, 'job.pch'), punch([{ id: fe.id, label: fe.label, rows }]));

  expect(trihold(folder, 'run', '--results', 'job.pch')).toMatchObject({ status: 2, stderr: expect.stringContaining('no displacements for 18 of the 19') });
  expect(trihold(folder, 'run', '--results', 'job.pch', '--cases', 'A1-5a')).toMatchObject({ status: 0, stdout: expect.stringContaining('are those of job.pch') });
  const summary = JSON.parse(read(folder, 'results/summary.json'));
  expect(summary).toMatchObject({ solver: 'external', inputs: [{}, { file: 'job.pch' }], yield: { worst: expect.closeTo(Math.max(...yields.map(({ ratio }) => ratio)), 3) } });
  expect(summary.cases[0].residual).toBeLessThan(0.005);
  expect(read(folder, 'results/report.html')).not.toMatch(/NaN|undefined/);
});

test.each(['Factorising', 'Writing'])('Ctrl-C while %s ends the run, and leaves the earlier results as they were', async (stage) => {
  const folder = scratchFolder();
  writeShip(folder);
  mkdirSync(join(folder, 'results'));
  writeFileSync(join(folder, 'results/summary.json'), 'earlier');
  const run = spawn(process.execPath, [MAIN, 'run'], { cwd: folder });
  run.stderr.on('data', (text) => String(text).includes(stage) && run.kill('SIGINT'));
  expect(await once(run, 'exit')).toEqual([null, 'SIGINT']);
  expect([readdirSync(join(folder, 'results')), read(folder, 'results/summary.json')]).toEqual([['summary.json'], 'earlier']);
});

test.each([['run', '--out', 'out'], ['check'], ['loads'], ['export', '--format', 'nastran', '--out', 'out']])('%s refuses a bad file with status 2, all its problems, and no output', (...args) => {
  const folder = scratchFolder();
  const ship = tinyTanker();
  Object.assign(ship.particulars, { ruleLength: 90, beam: 24 });
  writeShip(folder, ship);
  const { status, stdout, stderr } = trihold(folder, ...args);
  expect([status, stdout, readdirSync(folder)]).toEqual([2, '', ['ship.yaml']]);
  expect(stderr).toMatch(/ship.yaml:\d+:\d+ .*ruleLength[^]*ship.yaml:\d+:\d+ .*beam/);
  expect(stderr).not.toMatch(/\n +at /);
});

test.each([[['run', 'missing.yaml']], [['rum']], [['export', '--format', 'step', '--out', 'x']], [['view', 'nowhere']], [['view', '.']], [['view', '--port', 'http']]])('%j is bad input', (args) => {
  const { status, stderr } = trihold(scratchFolder(), ...args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/\S/)]);
});

test('init writes the example with its schema, and never overwrites', () => {
  const folder = scratchFolder();
  expect(trihold(folder, 'init').status).toBe(0);
  expect([read(folder, 'ship.yaml'), existsSync(join(folder, 'ship.schema.json'))]).toEqual([expect.stringContaining('Demonstration VLCC'), true]);
  writeFileSync(join(folder, 'ship.yaml'), 'my work');
  expect([trihold(folder, 'init').status, read(folder, 'ship.yaml')]).toEqual([2, 'my work']);
});

test('loads --json has the fields of the contract', () => {
  const folder = scratchFolder();
  writeShip(folder);
  const { particulars, cases: [first] } = JSON.parse(trihold(folder, 'loads', '--json').stdout);
  const number = expect.any(Number);
  expect(particulars.ruleLength).toBe(160);
  expect(first).toMatchObject({
    id: 'A1-1', draught: number, target: { moment: number, shear: null, horizontalMoment: null }, reached: { moment: expect.closeTo(first.target.moment, 0) },
    sea: { centre: number, bilgePort: number, bilgeStarboard: number, waterlinePort: number, waterlineStarboard: number, deckPort: number, deckStarboard: number },
  });
  expect(first.tanks[0]).toMatchObject({ name: expect.any(String), volume: number, centre: [number, number, number], av: number, at: number, alng: number });
});

test('check warns of a slender plate', () => {
  const folder = scratchFolder();
  const ship = tinyTanker();
  ship.section.bottom.plates = '11 AH32';
  writeShip(folder, ship);
  const { status, stdout } = trihold(folder, 'check');
  expect([status, stdout]).toEqual([0, expect.stringMatching(/Warning, CSR-OT 10\/2.2.1.1\(a\)\n +Bottom, plate: the net thickness is 8 mm/)]);
});

test('buckle prints CSV, or nothing if a row is bad', () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'good.csv'), 'id;a;b;t;yield;sx;sy;tau;method\n=1+1;800;800;40,5;235;117,5;0;0;A\n');
  writeFileSync(join(folder, 'bad.csv'), 'id,a,b,t,yield,sx,sy,tau,method\nok,800,800,40,235,100,0,0,A\nthin,800,800,-1,235,100,0,0,A\n');
  expect(rowsOf(trihold(folder, 'buckle', 'good.csv').stdout)).toEqual([{ id: "'=1+1", plate: expect.closeTo(0.5, 6), overall: null, stiffener: null, utilisation: expect.closeTo(0.5, 6) }]);
  expect(trihold(folder, 'buckle', 'bad.csv')).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining('bad.csv:3') });
});

test('the library exports what its manual lists, and no more', () => {
  const listed = [...read(import.meta.dirname, '../../docs/library.md').matchAll(/^\| `(\w+)/gm)].map(([, name]) => name);
  expect(Object.keys(library).sort()).toEqual(listed.sort());
});
