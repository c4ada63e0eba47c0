import fc from 'fast-check';
import { readDescription } from '../../src/datasheet/import/schemes/description.js';
import { fitSequence } from '../../src/datasheet/import/schemes/fit-sequence.js';
import { POINT_SCHEMES } from '../../src/datasheet/import/schemes/point-schemes.js';
import { proposePoints } from '../../src/datasheet/import/schemes/points.js';
import { proposeSequence } from '../../src/datasheet/import/schemes/sequence.js';
import { SEQUENCE_SCHEMES } from '../../src/datasheet/import/schemes/sequence-schemes.js';
import { wordsOf } from '../../src/datasheet/import/phrase.js';
import { spacedLine } from '../../src/datasheet/import/text/line.js';
import { drafted } from './import-drafts.js';
import { FALL, FROM_LIGHT, FROM_VIDEO, RISE, TIME_OFF, TO_LIGHT, TO_VIDEO } from './scheme-edges.js';
import { intervalTable, sheetWith } from './scheme-sheets.js';

const NONE = 'undefined_edge on > undefined_edge off';

function edgesOf(text: string): Record<string, string> {
  const intervals = Object.entries<any>(drafted(text).profile.sequence);
  return Object.fromEntries(intervals.map(([id, { from, to }]) => [id, `${from} > ${to}`]));
}

const edgesFor = (limits: string, maker?: string) => Object.values(edgesOf(sheetWith({ limits, maker })));

