import { statSync } from 'node:fs';
import { appendRows, type StationRow } from '../../../lot/write/station-sheet.js';
import type { Notice } from '../../../base/notice.js';
import { serialKey } from '../../../base/serial.js';
import { withoutCopiedRows } from '../../../evidence/repeated-readings.js';
import type { InputRecord } from '../../../lot/inputs.js';
import { surveyLot } from '../../../lot/lot-folder.js';
import type { Lot } from '../../../lot/lot.js';
import { openLot } from '../../../lot/open-lot.js';
import { readLot } from '../../../lot/read-lot.js';
import type { UnitSources } from '../../../lot/unit-sources.js';
import type { UnitRecord } from '../../../record/record.js';
import { judgeUnit } from '../../../run/judge-unit.js';

export interface StationUnit extends UnitSources {
  record: UnitRecord;
}

/** A lot as it stands on the disk, judged as `run` judges it. The station shows nothing that it has not read back. */
export class LotState {
  lot!: Lot;
  lotFile!: string;
  notices: Notice[] = [];
  units = new Map<string, StationUnit & { fingerprint: string }>();
  private inputs: readonly InputRecord[] = [];
  private terms = '';

  constructor(readonly folder: string) {
    this.reload();
  }

  /** Reads lot.yaml, the profile and the suites again too. */
  reload(): void {
    const { lot, folder, inputs } = openLot(this.folder);
    [this.lot, this.lotFile, this.terms] = [lot, folder.lotFile, inputs.map(({ sha256 }) => sha256).join()];
    this.inputs = inputs;
    this.refresh();
  }

  /** Only the units whose rows or files have changed are judged again. */
  refresh(_serial?: string): void {
    const { units, notices } = readLot(this.lot, surveyLot(this.folder), [...this.inputs]);
    const judged = withoutCopiedRows(units, this.lot.plan).map((sources) => {
      const key = serialKey(sources.serial);
      const [earlier, fingerprint] = [this.units.get(key), this.terms + fingerprintOf(sources)];
      const record = earlier?.fingerprint === fingerprint ? earlier.record : this.judge(sources);
      return [key, { ...sources, record, fingerprint }] as const;
    });
    this.units = new Map(judged);
    this.notices = [...notices, ...judged.flatMap(([, { record }]) => record.notices)];
  }

  append(rows: readonly StationRow[]): void {
    appendRows(this.folder, rows, this.lot);
    this.refresh();
  }

  has(serial: string): boolean {
    return this.units.has(serialKey(serial));
  }

  /** A serial of which there is nothing yet is a unit with nothing measured. */
  unit(serial: string): StationUnit {
    const blank = { serial, rows: [], files: [], notices: [] };
    return this.units.get(serialKey(serial)) ?? { ...blank, record: this.judge(blank) };
  }

  judge(sources: UnitSources): UnitRecord {
    return { ...judgeUnit(sources, this.lot).record, plots: [] };
  }
}

function fingerprintOf({ rows, files }: UnitSources): string {
  const stamp = (path: string): unknown[] => {
    const found = statSync(path, { throwIfNoEntry: false });
    return [path, found?.size, found?.mtimeMs];
  };
  return JSON.stringify([
    rows.map(({ attempt, entries }) => [attempt, entries.map((one) => [one.quantity.id, one.cell, one.uncertainty])]),
    files.map(({ path }) => stamp(path)),
  ]);
}
