import { request } from 'node:http';
import { Hono } from 'hono';
import { serveLocally, type LocalServer } from '../../src/app/server/local-server.js';

let server: LocalServer;
let port: number;
beforeAll(async () => {
  server = await serveLocally(
    new Hono().all('/', (c) => c.text('served')),
    0,
  );
  port = Number(new URL(server.url).port);
});
afterAll(() => server.close());

const ask = (headers: Record<string, string>, method = 'GET') =>
  new Promise<{ status?: number; policy: unknown }>((resolve, reject) =>
    request(server.url, { method, headers }, (response) =>
      resolve({ status: response.resume().statusCode, policy: response.headers['content-security-policy'] }),
    )
      .on('error', reject)
      .end(),
  );

test('its own pages are served, on loopback, and may run only their own scripts', async () => {
  expect(server.url).toBe(`http://127.0.0.1:${port}/`);
  expect(await ask({})).toEqual({ status: 200, policy: expect.stringContaining("script-src 'self';") });
  const own = { host: `localhost:${port}`, origin: `http://localhost:${port}`, 'sec-fetch-site': 'same-origin' };
  expect((await ask(own, 'POST')).status).toBe(200);
});

test.each([
  ['another Host', () => ({ host: `example.test:${port}` })],
  ['a Host with another port', () => ({ host: '127.0.0.1:1' })],
  ['another Origin', () => ({ origin: 'http://example.test' })],
  ['an Origin on another port', () => ({ origin: 'http://127.0.0.1:1' })],
  ['a hidden Origin', () => ({ origin: 'null' })],
  ['a cross-site fetch', () => ({ 'sec-fetch-site': 'cross-site' })],
  ['a same-site fetch', () => ({ 'sec-fetch-site': 'same-site' })],
])('a request with %s is refused', async (_, headers) => {
  expect((await ask(headers())).status).toBe(403);
  expect((await ask(headers(), 'POST')).status).toBe(403);
});

test('a busy or impossible port is an error that says what to do', async () => {
  await expect(serveLocally(new Hono(), port)).rejects.toThrow(`port ${port} is in use. Choose another with --port`);
  await expect(serveLocally(new Hono(), NaN)).rejects.toThrow('0 to 65535');
});
