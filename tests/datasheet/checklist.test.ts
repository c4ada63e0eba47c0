import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';
import { withLookups } from './import-drafts.js';
import { paragraph, pdfOf, table } from './made-pdf.js';

const HEADER = 'Item | Symbol | Min. | Typ. | Max. | Unit';
const SHEET = pdfOf([
  paragraph(60, '1. Electrical Characteristics') +
    table(80, [
      HEADER,
      'Supply voltage | VDD | 3.0 | 3.3 | 3.6 | V',
      'Rush current | IRUSH | - | - | Fig. 2 | A',
      'Logic power | PDD | - | - | 4.5 | W',
      'Supply current | IDD | - | - | 300 | mA',
      'Line impedance | Zm | 90 | 100 | 110 | ohm',
      'Skew | | - | - | 400 | ps',
    ]),
  paragraph(60, '2. Signal Timing', 'The timing of the input is in the table of the picture below.'),
]);

let cwd: string;
let draft: any;
let stderr: string;
beforeAll(async () => {
  cwd = folderOf({ 'sheet.pdf': SHEET });
  const result = await panelcheck(['profile', 'import', 'sheet.pdf', '--json'], { cwd });
  draft = withLookups(result.json);
  ({ stderr } = result);
});

test('each core quantity is drafted, seen and not read, or absent', () => {
  expect(draft.checklist).toMatchObject({ vdd: 'drafted', inrush: 'seen', pixel_clock: 'seen', contrast: 'absent' });
  expect(draft.profile.checklist.inrush).toMatchObject({ state: 'seen', page: 1, quote: expect.stringMatching(/Fig/) });
  expect(stderr).toMatch(/Seen and not read: inrush, pixel_clock, frame_rate, h_total, v_total\./);
});

test('flags that bear on a verdict come first, and the others are folded', () => {
  const minor = draft.flags.map((flag: any) => flag.minor === true);
  expect(minor).toEqual([...minor].sort());
  expect(draft.flags.slice(0, 4).map(({ id }: any) => id)).toEqual(['pixel_clock', 'inrush', 'pdd', 'idd']);
  expect(draft.flags.at(-1).rows.map(({ quote }: any) => quote.split(' |')[0])).toEqual(['Line impedance', 'Skew']);
  expect(stderr).not.toMatch(/impedance/);
  expect(draft.yaml).toMatch(/impedance/);
});

