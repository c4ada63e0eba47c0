import { Ajv } from 'ajv';
import { RecordSchema, type LotRecord } from './record.js';

/** The record as JSON, in pieces so that no lot is too large for a string. Each unit has a line of its own. */
export function* recordJson(record: LotRecord): Generator<string> {
  const ajv = new Ajv({ allowUnionTypes: true, validateSchema: false, meta: false });
  if (!ajv.validate(RecordSchema, record)) throw new Error(`the record does not fit its schema: ${ajv.errorsText()}`);
  const { units, ...head } = record;
  yield `${JSON.stringify(head, undefined, 2).slice(0, -'\n}'.length)},\n  "units": [`;
  for (const [index, unit] of units.entries()) yield `${index > 0 ? ',' : ''}\n    ${JSON.stringify(unit)}`;
  yield '\n  ]\n}\n';
}
