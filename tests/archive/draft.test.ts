import { existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Draft, writeInDraft } from '../../src/archive/draft.js';
import { readRecord } from '../../src/archive/read-record.js';
import { writeReports } from '../../src/archive/reports.js';
import { verify } from '../../src/archive/verify.js';
import { sealedFile } from '../../src/app/history/sealed-file.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { folderOf } from '../support/lots.js';
import { outlineLot, seal } from './archives.js';

test('a discarded draft takes no more files, even while its folder is still there', () => {
  const draft = new Draft(join(folderOf(), 'draft'));
  const access = draft.share('units');
  writeInDraft(access, 'units/a.html', 'a');
  draft.discard();
  expect(existsSync(draft.folder)).toBe(false);
  mkdirSync(join(draft.folder, 'units'), { recursive: true });
  expect(() => writeInDraft(access, 'units/b.html', 'b')).toThrow('discarded');
  expect(readdirSync(join(draft.folder, 'units'))).toEqual([]);
});

test('a unit that does not fit the schema stops the record from being written', async () => {
  const record = judgeLot(outlineLot());
  Object.assign(record.units[0]!.checks[0]!, { unknown: 1 });
  const draft = new Draft(join(folderOf(), 'draft'));
  await expect(writeReports(draft, record, {})).rejects.toThrow('does not fit its schema');
  draft.discard();
});

test('a lot of several batches has each unit once and in order, verifies, and serves its stylesheet', async () => {
  const archive = folderOf();
  const serials = Array.from({ length: 250 }, (_, index) => `S${1000 + index}`);
  const { folder, id } = await seal(archive, outlineLot(serials.map((serial) => ({ serial }))));
  const read = (file: string) => readFileSync(join(folder, file), 'utf8');
  const inJson = JSON.parse(read('record.json')).units.map(({ serial }: { serial: string }) => serial);
  expect([inJson, readRecord(folder).units.length]).toEqual([serials, 250]);
  expect(read('results.csv').match(/S\d+(?=,pass,weight,)/g)).toEqual(serials);
  expect(read('junit.xml').match(/(?<=<testsuite name=")S\d+/g)).toEqual(serials);
  expect(verify(archive).problems).toEqual([]);
  const served = await sealedFile(archive, `L1_${id}`, 'units.css');
  expect([served.headers.get('Content-Type'), await served.text()]).toEqual([
    'text/css; charset=utf-8',
    read('units.css'),
  ]);
});
