import { coded } from '../../base/reason.js';
import { cleanCell, textOf, type GridCell, type GridRow } from './grid.js';

// A NUL may have been added to the text, or may stand where a digit, a separator or whole lines were.

const SURVEYED_CHARACTERS = 2 ** 16;
const FEW_NULS = 4;
const CHARACTERS_PER_NUL = 20;

const HAS_NUL = coded(
  'cell-has-nul',
  {},
  'has a NUL character (␀) in it, so a part of it may be lost. Check it and type it again.',
);
const AFTER_NUL = coded(
  'cell-after-nul',
  {},
  'follows a NUL character in its line, so it may be in the wrong column. Check the line and type it again.',
);

/** Some programs end every line with a NUL, as C ends a string. Those stand for nothing. */
export function withoutLineTerminators(text: string): string {
  if (!text.includes('\0')) return text;
  const isRepeated = (end: string): boolean => text.indexOf(end) < text.lastIndexOf(end);
  if (isRepeated('\0\n') && !/[^\0\n]\n/.test(text)) return text.replaceAll('\0\n', '\n');
  return isRepeated('\n\0') && !/\n[^\0]/.test(text) ? text.replaceAll('\n\0', '\n') : text;
}

/** Whether a text with NULs has too many of them, or other control characters, to be a damaged sheet. */
export function isBinary(text: string): boolean {
  const head = text.slice(0, SURVEYED_CHARACTERS);
  /* eslint-disable no-control-regex -- these are what is counted */
  const controls = head.match(/[\x01-\x08\x0e-\x19\x1c-\x1f]/g)?.length ?? 0;
  const runs = head.match(/\0+/g)?.length ?? 0;
  /* eslint-enable no-control-regex */
  const isTextAround = /[,;\t|\n]/.test(head);
  return !isTextAround || runs + FEW_NULS * controls > FEW_NULS + head.length / CHARACTERS_PER_NUL;
}

/** Drops each NUL that cannot have changed a value, and marks the cells that one may have changed. */
export function withStrayNulsMarked(rows: readonly GridRow[]): GridRow[] {
  const filled = rows.filter(({ cells }) => cells.length > 1 || cells[0] !== '\0');
  return filled.map((row, index) => {
    const texts = row.cells.map(textOf);
    const first = texts.findIndex((text) => text.includes('\0'));
    if (first < 0) return row;
    const usualWidth = Math.max(filled[index - 1]?.cells.length ?? 0, filled[index + 1]?.cells.length ?? 0);
    const hasRun = texts.some((text) => text.includes('\0\0'));
    const isInPlace = !hasRun && texts.length === usualWidth;
    const cells = texts.map((text, column): GridCell => {
      if (text.includes('\0') && !isHarmless(text)) return { text: text.replace(/\0+/g, '␀'), fault: HAS_NUL };
      const bare = cleanCell(text.replaceAll('\0', ''));
      return column > first && !isInPlace && bare !== '' ? { text: bare, fault: AFTER_NUL } : bare;
    });
    return { ...row, cells };
  });
}

/** A single NUL in a word or a serial, away from its digits. */
function isHarmless(text: string): boolean {
  return /^\0?\p{L}/u.test(text) && !/\0\0|[\d.,]\0|\0[\d.,]/.test(text);
}
