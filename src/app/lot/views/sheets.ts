import { InputError } from '../../../base/input-error.js';
import { noticeOf } from '../../../base/notice.js';
import { unitSuffix } from '../../../base/units-of-measure.js';
import { titleText } from '../../../language/title-text.js';
import { t } from '../../../language/translate.js';
import { splitUnit } from '../../../lot/sheets/columns/heading.js';
import { namesOverallResult } from '../../../lot/sheets/words/label-words.js';
import type { Answer, LotSheets } from '../sheets/sheets-task.js';
import type { DrawnRow, Heading, Worksheet } from '../sheets/worksheet.js';
import { noticeView, type NoticeView } from './notices.js';
import { pageWithin } from './units.js';

export interface HeadingView extends Heading {
  meaning: string;
  tone: 'reading' | 'structure' | 'ignored' | 'open';
}

export interface WorksheetView extends Omit<Worksheet, 'headings' | 'remarks' | 'pages' | 'layout'> {
  layout?: string;
  headings: HeadingView[];
  notices: NoticeView[];
  rows: DrawnRow[];
  page: number;
  pages: number;
}

export interface AnswerView extends Answer {
  /** The unit of measure that the answer gives, if any. `target` is without it. */
  unit: string;
  meaning: string;
}

export interface SheetsView {
  /** Every worksheet of the lot. */
  names: string[];
  shown?: WorksheetView;
  answers: AnswerView[];
  quantities: LotSheets['quantities'];
}

function roleText(role: string): string | undefined {
  const texts: Record<string, string> = {
    serial: t('Serial'),
    attempt: t('Attempt'),
    quantity: t('What is measured'),
    category: t('What is measured'),
    pattern: t('Pattern'),
    point: t('Measuring point'),
    value: t('Value'),
    unit: t('Unit of measure'),
    uncertainty: t('Uncertainty'),
    instrument: t('Instrument'),
    note: t('Note'),
    limit: t("The form's own limit"),
    unused: t('Not judged'),
    ignore: t('Not judged'),
  };
  return texts[role];
}

function headingView(heading: Heading): HeadingView {
  const { role, quantity, unit, isOpen, text } = heading;
  if (quantity)
    return { ...heading, tone: 'reading', meaning: titleText(quantity.title) + (unitSuffix(unit) && ` (${unit})`) };
  if (isOpen) return { ...heading, tone: 'open', meaning: t('Needs an answer') };
  const meaning = roleText(role) ?? (namesOverallResult(text) ? t("The form's own verdict") : t('Not a measurement'));
  return {
    ...heading,
    meaning,
    tone: ['unknown', 'unused', 'ignore', 'limit'].includes(role) ? 'ignored' : 'structure',
  };
}

function layoutText(layout: NonNullable<Worksheet['layout']>): string {
  return {
    'units-down': t('A row for each unit'),
    'units-across': t('A column for each unit'),
    'row-per-reading': t('Several rows for each unit'),
    'unit-form': t('A form for each unit'),
  }[layout];
}

function worksheetView({ pages, remarks, layout, ...worksheet }: Worksheet, asked?: string): WorksheetView {
  const page = pageWithin(asked, pages.length);
  return {
    ...worksheet,
    layout: layout && layoutText(layout),
    headings: worksheet.headings.map(headingView),
    notices: remarks.filter(({ code }) => code !== 'saved-answers-used').map((remark) => noticeView(noticeOf(remark))),
    rows: JSON.parse(pages[page] ?? '[]') as DrawnRow[],
    page,
    pages: pages.length,
  };
}

/** One page of the worksheet that is named, or else of the first that has units. */
export function sheetsView(sheets: LotSheets, { name, page }: { name?: string; page?: string }): SheetsView {
  const { worksheets, problems } = sheets;
  if (problems.length > 0) throw new InputError(...problems);
  const quantities = sheets.quantities.map(({ title, section, ...quantity }) => ({
    ...quantity,
    title: titleText(title),
    section: section && titleText(section),
  }));
  const answerView = (answer: Answer): AnswerView => {
    const { name: target, unit } = splitUnit(answer.target);
    const title = quantities.find(({ id }) => id === target)?.title ?? roleText(target) ?? target;
    return { ...answer, target, unit, meaning: title + (unit && ` (${unit})`) };
  };
  const shown =
    worksheets.find((one) => one.name === name) ?? worksheets.find((one) => one.unitCount > 0) ?? worksheets[0];
  return {
    names: worksheets.map((one) => one.name),
    shown: shown && worksheetView(shown, page),
    answers: sheets.answers.map(answerView),
    quantities,
  };
}
