import { basename, dirname, join } from 'node:path';
import { folderOf, GOOD_OUTLINE, lotOf, sheetOf } from '../support/lots.js';
import { startNode } from '../support/running.js';
import { expectReleasedFacts, jsonKeys, MAIN, run } from './facts.js';

const PATTERN_ROUTES = [
  'GET patterns',
  'GET patterns/',
  'GET patterns/events',
  'POST patterns/painted',
  'GET assets/patterns.css',
  'GET assets/patterns.js',
];
const STATION_ROUTES = [
  'GET ',
  'GET history',
  'GET station/events',
  'GET station/shelf',
  'POST station/counts',
  'POST station/act',
  'PUT station/tray',
  'GET report/index.html',
  'GET assets/station.css',
  'GET assets/icon.svg',
];
const HISTORY_ROUTES = ['', 'runs', 'serial?serial=U1', 'yield', 'trend?check=weight', 'run/RUN/index.html'];

let archive: string;
let runName: string;

beforeAll(async () => {
  archive = folderOf();
  const lot = lotOf('B116XW01-V0', ['mechanical'], { 'readings.csv': sheetOf([GOOD_OUTLINE]) });
  runName = basename(dirname((await run(['run', lot, '--out', archive, '--json'])).json.report));
});

/** How a server answers each route, and the keys of what it printed. */
async function serverFacts(args: string[], routes: string[]): Promise<string[]> {
  const server = startNode([MAIN, ...args, '--port', '0', '--json']);
  const printed = JSON.parse(await server.line(/^\{/));
  const base = new URL('/', printed.url);
  const unknown = await (await fetch(new URL('no-such-route', base))).text();
  const facts = jsonKeys(printed);
  for (const route of routes) {
    const [method, path] = route.split(' ') as [string, string];
    const body = method === 'GET' ? undefined : '{}';
    const response = await fetch(new URL(path.replace('RUN', runName), base), { method, body, redirect: 'manual' });
    const type = response.headers.get('content-type')?.split(';')[0] ?? response.headers.get('location');
    // A route may itself answer 404, with a text of its own.
    const isUnknown = response.status === 404 ? (await response.text()) === unknown : await response.body?.cancel();
    expect({ route, isUnknown: Boolean(isUnknown) }).toEqual({ route, isUnknown: false });
    facts.push(`${method} /${path} | ${response.status} ${type}`);
  }
  server.child.kill();
  await server.ended;
  return facts;
}

test('the station still answers its released routes', async () => {
  const args = ['station', join(folderOf(), 'lots'), '--simulate', '--out', archive];
  const routes = [...STATION_ROUTES, ...PATTERN_ROUTES, ...HISTORY_ROUTES.map((path) => `GET history/${path}`)];
  expectReleasedFacts('routes-station', await serverFacts(args, routes));
});

test('the pattern server still answers its released routes', async () => {
  expectReleasedFacts('routes-patterns', await serverFacts(['patterns', 'B116XW01-V0'], ['GET ', ...PATTERN_ROUTES]));
});

test('the history server still answers its released routes', async () => {
  const routes = HISTORY_ROUTES.map((path) => `GET ${path}`);
  expectReleasedFacts('routes-history', await serverFacts(['history', 'serve', '--archive', archive], routes));
});
