import { DOCUMENT } from '../../document-words.js';
import { entriesNamed, type LabelledValue } from '../entries.js';
import { wordsOf } from '../phrase.js';
import { isAbout, type DatasheetLine } from '../sections.js';
import { DIGITS, figureOf } from '../tables/figure.js';
import { boundName } from '../tables/header.js';
import { termOf, unitOfMeasureOf, type Term } from '../vocabulary.js';
import { readBounds, unitInFigures, type PrintedFigures } from './bounds.js';
import { bestOf, isUnitless, matchesOf } from './identify.js';
import { amountsIn, figuresIn } from './running-text.js';
import type { StatementsRead, DatasheetStatement } from './statement.js';

const SIDES = ['length', 'width', 'thickness'];
const POWER_PART =
  /\b(p_?total|total|logic|cell|panel|lcd|p_?dd?|pc|b\/?lu?|p_?bl|back[ -]?light|p?led(?: driver)?)\b(?= ?(?:power ?)?[:=(]? ?\(?(?:\d|tbd|max|typ))/i;

/** Limits that are given in words, outside the tables of Min, Typ and Max. */
export function readSummaries(entries: readonly LabelledValue[], lines: readonly DatasheetLine[]): StatementsRead {
  const outlines = entriesNamed(entries, DOCUMENT.outline);
  const readings = entries.flatMap((entry) =>
    outlines.includes(entry) && !entry.part ? readOutline(entry) : partsOfPower(entry).map(readEntry),
  );
  return {
    statements: [...readings.flatMap(({ statements }) => statements), ...sidewaysOutline(lines), ...lifeIn(lines)],
    leftovers: readings.flatMap(({ leftovers }) => leftovers),
  };
}

function summary(
  term: Term,
  line: DatasheetLine,
  figures: PrintedFigures,
  printed?: string,
  doubts: string[] = [],
): DatasheetStatement {
  const stated = printed ?? unitInFigures(figures);
  const unit = stated ?? term.unit;
  const read = readBounds(figures, unit, term);
  const assumed = stated === undefined && !isUnitless(term) ? [`it has no unit; ${unit} is assumed`] : [];
  return {
    ...read,
    id: term.id,
    term,
    line,
    unit,
    origin: 'summary',
    score: 0,
    words: wordsOf(line.text),
    doubts: [...doubts, ...read.doubts, ...assumed],
  };
}

/** "Total 4.7 W (max.), logic 1.2 W (max.), backlight 3.5 W (max.)" is three entries. */
function partsOfPower(entry: LabelledValue): LabelledValue[] {
  if (!/power/i.test(entry.label) || /\binclud/i.test(entry.value)) return [entry];
  const [lead = '', ...rest] = entry.value.split(POWER_PART);
  const parts = rest.flatMap((name, n): LabelledValue[] => {
    if (n % 2 === 1) return [];
    const label = /tot/i.test(name)
      ? 'total power'
      : /^(?:b|p_?bl|p?led)/i.test(name)
        ? 'backlight power'
        : 'logic power';
    return [{ ...entry, label, value: rest[n + 1]!.replace(/^ ?[:=] ?/, ''), part: undefined }];
  });
  return parts.length === 0 ? [entry] : [...(/\d/.test(lead) ? [{ ...entry, value: lead }] : []), ...parts];
}

function readEntry({ line, label, part = '', value: whole, unit: printed }: LabelledValue): StatementsRead {
  // What follows "@" is a condition.
  const value = whole
    .slice(part.length)
    .replace(/(?<=\d.*)@.*/, '')
    .trim();
  const nothing = { statements: [], leftovers: [] };
  if (isAbout(line, 'reliability', 'sequence') || /^(?:notes?|remarks?)\b/i.test(label)) return nothing;
  const isGeneral = (isAbout(line, 'general') && !isAbout(line, 'optical')) || line.section === 'cover';
  const figures = figuresIn(value);
  const amounts = amountsIn(value);
  const unit =
    unitInFigures(figures ?? {}) ??
    printed ??
    unitInFigures({ typ: amounts[0] ?? figureOf('') }) ??
    unitOfMeasureOf(value.split(' ').at(-1)!);
  const points = /\b\d+ ?(?:points?|p\b)(?: average)?/i.exec(value)?.[0] ?? '';
  const topics = isGeneral ? [...line.topics, 'summary'] : line.topics;
  const [match, rival] = bestOf(matchesOf({ label: [label, part, points], topics, unit }));
  if (!match?.isSure || (match.term.id.startsWith('active_') && !part)) return nothing;
  const ids = [match, ...(rival ? [rival] : [])].map(({ term }) => term.id);
  const unread = (reason: string): StatementsRead => ({ statements: [], leftovers: [{ line, reason, ids }] });
  if (isGeneral && !rival && /^\(?tbd\b/i.test(value) && amounts.length === 0) {
    return {
      statements: [summary(match.term, line, { typ: figureOf('TBD') }, unit ?? match.term.unit)],
      leftovers: [],
    };
  }
  if (amounts.length === 0)
    return isGeneral && unitOfMeasureOf(value) ? unread('its figure is not on its line') : nothing;
  const isQualified = figures === undefined || Object.keys(figures).length > 0;
  // Dashes beside a bare figure are the empty columns of a table whose header is lost.
  if (!isQualified && (!isGeneral || / - \d/.test(line.text))) return nothing;
  if (unit === undefined && !isUnitless(match.term) && !isGeneral) return nothing;
  if (rival) return unread(`it could be ${match.term.id} or ${rival.term.id}`);
  if (!figures) return unread('it gives several figures for one bound');
  if (isQualified) return { statements: [summary(match.term, line, figures, unit)], leftovers: [] };
  const inLabel = label.split(/[ ()]/).map(boundName).find(Boolean);
  if (amountsIn(value.replace(points, '').replace(/\(?note ?\d\)?/gi, '')).length > 1) {
    return unread('it does not say which of its figures is the limit');
  }
  const statement = summary(match.term, line, { [inLabel ?? 'typ']: amounts[0] }, unit);
  return { statements: [statement], leftovers: [] };
}

/** "359.5 (H, typ.) x 223.8 (V, typ.) x 3.8 (D, max.)" */
function readOutline({ line, label, value, unit }: LabelledValue): StatementsRead {
  if (!/\d/.test(value) || !(isAbout(line, 'general') || line.section === 'cover' || /\bmm\b/.test(line.text))) {
    return { statements: [], leftovers: [] };
  }
  // A second size, such as that over the circuit board, may follow the unit.
  const [own = '', other] = value.replace(/\(?note ?\(?\d\)?/gi, '').split(/(?<=mm\)?) (?=[a-z]{3,}.*:)/i);
  const parts = own.split(/(?<![a-z])\s?[x*] ?(?=\(?\d)|(?<=max|typ|mm)\s?[x*] ?(?=\d)/i);
  const sides = parts.length === 1 && /\( ?[DT]\b/.test(own) ? SIDES.slice(2) : SIDES;
  if (parts.length > SIDES.length || (parts.length < 2 && sides === SIDES)) {
    return { statements: [], leftovers: [{ line, reason: 'it is not length x width x thickness', ids: SIDES }] };
  }
  const inLabel = label.split(/[ ()]/).map(boundName).find(Boolean);
  const isQualified = (part: string): boolean => /min|typ|max|±/i.test(part);
  const statements = parts.map((part, n) => {
    const bare = part.replace(/\( ?[a-z] ?\)/gi, ' ').replace(/ +/g, ' ');
    const figures = figuresIn(bare) ?? {};
    const read =
      Object.keys(figures).length > 0 ? figures : { [inLabel ?? 'typ']: amountsIn(bare)[0] ?? figureOf(bare) };
    const isOnlyLast = n > 0 && !isQualified(parts[0]!) && /min|max/i.test(part) && !/\([a-z][,:] ?m/i.test(part);
    const doubts = [
      isOnlyLast ? 'its "min" or "max" may be meant for all the sides' : [],
      n === 2 && /\d/.test(other ?? '') ? `it also gives "${other}"` : [],
    ].flat();
    return summary(termOf(sides[n]!), line, read, unit ?? (/mm/.test(line.text) ? 'mm' : undefined), doubts);
  });
  return { statements, leftovers: [] };
}

/** An outline whose columns are L, W and T, and whose rows are Min, Typ and Max. */
function sidewaysOutline(lines: readonly DatasheetLine[]): DatasheetStatement[] {
  const start = lines.findIndex((line) => !isAbout(line, 'revision') && /\b[LH] [WV] [TD]$/.test(line.text));
  const rows = lines.slice(start + 1, start < 0 ? 0 : start + 4).flatMap((line) => {
    const [, name = '', figures = ''] = /\b(min|typ|max)[a-z]*\.? ([\d. -]+)$/i.exec(line.text) ?? [];
    return name ? [{ line, name: boundName(name)!, figures: figures.split(' ').map(figureOf) }] : [];
  });
  if (rows.length === 0) return [];
  const line = { ...rows[0]!.line, cells: rows.flatMap((row) => row.line.cells.filter(({ text }) => text)) };
  const doubts = rows
    .filter(({ figures }) => figures.length !== SIDES.length)
    .map(({ name }) => `the ${name} row has a figure missing, and is read from the left`);
  return SIDES.map((side, n) => {
    const figures = Object.fromEntries(rows.map((row) => [row.name, row.figures[n] ?? figureOf('')]));
    return summary(termOf(side), line, figures, /\bmm\b/.test(lines[start]!.text) ? 'mm' : undefined, doubts);
  });
}

/** "MTBF (excluding the LED): 30,000 hours" is a remark, and a minimum. */
function lifeIn(lines: readonly DatasheetLine[]): DatasheetStatement[] {
  const pattern = new RegExp(String.raw`\bMTBF\b\D{0,40}(${DIGITS}) ?(?:hours|hrs?|h)\b`, 'i');
  return lines.flatMap((line) => {
    const digits = isAbout(line, 'revision') ? undefined : pattern.exec(line.text)?.[1];
    return digits ? [summary(termOf('mtbf'), line, { min: figureOf(digits) }, 'h')] : [];
  });
}

/** A voltage in a pin's description: "LED Power Supply 6V-21V". */
export function pinStatement(id: string, line: DatasheetLine, description: string): DatasheetStatement[] {
  const stated = figuresIn(description.replace(/,(?=\d)/g, ', ')) ?? {};
  const [nominal] = amountsIn(description).filter((figure) => figure.kind === 'number' && figure.unit === 'V');
  const isQualified = Object.keys(stated).length > 0;
  const figures = isQualified ? stated : { typ: nominal ?? figureOf('') };
  if (unitInFigures(figures) !== 'V') return [];
  return [{ ...summary(termOf(id), line, figures), origin: 'pin', score: Number(isQualified) }];
}
