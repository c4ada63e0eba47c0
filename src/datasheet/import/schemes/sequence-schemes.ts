import { Type } from '@sinclair/typebox';
import { ById, ByName, Choice, Closed, FormatVersion, Id, Loose, Text } from '../../../base/schema-parts.js';
import { SIGNAL_KINDS } from '../../../test-plan/schema/profile.js';
import { readVocabulary } from '../../read-vocabulary.js';

const Span = Type.String({ pattern: '^(?:none|[\\d.]+ to [\\d.]+(?: or none)?)$' });

export const INTERVAL_WORDS = readVocabulary(
  'schemes/intervals',
  Closed({
    format: FormatVersion,
    mentions: ById(Text),
    switching: Closed({ on: Text, off: Text }),
    signals: ById(Closed({ kind: Choice(SIGNAL_KINDS), title: Text, marker: Type.Optional(Type.Boolean()) })),
    intervals: ById(Closed({ title: Text, from: Text, to: Text, min: Span, max: Span, words: Type.Optional(Text) })),
  }),
);

const SchemeSchema = Closed({
  title: Text,
  source: Text,
  /** What a draft says whenever it uses the scheme. */
  caution: Type.Optional(Text),
  makers: Type.Optional(Type.Array(Text)),
  only_for_makers: Type.Optional(Type.Boolean()),
  interface: Type.Optional(Text),
  /** The schemes whose table it continues. */
  follows: Type.Optional(Type.Array(Text)),
  /** The only kind of table that it may fit. */
  table: Type.Optional(Choice(['logic', 'backlight'])),
  rows: ById(Loose({ is: Id, from: Text, to: Text, min: Span, max: Span })),
  /** The rows without which it cannot be told from others. */
  needs: Type.Optional(Type.Array(Id)),
});

/** An interval as any datasheet may have it, whatever its number. */
export interface IntervalKind {
  id: string;
  title: string;
  from: string;
  to: string;
  words?: string;
}

export interface SchemeRow {
  /** Left out where the edges are not known. */
  kind?: IntervalKind;
  /** Where its limits usually lie, as "0 to 50", "none" or both. */
  min: string;
  max: string;
}

export type SequenceScheme = Omit<typeof SchemeSchema.static, 'rows'> & { id: string; rows: Map<string, SchemeRow> };

export const INTERVAL_KINDS: readonly IntervalKind[] = Object.entries(INTERVAL_WORDS.intervals).map(([id, kind]) => ({
  id,
  ...kind,
}));

export const SEQUENCE_SCHEMES: readonly SequenceScheme[] = Object.entries(
  readVocabulary('schemes/sequences', Closed({ format: FormatVersion, schemes: ByName(SchemeSchema) })).schemes,
).map(([id, scheme]) => ({
  ...scheme,
  id,
  rows: new Map(
    Object.entries(scheme.rows).map(([name, { is, ...own }]): [string, SchemeRow] => {
      if (is === undefined) return [name, { min: own.min!, max: own.max! }];
      const { min, max, ...kind } = { ...INTERVAL_WORDS.intervals[is]!, ...own };
      return [name, { kind: { id: is, ...kind }, min, max }];
    }),
  ),
}));

/** The signals of an interval's two edges. */
export function signalsOf({ from, to }: IntervalKind): [string, string] {
  const signalOf = (edge: string): string => edge.replace(/^next /, '').split(' ')[0]!;
  return [signalOf(from), signalOf(to)];
}

export function isAtPowerOff({ from }: IntervalKind): boolean {
  return / (?:off|falls)\b/.test(from) && !from.startsWith('training ');
}

/** A step of a rail between two voltages is no part of a power cycle. */
export function isStep({ from }: IntervalKind): boolean {
  return from.includes(' steps ');
}
