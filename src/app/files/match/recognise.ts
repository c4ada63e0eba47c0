import { statSync } from 'node:fs';
import { posix } from 'node:path';
import { withFileSource } from '../../../base/byte-source.js';
import { InputError, unlessFaulty } from '../../../base/input-error.js';
import { decodeText } from '../../../formats/text/decode.js';
import { logNameOf } from '../../../lot/logs/log-name.js';
import { readMeterLog } from '../../../lot/logs/read-log.js';
import { kindOf, SHEET, type LotFile } from '../../../lot/lot-folder.js';
import { LOT_FILE_PATTERN } from '../../../lot/names.js';
import { readLotSheet } from '../../../lot/read-lot-sheet.js';
import { SetAside } from '../../../lot/set-aside.js';
import { gridsOf } from '../../../lot/sheet-reading.js';
import { isAskedAbout } from '../../../lot/sheets/columns/heading.js';
import type { SheetContext } from '../../../lot/sheets/sheet-context.js';
import { isNeverEvidence, mayBeEvidence } from '../../../lot/unread-files.js';
import { headOf, lackOf, type Lack } from './empty-files.js';
import { stemOf } from './file-names.js';
import { readInstrumentFiles, type FileGroup, type InstrumentContent } from './instrument-files.js';
import { kindNamedIn } from './kind-match.js';
import { isScopeName } from './serial-match.js';

export type Content =
  | InstrumentContent
  | { type: 'sheet' }
  | { type: 'log' }
  /** A lot.yaml, under any name. */
  | { type: 'terms' }
  /** It is meant as data, and holds none. */
  | { type: 'unknown'; lack: Lack; problem?: undefined }
  /** A blank form, a packing list or a script: the run takes it for no evidence. */
  | { type: 'note' };

const LARGEST_PLAIN_LOOKALIKE = 32 * 1024;
const WORKBOOK_EXTENSIONS: Record<string, string> = { '504b0304': '.xlsx', d0cf11e0: '.xls' };

const orFalse = (test: () => boolean): boolean => unlessFaulty(test) ?? false;

export function isLotFile(file: LotFile): boolean {
  const base = posix.basename(file.name);
  if (LOT_FILE_PATTERN.test(base)) return true;
  return (
    /\.ya?ml(?:\.txt)?$/i.test(base) &&
    orFalse(() => {
      const { text } = decodeText(headOf(file), base);
      return /(?:^|[{,] *)"?lot"?:/m.test(text) && /(?:^|[{,] *)"?profile"?:/m.test(text);
    })
  );
}

/** A file's name, with an extension under which the run opens it as a sheet. */
export function sheetName(file: LotFile): string {
  const base = posix.basename(file.name);
  return SHEET.test(base) ? base : base + (WORKBOOK_EXTENSIONS[headOf(file, 4).toString('hex')] ?? '.csv');
}

/** `needs` is what proves it: any table that the run would read or ask about, or one with serials and measurements. */
function isSheet(file: LotFile, context: SheetContext, needs: 'table' | 'measurements'): boolean {
  return orFalse(() => {
    const named = { path: file.path, name: sheetName(file) };
    const { rows, remarks, tables = [] } = readLotSheet(named, { ...context, setAside: new SetAside() }, []);
    if (needs === 'table') return rows.length + remarks.length > 0;
    return tables.some(
      ({ serials, names }) =>
        serials.length > 0 && names.some(({ heading }) => heading.role === 'reading' || isAskedAbout(heading)),
    );
  });
}

const isLog = ({ path, name }: LotFile): boolean => orFalse(() => Boolean(withFileSource(path, name, readMeterLog)));

/** Undefined for a workbook that can be opened, such as a packing list with weights. */
function workbookProblem({ path, name }: LotFile, context: SheetContext): InputError | undefined {
  const base = posix.basename(name);
  try {
    gridsOf({ path, name: base }, context);
    return undefined;
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** The quantity that a log's name gives, with or without its unit's serial. */
export function quantityOfLog(name: string, serial: string, context: SheetContext): string | undefined {
  return logNameOf(posix.basename(name), serial, context)?.id;
}

function refined({ files: [first], content }: FileGroup, context: SheetContext): Content {
  const file = first!;
  const base = posix.basename(file.name);
  if (content.type === 'capture') {
    const isSmall = content.isPlain && statSync(file.path).size <= LARGEST_PLAIN_LOOKALIKE;
    return isSmall && !kindOf(base) && isSheet(file, context, 'measurements') ? { type: 'sheet' } : content;
  }
  if (content.type !== 'unknown') return content;
  if (isLotFile(file)) return { type: 'terms' };
  if (isSheet(file, context, 'measurements')) return { type: 'sheet' };
  const lack = isNeverEvidence(base) ? undefined : lackOf(file);
  if (lack === 'content') return { type: 'unknown', lack };
  if (content.isDump || kindOf(base)) return content;
  const isWorkbook = /\.(?:xls[xm]?|f?ods)$/i.test(sheetName(file));
  if (isLog(file) && (!isWorkbook || quantityOfLog(base, '', context))) return { type: 'log' };
  if ((isWorkbook || /^readings/i.test(base)) && isSheet(file, context, 'table')) return { type: 'sheet' };
  // A capture that was saved empty holds no readings, and yet it stands for a measurement.
  const isFailedCapture = !isWorkbook && (kindNamedIn(file.name) !== undefined || isScopeName(stemOf(base)));
  const holdsNothing = !mayBeEvidence({ path: file.path, name: base }, context, []);
  if (holdsNothing && lack) return { type: 'unknown', lack };
  if (holdsNothing && !isFailedCapture) return { type: 'note' };
  return isWorkbook ? { type: 'unknown', problem: workbookProblem(file, context) } : content;
}

/** What each file is. The context gives the words by which a sheet's headings are known. */
export async function recognise(files: readonly LotFile[], context: SheetContext): Promise<FileGroup<Content>[]> {
  return (await readInstrumentFiles(files)).map((group) => ({ ...group, content: refined(group, context) }));
}
