import { appendFileSync, closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { InputError } from '../../base/input-error.js';
import { causeOf } from '../../instruments/fault.js';
import type { Trouble } from '../../instruments/instrument.js';
import type { Chosen } from './choose.js';
import type { Reading } from './readings.js';

type Cell = string | number | undefined;

const VALUE_COLUMNS = {
  electrical: ['amps', 'volts', 'amps_accuracy', 'volts_accuracy', 'range'],
  light: ['luminance', 'x', 'y'],
};
const BOM = '\ufeff';

function cellText(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet would run text that begins like a formula.
  const text = cell.replace(/^(?=[\s=+@-])/, "'");
  return /[",;\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** Rows go to the file as they come, after whatever an earlier run logged there. */
export class CsvLog {
  private readonly descriptor: number;
  private readonly valueColumns: readonly string[];

  constructor(
    private readonly file: string,
    kind: Chosen['kind'],
  ) {
    this.valueColumns = VALUE_COLUMNS[kind];
    const heading = ['time', ...this.valueColumns, 'meter', 'note'].join(',');
    this.descriptor = this.attempt(() => openSync(file, 'a+'));
    const { size } = fstatSync(this.descriptor);
    // The mark lets Excel read "µA".
    if (size === 0) this.append(`${BOM}${heading}\n`);
    else if (this.textAt(0).replace(BOM, '').split(/\r?\n/)[0] !== heading) {
      this.close();
      throw new InputError({ place: { file }, message: 'this is not a log of such a meter. Give --csv a new file.' });
    } else if (this.textAt(size - 1) !== '\n') this.append('\n');
  }

  add(time: string, meter: string, event: Reading | Trouble): void {
    const [values, note]: [Cell[], Cell] =
      event.kind === 'sample'
        ? [[event.amps, event.volts, event.accuracy?.amps, event.accuracy?.volts, event.range], '']
        : event.kind === 'light'
          ? [[event.luminance, event.x, event.y], event.warnings.join(' ')]
          : [this.valueColumns.map(() => ''), event.message];
    this.append(`${[time, ...values, meter, note].map(cellText).join(',')}\n`);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private textAt(position: number): string {
    const bytes = Buffer.alloc(256);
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
