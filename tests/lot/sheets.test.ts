import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import iconv from 'iconv-lite';
import writeExcelFile from 'write-excel-file/node';
import { judge, sheetOf, type Files } from '../support/lots.js';

const PANEL = 'B116XW01-V0';
const lot = (files: Files, more = {}) => judge(PANEL, ['mechanical'], files, more);
const csv = (text: string | Uint8Array, more = {}) => lot({ 'readings.csv': text }, more);
const valuesOf = ({ units }: ReturnType<typeof lot>) =>
  units.map(({ serial, checks }) => [serial, ...checks.map(({ value }) => value)]);
const said = ({ notices }: ReturnType<typeof lot>) =>
  notices.map(({ where, message }) => `${where} ${message}`).join('\n');

const CLEAN = 'serial,length,width,thickness,weight\n0017,278.1,167,3.45,228\n0018,277.9,166.5,3.7,231.5\n';
const EXPECTED = [
  ['0017', 278.1, 167, 3.45, 228],
  ['0018', 277.9, 166.5, 3.7, 231.5],
];
const EUROPEAN = CLEAN.replaceAll(',', ';').replaceAll('.', ',');
const [HEADINGS, ...ROWS] = CLEAN.trim().split('\n');
const under = (headings: string) => [headings, ...ROWS].join('\n');

