import { csvLine } from '../../src/base/csv.js';

test.each([
  [['plain', -1.5, undefined, ''], 'plain,-1.5,,'],
  [['=1+1', '-x'], "'=1+1,'-x"],
  [['a,b', 2], '"a,b",2'],
  [['say "no"'], '"say ""no"""'],
  [['a;b', 'c\nd', '007'], '"a;b","c\nd","007"'],
])('%j is written as %j', (cells, line) => {
  expect(csvLine(cells)).toBe(`${line}\r\n`);
});
