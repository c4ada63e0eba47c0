import { existsSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import { Refusal } from '../../../base/refusal.js';
import { ByName, Choice, Closed, Text } from '../../../base/schema-parts.js';
import { cleanName, folderName } from '../../../lot/names.js';
import { openTestPlan } from '../../../lot/open-test-plan.js';
import type { WrittenLot } from '../../../lot/schema.js';
import { createLot } from '../../../lot/write/create-lot.js';
import { INSPECTION_LEVELS, SEVERITIES } from '../../../sampling/terms.js';
import { today } from '../today.js';
import { visualLimits, VisualTermsSchema } from './dot-limits.js';

/** The form that starts a lot. */
export const NewLotSchema = Closed({
  lot: Type.String(),
  /** Shipped names, or paths from the folder of lots. */
  profile: Text,
  suites: Type.Array(Text),
  supplier: Type.Optional(Text),
  size: Type.Optional(Type.Number()),
  sampling: Type.Optional(
    Closed({
      level: Choice(INSPECTION_LEVELS),
      severity: Choice([...SEVERITIES, 'auto']),
      aql: Closed({ major: Type.Number(), minor: Type.Optional(Type.Number()) }),
    }),
  ),
  subsamples: Type.Optional(ByName(Type.Integer({ minimum: 0 }))),
  visual: Type.Optional(VisualTermsSchema),
});
export type NewLot = Static<typeof NewLotSchema>;

const LOCAL_PROFILE = 'profile.yaml';

/** Makes a lot from the operator's form, in the folder of lots. Returns the name of the lot's folder. */
export function startLot(directory: string, form: NewLot, facts: Pick<WrittenLot, 'operator' | 'simulated'>): string {
  const { profile, supplier, size, sampling, subsamples, visual } = form;
  const lot = cleanName(form.lot, "lot's number");
  const folder = join(directory, `${facts.simulated ? 'SIM-' : ''}${folderName(lot)}`);
  if (existsSync(folder))
    throw new Refusal(`There is already a lot ${lot}. Resume it, or give this one another number.`);
  const suites = [...new Set([...form.suites, ...(visual ? ['visual'] : [])])];
  if (suites.length === 0) throw new Refusal('Choose at least one suite.');
  if (sampling && size === undefined) throw new Refusal('A sampling plan needs the number of panels delivered.');

  const { panel, name } = openTestPlan(profile, suites, directory).profile;
  const fromLot = (reference: string): string =>
    /[\\/]|\.ya?ml$/i.test(reference)
      ? relative(folder, resolve(directory, reference)).replaceAll('\\', '/')
      : reference;
  const limits = visual ? visualLimits(visual, panel) : {};
  const hasLimits = Object.keys(limits).length > 0;
  const written: WrittenLot = {
    format: 1,
    lot,
    profile: hasLimits ? LOCAL_PROFILE : fromLot(profile),
    suites: suites.map(fromLot),
    ...facts,
    supplier,
    date: today(),
    size,
    sampling,
    subsamples,
  };
  const localProfile = { format: 1, name, extends: fromLot(profile), limits };
  createLot(folder, written, hasLimits ? { [LOCAL_PROFILE]: localProfile } : {});
  return basename(folder);
}
