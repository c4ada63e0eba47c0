import fc from 'fast-check';
import { InputError } from '../../src/base/input-error.js';
import {
  box,
  glyph,
  imported,
  importedFrom,
  paragraph,
  pdfOf,
  PENS,
  ROW,
  table,
  text,
  unmapped,
  widthOf,
} from './made-pdf.js';

const HEADER = 'Item | Symbol | Min. | Typ. | Max. | Unit';
const VDD = 'Supply voltage | VDD | 3.0 | 3.3 | 3.6 | V';
const ELECTRICAL = paragraph(60, '1. Electrical Characteristics') + table(80, [HEADER, VDD]);
const SUPPLY = { min: 3, typ: 3.3, max: 3.6, unit: 'V' };
const NORMAL = 'Normal\nviewing\nangle';
const OPTICAL = [
  'Item | < | Symbol | Condition | Min. | Typ. | Max. | Unit',
  `Contrast ratio | < | CR | ${NORMAL} | 700 | 900 | | `,
  'Response time | Rising | Tr | ^ | | 4 | 9 | ms',
  '^ | Falling | Tf | ^ | | 6 | 11 | ^',
  'Chromaticity | Red | Rx | ^ | Typ.\n-0.04 | 0.612 | Typ.\n+0.04 | ',
  '^ | ^ | Ry | ^ | ^ | 0.337 | ^ | ',
  '^ | White | Wx | ^ | ^ | 0.305 | ^ | ',
  '^ | ^ | Wy | ^ | ^ | 0.318 | ^ | ',
];
const optical = (pen = PENS.stroked) => paragraph(60, '1. Optical Characteristics') + table(80, OPTICAL, { pen });

describe('a table with merged cells', () => {
  test.each(Object.keys(PENS))('gives the same limits when its rules are %s', async (name) => {
    const { limit } = await imported(optical(PENS[name as keyof typeof PENS]));
    expect(limit).toEqual({
      contrast: { min: 700, typ: 900 },
      response_rise: { typ: 4, max: 9, unit: 'ms' },
      response_fall: { typ: 6, max: 11, unit: 'ms' },
      red_x: { typ: 0.612, tolerance: 0.04 },
      red_y: { typ: 0.337, tolerance: 0.04 },
      white_x: { typ: 0.305, tolerance: 0.04 },
      white_y: { typ: 0.318, tolerance: 0.04 },
    });
  });

  test('has a merged tolerance in doubt only where no rules show its reach', async () => {
    expect((await imported(optical())).flag.white_y).toBeUndefined();
    expect((await imported(optical(PENS.none))).flag.white_y).toMatch(/cover this row/);
  });

  test("is not disturbed by the page's frame", async () => {
    const framed = await imported(`${box(20, 30, 555, 780)} S\n${optical()}`);
    expect(framed.limit).toEqual((await imported(optical())).limit);
    expect(framed.flag).toEqual({});
  });
});

test('each limit keeps its page, and a box around its row', async () => {
  const { profile } = await imported(ELECTRICAL, optical().replace('1. Optical', '2. Optical'));
  expect(profile.limits.vdd).toMatchObject({ page: 1, box: [40, 80 + ROW, expect.any(Number), 80 + 2 * ROW] });
  expect(profile.limits.response_fall).toMatchObject({ page: 2, box: [40, 80 + 3 * ROW, expect.any(Number), 160] });
});

test('a page that is turned on its side is read, and its boxes are where it shows them', async () => {
  const upright = (await imported(ELECTRICAL)).profile.limits.vdd;
  const { limit, profile } = await importedFrom(pdfOf([ELECTRICAL], '/Rotate 90'));
  const [left, top, right, bottom] = upright.box;
  expect(limit.vdd).toEqual(SUPPLY);
  expect(profile.limits.vdd.box).toEqual([842 - bottom, left, 842 - top, right]);
});

