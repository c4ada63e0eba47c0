import { escaped } from '../markup.js';

/** A second line in a cell or a list item. */
export function smallPrint(text: string): string {
  return text && `<p>${escaped(text.trim())}`;
}
