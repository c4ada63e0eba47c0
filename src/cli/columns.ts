import stringWidth from 'string-width';
import { printable } from './print.js';

/** Rows as aligned columns. A Chinese, Japanese or Korean character takes two places in a terminal. */
export function columns(rows: readonly (readonly string[])[], indent = '  '): string[] {
  const measured = rows.map((row) => row.map((text) => ({ text, width: stringWidth(printable(text)) })));
  const widths: number[] = [];
  for (const row of measured) {
    for (const [column, { width }] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, width);
  }
  return measured.map((row) => {
    const padded = row.map(({ text, width }, column) => text + ' '.repeat(widths[column]! - width));
    return indent + padded.join('  ').trimEnd();
  });
}

/** The start of a text that fits in this many places of a terminal. */
export function cutToWidth(text: string, width: number): string {
  const characters = [...text];
  while (characters.length > 0 && stringWidth(characters.join('')) > width) characters.pop();
  return characters.join('');
}
