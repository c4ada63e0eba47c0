import { existsSync, mkdirSync, symlinkSync, utimesSync } from 'node:fs';
import { join, win32 } from 'node:path';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { Drops } from '../../src/app/files/drop/drops.js';
import { droppedPath } from '../../src/app/files/drop/dropped-path.js';
import { Refusal } from '../../src/base/refusal.js';
import { folderOf } from '../support/lots.js';
import '../support/seed.js';
import { appOn, filesIn, lotWith, pwmAt } from './dropping.js';

const GIB = 2 ** 30;
const keptOf = (lots: string, id: string) => filesIn(join(lots, '.drops', id));

test.each([
  ['../a.csv', 'not a name inside'],
  ['a/../../b.csv', 'not a name inside'],
  ['a\\..\\..\\b.csv', 'not a name inside'],
  ['a/.. /b.csv', 'not a name inside'],
  ['/a.csv', 'not a name inside'],
  ['C:\\a.csv', 'not a name inside'],
  ['', 'not a name inside'],
  [`${'a/'.repeat(9)}b.csv`, 'more than 8 folders deep'],
  [`${'波'.repeat(66)}.csv`, 'too long'],
])('the name %s ends the drop, and nothing is kept', async (name, message) => {
  const { drop, lots } = appOn();
  await expect(drop({ 'good.csv': 'a', [name]: 'b' })).rejects.toThrow(message);
  expect(filesIn(lots)).toEqual([]);
});

test('names are made safe for Windows, and what a run would ignore is left out', async () => {
  const { drop, lots } = appOn();
  const names = [
    'NUL.csv',
    'com1/a:b?.csv. ',
    'x\\y.csv',
    '来料 检验.xlsx',
    '~$IQC.xlsx',
    'a/Thumbs.db',
    '.git/config',
    '__MACOSX/b',
  ];
  const { id } = await drop(Object.fromEntries(names.map((name) => [name, ''])));
  expect(keptOf(lots, id)).toEqual(['_NUL.csv', '_com1/a_b_.csv', 'x/y.csv', '来料 检验.xlsx']);
  await expect(drop({ 'Thumbs.db': '' })).rejects.toThrow('no file to read');
});

test('any name is refused, left out, or stays inside its folder', () => {
  const piece = fc.constantFrom('..', '.', '/', '\\', ' ', 'C:', 'a', 'con', '\0', '波', '\u202e');
  fc.assert(
    fc.property(fc.array(piece, { maxLength: 8 }), (pieces) => {
      try {
        const path = droppedPath(pieces.join(''));
        if (path !== undefined) expect(win32.resolve('D:\\drop', path)).toBe(`D:\\drop\\${path.replaceAll('/', '\\')}`);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
      }
    }),
    { numRuns: 2000 },
  );
});

test('a drop past a limit is refused before any of it is sent', async () => {
  const { post, begin, put, lots } = appOn();
  const announce = (files: number, bytes: number, largest: number) =>
    post('/api/drops', { files, bytes, largest: { name: 'big.csv', bytes: largest } });
  await expect(announce(5001, 1, 1)).rejects.toThrow('5000 files');
  await expect(announce(20, 16 * GIB + 1, 1)).rejects.toThrow('16 GiB');
  await expect(announce(1, GIB + 1, GIB + 1)).rejects.toThrow('big.csv is over 1 GiB');
  await expect(put(await begin(), 'big.csv', 'a', { 'Content-Length': String(GIB + 1) })).rejects.toThrow('over 1 GiB');
  expect(filesIn(lots)).toEqual([]);
});

test('a file that is longer than it said is stopped at the limit', async () => {
  const lots = folderOf();
  const drops = new Drops(lots);
  async function* body() {
    yield Buffer.from('a');
    yield { length: GIB } as Uint8Array;
  }
  await expect(drops.receive(drops.begin(), 'a.csv', 1, body())).rejects.toThrow('over 1 GiB');
  expect(filesIn(lots)).toEqual([]);
});

test('two files of one name do not write over each other', async () => {
  await expect(appOn().drop({ 'a?.csv': '1', 'a*.csv': '2' })).rejects.toThrow('Two things');
  await expect(appOn().drop({ a: '1', 'a/b': '2' })).rejects.toThrow('Two things');
});

