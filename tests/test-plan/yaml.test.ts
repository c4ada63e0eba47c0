import iconv from 'iconv-lite';
import { judgeLot } from '../../src/run/judge-lot.js';
import { folderOf, GOOD_OUTLINE, judge, sheetOf, type Files } from '../support/lots.js';

const HEAD = 'lot: L1\nprofile: B116XW01-V0\n';
const run = (lot: string | Uint8Array, files: Files = {}) => judgeLot(folderOf({ 'lot.yaml': lot, ...files }));

describe('lot.yaml', () => {
  test.each([
    ['lot: L1\nprofile: B116XW01\n', 'lot.yaml:2:10  unknown profile "B116XW01". Did you mean B116XW01-V0?'],
    [`${HEAD}suits: [optical]\n`, 'lot.yaml:3:1  unknown key "suits". Did you mean suites?'],
    [`${HEAD}suites: [optical, electric]\n`, 'lot.yaml:3:19  unknown suite "electric". Did you mean electrical?'],
    [`${HEAD}conditions:\n  ambiant: 25\n`, 'lot.yaml:4:3  unknown key "ambiant". Did you mean ambient?'],
    [`${HEAD}conditions: { ambient: warm }\n`, 'lot.yaml:3:24  ambient is "warm"'],
    [`${HEAD}size: many\n`, 'lot.yaml:3:7  size is "many"; it must be a whole number.'],
    [`${HEAD}size: 90\nsampling: { aql: { major: 0.7 } }\n`, 'lot.yaml:4:27  sampling.aql.major is 0.7; use one of'],
    [`${HEAD}sampling: { aql: { major: 1 } }\n`, 'needs the lot\'s "size"'],
    [`${HEAD}columns: { Current: idd_x }\n`, 'lot.yaml:3:21  "idd_x" is not a quantity. Did you mean idd?'],
    [`${HEAD}captures:\n  sequence: { vcc: CH1 }\n`, 'lot.yaml:4:15  unknown signal "vcc"'],
    [
      `${HEAD}captures:\n  sequnce: { vdd: CH1 }\n`,
      'lot.yaml:4:3  no capture file can be called "sequnce". Did you mean sequence?',
    ],
    [
      `${HEAD}captures:\n  inrush: { idd: { channel: CH1, scale: 10 W } }\n`,
      'lot.yaml:4:41  this scale does not fit idd',
    ],
    [`${HEAD}uncertainty: { idd: 2 V }\n`, 'lot.yaml:3:21  write the uncertainty of idd in mA'],
    [`${HEAD}instruments: [{ name: DMM, calibration_due: 03/04/2027 }]\n`, 'year-month-day'],
    ['profile: B116XW01-V0\n', 'lot.yaml:1:1  the file has no "lot". Add it.'],
    [`${HEAD}lot: L2\n`, 'lot.yaml:3:1  not valid YAML'],
    [`${HEAD}conditions:\n\tambient: 25\n`, 'Indent with spaces'],
    [`format: 2\n${HEAD}`, 'lot.yaml:1:9  this file is in format 2'],
    [`${HEAD}notes: &a [*a]\n`, 'anchors'],
    ['', 'has no "lot"'],
    ['lot: L1\nprofile: ./missing.yaml\n', 'lot.yaml:2:10  there is no profile file at missing.yaml'],
  ])('%j is refused with its place and fix', (text, message) => {
    expect(() => run(text)).toThrow(message);
  });

  test('a flood of aliases is refused', () => {
    const levels = Array.from({ length: 9 }, (_, n) => `k${n + 1}: &k${n + 1} [${Array(9).fill(`*k${n}`).join(', ')}]`);
    expect(() => run(`${HEAD}k0: &k0 x\n${levels.join('\n')}\n`)).toThrow(/alias/);
  });

  test('one over the size limit is refused', () => {
    expect(() => run(`${HEAD}notes: ${'x'.repeat(2 ** 20)}\n`)).toThrow(/limit/);
  });

  const TEXT =
    'lot: 0017.10\nprofile: b116xw01 v0\nsuites: Mechanical\nsupplier:\nconditions: { ambient: 77 °F, warmup: 0.5 h }\n';
  test.each<[string, string | Uint8Array]>([
    ['UTF-8', TEXT],
    ['a byte-order mark and CRLF', `\ufeff${TEXT.replaceAll('\n', '\r\n')}`],
    ['UTF-16', iconv.encode(`\ufeff${TEXT}`, 'utf16le')],
    ['Windows-1252', iconv.encode(TEXT, 'windows-1252')],
    ['no-break spaces', TEXT.replaceAll(': ', ':\u00a0')],
  ])('is read as Notepad saves it: %s', (_, text) => {
    const record = run(text, { 'readings.csv': sheetOf([GOOD_OUTLINE]) });
    expect([record.verdict, record.lot.lot]).toEqual(['accept', '0017.10']);
    expect(record.conditions.map(({ recorded }) => recorded?.low)).toEqual([25, 30]);
  });
});

