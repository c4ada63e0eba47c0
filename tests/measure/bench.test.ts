import { PANELS } from '../support/bench-model.js';
import { runTrials, settledShare, wrongBounds, wrongVerdicts, type Trial } from '../support/bench-trial.js';

// The same units on every run. Set SEED to try others.
const SEED = Number(process.env.SEED ?? 1) % 100_000;

function expectNothingWrong(trials: readonly Trial[]): void {
  expect(wrongVerdicts(trials)).toEqual([]);
  expect(wrongBounds(trials)).toEqual([]);
}

describe('on a model of an 8-bit bench, no faulty unit passes and no good unit fails', () => {
  test('at 10 kS/s, where at least 80 % of the good units pass and 80 % of the faulty ones fail', () => {
    const trials = runTrials({ rateHz: 10_000 }, SEED, 8, 6);
    expectNothingWrong(trials);
    expect(settledShare(trials, 'good')).toBeGreaterThanOrEqual(0.8);
    expect(settledShare(trials, 'faulty')).toBeGreaterThanOrEqual(0.8);
  });

  test.each([
    [{ points: 1000 }, 6, 6],
    [{ points: 2500 }, 6, 6],
    [{ points: 10_000, peakDetect: true }, 2, 2],
    [{ points: 100_000 }, 1, 1],
  ])('with %j', (setting, good, faulty) => {
    const trials = runTrials(setting, SEED + 1, good, faulty);
    expectNothingWrong(trials);
    expect(settledShare(trials, 'faulty')).toBeGreaterThan(0.5);
  });

  // One panel, chosen by the seed, because each of these files is 50 MB.
  test('with 1,000,000 points', () => {
    const trials = runTrials({ points: 1_000_000 }, SEED, 1, 1, [PANELS[SEED % PANELS.length]!]);
    expectNothingWrong(trials);
    expect(trials.find(({ fault }) => !fault)!.verdict).toBe('pass');
  });
});
