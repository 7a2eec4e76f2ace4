import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import Papa from 'papaparse';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { runShip } from '../../src/index.ts';
import { tinyTanker, writeShip } from '../cli/trihold.ts';
import { fragment, hasChromium, launch, open, picture, settle } from './browser.ts';

const NAME = '</script><img src=x onerror=alert(1)> "&" </title>';

describe.skipIf(!hasChromium)('the pages of a run', () => {
  let folder, browser, summary, elements, panels;
  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'trihold-'));
    writeShip(folder, { ...tinyTanker(), name: NAME, drawings: [{ number: NAME, title: 'Midship section', revision: 2, date: '2026-03-01' }] });
    summary = await runShip(join(folder, 'ship.yaml'), { out: folder });
    [elements, panels] = ['elements.csv', 'panels.csv'].map((name) => Papa.parse(readFileSync(join(folder, name), 'utf8'), { header: true, dynamicTyping: true, skipEmptyLines: true }).data);
    browser = await launch();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });

  const urlOf = (name, state = {}) => `${pathToFileURL(join(folder, name))}#${new URLSearchParams(state)}`;
  const viewer = (state, options) => open(browser, urlOf('viewer.html', state), options);
  const numberIn = async (locator) => parseFloat(await locator.first().innerText());
  const worstOf = (rows) => rows.reduce((a, b) => (b.ratio > a.ratio ? b : a));
  /** From just above a point of the inner bottom, straight down. */
  const above = ({ x, y, z }) => ({ camera: [x, y - 0.001, z + 1.5, x, y, z].join('_'), cutaway: false });
  const innerBottom = () => elements.find(({ member, part, x, y }) => member === 'Inner bottom' && part === 'plate' && x > 79 && x < 83 && y > 7.2);

  test('the viewer opens on the verdict and the failures, worst first, with the name as text', async () => {
    const page = await viewer();
    expect([await page.innerText('h1'), await page.title(), await page.locator('img').count()]).toEqual([NAME, `${NAME} · trihold`, 0]);
    expect([await page.innerText('#verdict'), await page.inputValue('#field'), await page.inputValue('#case')]).toEqual(['The criteria are not met', 'worst', '']);
    const ranked = (await page.locator('.spots .ratio').allInnerTexts()).map(Number);
    expect(ranked).toEqual(ranked.toSorted((a, b) => b - a));
    expect(ranked[0]).toBeCloseTo(Math.max(summary.yield.worst, summary.buckling.worst), 2);
    expect(await page.evaluate(() => [document.documentElement.scrollWidth, document.documentElement.scrollHeight])).toEqual([1280, 720]);
  });

  test('a click picks the element under it, and shows its row of elements.csv and its panel worked through', async () => {
    const row = innerBottom();
    const page = await viewer(above(row));
    await page.click('#canvas');
    expect(await numberIn(page.locator('#picked'))).toBe(row.element);
    const step = (symbol) => numberIn(page.locator('#yield tr', { has: page.getByRole('rowheader', { name: symbol, exact: true }) }).locator('.number'));
    expect([await step('σx'), await step('σy'), await step('τ'), await step('σvm'), await step('limit'), await numberIn(page.locator('#yield .ratio'))])
      .toEqual([row.sx, row.sy, row.txy, row.vm, row.limit, row.ratio]);
    expect(await page.innerText('#yield')).toMatch(new RegExp(`${row.case}[^]*Table 9.2.1`));
    // The case's own arrays, which colour the picture, hold the same stress to a tenth.
    expect(Math.abs(await numberIn(page.locator('#in-case tr', { hasText: 'Mid-plane' }).locator('.number')) - row.sx)).toBeLessThan(0.056);

    const panel = panels[(await numberIn(page.locator('.buckling dd'))) - 1];
    expect([panel.member, Math.abs(panel.y - row.y) < 0.5]).toEqual(['Inner bottom', true]);
    expect(await numberIn(page.locator('.utilisation'))).toBeCloseTo(panel.utilisation, 2);
    expect(await page.innerText('.buckling')).toContain('UR S35');
  });

  test('the colour of an element is that of its band in the legend', async () => {
    const row = innerBottom();
    const page = await viewer({ ...above(row), field: 'vm', case: row.case, range: [row.vm - 35, row.vm + 65].join('_') });
    const drawn = await page.evaluate(async (png) => {
      const image = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
      await image.decode();
      const pen = new OffscreenCanvas(1, 1).getContext('2d');
      pen.drawImage(image, -image.width / 2, -image.height / 2);
      return [...pen.getImageData(0, 0, 1, 1).data.subarray(0, 3)];
    }, (await picture(page)).toString('base64'));
    const fourthFromBelow = await page.locator('#swatches i').nth(6).evaluate((swatch) => swatch.style.backgroundColor.match(/\d+/g).map(Number));
    expect(Math.max(...drawn.map((part, k) => Math.abs(part - fourthFromBelow[k])))).toBeLessThan(4);
  });

  test('every field, and another case, gives another picture', async () => {
    const page = await viewer({ case: 'A1-5a' });
    const fields = await page.locator('#field option').evaluateAll((options) => options.map(({ value }) => value));
    expect(fields).toEqual(expect.arrayContaining(['yield', 'buckling', 'vm', 'sx', 'sy', 'txy', 'u', 'gross', 'modelled', 'corrosion', 'steel', 'pressure', 'compartment', 'aspect']));
    const pictures = new Set();
    for (const field of fields) {
      await page.selectOption('#field', field);
      pictures.add((await picture(page)).toString('base64'));
    }
    await page.selectOption('#field', 'vm');
    for (const change of [() => page.selectOption('#case', 'A11'), () => page.selectOption('#surface', 'seen'), () => page.check('#deformed'), () => page.check('#edges'),
      () => page.selectOption('#stiffeners', 'all'), () => page.check('#supports'), () => page.click('#orthographic')]) {
      await change();
      pictures.add((await picture(page)).toString('base64'));
    }
    expect(pictures.size).toBe(fields.length + 7);
    await page.click('#tab-case');
    expect(await page.locator('#page-case svg').evaluateAll((figures) => figures.map((figure) => figure.ariaLabel))).toEqual([expect.stringContaining('Full tanks'), expect.stringContaining('Shear'), expect.stringContaining('moment')]);
  });

  test('what a clipping plane, a member or a tank takes away cannot be picked', async () => {
    const row = innerBottom();
    const page = await viewer(above(row));
    const pickedMember = async () => {
      await page.keyboard.press('Escape');
      await page.click('#canvas');
      return (await page.locator('#page-selection h2').allInnerTexts())[0];
    };
    await page.click('#clipping summary');
    await page.fill('#clipAt5', '1.5');
    await page.press('#clipAt5', 'Enter');
    expect(await pickedMember()).toBe('Bottom');
    await page.click('[data-unclip]');
    expect(await pickedMember()).toBe('Inner bottom');

    await page.click('#hiddenMembers summary');
    await page.getByRole('checkbox', { name: 'Inner bottom' }).uncheck();
    expect(await pickedMember()).toBe('Bottom');
    await page.click('#hiddenTanks summary');
    await page.getByRole('checkbox', { name: 'No. 2 ballast port' }).uncheck();
    expect(await pickedMember()).toBeUndefined();
  });

  test('following the first failure isolates its member and flies to it', async () => {
    const worst = worstOf([...elements, ...panels]);
    const page = await viewer({}, { reducedMotion: 'no-preference' });
    await page.click('[data-spot="0"]');
    await expect.poll(async () => {
      const [, , , x, y, z] = ((await fragment(page)).camera ?? '').split('_').map(Number);
      return Math.hypot(x - worst.x, Math.abs(y) - Math.abs(worst.y), z - worst.z);
    }, { timeout: 60_000 }).toBeLessThan(1);
    expect([await page.innerText('#page-selection h2'), await numberIn(page.locator('#page-selection h3 .ratio'))]).toEqual([worst.member, worst.ratio]);
    expect(await page.locator('#hiddenMembers input:checked').evaluateAll((boxes) => boxes.map((box) => box.parentElement.textContent))).toEqual([worst.member]);
  });

  test('keys alone change the view, which the URL brings back; a wrong URL gives the opening view', async () => {
    const page = await viewer();
    const opening = await picture(page);
    await page.focus('#canvas');
    for (const key of ['ArrowLeft', 'Shift+ArrowUp', '+', ']', 'Enter']) await page.keyboard.press(key);
    const state = await fragment(page);
    expect(state).toMatchObject({ case: 'A1-1', camera: expect.any(String), pick: expect.any(String) });
    const again = await viewer(state);
    expect([await again.inputValue('#case'), await again.innerText('#picked')]).toEqual(['A1-1', state.pick]);
    await again.press('#canvas', 'Enter');
    expect(await again.innerText('#picked')).toBe(state.pick);
    expect((await picture(await viewer({ field: 'nothing', frames: '5_900', camera: '1_NaN', range: '2_1', __proto__: 1, constructor: 2 }))).equals(opening)).toBe(true);
  });

  test('it draws only when something changes, and then with a few calls', async () => {
    const page = await viewer({ supports: true, stiffeners: 'all' });
    const calls = async () => (await settle(page), page.evaluate(() => globalThis.calls));
    const before = await calls();
    expect(await calls()).toBe(before);
    await page.press('#canvas', 'ArrowLeft');
    expect((await calls()) - before).toBeOneOf([1, 2, 3]);
  });

  test('it saves a PNG', async () => {
    const page = await viewer();
    const [download] = await Promise.all([page.waitForEvent('download'), page.click('#save')]);
    const png = readFileSync(await download.path());
    expect([download.suggestedFilename(), png.toString('latin1', 1, 4), png.length > 50_000]).toEqual([expect.stringMatching(/^[\w-]+\.png$/), 'PNG', true]);
  });

  test('without WebGL it says so, and the tables work', async () => {
    const plain = await launch('--disable-3d-apis');
    onTestFinished(() => plain.close());
    const page = await open(plain, urlOf('viewer.html'));
    expect(await page.innerText('#no-webgl')).toContain('no WebGL');
    await page.click('[data-spot="0"]');
    expect(await page.innerText('#page-selection h2')).toBe(worstOf([...elements, ...panels]).member);
  });

  test('the report has its chapters, with the name as text, balanced loads and each member\'s worst results', async () => {
    const page = await open(browser, urlOf('report.html'));
    expect([await page.innerText('h1'), await page.locator('img, script').count()]).toEqual([NAME, 0]);
    expect(await page.innerText('#chapter-1')).toMatch(new RegExp(`onerror[^]*Midship section\\s2\\s2026-03-01[^]*${summary.inputs[0].sha256}`));
    expect(await page.locator('h2').count()).toBe(12);
    expect(await page.locator('.case tr', { hasText: 'Sum' }).allInnerTexts()).toEqual(summary.cases.map(() => 'Sum\t0.00\t0.00\t0.00'));
    expect(await page.content()).not.toMatch(/NaN|undefined|Infinity/);
    for (const [i, member] of summary.members.entries()) {
      const labels = (criterion) => page.locator('.member').nth(i).locator(`svg[aria-label^="${criterion}"] .labels text`).allTextContents();
      for (const [criterion, tally] of [['Yield', member.yield], ['Buckling', member.buckling]].filter(([, own]) => own)) {
        expect(Math.abs(Math.max(...(await labels(criterion)).map((text) => Number(text.replace(/^[SF] /, '')))) - tally.worst), member.name).toBeLessThan(0.011);
      }
    }
  });

  test('the report fits the width of A4, and its summary one page', async () => {
    const page = await open(browser, urlOf('report.html'));
    await page.emulateMedia({ media: 'print' });
    const { width, summary: height, tallest } = await page.evaluate(() => {
      const [mm, { left }] = [96 / 25.4, document.body.getBoundingClientRect()];
      const boxes = (selector) => [...document.querySelectorAll(selector)].map((element) => element.getBoundingClientRect());
      return { width: (Math.max(...boxes('table, svg, p').map(({ right }) => right)) - left) / mm, summary: boxes('#summary')[0].height / mm, tallest: Math.max(...boxes('.case, .view, figure').map((box) => box.height)) / mm };
    });
    expect([width <= 180.1, height <= 267, tallest <= 267]).toEqual([true, true, true]);
  });
});
