interface Citing {
  id: string;
  replaces?: string | null;
}

/**
 * Each original run with its corrections, and theirs, given runs from oldest to newest. The families are in the order of
 * their originals. In each the last run is the valid one, and has replaced all the others.
 */
export function familiesOf<Run extends Citing>(runs: readonly Run[]): Run[][] {
  const cited = new Map(runs.map(({ id, replaces }) => [id, replaces]));
  const families = new Map<string, Run[]>();
  for (const run of runs) {
    const line = new Set([run.id]);
    for (let next = run.replaces; next && !line.has(next); next = cited.get(next)) line.add(next);
    const original = [...line].at(-1)!;
    const family = families.get(original) ?? families.set(original, []).get(original)!;
    // Stations' clocks differ, so a correction may seem older than the run that it cites.
    const correction = family.findIndex(({ replaces }) => replaces === run.id);
    family.splice(correction < 0 ? family.length : correction, 0, run);
  }
  return [...families.values()];
}
