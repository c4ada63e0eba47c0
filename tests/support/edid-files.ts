import type { Chromaticity, DetailedTiming, Edid } from '../../src/measure/edid/edid.js';

export interface EdidParts {
  manufacturer?: string;
  productCode?: number;
  /** Free-text descriptors, of up to 13 characters. With the timings, at most four. */
  texts?: readonly string[];
  /** Each over `WXGA_TIMING`. */
  timings?: readonly Partial<DetailedTiming>[];
  size?: { widthCm: number; heightCm: number };
  chromaticity?: Partial<Edid['chromaticity']>;
  revision?: number;
  /** Their checksums are set. */
  extensions?: readonly Uint8Array[];
}

/** 72 MHz over 1494 x 803 is 60.02 Hz. */
export const WXGA_TIMING: DetailedTiming = {
  pixelClockHz: 72_000_000,
  hActive: 1366,
  hBlank: 128,
  vActive: 768,
  vBlank: 35,
  hSyncOffset: 48,
  hSyncWidth: 32,
  vSyncOffset: 3,
  vSyncWidth: 6,
  widthMm: 256,
  heightMm: 144,
};

const SRGB: Edid['chromaticity'] = {
  red: { x: 0.64, y: 0.33 },
  green: { x: 0.3, y: 0.6 },
  blue: { x: 0.15, y: 0.06 },
  white: { x: 0.313, y: 0.329 },
};

const ascii = (text: string): number[] => Array.from(text, (character) => character.charCodeAt(0));
const word = (value: number): number[] => [value & 0xff, (value >> 8) & 0xff];

/** A sound EDID. By default it is a B116XW01 V0's in maker, product code and name. */
export function buildEdid({
  manufacturer = 'AUO',
  productCode = 0x105c,
  texts = ['AUO', 'B116XW01 V0'],
  timings = [{}],
  size = { widthCm: 26, heightCm: 14 },
  chromaticity = {},
  revision = 3,
  extensions = [],
}: EdidParts = {}): Uint8Array {
  const descriptors = [...timings.map(timingDescriptor), ...texts.map(textDescriptor)];
  if (descriptors.length > 4) throw new Error('A base block holds four descriptors.');
  while (descriptors.length < 4) descriptors.push([0, 0, 0, 0x10, ...Array(14).fill(0)]);
  const maker = ascii(manufacturer).reduce((packed, letter) => packed * 32 + letter - 64, 0);
  const { red, green, blue, white } = { ...SRGB, ...chromaticity };

  const bytes = new Uint8Array(128 * (1 + extensions.length));
  bytes.set([0, 255, 255, 255, 255, 255, 255, 0, ...word(maker).reverse(), ...word(productCode)]);
  bytes.set([1, 20, 1, revision, 0x80, size.widthCm, size.heightCm, 120, 0x0a], 0x10);
  bytes.set(chromaticityBytes([red, green, blue, white]), 0x19);
  bytes.fill(1, 0x26, 0x36);
  bytes.set([...descriptors.flat(), extensions.length], 0x36);
  extensions.forEach((block, index) => bytes.set(block, 128 * (index + 1)));
  return withChecksums(bytes);
}

export function withChecksums(edid: Uint8Array): Uint8Array {
  const bytes = edid.slice();
  for (let start = 0; start < bytes.length; start += 128) {
    bytes[start + 127] = 256 - (bytes.subarray(start, start + 127).reduce((sum, byte) => sum + byte, 0) % 256);
  }
  return bytes;
}

/** A copy with bits of one byte inverted, and the checksum left as it was. */
export function corrupted(edid: Uint8Array, offset: number, mask = 0x01): Uint8Array {
  return edid.map((byte, index) => (index === offset ? byte ^ mask : byte));
}

export function dellText(partNumber: string, shortName: string, revisionByte = 0x80): string {
  return partNumber + String.fromCharCode(revisionByte) + shortName;
}

export function ctaExtension(timings: readonly Partial<DetailedTiming>[] = []): Uint8Array {
  return block([0x02, 3, 4, 0, ...timings.flatMap(timingDescriptor)]);
}

