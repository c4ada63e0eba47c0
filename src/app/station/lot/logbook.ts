import type { InstrumentNote } from '../../../instruments/instrument.js';
import type { Ledger } from './ledger.js';
import { stampLot } from './lot-file.js';
import { readProgress, writeProgress, type Progress } from './progress.js';
import { appendRows, type Row } from './station-sheet.js';

/** Everything that the station writes of an open lot. Memory changes only after the disk has. */
export class Logbook {
  progress: Progress;

  constructor(
    readonly ledger: Ledger,
    private readonly instruments: readonly InstrumentNote[],
  ) {
    this.progress = readProgress(ledger.folder);
  }

  save(changes: Partial<Progress>): void {
    const progress = { ...this.progress, ...changes };
    writeProgress(this.ledger.folder, progress);
    this.progress = progress;
  }

  write(rows: readonly Row[]): void {
    const { ledger, progress } = this;
    stampLot(ledger, this.instruments);
    appendRows(
      ledger.folder,
      rows.map((row) => ({ ...row, operator: progress.operator })),
      ledger.lot,
    );
    ledger.refresh();
  }
}