describe('an unclean text layer', () => {
  const supply = async (page: string) => {
    const { limit, flag } = await imported(page);
    return { ...limit.vdd, flag: flag.vdd };
  };
  const withoutMaximum = paragraph(60, '1. Electrical Characteristics') + table(80, [HEADER, VDD.replace('3.6', '')]);
  // The middle of the row's Max cell.
  const x = 252;
  const y = 113;

  test('with everything printed twice, as for bold, is read once', async () => {
    expect(await supply(`${ELECTRICAL}q 1 0 0 1 0.3 0 cm ${ELECTRICAL} Q`)).toEqual(SUPPLY);
  });

  test.each([
    ['sloping', `q 0.7 0.7 -0.7 0.7 600 100 cm ${text(150, 260, '1234567890 1234567890', 30)} Q`],
    ['tiny', text(x, y - 2, '99', 1)],
    ['invisible', `q 3 Tr ${text(x + 16, y, '9')} Q`],
    ['outside its clip', `q ${box(0, 0, 10, 10)} W n ${text(x + 16, y, '9')} Q`],
  ])('with a mark that is %s is read without it', async (_, mark) => {
    const prose = paragraph(300, ...Array<string>(3).fill('The supply voltage is measured at the connector.'));
    expect(await supply(ELECTRICAL + prose + mark)).toEqual(SUPPLY);
  });

  test('with a white box and a new figure pasted over the old gives the new', async () => {
    const pasted = `q 1 g ${box(x - 2, y - 10, 20, 13)} f Q ${text(x, y, '3.6')}`;
    expect(await supply(withoutMaximum + text(x, y, '3.9') + pasted)).toEqual(SUPPLY);
  });

  test('with a see-through highlight over a figure keeps the figure', async () => {
    expect(await supply(`${ELECTRICAL}q /faint gs 1 1 0 rg ${box(40, 101, 300, 18)} f Q`)).toEqual(SUPPLY);
  });

  test('with a struck-out figure above the new one gives the new', async () => {
    const struck = text(x, y - 5, '3.9') + PENS.stroked(x, y - 8, x + widthOf('3.9'), y - 8);
    expect(await supply(withoutMaximum + struck + text(x, y + 4, '3.6'))).toEqual(SUPPLY);
  });

  test('with a low subscript and a raised zero for degrees is read as it looks', async () => {
    const rows = table(80, [HEADER, '       | | 3.0 | 3.3 | 3.6 | V', 'Operating temperature | | -10 | | 60 | ']);
    const symbol = text(175, 112, 'V') + text(180.4, 116.5, 'DD', 6);
    const degrees = text(325, 129.5, '0', 6) + text(328.6, 133, 'C');
    const { limit, flag } = await imported(paragraph(60, '1. Electrical Characteristics') + rows + symbol + degrees);
    expect(limit).toEqual({ vdd: SUPPLY, operating_temperature: { min: -10, max: 60, unit: '°C' } });
    expect(flag).toEqual({});
  });

  test('in a font that does not say which letters it holds is read by their order', async () => {
    const rows = ['Item           Min    Max    Unit', 'Supply voltage 3.0    3.6    V', 'Note: at the input.'];
    const { limit } = await imported(rows.map((row, n) => unmapped(40, 100 + 14 * n, row)).join(''));
    expect(limit.vdd).toEqual({ min: 3, max: 3.6, unit: 'V' });
  });

  test.each([
    ['a font that gives another sign for it', (at: number) => text(at, 100, 'Ü'), expect.stringMatching(/sign cannot/)],
    ['the Symbol font, by glyph number', (at: number) => glyph(at, 100, 'symbol', 100), undefined],
    ['a Chinese font that is not in the file', (at: number) => glyph(at, 100, 'chinese', 0xa1d8), undefined],
    ['a picture', () => '', expect.stringMatching(/sign cannot be read/)],
  ])('with "≤" in %s gives the interval', async (_, sign, doubt) => {
    const inequality = text(40, 100, '0.5') + sign(60) + text(70, 100, 'T1') + sign(84) + text(94, 100, '10 ms');
    const title = paragraph(60, '1. Power Sequence', 'The supply must follow the order of the drawing.');
    const { limit, flag } = await imported(title + inequality);
    expect(limit.t1).toEqual({ min: 0.5, max: 10, unit: 'ms' });
    expect(flag.t1).toEqual(doubt);
  });
});

