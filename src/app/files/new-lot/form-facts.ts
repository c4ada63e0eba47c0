import { isDay, withHyphens } from '../../../base/day.js';
import { textOf, type Grid } from '../../../formats/tables/grid.js';

/** What a form says of its delivery, as it is written there. */
export type FormFacts = Partial<Record<keyof typeof LABELS, string>>;

export type StatedValues = Map<keyof FormFacts, Set<string>>;

const NUMBER = '(?: ?(?:no\\.?|nr\\.?|number|id|code|#))';
const LABELS = {
  lot: `(?:lot|batch)${NUMBER}?|charge|(?:来料|進料|进料|生[产產])?批(?:次[号號]?|[号號])|ロット(?:番号|no\\.?)?|로트(?: ?번호)?`,
  supplier: 'supplier(?: name)?|vendor(?: name)?|lieferant|供[应應]商(?:名[称稱])?|[厂廠]商|供[货貨]商|仕入先|공급업체',
  purchaseOrder: `(?:p\\.?/?o\\.?|(?:purchase )?order)${NUMBER}?|(?:[采採][购購]|[订訂])[单單][号號]?`,
  partNumber: `p/n|part${NUMBER}|(?:物)?料[号號]|物料[编編][码碼号號]|品[号號]`,
  size: '(?:lot|batch) (?:size|qty\\.?|quantity)|(?:qty\\.?|quantity) received|received (?:qty\\.?|quantity)|批量|(?:来料|[进進]料|交[货貨]|送[检驗])[数數]量',
  received: '(?:date received|received(?: date| on)?|receiving date)|(?:来料|[进進]料|收[货貨]|到[货貨])日期',
  tested: '(?:(?:inspection|test) )?date|(?:[检檢][验驗]|[测測][试試])?日期',
  model: '(?:panel )?model(?: no\\.?| name)?|(?:面板)?型[号號]|[机機][种種]|型番|모델',
  operator: 'inspector|operator|(?:inspected|tested) by|[检檢][验驗](?:[员員]|人[员員]?)',
};
const PATTERNS = Object.entries(LABELS).map(([fact, words]) => ({
  fact: fact as keyof FormFacts,
  // A form in two languages gives its label twice.
  label: new RegExp(`^(?:(?:${words})[ /(（)）]*){1,2}$`, 'i'),
}));
const LOT_IN_TITLE = /\b(?:lot|batch)(?: no\.?| number)?[ #]+((?=[\w./-]*\d)[a-z\d][\w./-]{2,})/i;
const SURVEYED_ROWS = 30;
const SURVEYED_WORKSHEETS = 5;
const LONGEST_VALUE = 60;

const factOf = (text: string): keyof FormFacts | undefined =>
  text.length > LONGEST_VALUE
    ? undefined
    : PATTERNS.find(({ label }) => label.test(text.replace(/[:：]$/, '').trim()))?.fact;

/** The texts at the top of a form, where its title and its fields are. */
export function topCells(grids: readonly Grid[]): string[][][] {
  return grids
    .slice(0, SURVEYED_WORKSHEETS)
    .map(({ rows }) => rows.slice(0, SURVEYED_ROWS).map(({ cells }) => Array.from(cells, textOf)));
}

function tidied(fact: keyof FormFacts, value: string): string | undefined {
  if (value === '' || value.length > LONGEST_VALUE || factOf(value) || /[:：]$|^[-_—/]+$/.test(value)) return undefined;
  if (fact === 'size')
    return /^(\d{1,3}(?:,\d{3})+|\d+) ?(?:pcs|units|panels|片|台)?$/i.exec(value)?.[1]?.replaceAll(',', '');
  if (fact !== 'received' && fact !== 'tested') return value;
  const day = withHyphens(value).slice(0, 10);
  return isDay(day) ? day : undefined;
}

const hasNumber = (cells: readonly string[] = []): boolean => cells.some((text) => /^-?[\d.,]+$/.test(text));

/** Whether a row goes label, value, label, value. A merged cell has its text in each of its columns. */
function isRowOfPairs(filled: readonly string[]): boolean {
  const texts = filled.filter((text, n) => text !== filled[n - 1]);
  const labels = texts.flatMap((text, n) => (factOf(text) ? n : []));
  if (labels.some((n) => n % 2 === 1)) return false;
  return labels.some((n) => /\d/.test(texts[n + 1] ?? '')) || (labels[0] === 0 && labels.length > 1);
}

function isHeadingRow(cells: readonly string[], next: readonly string[] | undefined): boolean {
  const filled = cells.filter(Boolean);
  if (filled.length <= 2 || filled.some((text) => /[:：]|^[\d./ -]+$|^\p{L}*-?\d{3}/u.test(text))) return false;
  return hasNumber(next) || !isRowOfPairs(filled);
}

/** Each label's value: after its colon, beside it, or else the one value of the column under it. */
function statements(rows: readonly string[][]): [keyof FormFacts, string][] {
  return rows.flatMap((cells, line) => {
    const hasHeadings = isHeadingRow(cells, rows[line + 1]);
    return cells.flatMap((text, column): [keyof FormFacts, string][] => {
      const fact = factOf(text);
      if (!fact) {
        return text.split(/\s{2,}|[,;，；|\n]\s+|[，；\n]/).flatMap((part): [keyof FormFacts, string][] => {
          const [, label = '', value = ''] = /^([^:：]*)[:：](.*)$/.exec(part) ?? [];
          const own = factOf(label);
          return own ? [[own, value.trim()]] : [];
        });
      }
      const [below = '', further] = rows.slice(line + 1, line + 3).map((row) => row[column] ?? '');
      // A heading that is merged over two rows is repeated too, but no reading stands beside it.
      const isColumn = below !== '' && below === further && hasNumber(rows[line + 1]);
      if (isColumn || hasHeadings)
        return isColumn || !further || (below === further && /\d/.test(below)) ? [[fact, below]] : [];
      return [[fact, cells.slice(column + 1, column + 4).find((beside) => beside !== '' && beside !== text) ?? '']];
    });
  });
}

/** Each value that a form gives for each fact. */
export function statedValues(worksheets: readonly string[][][]): StatedValues {
  const values: StatedValues = new Map();
  for (const [fact, written] of worksheets.flatMap(statements)) {
    const value = tidied(fact, written);
    if (value !== undefined) values.set(fact, (values.get(fact) ?? new Set<string>()).add(value));
  }
  if (values.has('lot')) return values;
  return values.set('lot', new Set(worksheets.flat(2).flatMap((text) => LOT_IN_TITLE.exec(text)?.[1] ?? [])));
}

/** A fact that a form states in two ways is left out. */
export function formFacts(worksheets: readonly string[][][]): FormFacts {
  const facts: FormFacts = {};
  for (const [fact, [value, other]] of statedValues(worksheets)) if (other === undefined) facts[fact] = value;
  return facts;
}
