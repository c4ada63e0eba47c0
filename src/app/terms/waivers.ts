import { Type, type Static } from '@sinclair/typebox';
import { Refusal } from '../../base/refusal.js';
import { Closed, Id, Text, TextOr } from '../../base/schema-parts.js';
import { applyChanges } from '../../base/yaml/apply-changes.js';
import type { Waiver } from '../../judge/waivers.js';
import { titleText } from '../../language/title-text.js';
import { t } from '../../language/translate.js';
import { amendLot } from '../../lot/write/amend-lot.js';
import { runLot } from '../../run/run-lot.js';
import { today } from '../station/today.js';
import type { Workspace } from '../workspace.js';
import { readWrittenLot } from './read-terms.js';

export const NewWaiverSchema = Closed({
  by: Type.String(),
  reason: Type.String(),
  units: TextOr(Type.Array(Text)),
  checks: Type.Array(Id),
});

/** A check that has failed, with the units on which no waiver covers it yet. */
export interface Failure {
  id: string;
  title: string;
  serials: string[];
}

export async function unwaivedFailures(workspace: Workspace, folder: string): Promise<Failure[]> {
  const { record } = await runLot(workspace.lotPath(folder), { ...workspace.history, isDryRun: true });
  const failed = new Map<string, string[]>();
  for (const { serial, checks } of record.units) {
    for (const { id, status, waiver } of checks)
      if (status === 'fail' && !waiver) (failed.get(id) ?? failed.set(id, []).get(id)!).push(serial);
  }
  return record.checks.flatMap(({ id, title }) => {
    const serials = failed.get(id);
    return serials ? { id, title: titleText(title), serials } : [];
  });
}

function changeWaivers(path: string, change: (waivers: Waiver[]) => Waiver[]): void {
  const { waivers } = readWrittenLot(path);
  const changed = change(waivers ?? []);
  amendLot(path, (document) => applyChanges(document, { waivers }, changed.length > 0 ? { waivers: changed } : {}));
}

export function addWaiver(path: string, { units, checks, ...signed }: Static<typeof NewWaiverSchema>): void {
  const by = signed.by.trim();
  const reason = signed.reason.trim();
  if (checks.length === 0 || units.length === 0) throw new Refusal(t('Choose at least one check and one unit.'));
  if (!by || !reason) throw new Refusal(t('An approval needs a name and a reason.'));
  changeWaivers(path, (waivers) => [...waivers, { checks, units, by, reason, date: today() }]);
}

/** The waiver is named by what it says, so that a page that has fallen behind cannot remove another. */
export function removeWaiver(path: string, waiver: Waiver): void {
  changeWaivers(path, (waivers) => {
    const index = waivers.findIndex((one) => JSON.stringify(one) === JSON.stringify(waiver));
    if (index < 0) throw new Refusal(t('That waiver has changed or gone. Reload the page.'));
    return waivers.toSpliced(index, 1);
  });
}
