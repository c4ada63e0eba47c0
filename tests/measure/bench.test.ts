import { PANELS } from '../support/bench-model.js';
import { runTrials, settledShare, wrongBounds, wrongVerdicts, type Trial } from '../support/bench-trial.js';

// The same units on every run. Set SEED to try others.
const SEED = Number(process.env.SEED ?? 1) % 100_000;

const RUNS = {
  '10 kS/s': [{ rateHz: 10_000 }, SEED, 8, 6],
  '1,000 points': [{ points: 1000 }, SEED + 1, 6, 6],
  '2,500 points': [{ points: 2500 }, SEED + 2, 6, 6],
  '10,000 points, peak detect': [{ points: 10_000, peakDetect: true }, SEED + 3, 2, 2],
  '100,000 points': [{ points: 100_000 }, SEED + 4, 1, 1],
  // One panel, chosen by the seed, because each of these files is 50 MB.
  '1,000,000 points': [{ points: 1_000_000 }, SEED, 1, 1, [PANELS[SEED % PANELS.length]!]],
} satisfies Record<string, Parameters<typeof runTrials>>;
type Run = keyof typeof RUNS;

let trials: Record<Run, Trial[]>;

beforeAll(() => {
  const runs = Object.entries<Parameters<typeof runTrials>>(RUNS).map(([name, run]) => [name, runTrials(...run)]);
  trials = Object.fromEntries(runs);
}, 600_000);

describe.each(Object.keys(RUNS) as Run[])('on a model of an 8-bit bench at %s', (run) => {
  test('no faulty unit passes, and no good unit fails', () => {
    expect(wrongVerdicts(trials[run])).toEqual([]);
    // Leaving every unit incomplete would give no wrong verdict either.
    expect(settledShare(trials[run], 'faulty')).toBeGreaterThan(0.5);
  });

  test('the true length of each interval is within its bounds', () => {
    expect(wrongBounds(trials[run])).toEqual([]);
    const isMeasured = ({ checks, truth }: Trial): boolean =>
      checks.some(({ id, interval }) => id in truth && interval);
    expect(trials[run].filter((trial) => !trial.fault && !isMeasured(trial))).toEqual([]);
  });
});

test('at 10 kS/s, at least 80 % of the good units pass and 80 % of the faulty ones fail', () => {
  expect(settledShare(trials['10 kS/s'], 'good')).toBeGreaterThanOrEqual(0.8);
  expect(settledShare(trials['10 kS/s'], 'faulty')).toBeGreaterThanOrEqual(0.8);
});

test('with 1,000,000 points, a good unit passes', () => {
  expect(settledShare(trials['1,000,000 points'], 'good')).toBe(1);
});
