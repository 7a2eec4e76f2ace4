import fc from 'fast-check';
import { expect, test } from 'vitest';
import { csvLine } from '../../src/formats/csv/write.ts';

test('cells are quoted as RFC 4180 has it', () => {
  expect(csvLine(['floor', 'a,b', 'say "x"', 'two\nlines', ''])).toBe('floor,"a,b","say ""x""","two\nlines",\n');
});

test('numbers stay numbers', () => {
  expect(csvLine([-1.5, -0, 1e-12, 0.1 + 0.2, NaN, '-12.50'])).toBe('-1.5,0,1e-12,0.30000000000000004,,-12.50\n');
});

test('a number is written as the language writes it, whatever its decimals', () => {
  const rounded = fc.tuple(fc.integer(), fc.integer({ min: 0, max: 7 })).map(([steps, decimals]) => steps / 10 ** decimals);
  fc.assert(fc.property(fc.oneof(rounded, fc.double({ noNaN: true })), (value) => csvLine([value]) === `${value}\n`), { seed: 1, numRuns: 20_000 });
});

test('text never starts a formula, whatever the list separator', () => {
  expect(csvLine(['=1+1', '+A1', '-1+A1', '@SUM(A1)', ' =A1', 'a;=A1'])).toBe(`'=1+1,'+A1,'-1+A1,'@SUM(A1),' =A1,"a;'=A1"\n`);
});
