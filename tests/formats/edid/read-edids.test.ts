import fc from 'fast-check';
import { readEdids } from '../../../src/formats/edid/read-edids.js';
import { InputError } from '../../../src/base/input-error.js';
import { buildEdid, corrupted, ctaExtension, EDID_TEXT_FORMS as FORMS, utf16 } from '../../support/edid-files.js';
import { writeCgats } from '../../support/optical-files.js';

const edid = buildEdid();
const extended = buildEdid({ extensions: [ctaExtension()] });
const monitor = buildEdid({ manufacturer: 'DEL', texts: ['DELL U2412M'] });
const forms = Object.entries(FORMS);

function read(content: string | Uint8Array): Uint8Array[] | undefined {
  return readEdids(Buffer.from(content), 'edid.txt')?.edids.map(({ bytes }) => bytes);
}

function readOrRefuse(content: string | Uint8Array): Uint8Array[] {
  try {
    return read(content) ?? [];
  } catch (error) {
    if (error instanceof InputError) return [];
    throw error;
  }
}

function editLine(text: string, line: number, edit: (content: string) => string[]): string {
  return text
    .split('\n')
    .flatMap((content, index) => (index === line - 1 ? edit(content) : content))
    .join('\n');
}

describe.each(forms)('%s', (_, write) => {
  test('gives back any EDID', () => {
    const parts = fc.record({
      productCode: fc.nat(0xffff),
      texts: fc.array(fc.string({ maxLength: 13 }), { maxLength: 3 }),
      extensions: fc.array(fc.oneof(fc.constant(ctaExtension()), fc.uint8Array({ minLength: 128, maxLength: 128 })), {
        maxLength: 2,
      }),
    });
    fc.assert(
      fc.property(parts.map(buildEdid), (bytes) => {
        expect(read(write(bytes))).toEqual([bytes]);
      }),
      { numRuns: 25 },
    );
  });

  test('is read with a byte-order mark, in UTF-16 and with CRLF', () => {
    const text = write(edid).replace(/\r?\n/g, '\r\n');
    for (const content of [`\ufeff${text}`, utf16(text), Buffer.from(utf16(text)).swap16()]) {
      expect(read(content)).toEqual([edid]);
    }
  });

  test('keeps a corrupt header or checksum for the check to find', () => {
    for (const bytes of [corrupted(edid, 0, 0x74), corrupted(edid, 3), corrupted(edid, 127)]) {
      expect(read(write(bytes))).toEqual([bytes]);
    }
  });

  test('never gives other bytes when it is cut short', () => {
    const text = write(edid);
    for (let length = 0; length < text.length; length++) {
      for (const bytes of readOrRefuse(text.slice(0, length))) expect(bytes).toEqual(edid);
    }
  });

  test('never gives other bytes when a line is lost', () => {
    const text = write(edid);
    for (let line = 1; line <= text.split('\n').length; line++) {
      for (const bytes of readOrRefuse(editLine(text, line, () => []))) expect(bytes).toEqual(edid);
    }
  });

  test('is read or refused, whatever is done to it', () => {
    const file = Buffer.from(write(extended));
    const damage = fc.oneof(fc.uint8Array({ maxLength: 4 }), fc.string().map(Buffer.from));
    fc.assert(
      fc.property(fc.nat(file.length), fc.nat(40), damage, (at, lost, added) => {
        readOrRefuse(Buffer.concat([file.subarray(0, at), added, file.subarray(at + lost)]));
      }),
    );
  });
});

test.each([
  ['raw EDID', edid],
  ['hex text', FORMS.cArray(edid)],
  ['hex dump with offsets', FORMS.xxd(edid)],
  ['edid-decode output', FORMS.edidDecode(edid)],
  ['xrandr output', FORMS.xrandr(edid)],
  ['Xorg log', FORMS.xorgLog(edid)],
  ['i2cdump output', FORMS.i2cdump(edid)],
  ['Windows registry export', FORMS.registry(edid)],
  ['Phoenix EDID Designer file', FORMS.phoenix(edid)],
  ['macOS ioreg output', FORMS.ioreg(edid)],
  ['kernel log', FORMS.kernelLog(edid)],
])('%s is known by its content', (format, content) => {
  expect(readEdids(Buffer.from(content), 'unnamed')?.format).toBe(format);
});

