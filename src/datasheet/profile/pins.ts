import { Type } from '@sinclair/typebox';
import { Choice, Closed, FormatVersion, Id, Text } from '../../base/schema-parts.js';
import { readVocabulary } from '../read-vocabulary.js';

const KINDS = ['open', 'ground', 'supply', 'signal', 'option'] as const;

const PinSchema = Closed({
  does: Text,
  kind: Choice(KINDS),
  names: Text,
  beside: Type.Optional(Text),
  limit: Type.Optional(Id),
});

const KNOWN = readVocabulary('pins', Closed({ format: FormatVersion, pins: Type.Array(PinSchema) })).pins.map(
  (pin) => ({ ...pin, pattern: new RegExp(`^(?:${pin.names})$`) }),
);

// Polarities, and the pairs that some makers name by letter.
const SPELLINGS: Record<string, string> = { p: '+', n: '-', m: '-', a: '0', b: '1', c: '2', d: '3', e: '4' };

export interface Pin {
  name: string;
  /** The same for two pins that do the same, however they are written. An unknown pin's is its name. */
  does: string;
  /** An `option` is an input that the panel works without. */
  kind: (typeof KINDS)[number] | 'unknown';
  /** The quantity that a voltage in its description states. */
  limit?: string;
}

/** What each pin of a connector does. */
export function pinsOf(names: readonly string[]): Pin[] {
  const found = names.map((name) => {
    const spelling = name
      .toLowerCase()
      .replace(/[\s_[\]]/g, '')
      .replace(/[−–]/g, '-');
    return { name, spelling, known: KNOWN.find(({ pattern }) => pattern.test(spelling)) };
  });
  return found.map(({ name, spelling, known }): Pin => {
    if (!known) return { name, does: spelling, kind: 'unknown' };
    const { does, kind, beside, limit, pattern } = known;
    if (beside && found.some((other) => other.known !== known && other.known?.does === does)) {
      return { name, does: beside, kind };
    }
    const parts = pattern.exec(spelling)!.slice(1);
    return { name, does: [does, ...parts.map((part) => SPELLINGS[part] ?? part)].join(' '), kind, limit };
  });
}
