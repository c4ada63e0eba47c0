import { faultsOf } from '../base/validator.js';
import { RecordSchema, type LotRecord, type UnitRecord } from './record.js';

/** A file's text in pieces, so that no lot is too large for a string: `start`, each unit, then `end`. */
export interface TextInPieces {
  start: string;
  unit: (unit: UnitRecord) => string;
  /** Goes between two units. */
  separator?: string;
  end: string;
}

export function assertFitsSchema(record: LotRecord): void {
  const [fault] = faultsOf(RecordSchema, record);
  if (fault) throw new Error(`the record does not fit its schema: ${fault.instancePath} ${fault.message}`);
}

/** The record as JSON. Each unit has a line of its own. */
export function recordJson(record: LotRecord): TextInPieces {
  const head = JSON.stringify({ ...record, units: undefined }, undefined, 2);
  return {
    start: `${head.slice(0, -'\n}'.length)},\n  "units": [`,
    unit: (unit) => `\n    ${JSON.stringify(unit)}`,
    separator: ',',
    end: '\n  ]\n}\n',
  };
}
