import { InputError } from '../../base/input-error.js';
import type { Waiver } from '../../judge/waivers.js';
import { titleText } from '../../language/title-text.js';
import { loadSpecs } from '../../lot/open-lot.js';
import type { WrittenLot } from '../../lot/schema.js';
import { messageOf } from '../error-text.js';
import { readWrittenLot, termsOf } from './read-terms.js';
import type { LotTerms } from './schema.js';

/** What the page of a lot's terms shows. */
export interface SavedTerms {
  folder: string;
  terms: LotTerms;
  waivers: { waiver: Waiver; titles: string[] }[];
  replaces?: WrittenLot['replaces'];
  /** Why the lot cannot be judged as it stands. */
  fault?: string;
}

export function savedTerms(folder: string, path: string): SavedTerms {
  const written = readWrittenLot(path);
  const shown = (titleOf: (id: string) => string): SavedTerms => ({
    folder,
    terms: termsOf(written, path),
    waivers: (written.waivers ?? []).map((waiver) => ({ waiver, titles: waiver.checks.map(titleOf) })),
    replaces: written.replaces,
  });
  try {
    const { quantities } = loadSpecs(path).lot.plan;
    return shown((id) => titleText(quantities.get(id)!.title));
  } catch (error) {
    if (error instanceof InputError) return { ...shown((id) => id), fault: messageOf(error) };
    throw error;
  }
}
