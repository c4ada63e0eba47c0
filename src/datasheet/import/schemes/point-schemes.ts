import { Type } from '@sinclair/typebox';
import { ByName, Closed, FormatVersion, Text } from '../../../base/schema-parts.js';
import { readVocabulary } from '../../read-vocabulary.js';

const NumberingSchema = Closed({
  title: Text,
  source: Text,
  makers: Type.Optional(ByName(Type.Array(Text))),
  words: Type.Optional(ByName(Text)),
  numbers: ByName(Type.Array(Type.Integer({ minimum: 1 }))),
});

/** Its maps are by the number of points in a set. */
export type Numbering = typeof NumberingSchema.static;

export const POINT_SCHEMES = readVocabulary(
  'schemes/points',
  Closed({
    format: FormatVersion,
    captions: Text,
    centre: Text,
    layouts: ByName(Type.Array(Type.Array(Type.Array(Text, { minItems: 2, maxItems: 2 })))),
    distances: ByName(Type.Array(Type.String({ pattern: '^(?:1/\\d+|\\d+ mm)$' }))),
    numberings: Type.Array(NumberingSchema),
  }),
);

/** A set's places in the order of its layout, as a profile writes them, for a distance such as "1/6" or "10 mm". */
export function placesOf(count: string, distance: string): string[][] {
  const parts = distance.startsWith('1/') ? Number(distance.slice(2)) : undefined;
  const mm = parseInt(distance);
  const near = (side: string): string => (parts ? `${side}/${parts}` : `${mm}`);
  const far = (side: string): string => (parts ? `${parts - 1}*${side}/${parts}` : `${side}-${mm}`);
  const written: Record<string, string> = { x: near('W'), y: near('H'), 'W-x': far('W'), 'H-y': far('H') };
  return POINT_SCHEMES.layouts[count]!.flat().map((place) => place.map((one) => written[one] ?? one));
}
