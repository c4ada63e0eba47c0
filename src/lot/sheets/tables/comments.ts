import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import { BLANK } from '../cell-value.js';
import type { SheetHeading } from '../columns/heading.js';
import type { SheetRow } from '../sheet.js';
import { hasTerm } from '../vocabulary/terms.js';
import { namesComment, namesOverallResult } from '../words/label-words.js';
import { isApproval, isRejectingVerdict, isRejection, saysNotSampled } from '../words/verdict-words.js';

type Comments = Pick<SheetRow, 'comment' | 'approval'>;

const NONE: Comments = {};

/** Returns a function that finds what a row's result or remark says for or against its unit. */
export function commentReader(
  headings: readonly (SheetHeading | undefined)[],
): (row: GridRow, attempt: number) => Comments {
  const columns = headings.flatMap((one, column) => {
    const { role, text: heading = '' } = one ?? {};
    const isResult = role === 'unknown' && namesOverallResult(heading);
    const isRemark = role === 'note' && (namesComment(heading) || hasTerm(one?.terms, 'remark'));
    return isResult || isRemark ? { column, heading, isResult } : [];
  });
  if (columns.length === 0) return () => NONE;
  return ({ cells }, attempt) => {
    const written = columns.map((one) => ({ ...one, text: textOf(cells[one.column]) }));
    const comments = written.flatMap(({ heading, text, isResult }) => {
      if (BLANK.test(text) || isApproval(text) || saysNotSampled(text)) return [];
      // A retest's remark is about the attempt before it.
      return { heading, text, isRejection: isResult ? isRejectingVerdict(text) : attempt === 1 && isRejection(text) };
    });
    const comment = comments.find((one) => one.isRejection) ?? comments[0];
    const good = comment?.isRejection ? undefined : written.find(({ isResult, text }) => isResult && isApproval(text));
    return { comment, approval: good && { heading: good.heading, text: good.text } };
  };
}
