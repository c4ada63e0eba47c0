import { join } from 'node:path';
import { WORKING } from '../../base/archive-layout.js';
import { InputError } from '../../base/input-error.js';
import { coded } from '../../base/reason.js';
import type { Database } from './tables.js';

export interface HistoryPlace {
  archive: string;
  /** A PostgreSQL URL. By default PANELCHECK_DATABASE, or else an SQLite file in the archive. */
  database?: string;
}

const SERVER_FIX = 'Check that the server is running, and the URL.';
const FILE_FIX = 'If the file is damaged, "panelcheck history rebuild" makes it again.';

export function serverUrl({ database = process.env.PANELCHECK_DATABASE }: HistoryPlace): string | undefined {
  return database || undefined;
}

export function indexFile(archive: string): string {
  return join(archive, WORKING, 'history.sqlite');
}

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // An "@" after the host means that a password with "/", "?" or "#" in it has leaked into what would be shown.
  if (url && /^postgres(?:ql)?:\/\//i.test(text) && !(url.pathname + url.search + url.hash).includes('@')) return url;
  throw new InputError({
    message:
      'the database must be a URL such as postgres://user:password@host/name. Write a "/", "?", "#" or "@" in a password as %2F, %3F, %23 or %40.',
  });
}

/** Whether the database or the connection to it failed, rather than this program. */
function isDatabaseFault(error: unknown): error is Error & { code?: string } {
  const { name, message } = error as Error;
  return typeof message === 'string' && !['InputError', 'TypeError', 'RangeError', 'ReferenceError'].includes(name);
}

function explainMissingPg(error: NodeJS.ErrnoException): never {
  if (error.code !== 'ERR_MODULE_NOT_FOUND') throw error;
  const message =
    'PostgreSQL needs the package pg, which is not installed. Run "npm install pg" in the folder of panelcheck.';
  throw new InputError({ message });
}

// SQLite waits for a lock without yielding, so two connections of one process must never be open together.
let turn: Promise<unknown> = Promise.resolve();

/** Opens the database at the current schema for one piece of work. No error holds the URL's password. */
export function withDatabase<Result>(
  place: HistoryPlace,
  use: (database: Database) => Promise<Result>,
): Promise<Result> {
  const work = async (): Promise<Result> => {
    const server = serverUrl(place);
    const url = server === undefined ? undefined : parseUrl(server);
    const name = url ? `postgres://${url.host}${url.pathname}` : indexFile(place.archive);
    let database;
    try {
      const { migrate } = await import('./migrations.js');
      database = server
        ? await (await import('./postgres.js').catch(explainMissingPg)).openPostgres(server, name)
        : (await import('./sqlite.js')).openSqlite(name);
      await migrate(database);
      return await use(database);
    } catch (error) {
      if (!isDatabaseFault(error)) throw error;
      const message = `the database cannot be used (${error.message || error.code}). ${url ? SERVER_FIX : FILE_FIX}`;
      throw new InputError({
        place: { file: name },
        ...coded('database-unusable', { cause: error.message || error.code, isServer: Boolean(url) }, message),
      });
    } finally {
      await database?.queries.destroy();
    }
  };
  if (serverUrl(place)) return work();
  const result = turn.then(work);
  turn = result.catch(() => undefined);
  return result;
}
