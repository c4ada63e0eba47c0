import { appendFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { buildEdid } from '../support/edid-files.js';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';
import { writeCgats } from '../support/optical-files.js';
import { expectReleasedFacts, frozenFiles, inFolder, jsonKeys, run, runProcess } from './facts.js';
import { fullLot, PROFILE } from './full-lot.js';

const DATASHEET = `Model name: EX101

| Item | Symbol | Min. | Typ. | Max. | Unit |
|---|---|---|---|---|---|
| Logic/LCD Drive Voltage | VDD | 3.0 | 3.3 | 3.6 | V |
| Contrast Ratio | CR | 400 | 500 | - | |
`;

/** The entries under one heading of a help page, each as its term and its description. */
function entries(help: string, heading: string): string[][] {
  const section = help.split(`\n${heading}:\n`)[1]?.split('\n\n')[0] ?? '';
  const unwrapped = section.replace(/\n {3,}/g, ' ');
  return unwrapped.split('\n').flatMap((line) => (line.trim() ? [line.trim().split(/ {2,}/)] : []));
}

/** What stands in brackets may be renamed. Only its kind matters. */
const unnamed = (term: string) => term.replace(/([<[])[^.>\]]+/g, '$1value');

async function usageFacts(words: string[]): Promise<string[]> {
  const help = (await run([...words, '--help'])).stdout;
  const name = ['panelcheck', ...words].join(' ');
  const facts = [unnamed(help.split('\n')[0]!)];
  for (const [term, description = ''] of entries(help, 'Options')) {
    const usual = /\(default: "[^"]*"\)/.exec(description)?.[0] ?? '';
    facts.push(`${name} ${unnamed(term!)} ${usual}`.trim());
  }
  for (const [term] of entries(help, 'Commands')) {
    const word = term!.split(' ')[0]!;
    if (word !== 'help') facts.push(...(await usageFacts([...words, word])));
  }
  return facts;
}

test('every released command, argument, flag and default is still there', async () => {
  expectReleasedFacts('usage', await usageFacts([]));
});

// Servers are in routes.test.ts, and meters in tests/devices/released.test.ts.
test('every released command, as a process, gives the same exit code and still has its JSON keys', async () => {
  const cwd = folderOf({
    ...inFolder('full', fullLot()),
    'edid.bin': buildEdid(),
    'colours.ti3': writeCgats(),
    'serials.txt': Array.from({ length: 30 }, (_, n) => `S${n}\n`).join(''),
    'datasheet.md': DATASHEET,
    'own.yaml': frozenFiles('profiles')[`${PROFILE}.yaml`]!,
    'wrong.yaml': 'name: Wrong\nextends: B116XW01-V0\nlimits: { weight: { maxx: 220 } }\n',
  });
  const facts: string[] = [];
  // The first use of a command is a process of its own. The others can share one.
  const used = new Set<string>();
  async function record(line: string, paths: Record<string, string> = {}) {
    const args = [...line.split(' ').map((word) => paths[word] ?? word), '--json'];
    const name = /^(?:history |profile )?\w+/.exec(line)![0];
    const { code, json } = await (used.has(name) ? run : runProcess)(args, { cwd });
    used.add(name);
    facts.push(`${line} | exit ${code}`, ...jsonKeys(json).map((key) => `${line} | ${key}`));
    return json;
  }
  const outlineLot = (lot: string, weights: (number | string)[]) => {
    const sheet = sheetOf(weights.map((weight) => ({ ...GOOD_OUTLINE, weight })));
    return lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheet }, { lot, supplier: 'Acme Panels' });
  };

  await record('keygen lab');
  const sealed = { RUN: dirname((await record('run full --key lab.key')).report) };
  await record('run ACCEPTED --key lab.key', { ACCEPTED: outlineLot('A', [226, 228, 229]) });
  await record('run INCOMPLETE --key lab.key', { INCOMPLETE: outlineLot('B', [225, 227, '']) });
  for (const line of [
    'run nowhere',
    `init started --profile ${PROFILE} --suites incoming`,
    'explain full',
    `simulate made-up --profile ${PROFILE} --suites mechanical --defect weight`,
    'inspect full/units/U1/sequence.csv',
    'inspect edid.bin',
    'inspect colours.ti3',
    'plan --lot-size 1050 --aql 0.65',
    'plan --serials serials.txt --n 5 --seed 1',
    'profile list',
    'profile show own.yaml',
    'profile import datasheet.md',
    'profile lint own.yaml',
    'profile lint wrong.yaml',
    'profile diff own.yaml B116XW01-V0',
    'history find',
    'history serial U2',
    'history yield',
    'history trend weight',
    'history rebuild',
    'verify reports --key lab.pub',
    'export RUN --out run.zip',
    'redraw RUN --out redrawn',
    'rejudge RUN',
  ])
    await record(line, sealed);
  appendFileSync(join(sealed.RUN, 'index.html'), ' ');
  await record('verify reports');
  expectReleasedFacts('json', facts);
});
