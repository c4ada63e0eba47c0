// Prints how many simulated units each scope setting settles. Usage: tsx scripts/scope-settings.ts [UNITS PER PANEL]
import type { Setting } from '../tests/support/bench-model.js';
import { runTrials, settledShare, wrongVerdicts } from '../tests/support/bench-trial.js';

const seed = Number(process.env.SEED ?? 1);
const units = Number(process.argv[2] ?? 24);

/** Each with the share of the units that it is tried on, since long captures are slow to write. */
const SETTINGS: [string, Setting, number][] = [
  ['1,000 points', { points: 1000 }, 1],
  ['2,500 points', { points: 2500 }, 1],
  ['2,500 points, peak detect', { points: 2500, peakDetect: true }, 1],
  ['10,000 points', { points: 10_000 }, 1],
  ['10,000 points, peak detect', { points: 10_000, peakDetect: true }, 1],
  ['10 kS/s', { rateHz: 10_000 }, 1],
  ['100,000 points', { points: 100_000 }, 1 / 4],
  ['1,000,000 points', { points: 1_000_000 }, 1 / 12],
];

const percent = (share: number): string => `${Math.round(100 * share)} %`;

console.log('| Setting | Good and faulty units | Good units that pass | Faulty units that fail | Wrong verdicts |');
console.log('| --- | --- | --- | --- | --- |');
for (const [name, setting, share] of SETTINGS) {
  const count = Math.ceil(units * share);
  const trials = runTrials(setting, seed, count, count);
  const wrong = wrongVerdicts(trials);
  const shares = [settledShare(trials, 'good'), settledShare(trials, 'faulty')].map(percent);
  console.log(`| ${[name, `${trials.length / 2} each`, ...shares, wrong.length].join(' | ')} |`);
  for (const line of wrong) console.error(line);
  if (wrong.length > 0) process.exitCode = 1;
}
