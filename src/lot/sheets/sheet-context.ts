import { serialKey } from '../../base/serial.js';
import type { TestPlan } from '../../test-plan/test-plan.js';
import type { Lot } from '../lot.js';
import type { SavedForm } from '../saved-forms.js';
import type { SheetOptions } from '../schema.js';
import { SetAside } from '../set-aside.js';
import { HeadingNames } from './columns/heading-names.js';

/** What the rest of a lot says about its sheets. */
export interface SheetContext extends Omit<SheetOptions, 'serials'> {
  plan: TestPlan;
  headingNames: HeadingNames;
  /** The supplier's saved forms, each with the names that hold in a sheet of that form. */
  forms: ReadonlyMap<SavedForm, HeadingNames>;
  /** Names from elsewhere in the lot, by which a code page can be recognised. */
  expectedWords: readonly string[];
  /** The keys of the labels that lot.yaml says are serials. */
  serials: ReadonlySet<string>;
  setAside: SetAside;
}

/** `folders` are the serials that have a folder of their own. */
export function sheetContext(lot: Lot, folders: readonly string[] = []): SheetContext {
  const { sheets = {}, columns = {}, sampling, set_aside: setAside } = lot.value;
  return {
    ...sheets,
    plan: lot.plan,
    headingNames: new HeadingNames(lot),
    forms: new Map(
      lot.forms.map((form) => [form, new HeadingNames({ plan: lot.plan, columns: [...form.columns, ...lot.columns] })]),
    ),
    expectedWords: [...Object.keys(columns), ...lot.forms.flatMap(({ headings }) => headings), ...folders],
    serials: new Set([...(sheets.serials ?? []), ...(sampling?.sample ?? []), ...folders].map(serialKey)),
    setAside: new SetAside(setAside),
  };
}
