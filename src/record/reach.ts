import { quoting } from '../base/notice.js';
import { countText, listText } from '../base/number-text.js';
import { coded, codesOf, withDetails, type Params, type Reason } from '../base/reason.js';
import { serialKey } from '../base/serial.js';
import { reasonOf } from '../judge/check-result.js';
import { overdueInstruments } from './overdue.js';
import type { LotRecord } from './record.js';
import { isRetested, noticesOf } from './tallies.js';
import { removedInReview, shownOnly } from './unjudged-limits.js';

const MAX_NAMED = 3;

/** Why the lot has its verdict, and then how far the verdict reaches. */
export function verdictReasons(record: LotRecord): Reason[] {
  const own = record.codedReasons ?? record.reasons.map((message) => ({ code: '', message }));
  return [...own, ...reachOf(record)];
}

/** How far a verdict reaches: a sentence for each thing that a reader must know before relying on it. */
export function reachOf(record: LotRecord): Reason[] {
  return [
    ...voidedFailures(record),
    ...coverage(record),
    ...notInspected(record),
    ...measuredOnFew(record),
    ...outOfLimit(record),
    ...shownOnly(record),
    ...removedInReview(record),
    ...retests(record),
    ...setAside(record),
    ...overdueInstruments(record.lot, record.run.createdAt),
  ];
}

/** To void a unit that failed can turn a reject into an accept, so this comes first and is never left out. */
function voidedFailures({ lot }: LotRecord): Reason[] {
  const serials = (lot.serial_changes ?? []).flatMap(({ serial, failed = [] }) => (failed.length > 0 ? serial : []));
  const message = `Failed, then voided, and not counted in this verdict: ${listText(serials)}.`;
  return serials.length > 0 ? [coded('voided-after-failing', { serials }, message)] : [];
}

function coverage({ lot: { size }, sampling, subsamples = [], units }: LotRecord): Reason[] {
  const count = units.filter(({ checks }) => checks.some(({ origin }) => origin !== undefined)).length;
  const verb = count === 1 ? 'was' : 'were';
  const share =
    size === undefined
      ? coded(
          'inspected-count',
          { count },
          `${countText(count, 'unit')} ${verb} inspected. The lot's size is not recorded.`,
        )
      : coded('inspected-share', { count, size }, `${count} of ${countText(size, 'unit')} ${verb} inspected.`);
  const others = sampling || size === undefined ? 0 : size - count;
  const unplanned =
    others > 0
      ? coded('no-sampling-plan', { others }, `There is no sampling plan, so this says nothing of the other ${others}.`)
      : undefined;
  const used = subsamples.filter(({ size: own, settled }) => own > 0 || settled > 0);
  const texts = used.map(({ suite, settled }) => `${suite} on ${countText(settled, 'unit')}`);
  const params = { suites: used.map(({ suite }) => suite), counts: used.map(({ settled }) => settled) };
  const smaller = used.length > 0 ? coded('subsamples', params, `Subsamples: ${listText(texts)}.`) : undefined;
  return units.length > 0 ? [withDetails(share, unplanned, smaller)] : [];
}

function notInspected({ checks, units, subsamples = [], sampling, profile }: LotRecord): Reason[] {
  const judged = new Set<string>();
  for (const unit of units) for (const { id, status } of unit.checks) if (status !== 'info') judged.add(id);
  const sections = new Set(checks.flatMap(({ id, section }) => (judged.has(id) ? section : [])));
  const limited = checks.filter(({ limit }) => limit !== '');
  const unjudged = [...new Set(limited.map(({ section }) => section))].filter((section) => !sections.has(section));
  const skipped = subsamples.flatMap(({ suite, size, measured }) => (size === 0 && measured === 0 ? suite : []));
  const isSkipped = (section: string): boolean => skipped.includes(section.toLowerCase().replaceAll(' ', '-'));
  const notInSuites = Object.entries({ ...profile.limits, ...profile.sequence }).filter(
    ([id, { min, above, max, below, tolerance }]) =>
      (min ?? above ?? max ?? below ?? tolerance) !== undefined && !checks.some((check) => check.id === id),
  );
  const classes = sampling?.classes.flatMap((one) => (one.inspected === false ? one.class : [])) ?? [];
  const inPart = limited.filter(({ id, section }) => !judged.has(id) && sections.has(section)).length;
  const leftOut = unjudged.filter((section) => !isSkipped(section));
  const names = [
    ...skipped.map((suite) => `${suite} (its subsample is 0)`),
    ...classes.map((name) => `${name} defects`),
    ...leftOut.map((title) => title.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())),
    ...(inPart > 0 ? [countText(inPart, 'other optional check')] : []),
    ...(notInSuites.length > 0
      ? [`${countText(notInSuites.length, 'limit')} of the datasheet that this lot's suites leave out`]
      : []),
  ];
  if (names.length === 0 || units.length === 0) return [];
  const params = {
    suites: skipped,
    classes,
    sections: leftOut,
    optionalChecks: inPart,
    otherLimits: notInSuites.length,
  };
  return [coded('not-inspected', params, `Not inspected: ${names.join('; ')}.`)];
}

