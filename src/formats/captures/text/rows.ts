/** A row near the start of a file. Its cells are trimmed and unquoted, and the last one is not empty. */
export interface HeadRow {
  line: number;
  /** Later than `line` if a quoted cell holds a line break. */
  lastLine: number;
  cells: string[];
}

const MAX_LINES_IN_A_ROW = 4;

export function splitRows(lines: string[], separator: string): HeadRow[] {
  const rows: HeadRow[] = [];
  for (let index = 0; index < lines.length; index++) {
    const line = index + 1;
    let split = splitCells(lines[index]!, separator);
    for (let more = 1; split.open && more < MAX_LINES_IN_A_ROW; more++) {
      const longer = splitCells(lines.slice(index, index + more + 1).join(' '), separator);
      if (longer.open) continue;
      split = longer;
      index += more;
    }
    const cells = split.cells.slice(0, split.cells.findLastIndex((cell) => cell !== '') + 1);
    if (cells.length > 0) rows.push({ line, lastLine: index + 1, cells });
  }
  return rows;
}

/** A space as the separator stands for any run of spaces and tabs. `open` means that a quote was not closed. */
export function splitCells(line: string, separator: string): { cells: string[]; open: boolean } {
  const text = separator === ' ' ? line.trim().replace(/\s+/g, ' ') : line;
  const cells: string[] = [];
  let cell = '';
  let blank = true;
  let open = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at]!;
    if (open && character === '"') {
      open = text[at + 1] === '"';
      if (open) cell += text[++at];
    } else if (!open && character === separator) {
      cells.push(cell.trim());
      cell = '';
      blank = true;
    } else if (blank && character === '"') {
      open = true;
      blank = false;
    } else {
      cell += character;
      blank &&= character === ' ';
    }
  }
  return { cells: [...cells, cell.trim()], open };
}
