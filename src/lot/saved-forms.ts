import { Type } from '@sinclair/typebox';
import { InputError, type Place } from '../base/input-error.js';
import { coded } from '../base/reason.js';
import { ByName, Closed, FormatVersion, Text } from '../base/schema-parts.js';
import { entriesOf, parseYaml, type Key, type Located } from '../base/yaml/document.js';
import type { SpecFiles } from '../test-plan/spec-files.js';
import { folderName } from './names.js';
import type { WrittenLot } from './schema.js';

/** What a lab has answered about one supplier's forms. A form is known again by its headings. */
export const FormsSchema = Closed({
  format: FormatVersion,
  forms: Type.Array(Closed({ headings: Type.Array(Text, { minItems: 1 }), columns: ByName(Text) })),
});

/** What the lab says that a name in a sheet is. */
export interface ColumnAnswer {
  name: string;
  target: string;
  place: Place;
}

export interface SavedForm {
  file: string;
  /** Its place among the forms of its file, from 0. */
  index: number;
  headings: readonly string[];
  columns: ColumnAnswer[];
}

export function columnAnswers(
  document: Located<unknown>,
  columns: Record<string, string> | undefined,
  ...path: Key[]
): ColumnAnswer[] {
  return entriesOf(document, columns, ...path).map(([name, { value: target, at }]) => ({ name, target, place: at() }));
}

/** Where a lot's answers are saved, from its folder. Undefined for a lot that names neither the file nor a supplier. */
export function formsFileOf({ forms, supplier }: WrittenLot): string | undefined {
  const name = supplier?.trim().toLowerCase().replace(/\s+/g, '-');
  return forms?.replaceAll('\\', '/') ?? (name ? `../forms/${folderName(name)}.yaml` : undefined);
}

export function loadSavedForms(lot: Located<WrittenLot>, files: SpecFiles): SavedForm[] {
  const file = formsFileOf(lot.value);
  if (file !== undefined && !/\.ya?ml$/i.test(file)) {
    const message = '"forms" must be the path of a .yaml file. "panelcheck answer" writes it.';
    throw new InputError({ place: lot.at('forms'), ...coded('forms-not-yaml', {}, message) });
  }
  if (file === undefined || !files.exists(file)) return [];
  const saved = parseYaml(files.read(file), file, FormsSchema);
  return saved.value.forms.map(({ headings, columns }, index) => ({
    file,
    index,
    headings,
    columns: columnAnswers(saved, columns, 'forms', index, 'columns'),
  }));
}
