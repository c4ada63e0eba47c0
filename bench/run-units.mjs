import assert from 'node:assert';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { simulate, TYPED } from './lots.mjs';
import { findPeer } from './peers.mjs';
import { compare, panelcheck } from './processes.mjs';
import { released } from './release.mjs';
import { atLeast, atMost, memoryText, printResults, ratioText } from './table.mjs';

const OPENHTF_UNITS = 500;

export const title = 'run on typed readings, with reports, seal and index';
export const runs = 3;

function bytesIn(folder) {
  const sizes = readdirSync(folder, { recursive: true }).map((path) => statSync(join(folder, path)));
  return sizes.reduce((sum, stats) => sum + (stats.isFile() ? stats.size : 0), 0);
}

/** Each run has an empty archive. Gives the times, and the bytes in the files of each command's archive. */
async function compareArchives(runners, context) {
  const names = Object.keys(runners);
  const archive = join(context.folder, 'archive');
  const commands = names.map((name) => [name, runners[name]('--out', archive)]);
  const sizes = [];
  const results = await compare(Object.fromEntries(commands), context, () => {
    sizes.push(bytesIn(archive));
    rmSync(archive, { recursive: true });
  });
  for (const [index, name] of names.entries()) results[name].bytes = sizes[index];
  return results;
}

export async function measure(context) {
  const small = await simulate(context.folder, 1000, TYPED);
  const large = await simulate(context.folder, 10_000, TYPED);
  const readings = readFileSync(join(small, 'readings.csv'), 'utf8').trim().split('\n').at(-1).split(',').length - 1;
  console.log(`  ${readings} readings a unit`);
  const runners = {
    '1,000 units': (...args) => panelcheck('run', small, ...args),
    '10,000 units': (...args) => panelcheck('run', large, ...args),
    '10,000 units, the release': (...args) => released('run', large, ...args),
  };
  const results = await compareArchives(runners, context);
  printResults(results);
  const [few, many, release] = Object.values(results);
  const megabytes = ({ bytes }) => `${(bytes / 1e6).toFixed(0)} MB`;
  console.log(`  The archive of 10,000 units is ${megabytes(many)}; the release's is ${megabytes(release)}`);
  const rate = 10_000 / many.seconds;
  console.log(`  ${rate.toFixed(0)} units a second`);

  const openhtf = findPeer('openhtf');
  if (openhtf) {
    const { peer } = await compare({ peer: openhtf.command(String(OPENHTF_UNITS), String(readings)) }, context);
    assert.equal(Number(peer.outputs[0]), OPENHTF_UNITS, 'the units that OpenHTF passed');
    const theirs = OPENHTF_UNITS / peer.seconds;
    console.log(`  OpenHTF ${openhtf.version}, only recording them as JSON: ${theirs.toFixed(0)} units a second`);
    console.log(`  panelcheck is ${ratioText(rate / theirs)} as fast`);
  }
  return [
    atLeast('run on 10,000 units is twice as fast as the release', release.seconds / many.seconds, 2, ratioText),
    atMost("its archive is at most half the size of the release's", many.bytes / release.bytes, 0.5, ratioText),
    atMost('10,000 units take at most 12 times as long as 1,000', many.seconds / few.seconds, 12, ratioText),
    atMost('10,000 units take at most 1 GiB', many.mib, 1024, memoryText),
  ];
}
