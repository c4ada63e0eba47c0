import { groupBy } from '../../base/group-by.js';
import { DOCUMENT } from '../document-words.js';
import { noteNumbersOf } from './notes.js';
import { wholly, wordsOf } from './phrase.js';
import { filled, pageOf, type TextLine } from './text/line.js';
import { topicsIn } from './vocabulary.js';

/** A line, and the part of the datasheet that it stands in. */
export interface DatasheetLine extends TextLine {
  /** The section's number, or its title where it has none. */
  section: string;
  /** What its section and those above it are about. */
  topics: readonly string[];
  isHeading: boolean;
}

interface Heading {
  number: number[];
  name: string;
  topics: string[];
}

const LONGEST_TITLE = 9;
const MIN_NUMBERED = 3;
const CHAPTERS = ['general', 'ratings', 'electrical', 'optical', 'reliability', 'packing'];
// A revision record is less than this share of a datasheet.
const LONGEST_RECORD = 0.4;
// This many lines that lead to a page's number make a list of contents.
const MIN_CONTENTS = 4;
const NUMBERED =
  /^([1-9]\d?(?:[.-]\d{1,2}){0,3})(?:[.)]? (?:\d{1,2}\. )?|\.(?=[A-Z])|(?<=[.-]\d+)(?=[A-Z][a-z]{3}))([A-Za-z][A-Za-z/ -].*)$/;
const DATE = /\b(?:19|20)\d\d\b/;
const LEADER = /(?:[.·_-] ?){5,} ?\(? ?\d{1,3} ?\)?$/;
const CONTENTS = /^\W*(?:table of )?(?:contents?|index)\W*$/i;
const REVISION = wholly(`(?:\\d+ )*(?:${DOCUMENT.topics.revision})`);

export function placeInSections(lines: readonly TextLine[]): DatasheetLine[] {
  const placed = place(lines, false);
  // Where the first section's heading is lost, the revision record would never end.
  const inRevisions = placed.filter((line) => isAbout(line, 'revision'));
  const isEndless = inRevisions.at(-1) === placed.at(-1) && inRevisions.length > LONGEST_RECORD * lines.length;
  return isEndless ? place(lines, true) : placed;
}

function place(lines: readonly TextLine[], isFirstLost: boolean): DatasheetLine[] {
  const contents = listOfContents(lines);
  const headings = lines.map((line) => (contents.has(line) ? undefined : numberedHeading(line)));
  const isNumbered = headings.filter((heading) => heading?.topics.length).length >= MIN_NUMBERED;
  const noteNumbers = noteNumbersOf(lines);
  let open: Heading[] = [];
  let latest: number[] = [];
  let openedAt: TextLine | undefined;
  return lines.map((line, index) => {
    if (contents.has(line)) return { ...line, section: 'contents', topics: ['contents'], isHeading: false };
    const isInRevisions = open.at(-1)?.topics.includes('revision') ?? false;
    let heading = headings[index];
    if (heading) {
      const isNext = comesNext(heading.number, latest);
      const isTitled = heading.topics.length > 0 || line.isTitle === true || isLaterSubsection(heading, latest, line);
      const isNote = noteNumbers[index] !== undefined && !(isNext && isTitled && hasTitleCase(line.text));
      // A revision record names the sections that it changed. Only the next section in order ends it.
      const isOnLaterPage =
        pageOf(line) > pageOf(openedAt ?? line) && line.layout === 'spaced' && line.cells.length < 3;
      const isNamedByRecord = isInRevisions && !isFirstLost && !(isOnLaterPage && heading.number[0]! <= 2);
      if (isNote || (!isNext && (isNamedByRecord || !isTitled))) heading = undefined;
    } else if (REVISION.test(wordsOf(line.text)) && !/\d$/.test(line.text)) {
      heading = { number: [], name: line.text, topics: ['revision'] };
    } else if (isLettered(line) && !isInRevisions) {
      heading = { number: [], name: line.text, topics: topicsIn(wordsOf(line.text)) };
      // The numbers may begin again under each letter.
      latest = [];
    } else if (!isNumbered || isAppendix(line) || (latest.length === 0 && line.layout === 'spaced' && line.box)) {
      heading = plainHeading(line);
    }
    if (heading) {
      const { number } = heading;
      openedAt = line;
      const isAbove = (other: number[]): boolean =>
        other.length > 0 && other.length < number.length && other.every((part, n) => part === number[n]);
      open = [...open.filter((other) => isAbove(other.number)), heading];
      // A list of contents runs through every number before the first section does.
      if (number.length > 0 || heading.topics.includes('revision')) latest = number;
    }
    const topics = open.reduce<string[]>((outer, inner) => narrowed(outer, inner.topics), []);
    return { ...line, section: open.at(-1)?.name ?? 'cover', topics, isHeading: heading !== undefined };
  });
}

/** The lines of a PDF's pages that list the sections. */
function listOfContents(lines: readonly TextLine[]): Set<TextLine> {
  const pages = groupBy(lines, pageOf);
  pages.delete(0);
  return new Set(
    [...pages.values()].flatMap((page) => {
      const title = page.findIndex(({ text }) => CONTENTS.test(text));
      const isEntry = ({ text }: TextLine): boolean => LEADER.test(text) || (title >= 0 && NUMBERED.test(text));
      if (page.filter(isEntry).length < MIN_CONTENTS) return [];
      const last = page.findLastIndex(({ text }) => LEADER.test(text));
      return page.slice(
        title >= 0 ? title : page.findIndex(isEntry),
        1 + (last < 0 ? page.findLastIndex(isEntry) : last),
      );
    }),
  );
}

