import { listText } from '../../../base/number-text.js';
import { BLOCK_SIZE, HEADER } from '../../../measure/edid/blocks.js';
import { decodeEdid } from '../../../measure/edid/decode.js';
import type { Edid } from '../../../measure/edid/edid.js';
import { hexNumber } from '../../../measure/edid/hex.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { placeText } from '../text/line.js';
import { edidReadings, type PrintedByte } from './edid-rows.js';
import type { DraftPart } from './part.js';

type DraftEdid = DraftPart<{ edid: Edid; source: string; place: string } | undefined>;

const MOST_NAMED = 6;
const TITLE_ROWS = 3;
const ADD_IT = 'To check the model by its EDID, add "edid".';

/** The EDID that the appendix prints, as a table of one byte a row or as a dump. */
export function readEdid(lines: readonly DatasheetLine[]): DraftEdid {
  const rows = edidLines(lines);
  const start = rows.find(({ text }) => /\bFF/i.test(text)) ?? rows[0];
  if (!start) return none(...mentions(lines));
  const place = placeText(start);
  const found = (edid: Edid, ...assumptions: string[]): DraftEdid =>
    /^[A-Z]{3}$/.test(edid.manufacturer)
      ? { value: { edid, source: start.section, place }, assumptions }
      : none(`The EDID on ${place} is left out: its maker's code is not three letters. ${ADD_IT}`);

  const readings = edidReadings(rows);
  for (const reading of readings) {
    const bytes = wholeBlocks(reading);
    const differing = addressesOf(bytes, (byte) => (byte.binary ?? byte.hex) !== byte.hex);
    for (const column of ['hex', 'binary'] as const) {
      const edid = decoded(bytes, column);
      if (!edid?.headerOk || !edid.checksumOk) continue;
      if (!differing) return found(edid);
      return found(
        edid,
        `In the EDID on ${place}, hex and binary differ at ${differing}. The ${column} values are drafted: they fit the checksum.`,
      );
    }
  }

  const [addressed] = readings;
  const dumped = readings.find(
    (reading) => HEADER.every((byte, n) => reading[n]?.hex === byte) && reading[BLOCK_SIZE - 1],
  );
  const bytes = addressed[BLOCK_SIZE - 1] ? addressed : (dumped ?? addressed);
  if (bytes.filter(Boolean).length < HEADER.length) {
    const why = rows.some(({ text }) => /^TBD$/i.test(text)) ? 'is TBD' : 'cannot be read';
    return none(`The EDID on ${place} ${why}. ${ADD_IT}`);
  }
  const base = Array.from({ length: BLOCK_SIZE }, (_, n) => bytes[n]);
  const unsure = addressesOf(base, (byte) => !byte || (byte.binary ?? byte.hex) !== byte.hex);
  if (unsure)
    return none(`The EDID on ${place} is left out: its bytes at ${unsure} cannot be read with certainty. ${ADD_IT}`);
  const edid = decoded(wholeBlocks(bytes), 'hex')!;
  return found(edid, `The ${edid.headerOk ? 'checksum' : 'header'} of the EDID on ${place} is wrong. Check each byte.`);
}

function none(...assumptions: string[]): DraftEdid {
  return { value: undefined, assumptions };
}

/** The table may have no heading, or a sentence about the EDID's chip may have one. So its first row counts for more. */
function edidLines(lines: readonly DatasheetLine[]): DatasheetLine[] {
  const body = lines.filter((line) => !isAbout(line, 'revision', 'contents'));
  const titled = body.filter((line) => isAbout(line, 'edid'));
  const first = body.findIndex(
    ({ text }, n) => /\bheader\b/i.test(text) && /\b00/.test(text) && /\bFF/i.test(body[n + 1]?.text ?? ''),
  );
  return first < 0 ? titled : body.slice(Math.max(0, first - TITLE_ROWS));
}

function mentions(lines: readonly DatasheetLine[]): string[] {
  const line = lines.find((one) => !isAbout(one, 'revision', 'contents') && /EDID/i.test(one.text));
  return line ? [`The panel has an EDID (${placeText(line)}), but its bytes were not found. ${ADD_IT}`] : [];
}

function wholeBlocks(reading: readonly (PrintedByte | undefined)[]): PrintedByte[] {
  const gap = reading.findIndex((byte) => !byte);
  const length = Math.floor((gap < 0 ? reading.length : gap) / BLOCK_SIZE) * BLOCK_SIZE;
  return reading.slice(0, length) as PrintedByte[];
}

function decoded(bytes: readonly PrintedByte[], column: keyof PrintedByte): Edid | undefined {
  return bytes.length > 0 ? decodeEdid(Uint8Array.from(bytes, (byte) => byte[column] ?? byte.hex)) : undefined;
}

function addressesOf<Byte>(bytes: readonly Byte[], isChosen: (byte: Byte) => boolean): string {
  return listText(
    bytes.flatMap((byte, address) => (isChosen(byte) ? hexNumber(address) : [])),
    MOST_NAMED,
  );
}
