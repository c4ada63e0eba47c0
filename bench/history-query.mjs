// Prints the seconds that a new process's first query takes, once the index is open.
// Usage: history-query.mjs ARCHIVE SERIAL, or history-query.mjs ARCHIVE CHECK YEAR
import { parseFilter } from '../dist/history/filter.js';
import { serialHistory } from '../dist/history/find.js';
import { withHistory } from '../dist/history/history.js';
import { trendOf } from '../dist/history/trend.js';

const [archive, subject, year] = process.argv.slice(2);
await withHistory({ archive }, async (index) => {
  const start = performance.now();
  if (year) await trendOf(index, subject, { ...parseFilter({ from: year, to: year }), simulated: true });
  else await serialHistory(index, subject);
  console.log((performance.now() - start) / 1000);
});
