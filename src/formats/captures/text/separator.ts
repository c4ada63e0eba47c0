import { isSample, isTime } from './cell-text.js';
import { splitCells } from './rows.js';

const CANDIDATES = ['\t', ';', ',', '|', ' '];
const LINES_JUDGED = 24;

/** The separator that best splits the last of these lines into numbers. Headers are free text, and mislead. */
export function findSeparator(lines: string[]): string {
  const judged = lines.filter((line) => /\d/.test(line) && !/^(?:#|; )/.test(line)).slice(-LINES_JUDGED);
  let best = { separator: ',', score: -Infinity };
  for (const separator of CANDIDATES) {
    const rows = judged.map((line) => splitCells(line, separator).cells);
    if (2 * rows.filter((cells) => cells.length > 1).length <= rows.length) continue;
    const cells = rows.flat().filter((cell) => cell !== '');
    const numbers = cells.filter((cell) => isTime(cell) || isSample(cell)).length;
    const score = numbers - (cells.length - numbers) / 4;
    if (score > best.score) best = { separator, score };
  }
  return best.separator;
}
