import { compare, withoutBinaryNoise } from '../../../base/interval.js';
import { convert, unitSuffix } from '../../../base/units-of-measure.js';
import type { WrittenBounds, WrittenLimit } from '../../../test-plan/schema/limit.js';
import { anywhere, wordsOf } from '../phrase.js';
import { isAbout } from '../sections.js';
import { placeText, quoteOf } from '../text/line.js';
import { boundsText, isBounded, type DatasheetStatement } from './statement.js';

/** The one statement that a draft gives for a quantity, with those that disagree with it. */
export interface DraftLimit extends DatasheetStatement {
  also: (WrittenBounds & { source: string })[];
  /** Things worth knowing that cannot change a verdict. */
  remarks: string[];
  /** Its bounds on other test patterns. */
  patterns: NonNullable<WrittenLimit['patterns']>;
  /** The first doubt without its quotation from the datasheet, where it has one. */
  shortDoubt?: string;
}

const RANKS = { table: 0, summary: 1, sentence: 2, pin: 3 };
const WITHOUT_TOUCH = anywhere('(without|w o) (c?tp|touch)');
const WITH_EXTRAS = anywhere('(with|w|including|incl) (the )?(pcba?|bracket|fpc|tp|touch)');

export function reconcile(statements: readonly DatasheetStatement[]): DraftLimit[] {
  const tabled = new Set(statements.filter(({ origin }) => origin === 'table').map(({ id }) => id));
  const byId = new Map<string, DatasheetStatement[]>();
  for (const statement of statements) {
    const id = tabled.has(statement.id) ? statement.id : (meantBy(statement, tabled) ?? statement.id);
    if (!byId.has(id)) byId.set(id, []);
    byId.get(id)!.push(statement);
  }
  return [...byId.values()].map(merge);
}

/** A summary names a quantity more loosely than its table does. */
function meantBy({ id, term, origin }: DatasheetStatement, tabled: ReadonlySet<string>): string | undefined {
  if (origin === 'table') return undefined;
  return id === 'uniformity' ? [...tabled].find((one) => one.startsWith(id)) : term.or?.find((one) => tabled.has(one));
}

/** Lowest first: what can fail a unit, then what was seen and not read, then what is only typical. */
function rankOf(statement: DatasheetStatement): number[] {
  const { term, line, origin, pattern, bounds, unit, isWithheld, isOfLedsAlone, words, score } = statement;
  const most = convert(Number(bounds.max ?? 0), unit, term.unit) ?? 0;
  return [
    isBounded(statement) ? 0 : isWithheld ? 1 : 2,
    Number(isOfLedsAlone === true),
    RANKS[origin],
    Number(statement.topics?.includes('receiver') === true),
    Number(term.prefer !== undefined && !isAbout(line, term.prefer)),
    // The suites measure on black. Failing that, the pattern that draws the most.
    pattern === 'black' ? -Infinity : pattern ? -most : 0,
    // A converter draws more than its LEDs.
    term.id === 'pled' ? -most : 0,
    Number(WITH_EXTRAS.test(words) && term.unit === 'mm'),
    Number(WITHOUT_TOUCH.test(words)),
    -score,
  ];
}

