import { htmlRows } from './html-table.js';
import { gridLine, spacedLine, type TextLine } from './line.js';
import { plainText } from './plain-text.js';

// Past this a line is a paragraph or an embedded picture, never a row.
const LONGEST_LINE = 2000;
const MAX_TABLE_LINES = 2000;
const CELL_GAP = 2;

/** The lines of a datasheet saved as text or Markdown, without the empty ones. */
export function textLines(text: string): TextLine[] {
  const raw = text.split(/\r\n|[\r\n]/);
  const lines: TextLine[] = [];
  for (let index = 0; index < raw.length; index++) {
    const end = tableEnd(raw, index);
    if (end === undefined) {
      lines.push(lineOf(raw[index]!.slice(0, LONGEST_LINE).replace('\f', ''), index + 1));
      continue;
    }
    for (const row of htmlRows(raw.slice(index, end + 1).join('\n'))) {
      const cells = row.cells.map((cell) => plainText(cell.slice(0, LONGEST_LINE)));
      lines.push(gridLine(cells, index + 1 + row.lineOffset));
    }
    index = end;
  }
  return lines.filter((line) => /[^\s|:=+_-]/.test(line.text) && !/^:?-{3}[-: ]*$/.test(line.text));
}

/** The last line of the HTML table that begins on a line. */
function tableEnd(raw: readonly string[], start: number): number | undefined {
  if (!/^\s*(?:<html>\s*<body>\s*)?<table\b/i.test(raw[start]!)) return undefined;
  for (let end = start; end < Math.min(raw.length, start + MAX_TABLE_LINES); end++) {
    if (/<\/table>/i.test(raw[end]!)) return end;
    if (end > start && /<table\b/i.test(raw[end]!)) break;
  }
  return undefined;
}

function lineOf(raw: string, number: number): TextLine {
  const cells = markedCells(raw);
  if (cells) return gridLine(cells.map(plainText), number);
  const title = /^\s*#{1,6}\s/.exec(raw)?.[0];
  const isMarkedUp = title !== undefined || /<[a-z/]|\$|\*\*|~~/i.test(raw);
  const source = isMarkedUp ? raw.slice(title?.length).replace(/\S+(?: \S+)*/g, padded) : raw;
  const words = [...source.matchAll(/\S+/g)]
    .map(({ 0: word, index }) => ({ text: plainText(word), from: index, to: index + word.length }))
    .filter(({ text }) => text);
  return { ...spacedLine(words, CELL_GAP, { line: number }, number), isTitle: title !== undefined };
}

function padded(cell: string): string {
  return plainText(cell).padEnd(cell.length);
}

function markedCells(raw: string): string[] | undefined {
  const trimmed = raw.trim();
  if (/^[|│]/.test(trimmed) && !raw.includes('\t')) {
    // Bars inside a formula, as in $|V_ID|$, are not borders.
    const inner = trimmed.replace(/\$[^$]*\$/g, (formula) => formula.replaceAll('|', '¦'));
    return inner.replace(/^[|│]|[|│]$/g, '').split(/(?<!\\)[|│]/);
  }
  if (raw.includes('\t')) return raw.split('\t');
  if (/ \| .* \| /.test(trimmed)) return trimmed.split('|');
  if (/&.*\\\\(?:\s*\\hline)?$/.test(trimmed)) return trimmed.split(/(?<!\\)&/);
  return undefined;
}
