import { bin, hex, madeUpEdid, rows, sheetWith } from './part-sheets.js';

const panelOf = (general: string, cover?: string) => {
  const { profile, assumed } = sheetWith({ general: rows(general), cover: cover && rows(cover) });
  return { ...profile.panel, assumed };
};

describe('the model', () => {
  test.each([
    ['a suffix in a row of its own', 'MODEL|\n*MODEL|ZP140QQ1\nSuffix|TLA1', 'ZP140QQ1-TLA1'],
    ['an extension code', 'MODEL NO.|ZT400AB01\nEXTENSION CODE|-0', 'ZT400AB01-0'],
    ['a suffix that is given twice', 'MODEL NO.: ZT400AB01-H01\nSuffix: H01', 'ZT400AB01-H01'],
    ['a letter at its end', 'MODEL NO.|:|ZFT043AB480272Y', 'ZFT043AB480272Y'],
    ['a version', 'Model Name|Z116AB03 V2 (H/W:0A)', 'Z116AB03 V2'],
    ['a suffix only in the title', 'ZP140QQ1-TLB2\nModel: ZP140QQ1', 'ZP140QQ1-TLB2'],
    ["the customer's number beside it", 'Part No.: AB-1234-567\nModel Name: ZX070AB92', 'ZX070AB92'],
    ["a document's number beside it", 'Q2010-8002-O\nZV430ABM-N10 Specification\nQ2010-8002-O', 'ZV430ABM-N10'],
    ['a space before its suffix', 'Model : ZSD101ABC2 -A00', 'ZSD101ABC2-A00'],
    ['hyphens and points', 'Part Number: ZHD-4.3-480272EF', 'ZHD-4.3-480272EF'],
  ])('is read with %s', (_, cover, model) => {
    expect(panelOf('The ZZ999XX9 is a display.', cover).model).toBe(model);
  });

  test('is flagged when the sheet names it only once, without a label', () => {
    expect(panelOf('', 'ZV430ABM-N10').assumed).toMatch(/model is taken from line 1/);
    expect(panelOf('ZV430ABM-N10 is a display.', 'ZV430ABM-N10').assumed).not.toMatch(/model is/);
  });

  test('has its hardware versions among the facts', () => {
    expect(panelOf('', 'Model Name|Z116AB03 V2 (H/W:0A) & (H/W:3A)').facts).toEqual({ Hardware: '0A, 3A' });
  });
});

describe('the maker', () => {
  test.each([
    ['Customer: Samsung\nHannStar Display Corp.', '', 'HannStar'],
    ['BOE HYDIS Technology', '', 'Hydis'],
    ['ACME DISPLAY CO.,LTD', 'The driver is made by Samsung.', 'ACME DISPLAY'],
  ])('of %j is not its customer or its supplier', (cover, general, maker) => {
    expect(panelOf(general, cover).maker).toBe(maker);
  });

  test("is proposed from the model's series when only a logo names it", () => {
    const { maker, assumed } = panelOf('Avoid sharp tools.', 'Model: CLAA999ZZ0');
    expect(maker).toBe('Chunghwa Picture Tubes');
    expect(assumed).toMatch(/Check that it is Chunghwa/);
  });
});

test.each([
  ['Number of Pixel|1,920 x 1,080|Pixel', 1920, 1080],
  ['Resolution|480 x 3(RGB) x 272', 480, 272],
  ['Display Format|1024(RGB)x600', 1024, 600],
  ['Pixel Format|2048 horiz. by 1536 vert. Pixels', 2048, 1536],
  ['Display Spec.|Resolution|800(RGB) x 480', 800, 480],
  ['Weight|120 g|Dot Matrix|320 x 240', 320, 240],
  ['Number of Dots|800x3x480', 800, 480],
  ['Resolution|16:9, 1366 x RGB x 768', 1366, 768],
  ['Resolution|Horizontal|800\nResolution|Vertical|1280', 800, 1280],
  ['It has a resolution of 1600 horizontal by\n1200 vertical pixels.', 1600, 1200],
])('the pixels are read from %j', (general, h, v) => {
  expect(panelOf(general).pixels).toEqual({ h, v });
});

