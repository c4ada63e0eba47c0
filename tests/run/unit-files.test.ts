import { timeAt, type Trace } from '../../src/measure/trace.js';
import { buildEdid, corrupted, EDID_TEXT_FORMS } from '../support/edid-files.js';
import { GOOD_OUTLINE, judge, judgeFiles, sheetOf } from '../support/lots.js';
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

describe('the lot folder', () => {
  test('a file that is not read is reported with the name that would be', () => {
    const files = {
      'results.csv': 'serial,weight\nU2,300\n',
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
