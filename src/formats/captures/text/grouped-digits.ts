import { coded } from '../../../base/reason.js';
import type { Head } from '../head.js';
import { quote, refusal } from '../refusal.js';
import { numberIn } from './cell-text.js';

const GROUPED = /^-?[1-9]\d{0,2}[.,]\d{3}$/;

/**
 * Refuses a file in which "3,300" may be three thousand three hundred. That is so if every number with a mark could be
 * grouped, and a column has a final 0 beside whole numbers, which no format with decimals would write.
 */
export function refuseGroupedDigits({ source, rows, separator }: Head, firstLine: number, columns: number[]): void {
  const data = rows.filter(({ line }) => line >= firstLine);
  const numbers = columns.map((column) =>
    data
      .map(({ cells, line }) => ({ text: cells[column] ?? '', line }))
      .filter(({ text }) => numberIn(text) !== undefined),
  );
  if (numbers.flat().some(({ text }) => /[.,]/.test(text) && !GROUPED.test(text))) return;
  for (const cells of numbers) {
    const suspect = cells.find(({ text }) => GROUPED.test(text) && text.endsWith('0'));
    if (!suspect || cells.every(({ text }) => GROUPED.test(text))) continue;
    if (separator === ',' && suspect.text.includes('.')) continue;
    const cause = `${quote(suspect.text)} may have a decimal mark or a thousands separator`;
    const message = `${cause}. Save the numbers without thousands separators.`;
    throw refusal(source, coded('csv-digits-may-be-grouped', { text: suspect.text }, message), suspect.line);
  }
}
