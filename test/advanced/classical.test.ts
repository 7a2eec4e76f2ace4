/** The large-deflection model against classical plate theory. */
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { capacityOf } from '../../src/rules/csr-ot/advanced/capacity.ts';
import { Equilibrium } from '../../src/rules/csr-ot/advanced/equilibrium.ts';
import { netProfile } from '../../src/rules/profile.ts';
import { readProfile } from '../../src/ship/scantlings.ts';

const [E, ν] = [206_000, 0.3];
const plate = (a, b = 800, t = 8, more = {}) => ({ a, b, t, yieldStress: 315, method: 1, ...more });
const loadOf = (sx, sy = 0, tau = 0, pressure = 0) => ({ sx, sy, tau, pressure });
const stiffened = (profile, ends = 'continuous') => ({ stiffener: { profile: netProfile(readProfile(profile), 0), yieldStress: 315, ends } });
const euler = ({ b, t }) => ((Math.PI ** 2 * E) / (12 * (1 - ν * ν))) * (t / b) ** 2;
const miss = (found, expected) => Math.abs(found / expected - 1);
const seeded = { seed: 9, numRuns: 60 };

describe('elastic buckling', () => {
  /** The factor k of a load whose leading stress is 1. */
  const k = (panel, ...load) => 100 / capacityOf(panel)(loadOf(...load.map((stress) => 100 * stress))).elastic / euler(panel);

  test("in compression one way or both is Bryan's", () => {
    fc.assert(fc.property(fc.integer({ min: 400, max: 6000 }), fc.integer({ min: -3, max: 20 }), (a, tenths) => {
      const waves = Array.from({ length: 30 }, (_, m) => [1, 2, 3, 4].map((n) => [((m + 1) * 800 / a) ** 2, n * n])).flat();
      const bryan = Math.min(...waves.map(([r, s]) => (r + s) ** 2 / (r + (s * tenths) / 10)).filter((value) => value > 0));
      expect(miss(k(plate(a), 1, tenths / 10), bryan)).toBeLessThan(1e-6);
    }), seeded);
  });

  // Timoshenko and Gere, Table 9-10, and Southwell and Skan's long strip.
  test.each([[1, 9.34], [1.2, 8.0], [1.5, 7.1], [2, 6.6], [3, 5.9], [20, 5.35]])('in shear, at an aspect ratio of %d, has k = %d', (aspect, classical) => {
    expect(miss(k(plate(800 * aspect), 0, 0, 1), classical)).toBeLessThan(0.01);
  });
});

test('a square plate keeps half its stiffness when it has buckled', () => {
  const panel = plate(800);
  const load = loadOf(4 * euler(panel));
  const { shapes, pattern: { list, initial } } = capacityOf(panel)(load);
  const nearlyFlat = new Equilibrium(shapes, { list, initial: initial.map((amplitude) => 1e-4 * amplitude) }, load);
  const shortening = (λ) => {
    expect(nearlyFlat.settle(λ)).toBe('stable');
    const [q] = nearlyFlat.state();
    return (λ * load.sx) / E + list.reduce((sum, { m }, i) => sum + ((m * Math.PI * q[i]) / panel.a) ** 2 / 8, 0);
  };
  const stiffness = (from, to) => ((to - from) * load.sx) / -(shortening(from) - shortening(to)) / E;
  expect(stiffness(0.2, 0.8)).toBeCloseTo(1, 4);
  expect(miss(stiffness(1.02, 1.06), 0.5)).toBeLessThan(0.01);
});

