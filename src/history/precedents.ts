import { distance } from 'fastest-levenshtein';
import type { Notice } from '../base/notice.js';
import { countText, listText } from '../base/number-text.js';
import type { LotRecord } from '../record/record.js';
import type { Index } from './indexing.js';
import { indexedSerial, nameKey } from './names.js';
import { grouped, runsWhere, selectRuns } from './select-runs.js';

const SERIALS_AT_ONCE = 5000;
const MOST_LOTS = 5;
const COMPANY_FORMS =
  /\b(?:co|company|corp|corporation|inc|ltd|limited|llc|gmbh|ag|kk|plc|bv|sa)\b|股份|有限公司|株式会社/gi;

/** What the archive knows that bears on a lot. None of it changes the verdict. */
export async function precedentsOf(index: Index, record: LotRecord): Promise<Notice[]> {
  const messages = [
    ...(await earlierRejection(index, record)),
    ...(await serialsOfOtherLots(index, record)),
    ...(await nearSupplier(index, record)),
  ];
  return messages.map((message) => ({ where: 'archive', message }));
}

async function earlierRejection(index: Index, { lot, profile, simulated }: LotRecord): Promise<string[]> {
  const runs = await selectRuns(index, { lot: lot.lot, verdict: 'reject' });
  const rejection = runs.findLast(
    (run) =>
      run.lot_key === nameKey(lot.lot) &&
      run.model_key === nameKey(profile.panel.model) &&
      run.simulated === Number(simulated) &&
      run.replacedBy === undefined &&
      run.id !== lot.replaces?.run,
  );
  if (!rejection) return [];
  const said = `This lot was rejected on ${rejection.day}, in run ${rejection.id}.`;
  if (lot.sampling?.resubmitted) return [said];
  return [
    `${said} If this run corrects that one, add to lot.yaml: replaces: { run: ${rejection.id}, reason: your reason }`,
  ];
}

async function serialsOfOtherLots(index: Index, { lot, profile, simulated, units }: LotRecord): Promise<string[]> {
  const others = runsWhere(index, {})
    .where('lot_key', '!=', nameKey(lot.lot))
    .where('model_key', '=', nameKey(profile.panel.model))
    .where('simulated', '=', simulated ? 1 : 0)
    .where('id', '!=', lot.replaces?.run ?? '');
  const keys = units.map(({ serial }) => indexedSerial(serial));
  const found = [];
  for (let start = 0; start < keys.length; start += SERIALS_AT_ONCE) {
    const matches = others
      .innerJoin('panelcheck_units', 'panelcheck_units.run', 'panelcheck_runs.key')
      .where('serial_key', 'in', keys.slice(start, start + SERIALS_AT_ONCE))
      .select(['lot', 'serial'])
      .distinct();
    found.push(await matches.execute());
  }
  const lots = [...grouped(found.flat(), (row) => row.lot)].sort(([a], [b]) => (a < b ? 1 : -1));
  const lines = lots.slice(0, MOST_LOTS).map(([name, rows]) => {
    const serials = rows.map(({ serial }) => serial).sort();
    return `${listText(serials, 4)} ${serials.length === 1 ? 'is' : 'are'} also in lot ${name}. Check that the data is this lot's.`;
  });
  const rest = lots.length - MOST_LOTS;
  return rest > 0 ? [...lines, `Serials of this lot are also in ${countText(rest, 'more lot')}.`] : lines;
}

/** The switching rules and the history follow a supplier by name, so a second spelling starts afresh. */
async function nearSupplier(index: Index, { lot: { supplier }, simulated }: LotRecord): Promise<string[]> {
  if (!supplier) return [];
  const known = await runsWhere(index, {})
    .where('simulated', '=', simulated ? 1 : 0)
    .select(['supplier', 'supplier_key'])
    .distinct()
    .execute();
  if (known.some(({ supplier_key: key }) => key === nameKey(supplier))) return [];
  const bare = (name: string): string =>
    nameKey(name)
      .replace(COMPANY_FORMS, '')
      .replace(/[^\p{L}\d]/gu, '');
  const own = bare(supplier);
  const near = known.find((row) => {
    const other = bare(row.supplier);
    const shorter = Math.min(own.length, other.length);
    const isPart = shorter >= 4 && (own.startsWith(other) || other.startsWith(own));
    return shorter > 0 && (isPart || distance(own, other) <= Math.min(2, Math.floor(shorter / 4)));
  });
  if (!near) return [];
  return [
    `The supplier "${supplier}" is new, and the archive has "${near.supplier}". If they are one, write it the same way.`,
  ];
}
