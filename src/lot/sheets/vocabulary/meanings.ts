import { memoize } from '../../../base/memoize.js';
import { convert } from '../../../base/units-of-measure.js';
import { LATER_QUANTITIES } from '../../../test-plan/later-quantities.js';
import { pictureOf } from '../../../test-plan/patterns/pattern-text.js';
import type { Quantity } from '../../../test-plan/quantities.js';
import type { TestPlan } from '../../../test-plan/test-plan.js';
import { isMaxOverMin } from '../uniformity.js';
import { loadVocabulary } from './load.js';
import { COLOURS, hasTerm, PATTERNS, type Terms } from './terms.js';

/** One line of vocabulary/forms/quantities.yaml. */
interface Wording {
  required: string[];
  allowed: Set<string>;
  /** `likely` counts only if the values agree. */
  certainty: 'certain' | 'likely' | 'asked';
}

interface QuantityWording extends Wording {
  quantity: Quantity;
}

/** They may be added to any quantity's name, as in "Measured luminance value" or "IDD, black pattern". */
const HARMLESS = ['value', 'item', 'pattern'];

type Lines = Record<string, string[]>;

let file: Record<'quantities' | 'colours' | 'asked' | 'roles', Lines> | undefined;
const readFile = (): NonNullable<typeof file> => (file ??= loadVocabulary('vocabulary/forms/quantities.yaml'));

function wordingOf(line: string, isAsked = false): Wording {
  const words = line.split(' ').filter((word) => word !== '?');
  return {
    required: words.filter((word) => !word.startsWith('+')),
    allowed: new Set(words.map((word) => word.replace('+', ''))),
    certainty: isAsked ? 'asked' : line.endsWith('?') ? 'likely' : 'certain',
  };
}

/** The term for what the panel shows while a quantity is read, if it is one pattern. Its name, where it has no term. */
export function patternOf({ pattern }: Quantity): string | undefined {
  const picture = pictureOf(pattern);
  const named = picture.split(/\W+/).filter((word) => PATTERNS.includes(word));
  if (picture !== '' && (named.length === 0 || picture === 'grey scale')) return picture;
  return named.length === 1 ? named[0] : undefined;
}

/** "Logic current, white" is idd_white, where the profile limits that. */
function onItsPattern(quantity: Quantity, id: string, line: string, isAsked: boolean): QuantityWording | [] {
  const pattern = patternOf(quantity) ?? '';
  if (quantity.onPattern?.of !== id || !PATTERNS.includes(pattern)) return [];
  return { ...wordingOf([pattern, ...HARMLESS.map((term) => `+${term}`), line].join(' '), isAsked), quantity };
}

/** Few panels limit these. For the others, such a heading is left to mean what it may without them. */
export function isIdle({ id }: Quantity, { limits, checks }: TestPlan): boolean {
  return LATER_QUANTITIES.includes(id) && !limits.has(id) && !checks.some(({ quantity }) => quantity.id === id);
}

const wordingsOf = memoize((plan: TestPlan): QuantityWording[] => {
  const { quantities, colours, asked } = readFile();
  const linesOf = (lists: Lines): [string, string][] =>
    Object.entries(lists).flatMap(([id, lines]) => lines.map((line): [string, string] => [id, line]));
  const ofColours = COLOURS.flatMap((colour) =>
    linesOf(colours).map((pair) => pair.map((text) => text.replace('COLOUR', colour)) as [string, string]),
  );
  const variants = [...plan.quantities.values()].filter(({ onPattern }) => onPattern?.isSame === false);
  const compile = (lines: [string, string][], isAsked: boolean): QuantityWording[] =>
    lines.flatMap(([id, line]) => {
      const quantity = plan.quantities.get(id);
      if (!quantity || isIdle(quantity, plan)) return [];
      const wording = wordingOf(line, isAsked);
      for (const term of [...HARMLESS, patternOf(quantity)]) if (term) wording.allowed.add(term);
      return [{ ...wording, quantity }, ...variants.flatMap((variant) => onItsPattern(variant, id, line, isAsked))];
    });
  return [...compile([...ofColours, ...linesOf(quantities)], false), ...compile(linesOf(asked), true)];
});

function termLists({ senses, numbers }: Terms): string[][] {
  return senses.map((sense) => [...sense, ...numbers.map(String)]);
}

function isWithin(terms: readonly string[], { allowed }: Wording): boolean {
  return terms.every((term) => allowed.has(term));
}

function matches(terms: readonly string[], wording: Wording): boolean {
  return isWithin(terms, wording) && wording.required.every((term) => terms.includes(term));
}

/** Whether a quantity can be given in a unit of measure. Any can be given in none. */
export function takesUnit(quantity: Quantity, unit: string): boolean {
  return unit === '' || convert(1, unit, quantity.unit) !== undefined || (unit === '%' && isMaxOverMin(quantity));
}

/** The one quantity that some terms name and that takes a unit of measure, if there is one. */
export function quantityNamed(
  terms: Terms,
  plan: TestPlan,
  unit = '',
): Pick<QuantityWording, 'quantity' | 'certainty'> | undefined {
  if (!terms.isWhole) return undefined;
  const lists = termLists(terms);
  const found = wordingsOf(plan).filter(
    (wording) =>
      wording.certainty !== 'asked' &&
      lists.some((list) => matches(list, wording)) &&
      takesUnit(wording.quantity, unit),
  );
  if (new Set(found.map(({ quantity }) => quantity)).size !== 1) return undefined;
  return found.find(({ certainty }) => certainty === 'certain') ?? found[0];
}

/** The quantities that the known terms of a heading name or leave open. */
export function quantitiesMeant(terms: Terms, plan: TestPlan): Quantity[] {
  const wordings = wordingsOf(plan);
  const meantBy = (lists: readonly (readonly string[])[]): QuantityWording[] =>
    wordings.filter((wording) =>
      lists.some((list) => isWithin(list, wording) && wording.required.some((term) => list.includes(term))),
    );
  const unnumbered = terms.senses.map((sense) => [...sense]);
  // A number that fits no quantity is left out, rather than offer nothing. A count of points is not.
  const attempts = hasTerm(terms, 'point') ? [termLists(terms)] : [termLists(terms), unnumbered];
  const found = attempts.map(meantBy).find(({ length }) => length > 0) ?? [];
  return [...new Set(found.map(({ quantity }) => quantity))];
}

/** The role in a sheet's structure that some terms name, if any. */
export function roleNamed(terms: Terms): string | undefined {
  if (!terms.isWhole) return undefined;
  const lists = termLists(terms);
  const roles = Object.entries(readFile().roles);
  return roles.find(([, lines]) => lines.some((line) => lists.some((list) => matches(list, wordingOf(line)))))?.[0];
}