describe('a sheet as people save it gives the same result as a clean one', () => {
  test.each<[string, string | Uint8Array]>([
    ['clean', CLEAN],
    ['a byte-order mark', `\ufeff${CLEAN}`],
    ['CRLF', CLEAN.replaceAll('\n', '\r\n')],
    ['CR', CLEAN.replaceAll('\n', '\r')],
    ['no last line end', CLEAN.trim()],
    ['UTF-16 with tabs', iconv.encode(`\ufeff${CLEAN.replaceAll(',', '\t')}`, 'utf16le')],
    ['UTF-16BE with no mark', iconv.encode(CLEAN, 'utf16be')],
    ['semicolons and decimal commas', EUROPEAN],
    ['semicolons and decimal points', CLEAN.replaceAll(',', ';')],
    ['tabs and decimal commas', EUROPEAN.replaceAll(';', '\t')],
    ['quoted decimal commas', EUROPEAN.replace(/[^;\n]+/g, '"$&"').replaceAll(';', ',')],
    ['a sep= line', `sep=;\r\n${EUROPEAN}`],
    ['title rows', `Incoming inspection, line 2\nSerial,see below\n\n${CLEAN}`],
    ['a title with more commas than the table has semicolons', `a, b, c, d, e, f, g\n${EUROPEAN}`],
    ['a units row', under(`${HEADINGS}\n,mm,mm,mm,g`)],
    ['a labelled units row in brackets', under(`${HEADINGS}\nUnit,[mm],(mm),mm,g`)],
    ['empty rows and columns', CLEAN.replace(/^(?=.)/gm, ',').replaceAll('\n', ',,\n,,,,,,,\n\n')],
    ['capitals and spaces', under('Serial Number, LENGTH , Width,THICKNESS [MM],Weight (g)')],
    ['units joined to the names', under('S/N,length_mm,width in mm,thickness/mm,weight g')],
    ['padded and quoted cells', CLEAN.replace(/[^,\n]+/g, ' "$&"')],
    [
      'units in the cells',
      'serial,length,width,thickness,weight\n0017,27.81 cm,167mm,3450 µm,0.228 kg\n0018,277.9,166.5 MM,3.7,231.5 g',
    ],
    [
      'other units in the headings',
      'serial,length (cm),width,thickness (um),weight (kg)\n0017,27.81,167,3450,0.228\n0018,27.79,166.5,3700,0.2315',
    ],
    ['full-width digits and no-break spaces', CLEAN.replace('228', '２２８').replace('167', '\u00a0167\u00a0')],
    ['serials kept as text for Excel', CLEAN.replace('0017', '"=""0017"""').replace('0018', "'0018")],
    ['exponents', CLEAN.replace('278.1', '2.781E+02')],
    ['the heading repeated', `${HEADINGS}\n${ROWS[0]}\n${HEADINGS}\n${ROWS[1]}\n`],
    [
      'a second table in another order',
      `${HEADINGS}\n${ROWS[0]}\n\nweight,thickness,width,length,serial\n231.5,3.7,166.5,277.9,0018\n`,
    ],
    [
      'rows of limits and averages',
      `${HEADINGS}\nSpec max,278.5,168,3.6,235\n${ROWS.join('\n')}\nAverage,278,166.75,3.575,229.75\nChecked by: QA\n`,
    ],
    [
      'the long form',
      `serial,quantity,value,unit\n${EXPECTED.flatMap(([serial, ...values]) => ['length', 'Width', 'thickness', 'weight'].map((id, n) => `${serial},${id},${values[n]},${n < 3 ? 'mm' : ''}`)).join('\n')}`,
    ],
  ])('%s', (_, text) => {
    const result = csv(text);
    expect(valuesOf(result)).toEqual(EXPECTED);
    expect(result.units.map(({ verdict }) => verdict)).toEqual(['pass', 'fail']);
    expect(result.notices.filter(({ losesData }) => losesData)).toEqual([]);
  });

  test.each([
    ['big5', '序號', '重量', '進料檢驗 許功蓋'],
    ['gbk', '序列号', '重量', '来料检验'],
    ['shift-jis', '製造番号', '質量', '受入検査表 ソ'],
    ['windows-1252', 'N° de série', 'Maße', 'Contrôle à réception'],
  ])('in %s, with headings named in lot.yaml', (encoding, serial, weight, title) => {
    const text = `${title}\n${under(`${serial},length,width,thickness,${weight} (g)`)}`;
    expect(
      valuesOf(csv(iconv.encode(text, encoding), { columns: { [serial]: 'serial', [weight]: 'weight' } })),
    ).toEqual(EXPECTED);
  });

  test.each([
    ['windows-1252', 'cd/m²', '°C'],
    ['big5', 'cd/㎡', '℃'],
    ['gbk', 'cd/㎡', '℃'],
    ['shift-jis', 'cd/㎡', '℃'],
  ])('in %s, where only the units are not ASCII', (encoding, luminance, degrees) => {
    const bytes = iconv.encode(`serial,lum5_avg (${luminance}),ambient (${degrees})\nA,201,25\nB,201,31\n`, encoding);
    const { units } = judge(PANEL, ['optical'], { 'readings.csv': bytes });
    expect(units.map(({ check }) => check.lum5_avg.status)).toEqual(['pass', 'incomplete']);
  });

  test('a stated encoding is used for the serials, and a guessed one is reported', () => {
    const bytes = iconv.encode(CLEAN.replace('0017', '面板17'), 'big5');
    expect(csv(bytes, { sheets: { encoding: 'big5' } })).toMatchObject({
      notices: [],
      units: [{ serial: '面板17' }, {}],
    });
    expect(said(csv(bytes))).toMatch(/readings.csv:2 the serial "面板17" was read as big5/);
  });

  test.each([
    ['gbk', '样品堤坝'],
    ['big5', '樣品堤壩'],
    ['shift-jis', '役刊表ゲオ'],
    ['windows-1252', 'Prüfling-É'],
  ])(
    'with no hint but a serial in %s, the code page is the one in which it is made of everyday characters',
    (encoding, serial) => {
      expect(csv(iconv.encode(CLEAN.replace('0017', serial), encoding)).units[0].serial).toBe(serial);
    },
  );

  test('sheets are joined by serial, whatever its case', () => {
    const files = {
      'readings-a.csv': 'serial,length,width\nab1,278,167',
      'Readings 2.TSV': 'serial\tthickness\tweight\nAB1\t3.4\t228',
    };
    expect(lot(files)).toMatchObject({ verdict: 'accept', units: [{ serial: expect.stringMatching(/ab1/i) }] });
  });
});

