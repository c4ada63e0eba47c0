import type { judgeLot } from '../../src/run/judge-lot.js';
import { noticesOf } from '../../src/record/tallies.js';

type Judged = ReturnType<typeof judgeLot>;

export interface Comparison {
  /** What must never happen. */
  faults: string[];
  /** What stops `accept` for the form alone. */
  questions: string[];
}

const questionsOf = (record: Judged) =>
  noticesOf(record)
    .filter(({ outcome }) => outcome === 'stops-accept')
    .map(({ message }) => message);

const isSame = (a: unknown, b: unknown) =>
  typeof a === 'number' && typeof b === 'number' ? Math.abs(a - b) <= 1e-6 * Math.abs(b) : a === b;

/** Compares the record of a lab's form with the record of a plain sheet of the same readings. */
export function compareWithPlain(form: Judged, plain: Judged, serials: string[]): Comparison {
  const questions = questionsOf(form);
  const asks = questions.length > 0;
  const faults = form.units
    .filter(({ serial }) => !serials.includes(serial))
    .map(({ serial }) => `false unit ${serial}`);
  if (form.verdict !== plain.verdict && !(asks && form.verdict === 'incomplete'))
    faults.push(`verdict ${form.verdict}, not ${plain.verdict}`);

  for (const { serial, checks } of plain.units) {
    const unit = form.units.find((other) => other.serial === serial);
    if (!unit) {
      if (!asks) faults.push(`lost unit ${serial}`);
      continue;
    }
    for (const { id, status, value } of unit.checks)
      if (value !== null && !checks.some((check) => check.id === id))
        faults.push(`${id} of ${serial} is ${status} ${value}, and was not measured`);
    for (const { id, status, value } of checks) {
      const read = unit.checks.find((check) => check.id === id);
      if (read?.status === status && isSame(read.value, value)) continue;
      const isOpen = !read || read.status === 'incomplete' || (read.status === 'info' && read.value === null);
      if (asks && isOpen) continue;
      faults.push(`${id} of ${serial} is ${read?.status} ${read?.value}, not ${status} ${value}`);
    }
  }
  return { faults, questions };
}
