import type { UnitVerdict } from '../../../judge/unit-verdict.js';
import { reasonText } from '../../../language/reason-text.js';
import { titleText } from '../../../language/title-text.js';
import { plural, t } from '../../../language/translate.js';
import type { ClassSamplingPlan } from '../../../sampling/lot-sample.js';
import type { LotDecision } from '../../../sampling/lot-verdict.js';
import type { Inspection } from '../inspection.js';
import type { LotState } from '../lot/lot-state.js';

/** How far the lot has got, by the rules that will give its verdict. The unit on the bench counts. */
export interface StandingView {
  /**
   * `rejected`: sealing now gives reject. `complete`: the sample and the subsamples need nothing more, which is not yet
   * an accept. `open`: anything else, such as a lot with no sampling plan and units still to come.
   */
  state: 'rejected' | 'complete' | 'open';
  /** One sentence, such as "The sample needs 6 more units." */
  headline: string;
  /** Why it is rejected, or what else it needs. */
  details: string[];
  /** Fully judged units, against the sample size or, with no plan, the lot's size. Left out if there is neither. */
  sample?: { settled: number; size: number; needed: number };
  subsamples: { suite: string; title: string; settled: number; size: number; needed: number }[];
}

/** What to ask before `finish`. */
export interface SealingQuestion {
  question: string;
  /** What is short or not proved, a sentence each. */
  concerns: string[];
}

type Counts = Record<UnitVerdict, number>;

// The headline and the counts say these.
const COUNTED_REASONS = ['sample-too-small', 'subsample-too-small', 'no-units'];

const progressOf = (settled: number, size: number): { settled: number; size: number; needed: number } => ({
  settled,
  size,
  needed: Math.max(0, size - settled),
});

/** Of two classes, the one that is further from its sample. */
function sampleOf({ sampling }: LotDecision, { lot, units }: LotState): StandingView['sample'] {
  const classes = sampling?.classes.map(({ settled, sampleSize }) => progressOf(settled, sampleSize));
  if (classes) return classes.sort((a, b) => b.needed - a.needed || b.size - a.size)[0];
  if (lot.value.size === undefined) return undefined;
  let settled = 0;
  for (const { verdict } of units.values()) if (verdict !== 'incomplete') settled++;
  return progressOf(settled, lot.value.size);
}

export function standingView({ writer: { state }, switches }: Inspection): StandingView {
  const decision = state.decision(switches);
  const { verdict, reasons, sampling } = decision;
  const sample = sampleOf(decision, state);
  const subsamples = (decision.subsamples ?? []).map(({ suite, settled, size }) => {
    const title = state.lot.plan.suites.find(({ name }) => name === suite)?.value.title;
    return { suite, title: titleText(title ?? suite), ...progressOf(settled, size) };
  });
  const counts = { sample, subsamples };
  if (verdict === 'reject') {
    const headline = sampling ? t('The sampling plan has already rejected this lot.') : t('This lot is rejected.');
    return { state: 'rejected', headline, details: reasons.map(reasonText), ...counts };
  }
  if (verdict === 'accept' && sample?.needed === 0) {
    const headline = sampling
      ? t('The sample is complete. The lot can be sealed.')
      : t('Every unit is inspected. The lot can be sealed.');
    return { state: 'complete', headline, details: [], ...counts };
  }
  const open = verdict === 'accept' ? [] : reasons.filter(({ code }) => !COUNTED_REASONS.includes(code));
  const [headline = t('There is no sampling plan, so one failed unit rejects the lot.'), ...details] = [
    ...shortfalls(counts, sampling !== undefined),
    ...open.map(reasonText),
  ];
  return { state: 'open', headline, details, ...counts };
}

function shortfalls({ sample, subsamples }: Pick<StandingView, 'sample' | 'subsamples'>, hasPlan: boolean): string[] {
  const ofSample = (count: number): string =>
    hasPlan
      ? plural(count, 'The sample needs {count} more unit.', 'The sample needs {count} more units.')
      : plural(
          count,
          '{count} unit of the lot is still to be judged.',
          '{count} units of the lot are still to be judged.',
        );
  const ofSubsample = (count: number, suite: string): string =>
    plural(
      count,
      'The subsample for {suite} needs {count} more unit.',
      'The subsample for {suite} needs {count} more units.',
      { suite },
    );
  return [
    ...(sample?.needed ? [ofSample(sample.needed)] : []),
    ...subsamples.flatMap(({ needed, title }) => (needed > 0 ? ofSubsample(needed, title) : [])),
  ];
}

/** Undefined where the lot is ready to be sealed. */
export function sealingQuestion(
  { writer: { state }, switches }: Inspection,
  standing: StandingView,
  counts: Counts,
): SealingQuestion | undefined {
  const isRejected = standing.state === 'rejected';
  const blocked = isRejected ? 0 : state.blockingNotices.length;
  const isDraft = !isRejected && state.lot.plan.profile.status === 'draft';
  const isOpen = state.decision(switches).verdict === 'incomplete';
  const concerns = new Set([
    ...shortfalls(standing, state.lot.value.sampling !== undefined),
    ...(state.units.size === 0 ? [t('No unit has been inspected.')] : []),
    ...(counts.incomplete > 0
      ? [plural(counts.incomplete, '{count} unit is incomplete.', '{count} units are incomplete.')]
      : []),
    ...(isOpen && state.units.size > 0 ? [standing.headline, ...standing.details] : []),
    ...(blocked > 0
      ? [plural(blocked, '{count} thing in the lot was not judged.', '{count} things in the lot were not judged.')]
      : []),
    ...(isDraft ? [t('The profile is a draft, so it cannot accept this lot.')] : []),
  ]);
  if (concerns.size === 0) return undefined;
  let question = t('Seal the lot as it is?');
  if (isRejected) question = t('Seal the lot now? Its verdict will be reject.');
  else if (isOpen || blocked > 0 || isDraft) question = t('Seal the lot now? Its verdict will be incomplete.');
  return { question, concerns: [...concerns] };
}

export function planLines({ class: name, sampleSize, accept, reject, severity, ...rest }: ClassSamplingPlan): string[] {
  const numbers = `n ${sampleSize}, Ac ${accept}, Re ${reject}`;
  const severities = {
    tightened: t('{numbers}, tightened', { numbers }),
    reduced: t('{numbers}, reduced', { numbers }),
  };
  const plan = severity === undefined || severity === 'normal' ? numbers : severities[severity];
  const { discontinued, why, codedWhy } = rest;
  return [
    name === 'major' ? t('Major: {plan}', { plan }) : t('Minor: {plan}', { plan }),
    ...(discontinued && why ? [reasonText(codedWhy ?? { message: why })] : []),
  ];
}
