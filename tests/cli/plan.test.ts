import { createHash } from 'node:crypto';
import { panelcheck } from '../support/command.js';
import { folderOf } from '../support/lots.js';

const SERIALS = Array.from({ length: 60 }, (_, n) => `0${100 + n}`);

test('gives the plan and its risks', async () => {
  const { json } = await panelcheck('plan --lot-size 1000 --aql 0.65 --json'.split(' '));
  expect(json).toMatchObject({
    codeLetter: 'J',
    sampleSize: 80,
    accept: 1,
    reject: 2,
    risks: { accepted10: expect.closeTo(4.78, 2) },
  });
  const { stdout } = await panelcheck('plan --lot-size 10 --aql 0.010 --level s1 --severity Tightened'.split(' '));
  expect(stdout).toContain('Inspect all 10.');
});

test('draws the sample by the published rule, and records a seed that repeats it', async () => {
  const cwd = folderOf({
    'list.csv': `Packing list\r\nBox;Serial No.\r\n${SERIALS.map((serial) => `1;${serial}`).join('\r\n')}`,
  });
  const { json } = await panelcheck('plan --n 5 --serials list.csv --json'.split(' '), { cwd });
  const ticket = (serial: string) => createHash('sha256').update(`${json.seed}:${serial}`).digest('hex');
  expect(json.sample).toEqual(SERIALS.toSorted((a, b) => (ticket(a) < ticket(b) ? -1 : 1)).slice(0, 5));
  expect(
    (await panelcheck(`plan --n 5 --serials list.csv --json --seed ${json.seed}`.split(' '), { cwd })).json.sample,
  ).toEqual(json.sample);
});

test.each([
  ['--lot-size 100 --aql 0.7', /--aql is "0.7"; use one of/],
  ['--lot-size 1e3 --aql 1', /whole number/],
  ['--lot-size 100', /give --aql/],
  ['--lot-size 100 --aql 1 --serials list.txt', /lists 60 serials/],
  ['--aql 1 --serials twice.txt', /twice\.txt:3 {2}a is on line 1 too/],
])('refuses %s', async (args, message) => {
  const { code, stderr } = await panelcheck(['plan', ...args.split(' ')], {
    cwd: folderOf({ 'list.txt': SERIALS.join('\n'), 'twice.txt': 'A\nB\na\n' }),
  });
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("a lab's own sample is never larger than the lot", async () => {
  const { json } = await panelcheck('plan --lot-size 8 --n 13 --ac 1 --json'.split(' '));
  expect(json).toMatchObject({ sampleSize: 8, accept: 1, reject: 2 });
});
