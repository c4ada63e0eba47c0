import assert from 'node:assert';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compareRuns, running } from './lots.mjs';
import { atMost, printResults, ratioText } from './table.mjs';

export const title = "run on a supplier's form, with its units down and across";
export const runs = 3;

const LOT = 'lot: L1\nprofile: B140XW03-V1\nsuites: [mechanical]\nsimulated: true\n';
// Each item's name, unit of measure, limits, lowest value and step.
const ITEMS = [
  ['外形 长度', 'mm', 319.9, 320.9, 320.1, 0.01],
  ['外形 宽度', 'mm', 204.6, 205.6, 204.8, 0.01],
  ['厚度', 'mm', '', 3.6, 3.1, 0.005],
  ['重量', 'g', '', 320, 295, 0.3],
];

/** The form with a row for each unit. */
function formOf(units) {
  const row = (label, part) => [label, ...ITEMS.map((item) => item[part])];
  const valuesOf = (n) =>
    ITEMS.map(([, , , , low, step], item) => (low + step * ((n * (7 + 2 * item)) % 59)).toFixed(2));
  const rows = Array.from({ length: units }, (_, n) => [`QA${100_000 + n}`, ...valuesOf(n)]);
  return [row('序列号', 0), row('单位', 1), row('下限', 2), row('上限', 3), ...rows];
}

const turned = (rows) => rows[0].map((_, column) => rows.map((row) => row[column]));

function lotWith(folder, rows) {
  mkdirSync(folder);
  writeFileSync(join(folder, 'lot.yaml'), LOT);
  writeFileSync(join(folder, 'form.csv'), rows.map((row) => `${row.join(',')}\n`).join(''));
  return folder;
}

export async function measure(context) {
  const commands = {};
  for (const [layout, lay] of Object.entries({ down: (rows) => rows, across: turned })) {
    for (const units of [1000, 10_000]) {
      const lot = lotWith(join(context.folder, `${layout}-${units}`), lay(formOf(units)));
      commands[`${units} units ${layout}`] = running(lot);
    }
  }
  const results = await compareRuns(commands, context);
  printResults(results);
  for (const [name, { outputs }] of Object.entries(results))
    assert.match(outputs[0], new RegExp(`ACCEPT.* ${parseInt(name)} units`));
  return ['down', 'across'].map((layout) => {
    const ratio = results[`10000 units ${layout}`].seconds / results[`1000 units ${layout}`].seconds;
    return atMost(`10,000 units ${layout} take at most 12 times as long as 1,000`, ratio, 12, ratioText);
  });
}