describe('a workbook', () => {
  const book = (sheetXml: string, formats: string[] = [], strings = '') =>
    zipSync({
      'xl/workbook.xml': strToU8('<workbook xmlns:r="r"><sheets><sheet name="Data" r:id="a"/></sheets></workbook>'),
      'xl/_rels/workbook.xml.rels': strToU8(
        '<Relationships><Relationship Id="a" Target="/xl/worksheets/s.xml"/></Relationships>',
      ),
      'xl/worksheets/s.xml': strToU8(`<worksheet>${sheetXml}</worksheet>`),
      'xl/sharedStrings.xml': strToU8(`<sst>${strings}</sst>`),
      'xl/styles.xml': strToU8(
        `<styleSheet><numFmts>${formats.map((code, n) => `<numFmt numFmtId="${200 + n}" formatCode='${code}'/>`).join('')}</numFmts>` +
          `<cellXfs><xf numFmtId="0"/>${formats.map((_, n) => `<xf numFmtId="${200 + n}"/>`).join('')}</cellXfs></styleSheet>`,
      ),
    });
  const words = (...cells: string[]) => cells.map((text) => `<c t="inlineStr"><is><t>${text}</t></is></c>`).join('');
  const rows = (...cells: string[]) => `<sheetData>${cells.map((row) => `<row>${row}</row>`).join('')}</sheetData>`;
  const optical = (bytes: Uint8Array) => judge(PANEL, ['optical', 'electrical'], { 'readings.xlsx': bytes });

  test('from another writer is read, every worksheet of it', async () => {
    const cells = (lines: (string | number)[][]) => lines.map((line) => line.map((value) => ({ value })));
    const sheets = [
      { sheet: 'Cover', data: cells([['Incoming inspection']]) },
      { sheet: 'Outline', data: cells([['serial', 'length', 'width'], ...EXPECTED.map((row) => row.slice(0, 3))]) },
      {
        sheet: 'Mass',
        data: cells([['serial', 'thickness', 'weight'], ...EXPECTED.map((row) => [row[0], row[3], row[4]])]),
      },
    ];
    const result = lot({ 'readings.xlsx': await writeExcelFile(sheets).toBuffer() });
    expect(valuesOf(result)).toEqual(EXPECTED);
    expect(result.units[1].check.thickness.where).toBe('readings.xlsx[Mass]:3');
  });

  test('is read as it is displayed: percent, leading zeros and units', () => {
    const row = '<c s="1"><v>17</v></c><c s="2"><v>0.05</v></c><c s="3"><v>0.242</v></c>';
    const [unit] = optical(book(rows(words('serial', 'crosstalk', 'idd'), row), ['0000', '0.0%', '0.000 "A"'])).units;
    expect([unit.serial, unit.check.crosstalk.value, unit.check.crosstalk.status, unit.check.idd.value]).toEqual([
      '0017',
      5,
      'fail',
      242,
    ]);
  });

  test.each([
    ['a reading that Excel made a date', '<c s="1"><v>200</v></c>'],
    ['an error', '<c t="e"><v>#DIV/0!</v></c>'],
    ['a formula that was never calculated', '<c><f>A1*2</f></c>'],
  ])('%s is unreadable', (_, cell) => {
    const [unit] = optical(book(rows(words('serial', 'idd'), words('A') + cell), ['d-mmm'])).units;
    expect(unit.check.idd).toMatchObject({ status: 'incomplete', reason: expect.stringContaining('readings.xlsx:2') });
  });

  test('a serial merged down its rows holds for each, and pronunciation is not part of a word', () => {
    const data = rows(
      words('serial', 'quantity', 'value'),
      `<c t="s"><v>0</v></c>${words('vdd')}<c><v>3.3</v></c>`,
      `<c/>${words('idd')}<c><v>242</v></c>`,
    );
    const strings = '<si><r><t>試</t></r><r><t>1</t></r><rPh><t>シ</t></rPh></si>';
    const { units } = optical(book(`${data}<mergeCells><mergeCell ref="A2:A3"/></mergeCells>`, [], strings));
    expect(units.map(({ serial, check }) => [serial, check.pdd.value])).toEqual([['試1', 0.7986]]);
  });

  test.each([
    ['cut short', book(rows(words('serial'))).subarray(0, 200), /readings.xlsx/],
    ['in the old format', new Uint8Array([0xd0, 0xcf, 0x11, 0xe0, 0xa1, 0xb1]), /Save it as .xlsx/],
    ['not well formed', book('<sheetData><row>'), /damaged/],
  ])('that is %s is named, and the lot cannot be accepted', (_, bytes, message) => {
    const result = lot({ 'readings.csv': `${HEADINGS}\n${ROWS[0]}`, 'readings.xlsx': bytes });
    expect([result.verdict, result.units[0].verdict]).toEqual(['incomplete', 'pass']);
    expect(said(result)).toMatch(message);
  });
});

