import fc from 'fast-check';
import { lintProfile } from '../../src/datasheet/lint/lint-profile.js';
import { onDisk, specFiles } from '../../src/lot/spec-sources.js';
import { InputError } from '../../src/base/input-error.js';
import { folderOf, judge, points, sheetOf } from '../support/lots.js';
import { drafted, madeUp } from './import-drafts.js';

const HEADER = 'Parameter | Symbol | Min | Typ | Max | Unit | Note';
const table = (...rows: string[]) => [HEADER, ...rows].map((row) => `| ${row} |`).join('\n');
const VDD = 'Logic supply voltage | VDD | 3.0 | 3.3 | 3.6 | V | ';
const errorsIn = (yaml: string) =>
  lintProfile('d.yaml', specFiles(onDisk(folderOf({ 'd.yaml': yaml })))).findings.filter(
    (one) => one.severity === 'error',
  );

describe('a datasheet with aligned columns, centred merged cells and uniformity in percent', () => {
  const { limit, flag, profile, yaml } = drafted(madeUp('layout-percent'));

  test('gives each figure to the column that it stands under', () => {
    expect(limit).toMatchObject({
      vdd: { min: 3, typ: 3.3, max: 3.6, unit: 'V' },
      view_right: { min: 80, typ: 85 },
      view_down: { min: 65, typ: 82 },
      response_rise: { typ: 14, max: 19, unit: 'ms' },
      led_en_low: { min: 0, max: 0.6 },
      pwm_high: { min: 2.3, max: 4.9 },
      pwm_frequency: { min: 190, max: 2000, unit: 'Hz' },
      h_total: { min: 2060, typ: 2080, max: 2100, unit: 'clocks' },
      length: { min: 305, typ: 305.3, max: 305.6 },
    });
    expect(limit.uniformity13).toEqual({ min: 65, unit: '%' });
    expect(limit.tb).toEqual({ min: 0, max: 10, unit: 'ms' });
    expect(limit.t12).toEqual({ min: 0.5, unit: 's' });
  });

  test('keeps absolute ratings, the revision record and the backlight out of the logic supply', () => {
    expect(limit.vdd_peak).toEqual({ min: -0.3, max: 4, unit: 'V' });
    expect(limit.vled).toEqual({ min: 5, typ: 12, max: 21, unit: 'V' });
    expect(limit.inrush).toEqual({ max: 1.5, unit: 'A' });
    expect(flag.inrush).toMatch(/revision record.*2\.5/);
  });

  test('takes the current on black, marks its brackets as provisional, and names the other row', () => {
    expect(limit.idd).toEqual({ typ: 230, max: 270, provisional: true, unit: 'mA' });
    expect(flag.idd).toMatch(/max: 240/);
  });

  test('spreads one wrapped "Typ - 0.03" over the colours, and says so', () => {
    expect(limit.blue_y).toEqual({ typ: 0.119, tolerance: 0.03 });
    expect(flag.blue_y).toMatch(/printed once/);
  });

  test('finds the panel, its conditions and its pins', () => {
    expect(profile).toMatchObject({
      name: 'X133ZZA-E01',
      status: 'draft',
      panel: { pixels: { h: 1920, v: 1080 }, active_area: { width: 293.76, height: 165.24 } },
      conditions: { ambient: { typ: 25, tolerance: 2 }, warmup: { min: 20 } },
      connector: { type: 'ACME 4411-030E-12' },
    });
    expect(profile.connector.pins.slice(-3)).toEqual(['LED_PWM', 'LED_VCCS', 'LED_VCCS']);
    expect(profile.limits.vdd).toMatchObject({ source: '4.3.1', quote: expect.stringContaining('VCCS | 3.0 | 3.3') });
  });

  const judged = (text: string, suite: string, readings: object, files = {}) =>
    judge('d.yaml', [suite], { 'd.yaml': text, 'readings.csv': sheetOf([readings as any]), ...files });

  test('is judged at once, by min/max in percent', () => {
    const { check } = judged(yaml, 'optical', points('lum5', [250, 250, 250, 250, 190])).units[0]!;
    expect(check.uniformity5).toMatchObject({ status: 'fail', value: 76 });
  });

  test('accepts no lot until it is marked reviewed', () => {
    const good = { length: 305.3, width: 187.8, thickness: 2.7, weight: 250 };
    expect(judged(yaml, 'mechanical', good).verdict).toBe('incomplete');
    expect(judged(yaml.replace('status: draft', 'status: reviewed'), 'mechanical', good).verdict).toBe('accept');
  });

  test('judges a typed interval, and none from a capture', () => {
    const ramp = Array.from({ length: 2000 }, (_, n) => `${n / 1e4},${Math.min(3.3, Math.max(0, (n - 500) / 100))}`);
    const files = { 'units/U1/sequence.csv': `time,vdd\n${ramp.join('\n')}\n` };
    const { check } = judged(yaml, 'power-sequence', { ta: 11 }, files).units[0]!;
    expect([check.ta!.status, check.t1!.status]).toEqual(['fail', 'info']);
  });
});

