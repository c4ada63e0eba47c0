import { BenchSchema } from '../src/instruments/bench-file.js';
import { RecordSchema } from '../src/record/record.js';
import { FormsSchema } from '../src/lot/saved-forms.js';
import { LotSchema } from '../src/lot/schema.js';
import { ProfileSchema } from '../src/test-plan/schema/profile.js';
import { SuiteSchema } from '../src/test-plan/schema/suite.js';

type Schema = Record<string, unknown>;

const KEYWORDS: Record<string, string[]> = {
  string: ['minLength', 'maxLength', 'pattern'],
  number: ['minimum', 'maximum', 'exclusiveMinimum', 'exclusiveMaximum'],
  array: ['items', 'minItems', 'maxItems', 'uniqueItems'],
  object: ['properties', 'required', 'additionalProperties', 'propertyNames', 'minProperties'],
};

/** Spells a list of types as `anyOf`, which strict validators want. YAML reads `lot: 1234` as a number, and so may text be. */
function published(schema: Schema, isYaml: boolean): Schema {
  const inner = (part: unknown) => (typeof part === 'object' ? published(part as Schema, isYaml) : part);
  const { type, ...keywords } = schema;
  for (const key of ['items', 'additionalProperties']) if (key in keywords) keywords[key] = inner(keywords[key]);
  if (keywords.properties) {
    const entries = Object.entries(keywords.properties).map(([key, part]) => [key, inner(part)]);
    keywords.properties = Object.fromEntries(entries);
  }
  const types = new Set([type ?? []].flat() as string[]);
  const takesDigits = !keywords.enum && new RegExp((keywords.pattern as string | undefined) ?? '').test('1');
  if (isYaml && types.has('string') && takesDigits) types.add('number');
  if (types.size < 2) return { type, ...keywords };
  const only = (keep: (key: string) => boolean) =>
    Object.fromEntries(Object.entries(keywords).filter(([key]) => keep(key)));
  return {
    ...only((key) => !Object.values(KEYWORDS).flat().includes(key)),
    anyOf: [...types].map((one) => ({
      type: one,
      ...only((key) => KEYWORDS[one === 'integer' ? 'number' : one]?.includes(key) ?? false),
    })),
  };
}

function file(name: string, description: string, schema: object, isYaml = true): [string, Schema] {
  const head = { $schema: 'http://json-schema.org/draft-07/schema#', title: `panelcheck ${name}`, description };
  return [`${name}.schema.json`, { ...head, ...published(JSON.parse(JSON.stringify(schema)), isYaml) }];
}

/** What schemas/ must hold, by file name. */
export const PUBLISHED_SCHEMAS = Object.fromEntries([
  file('profile', "One panel model's limits, measuring points, sequence edges and EDID.", ProfileSchema),
  file('suite', 'Which quantities to check, and how each is obtained.', SuiteSchema),
  file('lot', 'A lot.yaml: which panels were measured, and what to judge them by.', LotSchema),
  file('forms', "A lab's answers about the headings of one supplier's forms.", FormsSchema),
  file('bench', 'A bench file: which instrument reads which quantity.', BenchSchema),
  file('record', 'A record.json: every value, limit, status and reason of one run.', RecordSchema, false),
]);
