import type { Notice } from '../base/notice.js';
import type { CheckResult } from '../judge/check-result.js';
import type { CheckRecord, LotRecord, UnitRecord } from '../record/record.js';

export interface LotTest {
  name: string;
  failure?: string;
  isSkipped?: boolean;
}

export interface LotTests {
  title: string;
  verdict: LotTest;
  units: { serial: string; tests: LotTest[] }[];
}

const MAX_NOTICES = 10;

/** Replaces control characters, so that users' text cannot send commands to the terminal. */
const printable = (text: string): string => text.replace(/(?!\n)\p{Cc}/gu, '\ufffd');

export function lotTests({ lot, profile, simulated, verdict, reasons, notices, checks, units }: LotRecord): LotTests {
  const definitions = new Map(checks.map((check) => [check.id, check]));
  const why = [`${verdict.toUpperCase()}: ${reasons.join(' ')}`, ...noticeLines(notices)];
  return {
    title: printable(`lot ${lot.lot}, ${profile.panel.model}${simulated ? ' (SIMULATED)' : ''}`),
    verdict: { name: 'is accepted', failure: verdict === 'accept' ? undefined : printable(why.join('\n')) },
    units: units.map((unit) => ({ serial: printable(unit.serial), tests: unitTests(unit, definitions) })),
  };
}

function noticeLines(notices: readonly Notice[]): string[] {
  return notices.slice(0, MAX_NOTICES).map(({ where, message }) => `  ${where}  ${message}`);
}

function unitTests({ checks }: UnitRecord, definitions: ReadonlyMap<string, CheckRecord>): LotTest[] {
  const tests = checks.map((result) => checkTest(result, definitions.get(result.id)!));
  if (tests.some(({ isSkipped }) => !isSkipped)) return tests;
  return [...tests, { name: 'has a check with a limit', failure: 'INCOMPLETE: Nothing was judged on this unit.' }];
}

function checkTest({ status, reason, where, waiver }: CheckResult, { id, title, limit, source }: CheckRecord): LotTest {
  const name = printable(`${id}: ${title}`);
  if (status === 'pass') return { name };
  if (status === 'info') return { name, isSkipped: true };
  const lines = [
    `${status.toUpperCase()}: ${reason}`,
    '',
    `Limit:  ${limit || 'none'} (source: ${source})`,
    ...(where ? [`From:   ${where}`] : []),
    ...(waiver ? [`Waiver: number ${waiver} in lot.yaml covers this failure.`] : []),
  ];
  return { name, failure: printable(lines.join('\n')) };
}
