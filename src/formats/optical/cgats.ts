import { fileError } from '../../base/byte-source.js';
import type { InputError } from '../../base/input-error.js';
import { coded, type Reason } from '../../base/reason.js';

export interface CgatsCell {
  text: string;
  line: number;
}

export interface CgatsTable {
  /** The word alone on the table's first line, such as CTI3 or CAL. */
  kind?: string;
  /** By name, in upper case. */
  keywords: Map<string, CgatsCell>;
  /** In upper case. */
  fields: string[];
  fieldsLine: number;
  rows: { cells: string[]; line: number }[];
}

type Section = 'keywords' | 'fields' | 'rows';

const WORD = /"([^"]*)"?|(#.*)|[^\s"]+/g;
const COPY_AGAIN = 'Copy or export the whole file again.';

/** Splits CGATS.17 text into its tables, and checks each against the counts that it states. */
export function parseCgats(text: string, file: string): CgatsTable[] {
  const tables: CgatsTable[] = [];
  const fault = (line: number, reason: Reason): InputError => fileError(file, reason, line);
  let table = emptyTable();
  let section: Section = 'keywords';
  let lastLine = 1;

  for (const [index, content] of text.split(/\r\n|\r|\n/).entries()) {
    const line = index + 1;
    const words = splitWords(content);
    const first = words[0]?.toUpperCase();
    if (first === undefined) continue;
    lastLine = line;

    if (section === 'rows' && first === 'END_DATA') {
      checkCount(table, 'rows', file);
      tables.push(table);
      table = emptyTable();
      section = 'keywords';
    } else if (section === 'rows') {
      const cells = words.length === table.fields.length ? words : content.trim().split('\t');
      if (cells.length !== table.fields.length) {
        const message = `this row has ${words.length} values for ${table.fields.length} fields. ${COPY_AGAIN}`;
        throw fault(
          line,
          coded('cgats-row-length-wrong', { values: words.length, fields: table.fields.length }, message),
        );
      }
      table.rows.push({ cells, line });
    } else if (section === 'fields' || first === 'BEGIN_DATA_FORMAT') {
      if (section === 'keywords') table.fieldsLine = line;
      const names = words.map((word) => word.toUpperCase());
      section = names.includes('END_DATA_FORMAT') ? 'keywords' : 'fields';
      for (const name of names) if (!name.endsWith('_DATA_FORMAT')) table.fields.push(name);
    } else if (first === 'BEGIN_DATA') {
      if (table.fields.length === 0) {
        const message = `no BEGIN_DATA_FORMAT names this table's fields. ${COPY_AGAIN}`;
        throw fault(line, coded('cgats-no-data-format', {}, message));
      }
      checkCount(table, 'fields', file);
      section = 'rows';
    } else if (words.length === 1 && table.keywords.size === 0) {
      table.kind = first;
    } else {
      table.keywords.set(first, { text: words.slice(1).join(' ').trim(), line });
    }
  }

  if (section !== 'keywords' || tables.length === 0 || table.kind === 'CAL' || table.fields.length > 0) {
    const awaited = { keywords: 'BEGIN_DATA', fields: 'END_DATA_FORMAT', rows: 'END_DATA' }[section];
    const message = `the file ends before ${awaited}, so it is cut short. ${COPY_AGAIN}`;
    throw fault(lastLine, coded('cgats-cut-short', { keyword: awaited }, message));
  }
  return tables;
}

function emptyTable(): CgatsTable {
  return { keywords: new Map(), fields: [], fieldsLine: 1, rows: [] };
}

function splitWords(line: string): string[] {
  return [...line.matchAll(WORD)].filter((match) => match[2] === undefined).map((match) => match[1] ?? match[0]);
}

function checkCount(table: CgatsTable, counted: 'rows' | 'fields', file: string): void {
  const keyword = counted === 'rows' ? 'NUMBER_OF_SETS' : 'NUMBER_OF_FIELDS';
  const count = table[counted].length;
  const stated = table.keywords.get(keyword);
  if (!stated || Number(stated.text) === count) return;
  const params = { stated: stated.text, count };
  const fix = 'Export the file again, or correct the count if you edited the table.';
  const message = `${keyword} is ${stated.text}, but the table has ${count} ${counted}. ${fix}`;
  const reason =
    counted === 'rows'
      ? coded('cgats-row-count-wrong', params, message)
      : coded('cgats-field-count-wrong', params, message);
  throw fileError(file, reason, stated.line);
}
