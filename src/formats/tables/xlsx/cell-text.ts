import { cleanCell } from '../grid.js';

/** Excel writes a character that XML cannot hold as _x000D_. */
export function cellText(text: string): string {
  return cleanCell(text.replace(/_x([0-9A-F]{4})_/g, (_, code: string) => String.fromCharCode(parseInt(code, 16))));
}

/** Whether an element holds a part of a cell's text. rPh holds the pronunciation that Japanese Excel stores beside a word. */
export function isTextElement(tag: string, parent: string | undefined): boolean {
  return tag === 't' && parent !== 'rPh';
}
