import { Type, type Static } from '@sinclair/typebox';
import { isMap, type Document } from 'yaml';
import { Refusal } from '../../base/refusal.js';
import { Choice, Closed, listOf } from '../../base/schema-parts.js';
import { LEGACY_ENCODINGS } from '../../formats/text/encodings.js';
import { t } from '../../language/translate.js';
import type { LotFile } from '../../lot/lot-folder.js';
import { loadSpecs, openLot, type OpenLot } from '../../lot/open-lot.js';
import { contextOfLot } from '../../lot/open-questions.js';
import { formsFileOf, type SavedForm } from '../../lot/saved-forms.js';
import { SetAside } from '../../lot/set-aside.js';
import { sheetReading } from '../../lot/sheet-reading.js';
import { squashed } from '../../lot/sheets/columns/heading.js';
import { OwnNames } from '../../lot/sheets/columns/own-names.js';
import type { ColumnTargets } from '../../lot/sheets/columns/questions.js';
import { takesUnit } from '../../lot/sheets/vocabulary/meanings.js';
import { amendLot } from '../../lot/write/amend-lot.js';
import { forgetSavedAnswer, saveAnswers } from '../../lot/write/save-answers.js';
import { failuresHiddenBy, withFailuresNamed } from './hidden-failures.js';
import { ADDABLE_SUITES, type Miss } from './judging/missed-limits.js';

const Words = Type.String({ minLength: 1, maxLength: 2000, pattern: '\\S' });
const named = <Name extends string>(name: Name): { do: ReturnType<typeof Type.Literal<Name>> } => ({
  do: Type.Literal(name),
});

/** What the lot page can change. */
export const AmendmentSchema = Type.Union([
  /** With `file`, the answers are remembered with that sheet's form, if the lot has a supplier. */
  Closed({ ...named('answer'), columns: Type.Record(Type.String(), Words), file: Type.Optional(Words) }),
  Closed({ ...named('forget-answer'), name: Words, file: Type.Optional(Words) }),
  Closed({ ...named('set-aside'), name: Words, reason: Words }),
  Closed({ ...named('add-suites'), suites: Type.Array(Choice(ADDABLE_SUITES), { minItems: 1 }) }),
  Closed({ ...named('take-back'), name: Words }),
  Closed({ ...named('confirm-serial'), serial: Words }),
  Closed({ ...named('unconfirm-serial'), serial: Words }),
  /** What is left out is worked out from each sheet. */
  Closed({
    ...named('read-with'),
    decimal: Type.Optional(Choice(['point', 'comma'])),
    encoding: Type.Optional(Choice(LEGACY_ENCODINGS)),
  }),
]);

export type Amendment = Static<typeof AmendmentSchema>;

/** `misses` gives the limits that the lot's units miss now. */
export async function amend(folder: string, amendment: Amendment, misses: () => Promise<Miss[]>): Promise<void> {
  switch (amendment.do) {
    case 'answer':
      return answer(openLot(folder), amendment.columns, amendment.file);
    case 'forget-answer':
      return forgetAnswer(openLot(folder), amendment.name, amendment.file);
    case 'set-aside': {
      const { name, reason } = amendment;
      const hidden = failuresHiddenBy(name, await misses());
      const earlier = new SetAside(loadSpecs(folder).lot.value.set_aside).reasonFor(name);
      return setEntry(folder, 'set_aside', name, withFailuresNamed(reason.trim(), hidden, earlier));
    }
    case 'add-suites': {
      const suites = new Set([...listOf(loadSpecs(folder).lot.value.suites ?? 'incoming'), ...amendment.suites]);
      return amendLot(folder, (document) => document.set('suites', document.createNode([...suites])));
    }
    case 'take-back':
      return setEntry(folder, 'set_aside', amendment.name, undefined);
    case 'confirm-serial':
    case 'unconfirm-serial': {
      const others = loadSpecs(folder).lot.value.sheets?.serials?.filter((one) => one !== amendment.serial) ?? [];
      const serials = amendment.do === 'confirm-serial' ? [...others, amendment.serial] : others;
      return setEntry(folder, 'sheets', 'serials', serials.length > 0 ? serials : undefined);
    }
    case 'read-with':
      return amendLot(folder, (document) => {
        setIn(document, 'sheets', 'decimal', amendment.decimal);
        setIn(document, 'sheets', 'encoding', amendment.encoding);
      });
  }
}

/** Undefined removes the entry, and its mapping if that is then empty. */
function setIn(document: Document, key: string, name: string, value: unknown): void {
  if (!isMap(document.get(key))) document.set(key, document.createNode({}));
  if (value === undefined) document.deleteIn([key, name]);
  else document.setIn([key, name], value);
  const entries = document.get(key);
  if (isMap(entries) && entries.items.length === 0) document.delete(key);
}

function setEntry(folder: string, key: string, name: string, value: unknown): void {
  amendLot(folder, (document) => setIn(document, key, name, value));
}

function sheetNamed(open: OpenLot, name: string): { file: LotFile; form?: SavedForm } {
  const file = open.folder.sheets.find((sheet) => sheet.name === name);
  if (!file) throw new Refusal(t('The file {name} is no longer in this lot.', { name }));
  return { file, form: sheetReading(file, contextOfLot(open)).form };
}

/** A wrong answer in a supplier's forms would stop every lot of that supplier. */
function checkTargets({ lot }: OpenLot, columns: ColumnTargets): void {
  const names = new OwnNames(lot.plan);
  for (const target of Object.values(columns)) {
    const heading = names.heading(target);
    if (!heading || (heading.role === 'reading' && heading.unit && !takesUnit(heading.quantity, heading.unit)))
      throw new Refusal(t('A column cannot be read as {target}. Check the unit of measure.', { target }));
  }
}

function answer(open: OpenLot, columns: ColumnTargets, file: string | undefined): void {
  checkTargets(open, columns);
  const isForSupplier = file !== undefined && formsFileOf(open.lot.value) !== undefined;
  if (isForSupplier) saveAnswers(open, { ...sheetNamed(open, file), place: { file } }, columns);
  // The lot's own answers come before the supplier's.
  const names = new Set(Object.keys(columns).map(squashed));
  const outdated = open.lot.columns.filter(({ name }) => names.has(squashed(name)));
  if (isForSupplier && outdated.length === 0) return;
  amendLot(open.folder.folder, (document) => {
    for (const { name } of outdated) setIn(document, 'columns', name, undefined);
    if (!isForSupplier) for (const [name, target] of Object.entries(columns)) setIn(document, 'columns', name, target);
  });
}

function forgetAnswer(open: OpenLot, name: string, file: string | undefined): void {
  if (file === undefined) return setEntry(open.folder.folder, 'columns', name, undefined);
  const { form } = sheetNamed(open, file);
  if (form?.columns.some((one) => one.name === name)) forgetSavedAnswer(open, form, name);
}
