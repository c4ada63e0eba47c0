import type { Place } from '../base/input-error.js';
import { noticeOf, type Notice } from '../base/notice.js';
import type { LotFile } from './lot-folder.js';
import type { OpenLot } from './open-lot.js';
import { readLotSheet } from './read-lot-sheet.js';
import type { SavedForm } from './saved-forms.js';
import type { Question } from './sheets/columns/questions.js';
import { sheetContext, type SheetContext } from './sheets/sheet-context.js';

export interface OpenQuestion extends Question {
  place: Place;
  file: LotFile;
  notice: Notice;
  /** The saved form that the file already is. */
  form?: SavedForm;
}

export function contextOfLot({ lot, folder }: OpenLot): SheetContext {
  return sheetContext(
    lot,
    folder.units.map(({ serial }) => serial),
  );
}

/** What the lab has yet to say about a lot's sheets. An answer may settle other questions, or bring up new ones. */
export function openQuestions(open: OpenLot): OpenQuestion[] {
  const context = contextOfLot(open);
  return open.folder.sheets.flatMap((file) => {
    const { remarks, form } = readLotSheet(file, context, []);
    return remarks.flatMap((remark) =>
      remark.question ? { ...remark.question, place: remark.place!, file, form, notice: noticeOf(remark) } : [],
    );
  });
}
