import { copyFileSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { compareRuns, running, simulate } from './lots.mjs';
import { panelcheck } from './processes.mjs';
import { RELEASE, released } from './release.mjs';
import { checkInspected, writeScopeFile } from './scope-file.mjs';
import { atLeast, atMost, printResults, ratioText } from './table.mjs';

// The margins that "both cores are busy" and "does not grow" are given.
const BUSY_CORES = 1.6;
const LEVEL_MEMORY = 1.25;

const LARGE_ROWS = 5_000_000;
const MIN_SHORT_RUNS = 5;
// The capture shows a power-on, so the suite has the checks that a power-on settles. They use all four channels.
const POWER_ON_LOT = {
  'lot.yaml': [
    'lot: L1',
    'profile: B116XW01-V0',
    'suites: [power-on.yaml]',
    'captures: { sequence: { vdd: CH1, video: CH2, pwm: CH3, led_en: CH4 } }',
  ],
  'power-on.yaml': ['title: Power-on', 'include: [{ suite: power-sequence, only: [t1, t2, t5, led_t2] }]'],
};

export const title = 'run on one large capture, and on many captures';
export const runs = 1;

/** A capture that repeats another unit's is not measured, so each gets first samples of its own. */
function withOwnFirstRow(bytes, number) {
  const head = bytes.toString('latin1', 0, 4096);
  const own = head.replace(/^(-?\d[^,]*)(,.*)$/m, (_, time, values) => time + values.replace(/[^,]+/g, number / 1e4));
  return Buffer.concat([Buffer.from(own, 'latin1'), bytes.subarray(head.length)]);
}

export async function measure(context) {
  return [...(await oneLargeCapture(context)), ...(await manyCaptures(context))];
}

async function oneLargeCapture(context) {
  const lot = join(context.folder, 'one-capture');
  const capture = join(lot, 'units', 'U1', 'sequence.csv');
  mkdirSync(dirname(capture), { recursive: true });
  writeScopeFile(capture, LARGE_ROWS, 'plain');
  for (const [name, lines] of Object.entries(POWER_ON_LOT)) writeFileSync(join(lot, name), `${lines.join('\n')}\n`);
  const runs = Math.max(context.runs, MIN_SHORT_RUNS);
  console.log(`\n  One capture of 5 million rows and 4 channels (${runs} runs)`);
  const commands = {
    inspect: panelcheck('inspect', capture, '--json'),
    run: running(lot),
    [`run, release ${RELEASE}`]: released('run', lot, '--out', 'archive'),
    [`inspect, release ${RELEASE}`]: released('inspect', capture, '--json'),
  };
  const results = await compareRuns(commands, { ...context, runs });
  checkInspected(results.inspect.outputs[0], LARGE_ROWS);
  printResults(results);
  rmSync(lot, { recursive: true });
  return [
    atMost(
      'run on one large capture takes the time of inspect',
      results.run.seconds / results.inspect.seconds,
      1,
      ratioText,
    ),
  ];
}

async function manyCaptures(context) {
  console.log('\n  Units that each have a capture of 1 million rows and 5 channels');
  const model = await simulate(context.folder, 1, ['--suites', 'power-sequence', '--rows', '1000000']);
  const unit = join(model, 'units', readdirSync(join(model, 'units'))[0]);
  const captures = readdirSync(unit).map((file) => [file, readFileSync(join(unit, file))]);
  const lotOf = (units) => {
    const lot = join(context.folder, `copied-${units}`);
    for (let number = 1; number <= units; number++) {
      const own = join(lot, 'units', `SIM-${number}`);
      mkdirSync(own, { recursive: true });
      for (const [file, bytes] of captures) writeFileSync(join(own, file), withOwnFirstRow(bytes, number));
    }
    copyFileSync(join(model, 'lot.yaml'), join(lot, 'lot.yaml'));
    return lot;
  };
  console.log('  The captures are one file with another first row each. They and the archive may take 11 GB.');
  const results = await compareRuns({ '25 units': running(lotOf(25)), '125 units': running(lotOf(125)) }, context);
  printResults(results);
  const [few, many] = Object.values(results);
  const cores = (value) => `${value.toFixed(2)} cores`;
  return [
    atLeast(
      `125 captures keep two cores busy (${BUSY_CORES} or more)`,
      many.cpuSeconds / many.seconds,
      BUSY_CORES,
      cores,
    ),
    atMost(
      `125 captures take the memory of 25 (${LEVEL_MEMORY} times or less)`,
      many.mib / few.mib,
      LEVEL_MEMORY,
      ratioText,
    ),
  ];
}
