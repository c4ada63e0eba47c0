import { Type } from '@sinclair/typebox';
import { ById, ByName, Closed, FormatVersion, Id, Text } from '../base/schema-parts.js';
import { readVocabulary } from './read-vocabulary.js';

const DocumentSchema = Closed({
  format: FormatVersion,
  topics: ById(Text),
  columns: Closed({ min: Text, typ: Text, max: Text, unit: Text, note: Text, condition: Text }),
  outline: Text,
  checklist: ById(Type.Array(Id)),
  known_by_unit: Type.Array(Id),
  patterns: ByName(Text),
});

/** What datasheets call their sections, columns and test patterns. */
export const DOCUMENT = readVocabulary('document', DocumentSchema);
