/** One run with sub-models and the advanced buckling method, and all that it writes. */
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { trihold, writeShip } from '../cli/trihold.ts';
import { solveFile } from '../formats/solved.ts';
import { hasChromium, launch, open, picture } from './browser.ts';

const rowsOf = (text) => Papa.parse(text, { header: true, dynamicTyping: true, skipEmptyLines: true }).data;

let folder, printed, summary, panels;
beforeAll(() => {
  folder = mkdtempSync(join(tmpdir(), 'trihold-'));
  writeShip(folder);
  printed = trihold(folder, 'run', '--out', '.', '--cases', 'A3-2,A11', '--details', '--detail-at', '80.2,2.4,2', '--decks', 'nastran', '--buckling', 'advanced', '--strict');
  summary = JSON.parse(readFileSync(join(folder, 'summary.json'), 'utf8'));
  panels = rowsOf(readFileSync(join(folder, 'panels.csv'), 'utf8'));
});
afterAll(() => rmSync(folder, { recursive: true }));

test("the summary has the rule's details, the user's, and the knuckle's life", () => {
  expect(printed).toMatchObject({ status: 1, stdout: expect.stringMatching(/advanced method decides[^]*Fine mesh: \d of \d[^]*Fatigue: /) });
  expect(summary.details.map(({ name }) => name).join('\n')).toMatch(/^Upper hopper knuckle.*\nDeck longitudinal.*\nDouble bottom longitudinals.*\nOpening, hopper web[^]*Point 1, inner bottom/);
  for (const { meshSize, worst, stress, limit } of summary.details) expect([meshSize, worst]).toEqual([50, expect.closeTo(stress / limit, 9)]);
  expect(summary.fatigue.damage * summary.fatigue.life).toBeCloseTo(25, 9);
});

test("a sub-model's deck, solved by itself, has its worst stress", async () => {
  expect(readdirSync(folder).filter((name) => name.endsWith('.bdf'))).toEqual([...summary.details.map((_, i) => `detail-${i + 1}.bdf`), 'fatigue.bdf']);
  const { stresses } = await solveFile(join(folder, 'detail-3.bdf'));
  const peak = stresses.reduce((most, { kind, vm }) => (kind === 'shell' ? Math.max(most, vm) : most), 0);
  expect(peak).toBeCloseTo(summary.details[2].stress, 0);
});

test('panels.csv gives both buckling results, and each advanced one comes back from `buckle`', () => {
  const { share, advanced, kept } = summary.advancedBuckling;
  const decided = panels.filter(({ decidedBy }) => decidedBy === 'advanced');
  expect([decided.length, decided.length > 50]).toEqual([advanced.checked, true]);
  expect(panels.filter(({ keptBecause }) => keptBecause).map(({ panel }) => panel)).toEqual(kept.map(({ panel }) => panel));
  const undecided = panels.filter((row) => !decided.includes(row));
  expect(undecided.filter(({ ratio, closedFormRatio }) => ratio !== closedFormRatio)).toEqual([]);
  expect(undecided.filter(({ ratio, keptBecause, mode }) => ratio > share && !keptBecause && mode !== 'opening' && mode !== 'free edge')).toEqual([]);

  const plain = decided.filter(({ profile }) => !/^(HP|L) /.test(profile));
  const net = ({ hw, tw, bf, tf }) => (hw === null ? '' : bf > 0 ? `T ${hw + tf}x${tw}+${bf}x${tf}` : `FB ${hw}x${tw}`);
  const asked = plain.map((row) => ({ ...row, id: row.panel, profile: net(row) }));
  writeFileSync(join(folder, 'asked.csv'), Papa.unparse(asked, { columns: ['id', 'a', 'b', 't', 'yield', 'sx', 'sy', 'tau', 'pressure', 'method', 'profile', 'stiffenerYield', 'ends'] }));
  const { stdout, stderr } = trihold(folder, 'buckle', 'asked.csv', '--method', 'advanced');
  expect(rowsOf(stdout).map(({ utilisation }, i) => utilisation / plain[i].utilisation), stderr).toEqual(plain.map(() => expect.closeTo(1, 3)));
});

describe.skipIf(!hasChromium)('the pages', () => {
  let browser;
  beforeAll(async () => void (browser = await launch()));
  afterAll(() => browser?.close());
  const urlOf = (name) => String(pathToFileURL(join(folder, name)));

  test("the viewer puts a sub-model into the ship and finds its worst shell, and draws a panel's buckled shape", async () => {
    const page = await open(browser, urlOf('viewer.html'));
    await page.click('[data-spot="0"]');
    expect(await page.locator('.advanced').first().locator('svg').evaluateAll((figures) => figures.map((figure) => figure.ariaLabel))).toEqual(['Buckled shape', expect.stringContaining('Load factor')]);
    const ship = await picture(page);
    await page.click('#tab-details');
    await page.click('[data-detail="3"]');
    await page.click('[data-frame="worst"]');
    expect(parseFloat(await page.innerText('#fine .ratio'))).toBeCloseTo(summary.details[2].worst, 3);
    expect((await picture(page)).equals(ship)).toBe(false);
  });

  test('the report has their chapters', async () => {
    const page = await open(browser, urlOf('report.html'));
    expect((await page.locator('h2').allInnerTexts()).join()).toMatch(/Advanced buckling,\d+. Screening,\d+. Fine mesh,\d+. Fatigue/);
    const text = await page.content();
    for (const { name } of summary.details) expect(text).toContain(name);
    expect(text).not.toMatch(/NaN|undefined|Infinity/);
  });
});
