import { InputError } from '../../base/input-error.js';
import { coded } from '../../base/reason.js';
import type { LegacyEncoding } from './encodings.js';
import { guessEncoding, loadIconv, SURVEYED_LENGTH } from './guess-encoding.js';
import { decodeUnicode, markedEncoding } from './unicode.js';

interface DecodedText {
  text: string;
  /** Set where nothing in the file or in lot.yaml said which encoding it is in. */
  guessed?: LegacyEncoding;
}

export interface EncodingHints {
  stated?: LegacyEncoding;
  /** Words that the text is likely to hold, such as the column names in lot.yaml. */
  expected?: readonly string[];
  /** Words that any such text may hold. It is called only if the code page must be guessed. */
  usual?: () => readonly string[];
}

const MIN_GOOD_PER_STRAY_BYTE = 3;

/** The text of a file in UTF-8, UTF-16 or one of the code pages that labs' spreadsheets save in. */
export function decodeText(
  bytes: Uint8Array,
  file: string,
  { stated, expected = [], usual }: EncodingHints = {},
): DecodedText {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return { text: unicode };
  const encoding = markedEncoding(bytes)?.toUpperCase();
  if (encoding) {
    const message = `the file is marked as ${encoding} but is damaged or cut short. Save it again.`;
    throw new InputError({ place: { file }, ...coded('unicode-text-damaged', { encoding }, message) });
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (stated) return { text: loadIconv().decode(buffer, stated) };
  const text = buffer.toString('utf8');
  return isMostlyUtf8(text) ? { text } : guessEncoding(buffer, expected, usual?.());
}

/** UTF-8 with a stray byte in it is still UTF-8. */
function isMostlyUtf8(text: string): boolean {
  const count = (pattern: RegExp): number => text.slice(0, SURVEYED_LENGTH).match(pattern)?.length ?? 0;
  return count(/[^\0-\x7f\ufffd]/g) > MIN_GOOD_PER_STRAY_BYTE * count(/\ufffd/g);
}
