import { nameKey } from '../../history/names.js';
import { loadSpecs } from '../../lot/open-lot.js';
import type { WrittenLot } from '../../lot/schema.js';
import { messageOf } from '../error-text.js';
import { lotStatus } from '../lot/lot-status.js';
import type { Workspace } from '../workspace.js';
import { serialKeysIn } from './lot-serials.js';

export interface LotInProgress {
  folder: string;
  lot: string;
  panel?: string;
  supplier?: string;
  date?: string;
  simulated: boolean;
  /** True if it has changed since it was sealed. */
  wasSealed: boolean;
  /** Why the lot cannot be read. */
  fault?: string;
}

export interface LotFolders {
  /** The one that changed last comes first. */
  inProgress: LotInProgress[];
  /** True if there are older lots that were not looked at. A search reaches them. */
  hasMore: boolean;
  /** The folders of the lots that are sealed, by the id of their run. `isNamed` if the search found them. */
  sealed: Map<string, { folder: string; isNamed: boolean }>;
}

const MAX_LOOKED_AT = 200;

function attempt<Value>(read: () => Value): { value?: Value; fault?: string } {
  try {
    return { value: read() };
  } catch (error) {
    return { fault: messageOf(error) };
  }
}

function namesOf({ lot, supplier, profile, purchase_order, part_number }: WrittenLot): (string | undefined)[] {
  return [lot, supplier, profile, purchase_order, part_number];
}

/** The lots whose number, supplier, panel, order, part number or a serial has the search's text in it. */
export async function lotFolders(workspace: Workspace, search: string): Promise<LotFolders> {
  const { directory } = workspace;
  const key = nameKey(search);
  const hasName = (folder: string): boolean =>
    key === '' ||
    [folder, ...(attempt(() => namesOf(directory.written(folder))).value ?? [])].some((name) =>
      nameKey(name).includes(key),
    );
  const hasSerial = (folder: string): boolean =>
    attempt(() => serialKeysIn(workspace.lotPath(folder))).value?.some((serial) => serial.includes(key)) ?? false;
  const all = directory.folders().map(({ folder }) => folder);
  const matching = all.filter(hasName);
  const named = new Set(matching.slice(0, MAX_LOOKED_AT));
  const found: LotFolders = { inProgress: [], hasMore: matching.length > named.size, sealed: new Map() };
  for (const folder of all.filter((one, index) => named.has(one) || index < MAX_LOOKED_AT)) {
    // A lot may be removed, or be unreadable, and the others must still be listed.
    const status = await lotStatus(workspace, folder).catch(() => undefined);
    if (status?.state === 'sealed') {
      found.sealed.set(status.run.id, { folder, isNamed: named.has(folder) });
      continue;
    }
    if (!named.has(folder) && !hasSerial(folder)) continue;
    const { lot = folder, supplier, date, simulated = false } = attempt(() => directory.written(folder)).value ?? {};
    const { value: panel, fault } = attempt(() => loadSpecs(workspace.lotPath(folder)).lot.plan.profile.panel.model);
    const wasSealed = status?.earlier !== undefined;
    found.inProgress.push({ folder, lot, panel, supplier, date, simulated, wasSealed, fault });
  }
  return found;
}
