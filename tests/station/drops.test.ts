import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { railRiseCsv, stationWith } from './bench.js';

async function onFirstStep(...checks: string[]) {
  const operator = await stationWith(['idd', ...checks]);
  await operator.scan('U1');
  return operator;
}

test('a photo is attached to the unit and sealed with the lot, and the step stays', async () => {
  const operator = await onFirstStep('t1');
  await operator.drop({ 'IMG_1.JPG': 'one' });
  await operator.drop({ 'IMG_1.JPG': 'two', 'sequence.png': 'three' });
  expect(operator.step.id).toBe('meter idd');
  expect(operator.lot.message!.text).toMatch(/^Attached to U1/);
  expect(operator.lot.unit!.photos!.toSorted()).toEqual(['photo-IMG_1-2.JPG', 'photo-IMG_1.JPG', 'photo-sequence.png']);
  await operator.type({ idd: 200 });
  await operator.drop({ 'a.csv': railRiseCsv(5, 'vdd') });
  await operator.act({ do: 'finish' });
  const { verdict, report } = operator.lot.finished!;
  expect(verdict).toBe('accept');
  expect(readFileSync(join(dirname(report), 'record.json'), 'utf8')).toContain('units/U1/photo-IMG_1-2.JPG');
});

test('a capture is filed under its own step, with its wiring, and the step stays', async () => {
  const operator = await onFirstStep('t1');
  await operator.drop({ 'NewFile1.csv': railRiseCsv(20), 'screen.png': 'x' });
  expect(operator.step).toMatchObject({ id: 'meter idd', wiring: { files: ['NewFile1.csv'] } });
  await operator.on('file', { wiring: { vdd: { channel: 'CH1' } } });
  expect(operator.step).toMatchObject({ id: 'meter idd', wiring: undefined });
  expect(operator.lot.message).toMatchObject({ tone: 'fail', text: expect.stringContaining('Power sequence') });
  expect(operator.judged().units[0]!.check.t1!.status).toBe('fail');
});

test('where two steps could take a capture, its name decides, or else the operator', async () => {
  const operator = await onFirstStep('t1', 'vdd_ripple');
  await operator.drop({ 'a.csv': railRiseCsv(5, 'vdd') });
  expect(operator.lot.unit!.whichStep!.steps.map(({ id }) => id).sort()).toEqual([
    'capture ripple',
    'capture sequence',
  ]);
  await operator.on('file', { to: 'capture sequence' });
  await operator.drop({ 'ripple.csv': railRiseCsv(5, 'vdd', 2) });
  expect(readdirSync(join(operator.folder, 'units/U1'))).toEqual(['ripple.csv', 'sequence-a.csv']);
  expect(operator.lot.unit).toMatchObject({ whichStep: undefined, step: { id: 'meter idd' } });
});

test.each([
  [['t1'], { 'setup.exe': 'MZ\0\0', 'dent.jpg': 'x' }, /setup.exe is not a capture/],
  [[], { 'a.csv': railRiseCsv(5, 'vdd') }, /no step for a.csv/],
  [['t1'], { 'inrush.csv': railRiseCsv(5, 'vdd') }, /no step for inrush.csv/],
])('what has no place is refused, and nothing of that drop is kept: %#', async (checks, files, refusal) => {
  const operator = await onFirstStep(...checks);
  await expect(operator.drop(files)).rejects.toThrow(refusal);
  expect(operator.step.id).toBe('meter idd');
  expect(existsSync(join(operator.folder, 'units'))).toBe(false);
});

test("sheets of readings are handed back for the lot's files", async () => {
  const operator = await onFirstStep('t1');
  const sheets = { 'form.xlsx': 'PK', 'supplier.csv': 'serial,idd\nU1,200\nU2,201\nU3,202\n' };
  expect(await operator.drop(sheets)).toEqual({ sheets: ['form.xlsx', 'supplier.csv'] });
  expect(operator.step.id).toBe('meter idd');
});