describe('a table of intervals', () => {
  test.each([
    ['0.5-10 0-50 0-50 400- 250- 250- 3-10', [RISE, TO_VIDEO, FROM_VIDEO, TIME_OFF, TO_LIGHT, FROM_LIGHT, FALL]],
    ['-10 0-50 250- 100- 0-50 0-20 600-', [RISE, TO_VIDEO, TO_LIGHT, FROM_LIGHT, FROM_VIDEO, FALL, TIME_OFF]],
    ['0.5-10 30-50 500- 100- 0-50 1000-', [RISE, TO_VIDEO, TO_LIGHT, FROM_LIGHT, FROM_VIDEO, TIME_OFF]],
  ])("%s is known by its limits, whoever's it is", (limits, edges) => {
    for (const maker of ['Innolux', 'AU Optronics', 'BOE', 'Tianma']) expect(edgesFor(limits, maker)).toEqual(edges);
  });

  test('with a row dropped keeps the edges of the others', () => {
    expect(edgesFor('0.5-10 0-50 500- 200- 0-50 x 1000-').slice(-2)).toEqual([FROM_VIDEO, TIME_OFF]);
  });

  test('gives no edges to a row that does not look like its namesake, and says so', () => {
    const text = sheetWith({ limits: '0.5-10 0-50 0-50 400- 200- 200- 900-' });
    expect(edgesOf(text)).toMatchObject({ t6: FROM_LIGHT, t7: NONE });
    expect(drafted(text).yaml).toMatch(/"usual LVDS"\. No edges are proposed for t7\./);
  });

  test('with a row dropped and the rest numbered anew is not taken for another scheme', () => {
    expect(edgesFor('0.5-10 0-50 500- 200- 200- 0.5-10')).toEqual([RISE, ...Array(5).fill(NONE)]);
  });

  test('gives no edges to added rows of another numbering', () => {
    const edges = edgesFor('0.5-10 0-50 0-50 400- 200- 200- 3-10 10- 0- 0- 10- 0.5- 0-5000');
    expect(edges.slice(6)).toEqual([FALL, ...Array(6).fill(NONE)]);
  });

  test("in VESA's numbering needs markers for the link, and takes no backlight rows that differ", () => {
    const text = sheetWith({ limits: '0.5-10 0-200 0-200 - - - 0-50 - - 0-500 -10 500- 0- 0- 0- 0- 0- 0-' });
    const { sequence, signals } = drafted(text).profile;
    expect(edgesOf(text)).toMatchObject({ t3: 'vdd rises 90% > hpd on', t8: TO_LIGHT, t12: TIME_OFF, t14: NONE });
    expect([sequence.t3.group, sequence.t5.group]).toEqual([undefined, 'sequence_special']);
    expect(signals.training).toEqual({ kind: 'level', title: 'Link training' });
  });

  test('that fits no scheme gets only the rise of VDD', () => {
    expect(edgesFor('0.5-10 700- 3-4 9000- 1-2')).toEqual([RISE, NONE, NONE, NONE, NONE]);
  });

  test('with no limits gets no edges', () => {
    expect(edgesFor('- - - - - - -')).toEqual(Array(7).fill(NONE));
  });

  test('in seconds is compared in ms', () => {
    const text = sheetWith({ limits: '0.5-10 0-50 0-50' }) + 'T4\t1\t-\t-\ts\nT5\t0.2\t-\t-\ts\n';
    expect(edgesOf(text)).toMatchObject({ t4: TIME_OFF, t5: TO_LIGHT });
  });

  test('that begins again at T1 for the backlight is not taken for the logic supply', () => {
    const text = `${sheetWith({ limits: '0.5-10 0-50 0-50 400- 200- 200-' })}\n6.2 LED power sequence\n${intervalTable('0.5-10 10-')}`;
    expect(edgesOf(text)).toMatchObject({ t1: RISE, led_t1: NONE, led_t2: NONE });
  });

  test('has every edge marked weak, and one assumption that says how to confirm it', () => {
    const { profile, yaml } = drafted(sheetWith({ limits: '0.5-10 0-50 0-50 400- 200- 200-' }));
    expect(new Set(Object.values<any>(profile.sequence).map(({ edges }) => edges))).toEqual(new Set(['inferred-weak']));
    expect(yaml).toMatch(/scheme "usual LVDS"\. Compare .* near line \d+, then set "edges: stated"/);
  });

  test('is outranked by the sentences under its drawing', () => {
    const sentences = 'T5 : The time from backlight off to the end of valid data.\nT7: VDD falling time\n';
    const edges = edgesOf(`${sheetWith({ limits: '0.5-10 0-50 0-50 400- 200- 200- 900-' })}\n${sentences}`);
    expect(edges).toMatchObject({ t4: TIME_OFF, t5: FROM_LIGHT, t7: FALL });
  });

  test('gives no edges to a row whose words name another signal', () => {
    const text = `${sheetWith({ limits: '0.5-10 0-50 0-50 400- 200- 200- 0-10' })}\nT2: The time from VDD to reset high\n`;
    expect(edgesOf(text)).toMatchObject({ t2: NONE, t3: FROM_VIDEO });
  });

  test('gets no edges where two schemes fit and disagree, unless the maker or the interface decides', () => {
    const [usual] = SEQUENCE_SCHEMES;
    const rows = new Map([...usual!.rows, ['t5', usual!.rows.get('t6')!], ['t6', usual!.rows.get('t5')!]]);
    const rival = { ...usual!, id: 'rival', makers: ['Acme'], interface: 'MIPI', rows };
    const limits = [[0, 10], [0, 50], [0, 50], [500], [200], [200]];
    const table = {
      isBacklight: false,
      rows: limits.map(([min, max = Infinity], n) => {
        return { id: `t${n + 1}`, name: `t${n + 1}`, limits: { min: min!, max }, description: { signals: [] } };
      }),
    };
    const t5 = (panel: any) => fitSequence(table, panel, [usual!, rival]).get('t5')?.kind.id;
    expect(t5({ maker: 'Other' })).toBeUndefined();
    expect(t5({ maker: 'Acme' })).toBe('enable_to_video_off');
    expect(t5({ maker: 'Acme', interface: '1 channel LVDS' })).toBe('video_to_enable');
  });

  test('is checked against the side of the drawing on which each name stands', () => {
    const printed = (depth: number, ...labels: [string, number][]) => {
      const words = labels.map(([text, from]) => ({ text, from, to: from + 10 }));
      return { ...spacedLine(words, 5, { page: 3 }, depth), section: '6', topics: [], isHeading: false };
    };
    const limits = [{ max: 10 }, { max: 50 }, { max: 50 }, { min: 500 }, { min: 200 }, { min: 200 }];
    const intervals: any[] = limits.map((bounds, n) => {
      return { id: `t${n + 1}`, bounds, unit: 'ms', words: '', line: printed(20 + n, [`T${n + 1}`, 50], ['-', 90]) };
    });
    const t5 = (x: number) => {
      const drawing = [printed(1, ['T1', 100], ['T2', 130], ['T3', 400], ['T4', 460]), printed(5, ['T5', x])];
      const lines = [...drawing, ...intervals.map(({ line }) => line)];
      return proposeSequence(intervals, lines, { maker: 'Acme' }).definitions.get('t5')!.from;
    };
    expect([t5(170), t5(380)]).toEqual(['video on', 'undefined_edge on']);
  });

  test('never gets the same edges twice, whatever its limits', () => {
    const limit = fc.constantFrom('0.5-10', '0-50', '0-200', '200-', '500-', '10-', '0-', '-', 'x');
    const start = fc.constantFrom('0.5-10 0-50 0-50 500-', '0.5-10 0-50 200- 200- 0-50', '0.5-10 0-200 0-200');
    fc.assert(
      fc.property(start, fc.array(limit, { maxLength: 12 }), (first, rest) => {
        const edges = edgesFor([first, ...rest].join(' ')).filter((one) => one !== NONE);
        expect(edges).toEqual([...new Set(edges)]);
      }),
      { seed: 13, numRuns: 60 },
    );
  });
});

test.each([
  ['Power rail rise time, 10% to 90%', 'vdd_rise'],
  ['LED power rail fall time, 90% to 10%', 'vled_fall'],
  ['VCC off time before a restart', 'time_off'],
  ['Delay from VCC to HPD high. The AUX channel must be ready', 'vdd_to_hpd'],
  ['Time from VDD to valid data at power ON', 'vdd_to_video'],
  ['Delay from valid video data to video on display', 'video_to_picture'],
  ['From the end of valid video to power off', 'video_to_vdd_off'],
  ['Delay from LED power rising to LED dimming signal', 'vled_to_pwm'],
  ['Delay from LED dimming signal to LED power falling', 'pwm_to_vled_off'],
  ['Delay from LED enable signal to LED dimming signal', 'enable_to_pwm_off'],
  ['Link training duration', 'training'],
  ['From LED_EN on to PWM on', undefined],
  ['From valid data on to VDD off', undefined],
  ['VDD rising time to valid data', 'vdd_to_video'],
  ['Reset rise time', undefined],
])('"%s" describes %s', (text, kind) => {
  expect(readDescription(wordsOf(text), false).kind?.id).toBe(kind);
});