describe('a draft that is marked reviewed', () => {
  const dismissed = (yaml: string, ...ids: string[]) =>
    ids.reduce(
      (all, id) => all.replace(new RegExp(`( ${id}: +\\{ )state`), '$1dismissed: Set by the host., state'),
      yaml,
    );
  const settled = () =>
    dismissed(draft.yaml, 'pixel_clock', 'frame_rate', 'h_total', 'v_total').replace(
      'status: draft',
      'status: reviewed',
    );
  const withInrush = (figure: string) => settled().replace(/( inrush: +\{ )unit/, `$1${figure}, unit`);
  const run = (yaml: string, ...command: string[]) =>
    panelcheck(command, {
      cwd: folderOf({
        'p.yaml': yaml,
        'ours.yaml': 'name: ours\nextends: p.yaml\nstatus: reviewed\n',
        'lot/lot.yaml': 'lot: L1\nprofile: ../p.yaml\nsuites: [electrical]\n',
        'lot/readings.csv': 'serial,vdd,idd,inrush\nU1,3.3,250,900\n',
      }),
    });

  test('judges no lot while a quantity that was seen is open, and the error says where', async () => {
    const line =
      settled()
        .split('\n')
        .findIndex((text) => /^ {2}inrush: +\{ state/.test(text)) + 1;
    const { code, stderr: error } = await run(settled(), 'run', 'lot', '--out', 'out');
    expect(code).toBe(2);
    expect(error).toMatch(new RegExp(`p\\.yaml:${line}:3 .*inrush was seen on page 1.*dismissed`));
  });

  test.each([
    ['only a typical value', () => withInrush('typ: 1'), /inrush was seen/],
    [
      '"false" for a reason',
      () => dismissed(settled(), 'inrush').replace(/(inrush.*)Set by the host\./, '$1false'),
      /inrush was seen/,
    ],
    [
      '"seen" changed to "drafted"',
      () => settled().replace(/(inrush: +\{ state: )seen/, '$1drafted'),
      /limit of inrush is gone/,
    ],
    [
      'a drafted limit left with its typical value',
      () => withInrush('max: 2').replace('min: 3, typ: 3.3, max: 3.6', 'typ: 3.3'),
      /limit of vdd is gone/,
    ],
    ['no status', () => settled().replace('status: reviewed', ''), /inrush was seen/],
    [
      'a drafted limit deleted',
      () => withInrush('max: 2').replace(/ {2}vdd: +\{ min[^]*?" \}\n/, ''),
      /limit of vdd is gone/,
    ],
  ])('is an error of lint with %s', async (_, yaml, message) => {
    const { code, stdout, stderr: error } = await run(yaml(), 'profile', 'lint', 'p.yaml');
    expect(code).toBe(1);
    expect(stdout + error).toMatch(message);
  });

  test('cannot be used through a profile that extends it', async () => {
    expect((await run(settled(), 'profile', 'lint', 'ours.yaml')).code).toBe(1);
  });

  test.each([
    ['given a limit', () => withInrush('max: 2'), 0],
    ['given a limit that the unit fails', () => withInrush('max: 0.8'), 1],
    ['dismissed', () => dismissed(settled(), 'inrush'), 0],
  ])('judges a lot once the last one is %s', async (_, yaml, code) => {
    expect((await run(yaml(), 'run', 'lot', '--out', 'out')).code).toBe(code);
  });
});

test('lint warns of what is open while the profile is a draft', async () => {
  const { code, json } = await panelcheck(['profile', 'lint', 'p.yaml', '--json'], {
    cwd: folderOf({ 'p.yaml': draft.yaml }),
  });
  expect(code).toBe(0);
  expect(json.findings.filter(({ rule }: any) => rule === 'not-read')).toHaveLength(5);
});

test('a quantity with only a typical value holds up no review', async () => {
  const sheet = 'Item\tMin\tTyp\tMax\tUnit\nSupply voltage\t3.0\t3.3\t3.6\tV\nWeight\t-\t300\t-\tg\n';
  const { stdout } = await panelcheck(['profile', 'import', 's.txt'], { cwd: folderOf({ 's.txt': sheet }) });
  const reviewed = folderOf({ 'p.yaml': stdout.replace('status: draft', 'status: reviewed') });
  expect((await panelcheck(['profile', 'lint', 'p.yaml'], { cwd: reviewed })).code).toBe(0);
});

test('lint names a mistyped pattern, and compares no current with a power on another pattern', async () => {
  const yaml = draft.yaml.replace('max: 4.5, unit: W', 'max: 0.5, unit: W, pattern: mosiac');
  const { json } = await panelcheck(['profile', 'lint', 'p.yaml', '--json'], { cwd: folderOf({ 'p.yaml': yaml }) });
  const messages = json.findings.map(({ message }: any) => message).join('\n');
  expect(messages).toMatch(/"mosiac" of pdd\. Did you mean mosaic\?/);
  expect(messages).not.toMatch(/that pdd allows/);
});

test.each([
  ['', /is empty/],
  ['<!DOCTYPE html><html><body>Please sign in</body></html>', /is a web page/],
])('a download that holds %j is named for what it is', async (content, message) => {
  const { code, stderr: error } = await panelcheck(['profile', 'import', 'd.pdf'], {
    cwd: folderOf({ 'd.pdf': content }),
  });
  expect([code, error]).toEqual([2, expect.stringMatching(message)]);
});
