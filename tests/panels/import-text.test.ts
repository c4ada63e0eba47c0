import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { findingText } from '../../src/app/panels/finding-text.js';
import { importText } from '../../src/app/panels/import-text.js';
import { setLanguage } from '../../src/language/translate.js';
import { CHINESE, entriesIn } from '../language/source-calls.js';

const entries = entriesIn('import');
const textOf = (folder: string) =>
  (readdirSync(folder, { recursive: true }) as string[])
    .filter((name) => /\.(?:ts|yaml)$/.test(name))
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('\n');
const placeholders = (text = '') => [...new Set(text.match(/\{\w+\}/g))].sort().join();

afterEach(() => setLanguage('en', {}));

test.each(CHINESE)('each %s wording has the values of the English', (language) => {
  const wrong = entries.filter(({ key, texts }) =>
    texts.en === '' ? texts[language] !== '' : placeholders(texts[language]) !== placeholders(key) || !texts[language],
  );
  expect(wrong).toEqual([]);
});

test('the import or lint still has the words of each entry', () => {
  const source = textOf('src/datasheet') + textOf('vocabulary');
  // A sentence may be put together from parts, so most of its pairs of words must be found, and not all.
  const stale = entries.filter(({ key }) => {
    const pairs = [...key.replace(/^rule /, '').matchAll(/(?=\b([a-z]+ [a-z]+)\b)/gi)].map(([, pair]) => pair!);
    return pairs.filter((pair) => !source.includes(pair)).length > Math.max(1, pairs.length / 3);
  });
  expect(stale.map(({ key }) => key)).toEqual([]);
});

test('each rule of lint that a review shows has a translation', () => {
  const lint = textOf('src/datasheet/lint');
  const rules = [...lint.matchAll(/finding\(\s*'\w+',\s*'([\w-]+)'|'(edid-\w+)'/g)].map(
    ([, rule, edid]) => rule ?? edid,
  );
  const missing = new Set(rules.filter((rule) => !entries.some(({ key }) => key === `rule ${rule}`)));
  expect([...missing].sort()).toEqual(['draft', 'invalid', 'not-read', 'unconfirmed']);
});

test("a flag is translated with its values, and the datasheet's own words stay", () => {
  setLanguage('zh-Hans', {});
  expect(importText('a note (page 12) may qualify it: "Note 3. The minimum"')).toBe(
    '注释（第 12 页）可能对其另有限定：“Note 3. The minimum”。',
  );
  expect(importText('it is something new')).toBe('It is something new.');
  const place = { file: 'own.yaml' };
  expect(findingText({ rule: 'pins', severity: 'warning', place, message: 'pins 1 and 2 are both D0+.' })).toMatch(
    /^引脚.*\(pins 1 and 2/,
  );
});

test('a page leaves out the words about YAML', () => {
  expect(importText('The maker was not found. Fill in panel.maker.')).toBe('The maker was not found.');
});
