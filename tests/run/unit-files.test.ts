import { createHash } from 'node:crypto';
import { timeAt, type Trace } from '../../src/measure/trace.js';
import { buildEdid, corrupted, EDID_TEXT_FORMS } from '../support/edid-files.js';
import { railCapture } from '../support/good-units.js';
import { GOOD_OUTLINE, judge, judgeFiles, sheetOf, type Files } from '../support/lots.js';
import { panelPatches, writeCgats } from '../support/optical-files.js';
import { photodiode } from '../support/photodiode.js';
import { videoSignals, WXGA } from '../support/video-signals.js';

const PANEL = 'B116XW01-V0';
const csvOf = (name: string, { time, values }: Trace) =>
  `time,${name}\n${Array.from(values, (value, n) => `${timeAt(time, n).toFixed(9)},${value}`).join('\n')}\n`;

describe('a photodiode capture', () => {
  const capture = (more = {}) =>
    csvOf(
      'CH1',
      photodiode({
        intervalS: 4e-5,
        durationS: 0.45,
        togglesS: [0.15, 0.3],
        brighteningS: 0.003,
        darkeningS: 0.007,
        noise: 0.01,
        ...more,
      }),
    );

  test.each([[{}], [{ backlight: { frequencyHz: 2000, depth: 0.4 } }]])(
    'gives the rise as the edge where light falls (%j)',
    (more) => {
      const { units } = judge(PANEL, ['optical'], { 'units/A/response.csv': capture(more) });
      const [{ check, plots }] = units;
      expect(['response_rise', 'response_fall', 'response_total'].map((id) => check[id].value)).toEqual(
        [7, 3, 10].map((ms) => expect.closeTo(ms, 0)),
      );
      expect(check.response_total.status).toBe('pass');
      expect(
        plots.map(({ spans }) =>
          spans.map(({ check: id, limitsS, fromS }) => [id, Math.round(1000 * (limitsS[0] - fromS))]),
        ),
      ).toEqual([[['response_rise', 8]], [['response_fall', 4]]]);
    },
  );

  test('with one edge only gives no total', () => {
    const found = judgeFiles(PANEL, ['optical'], { 'response.csv': capture({ togglesS: [0.2] }) });
    expect([found.response_fall.status, found.response_rise.status, found.response_total.status]).toEqual([
      'pass',
      'incomplete',
      'incomplete',
    ]);
  });
});

test('a capture of DE gives the video timing, and a short blanking fails', () => {
  const timing = (vTotal: number) => {
    const { de } = videoSignals({ mode: { ...WXGA, vTotal }, rate: 'changes', fromFrame: 0.3, frames: 3 });
    return judgeFiles(PANEL, ['interface'], { 'video.csv': csvOf('de', de).replace('time', 'Time [s]') });
  };
  expect(timing(793)).toMatchObject({
    frame_rate: { status: 'pass', value: expect.closeTo(60.02, 2) },
    v_active: { status: 'pass', value: 768 },
    h_total: { status: 'pass', value: 1456 },
    h_active: { status: 'incomplete' },
  });
  expect(timing(778).v_blank).toMatchObject({ status: 'fail', value: 10 });
});

describe('an EDID', () => {
  const unit = (file: string | Uint8Array) => judge(PANEL, ['edid'], { 'units/A/edid.txt': file }).units[0];

  test('is judged, and compared field by field with the datasheet', () => {
    const { verdict, check, edids } = unit(EDID_TEXT_FORMS.xrandr(buildEdid({ timings: [{ pixelClockHz: 69.3e6 }] })));
    expect([verdict, check.edid_model.value, check.edid_pixel_clock.value]).toEqual(['pass', 'yes', 69.3]);
    expect(edids[0].fields.filter(({ same }) => !same)).toContainEqual(
      expect.objectContaining({ reference: expect.stringContaining('72'), actual: expect.stringContaining('69.3') }),
    );
  });

  test.each([
    ['edid_h_active', { timings: [{ hActive: 1280 }] }],
    ['edid_v_blank', { timings: [{ vBlank: 10 }] }],
    ['edid_size', { timings: [{ widthMm: 309, heightMm: 173 }] }],
    ['edid_model', { texts: ['AUO', 'B116XTN01.0'] }],
  ])('fails %s for %j', (id, parts) => {
    expect(unit(buildEdid(parts)).check[id].status).toBe('fail');
  });

  test('that is corrupt fails its checksum, and nothing else in it is believed', () => {
    const { checks } = unit(corrupted(buildEdid({}), 0x20));
    expect(checks.filter(({ status }) => status === 'pass' || status === 'fail')).toMatchObject([
      { id: 'edid_checksum', status: 'fail' },
    ]);
  });

  test("is picked from a computer's monitors by its maker, and never guessed", () => {
    const beside = (manufacturer: string) =>
      EDID_TEXT_FORMS.xrandr(buildEdid({ manufacturer, texts: ['Monitor'] })) + EDID_TEXT_FORMS.xrandr(buildEdid({}));
    expect([unit(beside('DEL')).verdict, unit(beside('AUO')).verdict]).toEqual(['pass', 'incomplete']);
  });

  test('that is an empty file is incomplete', () => {
    expect(unit('').check.edid_checksum).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('no EDID'),
    });
  });
});