/** "4.3.1 LCD Board" is a heading, though the headings above it are lost and its words name no topic. */
function isLaterSubsection({ number }: Heading, latest: readonly number[], { text, layout }: TextLine): boolean {
  const step = number[0]! - (latest[0] ?? Infinity);
  const isLater = step === 1 || (step === 0 && (number[1] ?? 0) > (latest[1] ?? 0));
  return (
    isLater && number.length > 2 && layout === 'spaced' && /^\S+ [A-Z][A-Za-z]{2}/.test(text) && hasTitleCase(text)
  );
}

/** "D. Optical Specification", or the same with a Roman numeral. */
function isLettered({ text, layout }: TextLine): boolean {
  const title =
    layout === 'spaced' ? /^(?:[A-L]|[IVX]{2,4}|V|X)\. ?([A-Z][A-Za-z &/-]{5,50})$/.exec(text)?.[1] : undefined;
  const topics = topicsIn(wordsOf(title ?? ''));
  return topics.some((topic) => CHAPTERS.includes(topic)) && !/\bpattern\b/i.test(text);
}

function hasTitleCase(text: string): boolean {
  return !/ (?!(?:of|and|for|the|on|off)\b)[a-z]+ .*[a-z]|[:=]/.test(text);
}

function isAppendix({ text, layout }: TextLine): boolean {
  return layout === 'spaced' && /^(?:appendix|annex)\b/i.test(text) && !/[.)]$/.test(text);
}

/** Operating conditions may be a subsection of the absolute ratings. */
export function narrowed(outer: readonly string[], inner: readonly string[]): string[] {
  const leavesRatings = inner.includes('operating') && !inner.includes('ratings');
  return [...new Set([...outer.filter((topic) => !(leavesRatings && topic === 'ratings')), ...inner])];
}

function numberedHeading(line: TextLine): Heading | undefined {
  const [, digits, title] = NUMBERED.exec(titleIn(line)) ?? [];
  if (!digits || !title || /^(?:points?|o.?clock)\b|^\S+ ?[<≤>≥]/i.test(title)) return undefined;
  const isContents = /\.{3}|\s\d{1,3}$/.test(title);
  const words = wordsOf(title).split(' ');
  const number = digits
    .replace(/\.0$/, '')
    .split(/[.-]/)
    .map((part) => Number(part));
  // A conversion may run a subsection's heading into its first sentence.
  const isSentence = number.length === 1 && (words.length > LONGEST_TITLE || (/\.$/.test(title) && words.length > 4));
  if (isContents || isSentence || DATE.test(title)) return undefined;
  return {
    number,
    name: digits,
    topics: topicsIn(words.slice(0, words.length > LONGEST_TITLE ? 3 : undefined).join(' ')),
  };
}

/** What may be a heading in a line: not a row of a table, and not the conditions that are printed beside a heading. */
function titleIn({ layout, cells, text, box }: TextLine): string {
  const texts = filled(cells);
  if (layout === 'ruled') return texts.length === 1 ? text : '';
  if (layout === 'grid' || !box) return (layout === 'grid' ? cells : texts).length > 2 ? '' : text;
  const end = texts.findIndex((cell, n) => n > 0 && /[=(]|\d ?° ?C/.test(cell) && /[a-z]/i.test(texts[n - 1]!));
  const title = texts.slice(0, end < 0 ? undefined : end);
  return title.length > 2 && (title.slice(1).some((cell) => /\d/.test(cell)) || !/[.)-]/.test(title[0]!))
    ? ''
    : title.join(' ');
}

function plainHeading(line: TextLine): Heading | undefined {
  const words = wordsOf(line.text);
  const topics = topicsIn(words);
  const isShort = line.cells.length === 1 && words.split(' ').length <= 5 && !/^note|\d/.test(words);
  const isNamed =
    /(?:characteristics?|specifications?|ratings?|conditions|description|sequence|assignment|timing|data|tests?|information|features)$/;
  return line.isTitle || isAppendix(line) || (isShort && topics.length > 0 && isNamed.test(words))
    ? { number: [], name: line.text, topics }
    : undefined;
}

/** Allows for a heading or two that a conversion lost. */
function comesNext(number: readonly number[], latest: readonly number[]): boolean {
  const level = number.findIndex((part, n) => part !== latest[n]);
  if (level < 0) return false;
  const step = number[level]! - (latest[level] ?? 0);
  return step >= 1 && step <= (latest.length === 0 ? 1 : 2) && number.slice(level + 1).every((part) => part <= 1);
}

export function isAbout({ topics }: Pick<DatasheetLine, 'topics'>, ...wanted: string[]): boolean {
  return wanted.some((topic) => topics.includes(topic));
}

/** Whether a line may state one of the panel's present limits. */
export function mayStateLimits(line: DatasheetLine): boolean {
  return !isAbout(line, 'contents', 'revision', 'edid', 'packing');
}
