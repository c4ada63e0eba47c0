import assert from 'node:assert';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareRuns, running, simulate, TYPED } from './lots.mjs';
import { findPeer } from './peers.mjs';
import { compare } from './processes.mjs';
import { atLeast, atMost, memoryText, printResults, ratioText } from './table.mjs';

const OPENHTF_UNITS = 500;

export const title = 'run on typed readings, with reports, seal and index';
export const runs = 3;

export async function measure(context) {
  const [small, large] = [await simulate(context.folder, 1000, TYPED), await simulate(context.folder, 10_000, TYPED)];
  const readings = readFileSync(join(small, 'readings.csv'), 'utf8').trim().split('\n').at(-1).split(',').length - 1;
  console.log(`  ${readings} readings a unit`);
  const results = await compareRuns({ '1,000 units': running(small), '10,000 units': running(large) }, context);
  printResults(results);
  const [few, many] = Object.values(results);
  const rate = 10_000 / many.seconds;

  const openhtf = findPeer('openhtf');
  if (openhtf) {
    const { peer } = await compare({ peer: openhtf.command(String(OPENHTF_UNITS), String(readings)) }, context);
    assert.equal(Number(peer.outputs[0]), OPENHTF_UNITS, 'the units that OpenHTF passed');
    const theirs = OPENHTF_UNITS / peer.seconds;
    console.log(`  OpenHTF ${openhtf.version}, only recording them as JSON: ${theirs.toFixed(0)} units a second`);
    console.log(`  panelcheck is ${ratioText(rate / theirs)} as fast`);
  }
  return [
    atLeast('run judges 10,000 units at 1,500 a second or more', rate, 1500, (value) => `${value.toFixed(0)} a second`),
    atMost('10,000 units take at most 12 times as long as 1,000', many.seconds / few.seconds, 12, ratioText),
    atMost('10,000 units take at most 1 GiB', many.mib, 1024, memoryText),
  ];
}
