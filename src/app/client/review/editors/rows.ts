/** A list with one entry replaced, or taken out. */
export function withRow<Row>(rows: readonly Row[], index: number, row: Row | undefined): Row[] {
  return rows.flatMap((one, n) => (n !== index ? [one] : row === undefined ? [] : [row]));
}

/** The same for a map, whose order is kept. A name that is taken gets a space, so that typing loses no entry. */
export function withEntry<Row>(
  rows: Partial<Record<string, Row>>,
  index: number,
  entry: [string, Row] | undefined,
): Record<string, Row> {
  const entries = Object.entries(rows) as [string, Row][];
  const others = withRow(entries, index, undefined).map(([name]) => name);
  const free = (name: string): string => (others.includes(name) ? free(`${name} `) : name);
  const changed = entry && ([free(entry[0]), entry[1]] as [string, Row]);
  return Object.fromEntries(index < entries.length ? withRow(entries, index, changed) : [...entries, changed!]);
}
