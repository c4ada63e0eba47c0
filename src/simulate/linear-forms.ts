/** The coefficient of each unknown. */
export type LinearForm = ReadonlyMap<string, number>;

const NEGLIGIBLE = 1e-9;

export function plus(a: LinearForm, b: LinearForm, factor = 1): LinearForm {
  const sum = new Map(a);
  for (const [name, coefficient] of b) {
    const total = (sum.get(name) ?? 0) + factor * coefficient;
    if (Math.abs(total) > NEGLIGIBLE) sum.set(name, total);
    else sum.delete(name);
  }
  return sum;
}

export const unknown = (name: string): LinearForm => new Map([[name, 1]]);

/** Gaussian elimination, an equation at a time: unknowns are traded for the named values that forms of them take. */
export class Equations {
  private readonly solved: [string, LinearForm][] = [];
  private readonly given = new Set<string>();

  /** Says that a form equals a new named value. False, and no change, if earlier equations determine the form already. */
  add(form: LinearForm, name: string): boolean {
    const rest = this.reduced(form);
    const [pivot, coefficient] = [...rest].find(([other]) => !this.given.has(other)) ?? [];
    if (pivot === undefined) return false;
    this.given.add(name);
    this.solved.push([pivot, plus(new Map(), plus(rest, unknown(name), -1), 1 / coefficient!)]);
    return true;
  }

  /** The same form in terms of the named values, as far as the equations allow. */
  reduced(form: LinearForm): LinearForm {
    return this.solved.reduce((rest, [pivot, zero]) => plus(rest, zero, -(rest.get(pivot) ?? 0)), form);
  }
}
