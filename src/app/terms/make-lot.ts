import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import { cleanName, folderName } from '../../lot/names.js';
import type { WrittenLot } from '../../lot/schema.js';
import { createLot } from '../../lot/write/create-lot.js';
import { today } from '../station/today.js';
import { withoutBlanks } from '../without-blanks.js';
import { DOT_PROFILES, dotProfile } from './dot-profile.js';
import { refuseMistakes } from './refusals.js';
import type { LotTerms } from './schema.js';
import { writtenTerms } from './written-terms.js';

/** What else the folder of lots holds. */
const RESERVED_NAME = /^(?:profiles|suites|forms|bench\.yaml(?:\.old)?|panelcheck\.log(?:\.old)?)$/i;

/** Makes a lot in the folder of lots, and returns the name of its folder. `unshown` are keys that the form does not have. */
export function makeLot(directory: string, terms: LotTerms, unshown: Partial<WrittenLot>): string {
  const lot = cleanName(terms.lot, "lot's number");
  const path = join(directory, `${unshown.simulated ? 'SIM-' : ''}${folderName(lot)}`);
  if (RESERVED_NAME.test(basename(path)))
    throw new Refusal(t('panelcheck uses the name {lot} for its own files. Give this lot another number.', { lot }));
  if (existsSync(path))
    throw new Refusal(t('There is already a lot {lot}. Resume it, or give this one another number.', { lot }));
  const shown = writtenTerms({ ...terms, lot, tested: terms.tested?.trim() || today() }, path);
  refuseMistakes(terms, shown);
  const dots = dotProfile(shown.profile, terms.visual, path);
  const written: WrittenLot = {
    format: 1,
    ...shown,
    ...unshown,
    profile: dots ? DOT_PROFILES[0] : shown.profile,
    report: withoutBlanks({ ...shown.report, ...unshown.report }),
  };
  createLot(path, written, dots ? { [DOT_PROFILES[0]]: dots } : {});
  return basename(path);
}
