import { parse } from 'yaml';
import { noticesOf } from '../../src/record/tallies.js';
import { judge, type Files } from './lots.js';
import { workbookOf } from './workbooks.js';

// Three good units, and functions that add to their sheet.

export const PANEL = 'B140XW03-V1';
export const HEADINGS = ['serial', 'length', 'width', 'thickness', 'weight'];
export const UNITS = [
  ['QA01', 320.3, 205, 3.4, 305],
  ['QA02', 320.5, 205.2, 3.42, 306],
  ['QA03', 320.7, 205.4, 3.47, 310],
];
export const csvOf = (rows: unknown[][]) => `${rows.map((row) => row.join(',')).join('\n')}\n`;
export const CLEAN = csvOf([HEADINGS, ...UNITS]);
export const lot = (files: Files, more = {}) => judge(PANEL, ['mechanical'], { 'readings.csv': CLEAN, ...files }, more);
export const withRows = (...rows: unknown[][]) => ({ 'readings.csv': csvOf([HEADINGS, ...UNITS, ...rows]) });
export const withColumn = (heading: string, cells: unknown[]) => ({
  'readings.csv': csvOf([[...HEADINGS, heading], ...UNITS.map((row, n) => [...row, cells[n]])]),
});
export const workbook = (...args: Parameters<typeof workbookOf>) =>
  judge(PANEL, ['mechanical'], { 'readings.xlsx': workbookOf(...args) });
export const outcomes = (record: ReturnType<typeof lot>) => noticesOf(record).flatMap(({ outcome }) => outcome ?? []);
export const serials = ({ units }: ReturnType<typeof lot>) => units.map(({ serial }) => serial);

/** The last line for lot.yaml that the first message offers. */
export function offeredLine(record: ReturnType<typeof lot>): object {
  const lines = noticesOf(record)[0]!.message.match(/(?:set_aside|columns|sheets): \{ .*? \}/g)!;
  return parse(lines.at(-1)!);
}
