import { faultsOf } from '../base/validator.js';
import { RecordSchema, type LotRecord } from './record.js';

/** The record as JSON, in pieces so that no lot is too large for a string. Each unit has a line of its own. */
export function* recordJson(record: LotRecord): Generator<string> {
  const [fault] = faultsOf(RecordSchema, record);
  if (fault) throw new Error(`the record does not fit its schema: ${fault.instancePath} ${fault.message}`);
  const { units, ...head } = record;
  yield `${JSON.stringify(head, undefined, 2).slice(0, -'\n}'.length)},\n  "units": [`;
  for (const [index, unit] of units.entries()) yield `${index > 0 ? ',' : ''}\n    ${JSON.stringify(unit)}`;
  yield '\n  ]\n}\n';
}