test("a colorimeter's file gives contrast and colour", () => {
  const found = judgeFiles(PANEL, ['optical'], {
    'optical.ti3': writeCgats(panelPatches({ lumWhite: 210, lumBlack: 0.6, white: [0.35, 0.329] })),
  });
  expect(found).toMatchObject({
    contrast: { status: 'fail', value: expect.closeTo(350, 0) },
    white_x: { status: 'fail', value: expect.closeTo(0.35, 3) },
    white_y: { status: 'pass' },
    lum5_avg: { status: 'incomplete' },
  });
});

describe('a file that is not judged', () => {
  const recordOf = (files: Files, more = {}, suite = 'power-sequence') => judge(PANEL, [suite], files, more);
  const codesOf = ({ code, details = [] }: { code?: string; details?: { code: string }[] }) => [
    code,
    ...details.map((detail) => detail.code),
  ];
  const FAULTY = 'time (s),vdd\n0,0\n1,oops\n2,3\n';

  test('gives its checks and the lot the code, the facts and the line of the fault, and is hashed', () => {
    const [{ check, notices, inputs }] = recordOf({ 'units/A/sequence.csv': FAULTY }).units;
    expect(check.t1).toMatchObject({
      status: 'incomplete',
      reason: expect.stringMatching(/^sequence\.csv:3: "oops" in column 2 is not a number/),
      code: 'csv-cell-not-number',
      params: { text: 'oops', column: 2, file: 'sequence.csv', line: 3 },
    });
    expect(notices).toMatchObject([{ where: 'units/A/sequence.csv:3', outcome: 'stops-accept' }]);
    expect(codesOf(notices[0])).toEqual(['csv-cell-not-number', 'or-set-aside']);
    expect(inputs).toMatchObject([{ bytes: FAULTY.length, sha256: createHash('sha256').update(FAULTY).digest('hex') }]);
  });

  test('does not stop a lot that has no check for its kind', () => {
    const record = recordOf(
      { 'readings.csv': sheetOf([GOOD_OUTLINE]), 'units/U1/sequence.csv': FAULTY },
      {},
      'mechanical',
    );
    expect([record.verdict, ...codesOf(record.units[0].notices[0])]).toEqual([
      'accept',
      'csv-cell-not-number',
      'unit-file-not-needed',
    ]);
  });

  test('because its bare times are too long for seconds is not blamed on the panel', () => {
    const { check } = recordOf({ 'units/A/sequence.csv': 'time,vdd\n0,0\n10,0\n20,3.3\n30,3.3\n' }).units[0];
    expect(check.t1).toMatchObject({
      status: 'incomplete',
      code: 'capture-time-unit-missing',
      params: { durationS: 30 },
    });
  });

  test.each([
    ['sequence-1', 'sequence-1', undefined],
    ['sequence-1', 'sequence-100003', undefined],
    ['sequence-1', 'sequence-12', 'capture-entry-unused'],
    ['sequence-on', 'sequence-once', 'capture-entry-in-doubt'],
  ])('under the entry %s: %s.csv gives %s', (entry, stem, code) => {
    const files = { [`units/A/${stem}.csv`]: railCapture(1).replace('vdd', 'CH1') };
    const { notices, units } = recordOf(files, { captures: { [entry]: { vdd: 'CH1' } } });
    const codes = [...units[0].notices, ...notices].map((notice) => notice.code);
    expect(codes.find((one) => one?.startsWith('capture-entry'))).toBe(code);
  });
});

test("a reader's note reaches the record with its code", () => {
  const { units } = judge(PANEL, ['optical'], {
    'units/A/optical.ti3': writeCgats(panelPatches(), { luminance: 'relative' }),
  });
  expect(units[0].notices).toMatchObject([{ where: 'units/A/optical.ti3', code: 'cgats-readings-relative' }]);
});

describe('the lot folder', () => {
  test('a file that is not read is reported with the name that would be', () => {
    const files = {
      'results.csv': 'weight\n300\n',
      'units/U1/sequense.csv': 'x',
      'units/U1/.DS_Store': '',
      'units/sequence.csv': 'x',
      '~$readings.xlsx': 'x',
    };
    const record = judge(PANEL, ['mechanical'], { ...files, 'readings.csv': sheetOf([GOOD_OUTLINE]) });
    expect(record.notices.map(({ where }) => where)).toEqual(['results.csv', 'units/sequence.csv']);
    expect(record.units[0].notices).toMatchObject([
      { where: 'units/U1/sequense.csv', message: expect.stringContaining('Did you mean sequence?') },
    ]);
  });

  test('a serial that no folder can be named is percent-encoded', () => {
    const files = { 'readings.csv': 'serial,edid_model\nA/17:b,yes\n', 'units/A%2F17%3Ab/edid.bin': buildEdid({}) };
    expect(judge(PANEL, ['edid'], files).units).toMatchObject([{ serial: 'A/17:b', verdict: 'pass' }]);
  });
});
