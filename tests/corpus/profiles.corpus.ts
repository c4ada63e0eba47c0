import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { openTestPlan } from '../../src/lot/open-test-plan.js';
import { PANELS } from '../profiles/datasheets/panels.js';
import { judgeFiles } from '../support/lots.js';

interface Entry {
  file: string;
  notes: string;
  expect: {
    datasheet: string;
    firstDetailedTiming: Record<'pixelClockHz' | 'hActive' | 'hBlank' | 'vActive' | 'vBlank', number>;
  };
}

const read = (file: string) => readFileSync(join(process.env.CORPUS!, 'edid', file));
const manifest: Entry[] = JSON.parse(read('manifest.json').toString());
const realUnits = manifest.filter(({ file }) => file.startsWith('reference/'));

const MODEL_STATUS_BY_NOTE = [
  ['Names itself', 'pass'],
  ['Dell layout with a shortened model text', 'pass'],
  ['names another model', 'fail'],
  ['the model cannot be confirmed', 'incomplete'],
] as const;

// It ships at 66.1 MHz with blanking of 50 clocks and 10 lines, under the datasheet's 60 and 12.
const SHORT_BLANKING = 'reference/AUO105C-C5FCB85E9F31.txt';

test.each(PANELS)("$profile holds the bytes of its datasheet's EDID appendix", ({ profile }) => {
  const printed = read(`datasheet/${profile}.hex`).toString().replace(/\s/g, '');
  expect(Buffer.from(openTestPlan(profile, ['edid']).referenceEdid!).toString('hex')).toBe(printed);
});

test('there are real EDIDs of every panel', () => {
  expect(new Set(realUnits.map((entry) => entry.expect.datasheet))).toEqual(
    new Set(PANELS.map(({ profile }) => profile)),
  );
});

test.each(realUnits)('$file is judged as the manifest describes it', ({ file, notes, expect: known }) => {
  const checks = judgeFiles(known.datasheet, ['edid'], { 'edid.txt': read(file) });
  const [, model] = MODEL_STATUS_BY_NOTE.find(([note]) => notes.includes(note))!;
  const { pixelClockHz, hActive, hBlank, vActive, vBlank } = known.firstDetailedTiming;
  expect(checks).toMatchObject({
    edid_checksum: { status: 'pass' },
    edid_model: { status: model },
    edid_size: { status: 'pass' },
    edid_pixel_clock: { value: pixelClockHz / 1e6 },
    edid_h_active: { status: 'pass', value: hActive },
    edid_h_blank: { value: hBlank },
    edid_v_active: { status: 'pass', value: vActive },
    edid_v_blank: { value: vBlank },
  });
  const faulted = Object.values(checks).filter(
    ({ id, status }) => id !== 'edid_model' && (status === 'fail' || status === 'incomplete'),
  );
  expect(faulted.map(({ id, status }) => `${id} ${status}`)).toEqual(
    file === SHORT_BLANKING ? ['h_total', 'h_blank', 'v_total', 'v_blank'].map((id) => `edid_${id} fail`) : [],
  );
});
