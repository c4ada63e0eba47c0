import { existsSync, readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import { cleanName, folderName } from '../../lot/names.js';
import type { WrittenLot } from '../../lot/schema.js';
import { createLot } from '../../lot/write/create-lot.js';
import type { LotDirectory } from '../station/lot/lot-directory.js';
import { today } from '../station/today.js';
import { withoutBlanks } from '../without-blanks.js';
import { DOT_PROFILES, dotProfile } from './dot-profile.js';
import { refuseTakenNumber } from './lot-number.js';
import { refuseMistakes } from './refusals.js';
import type { LotTerms } from './schema.js';
import { writtenTerms } from './written-terms.js';

/** What else the folder of lots holds. */
const RESERVED_NAME = /^(?:profiles|suites|forms|bench\.yaml(?:\.old)?|panelcheck\.log(?:\.old)?)$/i;

/** Names that differ only in their case are one name on Windows. */
function freePath(directory: string, name: string): string {
  const taken = new Set(existsSync(directory) ? readdirSync(directory).map((one) => one.toLowerCase()) : []);
  for (let number = 1; ; number++) {
    const numbered = number === 1 ? name : `${name} (${number})`;
    if (!taken.has(numbered.toLowerCase())) return join(directory, numbered);
  }
}

/** Makes a lot in the folder of lots, and returns the name of its folder. `unshown` are keys that the form does not have. */
export function makeLot(directory: LotDirectory, terms: LotTerms, unshown: Partial<WrittenLot>): string {
  const lot = cleanName(terms.lot, "lot's number");
  const name = `${unshown.simulated ? 'SIM-' : ''}${folderName(lot)}`;
  if (RESERVED_NAME.test(name))
    throw new Refusal(t('panelcheck uses the name {lot} for its own files. Give this lot another number.', { lot }));
  refuseTakenNumber(directory, { lot, supplier: terms.supplier, simulated: unshown.simulated });
  const path = freePath(directory.path, name);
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