describe('what cannot be read with certainty', () => {
  const checksWith = (cell: string) => csv(sheetOf([{ weight: cell, length: 278 }])).units[0].check;

  test.each([
    '',
    '-',
    'n/a',
    'OL',
    '#REF!',
    '22 8',
    '2.2.8',
    '228x',
    '0x10',
    '<230',
    '220-230',
    '228/229',
    '228 mA',
    '2²',
    'Infinity',
    '1e999',
    '=228',
  ])('"%s" costs its own check and no other', (cell) => {
    const check = checksWith(cell);
    expect(check.weight).toMatchObject({
      status: 'incomplete',
      value: null,
      reason: expect.stringContaining('readings.csv:2'),
    });
    expect(check.length.status).toBe('pass');
  });

  test('"1,250" is decided by the sheet or by lot.yaml, and otherwise not guessed', () => {
    const frequency = (other: string, more = {}) =>
      judge(PANEL, ['electrical'], { 'readings.csv': `serial;pwm_frequency;vdd\nA;1,250;${other}` }, more).units[0]
        .check.pwm_frequency;
    expect(frequency('3.3').value).toBe(1250);
    expect(frequency('3,3').reason).toMatch(/^1.25 Hz .* not plausible/);
    expect(frequency('3')).toMatchObject({
      status: 'incomplete',
      reason: expect.stringMatching(/1\.25 or 1250.*decimal/),
    });
    expect(frequency('3', { sheets: { decimal: 'point' } }).value).toBe(1250);
  });

  test('decimal commas that break a comma-separated row shift nothing into a pass', () => {
    const [unit] = csv('serial,thickness,weight\nA,3,7,228\n').units;
    expect(unit.check.thickness).toMatchObject({
      status: 'incomplete',
      reason: expect.stringContaining('decimal comma'),
    });
  });

  test('a last row that was cut off is not believed', () => {
    expect(csv('serial,weight,length\nA,228,278\nB,24').units[1].check.weight.status).toBe('incomplete');
  });

  test('an unknown column is reported with the nearest known name, and its place', () => {
    expect(said(csv(under('serial,length,width,thicknes,wieght')))).toMatch(
      /readings.csv:1:4 .*"thicknes".*is thickness\.[^]*1:5 .*"wieght".*is weight\./,
    );
    expect(said(csv('serial,quantity,value\nA,wdth,167'))).toMatch(/readings.csv:2:2 .*"wdth".*is width\./);
    expect(
      csv(under('serial,length,width,thickness,weight,Fixture'), { columns: { Fixture: 'ignore' } }).notices,
    ).toMatchObject([{ outcome: 'set-aside' }]);
  });

  test('a reading that no chosen suite judges is reported', () => {
    expect(said(csv('serial,length,idd\nA,278,900'))).toMatch(/idd: recorded, but not judged/);
  });

  test('readings with no serial keep the lot from being accepted', () => {
    const result = csv(`${HEADINGS}\n${ROWS[0]}\n,278,167,3.9,228\n`);
    expect([result.verdict, result.reasons[0]]).toEqual([
      'incomplete',
      expect.stringMatching(/readings.csv:3.*no serial/),
    ]);
  });

  test('a serial with no readings is a unit, and incomplete', () => {
    expect(csv(`${HEADINGS}\n${ROWS[0]}\n0019,,,,\n`).units.map(({ verdict }) => verdict)).toEqual([
      'pass',
      'incomplete',
    ]);
  });

  test.each([
    ['no serial column', under('Panel,length,width,thickness,weight'), /readings.csv:1 .*columns: \{ Panel: serial \}/],
    ['an open quote', `${CLEAN}"0019,278\n`, /readings.csv:4 .*never closed/],
    ['nothing in it', '', /empty/],
    ['rounded serials', CLEAN.replace('0017', '1.23457E+11'), /rounded by a spreadsheet/],
    ['serials with and without their zeros', CLEAN.replace('0018', '17'), /0017 and 17 are judged as two units/],
  ])('a sheet with %s says so', (_, text, message) => {
    expect(said(csv(text))).toMatch(message);
  });

  test('any damage to a sheet gives a record, never a crash', () => {
    const bytes = Buffer.from(`sep=;\n${EUROPEAN}`);
    const edits = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 6 });
    fc.assert(
      fc.property(edits, fc.nat(bytes.length), (changes, length) => {
        const damaged = Buffer.from(bytes);
        for (const [at, byte] of changes) damaged[at] = byte;
        expect(['accept', 'reject', 'incomplete']).toContain(
          csv(damaged.subarray(0, Math.max(length, bytes.length - length))).verdict,
        );
      }),
      { numRuns: 80 },
    );
  });
});

