import { existsSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Document, parseDocument } from 'yaml';
import { makeFolder, replaceFile } from '../../base/durable-file.js';
import { decodeText } from '../../formats/text/decode.js';
import type { OpenLot } from '../open-lot.js';
import { contextOfLot, type OpenQuestion } from '../open-questions.js';
import { formsFileOf, type SavedForm } from '../saved-forms.js';
import { headingsWith } from '../sheet-reading.js';
import type { ColumnTargets } from '../sheets/columns/questions.js';
import { amendLot } from './amend-lot.js';

const COMMENT =
  ' What the headings of one supplier\'s forms mean. A sheet that has a form\'s "headings" is read with its "columns".';

/** Saves answers about one sheet: with the supplier's forms, or in lot.yaml if the lot names no supplier. Returns the file's name. */
export function saveAnswers(
  open: OpenLot,
  { file: sheet, form, place }: Pick<OpenQuestion, 'file' | 'form' | 'place'>,
  columns: ColumnTargets,
): string {
  const { folder, lot, locate } = open;
  const file = formsFileOf(lot.value);
  if (file === undefined) {
    amendLot(folder.folder, (document) => setColumns(document, [], columns));
    return folder.lotFile;
  }
  const path = locate(file);
  const document = existsSync(path) ? readForms(path, file) : newFile();
  const answers = [
    ...(form?.columns ?? []),
    ...Object.entries(columns).map(([name, target]) => ({ name, target, place })),
  ];
  const headings = headingsWith(sheet, answers, lot, contextOfLot(open));
  const index = form?.index ?? lot.forms.length;
  document.setIn(
    ['forms', index, 'headings'],
    document.createNode([...new Set([...(form?.headings ?? []), ...headings])], { flow: true }),
  );
  setColumns(document, ['forms', index], columns);
  makeFolder(dirname(path));
  replaceFile(path, document.toString({ lineWidth: 100 }));
  return file;
}

/** Takes one answer out of a saved form. A form that is left with none is removed. */
export function forgetSavedAnswer({ locate }: OpenLot, { file, index, columns }: SavedForm, name: string): void {
  const document = readForms(locate(file), file);
  document.deleteIn(columns.length > 1 ? ['forms', index, 'columns', name] : ['forms', index]);
  replaceFile(locate(file), document.toString({ lineWidth: 100 }));
}

function readForms(path: string, file: string): Document {
  return parseDocument(decodeText(readFileSync(path), file).text, { schema: 'failsafe' });
}

function newFile(): Document {
  const document = new Document({ format: 1, forms: [] });
  document.commentBefore = COMMENT;
  return document;
}

function setColumns(document: Document, path: readonly (string | number)[], columns: ColumnTargets): void {
  for (const [name, target] of Object.entries(columns)) document.setIn([...path, 'columns', name], target);
}