describe("a lab's own profile", () => {
  const own = (text: string, readings = {}, suites = ['electrical']) =>
    judge('lab/own.yaml', suites, {
      'lab/own.yaml': `name: Own\nextends: B116XW01-V0\n${text}`,
      'readings.csv': sheetOf([readings]),
    });

  test.each([
    [450, 300, 'pass'],
    [450, 451, 'fail'],
    [267, 300, 'fail'],
    [250, 260, 'fail'],
  ])('settles a limit that is stated twice: at %d, %d mA is a %s', (max, idd, status) => {
    const record = own(`limits:\n  idd: { max: ${max}, reason: The supplier's letter. }`, { idd });
    expect(record.units[0].check.idd.status).toBe(status);
    expect(record.checks.find(({ id }) => id === 'idd')).toMatchObject({
      limit: `≤ ${max} mA`,
      override: "The supplier's letter.",
    });
  });

  test('tightens one side and keeps the other', () => {
    const status = (vdd: number) =>
      own('limits:\n  vdd: { min: 3.2, reason: Our regulator. }', { vdd }).units[0].check.vdd.status;
    expect([3.1, 3.2, 3.6, 3.7].map(status)).toEqual(['fail', 'pass', 'pass', 'fail']);
  });

  test('redefines the edges of an interval, which are then marked as its own', () => {
    const record = own('sequence:\n  led_t3: { from: led_en off, to: pwm off, reason: The drawing. }', {}, [
      'power-sequence',
    ]);
    expect(record.checks.find(({ id }) => id === 'led_t3')).toMatchObject({
      limit: '≥ 50 ms',
      edges: { from: 'led_en off', confidence: 'lab' },
    });
  });

  test.each([
    ['limits:\n  idd: { max: 300 }', 'lab/own.yaml:4:3  idd departs from B116XW01-V0. Add a "reason"'],
    ['limits:\n  idd: { max: 460, reason: x }', "lab/own.yaml:4:15  this is looser than the datasheet's 450"],
    ['limits:\n  white_x: { tolerance: 0.05, reason: x }', 'looser'],
    ['limits:\n  idd: { maximum: 300, reason: x }', 'lab/own.yaml:4:10  unknown key "maximum". Did you mean max?'],
    ['limits:\n  idd: { max: , reason: x }', 'limits.idd.max is empty'],
    ['limits:\n  iddd: { max: 300, reason: x }', 'lab/own.yaml:4:3  unknown quantity "iddd". Did you mean idd?'],
    ['limits:\n  idd: { max: 0.3, unit: A, reason: x }', 'is in mA'],
    ['limits:\n  vdd: { min: 3.7, reason: x }', 'nothing could pass'],
    ['limits:\n  idd: { max: 2 * pdx, reason: x }', 'lab/own.yaml:4:15  in the formula "2 * pdx": unknown name "pdx"'],
    ['limits:\n  lum_black: { max: 1, reason: x }', 'no suite would check lum_black'],
    ['sequence:\n  t1: { to: vdd goes up, reason: x }', 'lab/own.yaml:4:13  the edge "vdd goes up" cannot be read'],
    ['quantities:\n  idd: { formula: pdd * 1000 / vdd }', 'defined by itself'],
  ])('%j is refused', (text, message) => {
    expect(() => own(text)).toThrow(message);
  });

  test('that extends itself is refused', () => {
    expect(() =>
      judge('a.yaml', undefined, { 'a.yaml': 'name: A\nextends: b.yaml', 'b.yaml': 'name: B\nextends: a.yaml' }),
    ).toThrow(/b\.yaml:2:10.*loop/);
  });

  test('that extends a draft is a draft, whatever it says', () => {
    const { verdict, reasons } = judge('own.yaml', ['mechanical'], {
      'draft.yaml': 'name: Draft\nextends: B116XW01-V0\nstatus: draft',
      'own.yaml': 'name: Own\nextends: draft.yaml\nstatus: reviewed',
      'readings.csv': sheetOf([GOOD_OUTLINE]),
    });
    expect([verdict, reasons[0]]).toEqual(['incomplete', expect.stringContaining('draft')]);
  });

  test('that is a draft cannot accept a lot, though it can reject one', () => {
    expect(own('status: draft', GOOD_OUTLINE, ['mechanical'])).toMatchObject({
      verdict: 'incomplete',
      reasons: [expect.stringContaining('draft'), expect.anything()],
    });
    expect(own('status: draft', { ...GOOD_OUTLINE, weight: 300 }, ['mechanical']).verdict).toBe('reject');
    expect(own('status: reviewed', GOOD_OUTLINE, ['mechanical']).verdict).toBe('accept');
  });
});

