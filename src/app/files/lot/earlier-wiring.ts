import { join } from 'node:path';
import { unlessFaulty } from '../../../base/input-error.js';
import { channelKey } from '../../../evidence/channels.js';
import { HIGHEST_LOGIC_V } from '../../../evidence/guess-signals.js';
import type { Lot } from '../../../lot/lot.js';
import { loadSpecs } from '../../../lot/open-lot.js';
import { LotDirectory } from '../../station/lot/lot-directory.js';
import { partsOfName } from '../match/file-names.js';
import type { Inventory } from './inventory.js';
import type { FiledCapture } from './wiring-groups.js';

const MAX_LOTS = 20;

/** Whether a capture has the entry's channels, with a high voltage on the backlight's supply alone. */
function fitsEntry({ kind, channels }: FiledCapture, entry: string, { probes }: Lot): boolean {
  if (partsOfName(entry).kind !== kind) return false;
  return [...probes.get(entry)!].every(([signal, { channel, factor = 1 }]) => {
    const found = channels.find(({ name }) => channelKey(name) === channelKey(channel));
    if (!found || kind !== 'sequence') return found !== undefined;
    const isHigh = found.max! * factor > HIGHEST_LOGIC_V;
    return isHigh === (signal === 'vled');
  });
}

/** How such a capture was wired in the last lot of this panel that had one. Probes move, so it is only ever offered. */
export function earlierWiring(
  capture: FiledCapture,
  { folder, lot }: Inventory,
): { entry: string; lot: Lot } | undefined {
  const directory = new LotDirectory(folder, false);
  for (const other of directory.folders().slice(0, MAX_LOTS)) {
    const path = join(directory.path, other.folder);
    const earlier = path === folder ? undefined : unlessFaulty(() => loadSpecs(path).lot);
    if (earlier?.plan.profile.name !== lot.plan.profile.name || earlier.value.simulated !== lot.value.simulated)
      continue;
    const entry = [...earlier.probes.keys()].findLast((one) => fitsEntry(capture, one, earlier));
    if (entry) return { entry, lot: earlier };
  }
  return undefined;
}
