import { Kysely, PostgresDialect } from 'kysely';
import pg from 'pg';
import type { Database } from './tables.js';

const CONNECT_MS = 3000;
const QUERY_MS = 20_000;
// Any number that other programs on the server are unlikely to lock: "panl" in ASCII.
const WRITERS_LOCK = 0x70616e6c;

export async function openPostgres(url: string, name: string): Promise<Database> {
  const client = new pg.Client({
    connectionString: url,
    application_name: 'panelcheck',
    connectionTimeoutMillis: CONNECT_MS,
    query_timeout: QUERY_MS,
  });
  // A lost connection fails the query that needs it, and must not end the process.
  client.on('error', () => undefined);
  const end = async (): Promise<void> => {
    const giveUp = setTimeout(() => client.connection.stream.destroy(), CONNECT_MS);
    await client.end().finally(() => clearTimeout(giveUp));
  };
  await client.connect().catch(async (error: unknown) => {
    await end();
    throw error;
  });
  // One connection that is never replaced, so that no statement of a broken transaction runs outside it.
  const only = Object.assign(client, { release: () => undefined });
  const dialect = new PostgresDialect({ pool: { connect: () => Promise.resolve(only), end } });
  const beginExclusive = `begin; set local idle_in_transaction_session_timeout = ${QUERY_MS}; do $$ begin perform pg_advisory_xact_lock(${WRITERS_LOCK}); end $$`;
  return { queries: new Kysely({ dialect }), name, keyType: 'serial', beginExclusive };
}