test('a whole drop outlasts the app, and a half one is never offered and is removed later', async () => {
  const before = appOn();
  const { id } = await before.drop({ 'a.csv': '1' });
  const half = await before.begin();
  await before.put(half, 'b.csv', '2');
  const after = appOn(before.lots);
  expect(await after.call('/api/drops')).toEqual([{ id, name: 'a.csv', files: 1 }]);
  await expect(after.post(`/api/drops/${half}/end`)).rejects.toThrow('no longer here');
  utimesSync(join(after.lots, '.drops', `${half}.partial`), 0, 0);
  await after.begin();
  expect(filesIn(after.lots)).toEqual([`.drops/${id}/a.csv`]);
  await after.post(`/api/drops/${id}/discard`);
  expect(filesIn(after.lots)).toEqual([]);
});

test('a request cannot name a lot as a drop, or a file that is not in the lot', async () => {
  const lot = lotWith(['SN1']);
  await expect(lot.app.post('/api/drops/..%2FL1/discard')).rejects.toThrow('no longer here');
  await expect(lot.act('sort', { drop: '../L1' })).rejects.toThrow('no longer here');
  await expect(lot.act('place', { files: [{ id: '../L1/lot.yaml', role: 'sheet' }] })).rejects.toThrow(
    'no longer there',
  );
  await lot.add({ 'TEK0001.CSV': pwmAt(200) });
  const id = 'unplaced/drop-1/TEK0001.CSV';
  await expect(lot.act('place', { files: [{ id, role: 'log:../../x', serial: 'SN1' }] })).rejects.toThrow(
    'cannot be filed',
  );
  await lot.act('place', { files: [{ id, role: 'pwm', serial: '../../x' }] });
  expect(filesIn(lot.app.lots).filter((name) => name.includes('TEK'))).toEqual([
    expect.stringMatching(/^L1\/units\/[^/]+\/pwm-/),
  ]);
});

test.each(['units', 'unplaced'])('nothing is written through a link at %s that leaves the lot', async (name) => {
  const lot = lotWith(['SN1']);
  const outside = join(lot.app.lots, '.outside');
  mkdirSync(outside);
  symlinkSync(outside, join(lot.path, name), 'junction');
  await expect(lot.add({ 'SN1_pwm.csv': pwmAt(200) })).rejects.toThrow('through a link');
  expect(filesIn(outside)).toEqual([]);
});

describe('a zip', () => {
  const bytes = Buffer.from('1');

  test('is unpacked under its own name', async () => {
    const { drop, lots } = appOn();
    const files = {
      'SN1.zip': zipSync({ 'a\\b.csv': bytes, 'Thumbs.db': bytes }),
      'L7.ZIP': zipSync({ 'L7/c.csv': bytes }),
    };
    expect(keptOf(lots, (await drop(files)).id)).toEqual(['L7/c.csv', 'SN1/a/b.csv']);
  });

  test("may have names in a Chinese PC's code page", async () => {
    const { drop, lots } = appOn();
    const zip = Buffer.from(
      Buffer.from(zipSync({ 'QQQQ.csv': bytes }))
        .toString('latin1')
        .replaceAll('QQQQ', '\xce\xc6\xb2\xa8'),
      'latin1',
    );
    expect(keptOf(lots, (await drop({ 'a.zip': zip })).id)).toEqual(['a/纹波.csv']);
  });

  test('is held to the same bounds', async () => {
    const { drop, lots } = appOn();
    await expect(drop({ 'a.zip': zipSync({ '../../x.csv': bytes }) })).rejects.toThrow('not a name inside');
    const many = Object.fromEntries(Array.from({ length: 5001 }, (_, n) => [`${n}.csv`, bytes]));
    await expect(drop({ 'a.zip': zipSync(many, { level: 0 }) })).rejects.toThrow('5000 files');
    await expect(drop({ 'a.zip': 'not a zip' })).rejects.toThrow('a.zip');
    expect(existsSync(join(lots, 'x.csv'))).toBe(false);
    expect(filesIn(lots)).toEqual([]);
  });
});