export function displayIdExtension(
  type: 'I' | 'VII',
  timings: readonly (Partial<DetailedTiming> & { preferred?: boolean })[],
): Uint8Array {
  const payload = timings.flatMap((given) => {
    const t = { ...WXGA_TIMING, ...given };
    const clock = t.pixelClockHz / (type === 'I' ? 10_000 : 1000) - 1;
    const positive = 0x8000;
    const horizontal = [t.hActive, t.hBlank, t.hSyncOffset + positive, t.hSyncWidth];
    const vertical = [t.vActive, t.vBlank, t.vSyncOffset, t.vSyncWidth];
    const counts = [...horizontal, ...vertical].flatMap((count) => word(count - 1));
    return [...word(clock), clock >> 16, given.preferred ? 0x80 : 0, ...counts];
  });
  const vendorBlock = [0x7e, 0, 3, 1, 2, 3];
  const section = [...vendorBlock, type === 'I' ? 0x03 : 0x22, 0, payload.length, ...payload];
  return block([0x70, type === 'I' ? 0x13 : 0x20, section.length, 0, 0, ...section]);
}

function block(start: readonly number[]): Uint8Array {
  return Uint8Array.from({ length: 128 }, (_, index) => start[index] ?? 0);
}

function chromaticityBytes(points: readonly Chromaticity[]): number[] {
  const codes = points.flatMap(({ x, y }) => [Math.round(x * 1024), Math.round(y * 1024)]);
  const lowBits = (four: number[]): number => four.reduce((packed, code) => packed * 4 + (code % 4), 0);
  return [lowBits(codes.slice(0, 4)), lowBits(codes.slice(4)), ...codes.map((code) => code >> 2)];
}

function timingDescriptor(given: Partial<DetailedTiming>): number[] {
  const t = { ...WXGA_TIMING, ...given };
  const pair = (a: number, b: number): number[] => [a % 256, b % 256, (a >> 8) * 16 + (b >> 8)];
  return [
    ...word(Math.round(t.pixelClockHz / 10_000)),
    ...pair(t.hActive, t.hBlank),
    ...pair(t.vActive, t.vBlank),
    t.hSyncOffset % 256,
    t.hSyncWidth % 256,
    (t.vSyncOffset % 16) * 16 + (t.vSyncWidth % 16),
    (t.hSyncOffset >> 8) * 64 + (t.hSyncWidth >> 8) * 16 + (t.vSyncOffset >> 4) * 4 + (t.vSyncWidth >> 4),
    ...pair(t.widthMm, t.heightMm),
    ...[0, 0, 0x18],
  ];
}

function textDescriptor(text: string): number[] {
  if (text.length > 13) throw new Error('A descriptor holds 13 characters.');
  return [0, 0, 0, 0xfe, 0, ...ascii(`${text}\n`.padEnd(13).slice(0, 13))];
}

const digits = (value: number, width = 2, radix = 16): string => value.toString(radix).padStart(width, '0');
const hex = (bytes: Uint8Array, gap = ' '): string => Array.from(bytes, (byte) => digits(byte)).join(gap);
const printable = (bytes: Uint8Array): string => String.fromCharCode(...bytes).replace(/[^ -~]/g, '.');
const text = (...lines: (string | string[])[]): string => `${lines.flat().join('\n')}\n`;

function rows(bytes: Uint8Array, write: (row: Uint8Array, offset: number) => string, width = 16): string[] {
  const length = Math.ceil(bytes.length / width);
  return Array.from({ length }, (_, row) => write(bytes.subarray(row * width, (row + 1) * width), row * width));
}

/** As hexdump and od do, with `*` for rows that repeat the one before. */
function squeezed(bytes: Uint8Array, address: (offset: number) => string, write: (row: Uint8Array) => string): string {
  const lines = rows(bytes, (row, offset) =>
    offset > 0 && hex(row) === hex(bytes.subarray(offset - 16, offset)) ? '*' : address(offset) + write(row),
  );
  return text(
    lines.filter((line, index) => line !== '*' || lines[index - 1] !== '*'),
    address(bytes.length),
  );
}

