import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ballastRange, conditionDamage, fullLoadRange, hotSpotDistance, hotSpotStress, lowerGamma, thicknessFactor } from '../../src/rules/csr-ot/fatigue.ts';
import { FATIGUE_SPEED, fatigueAccelerations, pitchPeriod, rollAngle, rollInBallast } from '../../src/rules/csr-ot/motions.ts';
import { fatigueWave } from '../../src/rules/csr-ot/sea-pressure.ts';
import { fatigueTankPressures } from '../../src/rules/csr-ot/tank-pressure.ts';

// The expected values were worked out apart from the code, from the rule's formulas for this ship.
const SHIP = { ruleLength: 321.58, breadth: 60, depth: 29.7055, scantlingDraught: 20, blockCoefficient: 0.82, speed: 15.5, bilgeKeels: true };

const near = (values, digits) => values.map((value) => expect.closeTo(value, digits));
const within = (min, max) => fc.double({ min, max, noNaN: true });

describe('loads', () => {
  test('motions and accelerations', () => {
    expect([pitchPeriod(SHIP, 20, FATIGUE_SPEED), rollAngle({ ...SHIP, ...rollInBallast(60) }, 8.4316)]).toEqual(near([15.04379, 0.33374], 5));
    const { av, at, alng } = fatigueAccelerations(SHIP, 20, [170, 18, 17]);
    expect([av, at, alng]).toEqual(near([1.17178, 1.52722, 0.43668], 5));
  });

  test('the sea in full load, which falls to half at the waterline and to nothing at the deck', () => {
    const { PWL, hWL, amplitude } = fatigueWave(SHIP, 20);
    expect([PWL, hWL]).toEqual(near([137.133, 13.713], 3));
    expect([0, 15, 30, -30].map((y) => amplitude(y, 0))).toEqual(near([16.696, 29.027, 78.351, 78.351], 3));
    expect([20 - hWL, 20 - hWL / 2, 20, 24.85275, 29.7055].map((z) => amplitude(30, z))).toEqual(near([96.828, 82.697, 68.567, 34.283, 0], 3));
  });

  test('the sea in ballast, where P1 governs on the bottom and the troughs reach the baseline', () => {
    const { hWL, amplitude } = fatigueWave({ ...SHIP, ...rollInBallast(60) }, 8.4316);
    expect([0, 15, 30].map((y) => amplitude(y, 0))).toEqual(near([21.204, 27.949, 73.753], 3));
    expect([4.2158, 8.4316, 8.4316 + hWL, 25].map((z) => amplitude(30, z))).toEqual(near([61.51, 49.267, 0, 0], 3));
  });

  test('the cargo, about the middle of the tank top and with half its pressure there', () => {
    const extent = { box: { min: [100, 10, 3], max: [150, 26, 30] }, top: { min: [100, 10, 29], max: [150, 26, 30] } };
    // The free surface rises by 1.2 m in roll and by 1.25 m in pitch.
    const { av, at, alng } = fatigueTankPressures(extent, { av: 1.2, at: 1.5, alng: 0.4 }, 0.3, 0.1);
    expect([3, 30].map((z) => av(110, 12, z))).toEqual(near([29.16, 0], 9));
    expect([[26, 3], [10, 3], [10, 29.4], [10, 30]].map(([y, z]) => at(110, y, z))).toEqual(near([-10.8, 10.8, 8.1, 5.4], 9));
    expect([[150, 3], [100, 29.375]].map(([x, z]) => alng(x, 12, z))).toEqual(near([-9, 6.75], 9));
  });
});

describe('stress range', () => {
  test('the hot spot of a plate of 24 mm gross and 22 mm net', () => {
    expect(hotSpotDistance(22, 24)).toBe(23);
    expect(hotSpotStress([11, 300], [33, 190], 23)).toBeCloseTo(240, 10);
  });

  test('the sea presses the knuckle shut and the cargo pulls it open, and the two add up', () => {
    // Se = 0.85 (-200 - 10), Si = 0.4 · 10 + 0.9 · 30 + 0.9 · 100
    const expected = { Se: expect.closeTo(-178.5, 9), Si: expect.closeTo(121, 9), S: expect.closeTo(0.95 * 214.8, 9) };
    for (const [Six, Siy] of [[10, 30], [-10, 30], [10, -30]]) expect(fullLoadRange({ Se1: -200, Se2: -40, Six, Siy, Siz: 100 })).toEqual(expected);
    expect(ballastRange({ Se1: -150, Se2: -50 }).S).toBeCloseTo(0.95 * 119, 9);
  });

  test("the full load range is the greatest that the rule's formula gives for any signs of surge and sway", () => {
    const stress = within(-300, 300);
    fc.assert(fc.property(fc.record({ Se1: stress, Se2: stress, Six: stress, Siy: stress, Siz: stress }), (s) => {
      const all = [1, -1].flatMap((x) => [1, -1].map((y) => 0.95 * Math.abs(0.85 * (s.Se1 + 0.25 * s.Se2) - 0.3 * (0.4 * x * s.Six + 0.9 * y * s.Siy + 0.9 * s.Siz))));
      expect(fullLoadRange(s).S).toBeCloseTo(Math.max(...all), 9);
    }), { seed: 1 });
  });

  test('thickness counts above 22 mm', () => {
    expect([16, 22, 44].map(thicknessFactor)).toEqual(near([1, 1, 1.18921], 5));
  });
});

describe('damage', () => {
  /** Miner's sum over the Weibull density and the two slopes of class D, by the midpoint rule. */
  function integrated(L, SR) {
    const ξ = 1.1 - (0.35 * (L - 100)) / 300;
    const scale = SR / Math.log(1e4) ** (1 / ξ);
    const [cycles, step] = [(0.5 * 0.85 * 0.788e9) / (4 * Math.log10(L)), scale / 50];
    let damage = 0;
    for (let S = step / 2; S < 400 * scale; S += step) {
      const density = (ξ / scale) * (S / scale) ** (ξ - 1) * Math.exp(-((S / scale) ** ξ));
      const endurance = S >= 53.4 ? 1.52e12 / S ** 3 : (1.52e12 * 53.4 ** 2) / S ** 5;
      damage += (cycles * density * step) / endurance;
    }
    return damage;
  }

  test('the formula agrees with numerical integration within 0.001 %', () => {
    const misses = [150, 200, 321.58, 400, 500].flatMap((L) => [1, 5, 20, 53.4, 100, 200, 400, 1000].map((SR) => Math.abs(conditionDamage(L, SR).DM / integrated(L, SR) - 1)));
    expect(Math.max(...misses)).toBeLessThan(1e-5);
  });

  test('no range does no damage, and a greater range does more', () => {
    expect(conditionDamage(300, 0).DM).toBe(0);
    fc.assert(fc.property(within(150, 500), within(0.01, 2000), (L, SR) => {
      const growth = Math.log(conditionDamage(L, 1.01 * SR).DM / conditionDamage(L, SR).DM) / Math.log(1.01);
      expect(Math.abs(growth - 4)).toBeLessThan(1.0001);
    }), { seed: 1 });
  });

  test('the incomplete gamma function has its closed forms', () => {
    expect([lowerGamma(1, 2), lowerGamma(3, 1), lowerGamma(5, Infinity), lowerGamma(0.5, Infinity)]).toEqual(near([1 - Math.exp(-2), 2 - 5 / Math.E, 24, Math.sqrt(Math.PI)], 10));
  });
});
