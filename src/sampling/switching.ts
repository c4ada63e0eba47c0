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
  /** Set where the rules have stopped inspection, so that no lot can be accepted. */
  discontinued?: boolean;
}

type Approvals = Pick<WrittenSampling, 'reduced_approved' | 'resumed'>;

/** The lots that were inspected in a row at one severity. */
interface Period {
  severity: Severity;
  began: string;
  /** Since it began: each lot's name, and whether it was accepted. */
  lots: { name: string; accepted: boolean }[];
}

const REJECTIONS_TO_TIGHTEN = { count: 2, within: 5 };
const ACCEPTED_TO_RELAX = 5;
const ACCEPTED_TO_REDUCE = 10;
const REJECTIONS_TO_STOP = 5;

function acceptedInARow({ lots }: Period): number {
  return lots.length - 1 - lots.findLastIndex(({ accepted }) => !accepted);
}

function rejected(lots: Period['lots']): string[] {
  return lots.filter(({ accepted }) => !accepted).map(({ name }) => name);
}

function periodAfter(period: Period, name: string, { verdict, failed, accept }: PastLot['classes'][number]): Period {
  const lots = [...period.lots, { name, accepted: verdict === 'accept' }];
  const next = (severity: Severity, began: string): Period => ({ severity, began, lots: [] });
  const recent = rejected(lots.slice(-REJECTIONS_TO_TIGHTEN.within));
  if (period.severity === 'normal' && recent.length >= REJECTIONS_TO_TIGHTEN.count) {
    return next('tightened', `Lots ${recent.join(' and ')} were rejected within five in a row`);
  }
  if (period.severity === 'tightened' && acceptedInARow({ ...period, lots }) >= ACCEPTED_TO_RELAX) {
    return next('normal', `Five lots in a row, up to ${name}, were accepted under tightened inspection`);
  }
  if (period.severity === 'reduced' && (failed > accept || verdict === 'reject')) {
    return next(
      'normal',
      `Lot ${name} ${verdict === 'accept' ? 'fell between Ac and Re' : 'was rejected'} under reduced inspection`,
    );
  }
  return { ...period, lots };
}

/**
 * The switching rules of MIL-STD-105E 4.6 to 4.8 for one defect class, over earlier lots from oldest to newest. The
 * limit numbers for reduced inspection are waived, as ANSI/ASQ Z1.4 8.5 allows; a person approves that move instead.
 */
export function switchSeverity(history: readonly PastLot[], defects: 'major' | 'minor', approvals: Approvals): Switch {
  let period: Period = { severity: 'normal', began: 'Inspection starts at normal severity', lots: [] };
  for (const { lot, verdict, classes } of history) {
    const own = classes.find((one) => one.class === defects);
    // A critical defect or a subsample rejects a lot outside the classes' plans, and then counts against each.
    const isRejectedOutright = verdict === 'reject' && classes.every((one) => one.verdict !== 'reject');
    const past = own && isRejectedOutright ? { ...own, verdict } : own;
    if (!past?.severity || past.verdict === 'incomplete') continue;
    const isResumed = period.severity === 'tightened' && rejected(period.lots).length >= REJECTIONS_TO_STOP;
    if (past.severity !== period.severity || isResumed) {
      period = { severity: past.severity, began: `Lot ${lot} was inspected at ${past.severity} severity`, lots: [] };
    }
    period = periodAfter(period, lot, past);
  }
  const { severity, began, lots } = period;
  const since =
    lots.length > 0
      ? `; ${lots.length - rejected(lots).length} of the ${lots.length} lots counted since were accepted`
      : '';
  if (severity === 'tightened' && rejected(lots).length >= REJECTIONS_TO_STOP) {
    const stopped = `Five lots were rejected under tightened inspection (${rejected(lots).join(', ')})`;
    if (approvals.resumed)
      return { severity, why: `${stopped}. ${approvals.resumed.by} resumed it: ${approvals.resumed.reason}` };
    const fix = 'When the supplier has acted, record it in lot.yaml under sampling.resumed.';
    return { severity, discontinued: true, why: `${stopped}, so inspection is discontinued. ${fix}` };
  }
  if (severity !== 'normal' || acceptedInARow(period) < ACCEPTED_TO_REDUCE)
    return { severity, why: `${began}${since}.` };
  const earned = `The last ${acceptedInARow(period)} lots were accepted at normal severity`;
  const { reduced_approved: approval } = approvals;
  return approval
    ? { severity: 'reduced', why: `${earned}, and ${approval.by} approved reduced inspection: ${approval.reason}` }
    : {
        severity,
        why: `${earned}. Reduced inspection is allowed once someone approves it under sampling.reduced_approved.`,
      };
}
