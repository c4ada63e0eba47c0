import { drafted } from './import-drafts.js';

const HEADER = 'Item | Symbol | Min | Typ | Max | Unit | Note';
const section = (title: string, ...rows: string[]) =>
  [title, ...[HEADER, ...rows].map((row) => (row.includes(' | ') ? `| ${row} |` : row))].join('\n');
const sheet = (...sections: string[]) => drafted(sections.join('\n'));
const VDD = 'Supply voltage | VDD | 3.0 | 3.3 | 3.6 | V | ';
const general = (...rows: string[]) => ['1. General Description', ...rows].join('\n');

describe("the backlight's figures", () => {
  const converter = section('2.1 LED Converter', 'Converter input voltage | VLED | 6 | 12 | 21 | V | ');
  const bar = section(
    '2.2 Backlight Unit',
    'LED light bar voltage | VL | 24 | 27 | 30 | V | ',
    'LED light bar current | IL | 90 | 100 | 110 | mA | ',
    'Power consumption | PL | - | 2.7 | 3.3 | W | ',
  );

  test('are those at the connector, where a sentence gives the power with the converter', () => {
    const summary = general('Power consumption\tTotal 5.2 W (Max.) @ cell 1.1 W (Max.), BL 4.1 W (Max.)');
    const { limit, flag } = sheet(summary, converter, bar);
    expect([limit.power_total!.max, limit.pdd!.max, limit.pled!.max, limit.vled!.max]).toEqual([5.2, 1.1, 4.1, 21]);
    expect(limit.iled).toBeUndefined();
    expect(flag.pled).toMatch(/3\.3 W for the LEDs without their converter/);
  });

  test("are flagged where only the light bar's power is given", () => {
    expect(sheet(converter, bar).flag.pled).toMatch(/leaves out the converter/);
  });

  test("are the LEDs' own where there is no converter, and may be smaller than a notebook's", () => {
    const rows = [
      'Voltage for LED backlight | VL | 18 | 19.2 | 21 | V | ',
      'Current for LED backlight | IL | 15 | 20 | 25 | mA | ',
    ];
    const { limit, profile, flag } = sheet(section('2. Backlight', ...rows));
    expect([limit.vled!.min, limit.iled!.max, flag.vled]).toEqual([18, 25, undefined]);
    expect(profile.quantities.iled.plausible.min).toBeLessThan(15);
  });

  test('are told from the logic by a title inside their table', () => {
    const rows = [
      'Power consumption | | - | 1 | 1.2 | W | ',
      'LED backlight: | | | | | | ',
      'Power consumption | | - | 3 | 3.5 | W | ',
    ];
    const { limit } = sheet(section('2. Electrical Characteristics', ...rows));
    expect([limit.pdd!.max, limit.pled!.max]).toEqual([1.2, 3.5]);
  });
});

test("the logic's power in a summary is not the total", () => {
  const { limit } = sheet(general('Power consumption\tLogic : 0.9W(max.@white), Back Light : 3.1W (typ.)'));
  expect(limit).toEqual({ pdd: { max: 0.9, unit: 'W' }, pled: { typ: 3.1, unit: 'W' } });
});

describe('a test pattern', () => {
  test('of each row gives a limit for each, and the heaviest is the main one', () => {
    const rows = [
      ['White', 210],
      ['Mosaic', 260],
      ['V. stripe', 390],
    ].map(([name, most]) => `Supply current, ${name} | IDD | - | - | ${most} | mA | `);
    expect(sheet(section('2. Electrical', ...rows)).profile.limits.idd).toMatchObject({
      max: 390,
      pattern: 'vertical stripes',
      patterns: { white: { max: 210 }, mosaic: { max: 260 } },
    });
  });

  test("of a note is the maximum's, and holds for the power too", () => {
    const rows = [
      'Supply current | IDD | - | 200 | 300 | mA | Note 1',
      'Power consumption | PDD | - | 0.66 | 0.99 | W | ',
    ];
    const note = 'Note 1: Typ: white pattern. Max: checkerboard pattern.';
    const { limits } = sheet(section('2. Electrical', VDD, ...rows, note)).profile;
    expect([limits.idd.pattern, limits.pdd.pattern]).toEqual(['mosaic', 'mosaic']);
  });
});