/** Writers of each text form. A raw EDID is the bytes themselves. */
export const EDID_TEXT_FORMS = {
  spacedHex: (edid) => text(rows(edid, (row) => hex(row))),
  packedHex: (edid) => hex(edid, '').toUpperCase(),
  cArray: (edid) =>
    text(
      '/* The panel,\n   as read */',
      'static const unsigned char edid[] = {',
      rows(edid, (row, offset) => `\t0x${hex(row, ', 0x')}, // ${digits(offset)}`, 8),
      '};',
    ),
  xxd: (edid) =>
    text(
      rows(edid, (row, at) => `${digits(at, 8)}: ${rows(row, (two) => hex(two, ''), 2).join(' ')}  ${printable(row)}`),
    ),
  hexdumpCanonical: (edid) =>
    squeezed(
      edid,
      (offset) => digits(offset, 8),
      (row) => `  ${hex(row.subarray(0, 8))}  ${hex(row.subarray(8))}  |${printable(row)}|`,
    ),
  hexdumpWords: (edid) =>
    squeezed(
      edid,
      (offset) => digits(offset, 7),
      (row) => rows(row, (two) => ` ${hex(two.toReversed(), '')}`, 2).join(''),
    ),
  od: (edid) =>
    squeezed(
      edid,
      (offset) => digits(offset, 7, 8),
      (row) => ` ${hex(row)}`,
    ),
  edidDecode: (edid) =>
    text(
      'edid-decode (hex):\n',
      rows(edid, (one) => text(rows(one, (row) => hex(row))), 128),
      '----------------\n',
      'Block 0, Base EDID:',
      "    Manufacturer-Specified Display Descriptor (0x0f): 00 0f 00 00 00 00 00 00 00 00 00 00 00 00 00 20 '... '",
      'EDID:\n  Base EDID: Some timings are out of range of the Monitor Ranges:',
    ),
  xrandr: (edid) =>
    text(
      'LVDS-1 connected primary 1366x768+0+0 256mm x 144mm',
      '\tEDID: ',
      rows(edid, (row) => `\t\t${hex(row, '')}`),
      '\tscaling mode: Full aspect',
      '   1366x768      60.02*+',
    ),
  xorgLog: (edid) => {
    const lines = ['EDID (in hex):', ...rows(edid, (row) => `\t${hex(row, '')}`), 'Printing probed modes'];
    return text(
      'X.Org X Server 1.21.1',
      [...lines, ...lines].map((line) => `[    12.345] (II) modeset(0): ${line}`),
    );
  },
  i2cdump: (edid) => {
    const memory = Uint8Array.from({ length: Math.max(256, edid.length) }, (_, index) => edid[index] ?? 0xff);
    return text(
      '     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef',
      rows(memory, (row, offset) => `${digits(offset)}: ${hex(row)}    ${printable(row)}`),
    );
  },
  registry: (edid) =>
    text(
      'Windows Registry Editor Version 5.00\n',
      '[HKEY_LOCAL_MACHINE\\SYSTEM\\CurrentControlSet\\Enum\\DISPLAY\\AUO105C\\4&1&0&UID1\\Device Parameters]',
      `"EDID"=hex:${rows(edid, (row) => hex(row, ','), 25).join(',\\\n  ')}`,
      '"Other"=hex:01,02,03',
    ).replaceAll('\n', '\r\n'),
  regQuery: (edid) => text('HKEY_LOCAL_MACHINE\\SYSTEM', `    EDID    REG_BINARY    ${hex(edid, '').toUpperCase()}`),
  phoenix: (edid) =>
    text(
      'EDID BYTES:',
      '0x   00 01 02 03 04 05 06 07 08 09 0A 0B 0C 0D 0E 0F',
      `    ${'-'.repeat(48)}`,
      rows(edid, (row, offset) => `${digits(offset)} | ${hex(row)}`.toUpperCase()),
    ),
  ioreg: (edid) =>
    text('    | {', '    |   "IODisplayConnectFlags" = <00080000>', `    |   "IODisplayEDID" = <${hex(edid, '')}>`),
  kernelLog: (edid) =>
    text(
      '[    2.100000] i915 0000:00:02.0: LVDS-1: EDID is invalid:',
      rows(edid, (row, offset) => `[    2.100001] \t[${digits(offset >> 7)}] BAD  ${hex(row)}`),
    ),
} satisfies Record<string, (edid: Uint8Array) => string>;

/** As regedit and Windows PowerShell save text. */
export function utf16(content: string): Uint8Array {
  return Buffer.from(`\ufeff${content}`, 'utf16le');
}