describe('the active area', () => {
  const areaOf = (general: string) => {
    const { active_area: area, assumed } = panelOf(`Resolution|1280 x 800\n${general}`);
    return {
      size: [area.width, area.height],
      doubts: assumed.split('\n').filter((one: string) => /area|square/.test(one)),
    };
  };

  test.each([
    'Active Area (mm)|216.96 ± 0.1 (H) x 135.6 ± 0.1 (V)',
    'Mechanical|Active Area(mm)|216.96x135.6',
    'Display area|(10.1" diagonal) 216,96 x 135,6|mm',
    'Active Display Area|Horizontal|216.96mm\nActive Display Area|Vertical|135.6mm',
    'Item||Min.|Typ.|Max.|Unit\nActive Area|Horizontal|216.66|216.96|217.26|mm\nActive Area|Vertical|135.3|135.6|135.9|mm',
  ])('is read from %j, without a flag', (general) => {
    expect(areaOf(general)).toEqual({ size: [216.96, 135.6], doubts: [] });
  });

  test.each([
    'Pixel pitch|0.1695 x 0.1695|mm',
    'Dot pitch|0.0565(W) x 0.1695(H) mm',
    'Pixel pitch|56.5 x 169.5|mm',
    'Pixel Pitch|169.5|um',
  ])('is worked out from %j, and says so', (general) => {
    expect(areaOf(general)).toEqual({
      size: [216.96, 135.6],
      doubts: [expect.stringMatching(/from the pitch on line 4/)],
    });
  });

  test.each(['Screen size|10 inch', 'Screen Diagonal|[mm]|254', 'Screen size|25.4|cm'])(
    'is worked out from %j',
    (general) => {
      expect(areaOf(general)).toEqual({ size: [215.4, 134.6], doubts: [expect.stringMatching(/from the diagonal/)] });
    },
  );

  test('is flagged when nothing else agrees with it', () => {
    expect(areaOf('Active area|316.96 x 198.1\nScreen size|10.1"').doubts).toEqual([
      expect.stringMatching(/but .* by the diagonal/),
    ]);
    expect(areaOf('Active area|216.96 x 35.6').doubts).toEqual([expect.stringMatching(/not be square/)]);
  });

  test('is not flagged for a misprinted pitch when the diagonal agrees', () => {
    expect(areaOf('Active area|216.96 x 135.6\nPixel pitch|0.339 x 0.339\nScreen size|10.1"').doubts).toEqual([]);
  });

  test('comes from the EDID, as do the pixels, when the sheet is silent', () => {
    const table = madeUpEdid().map((byte, n) => `${hex(n)}|Field|${hex(byte)}|${bin(byte)}`);
    const { profile, assumed } = sheetWith({ rest: rows('5. EDID', ...table) });
    expect(profile.panel).toMatchObject({ pixels: { h: 1280, v: 800 }, active_area: { width: 217, height: 136 } });
    expect(assumed).toMatch(/pixels is taken from the EDID[^]*area .* from the EDID/);
  });
});

describe('the conditions', () => {
  const conditionsOf = (optical: string) => sheetWith({ optical: rows(optical) }).profile.conditions;

  test.each([
    ['After 30 minutes\noperation, the centre is measured.', 30],
    ['Measure after a warm-up of 1 hour.', 60],
    ['Measure in a stable room, between 40min and 60min\nafter lighting the backlight.', 40],
    ['The unit is stable for 15 min. Then light it, and measure 20 min after lighting.', 20],
  ])('have the warm-up of %j', (optical, min) => {
    expect(conditionsOf(optical).warmup.min).toBe(min);
  });

  test('come from a table, and prefer the temperature with a tolerance', () => {
    const optical =
      'Stated at 25°C.\nAmbient Temperature|Ta|25±3|°C\nAmbient Humidity|Ha|50±10|%RH\n(Ambient Luminance < 2 lux)';
    expect(conditionsOf(optical)).toMatchObject({
      ambient: { typ: 25, tolerance: 3 },
      humidity: { typ: 50, tolerance: 10 },
      illuminance: { max: 2 },
    });
  });

  test('are asked for once when the sheet has none', () => {
    expect(sheetWith({}).assumed).toMatch(/line \d+ give no room temperature or warm-up time/);
  });
});

test.each([
  [
    'The signal changes from "Black" to "White" (falling time) and from "White" to "Black" (rising time).',
    'white-to-black',
  ],
  ['It is the time from black to white (Rise Time, TrR) and from white to black (Decay Time, TrD).', 'black-to-white'],
  [
    'Rise time (TON) is the time in which the output\nchanges from 90% to 10%. Fall time is from 10% to 90%.',
    'white-to-black',
  ],
  ['The time to change from 10% to 90% is Tr, and 90% to 10% is Td.', 'black-to-white'],
  ['The rise time is in the figure. Fall time: white to black.', undefined],
])('the rise is read from %j', (optical, rise) => {
  expect(sheetWith({ optical }).profile.methods?.response?.rise).toBe(rise);
});

test.each([
  ['VDD rising time is 470us', { ramp_ms: 0.47, confidence: 'stated' }],
  ['The rush lasts about 2ms and rising time of Power Input is 1ms(min)', { ramp_ms: 1, confidence: 'stated' }],
  ['It is measured when TRUSH is 470μs.', { ramp_ms: 0.47, confidence: 'stated' }],
  ['0.5ms\nVin rising time', { ramp_ms: 0.5, confidence: 'inferred-strong' }],
  ['VLED rising time is 5ms\nVCC rising time is 0.5ms', { ramp_ms: 0.5, confidence: 'stated' }],
])('the inrush ramp is read from %j', (electrical, inrush) => {
  expect(sheetWith({ electrical }).profile.methods.inrush).toMatchObject(inrush);
});

test("the stress tests leave out the carton's, and keep each row of a test", () => {
  const rest = rows(
    '5. Reliablity Test',
    'No|Item|Condition|Note',
    '1|Package Vibration|1.0 G, 2 h|Note 1',
    '2|Vibration|1.5 G, 30 min|(1) (2)',
    '3|HTOL|50 °C, 500 h|8EA',
    '4|Contact ESD|8 kV|',
    '5|Air ESD|15 kV|',
  );
  const tests = Object.entries<any>(sheetWith({ rest }).profile.reliability);
  expect(tests.map(([id, { condition }]) => [id, condition])).toEqual([
    ['rel_vibration', '1.5 G, 30 min'],
    ['rel_hot_operation', '50 °C, 500 h'],
    ['rel_esd', 'Contact ESD: 8 kV; Air ESD: 15 kV'],
  ]);
});