describe('a raw EDID', () => {
  test('is read with any one byte corrupt', () => {
    for (let offset = 0; offset < 128; offset++) {
      expect(read(corrupted(edid, offset, 0xa5))).toEqual([corrupted(edid, offset, 0xa5)]);
    }
  });

  test('is read with its whole header overwritten', () => {
    const bytes = edid.slice().fill(0x55, 0, 8);
    expect(read(bytes)).toEqual([bytes]);
  });

  test('is read past padding or an added newline', () => {
    expect(read(Buffer.concat([edid, Buffer.alloc(128, 0xff)]))).toEqual([edid]);
    expect(read(Buffer.concat([edid, Buffer.from('\r\n')]))).toEqual([edid]);
  });

  test('is refused when cut short', () => {
    expect(() => read(edid.subarray(0, 100))).toThrow(/^edid.txt {2}the EDID has 100 bytes.*cut short/);
  });

  test('is refused, not failed, when a text transfer has turned LF into CRLF', () => {
    const bytes = Uint8Array.from([...edid].flatMap((byte) => (byte === 0x0a ? [0x0d, byte] : byte)));
    expect(() => read(bytes)).toThrow(/as binary/);
  });

  test.each([0x00, 0xff])('of nothing but %i is a failed read', (fill) => {
    expect(() => read(Buffer.alloc(128, fill))).toThrow(/nothing answered/);
  });
});

describe('several EDIDs in a file', () => {
  test('come in order', () => {
    expect(read(FORMS.xrandr(extended) + FORMS.xrandr(monitor))).toEqual([extended, monitor]);
    expect(read(Buffer.concat([extended, monitor]))).toEqual([extended, monitor]);
  });

  test('count once if they are repeats', () => {
    expect(read(Buffer.concat([extended, extended]))).toEqual([extended]);
    expect(read(FORMS.xorgLog(extended.subarray(0, 128)) + FORMS.xorgLog(extended))).toEqual([extended]);
  });

  test('are found deep in a long log', () => {
    const log = '(II) modeset(0): Not using default mode\n'.repeat(5000) + FORMS.xorgLog(edid);
    expect([read(log), read(utf16(log))]).toEqual([[edid], [edid]]);
  });
});

test.each([
  ['colons', (hex: string) => hex.replaceAll(' ', ':')],
  ['dashes', (hex: string) => hex.replaceAll(' ', '-')],
  ['one byte to a line', (hex: string) => hex.replaceAll(' ', '\n')],
  ['escapes', (hex: string) => hex.replace(/(\w\w) ?/g, '\\x$1')],
  ['an h after each byte', (hex: string) => hex.replace(/\w\w/g, '$&h')],
  ['no leading zeros', (hex: string) => `${hex.replace(/0?(\w\w?)/g, '0x$1,')}`],
  ['a label', (hex: string) => `EDID: ${hex}`],
  ['a title and a serial above', (hex: string) => `Unit\n20261201\n${hex}Read by QA`],
  ["a terminal's colour codes", (hex: string) => hex.replaceAll('ff', '\x1b[1;31mff\x1b[0m')],
  ['no-break spaces', (hex: string) => hex.replaceAll(' ', '\u00a0')],
])('hex with %s is read', (_, respell) => {
  expect(read(respell(FORMS.spacedHex(edid)))).toEqual([edid]);
});

test.each([
  ['a letter for a digit', editLine(FORMS.spacedHex(edid), 3, (row) => [`O${row.slice(1)}`]), /:3 .*"O\w" is not hex/],
  ['a lost digit', editLine(FORMS.xrandr(edid), 5, (row) => [row.slice(0, -1)]), /:5 .*odd number of hex digits/],
  ['a lost row', editLine(FORMS.i2cdump(edid), 4, () => []), /:4 .*offset 30 does not follow/],
  ['a doubled row', editLine(FORMS.spacedHex(edid), 3, (row) => [row, row]), /:1 .*has 144 bytes/],
  ['an added byte', editLine(FORMS.phoenix(edid), 6, (row) => [`${row} 00`]), /:6 .*longer than the first/],
  ['failed I²C reads', FORMS.i2cdump(edid).replace(/ [0-9a-f]{2}(?= )/g, ' XX'), /:2 .*could not be read.*cable/],
  ['a line cut by the terminal', `${FORMS.ioreg(edid).slice(0, 140)}$`, /:3 .*-w0/],
])('a dump with %s is refused, with the line and the cause', (_, text, message) => {
  expect(() => read(text)).toThrow(InputError);
  expect(() => read(text)).toThrow(message);
});

test.each([
  ['an empty file', ''],
  ['a scope CSV', `TIME,CH1\n${'0.0001,3.30\n'.repeat(200)}`],
  ['a logic CSV with a channel named EDID', `EDID,CLK\n${'00,01\n'.repeat(64)}`],
  ['a CGATS file', writeCgats()],
  ['xrandr output with no EDID', 'LVDS-1 disconnected\n'],
  ['a hex dump of something else', FORMS.xxd(Uint8Array.from({ length: 128 }, (_, index) => index))],
  ['a binary capture', Uint8Array.from({ length: 4096 }, (_, index) => (index % 16 < 8 ? 0xff : 0))],
])('%s is not an EDID', (_, content) => {
  expect(read(content)).toBeUndefined();
});

test.each([' ', '0', '00 ', '/*', '{', '= ', '"EDID"=<', '(0', '00:', '\\x', '\n', '00: 00\n'])(
  'a long run of %j holds no EDID',
  (text) => {
    expect(readOrRefuse(`EDID\n${text.repeat(70_000 / text.length)}`)).toEqual([]);
  },
);
