import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, relative, resolve } from 'node:path';
import { Type, type Static } from '@sinclair/typebox';
import { isSeq, parseDocument, stringify, type Document } from 'yaml';
import { makeFolder, moveFile, replaceFile } from '../../../base/durable-file.js';
import { InputError } from '../../../base/input-error.js';
import { Refusal } from '../../../base/refusal.js';
import { ByName, Choice, Closed, Text } from '../../../base/schema-parts.js';
import { decodeText } from '../../../formats/text/decode.js';
import type { InstrumentNote } from '../../../instruments/instrument.js';
import { loadLot } from '../../../lot/lot.js';
import { cleanName, folderName } from '../../../lot/names.js';
import { openLot } from '../../../lot/open-lot.js';
import { openPlan } from '../../../lot/open-plan.js';
import { type WrittenLot } from '../../../lot/schema.js';
import { onDisk, specFiles } from '../../../lot/spec-sources.js';
import { INSPECTION_LEVELS, SEVERITIES } from '../../../sampling/terms.js';
import { visualLimits, VisualTermsSchema } from './dot-limits.js';
import type { Ledger } from './ledger.js';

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

/** In the bench's own time zone. */
export function today(): string {
  const now = new Date();
  return new Date(now.getTime() - now.getTimezoneOffset() * 60_000).toISOString().slice(0, 10);
}

/** Makes a lot's folder, which appears whole and valid or not at all. Returns its name. */
export function createLot(shelf: string, asked: NewLot, facts: Pick<WrittenLot, 'operator' | 'simulated'>): string {
  const { profile, supplier, size, sampling, subsamples, visual } = asked;
  const lot = cleanName(asked.lot, "lot's number");
  const folder = join(shelf, `${facts.simulated ? 'SIM-' : ''}${folderName(lot)}`);
  if (existsSync(folder))
    throw new Refusal(`There is already a lot ${lot}. Resume it, or give this one another number.`);
  const suites = [...new Set([...asked.suites, ...(visual ? ['visual'] : [])])];
  if (suites.length === 0) throw new Refusal('Choose at least one suite.');
  if (sampling && size === undefined) throw new Refusal('A sampling plan needs the number of panels delivered.');

  const { panel, name } = openPlan(profile, suites, shelf).profile;
  const fromLot = (reference: string): string =>
    /[\\/]|\.ya?ml$/i.test(reference) ? relative(folder, resolve(shelf, reference)).replaceAll('\\', '/') : reference;
  const limits = visual ? visualLimits(visual, panel) : {};
  const hasLimits = Object.keys(limits).length > 0;
  const written: WrittenLot = {
    ...{ format: 1, lot, profile: hasLimits ? LOCAL_PROFILE : fromLot(profile), suites: suites.map(fromLot) },
    ...{ ...facts, supplier, date: today(), size, sampling, subsamples },
  };
  const draft = join(shelf, `.${randomBytes(6).toString('hex')}.partial`);
  try {
    makeFolder(draft);
    if (hasLimits)
      replaceFile(join(draft, LOCAL_PROFILE), stringify({ format: 1, name, extends: fromLot(profile), limits }));
    replaceFile(join(draft, 'lot.yaml'), stringify(written));
    withoutPlaces(() => openLot(draft));
    moveFile(draft, folder);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
  return basename(folder);
}

/** The operator filled in a form, and has no line of a file to look at. */
function withoutPlaces(check: () => unknown): void {
  try {
    check();
  } catch (error) {
    throw error instanceof InputError ? new InputError(...error.problems.map(({ message }) => ({ message }))) : error;
  }
}

/** Changes lot.yaml, keeping its comments, if the outcome is valid. */
export function amendLot(ledger: Ledger, change: (document: Document) => void): void {
  const { folder, lotFile } = ledger;
  const path = join(folder, lotFile);
  const document = parseDocument(decodeText(readFileSync(path), lotFile).text, { schema: 'failsafe' });
  change(document);
  const text = document.toString({ lineWidth: 0 });
  const files = specFiles(onDisk(folder));
  withoutPlaces(() => loadLot(lotFile, { ...files, read: (name) => (name === lotFile ? text : files.read(name)) }));
  replaceFile(path, text);
  ledger.reload();
}

/** The date is that of the latest reading, so that an instrument that fell due during the lot is reported. */
export function stampLot(ledger: Ledger, instruments: readonly InstrumentNote[]): void {
  const { date, instruments: listed = [] } = ledger.lot.value;
  const keyOf = (one: (typeof listed)[number]): string =>
    typeof one === 'string' ? one : JSON.stringify([one.name, one.use, one.serial, one.calibration_due]);
  const unlisted = instruments.filter((one) => !listed.map(keyOf).includes(keyOf(one)));
  if (date === today() && unlisted.length === 0) return;
  amendLot(ledger, (document) => {
    document.set('date', today());
    if (unlisted.length > 0 && !isSeq(document.get('instruments')))
      document.set('instruments', document.createNode([]));
    for (const one of unlisted) document.addIn(['instruments'], document.createNode(one));
  });
}
