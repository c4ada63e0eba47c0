/** One of the parts between the semicolons of a number format, such as `[>=1000]0.0,"A"`. */
export interface Section {
  condition?: (number: number) => boolean;
  /** Set where it shows a date or a time instead of a number. */
  calendar?: 'date' | 'time';
  /** Its digit placeholders, points and commas. */
  digits: string;
  /** The text before the first of `digits`, between each two, and after the last. */
  literals: string[];
  /** How many times it multiplies by 100. */
  percents: number;
  /** How many times it divides by 1000. */
  thousands: number;
}

const LONGEST_CODE = 1024;
const GENERAL = /^(?:General|Standard|G\/(?:通用格式|標準|표준)|@)$/i;
const TOKEN = /"[^"]*"?|\[[^\]]*\]?|[\\_*].|General|Standard|G\/(?:通用格式|標準|표준)|E[+-]|./gisu;
const COMPARISONS: Record<string, (number: number, bound: number) => boolean> = {
  '<': (number, bound) => number < bound,
  '<=': (number, bound) => number <= bound,
  '>': (number, bound) => number > bound,
  '>=': (number, bound) => number >= bound,
  '=': (number, bound) => number === bound,
  '<>': (number, bound) => number !== bound,
};

/** The sections of an Excel number format that apply to numbers: one, two or three. */
export function parseFormatCode(code: string): Section[] {
  const sections = tokensBySection(code);
  if (sections.length > 1 && sections.at(-1)!.includes('@')) sections.pop();
  return sections.slice(0, 3).map(parseSection);
}

/** What a format such as `"QA"@` shows before and after a cell's text. */
export function textAffixes(code: string): [before: string, after: string] {
  const tokens = tokensBySection(code).at(-1)!;
  const at = tokens.indexOf('@');
  if (at < 0) return ['', ''];
  const shown = (some: readonly string[]): string => parseSection(some).literals.join('');
  return [shown(tokens.slice(0, at)), shown(tokens.slice(at + 1))];
}

function tokensBySection(code: string): string[][] {
  const sections: string[][] = [[]];
  for (const token of code.slice(0, LONGEST_CODE).match(TOKEN) ?? []) {
    if (token === ';') sections.push([]);
    else sections.at(-1)!.push(token);
  }
  return sections;
}

function parseSection(tokens: readonly string[]): Section {
  const section: Section = { digits: '', literals: [''], percents: 0, thousands: 0 };
  const addText = (text: string): void => void (section.literals[section.literals.length - 1] += text);
  for (const token of tokens) {
    const [, comparison = '', bound] = /^\[(<>|[<>]?=|[<>]) *([-+.\dE]+)\]$/i.exec(token) ?? [];
    if (comparison) section.condition = (number) => COMPARISONS[comparison]!(number, Number(bound));
    else if (/^[yd]$/i.test(token)) section.calendar = 'date';
    else if (/^(?:[hms]|\[[hms]+\])$/i.test(token)) section.calendar ??= 'time';
    else if (token === '%') section.percents++;
    else if (GENERAL.test(token) || /^(?:[0#?.,/]|E[+-])$/i.test(token)) {
      section.digits += GENERAL.test(token) ? '#' : token[0];
      section.literals.push('');
    } else if (token.startsWith('"')) addText(token.replaceAll('"', ''));
    else if (token.startsWith('\\')) addText(token.slice(1));
    else if (token.startsWith('[')) addText(/^\[\$([^\]-]*)/.exec(token)?.[1] ?? '');
    else if (!/^[_*]/.test(token)) addText(token);
  }
  // A comma between placeholders groups digits. One after the last, or before the point, divides.
  section.thousands = [...section.digits.matchAll(/(?<=[0#?]\.?),+(?=\.|$)/g)].join('').length;
  return section;
}

/** With no conditions, the sections are for positive numbers, negative numbers and zero. */
export function sectionFor(sections: readonly Section[], number: number): Section {
  const [first, second, third] = sections as [Section, Section?, Section?];
  if (!second) return first;
  if (first.condition?.(number) ?? (third ? number > 0 : number >= 0)) return first;
  return !third || (second.condition?.(number) ?? number < 0) ? second : third;
}
