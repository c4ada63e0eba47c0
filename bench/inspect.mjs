import assert from 'node:assert';
import { rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { findPeer } from './peers.mjs';
import { compare, inProject, panelcheck } from './processes.mjs';
import { checkInspected, DIALECTS, writeScopeFile } from './scope-file.mjs';
import { atLeast, atMost, memoryText, printResults, ratioText, timeText } from './table.mjs';

const ROWS = 5_000_000;
const LONG_LINE = 300_000;
const PEERS = [
  { module: 'pandas', call: 'pandas.read_csv', least: 2.7, target: 'at least 2.7 times as fast as' },
  { module: 'numpy', call: 'numpy.loadtxt', least: 1, target: 'ahead of' },
  { module: 'duckdb', call: 'DuckDB', least: 1, target: 'ahead of' },
];

export const title = '5 million rows of 4 channels; panelcheck also measures them, and the peers only load them';
export const runs = 5;

/** A pattern that backtracks would take minutes on these, where one pass takes milliseconds. */
async function secondsOnLongLines() {
  const load = (path) => import(pathToFileURL(inProject(`dist/formats/${path}.js`)));
  const { readEdids } = await load('edid/read-edids');
  const { readOptical } = await load('optical/read-optical');
  const table = 'CGATS\nBEGIN_DATA_FORMAT\nRGB_R RGB_G RGB_B XYZ_X XYZ_Y XYZ_Z\nEND_DATA_FORMAT\nBEGIN_DATA\n';
  const texts = [' ', '0', '00 ', '/*', '{', '= ', '"EDID"=<', '(0', '00:', '\\x', '\n', '00: 00\n', '"', '1 ', '#'];
  const start = performance.now();
  for (const long of texts.map((text) => text.repeat(LONG_LINE / text.length))) {
    const cases = [
      [readEdids, `EDID\n${long}`],
      [readOptical, long],
      [readOptical, `${table}1 1 1 1 1 ${long}x\nEND_DATA\n`],
    ];
    for (const [read, content] of cases) {
      try {
        read(Buffer.from(content), 'long');
      } catch (error) {
        if (error.name !== 'InputError') throw error;
      }
    }
  }
  return (performance.now() - start) / 1000;
}

export async function measure(context) {
  const peers = PEERS.map((peer) => ({ ...peer, ...findPeer(peer.module) }));
  const installed = peers.filter(({ command }) => command);
  const label = ({ call, version }) => `${call} ${version}`;
  const path = join(context.folder, 'scope.csv');
  const byDialect = [];
  for (const dialect of Object.keys(DIALECTS)) {
    const headerLines = String(writeScopeFile(path, ROWS, dialect));
    console.log(`\n  ${dialect} style, ${Math.round(statSync(path).size / 1e6)} MB`);
    const theirs = Object.fromEntries(installed.map((peer) => [label(peer), peer.command(path, headerLines)]));
    const results = await compare({ panelcheck: panelcheck('inspect', path, '--json'), ...theirs }, context);
    checkInspected(results.panelcheck.outputs[0], ROWS);
    for (const name of Object.keys(theirs)) assert.equal(Number(results[name].outputs[0]), ROWS, `the rows of ${name}`);
    printResults(results);
    byDialect.push(results);
    rmSync(path);
  }
  const speeds = peers.map((peer) => {
    const target = `inspect, in its worst style, is ${peer.target} ${peer.call}`;
    if (!peer.command) return { target };
    const ratios = byDialect.map((results) => results[label(peer)].seconds / results.panelcheck.seconds);
    return atLeast(target, Math.min(...ratios), peer.least, ratioText);
  });
  const mib = Math.max(...byDialect.map((results) => results.panelcheck.mib));
  return [
    ...speeds,
    atMost('inspect takes at most 300 MiB', mib, 300, memoryText),
    atMost('45 dumps with very long lines are read in 20 s', await secondsOnLongLines(), 20, timeText),
  ];
}
