import { textOf, type GridRow } from '../../../formats/tables/grid.js';
import { BLANK } from '../cell-value.js';
import type { SheetRow } from '../sheet.js';
import { hasTerm } from '../vocabulary/terms.js';
import { namesComment, namesOverallResult } from '../words/label-words.js';
import {
  isApproval,
  isRejectingVerdict,
  isRejection,
  offersVerdicts,
  saysNotSampled,
  withoutUnticked,
} from '../words/verdict-words.js';
import type { SheetTable } from './table.js';

type Comments = Pick<SheetRow, 'comment' | 'approval'>;
type Finding = 'approval' | 'rejection' | 'remark';

interface CommentColumn {
  column: number;
  heading: string;
  findingOf: (text: string, attempt: number) => Finding | undefined;
}

const NONE: Comments = {};
const NOT_TICKED = /^(?:0|[□☐]|false|no?)$/i;

/** Under a heading that is itself OK or NG, any mark is a tick. Among OKs, any other word is against the unit. */
function resultFinder(heading: string, texts: () => string[]): CommentColumn['findingOf'] {
  const name = heading.split(' / ').at(-1)!;
  const isOwnVerdict = !name.includes('/') && name.length > 1 && !offersVerdicts(heading);
  if (isOwnVerdict && (isApproval(name) || isRejectingVerdict(name))) {
    const finding = isApproval(name) ? 'approval' : 'rejection';
    return (text) => (NOT_TICKED.test(text) ? undefined : isRejection(text) ? 'rejection' : finding);
  }
  const hasApproval = texts().some(isApproval);
  return (text) => {
    if (isApproval(text)) return 'approval';
    if (isRejectingVerdict(text)) return 'rejection';
    return hasApproval && !isApproval(text.split(/[\s(（,*]/)[0]!) ? 'rejection' : 'remark';
  };
}

/** A retest's remark is about the attempt before it. */
function remarkFinding(text: string, attempt: number): Finding | undefined {
  return isApproval(text) ? undefined : attempt === 1 && isRejection(text) ? 'rejection' : 'remark';
}

/** Returns a function that finds what a row's result or remark says for or against its unit. */
export function commentReader({ headings, rows, items }: SheetTable): (row: GridRow, attempt: number) => Comments {
  const columns = headings.flatMap(({ role, text: heading, terms }, column): CommentColumn | [] => {
    if (items?.valueColumns.includes(column)) return [];
    const texts = (): string[] => rows.map(({ cells }) => textOf(cells[column]));
    if (role === 'unknown' && namesOverallResult(heading))
      return { column, heading, findingOf: resultFinder(heading, texts) };
    return role === 'note' && (namesComment(heading) || hasTerm(terms, 'remark'))
      ? { column, heading, findingOf: remarkFinding }
      : [];
  });
  if (columns.length === 0) return () => NONE;
  return ({ cells }, attempt) => {
    const written = columns.flatMap(({ column, heading, findingOf }) => {
      const text = withoutUnticked(textOf(cells[column])).trim();
      return BLANK.test(text) || saysNotSampled(text) ? [] : { heading, text, finding: findingOf(text, attempt) };
    });
    const [rejection, remark, approval] = ['rejection', 'remark', 'approval'].map((kind) =>
      written.find(({ finding }) => finding === kind),
    );
    const comment = rejection ?? remark;
    return {
      comment: comment && { heading: comment.heading, text: comment.text, isRejection: comment === rejection },
      approval: approval && !rejection ? { heading: approval.heading, text: approval.text } : undefined,
    };
  };
}
