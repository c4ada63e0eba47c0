import { resolve } from 'node:path';
import { unlessFaulty } from '../../base/input-error.js';
import { Refusal } from '../../base/refusal.js';
import { parseYaml } from '../../base/yaml/document.js';
import { t } from '../../language/translate.js';
import { loadProfile } from '../../test-plan/profile.js';
import { ProfileSchema } from '../../test-plan/schema/profile.js';
import type { LotDirectory } from '../station/lot/lot-directory.js';
import type { ProfileFolder } from './profile-folder.js';

/** Moves a draft aside, unless a lot or another profile names it. */
export function discardDraft(lots: LotDirectory, folder: ProfileFolder, file: string): void {
  const reference = folder.reference(file);
  if (loadProfile(reference, folder.specs).value.status !== 'draft')
    throw new Refusal(t('Only a draft can be discarded.'));
  // Windows takes either slash, and any case.
  const pathOf = (...parts: string[]): string =>
    resolve(lots.path, parts.join('/').replaceAll('\\', '/')).toLowerCase();
  const isNamed = (from: string, name?: string): boolean =>
    name !== undefined && [pathOf(from, name), pathOf(name)].includes(pathOf(reference));
  const baseOf = (other: string): string | undefined =>
    unlessFaulty(() => parseYaml(folder.specs.read(folder.reference(other)), other, ProfileSchema).value.extends);
  const user =
    lots.folders().find((lot) =>
      isNamed(
        lot.folder,
        unlessFaulty(() => lots.written(lot.folder).profile),
      ),
    )?.folder ?? folder.files().find((other) => isNamed(`${reference}/..`, baseOf(other)));
  if (user) throw new Refusal(t('{name} uses this panel, so it cannot be discarded.', { name: user }));
  folder.discard(file);
}
