import { channelsOf, type Content, read, refusalOf, timesOf, isRecognised } from './reading.js';

const ROWS = ['0,0,1.5', '0.001,3.3,1.5', '0.002,3.25,-2'];
const TEXT = ['time,vdd,video', ...ROWS, ''].join('\n');
const TIMES = { even: [0, 0.001, 0.002] };

describe('a plain CSV', () => {
  test.each<[string, Content]>([
    ['as a script writes it', TEXT],
    ['with CRLF', TEXT.replaceAll('\n', '\r\n')],
    ['with CR', TEXT.replaceAll('\n', '\r')],
    ['with CR CR LF', TEXT.replaceAll('\n', '\r\r\n')],
    ['with no final line end', TEXT.trim()],
    ['with a DOS end-of-file mark', `${TEXT}\x1a`],
    ['with a byte-order mark', `\ufeff${TEXT}`],
    ['in UTF-16LE', Buffer.from(`\ufeff${TEXT}`, 'utf16le')],
    ['in UTF-16BE with no mark', Buffer.from(TEXT, 'utf16le').swap16()],
    ['with tabs', TEXT.replaceAll(',', '\t')],
    ['with runs of spaces', TEXT.replaceAll(',', '   ')],
    ['with semicolons and decimal commas', TEXT.replaceAll(',', ';').replaceAll('.', ',')],
    ['with tabs and decimal commas', TEXT.replaceAll(',', '\t').replaceAll('.', ',')],
    ['with every cell quoted', TEXT.replace(/[^,\n]+/g, '"$&"')],
    ['with quoted decimal commas', TEXT.replace(/(\d+)\.(\d+)/g, '"$1,$2"')],
    ['with a sep= line', `sep=:\n${TEXT.replaceAll(',', ':')}`],
    ['with padded cells', TEXT.replaceAll(',', ' ,\t ')],
    ['with trailing separators', TEXT.replaceAll('\n', ',,\n')],
    ['with blank rows', TEXT.replaceAll('\n', '\n\n,,\n')],
    ['with a typographic minus', TEXT.replace('-', '−')],
    ['below titles', `11.6" panel, unit 4\nTime,14:02:11\nOperator,Kim\n\n${TEXT}`],
    ['with comments', `# time, as the scope gives it\n${TEXT.replace('0.002', '# probe moved\n0.002')}`],
    ['with its heading in a comment', `# bench 2\n# ${TEXT}`],
    ['with time in the middle', ['vdd,Time,video', '0,0,1.5', '3.3,0.001,1.5', '3.25,0.002,-2']],
    ['with row numbers first', [',time,vdd,video', ...ROWS.map((row, index) => `${index},${row}`)]],
    ['with a column of remarks', ['time,vdd,video,remark', `${ROWS[0]},"off, cold"`, ROWS[1]!, `${ROWS[2]},on`]],
    ['with a time beside each channel', ['t,vdd,t,video', '0,0,0,1.5', '0.001,3.3,0.001,1.5', '0.002,3.25,0.002,-2']],
  ])('is read %s', (_, content) => {
    const capture = read(content);
    expect(channelsOf(capture)).toEqual({ 'vdd none': [0, 3.3, 3.25], 'video none': [1.5, 1.5, -2] });
    expect(timesOf(capture)).toEqual(TIMES);
  });

  test.each([
    ...['time', 'TIME', 't', 'time_s', 'Time (s)', 'seconds', 'Zeit', 'timestamp'].map((name) => [name, 1] as const),
    ...['Time (ms)', 't_ms', 't/ms', 'time in ms', 'timeMs', 'ms', '时间（ms）', '"Time\n(ms)"'].map(
      (name) => [name, 1e-3] as const,
    ),
    ...['t [us]', 't [µs]', 'time (μs)', 'x (us)'].map((name) => [name, 1e-6] as const),
    ['time_ns', 1e-9] as const,
  ])('takes the unit of time from %j', (heading, seconds) => {
    expect(timesOf(read([`${heading},vdd`, '0,1', '1,2']))).toEqual({ even: [0, seconds] });
  });

  test.each([
    ['vdd (mV)', 'vdd V', 0.25],
    ['idd [mA]', 'idd A', 0.25],
    ['idd_uA', 'idd A', 0.00025],
    ['idd_A', 'idd A', 250],
    ['vdd_V', 'vdd V', 250],
    ['led_en_v', 'led_en V', 250],
    ['vdd / V', 'vdd V', 250],
    ['photo (lux)', 'photo none', 250],
  ])('reads 250 under %j as %j', (heading, channel, value) => {
    expect(channelsOf(read([`time,${heading}`, '0,0', '1,250']))).toEqual({ [channel]: [0, value] });
  });

  test.each([
    'led_en',
    'pwm',
    'hpd',
    'de',
    'lvds_a',
    'LVDS_A',
    'Channel A',
    'sync_v',
    'vdd_min',
    'TMS',
    'V(out)',
    'd[0]',
    '2',
  ])('leaves the name %j whole', (name) =>
    expect(channelsOf(read([`time,${name}`, '0,0', '1,2']))).toEqual({ [`${name} none`]: [0, 2] }),
  );

  test.each(['ms,mV,mA', '[ms],[mV],[mA]', '(ms),(mV),(mA)'])('takes units from the row %j', (units) => {
    const capture = read(['time,vdd,idd', units, '0,3300,250', '1,3200,500']);
    expect(channelsOf(capture)).toEqual({ 'vdd V': [3.3, 3.2], 'idd A': [0.25, 0.5] });
    expect(timesOf(capture)).toEqual({ even: [0, 0.001] });
  });

  test('has a Latin-1 micro sign understood', () => {
    expect(timesOf(read(Buffer.from('t (µs),vdd\n0,1\n5,2\n', 'latin1')))).toEqual({ even: [0, 5e-6] });
  });

  test('needs no heading if its first column is clearly time', () => {
    const capture = read([...ROWS, '0.003,1,1']);
    expect(channelsOf(capture)).toEqual({ 'CH1 none': [0, 3.3, 3.25, 1], 'CH2 none': [1.5, 1.5, -2, 1] });
    expect(capture.notes).toMatchObject([
      { code: 'csv-no-heading', message: expect.stringContaining('time in seconds') },
    ]);
  });

  test('has empty cells read as missing, and empty rows dropped only at its ends', () => {
    const capture = read(['time,a,b', '0,,', '1,1,', '2,,', '3,n/a,2', '4,,']);
    expect(channelsOf(capture)).toEqual({ 'a none': [1, NaN, NaN], 'b none': [NaN, NaN, 2] });
    expect(timesOf(capture)).toEqual({ even: [1, 2, 3] });
  });

  test('has clipped samples read as infinite', () => {
    const cells = ['∞', '-∞', 'Infinity', '-inf', '9.91E37', '9.9E37', '-9.9E+37'];
    expect(channelsOf(read(['time,a (mV)', ...cells.map((cell, index) => `${index},${cell}`)]))).toEqual({
      'a V': [Infinity, -Infinity, Infinity, -Infinity, NaN, Infinity, -Infinity],
    });
  });

  test('keeps every row when later rows are far shorter than the rest', () => {
    const rows = Array.from(
      { length: 3000 },
      (_, index) => `${index},${index}${index % 750 ? '' : ' '.repeat(60_000)}`,
    );
    expect([...read(['time,a', ...rows]).traces[0]!.values]).toEqual(rows.map((_, index) => index));
  });
});

