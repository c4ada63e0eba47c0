import { distance } from 'fastest-levenshtein';
import { pictureOf } from '../../test-plan/patterns/pattern-text.js';
import { DOCUMENT } from '../document-words.js';
import type { OpenProfile } from '../profile/open-profile.js';
import { finding, limitPlace, type LintFinding } from './rule.js';

// Shorter names differ by this little without a mistake, as "grey" and "green" do.
const TYPO = { letters: 2, shortest: 5 };

export function* mistypedPatterns(profile: OpenProfile): Iterable<LintFinding> {
  const known = Object.keys(DOCUMENT.patterns);
  for (const [id, { pattern }] of Object.entries(profile.written.value.limits ?? {})) {
    const name = pictureOf(pattern);
    if (name.length < TYPO.shortest || known.includes(name)) continue;
    const meant = known.find((one) => distance(one, name) <= TYPO.letters);
    if (!meant) continue;
    const message = `the station cannot show the pattern "${name}" of ${id}. Did you mean ${meant}?`;
    yield finding('warning', 'unknown-pattern', limitPlace(profile, id, 'pattern'), message);
  }
}
