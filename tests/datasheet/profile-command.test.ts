import { parse } from 'yaml';
import { panelcheck } from '../support/command.js';
import { folderOf, type Files } from '../support/lots.js';
import { madeUp } from './import-drafts.js';
import { profileText } from './profile-files.js';

const profile = (args: string[], files: Files = {}) => panelcheck(['profile', ...args], { cwd: folderOf(files) });

test('import prints a draft that lint takes as it is, and its doubts on standard error', async () => {
  const utf16 = Buffer.from(`\ufeff${madeUp('layout-percent').replaceAll('\n', '\r\n')}`, 'utf16le');
  const { code, stdout, stderr } = await profile(['import', 'sheet.txt'], { 'sheet.txt': utf16 });
  expect([code, parse(stdout).limits.vdd.max]).toEqual([0, 3.6]);
  expect(stderr).toMatch(/^sheet\.txt:85 {2}check: inrush: the revision record/m);
  const linted = await profile(['lint', 'draft.yaml'], { 'draft.yaml': stdout });
  expect(linted.code).toBe(0);
  expect(linted.stdout).toMatch(/^draft\.yaml:5:9 {2}warning: this is a draft[^]*^X133ZZA-E01: 0 errors/m);
});

test('import --json holds the draft and its flags', async () => {
  const { json } = await profile(['import', 's.md', '--json'], { 's.md': madeUp('bars-ratio') });
  expect(parse(json.yaml).name).toBe(json.name);
  expect(json.flags).toContainEqual(expect.objectContaining({ kind: 'check', id: 'contrast', line: 76 }));
});

test.each([
  ['a letter', 'Dear customer,\nthank you.', /no limits were found/],
  ['a zip file', Buffer.from([0x50, 0x4b, 3, 4, 0, 0, 0, 0, 0, 0]), /not text, Markdown or a PDF/],
  ['a cut PDF', '%PDF-1.7\n1 0 obj', /PDF cannot be read/],
  ['too many lines', 'a\n'.repeat(20_001), /over 20000 lines/],
])('import refuses %s', async (_, content, message) => {
  const { code, stdout, stderr } = await profile(['import', 'file'], { file: content });
  expect([code, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(message);
});

test('lint exits 1 on an error, and 2 when there is no such profile', async () => {
  const files = { 'p.yaml': profileText({ limits: { weight: { min: 300, max: 200 } } }) };
  const { code, json } = await profile(['lint', 'p.yaml', '--json'], files);
  expect([code, json.errors]).toEqual([1, 1]);
  expect(json.findings[0]).toMatchObject({ file: 'p.yaml', line: expect.any(Number), column: expect.any(Number) });
  expect((await profile(['lint', 'nothing'])).code).toBe(2);
});

test('diff answers first, then gives its reasons', async () => {
  const { code, stdout } = await profile(['diff', 'B116XW01-V0', 'B101AW02-V0']);
  expect(code).toBe(0);
  expect(stdout).toMatch(/^Can B101AW02-V0 \(B\) replace B116XW01-V0 \(A\)\? No\.\n\nPrevents it[^]*vled/);
  expect((await profile(['diff', 'B116XW01-V0', 'B116XW01-V0', '--json'])).json.verdict).toBe('yes');
});

test('list names the shipped profiles', async () => {
  expect((await profile(['list'])).stdout).toMatch(/^B140XTN03\.3 +AU Optronics +1366 x 768 +eDP/m);
  expect((await profile(['list', '--json'])).json.profiles.map(({ name }: any) => name)).toContain('B101AW02-V0');
});

test('show gives each limit with its source', async () => {
  expect((await profile(['show', 'B116XW01-V0'])).stdout).toMatch(/contrast .*\[2\.2\] +≥ 400/);
  const { limits } = (await profile(['show', 'B116XW01-V0', '--json'])).json;
  expect(limits).toContainEqual(expect.objectContaining({ id: 'white_x', bounds: { min: 0.283, max: 0.343 } }));
});
