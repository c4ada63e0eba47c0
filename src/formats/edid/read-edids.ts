import { fileError } from '../../base/byte-source.js';
import { codesOf, coded, withDetails, type Reason } from '../../base/reason.js';
import { BLOCK_SIZE, splitBlocks, startsWithHeader } from '../../measure/edid/blocks.js';
import { decodeEdid } from '../../measure/edid/decode.js';
import type { Edid } from '../../measure/edid/edid.js';
import { hexBytes } from '../../measure/edid/hex.js';
import { markedEncoding } from '../text/unicode.js';
import { LARGEST_EDID, resemblesEdid, type Dump, type DumpForm } from './dump.js';
import { edidDecode } from './forms/edid-decode.js';
import { ioreg } from './forms/ioreg.js';
import { kernelLog } from './forms/kernel-log.js';
import { hexDump, i2cdump, phoenix } from './forms/offset-table.js';
import { plainHex } from './forms/plain-hex.js';
import { registry } from './forms/registry.js';
import { xorgLog } from './forms/xorg-log.js';
import { xrandr } from './forms/xrandr.js';

export interface EdidFile {
  format: string;
  /** In the file's order, each once however often it is repeated. Never empty. */
  edids: Edid[];
}

// The first form that finds anything wins, so those with a label of their own come first.
const FORMS: readonly DumpForm[] = [
  registry,
  ioreg,
  xorgLog,
  kernelLog,
  edidDecode,
  xrandr,
  phoenix,
  i2cdump,
  hexDump,
  plainHex,
];
const RAW = {
  name: 'raw EDID',
  remedy: coded('edid-copy-as-binary', {}, 'Copy the file again, as binary and not as text.'),
};
// Anything larger is a log, and is read only if it has the word EDID in it.
const LARGEST_BARE_TEXT = 64 * 1024;
const LARGEST_LOG = 64 * 1024 * 1024;
// eslint-disable-next-line no-control-regex
const TERMINAL_COLOUR = /\x1b\[[\d;]{0,20}[mK]/g;

/** Undefined if the content is no EDID dump. A fault in the EDID is read; a fault in its dump is an InputError. */
export function readEdids(bytes: Uint8Array, name: string): EdidFile | undefined {
  const raw = rawDump(bytes);
  if (raw) return decodeDumps([raw], RAW, name);
  if (bytes.length > LARGEST_BARE_TEXT && (bytes.length > LARGEST_LOG || !mentionsEdid(bytes))) return undefined;

  const lines = new TextDecoder(markedEncoding(bytes))
    .decode(bytes)
    .replace(TERMINAL_COLOUR, '')
    .replaceAll('\u00a0', ' ')
    .split(/\r\n|\r|\n/);
  for (const form of FORMS) {
    const dumps = form.find(lines);
    if (dumps.length > 0) return decodeDumps(dumps, form, name);
  }
  return undefined;
}

function rawDump(bytes: Uint8Array): Dump | undefined {
  if (bytes.length > LARGEST_EDID) return undefined;
  const end = bytes.length - (bytes.length % BLOCK_SIZE);
  const newlineAdded = /^\r?\n$/.test(String.fromCharCode(...bytes.subarray(end)));
  const content = newlineAdded ? bytes.subarray(0, end) : bytes;
  const blankMemory = [BLOCK_SIZE, 2 * BLOCK_SIZE].includes(content.length) && isBlank(content);
  return blankMemory || resemblesEdid(content) ? { bytes: Array.from(content) } : undefined;
}

function mentionsEdid(bytes: Uint8Array): boolean {
  const word = markedEncoding(bytes)?.startsWith('utf-16') ? 'E\0D\0I\0D' : 'EDID';
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).includes(word);
}

function isBlank(bytes: Uint8Array): boolean {
  return [0x00, 0xff].some((fill) => bytes.every((byte) => byte === fill));
}

function decodeDumps(dumps: readonly Dump[], form: Omit<DumpForm, 'find'>, file: string): EdidFile {
  const distinct = new Map<string, Edid>();
  for (const dump of dumps) {
    const bytes = wholeBlocks(dump, form.remedy, file);
    for (const [index, block] of splitBlocks(bytes).entries()) {
      if (index > 0 && !startsWithHeader(block)) continue;
      const edid = decodeEdid(bytes.subarray(index * BLOCK_SIZE));
      distinct.set(hexBytes(edid.bytes), edid);
    }
  }
  // A log can give one display's base block alone, and again with its extensions.
  const keys = [...distinct.keys()];
  const edids = [...distinct]
    .filter(([key, edid]) => edid.missingBlocks === 0 || !keys.some((other) => other !== key && other.startsWith(key)))
    .map(([, edid]) => edid);
  return { format: form.name, edids };
}

/** A lost or added byte would read as a bad checksum and be blamed on the panel, so only whole blocks are taken. */
function wholeBlocks({ line, bytes, stop }: Dump, remedy: Reason, file: string): Uint8Array {
  if (bytes.length === 0 || bytes.length % BLOCK_SIZE !== 0) {
    throw fileError(file, withDetails(partialBlock(bytes.length, stop?.cause), remedy), stop?.line ?? line);
  }
  const content = Uint8Array.from(bytes);
  if (isBlank(content.subarray(0, BLOCK_SIZE))) {
    const byte = content[0]!;
    const message =
      `every byte of the EDID is ${hexBytes([byte])}: nothing answered, or the memory is blank. ` +
      "Check the cable and the EDID's supply, and read it again.";
    throw fileError(file, coded('edid-dump-blank', { byte }, message), line);
  }
  return content;
}

function partialBlock(bytes: number, cause: Reason | undefined): Reason {
  const rule = 'An EDID is whole blocks of 128 bytes, so this dump is cut short or damaged.';
  if (!cause) return coded('edid-dump-partial-block', { bytes }, `the EDID has ${bytes} bytes. ${rule}`);
  const message = `the EDID breaks off after ${bytes} bytes: ${cause.message}. ${rule}`;
  return { ...coded('edid-dump-breaks-off', { bytes }, message), details: codesOf(cause) };
}