describe('a Markdown datasheet with HTML tables, LaTeX and Typ before Min', () => {
  const { limit, flag, flags } = drafted(madeUp('bars-ratio'));

  test('follows the order of its header', () => {
    expect(limit.contrast).toEqual({ min: 400, typ: 500 });
    expect(limit.response_total).toEqual({ typ: 16, max: 25, unit: 'ms' });
    expect(limit.view_left).toEqual({ min: 41, unit: 'degrees' });
  });

  test('reads tolerances, shares, merged units and an outline in words', () => {
    expect(limit.vdd).toEqual({ typ: 3.3, tolerance: 0.3, unit: 'V' });
    expect(limit.led_en_high).toEqual({ min: '0.7 * vdd', max: 5.3, unit: 'V' });
    expect(limit.v_active).toEqual({ min: 900, typ: 900, max: 900, unit: 'lines' });
    expect([limit.width, limit.thickness]).toEqual([
      { typ: 192, unit: 'mm' },
      { max: 5.2, unit: 'mm' },
    ]);
  });

  test('does not believe a "%" beside a ratio', () => {
    expect(limit.uniformity13).toEqual({ typ: 1.4, max: 1.6 });
    expect(flag.uniformity13).toMatch(/"%"/);
  });

  test("doubts a limit by the revision record's new description, and not by its old one", () => {
    expect(flag.contrast).toMatch(/450/);
    expect(flag.weight).toBeUndefined();
  });

  test('lists each row that it does not know, with its line', () => {
    const line =
      madeUp('bars-ratio')
        .split('\n')
        .findIndex((text) => text.includes('PWM Jitter')) + 1;
    expect(flags.filter(({ kind }) => kind === 'unread').flatMap((one) => one.rows ?? one)).toContainEqual(
      expect.objectContaining({ line, quote: expect.stringMatching(/^PWM Jitter/) }),
    );
  });
});

describe('text with one space between cells', () => {
  const { limit, flag, profile } = drafted(madeUp('copied-text'));

  test('reads a row that has a figure or a dash for every column', () => {
    expect(limit).toMatchObject({
      idd: { typ: 220, max: 300, unit: 'mA' },
      contrast: { min: 600, typ: 800 },
      view_down: { min: 73, typ: 83 },
      uniformity9: { min: 75, typ: 80, unit: '%' },
    });
    expect(profile.points.lum9.at).toHaveLength(9);
  });

  test('drafts no figure whose column is not known', () => {
    expect(limit.inrush).toEqual({ unit: 'A' });
    expect(flag.inrush).toMatch(/which column/);
  });

  test('reads intervals that are written as inequalities', () => {
    expect([limit.t2, limit.t3, limit.t5]).toEqual([
      { above: 0, max: 50, unit: 'ms' },
      { min: 200, unit: 'ms' },
      { min: 1, unit: 's' },
    ]);
  });
});

test.each(['layout-percent', 'bars-ratio', 'copied-text'])('the draft of %s is a valid profile', (name) => {
  expect(errorsIn(drafted(madeUp(name)).yaml)).toEqual([]);
});

describe('a doubtful row', () => {
  test.each([
    ['a lost decimal point', 'Logic supply voltage | VDD | 30 | 3.3 | 3.6 | V | ', 'vdd', { unit: 'V' }],
    ['a slipped column', 'Contrast ratio | CR | | - | 500 | | ', 'contrast', {}],
    [
      'a letter for a digit',
      'Logic supply voltage | VDD | 3.0 | 3.3 | 3.G | V | ',
      'vdd',
      { min: 3, typ: 3.3, unit: 'V' },
    ],
    ['a scanned dash', 'LED power | PLED | | 1 | 1.76 | W | ', 'pled', { max: 1.76, unit: 'W' }],
    ['a raised footnote', 'Inrush current | | - | - | 150<sup>2)</sup> | mA | ', 'inrush', { max: 150, unit: 'mA' }],
    ['a superscript digit', 'Inrush current | | - | - | 150² | mA | ', 'inrush', { max: 150, unit: 'mA' }],
    [
      'a cold test',
      'Response time | | - | 120 | 160 | ms | Ta = -20 °C',
      'response_total',
      { typ: 120, max: 160, unit: 'ms' },
    ],
    ['a missing unit', 'Inrush current | | - | - | 1500 | | ', 'inrush', { max: 1500, unit: 'mA' }],
    ['an ambiguous comma', 'Inrush current | | - | - | 1,250 | mA | ', 'inrush', { max: 1250, unit: 'mA' }],
    ['amperes for milliamperes', 'Supply current | IDD | - | 200 | 300 | A | ', 'idd', { unit: 'A' }],
  ])('with %s is flagged', (_, row, id, expected) => {
    const { limit, flag } = drafted(table(row));
    expect(limit[id]).toEqual(expected);
    expect(flag[id]).toBeDefined();
  });

  test('whose figures are all garbled is listed', () => {
    const { flags } = drafted(table(VDD, 'Contrast ratio | CR | 4OO | 5OO | - | | '));
    expect(flags).toContainEqual(expect.objectContaining({ kind: 'unread', line: 3 }));
  });

  test('whose header is lost is listed', () => {
    const { flags, limit } = drafted(`Inrush current IRUSH - - 1.5 A\n${table(VDD)}`);
    expect(limit.inrush).toBeUndefined();
    expect(flags).toContainEqual(expect.objectContaining({ kind: 'unread', line: 1 }));
  });
});

