import { randomBytes } from 'node:crypto';
import { type Notice, quoting } from '../base/notice.js';
import { packageVersion } from '../base/package.js';
import { coded, type Reason } from '../base/reason.js';
import { withoutCopiedRows } from '../evidence/repeated-readings.js';
import { asIfWaived } from '../judge/waivers.js';
import type { Lot } from '../lot/lot.js';
import { openLot, type OpenLot } from '../lot/open-lot.js';
import { readLot } from '../lot/read-lot.js';
import type { UnitSources } from '../lot/unit-sources.js';
import { checkRecord, conditionRecords } from '../record/describe-test-plan.js';
import { RECORD_FORMAT, RECORD_VERSION, type LotRecord } from '../record/record.js';
import { defectClasses } from '../sampling/decisive-checks.js';
import type { SamplingTerms, Switches } from '../sampling/lot-sample.js';
import { decideLot } from '../sampling/lot-verdict.js';
import { withoutCopiedFiles } from './copied-files.js';
import { judgeUnit, type JudgedUnit } from './judge-unit.js';
import { lotNotices } from './lot-notices.js';
import { readPresentation } from './presentation.js';

export interface JudgingOptions {
  onProgress?: (done: number, total: number) => void;
  /** For `severity: auto`: what the switching rules made of the earlier lots. */
  switches?: Switches;
}

const MAX_DOUBTS = 3;

export interface Judging {
  sources: UnitSources[];
  /** The files that were not read and yet bear on the verdict. */
  unread: string[];
  /** Takes the units in the order of `sources`. */
  finish: (judged: readonly JudgedUnit[]) => LotRecord;
}

/** A lot folder in, a record out. Throws an InputError only where nothing can be judged. */
export function judgeLot(given: string | OpenLot, { onProgress, switches }: JudgingOptions = {}): LotRecord {
  const opened = typeof given === 'string' ? openLot(given) : given;
  const { sources, finish } = beginJudging(opened, switches);
  return finish(
    sources.map((unit, index) => {
      onProgress?.(index, sources.length);
      return judgeUnit(unit, opened.lot);
    }),
  );
}

/** Reads the sheets, and leaves the units for the caller to judge. */
export function beginJudging({ folder, lot, locate, ...opened }: OpenLot, switches: Switches | undefined): Judging {
  const inputs = [...opened.inputs];
  const presentation = readPresentation(lot, locate, inputs);
  const { units, notices, unread } = readLot(lot, folder, inputs);
  const sources = withoutCopiedRows(units, lot.plan);
  const finish = (judged: readonly JudgedUnit[]): LotRecord =>
    recordOf(lot, { inputs, presentation, notices }, withoutCopiedFiles(judged, sources, lot), switches);
  return { sources, unread, finish };
}

/** Whatever was not judged, and is neither set aside nor plainly no evidence, is a reason not to accept. */
function doubtsOf(notices: readonly Notice[], { plan: { profile } }: Lot): Reason[] {
  const open = notices.filter(({ outcome }) => outcome === 'stops-accept');
  const doubts = open.slice(0, MAX_DOUBTS).map((notice) => {
    const { where, message } = notice;
    return quoting(notice, coded('data-not-judged', { where }, `Some data was not judged. ${where}: ${message}`));
  });
  const count = open.length - MAX_DOUBTS;
  if (count > 0) doubts.push(coded('more-not-judged', { count }, `${count} more such things are in the notices.`));
  if (profile.status === 'draft' && profile.review) {
    const { by } = profile.review;
    const message = `The profile ${profile.name} was changed after ${by} reviewed it. Review it again under Panels in the app.`;
    doubts.push(coded('profile-changed-since-review', { profile: profile.name, by }, message));
  } else if (profile.status === 'draft') {
    const message = `The profile ${profile.name} is a draft. Check it against the datasheet, then set "status: reviewed".`;
    doubts.push(coded('profile-is-draft', { profile: profile.name }, message));
  }
  return doubts;
}

export function samplingTermsOf(
  { value: { sampling, size }, plan }: Lot,
  switches?: Switches,
): SamplingTerms | undefined {
  return sampling && { ...sampling, switches, lotSize: size!, classOf: defectClasses(plan) };
}

function recordOf(
  lot: Lot,
  { inputs, presentation, ...read }: Pick<LotRecord, 'inputs' | 'presentation' | 'notices'>,
  judged: readonly JudgedUnit[],
  switches: Switches | undefined,
): LotRecord {
  const { plan } = lot;
  const units = judged.map(({ record }) => record);
  const typedIds = new Set<string>();
  for (const { rows } of units) for (const { values } of rows) for (const id in values) typedIds.add(id);
  const createdAt = new Date().toISOString();
  const notices = [...read.notices, ...lotNotices(lot, judged, typedIds, createdAt)];

  const { size, simulated = false } = lot.value;
  const terms = samplingTermsOf(lot, switches);
  const doubts = doubtsOf([...notices, ...units.flatMap((unit) => unit.notices)], lot);
  const scope = { plan, lotSize: size };
  const decision = decideLot(units, terms, doubts, scope);
  const isWaived = units.some(({ verdict, checks }) => verdict === 'fail' && checks.some(({ waiver }) => waiver));

  return {
    format: RECORD_FORMAT,
    version: RECORD_VERSION,
    run: {
      id: `${createdAt.replace(/[-:]|\.\d+/g, '')}-${randomBytes(3).toString('hex')}`,
      createdAt,
      panelcheck: packageVersion(),
    },
    simulated,
    verdict: decision.verdict,
    reasons: decision.reasons.map(({ message }) => message),
    codedReasons: decision.reasons,
    sampling: decision.sampling,
    subsamples: decision.subsamples,
    verdictIfWaived: isWaived ? decideLot(units.map(asIfWaived), terms, doubts, scope).verdict : undefined,
    lot: lot.value,
    profile: plan.profile,
    suites: plan.suites.map(({ name, value }) => ({ name, ...value })),
    conditions: conditionRecords(
      lot,
      judged.map(({ conditions }) => conditions),
    ),
    checks: plan.checks.map(checkRecord),
    readingUnits: Object.fromEntries([...typedIds].map((id) => [id, plan.quantities.get(id)!.unit])),
    points: plan.points,
    presentation,
    inputs,
    notices,
    units,
  };
}