describe('the capacity', () => {
  test("of a square plate is that of Marguerre's single wave, while it deflects little", () => {
    const panel = plate(800, 800, 16);
    const [critical, w0, c] = [4 * euler(panel), 4, (E * Math.PI ** 2) / (8 * 800 ** 2)];
    const mean = (w) => critical * (1 - w0 / w) + c * (w * w - w0 * w0);
    // The plate yields in the middle of an unloaded edge, where the stress across it is a tension.
    const edge = (w) => ((bowing) => Math.sqrt((mean(w) + bowing) ** 2 + (mean(w) + bowing) * bowing + bowing ** 2))(c * (w * w - w0 * w0));
    let w = w0;
    while (edge(w) < 315) w += 1e-3;
    expect(miss(100 / capacityOf(panel)(loadOf(100)).utilisation, mean(w))).toBeLessThan(0.01);
  });

  test.each([[[-200, 0, 0], 200], [[-100, -200, 0], 100 * Math.sqrt(3)], [[0, 0, 100], 100 * Math.sqrt(3)]])('of a stocky plate under %j is its yield load', (load, vonMises) => {
    expect(miss(capacityOf(plate(1200, 400, 35))(loadOf(...load)).utilisation, vonMises / 315)).toBeLessThan(0.02);
  });

  test('by method 2 ends at elastic buckling, which method 1 goes beyond', () => {
    const [first, second] = [1, 2].map((method) => capacityOf(plate(2400, 800, 8, { method }))(loadOf(60)));
    expect(second).toMatchObject({ mode: 'elastic buckling', utilisation: expect.closeTo(60 / (4 * euler(plate(2400))), 6) });
    expect(first.utilisation).toBeLessThan(0.6 * second.utilisation);
  });

  test("of a stiffener is gone near the pressure that yields a clamped beam's flange", () => {
    const parts = [[800, 15, 0], [10, 285, 150], [120, 15, 300]];
    const sum = (of) => parts.reduce((total, [b, h, z]) => total + b * h * of(h, z), 0);
    const neutral = sum((_, z) => z) / sum(() => 1);
    const yielding = (1000 * 12 * 315 * sum((h, z) => h * h / 12 + (z - neutral) ** 2)) / ((300 - neutral) * 800 * 5000 ** 2);
    const modeAt = (share) => capacityOf(plate(5000, 800, 15, stiffened('T 300x10+120x15')))(loadOf(1, 0, 0, share * yielding)).mode;
    expect([modeAt(0.9), modeAt(1.02)]).toEqual(['flange yield', 'yield by pressure']);
  });
});

describe('any panel', () => {
  const whole = (min, max) => fc.integer({ min, max });
  const anyPanel = fc.tuple(whole(1600, 5000), whole(600, 1000), whole(9, 24), fc.constantFrom('', 'T 350x10+130x16', 'FB 200x12', 'HP 240x10', 'L 250x9+90x13'), fc.constantFrom('continuous', 'sniped'))
    .map(([a, b, t, profile, ends]) => plate(a, b, t, profile && stiffened(profile, ends)));
  const anyLoad = fc.tuple(whole(10, 250), whole(0, 100), whole(-120, 120)).map((stresses) => loadOf(...stresses));

  test('converges, yields no later than a flat one, and scales with its load', () => {
    fc.assert(fc.property(anyPanel, anyLoad, (panel, { sx, sy, tau }) => {
      const [once, twice] = [1, 2].map((factor) => capacityOf(panel)(loadOf(factor * sx, factor * sy, (factor === 1 ? 1 : -2) * tau)).utilisation);
      expect(once).toBeGreaterThan((0.995 * Math.sqrt(sx * sx - sx * sy + sy * sy + 3 * tau * tau)) / 315);
      expect(miss(twice, 2 * once)).toBeLessThan(0.005);
    }), seeded);
  });

  test('has much the same capacity with more shapes and shorter steps', () => {
    fc.assert(fc.property(anyPanel, anyLoad, (panel, load) => {
      expect(miss(capacityOf(panel)(load).utilisation, capacityOf(panel, { richness: 1.5, fineness: 3 })(load).utilisation)).toBeLessThan(0.05);
    }), { ...seeded, numRuns: 25 });
  });

  test.each([
    [plate(17_000), /20 times as long/], [plate(2400, 1700), /200 times as wide/], [plate(2400, 300, 31), /less than 10 times/],
    [plate(700, 800, 10, stiffened('FB 100x10')), /further apart/], [plate(3000, 800, 10, stiffened('FB 400x10')), /35 times as deep/],
  ])('outside the range is refused: %#', (panel, reason) => expect(capacityOf(panel)(loadOf(100)).reason).toMatch(reason));
});
