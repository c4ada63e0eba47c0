import { distance } from 'fastest-levenshtein';
import { groupBy } from '../base/group-by.js';
import { noticeOf, type CodedNotice } from '../base/notice.js';
import { countText, listText } from '../base/number-text.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
import type { LotRecord } from '../record/record.js';
import type { Index } from './indexing.js';
import { indexedSerial, nameKey } from './names.js';
import { runsWhere, selectRuns } from './select-runs.js';

const SERIALS_AT_ONCE = 5000;
const MAX_LOTS = 5;
const MAX_SERIALS = 4;
const COMPANY_FORMS =
  /\b(?:co|company|corp|corporation|inc|ltd|limited|llc|gmbh|ag|kk|plc|bv|sa)\b|股份|有限公司|株式会社/gi;

/** What the archive knows about a lot. None of it changes the verdict. */
export async function precedentsOf(index: Index, record: LotRecord): Promise<CodedNotice[]> {
  const reasons = [
    ...(await earlierRejection(index, record)),
    ...(await serialsOfOtherLots(index, record)),
    ...(await nearSupplier(index, record)),
  ];
  return reasons.map((reason) => ({ ...noticeOf(reason), where: 'archive' }));
}

async function earlierRejection(index: Index, { lot, profile, simulated }: LotRecord): Promise<Reason[]> {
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
  const { day, id: run } = rejection;
  const rejected = coded('lot-rejected-before', { day, run }, `This lot was rejected on ${day}, in run ${run}.`);
  if (lot.sampling?.resubmitted) return [rejected];
  const fix = `If this run corrects that one, add to lot.yaml: replaces: { run: ${run}, reason: your reason }`;
  return [withDetails(rejected, coded('cite-replaced-run', { run }, fix))];
}

async function serialsOfOtherLots(index: Index, { lot, profile, simulated, units }: LotRecord): Promise<Reason[]> {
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
  const lots = [...groupBy(found.flat(), (row) => row.lot)].sort(([a], [b]) => (a < b ? 1 : -1));
  const lines = lots.slice(0, MAX_LOTS).map(([name, rows]) => {
    const serials = rows.map(({ serial }) => serial).sort();
    const message = `${listText(serials, MAX_SERIALS)} ${serials.length === 1 ? 'is' : 'are'} also in lot ${name}. Check that the data is this lot's.`;
    const params = { serials: serials.slice(0, MAX_SERIALS + 1), count: serials.length, lot: name };
    return coded('serials-in-other-lot', params, message);
  });
  const count = lots.length - MAX_LOTS;
  if (count <= 0) return lines;
  const message = `Serials of this lot are also in ${countText(count, 'more lot')}.`;
  return [...lines, coded('serials-in-more-lots', { count }, message)];
}

/** The switching rules and the history follow a supplier by name, so a second spelling starts a new history. */
async function nearSupplier(index: Index, { lot: { supplier }, simulated }: LotRecord): Promise<Reason[]> {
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
  const message = `The supplier "${supplier}" is new, and the archive has "${near.supplier}". If they are the same, write it the same way.`;
  return [coded('supplier-near-known', { supplier, known: near.supplier }, message)];
}