describe('figures that disagree are flagged:', () => {
  test('a power that the current cannot give', () => {
    const rows = (watts: number) => [
      VDD,
      'Supply current | IDD | - | - | 300 | mA | ',
      `Logic power | PDD | - | - | ${watts} | W | `,
    ];
    expect(sheet(section('2. Electrical', ...rows(4.5))).flag.pdd).toMatch(/needs 15 V/);
    expect(sheet(section('2. Electrical', ...rows(1))).flag.pdd).toBeUndefined();
  });

  test('a total power that is less than its parts', () => {
    const summary = general('Power consumption\tTotal 3 W (Max.), logic 1 W (Max.), BL 4 W (Max.)');
    expect(sheet(summary).flag.power_total).toMatch(/not the sum/);
  });

  const timing = (...more: string[]) =>
    section(
      '3. Timing',
      'Horizontal period | TH | 900 | 1000 | 1100 | clocks | ',
      'Horizontal display | THD | 800 | 800 | 800 | clocks | ',
      'Horizontal blanking | THB | 46 | 46 | 46 | clocks | ',
      ...more,
    );

  test('a blanking that does not make up the total', () => {
    expect(sheet(timing()).flag.h_blank).toMatch(/900, but 800 active \+ 46/);
  });

  test('and a blanking without the front porch is no limit at all', () => {
    const { limit, yaml } = sheet(timing('Horizontal front porch | THF | 54 | 154 | 254 | clocks | '));
    expect(limit.h_blank).toBeUndefined();
    expect(yaml).toMatch(/leaves out the front porch/);
  });
});

describe('an optical row', () => {
  const optical = (...rows: string[]) => sheet(section('4. Optical Characteristics', ...rows));

  test.each([
    ['Viewing angle (left, right) | | ±75 | ±85 | - | deg | ', { view_left: 75, view_right: 75 }],
    ['Viewing angle, horizontal | | 140 | 160 | - | deg | ', { view_horizontal: 140 }],
    ['Brightness uniformity (9 points) | | - | - | 25 | % | ', { uniformity9: 75 }],
    ['Average luminance, 9 points | | 320 | 400 | - | nit | ', { lum9_avg: 320 }],
    ['Color temperature | | 6,000 | 6,500 | 7,000 | K | ', { colour_temperature: 6000 }],
    ['Gamma | | 1.9 | 2.2 | 2.5 | | ', { gamma: 1.9 }],
  ])('"%s" gives its minimum', (row, expected) => {
    const { limit } = optical(row);
    expect(Object.fromEntries(Object.entries(limit).map(([id, { min }]) => [id, min]))).toEqual(expected);
  });

  test('of flicker is in percent or in dB', () => {
    const { limit } = optical('Flicker | | - | - | 10 | % | ', 'Flicker | | - | - | -25 | dB | ');
    expect([limit.flicker!.max, limit.flicker_db!.max]).toEqual([10, -25]);
  });

  test('of grey to grey is not the sum of rise and fall', () => {
    expect(Object.keys(optical('Response time, G to G | Tg | - | 8 | 12 | ms | ').limit)).toEqual(['response_gtg']);
  });

  test('takes its points from the note that it cites, and says so', () => {
    const { limit, flag } = optical(
      'Surface luminance | L | 200 | 250 | - | nit | 1',
      'Luminance variation | | - | - | 1.6 | | 2',
      'Note 1: It is the average of 5 points.',
      'Note 2: It is found from 13 points.',
    );
    expect([limit.lum5_avg!.min, limit.uniformity13!.max]).toEqual([200, 1.6]);
    expect([flag.lum5_avg, flag.uniformity13]).toEqual([expect.stringMatching(/note/), expect.stringMatching(/note/)]);
  });

  test('of a colour takes a tolerance that only a note gives', () => {
    const { limit, flag } = optical(
      'White x | Wx | - | 0.31 | - | | ',
      'Note 1: The tolerance of each colour is ±0.05.',
    );
    expect(limit.white_x).toEqual({ typ: 0.31, tolerance: 0.05 });
    expect(flag.white_x).toMatch(/taken to cover/);
  });
});

describe('a limit in words', () => {
  test.each([
    ['The ripple voltage must be less than 120 mV.', 'vdd_ripple', { max: 120, unit: 'mV' }],
    ['The PWM frequency should be between 200 Hz and 2 kHz.', 'pwm_frequency', { min: 0.2, max: 2, unit: 'kHz' }],
    ['Keep 7V ≤ VLED ≤ 20V at all times.', 'vled', { min: 7, max: 20, unit: 'V' }],
  ])('"%s" is drafted and flagged', (sentence, id, expected) => {
    const { limit, flag } = sheet(section('2. Electrical', VDD, `Note 1: ${sentence}`));
    expect(limit[id]).toEqual(expected);
    expect(flag[id]).toMatch(/sentence/);
  });

  test('may be an interval in frames, or one with no heading of its own', () => {
    const { limit } = sheet(
      section('2. Electrical', VDD, 'Note 1: Turn-on order', '0 < t1 ≦ 15ms', '4 frames ≦ t2', '1s ≦ t3'),
    );
    expect([limit.t1, limit.t2, limit.t3]).toEqual([
      { above: 0, max: 15, unit: 'ms' },
      { min: 4, unit: 'frames' },
      { min: 1, unit: 's' },
    ]);
  });
});

