import { GOOD_OUTLINE, sheetOf } from '../support/lots.js';
import { lotWith, outlines, pwmAt } from './dropping.js';

const withHeavy = (...serials: string[]): string =>
  sheetOf(serials.map((serial, n) => ({ serial, ...GOOD_OUTLINE, weight: serial === 'SN2' ? 300 : 228 - n })));
const failingLot = () => lotWith([], {}, { 'readings.csv': withHeavy('SN1', 'SN2') });
type Lot = ReturnType<typeof failingLot>;

const replacing = async (lot: Lot) =>
  (await lot.view()).waiting.map(({ id, role, serial }) => ({ id, role, serial, onClash: 'replace' }));
/** What the record says is set aside. */
function reported(lot: Lot): string {
  const { notices, units } = lot.judge();
  const all = [...notices, ...units.flatMap((unit) => unit.notices)];
  return all.flatMap(({ outcome, message }) => (outcome === 'set-aside' ? message : [])).join('\n');
}

test('a sheet of other units is offered beside the first, and replaces it only with a reason', async () => {
  const lot = failingLot();
  await lot.add({ 'readings.csv': outlines('SN3') });
  expect((await lot.view()).waiting).toMatchObject([{ isBesideClash: true }]);
  const files = await replacing(lot);
  expect(await lot.act('loss', { files, ids: [] })).toMatchObject({
    serials: ['SN1', 'SN2'],
    failures: [{ serial: 'SN2', value: '300 g' }],
  });
  await expect(lot.act('place', { files, reason: ' ' })).rejects.toThrow('SN2 had failed');
  expect(lot.judge().verdict).toBe('reject');
  await lot.act('place', { files, reason: 'Sent back' });
  expect(reported(lot)).toMatch(/left the lot: SN1 and SN2\. Had failed: SN2 \(.*300 g\)\. Reason: Sent back/);
});

test.each([
  ['stays', withHeavy('SN1', 'SN2', 'SN3'), []],
  ['changes', outlines('SN1', 'SN2'), [{ serial: 'SN2' }]],
])('a new version of a sheet in which a failure %s', async (_, sheet, failures) => {
  const lot = failingLot();
  await lot.add({ 'readings.csv': sheet });
  expect((await lot.view()).waiting).toMatchObject([{ isBesideClash: false }]);
  expect(await lot.act('loss', { files: await replacing(lot), ids: [] })).toMatchObject({ serials: [], failures });
});

test('the report has the account of each replaced sheet', async () => {
  const lot = lotWith(['SN1'], {}, { 'more.csv': withHeavy('SN2') });
  await lot.add({ 'readings.csv': outlines('SN3'), 'more.csv': outlines('SN4') });
  await lot.act('place', { files: await replacing(lot), reason: 'Sent back' });
  expect(reported(lot).split('\n').sort()).toEqual([expect.stringContaining('SN1'), expect.stringContaining('SN2')]);
});

test('a replaced sheet can be brought back, again and again', async () => {
  const lot = failingLot();
  await lot.add({ 'readings.csv': outlines('SN3') });
  for (const verdict of ['accept', 'reject', 'accept']) {
    await lot.act('place', { files: await replacing(lot), reason: 'A mistake' });
    expect(lot.judge().verdict).toBe(verdict);
    await lot.act('put-back', { id: (await lot.view()).files.find(({ canPutBack }) => canPutBack)!.id });
  }
  await lot.act('place', { files: [{ ...(await replacing(lot))[0], onClash: 'keep-both' }] });
  expect(lot.judge().units).toHaveLength(3);
});

test('a sheet that is set aside takes its failures to the report', async () => {
  const lot = failingLot();
  await lot.act('set-aside', { ids: ['readings.csv'], reason: 'Wrong scales' });
  expect(reported(lot)).toMatch(/SN1 and SN2.*Had failed: SN2.*Wrong scales/);
});

describe('a capture that had failed', () => {
  const id = 'units/SN1/pwm-SN1.csv';
  const slowLot = () => lotWith(['SN1', 'SN2'], { suites: ['electrical'] }, { [id]: pwmAt(60).replace('CH1', 'pwm') });

  test('is replaced only with a reason', async () => {
    const lot = slowLot();
    await lot.add({ 'SN1_pwm.csv': pwmAt(200) });
    const files = await replacing(lot);
    await expect(lot.act('place', { files })).rejects.toThrow('SN1 had failed');
    await lot.act('place', { files, reason: 'Generator set wrongly' });
    expect(reported(lot)).toMatch(/Had failed: SN1 .*Hz.*Generator set wrongly/);
  });

  test('is moved only with a reason', async () => {
    const lot = slowLot();
    const files = [{ id, serial: 'SN2', role: 'pwm' }];
    await expect(lot.act('place', { files })).rejects.toThrow('SN1 had failed');
    await lot.act('place', { files, reason: 'Misnamed' });
    expect(reported(lot)).toMatch(/moved to SN2.*Had failed: SN1.*Misnamed/);
    expect(lot.judge().units.map(({ verdict }) => verdict)).toEqual(['incomplete', 'fail']);
    expect((await lot.view()).waiting).toEqual([]);
  });
});
