import { join } from 'node:path';
import { SEAL_FILES } from '../base/archive-layout.js';
import { InputError } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { RECORD_FORMAT, RECORD_VERSION, RecordSchema, type LotRecord } from '../record/record.js';
import { REPORT_FILES } from '../report/file-names.js';
import { parseManifest, sha256 } from './manifest.js';
import { parseStored, readStored } from './stored-format.js';

const RECORD = { format: RECORD_FORMAT, version: RECORD_VERSION, schema: RecordSchema };
const UNITS = '\n  "units": [\n';
const UNIT_LINE = '    {"';

/** Takes the units a line at a time where they are written so, because a large record does not fit in one string. */
function parseRecord(bytes: Buffer): unknown {
  const at = bytes.indexOf(UNITS + UNIT_LINE);
  if (at < 0) return JSON.parse(bytes.toString());
  const units: unknown[] = [];
  let start = at + UNITS.length;
  while (bytes.toString('utf8', start, start + UNIT_LINE.length) === UNIT_LINE) {
    const end = bytes.indexOf('\n', start);
    if (end < 0) throw new SyntaxError('cut short');
    units.push(JSON.parse(bytes.toString('utf8', start, bytes[end - 1] === 0x2c ? end - 1 : end)));
    start = end + 1;
  }
  const rest = bytes.toString('utf8', 0, at + UNITS.length) + bytes.toString('utf8', start);
  return { ...(JSON.parse(rest) as object), units };
}

/** The record of a sealed run, checked against its manifest and its schema. */
export function readRecord(folder: string): LotRecord {
  const file = join(folder, REPORT_FILES.record);
  const bytes = readStored(file);
  const record = parseStored(bytes, file, RECORD, parseRecord);
  const manifest = parseManifest(readStored(join(folder, SEAL_FILES.manifest)).toString());
  if (manifest.get(REPORT_FILES.record) !== sha256(bytes))
    throw new InputError({
      place: { file },
      ...coded('changed-after-seal', {}, 'this was changed after it was sealed. Restore it from a backup.'),
    });
  return record;
}
