// Makes simulated lots, and runs them.
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { compare, panelcheck, timed } from './processes.mjs';

const PROFILE = 'B116XW01-V0';
const ARCHIVE = 'archive';
export const TYPED = ['--typed', '--suites', 'optical,electrical,power-sequence,interface,mechanical'];

export async function simulate(folder, units, options) {
  const lot = join(folder, `lot-${units}`);
  await timed(panelcheck('simulate', lot, '--profile', PROFILE, '--units', String(units), ...options), folder);
  return lot;
}

/** Each run has an empty archive, and must accept its lot. */
export const running = (lot) => panelcheck('run', lot, '--out', ARCHIVE);

export function compareRuns(commands, context) {
  return compare(commands, context, () => rmSync(join(context.folder, ARCHIVE), { recursive: true, force: true }));
}

/** Gives what `run --json` says, and keeps the run. */
export async function sealed(lot, folder) {
  return JSON.parse((await timed([...running(lot), '--json'], folder)).stdout);
}