describe('a plain CSV is refused', () => {
  const fixed = 'time,vdd\n0,3.300\n0.5,3.310\n1,3.320\n1.5,';
  test.each<[string, Content, RegExp]>([
    ['if it is empty', '', /^scope.dat {2}the file is empty/],
    ['with only a heading', ['time,vdd'], /:1 {2}no rows follow/],
    ['with one row', ['time,vdd', '0,1'], /fewer than two rows/],
    ['with no time column', ['vdd,video', '3.3,1', '3.2,1', '3.3,0', '3.1,0'], /:1 {2}no column is clearly time/],
    ['with only row numbers', ['0,3.3', '1,3.2', '2,3.3', '3,3.1'], /no column is clearly time/],
    ['with only values', ['3.3', '3.2', '3.3', '3.1'], /no column is clearly time/],
    ['with a unit only in a title', ['times in ms', '0,1', '0.5,1', '1,1', '1.5,1'], /no column is clearly time/],
    [
      'with an unknown unit of time',
      ['time (ticks),vdd', '0,1', '1,1'],
      /:1 {2}.*"ticks", which is not a unit of time/,
    ],
    ['with two units for a column', ['time,vdd (V)', 's,mV', '0,1', '1,1'], /"vdd" has two units/],
    ['with two different times', ['time (s),t (ms),vdd', '0,0,1', '1,5,1'], /could each be the time/],
    ['with time columns that differ', ['t,a,t,b', '0,1,0,1', '1,1,2,1'], /:3 {2}the times in columns 1 and 3 differ/],
    ['with two channels of one name', ['time,vdd,VDD', '0,1,1', '1,1,1'], /two channels are named "VDD"/],
    ['if time runs backwards', ['time,vdd', '0,1', '', '2,1', '1,1'], /:5 {2}time runs backwards, from 2 to 1/],
    ['if a row has no time', ['time,vdd', '0,1', ',1', '2,1'], /:3 {2}the row has no valid time/],
    ['with a unit in a time', ['time,vdd', '0 ms,1', '1 ms,1'], /:2 {2}"0 ms" under "time" is neither/],
    ['with a unit in a cell', ['time,vdd', '0,1 V', '1,2 V'], /:2 {2}"1 V" in column 2 is not a number/],
    ['with a spreadsheet error', ['time,vdd', '0,1', '#REF!,1', '2,1'], /:3 {2}"#REF!" in column 1/],
    ['with a short row', ['time,a,b', '0,1,1', '1,1', '2,1,1'], /:3 {2}the row has 2 of 3 columns/],
    ['with bare decimal commas', ['time,vdd', '0,0,3,3', '0,1,3,3'], /:2 {2}the row has more than the 2 columns/],
    ['with both decimal marks', ['time;vdd', '0,5;1', '1;3.300'], /:3 {2}"3.300" does not have the decimal mark/],
    ['with grouped digits', ['time,vdd (mV)', '0,950', '1,"3,300"'], /:3 {2}"3,300" may have .* thousands separator/],
    ['if its last row lacks columns', 'time,a,b\n0,1,1\n1,1,1\n2,1', /:4 {2}the file may be cut short/],
    ['if it ends on a separator', 'time,a,b\n0,1,1\n1,1,1\n2,1,', /:4 {2}the file may be cut short/],
    ['if it ends between decimals', `${fixed}3.3`, /:5 {2}the file may be cut short/],
    ['if it ends on a decimal point', 'time,a\n0,1.5\n1,3.', /cut short/],
    ['if it ends inside an exponent', 'time,a\n0,1.5\n1,3.3e-', /cut short/],
    ['if it ends before an exponent', 'time,a\n0,1.0e-02\n1,2.5e-02\n2,3.5e-02\n3,4.5', /cut short/],
    ['if it ends inside quotes', 'time,a\n"0","1.5"\n"1","3.2', /cut short/],
    ['with an endless line', `time,a\n0,1\n1,1\n${'1'.repeat(400_000)}`, /:4 {2}the line is longer than 64 KiB/],
  ])('%s', (_, content, message) => expect(refusalOf(content)).toMatch(message));

  test('but not for a short last number in a column of free format', () => {
    expect(channelsOf(read('time,a\n0,3.3\n1,3.3\n2,3.3\n3,0'))).toEqual({ 'a none': [3.3, 3.3, 3.3, 0] });
  });
});

test.each<[string, Content]>([
  ['a sheet of readings', ['serial,t1 (ms),t2 (ms),min', 'A1,1.2,20,3', 'A2,1.3,21,3']],
  ['an EDID in hexadecimal', ['00 ff ff ff ff ff ff 00', '06 af 5c 30 00 00 00 00', '01 12 01 03 80 00 00 78']],
  ['a picture', Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')],
  ['prose', ['The panel flickers when cold.']],
  ['an empty file', ''],
])('%s does not look like a capture', (_, content) => {
  expect(isRecognised(content)).toBe(false);
});
