import { unlessFaulty } from '../../base/input-error.js';
import type { InstrumentNote } from '../../instruments/instrument.js';
import { notesOf } from '../../instruments/open-bench.js';
import { titleText } from '../../language/title-text.js';
import { onDisk, specFiles } from '../../lot/spec-sources.js';
import { AQLS, INSPECTION_LEVELS } from '../../sampling/terms.js';
import { CONDITION_IDS, CONDITIONS } from '../../test-plan/conditions.js';
import { loadProfile } from '../../test-plan/profile.js';
import { locateSpec, type SpecFiles } from '../../test-plan/spec-files.js';
import { USUAL_SUBSAMPLES } from '../../test-plan/subsamples.js';
import { loadSuites } from '../../test-plan/suites.js';
import { ISO_CLASSES } from '../station/lot/dot-limits.js';
import { today } from '../station/today.js';
import type { Workspace } from '../workspace.js';
import { readPrecedents, type Precedent } from './precedents.js';
import type { LotTerms } from './schema.js';

export interface PanelChoice {
  profile: string;
  name: string;
  isOwn: boolean;
  isDraft: boolean;
}

/** What the lot's form offers. */
export interface LotChoices {
  defaults: LotTerms;
  precedents: Precedent[];
  panels: PanelChoice[];
  suites: { suite: string; title: string }[];
  usualSubsamples: string[];
  levels: readonly string[];
  aqls: readonly number[];
  isoClasses: readonly string[];
  conditions: { id: string; title: string; unit: string }[];
  bench: InstrumentNote[];
  today: string;
}

/** A faulty file is still offered. Its fault is told when it is chosen. */
function panelChoice(profile: string, files: SpecFiles): PanelChoice {
  const found = unlessFaulty(() => loadProfile(locateSpec(files, 'profile', profile, { name: '' }), files).value);
  return { profile, name: found?.name ?? profile, isOwn: profile.includes('/'), isDraft: found?.status === 'draft' };
}

function suiteTitle(suite: string, files: SpecFiles): string {
  const found = unlessFaulty(() => loadSuites([locateSpec(files, 'suite', suite, { name: '' })], files).chosen[0]);
  const title = found?.value.title;
  if (title === undefined) return suite;
  return suite.includes('/') ? `${title} (${suite})` : titleText(title);
}

export function lotChoices(workspace: Workspace): LotChoices {
  const { directory, settings, isSimulated } = workspace;
  const files = specFiles(onDisk(directory.path));
  const bench = isSimulated ? [] : (unlessFaulty(() => notesOf(workspace.bench.file.read())) ?? []);
  const { precedents, lab } = readPrecedents(workspace, bench);
  return {
    defaults: { lot: '', profile: '', suites: ['incoming'], operator: settings.value.operator, ...lab },
    precedents,
    panels: directory.choices('profile').map((profile) => panelChoice(profile, files)),
    suites: directory.choices('suite').map((suite) => ({ suite, title: suiteTitle(suite, files) })),
    usualSubsamples: Object.keys(USUAL_SUBSAMPLES),
    levels: INSPECTION_LEVELS,
    aqls: AQLS,
    isoClasses: ISO_CLASSES,
    conditions: CONDITION_IDS.map((id) => ({ id, title: titleText(CONDITIONS[id].title), unit: CONDITIONS[id].unit })),
    bench,
    today: today(),
  };
}
