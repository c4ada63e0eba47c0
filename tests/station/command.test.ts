import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { panelcheck } from '../support/command.js';
import { folderOf, lotOf } from '../support/lots.js';
import { serve } from './served.js';

test.each([
  [['station', '--simulate', '--bench', 'b.yaml'], 'cannot be used with'],
  [['station', '--panel-at', 'left'], 'such as 1920,0'],
  [['station', '--port', 'x'], '0 to 65535'],
  [['patterns', 'B116XW01-V0', '--show', 'mosiac'], 'Did you mean mosaic?'],
])('%j says what is wrong', async (args, fix) => {
  expect(await panelcheck(args)).toMatchObject({ code: 2, stderr: expect.stringContaining(fix) });
});

describe('a running station', () => {
  const lot = lotOf('B140XW03-V1', ['power-sequence'], {});
  const cwd = folderOf({ reports: 'a file in the way' });
  let station: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    station = await serve(['station', lot], { cwd });
  });

  test('keeps a second station out of its lot', async () => {
    expect(await panelcheck(['station', lot, '--port', '0'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('open in another station'),
    });
  });

  test('does nothing for another origin, or for a request that is malformed or too large', async () => {
    const post = async (body: unknown, headers = {}) =>
      (await fetch(`${station.url}station/act`, { method: 'POST', body: JSON.stringify(body), headers })).status;
    expect(await post({ do: 'scan', serial: 'A' }, { origin: 'http://example.test' })).toBe(403);
    expect(await post({ do: 'scan', serial: 7 })).toBe(400);
    expect(await post({ do: 'scan', serial: 'A'.repeat(70_000) })).toBe(413);
    expect((await station.act({ do: 'scan', serial: '' })).view.lot.unit).toBeUndefined();
  });

  test('refuses a file over 1 GiB before it is sent', async () => {
    const { view } = await station.act({ do: 'scan', serial: 'A' });
    const place = { serial: 'A', step: view.lot.unit.step.id };
    const upload = request(`${station.url}station/tray?${new URLSearchParams({ ...place, name: 'a.csv' })}`, {
      method: 'PUT',
      headers: { 'content-length': 2 ** 30 + 1 },
    });
    upload.on('error', () => {}).flushHeaders();
    expect(JSON.parse(await text((await once(upload, 'response'))[0])).refusal).toContain('over 1 GiB');
    upload.destroy();
    await station.act({ do: 'end', ...place });
  });

  test('gives no verdict when the report cannot be written', async () => {
    const { refusal, view } = await station.act({ do: 'finish' });
    expect(refusal).toContain('There is no report yet');
    expect(view.lot.finished).toBeUndefined();
  });

  test('stops cleanly and unlocks the lot', async () => {
    const [code] = await station.stop('SIGINT');
    // Windows has no signals: it ends the process outright.
    if (process.platform !== 'win32') expect([code, existsSync(join(lot, '.station.lock'))]).toEqual([0, false]);
    const written = readFileSync(join(lot, 'lot.yaml'), 'utf8');
    writeFileSync(join(lot, 'lot.yaml'), written.replace('B140XW03-V1', 'B140'));
    expect(await panelcheck(['station', lot, '--port', '0'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('lot.yaml:2:10'),
    });
  });
});
