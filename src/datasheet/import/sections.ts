import { wholly, wordsOf } from './phrase.js';
import { filled, type TextLine } from './text/line.js';
import { DOCUMENT, topicsIn } from './vocabulary.js';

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
const NUMBERED = /^([1-9]\d?(?:[.-]\d{1,2}){0,3})\.? (?:\d{1,2}\. )?([A-Za-z][A-Za-z/ -].*)$/;
const DATE = /\b(?:19|20)\d\d\b/;
const REVISION = wholly(`(?:\\d+ )*(?:${DOCUMENT.topics.revision})`);

export function placeInSections(lines: readonly TextLine[]): DatasheetLine[] {
  const isNumbered = lines.filter((line) => numberedHeading(line)?.topics.length).length >= MIN_NUMBERED;
  let open: Heading[] = [];
  let latest: number[] = [];
  return lines.map((line) => {
    const isInRevisions = open.at(-1)?.topics.includes('revision') ?? false;
    let heading = numberedHeading(line);
    if (heading) {
      // A revision record names the sections that it changed. Only the next section in order ends it.
      const isNext = comesNext(heading.number, latest);
      if (!isNext && (isInRevisions || !(heading.topics.length > 0 || line.isTitle))) heading = undefined;
    } else if (REVISION.test(wordsOf(line.text)) && !/\d$/.test(line.text)) {
      heading = { number: [], name: line.text, topics: ['revision'] };
    } else if (!isNumbered) heading = plainHeading(line);
    if (heading) {
      const { number } = heading;
      const isAbove = (other: number[]): boolean =>
        other.length > 0 && other.length < number.length && other.every((part, n) => part === number[n]);
      open = [...open.filter((other) => isAbove(other.number)), heading];
      // A list of contents runs through every number before the first section does.
      latest = heading.topics.includes('revision') && number.length === 0 ? [] : number;
    }
    const topics = open.reduce<string[]>((outer, inner) => narrowed(outer, inner.topics), []);
    return { ...line, section: open.at(-1)?.name ?? 'cover', topics, isHeading: heading !== undefined };
  });
}

/** Operating conditions may be a subsection of the absolute ratings. */
export function narrowed(outer: readonly string[], inner: readonly string[]): string[] {
  const leavesRatings = inner.includes('operating') && !inner.includes('ratings');
  return [...outer.filter((topic) => !(leavesRatings && topic === 'ratings')), ...inner];
}

function numberedHeading(line: TextLine): Heading | undefined {
  const [, digits, title] = NUMBERED.exec(line.text) ?? [];
  if (!digits || !title || (line.layout === 'grid' ? line.cells.length : filled(line.cells).length) > 2) return;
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

function plainHeading(line: TextLine): Heading | undefined {
  const words = wordsOf(line.text);
  const topics = topicsIn(words);
  const isShort = line.cells.length === 1 && words.split(' ').length <= 5 && !/^note|\d/.test(words);
  const isNamed =
    /(?:characteristics?|specifications?|ratings?|conditions|description|sequence|assignment|timing|data|tests?)$/;
  return line.isTitle || (isShort && topics.length > 0 && isNamed.test(words))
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
  return !isAbout(line, 'revision', 'edid', 'packing');
}
