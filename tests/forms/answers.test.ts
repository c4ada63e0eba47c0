import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'yaml';
import { noticesOf } from '../../src/record/tallies.js';
import { judgeLot } from '../../src/run/judge-lot.js';
import { rejudge } from '../../src/run/rejudge.js';
import { COMMAND, panelcheck, ROOT } from '../support/command.js';
import { folderOf, type Files } from '../support/lots.js';

const LOT = 'lot: L1\nprofile: B140XW03-V1\nsuites: [optical]\n';
const OF_SUPPLIER = `${LOT}supplier: Example Displays\n`;
const FORM = 'S/N,Luminance,CR,Bow\nQA01,196.3,420,0.2\nQA02,160.5,426,0.4\n';
const SAVED = 'forms/example-displays.yaml';
const VERSION_1 = readFileSync(join(ROOT, 'tests/fixtures/forms-v1/example-displays.yaml'), 'utf8');

const labWith = (form: string, more: Files = {}) =>
  folderOf({ 'L1/lot.yaml': OF_SUPPLIER, 'L1/form.csv': form, ...more });
const answer = (lab: string, ...replies: string[]) =>
  spawnSync(process.execPath, [COMMAND, 'answer', 'L1'], { cwd: lab, input: replies.join('\r\n'), encoding: 'utf8' });
const judged = (lab: string) => judgeLot(join(lab, 'L1'));
const meansOf = (lab: string) =>
  judged(lab).units.map(({ checks }) => checks.find(({ id }) => id === 'lum5_avg')!.value);
const blocking = (lab: string) => noticesOf(judged(lab)).filter(({ outcome }) => outcome === 'stops-accept');

test('"Luminance" is neither the centre nor the mean until the lab says which', () => {
  const lab = labWith(FORM);
  expect(meansOf(lab)).toEqual([null, null]);
  expect(blocking(lab)[0]!.details).toMatchObject([
    { code: 'choose-column-meaning', params: { ids: ['lum_white', 'lum5_avg'] } },
  ]);
});

test('only candidates whose values fit are offered', () => {
  const [{ details }] = blocking(labWith('S/N,Luminance\nQA01,0.48\nQA02,0.51\n'));
  expect(details).toMatchObject([{ params: { ids: ['lum_black'] } }]);
});

test("answers are saved for the supplier's form, and a wrong reply is asked again", () => {
  const lab = labWith(FORM);
  const { status, stdout } = answer(lab, '9', 'lum5_av', '2', 'ignore');
  expect(stdout).toContain('form.csv, cell B1\nWhat is "Luminance"? It holds 196.3; 160.5');
  expect(stdout).toContain('Did you mean lum5_avg?');
  expect(status).toBe(0);
  expect(parse(readFileSync(join(lab, SAVED), 'utf8'))).toEqual(parse(VERSION_1));
  expect(readFileSync(join(lab, 'L1/lot.yaml'), 'utf8')).toBe(OF_SUPPLIER);
  expect([meansOf(lab), blocking(lab)]).toEqual([[196.3, 160.5], []]);
});

test('a skipped question saves nothing, and stays open', () => {
  const lab = labWith(FORM);
  const { status, stdout } = answer(lab, '');
  expect([status, existsSync(join(lab, 'forms'))]).toEqual([3, false]);
  expect(stdout).toContain('2 questions left open.');
});

test('with no supplier the answers go into lot.yaml, which keeps its comments', () => {
  const lab = labWith('Tag,Luminance\nQA01,196.3\nQA02,160.5\n', { 'L1/lot.yaml': `# Ours\n${LOT}` });
  expect(answer(lab, '1', '2').status).toBe(0);
  const text = readFileSync(join(lab, 'L1/lot.yaml'), 'utf8');
  expect([text.startsWith('# Ours'), parse(text).columns]).toEqual([true, { Tag: 'serial', Luminance: 'lum5_avg' }]);
});