describe('suites', () => {
  const idsOf = (suites: string[] | undefined, files: Files = {}, profile = 'B156XW04-V6') =>
    judge(profile, suites, files).checks;

  test('qualification holds every check of every suite', () => {
    const all = idsOf(['qualification']).map(({ id }) => id);
    for (const suite of [
      'optical',
      'electrical',
      'power-sequence',
      'interface',
      'mechanical',
      'edid',
      'visual',
      'reliability',
      'incoming',
    ]) {
      const own = idsOf([suite]).map(({ id }) => id);
      expect(own.length).toBeGreaterThan(4);
      expect(all).toEqual(expect.arrayContaining(own));
    }
  });

  test('incoming is the default, and judges an extra reading only where it was taken', () => {
    const { units } = judge('B156XW04-V6', undefined, {
      'readings.csv': sheetOf([{ view_left: 20 }, { view_left: '' }, { view_left: '?' }]),
    });
    expect(units.map(({ check }) => check.view_left?.status)).toEqual(['fail', undefined, 'incomplete']);
    expect(units[1].check.lum5_avg.status).toBe('incomplete');
  });

  test("a lab's suite includes others, changes their terms and adds checks of its own", () => {
    const suite = `title: Ours
include: [{ suite: mechanical, only: [length, width] }]
checks:
  width: { class: critical }
  area: { unit: cm², plausible: { min: 1, max: 9999 }, formula: length * width / 100, limit: { max: 800, source: our drawing } }`;
    const record = judge('B156XW04-V6', ['./ours.yaml'], {
      'ours.yaml': suite,
      'readings.csv': sheetOf([{ length: 360, width: 224 }]),
    });
    expect(record.checks.map(({ id, class: kind }) => `${id} ${kind}`).sort()).toEqual([
      'area major',
      'length major',
      'width critical',
    ]);
    expect(record.units[0].check.area).toMatchObject({ status: 'fail', value: 806.4 });
  });

  test.each([
    ['title: A\ninclude: [./a.yaml]', /a\.yaml:2:11.*loop/],
    ['title: A\nchecks:\n  wieght: {}', /a\.yaml:3:3.*Did you mean weight\?/],
    ['title: A\nchecks:\n  weight: { clas: minor }', /a\.yaml:3:13.*Did you mean class\?/],
    ['title: A\ninclude: [{ suite: optical, only: [contrst] }]', /a\.yaml:2:36.*Did you mean contrast\?/],
  ])('%j is refused', (text, message) => {
    expect(() => idsOf(['a.yaml'], { 'a.yaml': text })).toThrow(message);
  });
});
