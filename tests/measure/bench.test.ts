import { execFileSync } from 'node:child_process';
import { PANELS } from '../support/bench-model.js';
import { settledShare, wrongBounds, wrongVerdicts, type runTrials, type Trial } from '../support/bench-trial.js';
import { ROOT } from '../support/command.js';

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

// Arithmetic is several times slower inside Jest's sandbox, so the trials run outside it.
beforeAll(() => {
  const input = `import { runTrials } from './tests/support/bench-trial.ts';
    const runs = Object.entries(${JSON.stringify(RUNS)}).map(([name, run]) => [name, runTrials(...run)]);
    console.log(JSON.stringify(Object.fromEntries(runs)));`;
  const options = { input, cwd: ROOT, encoding: 'utf8', maxBuffer: Infinity } as const;
  trials = JSON.parse(execFileSync(process.execPath, ['--import=tsx', '--input-type=module'], options));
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
