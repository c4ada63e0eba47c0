import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { join } from 'node:path';
import { withDatabase } from '../../src/history/database/connect.js';
import { indexRun } from '../../src/history/history.js';
import { historyApp } from '../../src/app/history/app.js';
import { faultsIn, filesIn, outlineLot, sealUnindexed } from '../archive/archives.js';
import { historyTests } from '../history/on-any-database.js';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { PASSWORD, Server } from './server.js';

let server: Server;
beforeAll(() => (server = new Server()).start());
afterAll(() => server.remove());

describe('on PostgreSQL', () => historyTests(() => server.newDatabase()));

test('a run that is sealed while the server is down is indexed by the next run', async () => {
  const archive = folderOf();
  const database = await server.newDatabase();
  const run = (lot: string, weight: number) =>
    panelcheck(['run', outlineLot([{ weight }], { lot }), '--out', archive, '--database', database]);
  await server.stop();
  const down = await run('A', 240);
  const search = await panelcheck(['history', 'find', '--archive', archive, '--database', database, '--json']);
  const page = await historyApp({ archive, database }).request('/runs');
  await server.start();
  expect([down.code, down.stderr]).toEqual([1, expect.stringContaining('will be indexed later')]);
  expect([search.code, search.json.error, page.status]).toEqual([2, expect.stringContaining('server is running'), 503]);
  const written = filesIn(archive).map((path) => readFileSync(join(archive, path), 'utf8'));
  expect([down.stdout, down.stderr, search.stdout, search.stderr, await page.text(), ...written].join()).not.toContain(
    PASSWORD,
  );
  expect(faultsIn(archive)).toEqual([]);

  expect((await run('B', 228)).code).toBe(0);
  const rows = await withDatabase({ archive, database }, ({ queries }) =>
    queries.selectFrom('panelcheck_runs').select('lot').orderBy('lot').execute(),
  );
  expect(rows).toEqual([{ lot: 'A' }, { lot: 'B' }]);
  expect(existsSync(join(archive, '.panelcheck/history.sqlite'))).toBe(false);
});

test('a wrong password is reported without being shown', async () => {
  const archive = folderOf();
  const database = (await server.newDatabase()).replace(PASSWORD, 'not-the-one');
  const warning = await indexRun((await sealUnindexed(archive)).record, { archive, database });
  expect(warning!.message).toContain('password authentication failed');
  expect(JSON.stringify(warning)).not.toContain('not-the-one');
});

test('a server that never answers is given up on', async () => {
  const silent = createServer((socket) => socket.resume()).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  const database = `postgres://lab@127.0.0.1:${(silent.address() as AddressInfo).port}/history`;
  const outcome = await panelcheck(['run', outlineLot(), '--database', database]).finally(() => silent.close());
  expect(outcome).toMatchObject({ code: 0, stderr: expect.stringContaining('will be indexed later') });
});
