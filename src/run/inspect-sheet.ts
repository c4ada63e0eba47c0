import { basename, dirname } from 'node:path';
import { lotFileIn } from '../lot/lot-folder.js';
import { loadLot, type Lot } from '../lot/lot.js';
import { LOT_FILE } from '../lot/names.js';
import { openLot } from '../lot/open-lot.js';
import { contextOfLot } from '../lot/open-questions.js';
import { sheetReading, type SheetReading } from '../lot/sheet-reading.js';
import { sheetContext, type SheetContext } from '../lot/sheets/sheet-context.js';
import { onDisk, specFiles } from '../lot/spec-sources.js';
import { withoutPlaces } from '../lot/write/amend-lot.js';

export interface InspectedSheet extends SheetReading {
  /** The panel whose points and limits gave the headings their meanings. */
  model: string;
  /** `example` is the first shipped profile, for a sheet of no lot. */
  profileFrom: 'lot' | 'flag' | 'example';
}

const ALL_CHECKS = 'qualification';

function lotFor(profile: string | undefined): Lot {
  const files = specFiles(onDisk('.'));
  const text = JSON.stringify({
    lot: 'inspect',
    profile: profile ?? files.shipped('profile')[0],
    suites: [ALL_CHECKS],
  });
  return loadLot(LOT_FILE, { ...files, read: (name) => (name === LOT_FILE ? text : files.read(name)) });
}

/** How names are read in a folder: with its lot.yaml, unless a profile is given. */
export function contextFor(
  folder: string,
  profile: string | undefined,
): { context: SheetContext; profileFrom: InspectedSheet['profileFrom'] } {
  const open = profile === undefined && lotFileIn(folder) ? openLot(folder) : undefined;
  return {
    context: open ? contextOfLot(open) : sheetContext(withoutPlaces(() => lotFor(profile))),
    profileFrom: open ? 'lot' : profile === undefined ? 'example' : 'flag',
  };
}

/** Reads a sheet as `run` would. */
export function inspectSheet(path: string, profile: string | undefined): InspectedSheet {
  const { context, profileFrom } = contextFor(dirname(path), profile);
  return {
    ...sheetReading({ path, name: basename(path) }, context),
    model: context.plan.profile.panel.model,
    profileFrom,
  };
}
