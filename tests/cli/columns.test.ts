import { columns, cutToWidth } from '../../src/cli/columns.js';

test('a CJK character takes two places, and a combining accent none', () => {
  const rows = [
    ['友達光電', 'accept'],
    ['AUO', 'reject'],
    ['Cafe\u0301', 'accept'],
  ];
  expect(columns(rows, '')).toEqual(['友達光電  accept', 'AUO       reject', 'Cafe\u0301      accept']);
});

test('a control character takes the one place of the sign that is printed for it', () => {
  expect(
    columns(
      [
        ['\x1b[2J', 'x'],
        ['abcd', 'y'],
      ],
      '',
    ),
  ).toEqual(['\x1b[2J  x', 'abcd  y']);
});

test('a line is cut at a whole character', () => {
  expect([5, 6, 20].map((width) => cutToWidth('電流計 200 mA', width))).toEqual(['電流', '電流計', '電流計 200 mA']);
});
