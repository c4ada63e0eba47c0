import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { delimiter, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { until } from '../station/bench.js';
import { serve } from '../station/served.js';
import { COMMAND, panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { startNode } from '../support/running.js';

const OPEN = ['open', '--no-browser'];
const titleAt = async (url: string) => /<title>(.*?)</.exec(await (await fetch(url)).text())![1];
const choose = (url: string, language: string, back = '/') =>
  fetch(`${url}language`, { method: 'POST', body: new URLSearchParams({ language, back }), redirect: 'manual' });

/** The language of the page that a browser with this preference is sent. */
const languageFor = (url: string, preferred: string) =>
  new Promise((resolve) =>
    get(url, { headers: { 'Sec-Fetch-Dest': 'document', 'Accept-Language': preferred } }, async (response) =>
      resolve(/<html lang="(.*?)"/.exec(await text(response))![1]),
    ),
  );

test.each([
  [OPEN, 'Home'],
  [['station'], 'Station'],
  [['history', 'serve', '--archive', '.'], 'Runs'],
])('%j opens on its own page, and serves the others too', async (args, first) => {
  const { url } = await serve(args, { cwd: folderOf() });
  const titles = await Promise.all(['', 'home', 'station', 'history/'].map((path) => titleAt(url + path)));
  expect(titles).toEqual([first, 'Home', 'Station', 'Runs'].map((title) => `${title} · panelcheck`));
});

test('looking at the app writes nothing', async () => {
  const cwd = folderOf();
  const { url } = await serve(OPEN, { cwd });
  for (const path of ['', 'api/home', 'history/', 'station', 'panels', 'bench', 'new-lot'])
    expect([path, (await fetch(url + path)).status]).toEqual([path, 200]);
  expect(readdirSync(cwd)).toEqual([]);
});

test("it starts the user's browser at its address, or says that it could not", async () => {
  const programs = folderOf();
  const shown = join(programs, 'shown');
  for (const name of ['xdg-open', 'open']) {
    writeFileSync(join(programs, name), `#!/bin/sh\nprintf %s "$1" > '${shown}'\nexit 3\n`);
    chmodSync(join(programs, name), 0o755);
  }
  const args = [COMMAND, 'open', folderOf(), '--port', '0', '--json'];
  const app = startNode(args, { PATH: programs + delimiter + process.env.PATH });
  const { url } = JSON.parse(await app.line(/^\{/));
  expect(await app.line(/browser/)).toBe(`No browser could be started. Open ${url} in yours.`);
  await until(() => existsSync(shown));
  expect(readFileSync(shown, 'utf8')).toBe(url);
});

test('a port that was asked for and is in use is an error', async () => {
  const { port } = await serve(OPEN, { cwd: folderOf() });
  const { code, json } = await panelcheck([...OPEN, '--port', port, '--json'], { cwd: folderOf() });
  expect([code, json.error]).toEqual([2, expect.stringContaining(`port ${port} is in use`)]);
});

test("the language is the browser's until one is chosen, and a choice outlasts a kill", async () => {
  const cwd = folderOf();
  const { url, stop } = await serve(OPEN, { cwd });
  expect(await languageFor(url, 'zh-TW,zh;q=0.9')).toBe('zh-Hant');
  expect(await languageFor(url, 'zh-CN')).toBe('zh-Hans');
  expect(await languageFor(url, 'de,zh;q=0.5')).toBe('en');
  expect((await choose(url, 'zh-Hans', '/history/?lot=A')).headers.get('location')).toBe('/history/?lot=A');
  await stop('SIGKILL');
  expect(await languageFor((await serve(OPEN, { cwd })).url, 'en')).toBe('zh-Hans');
});

test('choosing a language never leads out of the app', async () => {
  const { url } = await serve(OPEN, { cwd: folderOf() });
  for (const back of ['//example.test', '/\\example.test', 'http://example.test', '/\t/example.test'])
    expect((await choose(url, 'toString', back)).headers.get('location')).toBe('/');
  expect(await titleAt(url)).toBe('Home · panelcheck');
});

test('settings of version 1 are read, and newer ones are left as they are', async () => {
  const cwd = folderOf({ 'newer/.settings.json': '{"format":2}' });
  cpSync('tests/fixtures/settings-v1', join(cwd, 'lots'), { recursive: true });
  expect(await languageFor((await serve(OPEN, { cwd })).url, 'en')).toBe('zh-Hant');
  await choose((await serve([...OPEN, 'newer'], { cwd })).url, 'zh-Hans');
  expect(readFileSync(join(cwd, 'newer/.settings.json'), 'utf8')).toBe('{"format":2}');
});
