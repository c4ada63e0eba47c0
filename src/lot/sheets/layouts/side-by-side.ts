import { labelText } from '../columns/label.js';
import type { FoundTable } from '../tables/table.js';

/** A long list of units is often folded, with the same headings again on its right. Any other table stays whole. */
export function unfolded(table: FoundTable): FoundTable[] {
  const { columns, layout } = table;
  const serialAt = columns.findIndex(({ label }) => label.role === 'serial');
  const serialName = columns[serialAt]!.label.name;
  const period = columns.findIndex(({ label }, n) => n > serialAt && label.name === serialName) - serialAt;
  const names = columns.map(({ label }) => (label.name === serialName ? serialName : labelText(label)));
  if (layout !== 'units-down' || period < 2 || !names.every((name, n) => name === names[n % period])) return [table];
  return Array.from({ length: Math.ceil(columns.length / period) }, (_, part) => {
    const start = part * period;
    const end = start + period < columns.length ? start + period : undefined;
    const rows = table.rows.flatMap(({ line, cells: all, statistics }) => {
      const cells = all.slice(start, end);
      return cells.some((cell) => cell !== '') ? { line, cells, statistics: statistics?.map((n) => n - start) } : [];
    });
    const own = columns.slice(start, end).map((column, n) => ({ ...column, label: columns[n]!.label }));
    return { ...table, columns: own, rows };
  }).filter((part) => part.columns.length > serialAt);
}
