import type { Place } from '../base/input-error.js';
import type { OpenLot } from './open-lot.js';
import { readLotSheet } from './read-lot-sheet.js';
import { sheetReading, type SheetReading } from './sheet-reading.js';
import type { Question } from './sheets/columns/questions.js';
import { sheetContext } from './sheets/sheet-context.js';

export interface OpenQuestion extends Question {
  place: Place;
  sheet: SheetReading;
}

/** What the lab has yet to say about a lot's sheets. An answer may settle other questions, or bring up new ones. */
export function openQuestions({ lot, folder }: OpenLot): OpenQuestion[] {
  const context = sheetContext(
    lot,
    folder.units.map(({ serial }) => serial),
  );
  return folder.sheets.flatMap((file) => {
    const asked = readLotSheet(file, context, []).remarks.filter(({ question }) => question);
    const sheet = asked.length > 0 ? sheetReading(file, context) : undefined;
    return asked.map(({ question, place }) => ({ ...question!, place: place!, sheet: sheet! }));
  });
}
