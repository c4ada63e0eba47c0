import type { CodedNotice } from '../base/notice.js';
import type { UnitFile } from './lot-folder.js';
import type { SheetRow } from './sheets/sheet.js';

/** Everything in a lot that is about one serial. */
export interface UnitSources {
  serial: string;
  rows: SheetRow[];
  files: UnitFile[];
  notices: CodedNotice[];
  /** The files that repeat another unit's, each with that unit's serial. */
  copies?: Record<string, string>;
}
