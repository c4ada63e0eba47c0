import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { Refusal } from '../../base/refusal.js';
import { applyChanges } from '../../base/yaml/apply-changes.js';
import { t } from '../../language/translate.js';
import { cleanName } from '../../lot/names.js';
import { amendLot } from '../../lot/write/amend-lot.js';
import type { Workspace } from '../workspace.js';
import { DOT_PROFILES, dotProfile, dotTermsIn } from './dot-profile.js';
import { refuseTakenNumber } from './lot-number.js';
import { readWrittenLot, termsOf } from './read-terms.js';
import { refuseUnoffered } from './references.js';
import { refuseMistakes } from './refusals.js';
import type { LotTerms } from './schema.js';
import { writtenTerms } from './written-terms.js';

function dotProfileName(path: string): string {
  const name = DOT_PROFILES.find((one) => !existsSync(join(path, one)) || dotTermsIn(path, one));
  if (name) return name;
  throw new Refusal(
    t("This lot's dot limits were edited by hand, in {file}. Change them there.", { file: DOT_PROFILES[1] }),
  );
}

/** Writes the terms that `changes` names. The rest of lot.yaml stays as it is now, with its comments. */
export function changeTerms(workspace: Workspace, folder: string, typed: LotTerms, changed: readonly string[]): void {
  const path = workspace.lotPath(folder);
  const written = readWrittenLot(path);
  const saved = termsOf(written, path);
  const terms: LotTerms = {
    ...saved,
    ...Object.fromEntries(changed.map((key) => [key, typed[key as keyof LotTerms]])),
  };
  refuseUnoffered(workspace.directory, terms, saved);
  if (terms.lot !== saved.lot) terms.lot = cleanName(terms.lot, "lot's number");
  if (terms.lot !== saved.lot || terms.supplier !== saved.supplier)
    refuseTakenNumber(workspace.directory, { ...terms, simulated: written.simulated }, folder);
  const before = { report: {}, ...writtenTerms(saved, path), profile: written.profile };
  const after = { report: {}, ...writtenTerms(terms, path) };
  refuseMistakes(terms, after);

  const hasOtherProfile =
    terms.profile !== saved.profile ||
    !isDeepStrictEqual(terms.visual?.most, saved.visual?.most) ||
    !isDeepStrictEqual(terms.visual?.iso, saved.visual?.iso);
  const dots = hasOtherProfile ? dotProfile(after.profile, terms.visual, path) : undefined;
  const profile = dots ? dotProfileName(path) : hasOtherProfile ? after.profile : written.profile;
  const leftOver = profile !== written.profile && dotTermsIn(path, written.profile);
  amendLot(
    path,
    (document) => {
      applyChanges(document, before, { ...after, profile });
      // The seed says how the sample was drawn, so it cannot stand beside another sample.
      if (after.sampling && !isDeepStrictEqual(before.sampling?.sample, after.sampling.sample))
        document.deleteIn(['sampling', 'seed']);
    },
    dots ? { [profile]: dots } : {},
  );
  if (leftOver) rmSync(join(path, written.profile));
}
