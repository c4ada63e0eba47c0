import fc from 'fast-check';
import { sameForRest } from '../../src/app/client/files/same-for-rest.js';
import { nameKey } from '../../src/app/files/match/file-names.js';
import { SerialMatcher } from '../../src/app/files/match/serial-match.js';
import '../support/seed.js';

function matchOf(serials: string, path: string, stated: string[] = []): string {
  const parts = path.split('/');
  const match = new SerialMatcher(serials.split(' ').filter(Boolean)).match(parts.slice(0, -1), parts.at(-1)!, stated);
  return match ? match.value + (match.isSure ? '' : '?') : '';
}

test.each([
  ['SN1 SN10', 'SN10_sequence', 'SN10'],
  ['SN1 SN10', 'sequence sn1', 'SN1'],
  ['SN1 SN2', 'SN10_sequence', 'SN10?'],
  ['SN1 SN2', 'SN1A_sequence', ''],
  ['SN1 SN2', 'XSN1', ''],
  ['SN12', 'SN1-2', ''],
  ['SN1 SN1-2', 'SN1-2_pwm', 'SN1-2'],
  ['SN1 SN2', 'SN1/SN2_pwm', 'SN2?'],
  ['SN1 SN2', 'SN1 to SN2/TEK0001', 'SN1?'],
  ['SN-001', 'sn001 ripple', 'SN-001'],
  ['SN-1 SN1', 'SN1_pwm', 'SN1'],
  ['A/17', 'A_17 inrush', 'A/17'],
  ['A/17', 'A%2F17/TEK0001', 'A/17'],
  ['SN1 SN2', 'Copy of SN2 pwm (1)', 'SN2'],
  ['SN1 SN2', 'SN2 - 副本', 'SN2'],
  ['SN1 SN2', '样品SN2上电时序', 'SN2'],
  ['SN1 SN2', 'ＳＮ２＿ｐｗｍ', 'SN2'],
  ['SN001 SN002', 'SN2_pwm', 'SN002?'],
  ['AU26120451 AU26120452', '0452 pwm', 'AU26120452?'],
  ['0001 0002', 'TEK0001', ''],
  ['1 2 3', 'scope_3', ''],
  ['1 2 3', 'sequence (2)', ''],
  ['1 2 3', 'sequence_2', '2?'],
  ['1 2 3', '2/TEK0001', '2'],
  ['1 2 3', 'SN2 sequence 1', '2'],
  ['1 2 3', '样品2_纹波', '2'],
  ['26120451', '26120451_seq', '26120451'],
  ['SN1', 'units/NEW 7/TEK0001', 'NEW 7'],
  ['', 'QA0007_sequence', 'QA0007?'],
  ['', 'QA0007_idd', 'QA0007?'],
  ['', 'QA0007/NewFile1', 'QA0007?'],
  ['', 'ALL0003/F0003', ''],
])('among %s, %s is %s', (serials, path, expected) => expect(matchOf(serials, path)).toBe(expected));

test("an EDID's own serial counts, unless the file's name gives another", () => {
  expect(matchOf('SN1 SN2', 'edid', ['SN2'])).toBe('SN2');
  expect(matchOf('SN1 SN2', 'SN1', ['SN2'])).toBe('SN2?');
  expect(matchOf('1 2', 'edid', ['1'])).toBe('');
});

test('a name with one serial is never sure of another', () => {
  const serial = fc.stringMatching(/^[A-Z]{1,2}-?\d{1,4}[A-Z]?$/);
  const bare = (text: string) => text.replace('-', '');
  const around = fc.constantFrom('%', '%_pwm', 'sequence-%', 'Copy of % (2)', '%纹波');
  fc.assert(
    fc.property(fc.uniqueArray(serial, { minLength: 2, selector: bare }), around, ([own, ...others], pattern) => {
      const name = pattern.replace('%', own!);
      expect(new SerialMatcher(others).match([], name)?.isSure ?? false).toBe(false);
      expect(new SerialMatcher([...others, own!]).match([], name)).toEqual({ value: own, isSure: true });
    }),
  );
});

test.each([
  'Copy of IQC.xlsx',
  'IQC (1).xlsx',
  'IQC - Copy (2).xlsx',
  'iqc - 副本.XLSX',
  'IQC - 複製.xlsx',
  'IQC copy 2.xlsx',
])('%s is IQC.xlsx again', (name) => expect(nameKey(name)).toBe(nameKey('IQC.xlsx')));

test('the rest take the kind and the next free serials, and unlike files are left alone', () => {
  const row = (id: string, likeness: string, serial = '') => ({ id, likeness, serial, role: 'sequence' });
  const rows = [
    { ...row('a', 'x', 'S2'), role: 'ripple' },
    row('b', 'x'),
    row('c', 'y'),
    row('d', 'x', 'S4'),
    row('e', 'x'),
    row('f', 'x'),
  ];
  expect(sameForRest(rows, 0, ['S1', 'S2', 'S3', 'S4', 'S5', 'S6'], [{ serial: 'S3', role: 'ripple' }])).toEqual({
    b: { role: 'ripple', serial: 'S5' },
    d: { role: 'ripple', serial: 'S4' },
    e: { role: 'ripple', serial: 'S6' },
    f: { role: 'ripple', serial: '' },
  });
});

test('units that all have one capture of a kind can each take a second', () => {
  const rows = ['S1', ''].map((serial, n) => ({ id: `f${n}`, likeness: '', serial, role: 'sequence' }));
  const filed = ['S1', 'S2'].map((serial) => ({ serial, role: 'sequence' }));
  expect(sameForRest(rows, 0, ['S1', 'S2'], filed).f1!.serial).toBe('S2');
});
