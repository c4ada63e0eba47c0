import { copyFileSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareRuns, running, simulate } from './lots.mjs';
import { atLeast, atMost, printResults, ratioText } from './table.mjs';

// The margins that "both cores are busy" and "does not grow" are given.
const BUSY_CORES = 1.6;
const LEVEL_MEMORY = 1.25;

export const title = 'run on units that each have a capture of 1 million rows and 5 channels';
export const runs = 1;

/** A capture that repeats another unit's is not measured, so each gets first samples of its own. */
function withOwnFirstRow(bytes, number) {
  const head = bytes.toString('latin1', 0, 4096);
  const own = head.replace(/^(-?\d[^,]*)(,.*)$/m, (_, time, values) => time + values.replace(/[^,]+/g, number / 1e4));
  return Buffer.concat([Buffer.from(own, 'latin1'), bytes.subarray(head.length)]);
}

export async function measure(context) {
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