test('a merged cell that pushes figures to the right does not move them to another bound', () => {
  const text = table('Vertical | Period | TV | 776 | 808 | 1023 | lines', ' | Active | TVD | 768 | | | ');
  expect(drafted(text).limit).toEqual({
    v_total: { min: 776, typ: 808, max: 1023, unit: 'lines' },
    v_active: { min: 768, max: 768, unit: 'lines' },
  });
});

test('Cyrillic look-alikes, decimal commas and struck-out figures are read as they look', () => {
  const text = 'Item\tMin\tТур.\tМах\tUnit\nVDD\t3,0\t3,3\t<del>3,9</del> 3,6\tV';
  expect(drafted(text).limit.vdd).toEqual({ min: 3, typ: 3.3, max: 3.6, unit: 'V' });
});

test('a summary that disagrees with a table is kept as a second statement', () => {
  const text = `1. General\nWeight\t[g]\t300 max.\n2. Details\n${table('Weight | | - | 280 | 320 | g | ')}`;
  const { limit, flag } = drafted(text);
  expect(limit.weight).toEqual({ typ: 280, max: 320, unit: 'g', also: [{ max: 300, source: '1' }] });
  expect(flag.weight).toMatch(/disagrees/);
});

test('sections without numbers still keep ratings apart from operating limits', () => {
  const rating = table('Supply voltage | VDD | -0.3 | - | 4.6 | V | ');
  const { limit } = drafted(`Absolute Maximum Ratings\n${rating}\nElectrical Characteristics\n${table(VDD)}`);
  expect([limit.vdd_peak!.max, limit.vdd!.max]).toEqual([4.6, 3.6]);
});

test('a second sequence table that begins again at T1 gets names of its own', () => {
  const one = (min: number) => table(`T1 | | ${min} | - | - | ms | `);
  const { limit } = drafted(`1. Power sequence\n${one(5)}\nThe LED sequence is as follows.\n${one(10)}`);
  expect([limit.t1!.min, limit.led_t1!.min]).toEqual([5, 10]);
});

test('however cells are shifted or spaced, a figure goes to its own bound or is flagged', () => {
  const bound = fc.constantFrom('figure', '-', '');
  fc.assert(
    fc.property(fc.tuple(bound, bound, bound), fc.nat(1), fc.constantFrom('\t', ' '), (kinds, extra, gap) => {
      const truth = { min: 100, typ: 200, max: 900 };
      const cells = Object.values(truth).map((value, n) => (kinds[n] === 'figure' ? String(value) : kinds[n]!));
      const rows = [
        ['Item', 'Min', 'Typ', 'Max', 'Unit'],
        ['VDD', '3.0', '3.3', '3.6', 'V'],
        ['PWM frequency', ...(extra ? ['input'] : []), ...cells, 'Hz'],
      ];
      const text = rows.map((row) => (gap === ' ' ? row.filter(Boolean) : row).join(gap)).join('\n');
      const { limit, flag } = drafted(text);
      if (!flag.pwm_frequency) expect({ ...truth, unit: 'Hz' }).toMatchObject(limit.pwm_frequency ?? {});
    }),
    { numRuns: 200 },
  );
});

test('any damage to a datasheet gives a valid draft or a clear refusal', () => {
  const texts = ['layout-percent', 'bars-ratio', 'copied-text'].map(madeUp);
  const junk = fc.constantFrom('', '9', '-', '.', '\t', '|', '\n', '"', '#', ': ', '±', '{', '<', ' 0 ', '\u2028');
  const edits = fc.array(fc.tuple(fc.nat(6), junk), { minLength: 40, maxLength: 80 });
  fc.assert(
    fc.property(fc.constantFrom(...texts), edits, fc.integer(), (text, changes, salt) => {
      for (const [n, [length, insert]] of changes.entries()) {
        const at = Math.abs(salt + n * 7919) % text.length;
        text = text.slice(0, at) + insert + text.slice(at + length);
      }
      try {
        expect(errorsIn(drafted(text).yaml)).toEqual([]);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }),
    { numRuns: 15, endOnFailure: true },
  );
});
