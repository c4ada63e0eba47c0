import { basename, join } from 'node:path';
import { Hono } from 'hono';
import { historyApp } from '../../src/app/history/app.js';
import { edit, outlineLot, seal } from '../archive/archives.js';
import { folderOf } from '../support/lots.js';

const archive = folderOf();
const station = new Hono().route('/history/', historyApp({ archive, database: '' }));
const statusOf = async (path: string) => (await station.request(`/history/${path}`)).status;
let run: string;
beforeAll(async () => void (run = basename((await seal(archive)).folder)));

test('the pages answer where they are mounted, and nowhere else', async () => {
  const paths = ['', 'runs', 'serial', 'yield', 'trend', 'trend?check=weight', 'other', 'a/runs'];
  expect(await Promise.all(paths.map(statusOf))).toEqual([200, 200, 200, 200, 200, 200, 404, 404]);
  expect((await station.request('/history')).headers.get('location')).toBe('/history/');
});

test('an archive that is not there yet is an empty page', async () => {
  const page = await historyApp({ archive: join(folderOf(), 'reports') }).request('/');
  expect([page.status, await page.text()]).toEqual([200, expect.stringContaining('No run has been sealed yet')]);
});

test('a bad search says what is wrong, and keeps what was typed', async () => {
  const page = await station.request('/history/yield?from=soon');
  expect([page.status, await page.text()]).toEqual([400, expect.stringMatching(/value="soon"[^]*is not a date/)]);
});

test("only a run's reports are served", async () => {
  for (const path of ['index.html', 'units/0001-U1.html', 'results.csv'])
    expect(await statusOf(`run/${run}/${path}`)).toBe(200);
  const others = [
    `${run}/inputs/lot/readings.csv`,
    `${run}/..%2Fledger%2F000001%2Fentry.json`,
    'ledger/000001/entry.json',
    `${run}/other.html`,
  ];
  for (const path of others) expect(await statusOf(`run/${path}`)).toBe(404);
});

test('a report that was edited is not served as if it were sealed', async () => {
  const { folder, report } = await seal(archive, outlineLot([{ weight: 240 }]));
  edit(report, /reject/g, 'accept');
  expect(await statusOf(`run/${basename(folder)}/index.html`)).toBe(409);
});