describe('a table with upright rules and a frame, and no rules between its rows,', () => {
  const framed = (rows: string[]) => {
    const drawn = table(80, rows, { pen: PENS['upright only'] });
    const right = Math.max(...[...drawn.matchAll(/([\d.]+) [\d.]+ m/g)].map(([, x]) => Number(x)));
    return `${drawn}${box(40, 80, right - 40, rows.length * ROW)} S\n`;
  };
  const rows = [VDD, 'Supply current | IDD | - | 250 | 310 | mA', 'Rush current | IRUSH | - | - | 1.5 | A'];

  test.each([
    ['one line', [HEADER]],
    ['two lines', ['Item | Symbol | Value | < | < | Unit', '^ | ^ | Min. | Typ. | Max. | ^']],
  ])('is read under titles of %s', async (_, titles) => {
    const { limit, flag } = await imported(
      paragraph(60, '1. Electrical Characteristics') + framed([...titles, ...rows]),
    );
    expect(limit).toEqual({ vdd: SUPPLY, idd: { typ: 250, max: 310, unit: 'mA' }, inrush: { max: 1.5, unit: 'A' } });
    expect(flag).toEqual({});
  });

  test('is read as a list of names and values', async () => {
    const list = ['Contrast ratio | 800 (Min.)', 'Weight | 140 g (Max.)', 'Surface of the panel | Glare'];
    const { limit } = await imported(paragraph(60, '1. General Description') + framed(list));
    expect(limit).toEqual({ contrast: { min: 800 }, weight: { max: 140, unit: 'g' } });
  });
});

describe('tables side by side', () => {
  const title = paragraph(60, '1. Power Sequence');
  const intervals = { t1: { min: 0.5, max: 10 }, t2: { max: 50 }, t3: { min: 200 }, t4: { min: 500 } };
  const left = ['Item | Min | Max | Unit', 'T1 | 0.5 | 10 | ms', 'T2 | - | 50 | ms'];
  const right = ['Item | Min | Max | Unit', 'T3 | 200 | - | ms', 'T4 | 500 | - | ms'];
  const joined = left.map((row, n) => `${row} | ${right[n]}`);

  test.each([
    ['in one frame', table(80, joined)],
    ['apart', table(80, left) + table(80, right, { left: 300 })],
    ['with no rules', table(80, joined, { pen: PENS.none })],
  ])('are each read, %s', async (_, tables) => {
    const { limit, profile } = await imported(title + tables);
    expect(limit).toMatchObject(intervals);
    expect(profile.sequence.t3.box[0]).toBeGreaterThanOrEqual(profile.sequence.t1.box[2]);
  });
});

test('a table carries on over a page break, past the running heads and a stamp', async () => {
  const furniture = (n: number) =>
    text(40, 30, 'Product specification, issue 2') + text(40, 810, `Page ${n} of 5`) + text(60, 86, 'Preliminary', 7);
  const first = paragraph(720, '1. Electrical Characteristics') + table(740, [HEADER, VDD]);
  const second = table(80, ['Supply current | IDDmax | - | 250 | 310 | mA']);
  const prose = paragraph(200, ...Array<string>(4).fill('The module is made of a panel and of its driver.'));
  const { limit, flag, yaml } = await imported(
    ...[first, second, prose, prose, prose].map((page, n) => furniture(n + 1) + page),
  );
  expect(limit).toEqual({ vdd: SUPPLY, idd: { typ: 250, max: 310, unit: 'mA' } });
  expect(yaml).not.toMatch(/Preliminary/);
  expect(flag).toEqual({});
});

