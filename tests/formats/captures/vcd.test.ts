import { channelsOf, read, refusalOf, timesOf } from './reading.js';

const dump = (variables: string[], ...body: string[]): string[] => [
  '$date\n  today\n$end $timescale 10ns $end',
  ...variables.map((variable) => (variable.startsWith('$') ? variable : `$var ${variable} $end`)),
  '$enddefinitions $end',
  ...body,
];
const WIRE = ['wire 1 ! en'];

test('identifiers may be digits, # or $, and values may come before the first time', () => {
  const wires = ['wire 1 1 a', 'wire 1 # b', 'wire 1 $ c', 'wire 1 long_name d'];
  const capture = read(
    dump(wires, '$dumpvars 11 0# 0$ 0long_name $end', '#0', '#5 01 1#', '#5 1$ 1long_name', '#5000000000'),
  );
  expect(timesOf(capture)).toEqual({ changes: [0, 5e-8, 50] });
  expect(channelsOf(capture)).toEqual({
    'a logic': [1, 0, 0],
    'b logic': [0, 1, 1],
    'c logic': [0, 1, 1],
    'd logic': [0, 1, 1],
  });
  expect(capture.traces[0]!.values).toBeInstanceOf(Uint8Array);
});

test('a level that is x, z or not yet given has no value', () => {
  const capture = read(dump(WIRE, '#0', '#1 1!', '$comment 0! $end', '#2 x!', '#3 Z!', '#4 b0 !'));
  expect(channelsOf(capture)).toEqual({ 'en logic': [NaN, 1, NaN, NaN, 0] });
});

test('vectors and reals are numbers, and strings are left out', () => {
  const variables = ['reg 4 ! bus [3:0]', 'real 64 " vdd', 'string 1 % state'];
  const capture = read(dump(variables, '#0 b101 ! r1.5 " sIDLE %', '#1 b1x ! r3.3e0 "'));
  expect(channelsOf(capture)).toEqual({ 'bus none': [5, NaN], 'vdd none': [1.5, 3.3] });
  expect(capture.notes).toMatchObject([{ code: 'vcd-signal-left-out', message: expect.stringContaining('state') }]);
});

test('signals of one name are told apart by their scopes', () => {
  const scoped = (scope: string, id: string): string[] => [
    `$scope module ${scope} $end`,
    `wire 1 ${id} en`,
    '$upscope $end',
  ];
  const capture = read(dump([...scoped('a', '!'), ...scoped('b', '"'), ...scoped('c', '"')], '#0 0! 1"', '#1'));
  expect(channelsOf(capture)).toEqual({ 'a.en logic': [0, 0], 'b.en logic': [1, 1] });
});

test.each([
  ['time that runs backwards', dump(WIRE, '#5 1!', '#4 0!'), /:7 {2}time runs backwards, from #5 to #4/],
  ['an undeclared identifier', dump(WIRE, '#0 1?'), /:6 {2}.*"1\?" names no declared signal/],
  ['a cut header', dump(WIRE).slice(0, -1), /ends before \$enddefinitions/],
  ['no timescale', ['$var wire 1 ! en $end', '$enddefinitions $end', '#0 1!', '#1'], /no valid \$timescale/],
])('refuses %s', (_, content, message) => expect(refusalOf(content)).toMatch(message));
