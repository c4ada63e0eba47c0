import { accessSync, constants, existsSync, mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { Kysely, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import type { Database } from './tables.js';

const BUSY_MS = 20_000;

function canWrite(file: string): boolean {
  try {
    mkdirSync(dirname(file), { recursive: true });
    for (const path of [dirname(file), file].filter((one) => existsSync(one))) accessSync(path, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** An archive that cannot be written to, such as an auditor's copy, is indexed in memory. */
export function openSqlite(file: string): Database {
  const connection = new Sqlite(canWrite(file) ? file : ':memory:');
  // The rollback journal stays, because write-ahead logging does not work on a network share.
  connection.exec(`pragma busy_timeout = ${BUSY_MS}`);
  const dialect = new SqliteDialect({ database: connection });
  return { queries: new Kysely({ dialect }), name: file, keyType: 'integer', beginExclusive: 'begin immediate' };
}