describe('the section of a limit', () => {
  const rating = table(120, ['Item | Min | Max | Unit', 'Supply voltage | -0.3 | 4.6 | V']);

  test('is not lost to a list of contents with dashed leaders', async () => {
    const titles = ['1. Absolute Ratings', '2. Electrical', '3. Optical', '4. Packing'];
    const contents = paragraph(60, ...titles.map((title, n) => `${title} - - - - - - - - ( ${n + 2} )`));
    const weight = paragraph(60, 'Mechanical Information') + table(80, [HEADER, 'Weight | | | | 170 | g']);
    const { profile } = await imported(contents, weight + paragraph(200, '1. Absolute Ratings'));
    expect(profile.limits.weight).toMatchObject({ max: 170, source: 'Mechanical Information' });
  });

  test("is found after the revision record, though the first section's heading is lost", async () => {
    const record = paragraph(60, 'Record of Revision', '4. Optical Characteristics', 'Contrast ratio 300 min.');
    const { limit, profile } = await imported(record, ELECTRICAL.replace('1. Electrical', '2. Electrical'));
    expect(limit).toEqual({ vdd: SUPPLY });
    expect(profile.limits.vdd.source).toBe('2');
  });

  test('is found from a heading with wide spaces, or with none', async () => {
    const spaced = text(40, 60, '1.') + text(80, 60, 'ABSOLUTE') + text(150, 60, 'MAXIMUM') + text(220, 60, 'RATINGS');
    const { profile } = await imported(spaced + rating, ELECTRICAL.replace('1. Electrical', '2.1Electrical'));
    expect([profile.limits.vdd_peak.source, profile.limits.vdd.source]).toEqual(['1', '2.1']);
  });

  test('is not changed by a cell "5 Points", or by a numbered note', async () => {
    const page =
      paragraph(60, '4. Optical Characteristics') +
      table(80, [HEADER, '5 Points | < | < | < | < | <', 'Contrast ratio | CR | 300 | | | ']) +
      paragraph(200, 'Notes:', '1. Packing is taken off first') +
      table(260, [HEADER, 'Cross talk | CT | | | 2 | %']);
    const { limits } = (await imported(page)).profile;
    expect([limits.contrast.source, limits.crosstalk.source]).toEqual(['4', '4']);
  });
});

describe('a PDF that cannot be read', () => {
  const picture = `0.5 g ${box(20, 20, 550, 800)} f 0 g\n`;

  test("is named as a scan, though a web site's banner is in text on each page", async () => {
    const banner = text(40, 30, 'Find the datasheet of any panel, and the stock of it, at the panel exchange');
    await expect(imported(...Array<string>(4).fill(picture + banner))).rejects.toThrow(/is a scan.*OCR/);
  });

  test('is read where OCR has laid invisible text over the scan', async () => {
    expect((await imported(`${picture}3 Tr ${ELECTRICAL}`)).limit.vdd).toEqual(SUPPLY);
  });

  test('is named as such where its fonts give other letters than they show', async () => {
    const shifted = paragraph(60, ...Array<string>(9).fill('7KH VXSSO YROWDJH LV PHDVXUHG DW WKH FRQQHFWRU'));
    await expect(imported(shifted)).rejects.toThrow(/fonts do not say which letters/);
  });

  test('gives a draft or a clear refusal, however it is damaged', async () => {
    const pages = Object.values(PENS).map(optical);
    const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom('', '9', '-', ' ', '(', 'Q ', '1e9 ', '0 ')), {
      maxLength: 30,
    });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...pages), edits, fc.boolean(), async (page, changes, isWholeFile) => {
        const damaged = (text: string) =>
          changes.reduce(
            (all, [at, junk]) => all.slice(0, at % all.length) + junk + all.slice((at % all.length) + 2),
            text,
          );
        const pdf = isWholeFile
          ? Buffer.from(damaged(pdfOf([page]).toString('latin1')), 'latin1')
          : pdfOf([damaged(page)]);
        const outcome = await importedFrom(pdf).catch((error: unknown) => error);
        if (!(outcome instanceof InputError)) expect(outcome).toHaveProperty('profile.status', 'draft');
      }),
      { numRuns: 60 },
    );
  });
});

test('a bullet between two inequalities is no sign', async () => {
  const title = paragraph(60, '1. Power Sequence', 'The supply must follow the order of the drawing.');
  const { limit, flag } = await imported(title + text(40, 100, '\x95 20 ms < T3   \x95 120 ms < T4'));
  expect([limit, flag]).toEqual([{ t3: { above: 20, unit: 'ms' }, t4: { above: 120, unit: 'ms' } }, {}]);
});

test('what may be on a page that is only a picture is seen, not absent', async () => {
  const prose = paragraph(200, ...Array<string>(4).fill('The module is made of a panel and of its driver.'));
  const { profile } = await imported(ELECTRICAL, `${box(20, 20, 550, 800)} f`, prose);
  expect(profile.checklist.contrast).toEqual({ state: 'seen', page: 2 });
});
