import { InputError } from '../../base/input-error.js';
import type { SpecFiles } from '../../test-plan/spec-files.js';
import { locateProfile, openProfile, type OpenProfile } from '../profile/open-profile.js';
import { draft, inferences, leftByImport } from './assumptions.js';
import { pinPairs, sequence } from './connections.js';
import { edidAgainstTables } from './edid.js';
import { logicLevels, openLimits, outline, ownLimits, ratings } from './limits.js';
import { looseLimits } from './loose-limits.js';
import { gamut, response } from './optical.js';
import { mistypedPatterns } from './patterns.js';
import { railPower, totalPower } from './power.js';
import { finding, SEVERITIES, type LintFinding, type LintRule } from './rule.js';
import { clock, totals } from './timing.js';

const RULES: readonly LintRule[] = [
  ownLimits,
  looseLimits,
  openLimits,
  ratings,
  logicLevels,
  outline,
  railPower,
  totalPower,
  mistypedPatterns,
  totals,
  clock,
  gamut,
  response,
  edidAgainstTables,
  pinPairs,
  sequence,
  draft,
  leftByImport,
  inferences,
];

export interface Lint {
  /** The profile's name, or its file's where it cannot be loaded. */
  profile: string;
  /** The most serious first, then in the file's order. */
  findings: LintFinding[];
}

export function lintProfile(reference: string, files: SpecFiles): Lint {
  const file = locateProfile(reference, files);
  // A file that cannot be read at all is a fault of the command, not a finding.
  files.read(file);
  let profile: OpenProfile;
  try {
    profile = openProfile(file, files);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const findings = error.problems.map(({ place = { file }, message }) => finding('error', 'invalid', place, message));
    return { profile: file, findings };
  }
  return { profile: profile.written.value.name, findings: lintFindings(profile) };
}

export function lintFindings(profile: OpenProfile): LintFinding[] {
  const rank = ({ severity }: LintFinding): number => SEVERITIES.indexOf(severity);
  return RULES.flatMap((rule) => [...rule(profile)]).sort(
    (a, b) => rank(a) - rank(b) || a.place.file.localeCompare(b.place.file) || a.place.line! - b.place.line!,
  );
}
