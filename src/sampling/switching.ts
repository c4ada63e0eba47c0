import { coded, withDetails, type Reason } from '../base/reason.js';
import type { LotVerdict } from '../judge/unit-verdict.js';
import type { WrittenSampling, Severity } from './terms.js';

/** The first inspection of an earlier lot of the same panel from the same supplier. */
export interface PastLot {
  lot: string;
  verdict?: LotVerdict;
  classes: readonly {
    class: 'major' | 'minor';
    severity?: Severity;
    verdict: LotVerdict;
    failed: number;
    accept: number;
  }[];
}

export interface Switch {
  severity: Severity;
  why: string;
  /** A switch that is read from a version 1 record has none. */
  codedWhy?: Reason;
  /** Set where the rules have stopped inspection, so that no lot can be accepted. */
  discontinued?: boolean;
}

type Approvals = Pick<WrittenSampling, 'reduced_approved' | 'resumed'>;

/** The lots that were inspected in a row at one severity. */
interface Period {
  severity: Severity;
  began: Reason;
  /** Since it began: each lot's name, and whether it was accepted. */
  lots: { name: string; accepted: boolean }[];
}

const REJECTIONS_TO_TIGHTEN = { count: 2, within: 5 };
const ACCEPTED_TO_RELAX = 5;
const ACCEPTED_TO_REDUCE = 10;
const REJECTIONS_TO_STOP = 5;

export function switchTo(severity: Severity, reason: Reason): Switch {
  return { severity, why: reason.message, codedWhy: reason };
}

function acceptedInARow({ lots }: Period): number {
  return lots.length - 1 - lots.findLastIndex(({ accepted }) => !accepted);
}

function rejected(lots: Period['lots']): string[] {
  return lots.filter(({ accepted }) => !accepted).map(({ name }) => name);
}

function periodAfter(period: Period, name: string, { verdict, failed, accept }: PastLot['classes'][number]): Period {
  const lots = [...period.lots, { name, accepted: verdict === 'accept' }];
  const next = (severity: Severity, began: Reason): Period => ({ severity, began, lots: [] });
  const recent = rejected(lots.slice(-REJECTIONS_TO_TIGHTEN.within));
  if (period.severity === 'normal' && recent.length >= REJECTIONS_TO_TIGHTEN.count) {
    const message = `Lots ${recent.join(' and ')} were rejected within five in a row.`;
    return next('tightened', coded('two-of-five-rejected', { lots: recent }, message));
  }
  if (period.severity === 'tightened' && acceptedInARow({ ...period, lots }) >= ACCEPTED_TO_RELAX) {
    const message = `Five lots in a row, up to ${name}, were accepted under tightened inspection.`;
    return next('normal', coded('five-accepted-under-tightened', { lot: name }, message));
  }
  if (period.severity === 'reduced' && (failed > accept || verdict === 'reject')) {
    const code = verdict === 'accept' ? 'between-ac-and-re-under-reduced' : 'rejected-under-reduced';
    const outcome = verdict === 'accept' ? 'fell between Ac and Re' : 'was rejected';
    return next('normal', coded(code, { lot: name }, `Lot ${name} ${outcome} under reduced inspection.`));
  }
  return { ...period, lots };
}

/**
 * The switching rules of MIL-STD-105E 4.6 to 4.8 for one defect class, over earlier lots from oldest to newest. The
 * limit numbers for reduced inspection are waived, as ANSI/ASQ Z1.4 8.5 allows; a person approves that move instead.
 */
export function switchSeverity(history: readonly PastLot[], defects: 'major' | 'minor', approvals: Approvals): Switch {
  const start = coded('starts-at-normal', {}, 'Inspection starts at normal severity.');
  let period: Period = { severity: 'normal', began: start, lots: [] };
  for (const { lot, verdict, classes } of history) {
    const own = classes.find((one) => one.class === defects);
    // A critical defect or a subsample rejects a lot outside the classes' plans, and then counts against each.
    const isRejectedOutright = verdict === 'reject' && classes.every((one) => one.verdict !== 'reject');
    const past = own && isRejectedOutright ? { ...own, verdict } : own;
    if (!past?.severity || past.verdict === 'incomplete') continue;
    const isResumed = period.severity === 'tightened' && rejected(period.lots).length >= REJECTIONS_TO_STOP;
    if (past.severity !== period.severity || isResumed) {
      const { severity } = past;
      const began = coded(
        'inspected-at-severity',
        { lot, severity },
        `Lot ${lot} was inspected at ${severity} severity.`,
      );
      period = { severity, began, lots: [] };
    }
    period = periodAfter(period, lot, past);
  }
  const { severity, began, lots } = period;
  const rejections = rejected(lots);
  if (severity === 'tightened' && rejections.length >= REJECTIONS_TO_STOP)
    return afterStop(rejections, approvals.resumed);
  const inARow = acceptedInARow(period);
  if (severity === 'normal' && inARow >= ACCEPTED_TO_REDUCE) return afterGoodRun(inARow, approvals.reduced_approved);
  const count = lots.length;
  const accepted = count - rejections.length;
  const since = coded('lots-accepted-since', { accepted, count }, `Lots accepted since then: ${accepted} of ${count}.`);
  return switchTo(severity, withDetails(began, count > 0 ? since : undefined));
}

function afterStop(lots: string[], approval: Approvals['resumed']): Switch {
  const stopped = coded(
    'five-rejected-under-tightened',
    { lots },
    `Five lots were rejected under tightened inspection (${lots.join(', ')}).`,
  );
  if (approval) {
    const { by, reason } = approval;
    return switchTo(
      'tightened',
      withDetails(stopped, coded('inspection-resumed', { by, reason }, `${by} resumed it: ${reason}`)),
    );
  }
  const fix =
    'So inspection is discontinued. When the supplier has acted, record it in lot.yaml under sampling.resumed.';
  return { ...switchTo('tightened', withDetails(stopped, coded('record-resumption', {}, fix))), discontinued: true };
}

function afterGoodRun(count: number, approval: Approvals['reduced_approved']): Switch {
  const earned = coded('accepted-in-a-row', { count }, `The last ${count} lots were accepted at normal severity.`);
  if (approval) {
    const { by, reason } = approval;
    return switchTo(
      'reduced',
      withDetails(earned, coded('reduced-approved', { by, reason }, `${by} approved reduced inspection: ${reason}`)),
    );
  }
  const fix = 'Reduced inspection is allowed once someone approves it under sampling.reduced_approved.';
  return switchTo('normal', withDetails(earned, coded('reduced-needs-approval', {}, fix)));
}