describe('the points', () => {
  const CENTRE = ['W/2', 'H/2'];
  const TOP_LEFT = ['10', '10'];

  /** `page` is as a drawing's text would be printed, with two characters or more between its labels. */
  function pointsOf(ids: string[], page: string, maker = 'Acme', side = 200) {
    const lines = page.split('\n').map((text, depth) => {
      const words = [...text.matchAll(/\S+/g)].map(({ 0: word, index }) => {
        return { text: word, from: index, to: index + word.length };
      });
      return { ...spacedLine(words, 2, { page: 7 }, depth), section: '5', topics: [], isHeading: false };
    });
    const limits: any[] = ids.map((id) => ({ id, line: lines[0] }));
    return proposePoints(limits, lines, { maker, active_area: { width: side, height: side } });
  }

  function drawing(numbers: readonly number[]): string {
    const [a, b, c, d, e, f, g, h, i, j, k, l, m] = numbers.map((number) => String(number).padEnd(2));
    return `Luminance test points
      10mm       W/4
      ${a}        ${b}        ${c}
           ${d}        ${e}
      ${f}        ${g}        ${h}     10
           ${i}        ${j}
      ${k}        ${l}        ${m}`;
  }

  test.each([
    [[1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13], 7, 1, [4, 5, 7, 9, 10]],
    [[6, 7, 8, 2, 3, 9, 1, 10, 4, 5, 11, 12, 13], 1, 6, [1, 2, 3, 4, 5]],
    [[13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1], 7, 13, [4, 5, 7, 9, 10]],
  ])("drawn as %j are numbered so, against the maker's habit", (numbers, centre, topLeft, five) => {
    for (const maker of ['Innolux', 'Samsung', 'Acme']) {
      const { value, assumptions } = pointsOf(['lum5_avg', 'uniformity13'], drawing(numbers), maker);
      const thirteen = value.lum13!.at;
      expect([thirteen[centre - 1], thirteen[topLeft - 1]]).toEqual([CENTRE, TOP_LEFT]);
      expect(value.lum5!.at).toEqual(five.map((number) => thirteen[number - 1]));
      expect(assumptions[0]).toMatch(/page 7/);
    }
  });

  test.each([
    ['Luminance at the test points: Average(L1, L2, ... L5)', 'Acme', 1],
    ['Contrast at the test points: CR = CR (7)', 'Innolux', 7],
    ['Luminance at the test points', 'Innolux', 1],
    ['Luminance at the test points', 'Acme', 7],
  ])('without a drawing go by "%s" and then by %s', (text, maker, centre) => {
    const { value } = pointsOf(['lum5_avg', 'uniformity13'], text, maker);
    expect(value.lum13!.at[centre - 1]).toEqual(CENTRE);
  });

  test.each([
    ['', ['W/6', 'H/6']],
    ['1/9H     1/2H     8/9H', ['W/9', 'H/9']],
    ['H/10     V/10', ['W/10', 'H/10']],
    ['Page 1/9     H/10', ['W/10', 'H/10']],
  ])('of nine lie where the labels "%s" say', (labels, first) => {
    expect(pointsOf(['uniformity9'], `Luminance test points\n${labels}`).value.lum9!.at[0]).toEqual(first);
  });

  test('that need the active area or an unknown layout are left out, with the reason', () => {
    const { value, assumptions } = pointsOf(['lum5_avg', 'uniformity13', 'uniformity17'], '', 'Acme', 1);
    expect(Object.keys(value)).toEqual(['lum5']);
    expect(assumptions.slice(1)).toEqual([expect.stringMatching(/17 points/), expect.stringMatching(/active area/)]);
  });

  test('have each number once in every numbering', () => {
    for (const [count, numbers] of POINT_SCHEMES.numberings.flatMap(({ numbers }) => Object.entries(numbers))) {
      const inOrder = POINT_SCHEMES.layouts[count]!.flat().map((_, n) => n + 1);
      expect([...numbers].sort((a, b) => a - b)).toEqual(inOrder);
    }
  });
});

test('every scheme follows and needs only what is there', () => {
  const ids = SEQUENCE_SCHEMES.map(({ id }) => id);
  for (const { follows = [], needs = [], rows } of SEQUENCE_SCHEMES) {
    expect(ids).toEqual(expect.arrayContaining(follows));
    expect([...rows.keys()]).toEqual(expect.arrayContaining(needs));
    for (const { kind, min, max } of rows.values()) expect([kind?.from ?? min, min, max]).not.toContain(undefined);
  }
});
