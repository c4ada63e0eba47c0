import type { Reason } from '../../../base/reason.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import { namesFailures } from '../hidden-failures.js';
import type { LotDigest } from '../judging/digest.js';
import type { AddableSuite, Miss, UnjudgedLimit } from '../judging/missed-limits.js';
import { explained } from './remedies.js';

const MAX_NAMED = 5;
const LEFT_OUT = ['data-set-aside', 'more-set-aside', 'shown-only', 'removed-in-review'];
/** These say only how much was inspected. Any other sentence on a verdict's reach is a caveat. */
const EXTENT = ['inspected-count', 'inspected-share', 'not-inspected', ...LEFT_OUT];

export interface UnjudgedView extends Omit<UnjudgedLimit, 'first' | 'suite'> {
  first: { serial: string; text: string }[];
}

export interface ReachView {
  /** How far the verdict reaches, but for the caveats. */
  reach: string[];
  /** What undercuts an accept, but for `unjudged`. */
  caveats: string[];
  /** Values that are out of limit, and that the lot's suites leave out. */
  unjudged: UnjudgedView[];
  /** The suites that would judge them. */
  suitesToAdd: AddableSuite[];
  /** Whether anything was not judged, so that nobody can say that nothing failed. */
  hasSetAside: boolean;
}

function isExtent({ code, params }: Reason): boolean {
  if (code === 'retested') return !(params?.failedChecks as number[]).some((count) => count > 0);
  return EXTENT.includes(code);
}

export function reachView({ reach, lot }: LotDigest, unjudged: readonly UnjudgedLimit[]): ReachView {
  const textOf = (reason: Reason): string => explained(reason).text;
  const failed = Object.entries(lot.set_aside ?? {}).filter(([, reason]) => namesFailures(reason));
  const others = reach.filter(
    ({ code, message }) => code !== 'out-of-limit-not-judged' && !failed.some(([, reason]) => message.includes(reason)),
  );
  return {
    reach: others.filter(isExtent).map(textOf),
    caveats: [
      ...failed.map(([name, reason]) => t('{name} had a failure, and is set aside: {reason}', { name, reason })),
      ...others.filter((reason) => !isExtent(reason)).map(textOf),
    ],
    unjudged: unjudged.map(({ id, title, count, first }) => ({
      id,
      title: titleText(title),
      count,
      first: first.map(({ serial, reason }) => ({ serial, text: textOf(reason) })),
    })),
    suitesToAdd: [...new Set(unjudged.flatMap(({ suite }) => suite ?? []))],
    hasSetAside: reach.some(({ code }) => LEFT_OUT.includes(code)),
  };
}

/** A line for each of the first few. */
export function hiddenFailuresView(hidden: readonly Miss[]): string[] {
  const named = hidden.slice(0, MAX_NAMED).map(({ serial, title }) => `${serial}: ${titleText(title)}`);
  const count = hidden.length - named.length;
  return count > 0 ? [...named, t('and {count} more', { count })] : named;
}
