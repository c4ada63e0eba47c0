import { basename } from 'node:path';
import { readAll, withFileSource } from '../../base/byte-source.js';
import { InputError } from '../../base/input-error.js';
import { decodeText } from '../../formats/text/decode.js';
import { markedEncoding } from '../../formats/text/unicode.js';
import { doubtText, draftYaml } from './draft-yaml.js';
import { draftOf } from './draft.js';
import { quoteOf, type TextLine } from './text/line.js';
import { textLines } from './text/text-lines.js';

const LARGEST_PDF = 64 * 2 ** 20;
const LARGEST_TEXT = 8 * 2 ** 20;
const PDF_HEADER_BYTES = 1024;
const BYTES_CHECKED_FOR_TEXT = 4096;
const MAX_LINES = 20_000;

/** Something in a draft that needs an engineer. */
export interface DraftFlag {
  /** `check`: a drafted limit is doubtful. `unread`: figures were left out. `assumed`: the datasheet's text is silent. */
  kind: 'check' | 'unread' | 'assumed';
  message: string;
  id?: string;
  line?: number;
  page?: number;
  quote?: string;
}

export interface Imported {
  name: string;
  /** How many limits and intervals have a figure or a TBD. */
  limits: number;
  flags: DraftFlag[];
  yaml: string;
}

/** Drafts a profile from a datasheet: text, Markdown, or a PDF with a text layer. */
export async function importDatasheet(path: string): Promise<Imported> {
  const bytes = withFileSource(path, path, (source) => readAll(source, LARGEST_PDF));
  const isPdf = Buffer.from(bytes.subarray(0, PDF_HEADER_BYTES)).includes('%PDF-');
  const lines = isPdf ? await (await import('./pdf/pdf-lines.js')).pdfLines(bytes, path) : linesOf(bytes, path);
  return importLines(lines, path);
}

function linesOf(bytes: Uint8Array, file: string): TextLine[] {
  if (bytes.length > LARGEST_TEXT) {
    refuse(
      file,
      `this is over ${LARGEST_TEXT / 2 ** 20} MiB of text. Save one panel's datasheet alone, without pictures.`,
    );
  }
  if (!markedEncoding(bytes) && bytes.subarray(0, BYTES_CHECKED_FOR_TEXT).includes(0)) {
    refuse(file, 'this is not text, Markdown or a PDF. Save the datasheet as one of those.');
  }
  const { text } = decodeText(bytes, file, { expected: ['±', '°C', '℃', '≤'] });
  if ((text.match(/[^\r\n]+/g)?.length ?? 0) > MAX_LINES) {
    refuse(file, `this has over ${MAX_LINES} lines. Save one panel's datasheet alone.`);
  }
  return textLines(text);
}

export function importLines(lines: readonly TextLine[], file: string): Imported {
  const draft = draftOf(lines, basename(file));
  const limits = [...draft.limits.value, ...draft.sequence.value];
  if (limits.length === 0) {
    refuse(file, 'no limits were found. A datasheet needs tables headed Min, Typ and Max, with each row on one line.');
  }
  const where = (line: TextLine): Pick<DraftFlag, 'line' | 'page' | 'quote'> => ({
    ...line.place,
    quote: quoteOf(line),
  });
  const { panel, conditions, points, methods, sequence, connector, edid, leftovers } = draft;
  const flags = [
    ...limits
      .filter(({ doubts }) => doubts.length > 0)
      .map((limit): DraftFlag => {
        const kind = limit.isWithheld ? 'unread' : 'check';
        return { kind, id: limit.id, message: doubtText(limit), ...where(limit.line) };
      }),
    ...leftovers.map(({ line, reason }): DraftFlag => ({ kind: 'unread', message: `${reason}.`, ...where(line) })),
    ...[panel, conditions, points, methods, draft.limits, sequence, connector, edid].flatMap(({ assumptions }) =>
      assumptions.map((message): DraftFlag => ({ kind: 'assumed', message })),
    ),
  ];
  const drafted = limits.filter(
    ({ isWithheld, bounds, tbd }) => !isWithheld && (tbd ?? Object.keys(bounds).length > 0),
  );
  return { name: draft.name, limits: drafted.length, flags, yaml: draftYaml(draft) };
}

function refuse(file: string, message: string): never {
  throw new InputError({ place: { file }, message });
}
