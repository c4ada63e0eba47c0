import { gridsOf, refusalOf, textsOf, zipOf } from './reading.js';

describe('an OpenDocument spreadsheet', () => {
  const document = (rows: string, before = '') =>
    `<office:document x="">${before}<office:body><office:spreadsheet><table:table table:name="T">${rows}</table:table></office:spreadsheet></office:body></office:document>`;
  const row = (cells: string, repeats = 1) =>
    `<table:table-row table:number-rows-repeated="${repeats}">${cells}</table:table-row>`;
  const cell = (attributes = '', repeats = 1, content = '') =>
    `<table:table-cell ${attributes} table:number-columns-repeated="${repeats}">${content}</table:table-cell>`;
  const SEVEN = 'office:value-type="float" office:value="7"';

  test('repeats what is filled and passes over a million empty rows, zipped or flat', () => {
    const xml = document(
      row(cell('', 16_384), 3) + row(cell(SEVEN, 2) + cell('', 16_382), 2) + row(cell('', 16_384), 1_048_571),
    );
    const [grid] = gridsOf(zipOf({ 'content.xml': xml }));
    expect(grid.rows.map(({ line }) => line)).toEqual([4, 5]);
    expect(textsOf(grid)?.flat()).toEqual(['7', '7', '7', '7']);
    expect(gridsOf(`<?xml version="1.0"?>\n${xml}`)).toEqual([grid]);
  });

  test.each([
    [1_000_000, 1000],
    [2_000_000, 1],
    [1, 1_000_000_000],
  ])('of %d rows and %d columns, all filled, is refused', (rows, columns) => {
    expect(refusalOf(document(row(cell(SEVEN, columns), rows)))).toMatchObject({ code: 'sheet-too-large' });
  });

  test("a cell's text has its spans and spaces, and not its note", () => {
    const content =
      '<office:annotation><text:p>note</text:p></office:annotation><text:p>Q<text:span>A</text:span><text:s text:c="2"/>1</text:p>';
    expect(textsOf(gridsOf(document(row(cell('office:value-type="string"', 1, content))))[0])).toEqual([['QA  1']]);
  });

  test('a text is read as its format shows it', () => {
    const prefixed = cell('office:value-type="string" office:string-value="01"', 1, '<text:p>QA01</text:p>');
    expect(textsOf(gridsOf(document(row(prefixed)))[0])).toEqual([['QA01']]);
  });

  test('of too many worksheets is refused', () => {
    const more = '</table:table><table:table>'.repeat(60_000);
    expect(refusalOf(document(more))).toEqual({ code: 'too-many-worksheets', worksheets: 60_000 });
  });

  test('an error that is stored as 0, and a formula with no result, are no numbers', () => {
    const error = cell(
      'table:formula="of:=1/0" office:value-type="float" office:value="0"',
      1,
      '<text:p>#DIV/0!</text:p>',
    );
    const [grid] = gridsOf(document(row(error + cell('table:formula="of:=1"'))));
    expect(grid.rows[0].cells).toMatchObject(['#DIV/0!', { fault: { code: 'formula-never-calculated' } }]);
  });

  test('a formula is not trusted where AutoCalculate is off', () => {
    const setting = '<config:config-item config:name="AutoCalculate">false</config:config-item>';
    const [grid] = gridsOf(document(row(cell(`${SEVEN} table:formula="of:=7"`)), setting));
    expect(grid.rows[0].cells).toMatchObject([{ fault: { code: 'formula-may-be-stale' } }]);
  });

  test('a password and a text document are named', () => {
    const manifest = '<manifest:manifest><manifest:encryption-data/></manifest:manifest>';
    expect(refusalOf(zipOf({ 'content.xml': '?', 'META-INF/manifest.xml': manifest }))).toEqual({
      code: 'office-file-encrypted',
    });
    expect(refusalOf(zipOf({ 'content.xml': '<d><office:body><office:text/></office:body></d>' }))).toEqual({
      code: 'document-not-a-workbook',
      program: 'LibreOffice Writer',
    });
  });
});

test('a workbook in the XML of Excel 2003 is read with its formats, merges and formulas', () => {
  const data = (type: string, value: string | number) => `<Data ss:Type="${type}">${value}</Data>`;
  const [grid] = gridsOf(`<?xml version="1.0"?>
    <?mso-application progid="Excel.Sheet"?>
    <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">
      <Styles>
        <Style ss:ID="serial"><NumberFormat ss:Format="&quot;QA&quot;0000"/></Style>
        <Style ss:ID="share"><NumberFormat ss:Format="Percent"/></Style>
        <Style ss:ID="bold" ss:Parent="share"/>
      </Styles>
      <Worksheet ss:Name="Data">
        <Table>
          <Column ss:StyleID="serial"/>
          <Row><Cell ss:MergeAcross="1">${data('String', '<B>Lot</B> 7')}</Cell><Cell>${data('DateTime', '2026-12-20T00:00:00.000')}</Cell></Row>
          <Row ss:Index="3"><Cell ss:MergeDown="1">${data('Number', 17)}</Cell><Cell ss:StyleID="bold">${data('Number', 0.05)}</Cell></Row>
          <Row><Cell ss:Index="2">${data('Number', 2)}<Comment>${data('String', 'note')}</Comment></Cell><Cell>${data('Boolean', 1)}</Cell></Row>
          <Row><Cell ss:Index="2" ss:Formula="=MAX(R[-2]C:R[-1]C)">${data('Number', 2)}</Cell></Row>
        </Table>
        <WorksheetOptions><Visible>SheetHidden</Visible></WorksheetOptions>
      </Worksheet>
    </Workbook>`);
  expect(textsOf(grid)).toEqual([
    ['Lot 7', '', '2026-12-20'],
    ['QA0017', '5%'],
    ['QA0017', '2', 'TRUE'],
    ['', '2'],
  ]);
  expect(grid.rows[3]).toMatchObject({ line: 5, statistics: [1] });
  expect(grid.worksheet).toEqual({ title: 'Data', isHidden: true });
});

test("in the XML of Excel 2003 a column's format holds from its index, for its span", () => {
  const [grid] = gridsOf(`<Workbook xmlns="x"><Style ss:ID="p"><NumberFormat ss:Format="0%"/></Style><Worksheet><Table>
    <Column ss:Index="2" ss:Span="1" ss:StyleID="p"/><Column/><Column ss:StyleID="p"/>
    <Row>${'<Cell><Data ss:Type="Number">0.5</Data></Cell>'.repeat(6)}</Row></Table></Worksheet></Workbook>`);
  expect(textsOf(grid)).toEqual([['0.5', '50%', '50%', '0.5', '50%', '0.5']]);
});

test.each([
  ['<html xmlns:x="urn:schemas-microsoft-com:office:excel"><body><table>', 'HTML'],
  ['\r\n<meta charset="utf-8"><TABLE border=1><tr><td>serial', 'HTML'],
  ['MIME-Version: 1.0\nContent-Type: multipart/related; boundary="a"', 'MHTML'],
])('a web page that begins %j is named', (text, format) => {
  expect(refusalOf(text)).toEqual({ code: 'workbook-format-unread', format });
});
