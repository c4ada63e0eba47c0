import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parse } from 'yaml';
import { importLines } from '../../src/datasheet/import/import-datasheet.js';
import { textLines } from '../../src/datasheet/import/text/text-lines.js';
import { score } from '../datasheet/import-figures.js';
import { panelcheck, ROOT } from '../support/command.js';
import { folderOf } from '../support/lots.js';

const PANELS = ['B101AW02-V0', 'B116XW01-V0', 'B140XTN03.3', 'B140XW03-V1', 'B156XW04-V6'];
const datasheet = (panel: string) => resolve(process.env.CORPUS!, '..', 'datasheets', `${panel}.txt`);
const shipped = (panel: string) => readFileSync(join(ROOT, 'profiles', `${panel}.yaml`), 'utf8');

describe.each(PANELS)('the draft of %s', (panel) => {
  let draft: any;
  beforeAll(async () => {
    draft = (await panelcheck(['profile', 'import', datasheet(panel), '--json'])).json;
  });

  test("has 90 % of the shipped profile's numbers, and no other number without a flag", () => {
    const result = score(draft, shipped(panel));
    process.stdout.write(`${panel} ${JSON.stringify({ ...result, flags: draft.flags.length })}\n`);
    expect(result.wrongUnflagged).toEqual([]);
    expect(1 - result.missed.length / result.wanted).toBeGreaterThanOrEqual(0.9);
  });

  test('has its name, size, pins and EDID', () => {
    const facts = ({ name, panel: { pixels, active_area }, connector, edid }: any) => {
      return { name, pixels, active_area, pins: connector.pins, bytes: edid.bytes };
    };
    expect(facts(parse(draft.yaml))).toEqual(facts(parse(shipped(panel))));
  });

  test('passes lint as it is printed', async () => {
    const { code } = await panelcheck(['profile', 'lint', 'draft.yaml'], {
      cwd: folderOf({ 'draft.yaml': draft.yaml }),
    });
    expect(code).toBe(0);
  });

  test('has no wrong number without a flag when every cell border is lost', () => {
    const copied = textLines(readFileSync(datasheet(panel), 'utf8')).map(({ text }) => text);
    const result = score(importLines(textLines(copied.join('\n')), 'copied.txt'), shipped(panel));
    process.stdout.write(`${panel} without borders ${JSON.stringify({ ...result, missed: result.missed.length })}\n`);
    expect(result.wrongUnflagged).toEqual([]);
  });
});

test.each([
  ['B116XW01-V0', 'idd', /revision record.*267/],
  ['B101AW02-V0', 'storage_temperature', /2\.1.*65/],
  ['B101AW02-V0', 'pixel_clock', /6\.2.*54\.2/],
  ['B101AW02-V0', 'pwm_duty', /note/],
  ['B140XTN03.3', 'pixel_clock', /< 80MHz/],
  ['B140XW03-V1', 't3', /T3\+T5\+T6/],
])('%s: what else the datasheet says of %s is flagged', async (panel, id, message) => {
  const { flags } = (await panelcheck(['profile', 'import', datasheet(panel), '--json'])).json;
  expect(flags.find((flag: any) => flag.id === id).message).toMatch(message);
});