test('the outline is told from the bezel and the active area, under the same row names', () => {
  const rows = [
    ['Bezel area', '201.0'],
    ['Outline dimension', '208.9 ± 0.5'],
    ['Active area', '196.6'],
  ].map(([name, size]) => `| ${name} | Horizontal | ${size} mm |`);
  const { limit, flag } = sheet(['5. Mechanical Characteristics', ...rows].join('\n'));
  expect(limit).toEqual({ length: { typ: 208.9, tolerance: 0.5, unit: 'mm' } });
  expect(flag.length).toBeUndefined();
});

test('operating limits that are numbered under the absolute ratings are operating limits', () => {
  const ratings = section('3.1 Absolute Maximum Ratings', 'Supply voltage | VDD | -0.3 | - | 5 | V | ');
  const { limit } = sheet(ratings, section('3.1.1 Supply', VDD, 'Supply current | IDD | - | 4 | 10 | mA | '));
  expect([limit.vdd_peak!.max, limit.vdd!.max, limit.idd!.max]).toEqual([5, 3.6, 10]);
});

test("a touch panel's figures and the bare backlight's luminance are not the panel's", () => {
  const { limit } = sheet(
    section('2. Backlight', 'Luminance | Lv | 5000 | 5500 | - | nit | '),
    section('3. Optical Characteristics', 'Luminance | L | 300 | 350 | - | nit | '),
    section('4. Touch Panel', VDD, 'Response time | | - | - | 10 | ms | '),
  );
  expect(limit).toEqual({ lum_white: { min: 300, typ: 350, unit: 'cd/m²' } });
});

test('a sheet in Chinese and English is read by its English', () => {
  const { limit } = sheet(general('外形尺寸 Outline Dimension\t120.7±0.2*75.8±0.2*2.9±0.1\tmm'));
  expect([limit.length!.typ, limit.width!.typ, limit.thickness!.tolerance]).toEqual([120.7, 75.8, 0.1]);
});

test('the sides of an upright panel are flagged, as its length is the shorter', () => {
  const { limit, flag } = sheet(general('Outline dimension\t51.2±0.2 (H) x 86.5±0.2 (V) x 2.0±0.1 (D)\tmm'));
  expect(limit.length!.typ).toBe(51.2);
  expect(flag.length).toMatch(/horizontal/);
});

test.each([
  [
    ['Viewing angle | Φ=90° | 60 | 70 | - | deg | ', 'Viewing angle | Φ=180° | 75 | 80 | - | deg | '],
    [60, 75],
  ],
  [['Viewing angle | θ11,θ12 θ21,θ22 | 70 | 80 | - | deg | '], [70, 70]],
  [
    ['Viewing angle | θ11 | 40 | 50 | - | deg | ', 'Viewing angle | θ21,θ22 | 65 | 70 | - | deg | '],
    [40, 65],
  ],
])('the viewing angles %j go to their sides', (rows, expected) => {
  const { limit } = sheet(section('4. Optical Characteristics', ...rows));
  expect([limit.view_up!.min, limit.view_left!.min]).toEqual(expected);
});

test("a maximum's pattern that is not known is kept in words, and the typical value's is not taken for it", () => {
  const rows = [
    'Supply current | IDD | - | 200 | 480 | mA | Note 1',
    'Note 1: Typ : Mosaic pattern. Max : R/G/B pattern.',
  ];
  const { profile, flag } = sheet(section('2. Electrical', ...rows));
  expect(profile.limits.idd.pattern).toBe('R/G/B');
  expect(flag.idd).toMatch(/cannot show/);
});

test.each([
  [
    'iled',
    section('2. Backlight', 'Draw of the unit | IX | - | 450 | 680 | mA | ', 'LED life | | 9000 | - | - | h | '),
  ],
  ['weight', general('Weight\t160 g', 'Note 3: The weight has a tolerance of ± 5 %')],
  ['inrush', section('2. Electrical', VDD, 'Rush current | IRUSH | - | - | 1.5 | V | ')],
  ['white_y', section('4. Optical', 'White x | | 0.28 | 0.31 | 0.34 | | ')],
  ['vdd_ripple', section('2. Electrical', VDD, 'Note 1: The ripple voltage should be kept under 10% of VDD.')],
])('a limit of %s that cannot be read is marked as seen', (id, text) => {
  expect(sheet(text).checklist[id]).toBe('seen');
});

test('a rule on a sum of intervals is flagged', () => {
  const { flags } = sheet('8. Power Sequence\n0.5ms ≤ T1 ≤ 10ms\nT4+T5+T6>80ms');
  expect(flags[0]).toMatchObject({ kind: 'unread', line: 3, message: expect.stringMatching(/sum of intervals/) });
});

