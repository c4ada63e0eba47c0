export interface Choice {
  serial: string;
  role: string;
}

interface Row extends Choice {
  id: string;
  likeness: string;
}

/**
 * Carries one row's choice on to the rows below it that look like it. They take its kind, and the serials that follow
 * its own, in the lot's order. A serial that has such a file already is passed over, and one that is filled in stays.
 */
export function sameForRest(
  rows: readonly Row[],
  from: number,
  serials: readonly string[],
  filed: readonly Partial<Choice>[],
): Record<string, Choice> {
  const { role, serial, likeness } = rows[from]!;
  const rest = rows.slice(from + 1).filter((row) => row.likeness === likeness);
  const taken = new Set([...filed, ...rows.slice(0, from)].flatMap((one) => (one.role === role ? [one.serial] : [])));
  for (const row of rest) taken.add(row.serial);
  const start = serials.indexOf(serial);
  const next = start < 0 ? [] : serials.slice(start + 1).filter((one) => !taken.has(one));
  return Object.fromEntries(rest.map((row) => [row.id, { role, serial: row.serial || (next.shift() ?? '') }]));
}
