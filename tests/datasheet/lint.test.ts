import { lintProfile } from '../../src/datasheet/lint/lint-profile.js';
import { onDisk, specFiles } from '../../src/lot/spec-sources.js';
import { folderOf } from '../support/lots.js';
import { profileText } from './profile-files.js';

const lint = (name: string, files = {}) => lintProfile(name, specFiles(onDisk(folderOf(files)))).findings;
const lintOf = (sections: object) => lint('p.yaml', { 'p.yaml': profileText(sections) });
const said = (findings: ReturnType<typeof lint>) =>
  findings.map((one) => `${one.severity} ${one.rule}: ${one.message}`);

test('a consistent profile has no findings', () => {
  const limits = {
    idd: { max: 300 },
    pdd: { max: 1 },
    pled: { max: 2.1 },
    power_total: { max: 3.1 },
    frame_rate: { typ: 60 },
    h_total: { typ: 1100 },
    h_blank: { typ: 100 },
    v_total: { typ: 545 },
    v_blank: { typ: 45 },
  };
  expect(lintOf({ limits })).toEqual([]);
});

describe("the datasheets' known contradictions are found", () => {
  test.each([
    [
      'B116XW01-V0',
      [/stated-twice: idd .*450.*267/, /current-times-voltage: .*1\.485 W/, /gamut: .*47\.6/, /shared-names/],
    ],
    [
      'B140XW03-V1',
      [
        ...[/parts-above-total: .*3\.1 W/, /clock-and-rate: .*55\.5 Hz/, /edid-timing: .*69\.3 MHz/, /gamut: .*43\.9/],
        ...[/edid-chromaticity: .*blue_y is 0\.60/, /edid-chromaticity: .*red_x is 0\.620/, /edid-name: .*B140XW03 V0/],
      ],
    ],
    ['B156XW04-V6', [/total-not-sum: .*808.*791/, /total-not-sum: .*1440.*1526/, /gamut: .*45\.6/]],
    ['B140XTN03.3', [/exclusive: pixel_clock .*< 80/, /edid-timing: .*40 Hz/, /gamut: .*43\.9/]],
    [
      'B101AW02-V0',
      [/stated-twice: storage_temperature .*60.*65/, /stated-twice: .*50\.4.*54\.2/, /unconfirmed: .*t2 and t9/],
    ],
  ])('in %s, as warnings and notes', (name, expected) => {
    const findings = said(lint(name));
    expect(findings).toEqual(expect.arrayContaining(expected.map((pattern) => expect.stringMatching(pattern))));
    expect(findings.filter((text) => /^(?:error|warning too-loose)/.test(text))).toEqual([]);
  });
});

const edges = { from: 'vdd rises 90%', to: 'video on', edges: 'stated' };
const header = '00 FF FF FF FF FF FF 00 04 43';

test.each([
  [{ limits: { weight: { min: 300, max: 200 } } }, /^error invalid: the minimum 300 is above/],
  [{ limits: { weight: { min: 200, below: 200 } } }, /^error empty-range/],
  [{ limits: { idd: { max: 0.3 } } }, /^error implausible/],
  [{ limits: { idd: { max: 400, unit: 'A' } } }, /^warning too-loose: idd .*no plausible value/],
  [{ limits: { inrush: { max: 1500, unit: 'A' } } }, /^warning too-loose/],
  [{ limits: { response_total: { max: 35, unit: 's' } } }, /^warning too-loose/],
  [{ limits: { white_x: { min: 0.283, max: 3.43 } } }, /^warning too-loose/],
  [{ limits: { contrast: { min: 0 } } }, /^warning too-loose/],
  [{ limits: { contrast: { min: 6, typ: 800 } } }, /^warning too-loose: .*typical 800/],
  [{ sequence: { t1: { ...edges, min: 0.5, max: 10, unit: 's' } } }, /^warning too-loose: t1/],
  [{ limits: { weight: { tbd: true } } }, /^note tbd: left TBD/],
  [{ limits: { weight: { max: 300, tbd: true } } }, /^note tbd: partly TBD, and judged/],
  [{ limits: { weight: { typ: 330, max: 320 } } }, /^warning typical-outside/],
  [
    { limits: { iled: { max: 0.5, unit: 'A' }, pled: { max: 2 } } },
    /^warning current-times-voltage: .*500 mA at 6 V is 3 W/,
  ],
  [{ limits: { vdd_peak: { max: 3.5 } } }, /^warning beyond-rating/],
  [{ limits: { pwm_high: { min: 2 }, pwm_low: { max: 2.2 } } }, /^warning logic-levels/],
  [{ limits: { length: { max: 150 } } }, /^warning outline/],
  [{ limits: { v_active: { min: 480, max: 480 } } }, /^warning active-pixels/],
  [
    { limits: { frame_rate: { min: 60 }, h_total: { min: 1500 }, v_total: { min: 600 } } },
    /^warning clock-and-rate: .*44\.4 Hz/,
  ],
  [{ limits: { weight: { max: 300, note: 'To confirm: a footnote.' } } }, /^warning unconfirmed: weight/],
  [{ status: 'draft' }, /^warning draft/],
  [{ connector: { source: '1', type: 'X', pins: ['Rin0-', 'GND'] } }, /^warning pins: pin 1/],
  [{ sequence: { t1: { ...edges, max: 50 }, t2: { ...edges, min: 60 } } }, /^warning same-edges: .*no time meets both/],
  [
    { edid: { source: '1', manufacturer: 'ABC', product_codes: [0], names: [], bytes: header + ' 00'.repeat(118) } },
    /^warning edid-checksum/,
  ],
])('%j is reported', (sections, expected) => {
  expect(said(lintOf(sections))).toContainEqual(expect.stringMatching(expected));
});

test('a finding points at the figure', () => {
  const text = profileText({ limits: { weight: { typ: 330, max: 320 } } });
  const lines = text.split('\n');
  const line = lines.findIndex((one) => one.includes('330'));
  expect(lint('p.yaml', { 'p.yaml': text })[0]!.place).toEqual({
    file: 'p.yaml',
    line: line + 1,
    column: lines[line]!.indexOf('330') + 1,
  });
});

test('a contradiction that a lab has settled is not reported again', () => {
  const lab = 'name: Lab\nextends: B116XW01-V0\nlimits:\n  idd: { max: 240, reason: agreed with the maker }\n';
  expect(said(lint('lab.yaml', { 'lab.yaml': lab })).join()).not.toMatch(/stated-twice|current-times-voltage/);
});