/** One sentence that names the first few items. `names` are the serials or ids that the items are about. */
function listed<Item extends { name: string; text: string }>(
  code: string,
  lead: string,
  items: readonly Item[],
  paramsOf?: (named: Item[]) => Params,
): Reason[] {
  const first = items.slice(0, MAX_NAMED);
  const more = items.length > MAX_NAMED ? [`${items.length - MAX_NAMED} more`] : [];
  const message = `${lead}: ${[...first.map(({ text }) => text), ...more].join('; ')}.`;
  const params = { names: first.map(({ name }) => name), count: items.length, ...paramsOf?.(first) };
  return items.length > 0 ? [coded(code, params, message)] : [];
}

const withoutFullStop = (sentence: string): string => sentence.replace(/\.$/, '');

/** One failure among 80 units reads well, until one learns that only that unit had the check. */
function measuredOnFew({ units, verdict }: LotRecord): Reason[] {
  if (verdict !== 'accept') return [];
  const failed = new Set(
    units
      .filter((unit) => unit.verdict === 'fail')
      .flatMap(({ checks }) => checks.flatMap(({ id, status }) => (status === 'fail' ? id : []))),
  );
  const thin = [...failed].flatMap((id) => {
    const own = units.flatMap(({ checks }) => checks.filter((check) => check.id === id && check.origin));
    const count = own.filter(({ status }) => status === 'fail').length;
    return own.length < units.length / 2
      ? {
          name: id,
          counts: { failed: count, measured: own.length },
          text: `${id} failed on ${count} of ${countText(own.length, 'unit')}`,
        }
      : [];
  });
  return listed('measured-on-few', 'Measured on only some units', thin, (named) => ({
    units: named.map(({ counts }) => counts),
  }));
}

function outOfLimit({ units, lot, sampling }: LotRecord): Reason[] {
  const unchecked = units.flatMap(({ serial, outOfLimit: own = [] }) =>
    own.map(({ id, ...result }) => {
      const reason = withDetails(coded('check-of-unit', { serial, id }, `${serial} ${id},`), reasonOf(result));
      return { name: serial, id, reason, text: withoutFullStop(reason.message) };
    }),
  );
  const largest = Math.max(...(sampling?.classes.map(({ sampleSize }) => sampleSize) ?? []));
  const named = lot.sampling?.sample && new Set([...new Set(lot.sampling.sample.map(serialKey))].slice(0, largest));
  const outside = units.filter(({ serial, verdict }) => verdict === 'fail' && named?.has(serialKey(serial)) === false);
  return [
    ...listed('out-of-limit-not-judged', 'Out of limit, and not judged by these suites', unchecked, (named) => ({
      ids: named.map(({ id }) => id),
    })).map((lead) => ({ ...lead, details: unchecked.slice(0, MAX_NAMED).flatMap(({ reason }) => codesOf(reason)) })),
    ...listed(
      'failed-outside-sample',
      'Failed, and not in the named sample',
      outside.map(({ serial }) => ({ name: serial, text: serial })),
    ),
  ];
}

function retests({ units }: LotRecord): Reason[] {
  const retested = units.flatMap(({ serial, rows, checks }) => {
    if (!isRetested({ rows, checks })) return [];
    const failed = checks.flatMap(({ id, earlier }) => (earlier?.some(({ status }) => status === 'fail') ? id : []));
    return {
      name: serial,
      failed,
      text: failed.length > 0 ? `${serial} (had failed ${listText(failed, 3)})` : serial,
    };
  });
  return listed(
    'retested',
    'Retested',
    retested.sort((a, b) => b.failed.length - a.failed.length),
    (named) => ({
      failedChecks: named.map(({ failed }) => failed.length),
      failedIds: named.map(({ failed }) => failed.slice(0, MAX_NAMED + 1).join(', ')),
    }),
  );
}

function setAside(record: LotRecord): Reason[] {
  const own = noticesOf(record).filter(({ outcome }) => outcome === 'set-aside');
  const named = own.slice(0, MAX_NAMED).map((notice) => {
    const { where, message } = notice;
    return quoting(notice, coded('data-set-aside', { where }, `${where}: ${withoutFullStop(message)}.`));
  });
  const count = own.length - named.length;
  if (count === 0) return named;
  return [
    ...named,
    coded('more-set-aside', { count }, `${count} more ${count === 1 ? 'thing is' : 'things are'} set aside.`),
  ];
}
