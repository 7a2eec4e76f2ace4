import { expect, test } from 'vitest';
import { heelUtilisation, openingUtilisation, screeningLimit, screeningSteelFactor, toeFactor, toeUtilisation, webHeightFactor } from '../../src/rules/csr-ot/screening.ts';

// The expected values were worked out by hand from CSR-OT Tables B.3.1 to B.3.3.
const MANHOLE = { h: 3000, h0: 800, l0: 600, r: 300, inBracket: false };
const TOE = { b1: 200, b2: 400, t: 15, Abar: 6000, Ra: 700 };

test('a manhole in a floor', () => {
  expect(webHeightFactor(MANHOLE)).toBeCloseTo(1.08942, 5);
  // 0.85 · 1.08942 · (60 + 4.23724 · 90) · 0.78/235
  expect(openingUtilisation(MANHOLE, 20, -80, 90, 0.78)).toBeCloseTo(1.35652, 5);
  expect(openingUtilisation(MANHOLE, -20, 80, -90, 0.78)).toBeCloseTo(1.35652, 5);
  expect(openingUtilisation({ ...MANHOLE, inBracket: true }, 20, -80, 90, 0.78)).toBeCloseTo(1.35652 / 1.08942, 4);
});

test("a round hole in pure shear has Kirsch's factor of 4, times the rule's 0.85", () => {
  expect(openingUtilisation({ h: 3000, h0: 500, l0: 500, r: 250, inBracket: true }, 0, 0, 235, 1)).toBeCloseTo(0.85 * 4, 12);
});

test('a bracket toe', () => {
  // 0.95 · (0.75 · √2 · 150 + 0.55 · √2 · 100)/235
  expect([100, -100].map((σbar) => toeUtilisation(TOE, 150, σbar, 1))).toEqual([expect.closeTo(0.9576, 4), expect.closeTo(0.9576, 4)]);
  expect([0, 1400, 5000].map((Ra) => toeFactor({ ...TOE, Ra }))).toEqual([1, 0.8, 0.8]);
});

test('a stringer heel', () => {
  expect(heelUtilisation(false, 141, -120, 0.78)).toBeCloseTo(1.404, 10);
  expect(heelUtilisation(true, 141, -94, 0.78)).toBeCloseTo(1.6224, 10);
  expect(heelUtilisation(true, 141, 10, 0.78)).toBeCloseTo(1.404, 10);
});

test('the limits, and steel above HT32 counts only in harbour', () => {
  expect([screeningLimit(true, false), screeningLimit(true, true), screeningLimit(false, false), screeningLimit(false, true)]).toEqual([1.7, 1.36, 1.5, 1.2]);
  expect([235, 315, 355].flatMap((steel) => [false, true].map((harbour) => screeningSteelFactor(steel, harbour)))).toEqual([1, 1, 0.78, 0.78, 0.78, 0.72].map((k) => expect.closeTo(k, 10)));
});
