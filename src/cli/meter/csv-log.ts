import { appendFileSync, closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { BYTE_ORDER_MARK, csvCells, type CsvCell } from '../../base/csv.js';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../instruments/instrument-error.js';
import type { Trouble } from '../../instruments/instrument.js';
import type { ChosenMeter } from './choose.js';
import type { InstrumentReading } from './readings.js';

const VALUE_COLUMNS = {
  electrical: ['amps', 'volts', 'amps_accuracy', 'volts_accuracy', 'range'],
  light: ['luminance', 'x', 'y'],
};
const HEADING_BYTES = 256;

/** Appends each reading to a CSV file, which may hold earlier ones. */
export class CsvLog {
  private readonly descriptor: number;
  private readonly valueColumns: readonly string[];

  constructor(
    private readonly file: string,
    kind: ChosenMeter['kind'],
  ) {
    this.valueColumns = VALUE_COLUMNS[kind];
    const heading = csvCells(['time', ...this.valueColumns, 'meter', 'note']);
    this.descriptor = this.attempt(() => openSync(file, 'a+'));
    const { size } = fstatSync(this.descriptor);
    if (size === 0) this.append(`${BYTE_ORDER_MARK}${heading}\n`);
    else if (this.textAt(0).replace(BYTE_ORDER_MARK, '').split(/\r?\n/)[0] !== heading) {
      this.close();
      throw new InputError({
        place: { file },
        message: 'this file is not a log for this type of meter. Give --csv a new file.',
      });
    } else if (this.textAt(size - 1) !== '\n') this.append('\n');
  }

  add(time: string, meter: string, event: InstrumentReading | Trouble): void {
    const { values, note } = this.cellsOf(event);
    this.append(`${csvCells([time, ...values, meter, note])}\n`);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private cellsOf(event: InstrumentReading | Trouble): { values: CsvCell[]; note?: string } {
    if (event.kind === 'sample')
      return { values: [event.amps, event.volts, event.accuracy?.amps, event.accuracy?.volts, event.range] };
    if (event.kind === 'light') return { values: [event.luminance, event.x, event.y], note: event.warnings.join(' ') };
    return { values: this.valueColumns.map(() => undefined), note: event.message };
  }

  private textAt(position: number): string {
    const bytes = Buffer.alloc(HEADING_BYTES);
    return bytes.toString('utf8', 0, readSync(this.descriptor, bytes, 0, bytes.length, position));
  }

  private append(text: string): void {
    this.attempt(() => appendFileSync(this.descriptor, text));
  }

  private attempt<Result>(act: () => Result): Result {
    try {
      return act();
    } catch (error) {
      const fix = 'Check its folder and the free space, and close it in any other program.';
      throw new InputError({ place: { file: this.file }, message: `cannot write the log (${causeOf(error)}). ${fix}` });
    }
  }
}
