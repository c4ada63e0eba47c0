import type { VNode } from 'preact';
import { groupBy } from '../../../base/group-by.js';
import { lettersOf } from '../../../formats/tables/workbook/references.js';
import { t } from '../../../language/translate.js';
import type { DrawnRow } from '../../lot/sheets/worksheet.js';
import type { HeadingView, WorksheetView } from '../../lot/views/sheets.js';
import { useLot } from './lot-context.js';

function Meaning({ heading, file }: { heading: HeadingView; file: string }): VNode {
  const { open } = useLot();
  const { text: name, meaning, tone, quantity, role } = heading;
  const target = quantity?.id ?? (['serial', 'attempt', 'ignore'].includes(role) ? role : undefined);
  return (
    <button class={`meaning is-${tone}`} title={name} onClick={() => open({ kind: 'column', file, name, target })}>
      {meaning}
    </button>
  );
}

interface RowProps extends DrawnRow {
  headings: readonly HeadingView[];
  sheet: WorksheetView;
}

function Row({ line, cells, headings, sheet }: RowProps): VNode {
  const byColumn = groupBy(headings, ({ column }) => column - 1);
  const drawn: VNode[] = [];
  for (let column = 0; column < sheet.columnCount;) {
    const { text = '', use, id, span: merged = 1 } = cells[column] ?? {};
    const isFree = (other: number): boolean => !cells[other]?.text && !byColumn.has(other);
    // As in a spreadsheet, a long title runs on over the empty cells beside it.
    const reach = !use && text.length > 20 && !byColumn.has(column) ? sheet.columnCount : column + merged;
    let end = column + 1;
    while (end < Math.min(reach, sheet.columnCount) && isFree(end)) end++;
    const own = byColumn.get(column) ?? [];
    drawn.push(
      <td class={use ? `is-${use}` : own.length > 0 ? 'heading' : undefined} colSpan={end - column} title={id}>
        {text}
        {own.map((heading) => (
          <Meaning heading={heading} file={sheet.file} />
        ))}
      </td>,
    );
    column = end;
  }
  return (
    <tr>
      <th scope="row">{line}</th>
      {drawn}
    </tr>
  );
}

/** A worksheet's own cells, with what each heading means and which cells were read. */
export function SheetGrid({ sheet }: { sheet: WorksheetView }): VNode {
  const byLine = groupBy(sheet.headings, ({ line }) => line);
  return (
    <div class="scroll sheet" tabIndex={0} role="group" aria-label={t('Worksheet')}>
      <table>
        <thead>
          <tr>
            <td />
            {Array.from({ length: sheet.columnCount }, (_, column) => (
              <th>{lettersOf(column)}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {sheet.rows.map((row) => (
            <Row key={row.line} {...row} headings={byLine.get(row.line) ?? []} sheet={sheet} />
          ))}
        </tbody>
      </table>
    </div>
  );
}
