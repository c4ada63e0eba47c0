import { gridsOf, refusalOf, textsOf, zipOf } from './reading.js';

const STRICT = 'http://purl.oclc.org/ooxml/officeDocument/relationships';
const link = (id: string, kind: string, target: string) =>
  `<Relationship Id="${id}" Type="${STRICT}/${kind}" Target="${target}"/>`;
const links = (...each: string[]) => `<Relationships>${each.join('')}</Relationships>`;

function book(rows: string, after = '', more: Record<string, string> = {}): Uint8Array {
  return zipOf({
    'xl/workbook.xml': '<workbook><sheets><sheet name="Data" r:id="a"/></sheets></workbook>',
    'xl/_rels/workbook.xml.rels': links(link('a', 'worksheet', 's.xml')),
    'xl/s.xml': `<worksheet><sheetData>${rows}</sheetData>${after}</worksheet>`,
    ...more,
  });
}

test('the parts are found by their relationships, whatever their folder, case and slashes', () => {
  const bytes = zipOf({
    '_rels\\.rels': links(link('m', 'officeDocument', '/Book/Main.xml')),
    'book\\main.xml': '<x:workbook><x:sheets><x:sheet name="Data" q:id="a"/></x:sheets></x:workbook>',
    'book\\_rels\\main.xml.rels': links(
      link('a', 'worksheet', '..\\Sheets\\first%20one.xml'),
      link('b', 'sharedStrings', 'words.xml'),
      link('c', 'styles', '/look.xml'),
    ),
    'sheets\\First One.xml': '<worksheet><row><c t="s"><v>0</v></c><c s="1"><v>0.05</v></c></row></worksheet>',
    'book\\Words.xml': '<sst><si><t>A1</t></si></sst>',
    'look.xml': '<styleSheet><cellXfs><xf numFmtId="0"/><xf numFmtId="10"/></cellXfs></styleSheet>',
  });
  expect(textsOf(gridsOf(bytes)[0])).toEqual([['A1', '5%']]);
});

test.each(['chartsheet', 'dialogsheet', 'xlMacrosheet'])('a %s is no worksheet', (kind) => {
  const bytes = book('<row><c><v>1</v></c></row>', '', {
    'xl/workbook.xml': '<workbook><sheet name="Other" r:id="b"/><sheet name="Data" r:id="a"/></workbook>',
    'xl/_rels/workbook.xml.rels': links(link('a', 'worksheet', 's.xml'), link('b', kind, 'other.xml')),
    'xl/other.xml': '<other><row><c><v>2</v></c></row></other>',
  });
  expect(gridsOf(bytes)).toMatchObject([{ name: 'f', worksheet: { title: 'Data' } }]);
});

test.each([
  ['<c t="inlineStr"><v>2</v><is><t>2</t></is></c>', '2'],
  ['<c><v>2</v><is><t>2.0</t></is></c>', '2'],
  ['<c t="inlineStr"><v>7</v></c>', '7'],
  ['<c t="d"><v>2026-12-20T09:30:00Z</v></c>', '2026-12-20 09:30'],
  ['<c t="d"><v>2026-12-20</v></c>', '2026-12-20'],
  ['<c t="b"><v>true</v></c>', 'TRUE'],
  ['<c t="str"><f>A2</f></c>', '#NOT CALCULATED'],
  ['<c t="s"><v/></c>', undefined],
])('the cell %s reads %s', (cell, text) => {
  const strings = { 'xl/sharedStrings.xml': '<sst><si><t>first</t></si></sst>' };
  expect(textsOf(gridsOf(book(`<row>${cell}</row>`, '', strings))[0])?.[0]?.[0]).toBe(text);
});

test('a text has the prefix that its format shows, however it is stored', () => {
  const cells =
    '<c s="1" t="s"><v>0</v></c><c s="1" t="inlineStr"><is><t>02</t></is></c><c s="1" t="str"><v>03</v></c>';
  const bytes = book(`<row>${cells}</row>`, '', {
    'xl/sharedStrings.xml': '<sst><si><t>01</t></si></sst>',
    'xl/styles.xml': `<s><numFmts><numFmt numFmtId="164" formatCode='"QA"@'/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs></s>`,
  });
  expect(textsOf(gridsOf(bytes)[0])).toEqual([['QA01', 'QA02', 'QA03']]);
});

test('too many rows are refused before any is read', () => {
  const rows = `<row><c r="?"/></row>${'<row></row>'.repeat(1_100_000)}`;
  expect(refusalOf(book(rows))).toMatchObject({ code: 'sheet-too-large' });
});

test('merges that overlap without end are refused', () => {
  const merges = Array.from({ length: 5000 }, (_, n) => `<mergeCell ref="A${n + 1}:A5000"/>`).join('');
  expect(refusalOf(book('<row><c><v>1</v></c></row>'.repeat(5000), merges))).toMatchObject({ code: 'sheet-too-large' });
});

test('a shared formula is a statistic in each cell that it was filled to, unless $ holds its range', () => {
  const filled = (index: number, first: string, formula: string, second: string) =>
    `<c r="${first}"><f t="shared" si="${index}">${formula}</f><v>1</v></c><c r="${second}"><f t="shared" si="${index}"/><v>1</v></c>`;
  const rows = `<row r="5">${filled(0, 'B5', 'AVERAGE(B2:B4)', 'C5')}</row><row r="6">${filled(1, 'B6', 'MAX($B2:$B4)', 'C6')}</row>`;
  expect(gridsOf(book(rows))[0].rows.map(({ statistics }) => statistics)).toEqual([[1, 2], [1]]);
});

test('a merge holds for its last row, however many empty rows are before it', () => {
  const rows = '<row r="1"><c><v>7</v></c></row><row r="90"><c r="B90"><v>1</v></c></row>';
  expect(textsOf(gridsOf(book(rows, '<mergeCell ref="A1:A90"/>'))[0])).toEqual([['7'], ['7', '1']]);
});

test("Excel's last column is read, and a declared range costs nothing", () => {
  const [grid] = gridsOf(book('<row><c r="XFD1"><v>1</v></c></row>', '<dimension ref="A1:XFD1048576"/>'));
  expect(grid.rows[0].cells).toHaveLength(16_384);
  expect(refusalOf(book('<row><c r="XFE1"><v>1</v></c></row>'))).toMatchObject({ code: 'sheet-too-large' });
});

test.each([
  [{ 'word/document.xml': '<document/>' }, { code: 'document-not-a-workbook', program: 'Word' }],
  [{ 'ppt/presentation.xml': '<presentation/>' }, { code: 'document-not-a-workbook', program: 'PowerPoint' }],
  [{ 'photo.jpg': '' }, { code: 'not-a-workbook' }],
  [
    { '_rels/.rels': links(link('m', 'officeDocument', 'xl/workbook.bin')), 'xl/workbook.bin': '' },
    { code: 'workbook-format-unread', format: 'Excel binary (.xlsb)' },
  ],
  [
    { 'xl/workbook.xml': '<workbook><sheet name="Lost" r:id="a"/></workbook>' },
    { code: 'worksheet-missing', title: 'Lost' },
  ],
])('an archive of %j is named for what it is', (parts, refusal) => {
  expect(refusalOf(zipOf(parts))).toEqual(refusal);
});
