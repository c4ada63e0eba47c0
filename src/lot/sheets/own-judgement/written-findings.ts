import { coded, withDetails } from '../../../base/reason.js';
import { serialKey } from '../../../base/serial.js';
import type { Grid } from '../../../formats/tables/grid.js';
import { orSetAside, type SetAside } from '../../set-aside.js';
import { linesOfUnits, type SheetRemark, type SheetRow } from '../sheet.js';
import { isRejection } from '../words/verdict-words.js';

const LONGEST_QUOTE = 80;

/** Accounts for a note outside a unit's own row, such as at the foot of a form, that names the unit and rejects it. */
export function writtenFindings({ name, rows }: Grid, units: readonly SheetRow[], setAside: SetAside): SheetRemark[] {
  const ownLines = linesOfUnits(units);
  let serials: Map<string, string> | undefined;
  return rows.flatMap(({ line, cells }): SheetRemark | [] => {
    if (ownLines.has(line)) return [];
    const text = cells.find((cell) => typeof cell === 'string' && /[^\w.-]/.test(cell) && isRejection(cell));
    if (typeof text !== 'string') return [];
    serials ??= new Map(
      units.flatMap(({ serial }) => (/\p{L}|\d{4}/u.test(serial) ? [[serialKey(serial), serial]] : [])),
    );
    const serial = (text.match(/\w[\w-]*\w/g) ?? []).map((word) => serials!.get(serialKey(word))).find(Boolean);
    if (serial === undefined) return [];
    const place = { file: name, line };
    const key = `${name}:${line}`;
    const params = { serial, text: text.slice(0, LONGEST_QUOTE) };
    const said = `a note about ${serial} says "${params.text}"`;
    const reason = setAside.reasonFor(key);
    return reason === undefined
      ? {
          place,
          outcome: 'stops-accept',
          ...withDetails(
            coded(
              'note-rejects-unit',
              params,
              `${said}. Put its finding with that unit's readings, and remove the note.`,
            ),
            orSetAside(key),
          ),
        }
      : {
          place,
          outcome: 'set-aside',
          ...coded('note-set-aside', { ...params, reason }, `${said}, and is set aside: ${reason}`),
        };
  });
}
