import { describePlace } from '../../base/input-error.js';
import { countText } from '../../base/number-text.js';
import { lintProfile } from '../../datasheet/lint/lint-profile.js';
import { SEVERITIES, type LintSeverity } from '../../datasheet/lint/rule.js';
import { filesHere } from '../../datasheet/profile/open-profile.js';
import { printJson, printLines } from '../print.js';

export function lint(reference: string, { json }: { json?: true }): number {
  const { profile, findings } = lintProfile(reference, filesHere());
  const count = (wanted: LintSeverity): number => findings.filter(({ severity }) => severity === wanted).length;
  if (json) {
    const flat = findings.map(({ place, ...rest }) => ({ ...rest, ...place }));
    printJson({ profile, errors: count('error'), warnings: count('warning'), findings: flat });
  } else {
    printLines([
      ...findings.map(
        ({ place, severity, message, rule }) => `${describePlace(place)}  ${severity}: ${message} [${rule}]`,
      ),
      `${profile}: ${SEVERITIES.map((severity) => countText(count(severity), severity)).join(', ')}.`,
    ]);
  }
  return count('error') > 0 ? 1 : 0;
}
