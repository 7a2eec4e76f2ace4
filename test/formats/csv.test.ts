import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvLine, csvTable } from '../../src/formats/csv/write.ts';

test('cells are quoted as RFC 4180 has it', () => {
  expect(csvLine(['floor', 'a,b', 'say "x"', 'two\nlines', ''])).toBe('floor,"a,b","say ""x""","two\nlines",\n');
});

test('numbers stay numbers', () => {
  expect(csvLine([-1.5, -0, 1e-12, 0.1 + 0.2, NaN, '-12.50'])).toBe('-1.5,0,1e-12,0.30000000000000004,,-12.50\n');
});

const tableText = (headings, rows) => Buffer.concat(csvTable(headings, rows, (row) => row)).toString();

test('a table has each number as the language writes it, whatever its decimals', () => {
  const rounded = fc.tuple(fc.integer({ min: -1e14, max: 1e14 }), fc.integer({ min: 0, max: 14 }), fc.integer({ min: 0, max: 7 }))
    .map(([steps, digits, decimals]) => (steps % 10 ** digits) / 10 ** decimals);
  const values = [-0, 0.0001, 999_999_999.9999, 1e9, -Number.MIN_VALUE, ...fc.sample(fc.oneof(rounded, fc.double({ noNaN: true })), { seed: 1, numRuns: 60_000 })];
  expect(tableText(['value'], values.map((value) => [value])).split('\n')).toEqual(['value', ...values.map(String), '']);
});

test('a table is its lines, with any text and across its chunks', () => {
  const cell = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }), fc.constantFrom('=A1', 'a;=A1', NaN), fc.double());
  const rows = [...fc.sample(fc.array(cell), { seed: 2, numRuns: 8000 }), ['ø'.repeat(200_000), 1.5], [2]];
  expect(csvTable([], rows, (row) => row).length).toBeGreaterThan(2);
  expect(tableText(['a,b', 'c'], rows)).toBe([['a,b', 'c'], ...rows].map(csvLine).join(''));
});

test('text never starts a formula, whatever the list separator', () => {
  expect(csvLine(['=1+1', '+A1', '-1+A1', '@SUM(A1)', ' =A1', 'a;=A1'])).toBe(`'=1+1,'+A1,'-1+A1,'@SUM(A1),' =A1,"a;'=A1"\n`);
});
