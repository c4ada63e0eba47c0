import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Hono } from 'hono';
import { InputError } from '../../base/input-error.js';

export interface LocalServer {
  /** Ends in a slash. */
  url: string;
  close: () => Promise<void>;
}

const LOOPBACK = '127.0.0.1';
const HEADERS = {
  // Reports carry their styles and pictures within them. Nothing carries a script.
  'Content-Security-Policy':
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; " +
    "connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
  'Cross-Origin-Resource-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Referrer-Policy': 'same-origin',
  'Cache-Control': 'no-store',
};

function refusalOf(
  { host = '', origin, 'sec-fetch-site': site }: IncomingHttpHeaders,
  port: number,
): string | undefined {
  const own = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
  if (!own.includes(host.toLowerCase())) return 'This page is served only to this computer, under its own address.';
  const isForeign =
    (origin !== undefined && origin !== `http://${host.toLowerCase()}`) ||
    (site !== undefined && site !== 'same-origin' && site !== 'none');
  return isForeign ? 'Requests from other sites are refused. Type the address into the browser.' : undefined;
}

/** Serves an app to this computer alone, and only to its own pages. It takes the first of the ports that opens; 0 is any. */
export function serveLocally(app: Hono, ...[port, ...others]: readonly number[]): Promise<LocalServer> {
  const served = serveOn(app, port!);
  return others.length > 0 ? served.catch(() => serveLocally(app, ...others)) : served;
}

async function serveOn(app: Hono, port: number): Promise<LocalServer> {
  if (!Number.isInteger(port) || port < 0 || port > 65535)
    throw new InputError({ message: 'the port must be a whole number from 0 to 65535. 0 is any free one.' });
  const answer = getRequestListener(app.fetch);
  const server = createServer((request, response) => {
    for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
    const refusal = refusalOf(request.headers, request.socket.localPort ?? 0);
    if (refusal) response.writeHead(403, { 'Content-Type': 'text/plain; charset=utf-8' }).end(refusal);
    else void answer(request, response);
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', ({ code }: NodeJS.ErrnoException) => {
      const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
      reject(new InputError({ message: `port ${port} ${cause}. Choose another with --port, or 0 for any free one.` }));
    });
    server.listen(port, LOOPBACK, resolve);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/`,
    close: () =>
      new Promise((resolve) => {
        server.close(() => resolve());
        server.closeAllConnections();
      }),
  };
}
