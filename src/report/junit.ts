import type { Status } from '../judge/check-result.js';
import type { LotRecord } from '../record/record.js';
import { element } from './markup.js';

interface Case {
  name: string;
  status: Status;
  message: string;
}

// What was not proved is an error, so that no build server shows it as green.
const ELEMENTS = { fail: 'failure', incomplete: 'error', info: 'skipped', pass: undefined } as const;
const AS_STATUS = { accept: 'pass', reject: 'fail', incomplete: 'incomplete' } as const;

function suite(name: string, cases: readonly Case[], timestamp: string): string {
  const count = (status: Status): number => cases.filter((one) => one.status === status).length;
  const totals = { tests: cases.length, failures: count('fail'), errors: count('incomplete'), skipped: count('info') };
  const inner = cases.map(({ name: id, status, message }) => {
    const tag = ELEMENTS[status];
    return ['\n    ', element('testcase', { classname: name, name: id }, tag && element(tag, { message }))];
  });
  return `  ${element('testsuite', { name, ...totals, timestamp }, inner, '\n  ').toHTML()}\n`;
}

/** A suite for the lot's verdict, then one for each unit with a case for each check. */
export function* junitXml({ lot, verdict, reasons, units, run, simulated }: LotRecord): Generator<string> {
  const timestamp = run.createdAt.slice(0, 19);
  const label = (name: string): string => (simulated ? `${name} (SIMULATED)` : name);
  yield '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="panelcheck">\n';
  yield suite(
    label(`lot ${lot.lot}`),
    [{ name: 'verdict', status: AS_STATUS[verdict], message: reasons.join(' ') }],
    timestamp,
  );
  for (const { serial, checks } of units) {
    const cases: Case[] = checks.map(({ id, status, reason }) => ({ name: id, status, message: reason }));
    if (cases.every(({ status }) => status === 'info'))
      cases.push({ name: 'verdict', status: 'incomplete', message: 'Nothing was judged.' });
    yield suite(label(serial), cases, timestamp);
  }
  yield '</testsuites>\n';
}