test('an outline in a unit that is no length is seen, and not drafted', () => {
  const { limit, checklist } = sheet(
    general('Outline dimension\t279±1 x 180±1\tframes'),
    section('2. Electrical', VDD),
  );
  expect([limit.length, checklist.length]).toEqual([{ unit: 'mm' }, 'seen']);
});

test('more limits than one datasheet could have are refused', () => {
  expect(() => sheet('1. Power Sequence', ...Array<string>(2001).fill('0 < T1 < 5 ms'))).toThrow(/over 2000 limits/);
});

test('a range keeps its minus sign after a cell that is only a dash', () => {
  const { limit } = sheet('5. Absolute Maximum Ratings', '| Temperature for storage | Tstg | － | -25 ～ +60 | ℃ |');
  expect(limit.storage_temperature).toEqual({ min: -25, max: 60, unit: '°C' });
});

describe('response times are no intervals of the sequence before them', () => {
  const rows = ['Response time, rise | Tr | - | 12 | 24 | ms | ', 'Contrast ratio | CR | 300 | 400 | - | | '];
  const sequence = section('5. Power Sequence', 'T1 | | 0.5 | - | 10 | ms | ');

  test.each([
    ['under a lettered heading', 'D. Optical Specification', 'D. Optical Specification'],
    ['with no heading', 'Here is more', '5'],
  ])('%s', (_, title, source) => {
    const { limits, sequence: intervals } = sheet(
      '1. General',
      '2. Absolute Ratings',
      sequence,
      section(title, ...rows),
    ).profile;
    expect(limits.response_rise).toMatchObject({ max: 24, source });
    expect(Object.keys(intervals)).toEqual(['t1']);
  });
});

test('a subsection is found though the headings above it are lost', () => {
  expect(sheet('3. Absolute Maximum Ratings', section('4.3.1 LCD BOARD', VDD)).profile.limits.vdd.source).toBe('4.3.1');
});

test("a deep blue's tolerance may reach nearly to nought", () => {
  const { limit, flag } = sheet(section('4. Optical', 'Blue | By | Typ - 0.05 | 0.053 | Typ + 0.05 | | '));
  expect([limit.blue_y, flag.blue_y]).toEqual([{ typ: 0.053, tolerance: 0.05 }, undefined]);
});

test('the current of one string is not taken for that of the backlight', () => {
  const rows = ['LED string current | Is | - | 55 | 60 | mA | ', 'LED string voltage | Vs | 45 | 48 | 51 | V | '];
  const { limit, checklist } = sheet(section('2. Backlight', ...rows));
  expect([limit.vled!.max, limit.iled, checklist.iled]).toEqual([51, undefined, 'seen']);
});

test("the interface's supply is the logic supply only where there is no other", () => {
  const io = 'Logic supply voltage | IOVCC | 1.65 | 1.8 | 1.95 | V | ';
  const both = sheet(section('2. Electrical', io, VDD));
  expect([both.limit.vdd!.typ, both.flag.vdd]).toEqual([3.3, undefined]);
  expect(sheet(section('2. Electrical', io)).flag.vdd).toMatch(/interface/);
});

test('an inequality that is not understood is flagged by its name', () => {
  const { flags } = sheet('8. Power Sequence', '0.5ms ≤ T1 ≤ 10ms    half of T1 ≤ T4');
  expect(flags[0]).toMatchObject({ kind: 'unread', message: expect.stringMatching(/limit of t4/) });
});

test("the clock of the timing table outranks the receiver's, which is flagged where it is the only one", () => {
  const receiver = section(
    '3.1 LVDS Timing',
    'Clock frequency | | 20 | - | 100 | MHz | ',
    'Skew | | - | - | 400 | ps | ',
  );
  const timing = section('3.2 Signal Timing', 'Clock frequency | | 65 | 70 | 75 | MHz | ');
  expect(sheet(receiver, timing).limit.pixel_clock).toMatchObject({ min: 65, max: 75 });
  expect(sheet(receiver).flag.pixel_clock).toMatch(/receiver/);
});

test("a power that takes its current's pattern is not said to be on black", () => {
  const { profile, flag } = sheet(
    section(
      '2. Electrical Characteristics',
      'Supply current (white pattern) | IDD | - | 200 | 300 | mA | ',
      'Logic power consumption | PDD | - | 0.66 | 1.0 | W | Note 1',
      'Note 1: The typical current is measured with a mosaic pattern.',
    ),
  );
  expect(profile.limits.pdd.pattern).toBe('white');
  expect(flag.pdd).toBe("its note gives a pattern only for the typical value, so the limit's pattern is assumed.");
});
