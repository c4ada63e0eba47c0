import { anywhere } from '../phrase.js';
import type { DatasheetRow } from '../tables/table.js';
import type { StatementsRead } from './statement.js';
import { labelWordsOf } from './topics.js';

/** Beside a front porch and no back porch, "blanking" is only the time before the picture, and not all of it. */
export function withoutPartialBlanking(reading: StatementsRead, rows: readonly DatasheetRow[]): StatementsRead {
  const words = labelWordsOf(rows);
  if (!anywhere('front porch').test(words) || anywhere('back porch').test(words)) return reading;
  const partial = reading.statements.filter(({ id }) => id.endsWith('_blank'));
  return {
    statements: reading.statements.filter((one) => !partial.includes(one)),
    leftovers: [
      ...reading.leftovers,
      ...partial.map(({ line }) => ({
        line,
        reason: 'this blanking leaves out the front porch, so it is not the whole',
      })),
    ],
  };
}
