import { workbookOf } from '../support/workbooks.js';
import { labWith } from './lab.js';

test('a number is drawn as a spreadsheet shows it, without binary noise', async () => {
  const lab = labWith({
    'readings.xlsx': workbookOf({
      A: [
        ['serial', 'thickness'],
        ['U1', 3.3 + 0.001],
      ],
    }),
  });
  expect(String(3.3 + 0.001)).toBe('3.3009999999999997');
  expect((await lab.ask('sheets')).shown.rows[1].cells[1].text).toBe('3.301');
});
