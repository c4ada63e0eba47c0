import fc from 'fast-check';
import { rows, sheetWith } from './part-sheets.js';

const NAMES = ['VDD', 'VDD', 'GND', 'RX0-', 'RX0+', 'RXC-', 'RXC+', 'MYSTERY'];
const TITLES = 'Pin No.|Symbol|Function';
const listed = (names = NAMES) => names.map((name, n) => `${n + 1}|${name}|Some words`);
const withPins = (...lines: string[]) => {
  const { profile, assumed } = sheetWith({ pins: rows(...lines) });
  return { ...profile.connector, link: profile.panel.interface, assumed };
};
const beside = (left: string[], right: string[]) => left.map((row, n) => `${row}|${right[n] ?? '||'}`);

test.each([
  ['an I/O column before the name', ['Pin|I/O|Symbol|Function', ...NAMES.map((name, n) => `${n + 1}|I|${name}|Words`)]],
  [
    'the description before the name',
    ['No.|Description|Symbol', ...NAMES.map((name, n) => `${n + 1}|Some words|${name}`)],
  ],
  ['a wrapped row, and the titles again', [TITLES, ...listed().toSpliced(3, 0, '||more words', 'Page 7', TITLES)]],
  [
    'odd pins beside even ones',
    [
      `${TITLES}|${TITLES}`,
      ...beside(
        listed().filter((_, n) => n % 2 === 0),
        listed().filter((_, n) => n % 2),
      ),
    ],
  ],
  ['the highest pin first', [TITLES, ...listed().reverse()]],
  ["a drawing's labels", [TITLES, ...listed().toSpliced(4, 0, '1   CN1   front'), '30   Rear   view']],
  [
    "the transmitter's pins after it",
    [TITLES, ...listed(), ...listed(Array.from({ length: 20 }, (_, n) => `TxIN${n}`))],
  ],
])('a pin table is read with %s', (_, lines) => {
  const { pins, assumed } = withPins(...lines);
  expect(pins).toEqual(NAMES);
  expect(assumed).not.toMatch(/these pins/);
});

test('two tables side by side are one connector, wherever they are split', () => {
  fc.assert(
    fc.property(fc.integer({ min: 6, max: 60 }), fc.nat(3), (count, more) => {
      const names = Array.from({ length: count }, (_, n) => `S${n}`);
      const split = Math.ceil(count / 2) + more;
      const table = beside(listed(names).slice(0, split), listed(names).slice(split));
      expect(withPins(`${TITLES}|${TITLES}`, ...table).pins).toEqual(names);
    }),
    { seed: 13, numRuns: 25 },
  );
});

test('a row may stand for several pins', () => {
  const { pins } = withPins(TITLES, '1 ,2, 3|VDD (12V)|', '4~5|GND|Ground', '6-9|R3~R0|Red', '10/11|X1, X2|Touch');
  expect(pins).toEqual(['VDD', 'VDD', 'VDD', 'GND', 'GND', 'R3', 'R2', 'R1', 'R0', 'X1', 'X2']);
});

test('a second connector is named in the note, even if it comes first', () => {
  const { pins, note } = withPins(TITLES, ...listed(['LEDA', 'NC', 'LEDK']), TITLES, ...listed());
  expect(pins).toEqual(NAMES);
  expect(note).toMatch(/Other connectors: 3 pins on line/);
});

test('a missing pin and an unreadable table are flagged, with their place', () => {
  expect(withPins(TITLES, ...listed().toSpliced(2, 1)).assumed).toMatch(/these pins from the table on line \d+: 3\./);
  expect(withPins(TITLES, '?|?|?').assumed).toMatch(/pin table on line \d+ cannot be read/);
});

test('an unknown name is flagged only where the text has no cells', () => {
  expect(withPins(...listed().with(7, '8 MYSTERY Some words')).assumed).toMatch(/names of these pins.*: 8\./);
});

test.each([
  ['Connector: AB-RE51S-HF (Acme)\nMating Connector: AB-RE51HL', 'AB-RE51S-HF (Acme)', 'AB-RE51HL'],
  [
    'The interface connector is a model\n4411-040E-02 made by Acme. The mating connector is 4410-040T.',
    '4411-040E-02',
    '4410-040T',
  ],
  ['1. LVDS receiver: ZZC63LVD823\n2. Connector\n2.1 LCD side is CN1, 4411-040E-02', '4411-040E-02', undefined],
  ['An FPC connector is used. The recommended model is\n"ZH12A-50S-0.5SH" by Acme.', 'FPC', 'ZH12A-50S-0.5SH'],
])('the connector and its mate are read from %j', (text, type, mating) => {
  const connector = withPins(text, TITLES, ...listed());
  expect([connector.type, connector.mating]).toEqual([type, mating]);
});

test('the connector is read from a column of notes, which describes no pin', () => {
  const notes = '[Interface Chip] ZW0617B, eDP [Connector] ZS050-L40B-C10 [Mating Connector] 4410-040T-0x';
  const connector = withPins(`${TITLES}|Notes`, ...listed().map((row) => `${row}|${notes}`));
  expect(connector).toMatchObject({ type: 'ZS050-L40B-C10', mating: '4410-040T-0x', link: 'LVDS, 1 channel' });
});

test.each([
  ['LVDS, 1 channel', ['RA-', 'RA+', 'RCLK-', 'RCLK+']],
  ['LVDS, 2 channels', ['CH1[0]-', 'CH1[0]+', 'CH1CLK-', 'CH1CLK+', 'CH2CLK-', 'CH2CLK+']],
  ['eDP, 2 lanes', ['Lane1_N', 'Lane1_P', 'Lane0_N', 'Lane0_P', 'AUX_CH_P', 'AUX_CH_N']],
  ['MIPI DSI, 2 lanes', ['D0N', 'D0P', 'D1N', 'D1P', 'CLKN', 'CLKP']],
  ['V-by-One', ['HTPDN', 'LOCKN', 'Rx0n', 'Rx0p']],
  ['Parallel RGB (TTL)', ['R0', 'G0', 'B0', 'DCLK']],
])('the pins show that the link is %s', (link, names) => {
  expect(withPins(TITLES, ...listed(['VDD', 'GND', ...names])).link).toBe(link);
});
