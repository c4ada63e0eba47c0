import { basename } from 'node:path';
import { readAll, withFileSource } from '../../base/byte-source.js';
import { InputError } from '../../base/input-error.js';
import { coded, type Reason } from '../../base/reason.js';
import { markedEncoding } from '../../formats/text/unicode.js';
import { datasheetText, hasPdfHeader, LARGEST_PDF, PDF_HEADER_BYTES } from '../datasheet-file.js';
import type { ChecklistItem } from './checklist.js';
import { draftYaml } from './draft-yaml.js';
import { draftOf, type ProfileDraft } from './draft.js';
import { flagsOf, type DraftFlag } from './flags.js';
import type { TextLine } from './text/line.js';
import { textLines } from './text/text-lines.js';

const LARGEST_TEXT = 8 * 2 ** 20;
const BYTES_CHECKED_FOR_TEXT = 4096;
const MAX_LINES = 20_000;
const TOO_LONG = coded(
  'datasheet-too-long',
  { limit: MAX_LINES },
  `this has over ${MAX_LINES} lines. Save one panel's datasheet alone.`,
);
// At least this share of an English datasheet's words are among these.
const COMMON_WORD = /^(?:the|of|and|min|typ|max|unit|item|parameter|symbol|voltage|current|supply|contrast)\b/i;
const LEAST_COMMON = 0.03;
const LEAST_LETTERS = 100;

export interface Imported {
  name: string;
  /** How many limits and intervals have a figure or a TBD. */
  limits: number;
  checklist: Record<string, ChecklistItem['state']>;
  flags: DraftFlag[];
  yaml: string;
}

/** Drafts a profile from a datasheet: text, Markdown, or a PDF with a text layer. */
export async function importDatasheet(path: string): Promise<Imported> {
  const bytes = withFileSource(path, path, (source) => readAll(source, LARGEST_PDF));
  return importLines(await datasheetLines(bytes, path), path);
}

export async function datasheetLines(bytes: Uint8Array, path: string): Promise<TextLine[]> {
  const isPdf = hasPdfHeader(bytes);
  if (bytes.length === 0)
    refuse(path, coded('datasheet-empty', {}, 'this file is empty. Download the datasheet again.'));
  if (
    !isPdf &&
    /\.pdf$/i.test(path) &&
    /<html|<!doctype/i.test(Buffer.from(bytes.subarray(0, PDF_HEADER_BYTES)).toString())
  ) {
    refuse(
      path,
      coded(
        'datasheet-is-web-page',
        {},
        'this is a web page, not a PDF. Open it in a browser, and download the datasheet from there.',
      ),
    );
  }
  const lines = isPdf ? await (await import('./pdf/pdf-lines.js')).pdfLines(bytes, path) : linesOf(bytes, path);
  if (lines.length > MAX_LINES) refuse(path, TOO_LONG);
  return lines;
}

function linesOf(bytes: Uint8Array, file: string): TextLine[] {
  if (bytes.length > LARGEST_TEXT) {
    refuse(
      file,
      coded(
        'datasheet-text-too-large',
        { limitBytes: LARGEST_TEXT },
        `this is over ${LARGEST_TEXT / 2 ** 20} MiB of text. Save one panel's datasheet alone, without pictures.`,
      ),
    );
  }
  if (!markedEncoding(bytes) && bytes.subarray(0, BYTES_CHECKED_FOR_TEXT).includes(0)) {
    refuse(
      file,
      coded('datasheet-format-unknown', {}, 'this is not text, Markdown or a PDF. Save the datasheet as one of those.'),
    );
  }
  const text = datasheetText(bytes, file);
  if ((text.match(/[^\r\n]+/g)?.length ?? 0) > MAX_LINES) {
    refuse(file, TOO_LONG);
  }
  return textLines(text);
}

/** Refuses a datasheet in which no limit is found. */
export function draftWithLimits(lines: readonly TextLine[], file: string): ProfileDraft {
  const draft = draftOf(lines, basename(file));
  if (draft.limits.length + draft.sequence.value.length === 0) refuse(file, whyNoLimits(lines));
  return draft;
}

export function importLines(lines: readonly TextLine[], file: string): Imported {
  const draft = draftWithLimits(lines, file);
  const drafted = [...draft.limits, ...draft.sequence.value].filter(
    ({ isWithheld, bounds, tbd }) => !isWithheld && (tbd ?? Object.keys(bounds).length > 0),
  );
  const checklist = Object.fromEntries(draft.checklist.map(({ id, state }) => [id, state]));
  return { name: draft.name, limits: drafted.length, checklist, flags: flagsOf(draft), yaml: draftYaml(draft) };
}

function whyNoLimits(lines: readonly TextLine[]): Reason {
  const needs = 'no limits were found. A datasheet needs tables headed Min, Typ and Max.';
  if (!lines[0]?.box) return coded('text-has-no-limits', {}, `${needs} Keep each row on one line.`);
  const ocr = 'run it through OCR (such as ocrmypdf --force-ocr) and import the result.';
  const words = lines.flatMap(({ text, isRunningHead }) => (isRunningHead ? [] : text.split(' ')));
  const isTooShortToTell = words.join('').length < LEAST_LETTERS;
  return isTooShortToTell || words.filter((word) => COMMON_WORD.test(word)).length >= LEAST_COMMON * words.length
    ? coded('pdf-has-no-limits', {}, `${needs} If its tables are pictures, ${ocr}`)
    : coded(
        'pdf-not-english',
        {},
        `the text of this PDF is not in English, or its fonts do not say which letters they hold. Ask the maker for an English original, or ${ocr}`,
      );
}

function refuse(file: string, reason: Reason): never {
  throw new InputError({ place: { file }, ...reason });
}
