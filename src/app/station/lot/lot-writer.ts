import { isSeq } from 'yaml';
import { serialKey } from '../../../base/serial.js';
import type { InstrumentNote } from '../../../instruments/instrument.js';
import { amendLot } from '../../../lot/write/amend-lot.js';
import type { StationRow } from '../../../lot/write/station-sheet.js';
import { entryForWiring, type Wiring } from '../../../lot/write/unit-captures.js';
import type { FileKind } from '../../../test-plan/schema/quantity.js';
import { today } from '../today.js';
import type { LotState } from './lot-state.js';
import { readProgress, writeProgress, type StationProgress, type UnitVisit } from './progress.js';
import { Rack } from './rack.js';

/** Writes an open lot's readings and the station's progress. Memory changes only after the disk has. */
export class LotWriter {
  progress: StationProgress;
  readonly rack: Rack;

  constructor(
    readonly state: LotState,
    private readonly instruments: () => readonly InstrumentNote[],
  ) {
    this.progress = readProgress(state.folder);
    this.rack = new Rack(state.folder);
  }

  save(changes: Partial<StationProgress>): void {
    const progress = { ...this.progress, ...changes };
    writeProgress(this.state.folder, progress);
    this.progress = progress;
  }

  isOnBench(serial: string): boolean {
    const { visit } = this.progress;
    return visit !== undefined && serialKey(visit.serial) === serialKey(serial);
  }

  changeVisit(changes: Partial<UnitVisit>): void {
    this.save({ visit: { ...this.progress.visit!, ...changes } });
  }

  write(rows: readonly StationRow[]): void {
    this.recordDateAndInstruments();
    this.state.append(rows.map((row) => ({ ...row, operator: this.progress.operator })));
  }

  /** The entry under `captures` in lot.yaml for a wiring. */
  entryFor(kind: FileKind, wiring: Wiring): string {
    const { state } = this;
    const entry = entryForWiring(state.folder, state.lot, kind, wiring);
    state.reload();
    return entry;
  }

  /** The date is that of the latest reading, so that an instrument that fell due during the lot is reported. */
  private recordDateAndInstruments(): void {
    const { date, instruments: listed = [] } = this.state.lot.value;
    const keyOf = (one: (typeof listed)[number]): string =>
      typeof one === 'string' ? one : JSON.stringify([one.name, one.use, one.serial, one.calibration_due]);
    const unlisted = this.instruments().filter((one) => !listed.map(keyOf).includes(keyOf(one)));
    if (date === today() && unlisted.length === 0) return;
    amendLot(this.state.folder, (document) => {
      document.set('date', today());
      if (unlisted.length > 0 && !isSeq(document.get('instruments')))
        document.set('instruments', document.createNode([]));
      for (const one of unlisted) document.addIn(['instruments'], document.createNode(one));
    });
    this.state.reload();
  }
}
