import { Type, type Static } from '@sinclair/typebox';
import { ById, ByName, Choice, Closed, FormatVersion, Id, Loose, Text } from '../../base/schema-parts.js';
import { loadSuites } from '../../test-plan/suites.js';
import { DOCUMENT } from '../document-words.js';
import { filesHere } from '../profile/open-profile.js';
import { readVocabulary } from '../read-vocabulary.js';
import { anywhere, phraseOf, wholly, type Phrase } from './phrase.js';

const TermSchema = Loose({
  names: Type.Array(Text),
  symbols: Type.Array(Text),
  not: Type.Array(Text),
  /** Only where no suite defines the quantity. */
  unit: Text,
  /** The kind of table that may state it. Most are stated only outside the absolute ratings. */
  table: Choice(['ratings', 'any']),
  /** The side that datasheets limit. A limit on the other side alone is a sign of shifted columns. */
  bound: Choice(['lower', 'upper']),
  /** One number across the columns is the only value allowed. */
  exact: Type.Boolean(),
  /** One "typical ± tolerance" may be printed across several rows. */
  spread: Type.Boolean(),
  /** It depends on the test pattern, and may have a row for each. */
  patterned: Type.Boolean(),
  /** Of several tables that state it, the topic of the one that counts. */
  prefer: Id,
  /** What a datasheet could state, where small or large panels go beyond what the suites take for plausible. */
  range: Closed({ min: Type.Number(), max: Type.Number() }),
  /** What a summary may mean by the same words. */
  or: Type.Array(Id),
  /** What to look at wherever it is limited. */
  caution: Text,
  confirm: Closed({ unless: Text, that: Text }),
});

/** A quantity, and what datasheets call it. */
export interface Term extends Omit<Static<typeof TermSchema>, 'names' | 'symbols' | 'not'> {
  id: string;
  heading: string;
  unit: string;
  plausible?: { min: number; max: number };
  names: Phrase[];
  symbols: { pattern: RegExp; beside: Phrase }[];
  not: Phrase[];
}

function readTerms(): Term[] {
  const schema = Type.Object({ format: FormatVersion }, { additionalProperties: ById(TermSchema) });
  const groups = Object.entries(readVocabulary('rows', schema)).filter(([key]) => key !== 'format');
  const checks = new Map(loadSuites([], filesHere()).all.flatMap(({ value }) => Object.entries(value.checks ?? {})));
  return (groups as unknown as [string, Record<string, Static<typeof TermSchema>>][]).flatMap(([heading, terms]) =>
    Object.entries(terms).map(([id, { names = [], symbols = [], not = [], ...rest }]) => ({
      ...rest,
      id,
      heading,
      unit: rest.unit ?? checks.get(id)!.unit!,
      plausible: checks.get(id)?.plausible,
      names: names.map(phraseOf),
      not: not.map(phraseOf),
      symbols: symbols.map((written) => {
        const [symbol, beside = '.*'] = written.split(' & ') as [string, string?];
        return { pattern: wholly(symbol.replaceAll('+', '\\+')), beside: phraseOf(beside) };
      }),
    })),
  );
}

export const TERMS: readonly Term[] = readTerms();

export function termOf(id: string): Term {
  return TERMS.find((term) => term.id === id)!;
}

const TOPICS = Object.entries(DOCUMENT.topics).map(([topic, pattern]) => ({ topic, pattern: anywhere(pattern) }));

export function topicsIn(words: string): string[] {
  return TOPICS.filter(({ pattern }) => pattern.test(words)).map(({ topic }) => topic);
}

const { units, shares } = readVocabulary(
  'units',
  Closed({ format: FormatVersion, units: ByName(Type.Array(Text)), shares: ById(Id) }),
);
const UNITS = new Map(Object.entries(units).flatMap(([unit, spellings]) => spellings.map((one) => [one, unit])));

/** The unit as profiles write it. */
export function unitOfMeasureOf(printed: string): string | undefined {
  // The raised 2 of cd/m² is the first thing that a poor font loses.
  return UNITS.get(
    printed
      .toLowerCase()
      .replace(/[\s()[\]._]/g, '')
      .replace(/(?<=^cd\/m).$/, ''),
  );
}

export const SHARES: ReadonlyMap<string, string> = new Map(Object.entries(shares));
