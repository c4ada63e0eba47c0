import { createHash } from 'node:crypto';
import { readAll, withFileSource } from '../../base/byte-source.js';
import { InputError } from '../../base/input-error.js';
import { serialKey } from '../../base/serial.js';
import { SHEET_LIMITS, cleanCell } from '../../formats/tables/grid.js';
import type { InputRecord } from '../inputs.js';
import { isNamedAsReadings, type LotFile } from '../lot-folder.js';
import { SetAside } from '../set-aside.js';
import { readSheet } from '../sheets/read-sheet.js';
import type { SheetContext } from '../sheets/sheet-context.js';
import type { Sheet, SheetRow } from '../sheets/sheet.js';
import { COLUMNS, HEADING, LINE_FEED, READING_COLUMNS, SERIAL_CELL } from '../write/station-sheet.js';
import { areSerialsIndependent } from './independent-serials.js';
import type { SheetUnits } from './sheet-units.js';

/** Neighbouring lines of one unit. `start` and `end` are in bytes. */
interface LineRange {
  start: number;
  end: number;
  firstLine: number;
  lines: number;
}

// Naming the separator saves looking for it in each unit's lines.
const HEAD_OF_PART = Buffer.from(`sep=,\r\n${COLUMNS.join()}\r\n`);
const RANGES_CHECKED_TOGETHER = 5;
// One number with a decimal comma changes how the sheet reader takes the numbers of all the other rows.
const NUMBER = String.raw`(?:-?\d+(?:\.\d+)?(?:e[+-]\d+)?|yes|no|)`;
const PLAIN_NUMBERS = new RegExp(String.raw`^\d+,[^,"]*,${NUMBER},[^,"]*,${NUMBER},`);

/**
 * Knows where each unit's lines are in a sheet that the station wrote, and reads them only when asked. It serves only
 * while a unit's lines read the same alone as in the whole sheet.
 */
export class StationSheetIndex implements SheetUnits {
  readonly remarks = [];
  private readonly ranges = new Map<string, LineRange[]>();
  private readonly serials = new Set<string>();
  private readonly hash = createHash('sha256').update(HEADING);
  private bytes = HEADING.length;
  private lines = 1;

  private constructor(
    private readonly file: LotFile,
    private readonly context: SheetContext,
  ) {}