function merge(statements: DatasheetStatement[]): DraftLimit {
  const inOrder = (a: DatasheetStatement, b: DatasheetStatement): number => {
    const theirs = rankOf(b);
    return (
      rankOf(a)
        .map((value, n) => value - theirs[n]!)
        .find(Boolean) ?? 0
    );
  };
  const [main, ...others] = statements.sort(inOrder) as [DatasheetStatement, ...DatasheetStatement[]];
  const limit: DraftLimit = { ...main, doubts: [...main.doubts], also: [], remarks: [], patterns: {} };
  if (main.origin === 'sentence') limit.doubts.push('it is read from a sentence');
  if (main.origin === 'pin' && isBounded(main)) limit.doubts.push("it is read from a pin's description");
  const reported = new Set<string>();
  const rivals: string[] = [];
  for (const other of others) {
    // A bare voltage in a pin's description is only a name for the rail.
    if (other.origin === 'pin' && other.score === 0) continue;
    const printed = boundsText(other.bounds) + unitSuffix(other.unit);
    const where = `${/^\d/.test(other.line.section) ? 'section ' : ''}${other.line.section} (${placeText(other.line)})`;
    const isOtherPattern = main.pattern && other.pattern && other.pattern !== main.pattern && other.origin === 'table';
    if (isOtherPattern && !other.isWithheld && addPattern(limit, other)) {
      if (isBounded(other)) rivals.push(`${other.pattern} has ${printed}`);
      continue;
    }
    const bounds = other.isWithheld ? undefined : differences(main, other);
    if ((bounds && Object.keys(bounds).length === 0) || reported.has(printed)) continue;
    reported.add(printed);
    if (bounds && isOnlyTypical(bounds, main)) limit.remarks.push(`${where} gives ${printed}`);
    else if (!bounds) limit.doubts.push(`${where} has another row for it, whose figures were not read`);
    else if (other.isOfLedsAlone && !main.isOfLedsAlone) {
      if (main.origin !== 'table') limit.doubts.push(`${where} gives ${printed} for the LEDs without their converter`);
    } else if (isOtherCase(main, other)) {
      limit.doubts.push(`${where} gives ${printed} in another row`);
    } else {
      limit.doubts.push(`${where} disagrees: it gives ${printed}`);
      if (isOrdered(bounds) && isBounded(other) && overlaps(bounds, main) && other.origin !== 'sentence')
        limit.also.push({ ...bounds, source: other.line.section });
    }
  }
  if (rivals.length > 0) limit.doubts.push(`this is the row for ${main.pattern}; ${rivals.join(', and ')}`);
  return limit;
}

/** Two rows of one table are for different cases. Two tables that differ contradict each other. */
function isOtherCase(a: DatasheetStatement, b: DatasheetStatement): boolean {
  return a.origin === b.origin && a.words !== b.words && a.line.section === b.line.section;
}

/** Whether the limit took the statement as its bounds on another pattern. */
function addPattern(limit: DraftLimit, other: DatasheetStatement): boolean {
  const key = wordsOf(other.pattern!).replace(/[^a-z\d]/g, '_');
  if (!/^[a-z]/.test(key) || other.unit !== limit.unit || key in limit.patterns) return false;
  if (Object.keys(other.bounds).length > 0) limit.patterns[key] = { ...other.bounds, quote: quoteOf(other.line) };
  return true;
}

function withToleranceAsBounds({ tolerance, ...bounds }: WrittenBounds): WrittenBounds {
  const { typ } = bounds;
  if (tolerance === undefined || typeof typ !== 'number') return bounds;
  return { min: withoutBinaryNoise(typ - tolerance), typ, max: withoutBinaryNoise(typ + tolerance) };
}

/** The bounds of `other` that `main` does not have, in its unit. Undefined where they cannot be compared. */
function differences(main: DatasheetStatement, other: DatasheetStatement): WrittenBounds | undefined {
  if (convert(1, other.unit, main.unit) === undefined) return undefined;
  const ours = withToleranceAsBounds(main.bounds);
  const differing = (
    Object.entries(withToleranceAsBounds(other.bounds)) as [keyof WrittenBounds, number | string][]
  ).flatMap(([key, printed]): [string, number | string][] => {
    const own = ours[key];
    const value = typeof printed === 'number' ? convert(printed, other.unit, main.unit)! : printed;
    if (typeof value !== 'number') return own === value ? [] : [[key, value]];
    if (typeof own === 'number') return compare(own, value) === 0 ? [] : [[key, value]];
    return key === 'typ' && isOnlyTypical({ typ: value }, main) ? [] : [[key, value]];
  });
  const hasFormula = differing.some(([, value]) => typeof value !== 'number');
  return hasFormula ? undefined : Object.fromEntries(differing);
}

/** A typical value fails no unit, so it matters only where it lies outside the limits. */
function isOnlyTypical({ typ, ...others }: WrittenBounds, main: DatasheetStatement): boolean {
  const { min = -Infinity, max = Infinity } = withToleranceAsBounds(main.bounds);
  return Object.keys(others).length === 0 && Number(typ) >= Number(min) && Number(typ) <= Number(max);
}

/** Ranges with no value in common are of different things, and would let nothing pass. */
function overlaps(bounds: WrittenBounds, main: DatasheetStatement): boolean {
  const own = withToleranceAsBounds(main.bounds);
  return isOrdered({ min: bounds.min, max: own.max }) && isOrdered({ min: own.min, max: bounds.max });
}

function isOrdered({ min, above, max, below }: WrittenBounds): boolean {
  return Number(min ?? above ?? -Infinity) <= Number(max ?? below ?? Infinity);
}
