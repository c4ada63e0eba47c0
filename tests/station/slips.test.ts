import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { GOOD_OUTLINE } from '../support/lots.js';
import { railRiseCsv, stationOn, stationWith } from './bench.js';

async function afterWeighing(...serials: string[]) {
  const operator = await stationWith(['weight']);
  for (const serial of serials) {
    await operator.scan(serial);
    await operator.type({ weight: 220 });
  }
  return operator;
}

test("another unit's capture is refused, by its name or by its bytes", async () => {
  const operator = await stationWith(['t1']);
  await operator.scan('E02');
  await operator.drop({ 'sequence_E02.csv': railRiseCsv(5, 'vdd') });
  await operator.scan('E01');
  await expect(operator.drop({ 'sequence_e02.csv': railRiseCsv(5, 'vdd', 2) })).rejects.toThrow('named for E02');
  await expect(operator.drop({ 'new.csv': railRiseCsv(5, 'vdd') })).rejects.toThrow('E02 already has the same file');
  expect(existsSync(join(operator.folder, 'units/E01'))).toBe(false);
  await operator.drop({ 'sequence_E01.csv': railRiseCsv(5, 'vdd', 2) });
  expect(operator.judged().verdict).toBe('accept');
});

test.each(['0018', '０２２８', '1018', '2E2'])('%s, scanned into a number field, is not a reading', async (text) => {
  const operator = await afterWeighing('1018');
  await operator.scan('2E2');
  await expect(operator.type({ weight: text })).rejects.toThrow(/Not recorded: .* a serial/);
});

test.each([
  ['228', 228],
  ['228。5', 228.5],
  ['1018.0', 1018],
])('%s is a reading, whatever the serials', async (text, value) => {
  const operator = await afterWeighing('228', '1018');
  await operator.scan('3');
  await operator.type({ weight: text });
  expect(operator.judged().units.find(({ serial }) => serial === '3')!.check.weight!.value).toBe(value);
});

test("a serial is not an inspector's name", async () => {
  const operator = await afterWeighing('E01');
  await operator.act({ do: 'leave' });
  await expect(operator.act({ do: 'resume', operator: 'e01', folder: 'L1' })).rejects.toThrow('Give your name');
  await operator.act({ do: 'resume', operator: 'QA 2', folder: 'L1' });
  expect(operator.lot.operator).toBe('QA 2');
});

test('a retest asks only for the field that failed, also after a restart', async () => {
  const first = await stationWith(Object.keys(GOOD_OUTLINE));
  await first.scan('U1');
  await first.type({ ...GOOD_OUTLINE, width: 170 });
  await first.act({ do: 'retest', serial: 'U1', reason: 'Caliper was loose' });
  const { folder } = first;
  first.station.close();
  const operator = stationOn(folder);
  expect(operator.step.fields).toMatchObject([{ id: 'width', earlier: '170 mm' }]);
  expect(operator.lot.unit!.steps).toMatchObject([{ tone: 'open', earlier: { tone: 'fail', value: '170 mm' } }]);
  expect(operator.lot).toMatchObject({ counts: { fail: 1 }, standing: { state: 'rejected' } });
  await operator.type({ width: 167 });
  expect(operator.lot).toMatchObject({ unit: undefined, last: { verdict: 'pass' } });
});

test('a lot that was sealed before says so, and its notices name only real places', async () => {
  const operator = await afterWeighing('U1', 'U2');
  expect(operator.lot.wasSealed).toBe(false);
  await operator.act({ do: 'finish' });
  await operator.act({ do: 'void', serial: 'U2', reason: 'Not of this lot' });
  expect(operator.lot.wasSealed).toBe(true);
  await operator.act({ do: 'finish' });
  const texts = operator.lot.finished!.notices!.map(({ text }) => text).join('\n');
  expect(texts).toContain('Not of this lot');
  expect(texts).not.toMatch(/^(serials|archive):/m);
});

test('the list of lots names the panel of a lot that has a profile of its own', async () => {
  const { station } = await stationWith(['weight'], '', {
    'L2/lot.yaml': 'lot: L2\nprofile: profile.yaml\n',
    'L2/profile.yaml': 'name: Dots\nextends: ../profiles/ours.yaml\n',
    'profiles/ours.yaml': 'name: Ours\nextends: B140XW03-V1\n',
  });
  expect(station.directory.lots().find(({ lot }) => lot === 'L2')!.about).toBe('B140XW03-V1');
});