  /** Undefined for a sheet that must be read whole. */
  static open(file: LotFile, context: SheetContext): StationSheetIndex | undefined {
    const isUsual = COLUMNS.every(
      (name, column) => context.headingNames.heading(name).role === (READING_COLUMNS[column] ?? 'note'),
    );
    if (!isUsual || !isNamedAsReadings(file) || context.setAside.reasonFor(file.name) !== undefined) return undefined;
    const index = new StationSheetIndex(file, context);
    return unlessUnreadable(() => {
      if (!index.read([{ start: 0, end: HEADING.length }]).equals(HEADING)) return undefined;
      const bytes = withFileSource(file.path, file.name, (source) => readAll(source, SHEET_LIMITS.fileBytes));
      const lines = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).subarray(HEADING.length);
      return index.addLines(lines) && index;
    });
  }

  get input(): InputRecord {
    return { path: this.file.name, bytes: this.bytes, sha256: this.hash.copy().digest('hex') };
  }

  keys(): Iterable<string> {
    return this.ranges.keys();
  }

  orderOf(key: string): number | undefined {
    return this.ranges.get(key)?.[0]?.start;
  }

  rowsOf(key: string): SheetRow[] {
    const ranges = this.ranges.get(key);
    if (!ranges) return [];
    const { rows } = this.parse(this.read(ranges), { ...this.context, serials: new Set([key]) });
    const lines = ranges.flatMap(({ firstLine, lines: count }) =>
      Array.from({ length: count }, (_, n) => firstLine + n),
    );
    // What was parsed has the unit's lines from line 3.
    for (const row of rows) row.place = { file: this.file.name, line: lines[row.place.line! - 3] };
    return rows;
  }

  /**
   * Reads back the bytes that were just added to the file, and returns the keys of their units. Undefined if the file
   * has changed in some other way too, or must be read whole. The index cannot be used after that.
   */
  readAppended(count: number): string[] | undefined {
    return unlessUnreadable(() => {
      // Asking for a byte too many shows whether the file has grown by more.
      const added = this.read([{ start: this.bytes, end: this.bytes + count + 1 }]);
      return added.length === count ? this.addLines(added) : undefined;
    });
  }

  private addLines(bytes: Buffer): string[] | undefined {
    const knownSerials = this.serials.size;
    const added = this.rangesIn(bytes);
    if (!added || !this.isWithinLimits) return undefined;
    if (this.serials.size > knownSerials && !areSerialsIndependent([...this.serials], this.context)) return undefined;
    const offset = this.bytes - bytes.length;
    const context = { ...this.context, setAside: new SetAside() };
    for (let first = 0; first < added.length; first += RANGES_CHECKED_TOGETHER) {
      const batch = added.slice(first, first + RANGES_CHECKED_TOGETHER);
      const { rows, remarks } = this.parse(
        bytes.subarray(batch[0]!.start - offset, batch.at(-1)!.end - offset),
        context,
      );
      const keys = batch.flatMap(({ key, lines }) => Array<string>(lines).fill(key));
      const isAsWritten = rows.length === keys.length && rows.every(({ serial }, n) => serialKey(serial) === keys[n]);
      if (!isAsWritten || remarks.length > 0) return undefined;
    }
    for (const { key, ...range } of added) {
      const ranges = this.ranges.get(key) ?? [];
      const last = ranges.at(-1);
      if (last?.end === range.start) Object.assign(last, { end: range.end, lines: last.lines + range.lines });
      else this.ranges.set(key, [...ranges, range]);
    }
    this.hash.update(bytes);
    return added.map(({ key }) => key);
  }

  /** Splits bytes that follow the known ones into each unit's lines. Undefined if a line is not in the station's form. */
  private rangesIn(bytes: Buffer): (LineRange & { key: string })[] | undefined {
    const ranges: (LineRange & { key: string })[] = [];
    let lastCell: string | undefined;
    for (let start = 0; start < bytes.length;) {
      const end = bytes.indexOf(LINE_FEED, start) + 1;
      const line = bytes.toString('utf8', start, end);
      const [cell, quoted, bare = ''] = SERIAL_CELL.exec(line) ?? [];
      if (cell === undefined) return undefined;
      if (!this.context.decimal && !PLAIN_NUMBERS.test(line.slice(cell.length))) return undefined;
      this.lines++;
      if (cell !== lastCell) {
        const serial = cleanCell(quoted?.replaceAll('""', '"') ?? bare);
        this.serials.add(serial);
        ranges.push({ key: serialKey(serial), start: this.bytes, end: this.bytes, firstLine: this.lines, lines: 0 });
        lastCell = cell;
      }
      this.bytes += end - start;
      ranges.at(-1)!.end = this.bytes;
      ranges.at(-1)!.lines++;
      start = end;
    }
    return ranges;
  }

  private get isWithinLimits(): boolean {
    const { fileBytes, rows, cells } = SHEET_LIMITS;
    return this.bytes <= fileBytes && this.lines <= rows && this.lines * COLUMNS.length <= cells;
  }

  private parse(lines: Buffer, context: SheetContext): Sheet {
    return readSheet(Buffer.concat([HEAD_OF_PART, lines]), this.file.name, context);
  }

  private read(ranges: readonly Pick<LineRange, 'start' | 'end'>[]): Buffer {
    return withFileSource(this.file.path, this.file.name, (source) =>
      Buffer.concat(
        ranges.map(({ start, end }) => {
          const part = Buffer.alloc(end - start);
          return part.subarray(0, source.read(part, start));
        }),
      ),
    );
  }
}

/** A sheet that cannot be read is read again whole, which gives the same notice as `run`. */
function unlessUnreadable<Result>(read: () => Result | undefined): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}
