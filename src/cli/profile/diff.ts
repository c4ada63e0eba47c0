import { diffProfiles } from '../../datasheet/diff/diff-profiles.js';
import { EFFECTS, type ProfileDifference } from '../../datasheet/diff/difference.js';
import { filesHere, locateProfile, openProfile } from '../../datasheet/profile/open-profile.js';
import { printJson, printLines } from '../print.js';

const ANSWERS = { yes: 'Yes, by their profiles.', no: 'No.', unproven: 'Not proven.' };
const HEADINGS = {
  blocks: 'Prevents it',
  depends: 'Depends on the host or the product',
  unknown: 'Not known',
  fits: 'Different, but not a problem',
};

export function diff(first: string, second: string, { json }: { json?: true }): void {
  const files = filesHere();
  const a = openProfile(locateProfile(first, files), files);
  const b = openProfile(locateProfile(second, files), files);
  const result = diffProfiles(a.plan, b.plan);
  if (json) return printJson(result);
  const groups = EFFECTS.flatMap((effect) => {
    const members = result.differences.filter((one) => one.effect === effect);
    return members.length > 0 ? ['', `${HEADINGS[effect]} (${members.length})`, ...members.flatMap(linesOf)] : [];
  });
  printLines([
    `Can ${result.b} (B) replace ${result.a} (A)? ${ANSWERS[result.verdict]}`,
    ...(groups.length > 0 ? groups : ['', 'No differences.']),
    '',
    'Profiles do not give the mounting holes or the position of the connector. Compare the drawings.',
  ]);
}

function linesOf({ topic, subject, change, a, b, reason }: ProfileDifference): string[] {
  const start = `  ${topic.padEnd('connector'.length)}  `;
  const kind = change === 'changed' || change === 'same' ? '' : `, ${change}`;
  const values =
    (a ?? b) === undefined ? [] : [`${' '.repeat(start.length + 2)}${a ?? 'not given'}  ->  ${b ?? 'not given'}`];
  return [`${start}${subject}${kind}: ${reason}`, ...values];
}
