import { InputError } from '../../base/input-error.js';
import type { SpecFiles } from '../../test-plan/spec-files.js';
import { locateProfile, openProfile, type OpenProfile } from '../profile-open.js';
import { draft, inferences, leftByImport } from './assumptions.js';
import { pinPairs, sequence } from './connections.js';
import { edidAgainstTables } from './edid.js';
import { logicLevels, openLimits, outline, ownLimits, ratings } from './limits.js';
import { gamut, response } from './optical.js';
import { railPower, totalPower } from './power.js';
import { finding, SEVERITIES, type Finding, type Rule } from './rule.js';
import { clock, totals } from './timing.js';

const RULES: readonly Rule[] = [
  ...[ownLimits, openLimits, ratings, logicLevels, outline, railPower, totalPower, totals, clock, gamut, response],
  ...[edidAgainstTables, pinPairs, sequence, draft, leftByImport, inferences],
];

export interface Lint {
  /** The profile's name, or its file's where it cannot be loaded. */
  profile: string;
  /** The gravest first, then in the file's order. */
  findings: Finding[];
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
  const rank = ({ severity }: Finding): number => SEVERITIES.indexOf(severity);
  const findings = RULES.flatMap((rule) => [...rule(profile)]).sort(
    (a, b) => rank(a) - rank(b) || a.place.file.localeCompare(b.place.file) || a.place.line! - b.place.line!,
  );
  return { profile: profile.written.value.name, findings };
}
