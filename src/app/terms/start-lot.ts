import { Refusal } from '../../base/refusal.js';
import { t } from '../../language/translate.js';
import { logFailure } from '../log.js';
import type { Workspace } from '../workspace.js';
import { makeLot } from './make-lot.js';
import { lastingSettings } from './precedents.js';
import { readWrittenLot } from './read-terms.js';
import { refuseUnoffered } from './references.js';
import type { LotTerms } from './schema.js';

/** Makes the lot that `<LotForm>` submitted, and returns the name of its folder. A failure is logged. */
export function startLotFrom(workspace: Workspace, terms: LotTerms): Promise<string> {
  const { directory, settings, isSimulated } = workspace;
  const operator = terms.operator?.trim();
  return logFailure(directory.path, 'start-lot', { lot: terms.lot, operator }, () => {
    if (!operator) throw new Refusal(t("Enter the inspector's name."));
    refuseUnoffered(directory, terms);
    const folder = makeLot(directory, terms, {
      simulated: isSimulated || undefined,
      ...(terms.settingsOf && lastingSettings(readWrittenLot(workspace.lotPath(terms.settingsOf)))),
    });
    settings.change({ operator });
    return folder;
  });
}
