const WIDEST_SPAN = 64;

/** The rows of an HTML table. A merged cell's text stands in its first place, and its other places are empty. */
export function htmlRows(html: string): { cells: string[]; lineOffset: number }[] {
  const takenUntil: number[] = [];
  const [lead = '', ...rows] = html.split(/<tr\b[^<>\n]*>/i);
  let breaks = lead.split('\n').length - 1;
  return rows.map((row, rowNumber) => {
    const lineOffset = breaks;
    breaks += row.split('\n').length - 1;
    const cells: string[] = [];
    const skipTaken = (): void => {
      while ((takenUntil[cells.length] ?? 0) > rowNumber) cells.push('');
    };
    for (const cell of row.split(/<t[dh]\b/i).slice(1)) {
      const end = cell.indexOf('>');
      const span = (name: string): number =>
        Math.min(WIDEST_SPAN, Number(new RegExp(`${name}=["']?([1-9]\\d*)`, 'i').exec(cell.slice(0, end))?.[1] ?? 1));
      skipTaken();
      for (let column = 0; column < span('colspan'); column++) {
        takenUntil[cells.length] = rowNumber + span('rowspan');
        cells.push(column === 0 ? cell.slice(end + 1) : '');
      }
    }
    skipTaken();
    return { cells, lineOffset };
  });
}
