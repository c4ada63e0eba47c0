import { sql, type CreateTableBuilder } from 'kysely';
import { InputError } from '../../base/input-error.js';
import { coded } from '../../base/reason.js';
import type { Database } from './tables.js';

type Table = CreateTableBuilder<string, string>;

function columns(type: 'integer' | 'text', names: string): (table: Table) => Table {
  return (table) =>
    names.split(' ').reduce((built, name) => built.addColumn(name, type, (column) => column.notNull()), table);
}

/** The schema's version is the number of these that have been applied. One that was released is never edited. */
const MIGRATIONS: ((database: Database) => Promise<void>)[] = [
  async ({ queries: { schema }, keyType }) => {
    await schema
      .createTable('panelcheck_runs')
      .addColumn('key', keyType, (column) => column.primaryKey())
      .$call(columns('text', 'archive folder id created_at day lot supplier panel verdict'))
      .$call(columns('text', 'lot_key supplier_key panel_key model_key profile_key'))
      .$call(columns('integer', 'dated simulated resubmitted units settled failed first_pass'))
      .addColumn('replaces', 'text')
      .addColumn('reason', 'text')
      .addUniqueConstraint('panelcheck_runs_folder', ['archive', 'folder'])
      .execute();
    await schema
      .createTable('panelcheck_checks')
      .$call(columns('integer', 'run position judged failed count'))
      .$call(columns('text', 'id title unit'))
      .addColumn('lower', 'double precision')
      .addColumn('upper', 'double precision')
      .addColumn('mean', 'double precision')
      .addColumn('deviation', 'double precision')
      .addPrimaryKeyConstraint('panelcheck_checks_key', ['run', 'position'])
      .execute();
    await schema
      .createTable('panelcheck_units')
      .$call(columns('integer', 'run position retested'))
      .$call(columns('text', 'serial serial_key verdict statuses readings reasons'))
      .addPrimaryKeyConstraint('panelcheck_units_key', ['run', 'position'])
      .execute();
    await schema.createIndex('panelcheck_checks_id').on('panelcheck_checks').columns(['id', 'run']).execute();
    await schema.createIndex('panelcheck_units_serial').on('panelcheck_units').columns(['serial_key', 'run']).execute();
  },
];

/** Does all of some writing or none, with no other writer beside it. */
export async function writeExclusively(
  { queries, beginExclusive }: Database,
  write: () => Promise<void>,
): Promise<void> {
  await sql.raw(beginExclusive).execute(queries);
  try {
    await write();
    await sql`commit`.execute(queries);
  } catch (error) {
    // A full disk or a lost connection has rolled back already.
    await sql`rollback`.execute(queries).catch(() => undefined);
    throw error;
  }
}

async function versionOf({ queries, name }: Database): Promise<number> {
  const applied = await queries.selectFrom('panelcheck_schema').select('version').execute();
  const version = Math.max(0, ...applied.map((row) => row.version));
  if (version <= MIGRATIONS.length) return version;
  const message = `this index is version ${version}, and this panelcheck knows up to ${MIGRATIONS.length}. Install a newer one.`;
  throw new InputError({
    place: { file: name },
    ...coded('index-newer', { version, known: MIGRATIONS.length }, message),
  });
}

// Kysely's own migrator takes no lock on SQLite, where several runs may start at once.
export async function migrate(database: Database): Promise<void> {
  if ((await versionOf(database).catch(() => 0)) === MIGRATIONS.length) return;
  const { queries } = database;
  await writeExclusively(database, async () => {
    await queries.schema.createTable('panelcheck_schema').ifNotExists().$call(columns('integer', 'version')).execute();
    for (let version = await versionOf(database); version < MIGRATIONS.length; version++) {
      await MIGRATIONS[version]!(database);
      await queries
        .insertInto('panelcheck_schema')
        .values({ version: version + 1 })
        .execute();
    }
  });
}
