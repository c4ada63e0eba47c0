// Writes the tables that src/base/precomputed.ts reads.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { Ajv } from 'ajv';
import standalone from 'ajv/dist/standalone/index.js';
import Handlebars from 'handlebars';
import { ENTRY } from '../dist/archive/ledger.js';
import { RecordSchema } from '../dist/record/record.js';
import { COMPILING, shortHtml, templateNames } from '../dist/report/templates.js';
import { onDisk, specFiles } from '../dist/lot/spec-sources.js';
import { keyOf, precomputedPath } from '../dist/base/precomputed.js';
import { LotSchema } from '../dist/lot/schema.js';
import { FORM_VOCABULARY } from '../dist/lot/sheets/vocabulary/load.js';
import { SHIPPED } from '../dist/base/package.js';
import { ProfileSchema } from '../dist/test-plan/schema/profile.js';
import { SuiteSchema } from '../dist/test-plan/schema/suite.js';
import { shippedName } from '../dist/test-plan/spec-files.js';
import { AJV_OPTIONS } from '../dist/base/validator.js';
import { parseYaml } from '../dist/base/yaml/document.js';
import { ROOT } from './process.mjs';

const MOST_KEYS_INLINE = 8;

function table(entries) {
  return `module.exports = {\n${entries.map(([source, code]) => `${keyOf(source)}: ${code}`).join(',\n')}\n};\n`;
}

/**
 * The same rules, in a form of which Ajv makes quicker code. Each large object gets a function of its own, because V8
 * does not optimise a very long one, and its keys are listed, which saves a call for each key.
 */
function quickForm(schema) {
  const definitions = {};
  const rewrite = (_, part) => {
    const keys = Object.keys(part?.properties ?? {});
    if (part?.additionalProperties !== false || part.patternProperties || keys.length <= MOST_KEYS_INLINE) return part;
    const name = keyOf(JSON.stringify(part));
    definitions[name] = { ...part, additionalProperties: undefined, propertyNames: { enum: keys } };
    return { $ref: `#/definitions/${name}` };
  };
  return { ...JSON.parse(JSON.stringify(schema), rewrite), definitions };
}

function validators() {
  const ajv = new Ajv({ ...AJV_OPTIONS, messages: false, inlineRefs: false, code: { source: true } });
  const keys = [LotSchema, ProfileSchema, SuiteSchema, RecordSchema, ENTRY.schema].map((schema) => {
    const key = keyOf(JSON.stringify(schema));
    ajv.addSchema(quickForm(schema), key);
    return [key, key];
  });
  return standalone(ajv, Object.fromEntries(keys));
}

function templates() {
  const texts = templateNames()
    .filter((name) => name.endsWith('.hbs'))
    .map((name) => readFileSync(join(ROOT, 'templates', name), 'utf8'));
  return table(
    [...new Set([...texts, ...texts.map(shortHtml)])].map((text) => [text, Handlebars.precompile(text, COMPILING)]),
  );
}

function yaml() {
  const files = specFiles(onDisk(ROOT));
  const entries = Object.entries({ profile: ProfileSchema, suite: SuiteSchema }).flatMap(([kind, schema]) =>
    files.shipped(kind).map((short) => {
      const name = shippedName(kind, short);
      const text = files.read(name);
      return [`${name}\n${text}`, JSON.stringify(JSON.stringify(parseYaml(text, name, schema).value))];
    }),
  );
  const vocabulary = Object.entries(FORM_VOCABULARY).map(([file, schema]) => {
    const text = readFileSync(join(ROOT, file), 'utf8');
    return [
      `${SHIPPED}${file}\n${text}`,
      JSON.stringify(JSON.stringify(parseYaml(text, SHIPPED + file, schema).value)),
    ];
  });
  return table([...entries, ...vocabulary]);
}

for (const [kind, make] of Object.entries({ validators, templates, yaml })) {
  const code = make();
  mkdirSync(dirname(precomputedPath(kind)), { recursive: true });
  writeFileSync(precomputedPath(kind), code);
}
