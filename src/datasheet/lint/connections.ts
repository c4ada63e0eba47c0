import { listText } from '../../base/number-text.js';
import { fixedLimits } from '../../test-plan/limit-numbers.js';
import { UNDEFINED_SIGNAL } from '../profile/draft-marks.js';
import { edgeKey } from '../profile/edge-key.js';
import type { OpenProfile } from '../profile/open-profile.js';
import { pinsOf } from '../profile/pins.js';
import { isEmpty } from './limits.js';
import { finding, limitPlace, type LintFinding } from './rule.js';

export function* pinPairs({ written }: OpenProfile): Iterable<LintFinding> {
  const pins = pinsOf(written.value.connector?.pins ?? []);
  for (const [index, { name, does, kind }] of pins.entries()) {
    const polarity = kind === 'signal' ? / ([+-])$/.exec(does)?.[1] : undefined;
    if (!polarity) continue;
    const place = written.at('connector', 'pins', index);
    const first = pins.findIndex((other) => other.does === does);
    if (first < index) yield finding('warning', 'pins', place, `pins ${first + 1} and ${index + 1} are both ${does}.`);
    else if (!pins.some((other) => other.does === does.slice(0, -1) + (polarity === '+' ? '-' : '+'))) {
      yield finding(
        'warning',
        'pins',
        place,
        `pin ${index + 1}, ${name}, is half of a pair whose other half is missing.`,
      );
    }
  }
}

export function* sequence(profile: OpenProfile): Iterable<LintFinding> {
  const { intervals, limits } = profile.plan;
  const seen = new Map<string, string>();
  for (const { id, from, to } of intervals.filter((interval) => interval.from.signal.id !== UNDEFINED_SIGNAL)) {
    const key = `${edgeKey(from)} to ${edgeKey(to)}`;
    const place = limitPlace(profile, id);
    if (edgeKey(from) === edgeKey(to))
      yield finding('error', 'same-edges', place, `${id} begins and ends at one edge.`);
    const earlier = seen.get(key);
    seen.set(key, id);
    if (!earlier) continue;
    const both = fixedLimits(
      [earlier, id].map((one) => limits.get(one)!.statements[0].range),
      'inner',
    );
    const clash = both && isEmpty(both) ? ', and no time meets both limits' : '';
    yield finding('warning', 'same-edges', place, `${earlier} and ${id} are both from ${key}${clash}.`);
  }
  const ids = intervals.map(({ id }) => id);
  const twins = ids.filter((id) => id.includes('_') && ids.includes(id.replace(/^.*_/, '')));
  if (twins[0]) {
    const message = `two tables use the same names. In a sheet, those of the second are ${listText(twins)}.`;
    yield finding('note', 'shared-names', limitPlace(profile, twins[0]), message);
  }
}
