import { compare, withoutBinaryNoise } from '../../../base/interval.js';
import { convert, unitSuffix } from '../../../base/units-of-measure.js';
import type { WrittenBounds } from '../../../test-plan/schema/limit.js';
import { anywhere } from '../phrase.js';
import { placeText } from '../text/line.js';
import { boundsText, type DatasheetStatement } from './statement.js';

/** The one statement that a draft gives for a quantity, with those that disagree with it. */
export interface DraftLimit extends DatasheetStatement {
  also: (WrittenBounds & { source: string })[];
  /** The first doubt without its quotation from the datasheet, where it has one. */
  shortDoubt?: string;
}

const RANKS = { table: 0, summary: 1, pin: 2 };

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

function merge(statements: DatasheetStatement[]): DraftLimit {
  const isPreferred = ({ term, words }: DatasheetStatement): boolean =>
    !!term.prefer && anywhere(term.prefer).test(words);
  const rank = (one: DatasheetStatement): number[] => [RANKS[one.origin], -Number(isPreferred(one)), -one.score];
  const [main, ...others] = statements.sort(
    (a, b) =>
      rank(a)
        .map((value, n) => value - rank(b)[n]!)
        .find(Boolean) ?? 0,
  ) as [DatasheetStatement, ...DatasheetStatement[]];
  const limit: DraftLimit = { ...main, doubts: [...main.doubts], also: [] };
  const reported = new Set<string>();
  for (const other of others) {
    // A bare voltage in a pin's description is only a name for the rail.
    if (other.origin === 'pin' && other.score === 0) continue;
    const bounds = other.isWithheld ? undefined : differences(main, other);
    const printed = boundsText(other.bounds) + unitSuffix(other.unit);
    if ((bounds && Object.keys(bounds).length === 0) || reported.has(printed)) continue;
    reported.add(printed);
    const where = `${other.line.section} (${placeText(other.line)})`;
    if (!bounds) limit.doubts.push(`${where} also mentions it, and cannot be compared`);
    else if (isPreferred(main) && !isPreferred(other) && other.origin === 'table') {
      limit.doubts.push(`this is the row for ${main.term.prefer}, which the suites measure; ${where} gives ${printed}`);
    } else {
      limit.doubts.push(`${where} disagrees: it gives ${printed}`);
      if (isOrdered(bounds)) limit.also.push({ ...bounds, source: other.line.section });
    }
  }
  return limit;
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
    const isInside = value >= Number(ours.min ?? -Infinity) && value <= Number(ours.max ?? Infinity);
    return key === 'typ' && isInside ? [] : [[key, value]];
  });
  const hasFormula = differing.some(([, value]) => typeof value !== 'number');
  return hasFormula ? undefined : Object.fromEntries(differing);
}

function isOrdered({ min, above, max, below }: WrittenBounds): boolean {
  return Number(min ?? above ?? -Infinity) <= Number(max ?? below ?? Infinity);
}
