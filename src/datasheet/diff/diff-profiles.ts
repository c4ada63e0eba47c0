import type { TestPlan } from '../../test-plan/test-plan.js';
import { NOT_FOUND } from '../profile/draft-marks.js';
import { EFFECTS, type ProfileDifference, type ProfilePair } from './difference.js';
import { compareLimits } from './limits.js';
import { comparePanels } from './panel.js';
import { compareConnectors } from './pinout.js';
import { compareSequences } from './sequence.js';

export interface ProfileDiff {
  a: string;
  b: string;
  /** Whether B can go where A was, as far as profiles tell: they hold no mounting holes or connector position. */
  verdict: 'yes' | 'no' | 'unproven';
  /** The most serious first. */
  differences: ProfileDifference[];
}

export function diffProfiles(a: TestPlan, b: TestPlan): ProfileDiff {
  const [ours, theirs] = [a, b].map(({ profile }) => profile.panel.model);
  const pair = { a, b, isOneModel: ours === theirs && ours !== NOT_FOUND };
  const differences = [drafts, comparePanels, compareConnectors, compareLimits, compareSequences]
    .flatMap((comparison) => [...comparison(pair)])
    .sort((x, y) => EFFECTS.indexOf(x.effect) - EFFECTS.indexOf(y.effect));
  const worst = differences[0]?.effect ?? 'fits';
  const verdict = worst === 'fits' ? 'yes' : worst === 'blocks' ? 'no' : 'unproven';
  return { a: a.profile.name, b: b.profile.name, verdict, differences };
}

function* drafts({ a, b }: ProfilePair): Iterable<ProfileDifference> {
  for (const [name, { profile }] of Object.entries({ A: a, B: b })) {
    if (profile.status !== 'draft') continue;
    const reason = `${name} is a draft, which has not been checked against its datasheet`;
    yield { topic: 'profile', subject: 'status', change: 'same', effect: 'unknown', reason };
  }
}