test('an answer about the serials is used again too', () => {
  const lab = labWith('Tag,Item,Value\nQA01,Luminance,196.3\nQA01,CR,420\nQA02,Luminance,160.5\n');
  expect([answer(lab, '1', '2').status, meansOf(lab)]).toEqual([0, [196.3, 160.5]]);
});

test('what no answer can settle is still said', () => {
  const { status, stdout } = answer(labWith('CR,IDD\n420,241\n'));
  expect([status, stdout]).toEqual([3, expect.stringMatching(/No answer can settle these:\n {2}form.csv/)]);
});

test('nine points are one question, and only their centre is used', () => {
  const lab = labWith('S/N,P1,P2,P3,P4,P5,P6,P7,P8,P9,Black (cd/m2)\nQA01,181,190,179,188,200,187,180,186,178,0.5\n');
  expect(blocking(lab).map(({ code }) => code)).toEqual(['points-not-in-profile']);
  expect(answer(lab, '5').status).toBe(0);
  const values = Object.fromEntries(judged(lab).units[0]!.checks.map(({ id, value }) => [id, value]));
  expect([values, blocking(lab)]).toMatchObject([{ contrast: 400, uniformity13: null, lum5_avg: null }, []]);
});

describe('saved answers of version 1', () => {
  const saved = { [SAVED]: VERSION_1 };

  test('serve the next lot, and the report says so', () => {
    const lab = labWith('Report 7\nS/N,LUMINANCE,CR,Bow\nQB07,201,400,0.1\n', saved);
    expect(meansOf(lab)).toEqual([201]);
    expect(noticesOf(judged(lab))[0]).toMatchObject({ code: 'saved-answers-used', params: { file: `../${SAVED}` } });
  });

  test("do not serve the supplier's other form, which gets answers of its own", () => {
    const lab = labWith('S/N,Luminance,Wx,Wy\nQB07,201,0.31,0.33\n', saved);
    expect(meansOf(lab)).toEqual([null]);
    answer(lab, '1');
    const { forms } = parse(readFileSync(join(lab, SAVED), 'utf8'));
    expect(forms.map(({ columns }) => columns.Luminance)).toEqual(['lum5_avg', 'lum_white']);
  });

  test('do not serve the form once it has a new item, which may change what the others mean', () => {
    expect(meansOf(labWith('S/N,Luminance,Black luminance,CR,Bow\nQB07,201,0.5,402,0.1\n', saved))).toEqual([null]);
  });

  test("do not serve another supplier's lot, unless it names them", () => {
    const withLot = (text: string) =>
      meansOf(labWith(FORM, { ...saved, 'L1/lot.yaml': `${LOT}supplier: Other\n${text}` }));
    expect([withLot(''), withLot('forms: ..\\forms\\example-displays.yaml\n')]).toEqual([
      [null, null],
      [196.3, 160.5],
    ]);
  });

  test('give way to lot.yaml', () => {
    const lab = labWith(FORM, { ...saved, 'L1/lot.yaml': `${OF_SUPPLIER}columns: { Luminance: lum_white }\n` });
    expect(meansOf(lab)).toEqual([null, null]);
  });

  test('are kept in the archive, so that the run is judged the same without them', async () => {
    const cwd = labWith(FORM, saved);
    const { json } = await panelcheck(['run', 'L1', '--out', 'archive', '--json'], { cwd });
    rmSync(join(cwd, 'forms'), { recursive: true });
    expect([json.verdict, rejudge(join(json.report, '..')).differences]).toEqual(['reject', []]);
  });

  test.each([
    ['a newer version', VERSION_1.replace('format: 1', 'format: 2'), /example-displays.yaml:3/],
    [
      'an unknown quantity',
      VERSION_1.replace('lum5_avg', 'lum5_av'),
      /example-displays.yaml:7:.*Did you mean lum5_avg/,
    ],
  ])('with %s are refused, at their line', (_, text, message) => {
    expect(() => judged(labWith(FORM, { [SAVED]: text }))).toThrow(message);
  });
});
