import { countText, listText } from '../spec/number-text.js';
import { serialKey } from '../spec/serial.js';
import { overdueInstruments } from './overdue.js';
import type { LotRecord } from './record.js';
import { isRetested, noticesOf } from './tallies.js';

const MOST_NAMED = 3;

/** How far a verdict reaches: a sentence for each thing that a reader must know before relying on it. */
export function reachOf(record: LotRecord): string[] {
  return [
    ...coverage(record),
    ...notInspected(record),
    ...thinlyMeasured(record),
    ...outOfLimit(record),
    ...retests(record),
    ...setAside(record),
    ...overdueInstruments(record.lot, record.run.createdAt),
  ];
}

function coverage({ lot: { size }, sampling, subsamples = [], units }: LotRecord): string[] {
  const count = units.filter(({ checks }) => checks.some(({ origin }) => origin !== undefined)).length;
  const verb = count === 1 ? 'was' : 'were';
  const share =
    size === undefined
      ? `${countText(count, 'unit')} ${verb} inspected. The lot's size is not recorded.`
      : `${count} of ${countText(size, 'unit')} ${verb} inspected.`;
  const isUnplanned = !sampling && size !== undefined && count < size;
  const smaller = subsamples.flatMap(({ suite, size: own, settled }) =>
    own > 0 || settled > 0 ? `${suite} on ${countText(settled, 'unit')}` : [],
  );
  const parts = [
    share,
    isUnplanned && `There is no sampling plan, so this says nothing of the other ${size - count}.`,
    smaller.length > 0 && `Subsamples: ${listText(smaller)}.`,
  ];
  return units.length > 0 ? [parts.filter(Boolean).join(' ')] : [];
}

function notInspected({ checks, units, subsamples = [], sampling, profile }: LotRecord): string[] {
  const judged = new Set<string>();
  for (const unit of units) for (const { id, status } of unit.checks) if (status !== 'info') judged.add(id);
  const sections = new Set(checks.flatMap(({ id, section }) => (judged.has(id) ? section : [])));
  const limited = checks.filter(({ limit }) => limit !== '');
  const idle = [...new Set(limited.map(({ section }) => section))].filter((section) => !sections.has(section));
  const declined = subsamples.flatMap(({ suite, size, measured }) => (size === 0 && measured === 0 ? suite : []));
  const isDeclined = (section: string): boolean => declined.includes(section.toLowerCase().replaceAll(' ', '-'));
  const unasked = Object.entries({ ...profile.limits, ...profile.sequence }).filter(
    ([id, { min, above, max, below, tolerance }]) =>
      (min ?? above ?? max ?? below ?? tolerance) !== undefined && !checks.some((check) => check.id === id),
  );
  const classes = sampling?.classes.flatMap((one) => (one.inspected === false ? `${one.class} defects` : [])) ?? [];
  const inPart = limited.filter(({ id, section }) => !judged.has(id) && sections.has(section)).length;
  const names = [
    ...declined.map((suite) => `${suite} (its subsample is 0)`),
    ...classes,
    ...idle
      .filter((section) => !isDeclined(section))
      .map((title) => title.replace(/^[A-Z](?=[a-z])/, (first) => first.toLowerCase())),
    ...(inPart > 0 ? [countText(inPart, 'other optional check')] : []),
    ...(unasked.length > 0
      ? [`${countText(unasked.length, 'limit')} of the datasheet that this lot's suites leave out`]
      : []),
  ];
  return names.length > 0 && units.length > 0 ? [`Not inspected: ${names.join('; ')}.`] : [];
}

function some(lead: string, items: readonly string[]): string[] {
  const more = items.length > MOST_NAMED ? [`${items.length - MOST_NAMED} more`] : [];
  return items.length > 0 ? [`${lead}: ${[...items.slice(0, MOST_NAMED), ...more].join('; ')}.`] : [];
}

const unended = (sentence: string): string => sentence.replace(/\.$/, '');

/** One failure among 80 units reads well, until one learns that only that unit had the check. */
function thinlyMeasured({ units, verdict }: LotRecord): string[] {
  if (verdict !== 'accept') return [];
  const failed = new Set(
    units.flatMap(({ checks }) => checks.flatMap(({ id, status }) => (status === 'fail' ? id : []))),
  );
  const thin = [...failed].flatMap((id) => {
    const own = units.flatMap(({ checks }) => checks.filter((check) => check.id === id && check.origin));
    const count = own.filter(({ status }) => status === 'fail').length;
    return own.length < units.length / 2 ? `${id} failed on ${count} of ${countText(own.length, 'unit')}` : [];
  });
  return some('Measured on only some units', thin);
}

function outOfLimit({ units, lot, sampling }: LotRecord): string[] {
  const unchecked = units.flatMap(({ serial, outOfLimit: own = [] }) =>
    own.map(({ id, reason }) => `${serial} ${id}, ${unended(reason)}`),
  );
  const largest = Math.max(...(sampling?.classes.map(({ sampleSize }) => sampleSize) ?? []));
  const named = lot.sampling?.sample && new Set([...new Set(lot.sampling.sample.map(serialKey))].slice(0, largest));
  const outside = units.filter(({ serial, verdict }) => verdict === 'fail' && named?.has(serialKey(serial)) === false);
  return [
    ...some('Out of limit, and not judged by these suites', unchecked),
    ...some(
      'Failed, and not in the named sample',
      outside.map(({ serial }) => serial),
    ),
  ];
}

function retests({ units }: LotRecord): string[] {
  const retested = units.flatMap(({ serial, rows, checks }) => {
    if (!isRetested({ rows, checks })) return [];
    const failed = checks.flatMap(({ id, earlier }) => (earlier?.some(({ status }) => status === 'fail') ? id : []));
    return {
      failed: failed.length,
      text: failed.length > 0 ? `${serial} (had failed ${listText(failed, 3)})` : serial,
    };
  });
  return some(
    'Retested',
    retested.sort((a, b) => b.failed - a.failed).map(({ text }) => text),
  );
}

function setAside(record: LotRecord): string[] {
  const own = noticesOf(record).filter(({ outcome }) => outcome === 'set-aside');
  const lines = own.slice(0, MOST_NAMED).map(({ where, message }) => `${where}: ${unended(message)}.`);
  const rest = own.length - lines.length;
  return rest > 0 ? [...lines, `${rest} more ${rest === 1 ? 'thing is' : 'things are'} set aside.`] : lines;
}
