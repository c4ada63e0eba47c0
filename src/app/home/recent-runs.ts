import { existsSync } from 'node:fs';
import type { HistoryPlace } from '../../history/database/connect.js';
import { findRuns, type FoundRun } from '../../history/find.js';
import { withHistory } from '../../history/history.js';
import { byText } from '../../history/select-runs.js';

const SEARCHED = ['lot', 'supplier', 'panel', 'serial'] as const;

/**
 * The runs that stand, the last sealed first. A search finds those with its text in the lot's number, the supplier, the
 * panel or a serial, and those whose id is among `also`.
 */
export async function recentRuns(
  place: HistoryPlace,
  search: string,
  also: (run: string) => boolean,
): Promise<FoundRun[]> {
  if (!existsSync(place.archive)) return [];
  return withHistory(place, async (index) => {
    const matching = new Set<string>();
    for (const field of search === '' ? [] : SEARCHED)
      for (const { run } of await findRuns(index, { [field]: `*${search}*` })) matching.add(run);
    return (await findRuns(index, {}))
      .filter(({ run, replacedBy }) => !replacedBy && (search === '' || matching.has(run) || also(run)))
      .sort((a, b) => byText(b.createdAt, a.createdAt));
  });
}
