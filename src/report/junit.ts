import type { CheckResult } from '../judge/check-result.js';
import type { LotRecord, UnitRecord } from '../record/record.js';
import type { TextInPieces } from '../record/serialise.js';
import { countStatuses } from '../record/tallies.js';
import { element, escaped, Markup } from './markup.js';

type Case = Pick<CheckResult, 'id' | 'status' | 'reason'>;

// What was not proved is an error, so that no build server shows it as green.
const ELEMENTS = { fail: 'failure', incomplete: 'error', info: 'skipped' } as const;
const AS_STATUS = { accept: 'pass', reject: 'fail', incomplete: 'incomplete' } as const;
const NOTHING_JUDGED: Case = { id: 'verdict', status: 'incomplete', reason: 'Nothing was judged.' };

function suite(name: string, cases: readonly Case[], timestamp: string): string {
  const count = countStatuses(cases);
  const totals = { tests: cases.length, failures: count.fail, errors: count.incomplete, skipped: count.info };
  const start = `\n<testcase classname="${escaped(name)}" name="`;
  const ends = cases.map(({ id, status, reason }) =>
    status === 'pass' ? `${id}"/>` : `${id}"><${ELEMENTS[status]} message="${escaped(reason)}"/></testcase>`,
  );
  const inner = start + ends.join(start);
  return `${element('testsuite', { name, ...totals, timestamp }, new Markup(`${inner}\n`)).toHTML()}\n`;
}

/** A suite for the lot's verdict, then one for each unit with a case for each check. */
export function junitXml({ lot, verdict, reasons, run, simulated }: LotRecord): TextInPieces {
  const timestamp = run.createdAt.slice(0, 19);
  const label = (name: string): string => (simulated ? `${name} (SIMULATED)` : name);
  const lotCase: Case = { id: 'verdict', status: AS_STATUS[verdict], reason: reasons.join(' ') };
  const lotSuite = suite(label(`lot ${lot.lot}`), [lotCase], timestamp);
  const unitSuite = ({ serial, checks }: UnitRecord): string => {
    const isJudged = checks.some(({ status }) => status !== 'info');
    return suite(label(serial), isJudged ? checks : [...checks, NOTHING_JUDGED], timestamp);
  };
  return {
    start: `<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="panelcheck">\n${lotSuite}`,
    unit: unitSuite,
    end: '</testsuites>\n',
  };
}
