import { ById, ByName, Closed, FormatVersion, Text } from '../../../base/schema-parts.js';
import { readVocabulary } from '../../read-vocabulary.js';

const PanelWordsSchema = Closed({
  format: FormatVersion,
  makers: ByName(Text),
  panel: Closed({
    model: Text,
    suffix: Text,
    pixels: Text,
    active_area: Text,
    interface: Text,
    connector: Text,
    mating: Text,
  }),
  facts: ByName(Text),
  reliability: ById(Closed({ title: Text, names: Text })),
});

export const PANEL_WORDS = readVocabulary('panel', PanelWordsSchema);
