import { sql, type Expression, type SelectQueryBuilder, type SqlBool } from 'kysely';
import { familiesOf } from './corrections.js';
import type { RunRow, Tables } from './database/tables.js';
import type { Filter } from './filter.js';
import type { Index } from './indexing.js';
import { indexedSerial, nameKey } from './names.js';

export interface IndexedRun extends RunRow {
  key: number;
  /** The id of the correction that stands in its place. */
  replacedBy?: string;
  /** The run that it corrects, at however many removes, or else itself. */
  original: Pick<RunRow, 'created_at' | 'day'>;
}

function matches(column: string, key: string): Expression<SqlBool> {
  if (!key.includes('*')) return sql<SqlBool>`${sql.ref(column)} = ${key}`;
  return sql<SqlBool>`${sql.ref(column)} like ${key.replace(/[!%_]/g, '!$&').replace(/\*+/g, '%')} escape '!'`;
}

/** The runs that a filter finds, as a query to build on. */
export function runsWhere(
  { queries, archive }: Index,
  filter: Filter,
): SelectQueryBuilder<Tables, 'panelcheck_runs', object> {
  const { serial, lot, supplier, panel, from, to, verdict } = filter;
  let query = queries.selectFrom('panelcheck_runs').where('archive', '=', archive);
  if (lot) query = query.where(matches('lot_key', nameKey(lot)));
  if (supplier) query = query.where(matches('supplier_key', nameKey(supplier)));
  if (panel)
    query = query.where((any) =>
      any.or(['panel_key', 'model_key', 'profile_key'].map((name) => matches(name, nameKey(panel)))),
    );
  if (from) query = query.where('day', '>=', from);
  if (to) query = query.where('day', '<=', to);
  if (verdict) query = query.where('verdict', '=', verdict);
  if (!serial) return query;
  const units = queries
    .selectFrom('panelcheck_units')
    .select('run')
    .where(matches('serial_key', indexedSerial(serial)));
  return query.where('key', 'in', units);
}

// Compared here because a server's collation may differ from SQLite's.
export function byText(a: string, b: string): number {
  return a < b ? -1 : Number(a > b);
}

/** The runs that a filter finds, in the order in which they were made. */
export async function selectRuns(index: Index, filter: Filter): Promise<IndexedRun[]> {
  const inOrder = (a: { created_at: string; id: string }, b: typeof a): number =>
    byText(a.created_at, b.created_at) || byText(a.id, b.id);
  const corrections = runsWhere(index, {}).where('replaces', 'is not', null);
  const related = await runsWhere(index, {})
    .where((is) => is.or([is('replaces', 'is not', null), is('id', 'in', corrections.select('replaces'))]))
    .select(['id', 'replaces', 'created_at', 'day'])
    .execute();
  const families = new Map(
    familiesOf(related.sort(inOrder)).flatMap((family) => family.map(({ id }) => [id, family] as const)),
  );
  const runs = await runsWhere(index, filter).selectAll().execute();
  return runs.sort(inOrder).map((run) => {
    const family = families.get(run.id) ?? [run];
    const standing = family.at(-1)!.id;
    return { ...run, original: family[0]!, replacedBy: standing === run.id ? undefined : standing };
  });
}