describe('repeated rows', () => {
  test('that agree are one reading, and that differ are incomplete', () => {
    const [unit] = csv('serial,length,weight\nA,278,228\nA,278.0,229\n').units;
    expect(unit.check.length.status).toBe('pass');
    expect(unit.check.weight).toMatchObject({
      status: 'incomplete',
      reason: expect.stringMatching(/228 at readings.csv:2 and 229 at readings.csv:3.*attempt/),
    });
  });

  test('of a retest: the last attempt counts, wherever it stands, and all are kept', () => {
    const [unit] = csv('serial,attempt,length,weight\nA,10,,229\nA,1,278,240\nA,9,,241\n').units;
    expect([unit.check.weight.value, unit.check.length.value]).toEqual([229, 278]);
    expect(unit.rows.map(({ values, superseded }) => [values.weight, superseded])).toEqual([
      [229, []],
      [240, ['weight']],
      [241, ['weight']],
    ]);
  });

  test('an unreadable retest does not bring back an earlier pass', () => {
    expect(csv('serial,attempt,weight\nA,1,228\nA,2,oops\n').units[0].check.weight.status).toBe('incomplete');
    expect(csv('serial,attempt,weight\nA,1,228\nA,second,250\n').units[0].check.weight.status).toBe('incomplete');
  });
});

describe('a row that holds a word for "serial" is still a unit', () => {
  test('in a long table', () => {
    const rows = ['A1,weight,228,g,JL', 'A2,weight,260,g,SN', 'A3,weight,229,g,JL'];
    const { verdict, units } = csv(['serial,quantity,value,unit,operator', ...rows].join('\n'));
    expect([verdict, units.map(({ check }) => check.weight!.value)]).toEqual(['reject', [228, 260, 229]]);
  });

  test('in a wide table', () => {
    const rows = ['A1,228,JL,', 'A2,260,SN,weight', 'A3,229,JL,'];
    const { verdict, units } = csv(['serial,weight,operator,note', ...rows].join('\n'));
    expect([verdict, units.map(({ check }) => check.weight!.value)]).toEqual(['reject', [228, 260, 229]]);
  });

  test('while a second table may have its columns in another order', () => {
    const { units } = csv('serial,weight\nA1,228\n\nlength,SN\n278.1,A1\n');
    expect(units.map(({ check }) => [check.weight!.value, check.length!.value])).toEqual([[228, 278.1]]);
  });
});

test('a note column whose units row disagrees is accounted for like one without', () => {
  const outcomes = (text: string) => csv(text).notices.map(({ outcome }) => outcome);
  const plain = outcomes('serial,weight,time (h)\nA1,228,0.25\nA2,229,0.31\n');
  expect(plain).not.toEqual([]);
  expect(outcomes('serial,weight,time (h)\n,g,min\nA1,228,0.25\nA2,229,0.31\n')).toEqual(plain);
});
