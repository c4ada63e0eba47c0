type UnicodeEncoding = 'utf-8' | 'utf-16le' | 'utf-16be';

// UTF-16 without a mark is known by the share of its first byte pairs that are ASCII text.
const SURVEYED_PAIRS = 512;
const MIN_PAIRS = 4;
const LEAST_ASCII_SHARE = 0.6;

/** The encoding that a file's first bytes mark: by a byte-order mark, or by the zero bytes of ASCII in UTF-16. */
export function markedEncoding(bytes: Uint8Array): UnicodeEncoding | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return 'utf-8';
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(bytes.length >> 1, SURVEYED_PAIRS);
  const isText = (code: number): boolean => (code >= 0x20 && code < 0x7f) || code === 9 || code === 10 || code === 13;
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const first = bytes[2 * pair]!;
    const second = bytes[2 * pair + 1]!;
    if (second === 0 && isText(first)) little++;
    if (first === 0 && isText(second)) big++;
  }
  if (pairs < MIN_PAIRS || Math.max(little, big) < LEAST_ASCII_SHARE * pairs) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

/** The text of a UTF-8 or UTF-16 file, without its byte-order mark. Undefined if it is in neither. */
export function decodeUnicode(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(markedEncoding(bytes) ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** For files in which only ASCII carries meaning: bytes that are not Unicode are taken as Latin-1. */
export function decodeLoosely(bytes: Uint8Array): string {
  return decodeUnicode(bytes) ?? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString('latin1');
}
