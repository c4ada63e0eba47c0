import { Type } from '@sinclair/typebox';
import { ById, ByName, Closed, FormatVersion, Text } from '../../../base/schema-parts.js';
import { readVocabulary } from '../../read-vocabulary.js';
import { entriesNamed, type LabelledValue } from '../entries.js';

const PanelWordsSchema = Closed({
  format: FormatVersion,
  makers: ByName(Closed({ names: Text, models: Type.Optional(Text) })),
  panel: Closed({
    model: Text,
    suffix: Text,
    pixels: Text,
    active_area: Text,
    pitch: Text,
    diagonal: Text,
    interface: Text,
    connector: Text,
    mating: Text,
  }),
  interfaces: ByName(Text),
  facts: ByName(Text),
  reliability: ById(Closed({ title: Text, names: Text })),
  not_reliability: Text,
});

export const PANEL_WORDS = readVocabulary('panel', PanelWordsSchema);

export function entriesFor(entries: readonly LabelledValue[], key: keyof typeof PANEL_WORDS.panel): LabelledValue[] {
  return entriesNamed(entries, PANEL_WORDS.panel[key]);
}
