import { textOf, type Row } from '../../formats/tables/grid.js';
import { BLANK } from './cell-value.js';
import { isApproval, isRejectingVerdict, isRejection, saysNotSampled } from './findings.js';
import type { Heading } from './headings.js';
import type { Comment } from './sheet.js';
import { namesComment, namesOverallResult } from './words.js';

/** Returns the means to find what a row's result or remark may say against its unit. */
export function commentReader(headings: readonly Heading[]): (row: Row, attempt: number) => Comment | undefined {
  const columns = headings.flatMap(({ role, text: heading }, column) => {
    const isResult = role === 'unknown' && namesOverallResult(heading);
    return isResult || (role === 'note' && namesComment(heading)) ? { column, heading, isResult } : [];
  });
  return ({ cells }, attempt) => {
    const comments = columns.flatMap(({ column, heading, isResult }) => {
      const text = textOf(cells[column]);
      if (BLANK.test(text) || isApproval(text) || saysNotSampled(text)) return [];
      // A retest's remark tells of the attempt before it.
      return { heading, text, isRejection: isResult ? isRejectingVerdict(text) : attempt === 1 && isRejection(text) };
    });
    return comments.find((comment) => comment.isRejection) ?? comments[0];
  };
}
