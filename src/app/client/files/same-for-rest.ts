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
 * its own, in the lot's order. A serial that has more such files than its own is passed over, and one that is filled
 * in stays.
 */
export function sameForRest(
  rows: readonly Row[],
  from: number,
  serials: readonly string[],
  filed: readonly Partial<Choice>[],
): Record<string, Choice> {
  const { role, serial, likeness } = rows[from]!;
  const rest = rows.slice(from + 1).filter((row) => row.likeness === likeness);
  const counts = new Map<string | undefined, number>();
  for (const one of [...filed, ...rows.slice(0, from)])
    if (one.role === role) counts.set(one.serial, (counts.get(one.serial) ?? 0) + 1);
  const filledIn = new Set(rest.map((row) => row.serial));
  const isFree = (one: string): boolean => !filledIn.has(one) && (counts.get(one) ?? 0) <= (counts.get(serial) ?? 0);
  const start = serials.indexOf(serial);
  const next = start < 0 ? [] : serials.slice(start + 1).filter(isFree);
  return Object.fromEntries(rest.map((row) => [row.id, { role, serial: row.serial || (next.shift() ?? '') }]));
}
