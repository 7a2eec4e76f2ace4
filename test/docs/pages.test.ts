import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { execFileSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { packageFile } from '../../src/files/package-file.ts';
import { READINGS } from '../../src/rules/readings/all.ts';
import { trihold, writeShip } from '../cli/trihold.ts';
import { scratchFolder } from '../files/scratch.ts';

const PAGES = ['README.md', ...readdirSync(packageFile('docs')).filter((name) => name.endsWith('.md')).map((name) => `docs/${name}`)];
const textOf = (page) => readFileSync(packageFile(page), 'utf8');
const blocksOf = (page, language) => [...textOf(page).matchAll(new RegExp(`\`\`\`${language}\\n([^]*?)\`\`\``, 'g'))].map(([, block]) => block);
const commandsOf = (page) => blocksOf(page, 'sh').flatMap((block) => block.split('\n')).filter((line) => line.startsWith('trihold ')).map((line) => line.replace(/\s+#.*/, '').split(/\s+/).slice(1));

// The tutorial has a test of its own, which also makes its edits.
test.each(PAGES.filter((page) => commandsOf(page).length > 0 && page !== 'docs/tutorial.md'))('the commands of %s work', (page) => {
  const folder = scratchFolder();
  for (const args of commandsOf(page)) {
    expect(trihold(folder, ...args), args.join(' ')).toMatchObject({ status: 0 });
    // A small ship takes the place of the VLCC.
    const written = args.find((arg) => arg.endsWith('.yaml')) ?? 'ship.yaml';
    if (args[0] === 'init' && readFileSync(join(folder, written), 'utf8').includes('name: Demonstration VLCC')) writeShip(folder, undefined, written);
  }
});

test("the library's example runs", () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(packageFile(''), join(folder, 'node_modules/trihold'));
  writeShip(folder);
  writeFileSync(join(folder, 'example.mjs'), blocksOf('docs/library.md', 'js')[0]);
  expect(execFileSync(process.execPath, ['example.mjs'], { cwd: folder, encoding: 'utf8' })).toMatch(/^Bottom \d\.\d+\nBilge undefined/);
});

test('every link leads to a page and a heading, and the README leads to every page', () => {
  const anchorsOf = (page) => [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => heading.toLowerCase().replace(/[^\p{L}\p{N} -]/gu, '').replaceAll(' ', '-'));
  const links = PAGES.flatMap((page) => [...textOf(page).matchAll(/\]\((?!http)([^)#]*)#?([^)]*)\)/g)].map(([, path, anchor]) => ({ page, to: path ? join(dirname(page), path) : page, anchor })));
  expect(links.filter(({ to, anchor }) => !existsSync(packageFile(to)) || (anchor && !anchorsOf(to).includes(anchor)))).toEqual([]);
  expect(PAGES.slice(1).filter((each) => !links.some(({ page, to }) => page === 'README.md' && to === each))).toEqual([]);
});

test('docs/readings.md lists the readings that the report does; `vitest run test/docs -t readings -u` writes it', async () => {
  const tables = Object.entries(READINGS).map(([subject, readings]) =>
    `## ${subject}\n\n| Clause | Mark | What trihold does |\n|---|---|---|\n${readings.map(({ clause, mark, text }) => `| ${clause} | ${mark} | ${text.replaceAll('|', '\\|')} |\n`).join('')}`);
  await expect(`# Readings of the rules

A **reading** is a choice that the rule's text leaves open. **Reconstructed** marks a figure or table that was restored from
the text round it and from the rule's background documents; compare those with the rule before you rely on them. The report
lists the same, from \`src/rules/readings\`.

${tables.join('\n')}`).toMatchFileSnapshot(packageFile('docs/readings.md'));
});
