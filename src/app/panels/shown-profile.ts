import { parseYaml } from '../../base/yaml/document.js';
import { lintFindings } from '../../datasheet/lint/lint-profile.js';
import type { LintFinding } from '../../datasheet/lint/rule.js';
import { openProfile, type OpenProfile } from '../../datasheet/profile/open-profile.js';
import { partsOf, keysIn } from '../../datasheet/review/items.js';
import { ProfileSchema, type WrittenProfile } from '../../test-plan/schema/profile.js';
import type { SpecFiles } from '../../test-plan/spec-files.js';

// The review asks about these itself.
const ASKED_ANYWAY = ['draft', 'not-read', 'unconfirmed'];

/** A profile as it is in its file, with its checks and with what lint finds in it. */
export interface ShownProfile {
  yaml: string;
  /** With its base merged in, if it extends one. */
  written: WrittenProfile;
  opened: OpenProfile;
  findings: (LintFinding & { item?: string })[];
}

// Each step of a review begins with the text that the step before it saved.
let last: { specs: SpecFiles; shown: ShownProfile } | undefined;

/** `yaml` stands in for the file's text, so that a change can be tried before it is saved. */
export function shownProfile(name: string, specs: SpecFiles, yaml = specs.read(name)): ShownProfile {
  if (last?.specs === specs && last.shown.opened.file === name && last.shown.yaml === yaml) return last.shown;
  const opened = openProfile(name, { ...specs, read: (other) => (other === name ? yaml : specs.read(other)) });
  const own = parseYaml(yaml, name, ProfileSchema).value;
  const written = own.extends === undefined ? own : opened.written.value;
  const starts = [...keysIn(written), 'signals', 'quantities']
    .map((key) => {
      const { kind, id } = partsOf(key);
      return { key, place: id ? opened.written.atKey(kind, id) : opened.written.atKey(kind) };
    })
    .sort((a, b) => a.place.line! - b.place.line!);
  const findings = lintFindings(opened)
    .filter(({ rule }) => !ASKED_ANYWAY.includes(rule))
    .map((finding) => {
      const { file, line = 0 } = finding.place;
      return { ...finding, item: starts.findLast(({ place }) => place.file === file && place.line! <= line)?.key };
    });
  const shown = { yaml, written, opened, findings };
  if (own.extends === undefined) last = { specs, shown };
  return shown;
}
