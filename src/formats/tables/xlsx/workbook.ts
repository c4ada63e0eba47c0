import { posix } from 'node:path';
import { InputError } from '../../../base/input-error.js';
import { coded, withDetails, type Reason } from '../../../base/reason.js';
import { decodeLoosely } from '../../text/unicode.js';
import { readZip } from '../../zip.js';
import { SHEET_LIMITS, type Grid } from '../grid.js';
import { builtInFormat } from './number-format.js';
import { worksheetCells, type SharedParts } from './worksheet.js';
import { cellText, isTextElement, walkXml, type XmlAttributes, type XmlVisitor } from './xml.js';

// The libraries that read .xlsx on Node 20 drop number formats, which change what a cell means.

type Walk = (part: string, visitor: XmlVisitor) => void;

const SAVE_AGAIN = coded('save-workbook-again', {}, 'Save it again as an Excel workbook (.xlsx) or as CSV.');

export function readWorkbook(bytes: Uint8Array, file: string): Grid[] {
  const wanted = (entry: string): boolean =>
    /^xl\/(?!drawings|theme|media|charts|pivot|calcChain).*\.(?:xml|rels)$/.test(entry);
  const parts = readZip(bytes, file, { wanted, maxExpandedBytes: SHEET_LIMITS.expandedBytes });
  const refuse = (reason: Reason): never => {
    throw new InputError({ place: { file }, ...withDetails(reason, SAVE_AGAIN) });
  };
  if (!parts.has('xl/workbook.xml')) refuse(coded('not-a-workbook', {}, 'this is not an .xlsx workbook.'));
  const walk: Walk = (part, visitor) => {
    const xml = parts.get(part);
    const onDamage = (): never =>
      refuse(coded('workbook-part-damaged', { part }, `the workbook's ${part} is damaged.`));
    if (xml) walkXml(decodeLoosely(xml), visitor, onDamage);
  };

  const targets = new Map<string | undefined, string>();
  walk('xl/_rels/workbook.xml.rels', {
    open: (_, { Id, Target = '' }) => void targets.set(Id, posix.resolve('/xl', Target).slice(1)),
  });
  const listed: XmlAttributes[] = [];
  const shared: SharedParts = { strings: sharedStrings(walk), formats: cellFormats(walk), calculation: {} };
  walk('xl/workbook.xml', {
    open: (tag, attributes) => {
      if (tag === 'sheet') listed.push(attributes);
      if (tag === 'calcPr') shared.calculation = attributes;
    },
  });
  return listed.map(({ name: title = '', state = 'visible', ...links }) => {
    const part = targets.get(Object.entries(links).find(([key]) => key.endsWith(':id'))?.[1]) ?? '';
    if (!parts.has(part))
      refuse(coded('worksheet-missing', { title }, `the worksheet "${title}" is missing from the workbook.`));
    const name = listed.length > 1 ? `${file}[${title}]` : file;
    return {
      name,
      worksheet: { title, isHidden: state !== 'visible' },
      ...worksheetCells((visitor) => walk(part, visitor), shared, name),
    };
  });
}

function sharedStrings(walk: Walk): string[] {
  const strings: string[] = [];
  let pending = '';
  walk('xl/sharedStrings.xml', {
    close: (tag, text, parent) => {
      if (isTextElement(tag, parent)) pending += text;
      if (tag !== 'si') return;
      strings.push(cellText(pending));
      pending = '';
    },
  });
  return strings;
}

function cellFormats(walk: Walk): string[] {
  const custom = new Map<string | undefined, string | undefined>();
  const formats: string[] = [];
  walk('xl/styles.xml', {
    open: (tag, { numFmtId, formatCode }, parent) => {
      if (tag === 'numFmt' && parent === 'numFmts') custom.set(numFmtId, formatCode);
      if (tag === 'xf' && parent === 'cellXfs') formats.push(custom.get(numFmtId) ?? builtInFormat(Number(numFmtId)));
    },
  });
  return formats;
}
