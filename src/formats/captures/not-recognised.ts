import { coded, type Reason, withDetails } from '../../base/reason.js';
import type { Head } from './head.js';
import { excerpt } from './refusal.js';

const BYTES_SHOWN = 8;
const UNKNOWN = coded(
  'capture-format-unknown',
  {},
  'this is not a capture in a format that panelcheck reads: its format was not recognised.',
);
const FIX = coded(
  'capture-save-as-plain',
  {},
  'Save it as CSV with a time column and a column per channel; see docs/reference/capture-formats.md.',
);

/** Says what was seen, and claims no cause. */
export function notRecognised(head: Head): Reason {
  return withDetails(UNKNOWN, beginningOf(head), FIX);
}

function beginningOf({ latin1, lines }: Head): Reason {
  if (latin1.startsWith('PK\x03\x04')) return coded('capture-begins-as-zip', {}, 'It is a ZIP archive.');
  const line = lines.find((one) => one.trim() !== '');
  if (line !== undefined && !/(?!\t)\p{Cc}/u.test(line)) {
    const text = excerpt(line.trim().replaceAll('\t', ' '));
    return coded('capture-begins-with-text', { text }, `It begins with "${text}".`);
  }
  const bytes = Buffer.from(latin1.slice(0, BYTES_SHOWN), 'latin1')
    .toString('hex')
    .toUpperCase()
    .replace(/..\B/g, '$& ');
  return coded('capture-begins-with-bytes', { bytes }, `It begins with the bytes ${bytes}.`);
}
