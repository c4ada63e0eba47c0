import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import { BLANK } from '../cell-value.js';
import type { SheetHeading } from '../columns/heading.js';
import type { RowComment } from '../sheet.js';
import { namesComment, namesOverallResult } from '../words/label-words.js';
import { isApproval, isRejectingVerdict, isRejection, saysNotSampled } from '../words/verdict-words.js';

/** Returns a function that finds what a row's result or remark may say against its unit. */
export function commentReader(
  headings: readonly SheetHeading[],
): (row: GridRow, attempt: number) => RowComment | undefined {
  const columns = headings.flatMap(({ role, text: heading }, column) => {
    const isResult = role === 'unknown' && namesOverallResult(heading);
    return isResult || (role === 'note' && namesComment(heading)) ? { column, heading, isResult } : [];
  });
  return ({ cells }, attempt) => {
    const comments = columns.flatMap(({ column, heading, isResult }) => {
      const text = textOf(cells[column]);
      if (BLANK.test(text) || isApproval(text) || saysNotSampled(text)) return [];
      // A retest's remark is about the attempt before it.
      return { heading, text, isRejection: isResult ? isRejectingVerdict(text) : attempt === 1 && isRejection(text) };
    });
    return comments.find((comment) => comment.isRejection) ?? comments[0];
  };
}
