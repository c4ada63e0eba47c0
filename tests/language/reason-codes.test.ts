import { FORMATS } from '../../src/language/param-formats.js';
import { parseTemplate, tagsOf } from '../../src/language/template.js';
import { SOURCE_CODES } from './reason-codes.js';
import { CHINESE, entriesIn } from './source-calls.js';

const entries = entriesIn('reasons');
const tagsIn = (template = '') => tagsOf(parseTemplate(template));

test('every code can be read from the source, and is given in one place', () => {
  const codes = SOURCE_CODES.map(({ code }) => code);
  expect(codes.length).toBeGreaterThan(700);
  expect(SOURCE_CODES.filter(({ code }, index) => !code || codes.indexOf(code) < index)).toEqual([]);
});

test.each(CHINESE)('no code is missing in %s', (language) => {
  const known = new Set(entries.filter(({ texts }) => texts[language]).map(({ key }) => key));
  expect(SOURCE_CODES.filter(({ code }) => !known.has(code!)).map(({ where, code }) => `${where} ${code}`)).toEqual([]);
});

test('no translation is left over, or given twice', () => {
  const unused = new Set(SOURCE_CODES.map(({ code }) => code));
  expect(entries.filter(({ key }) => !unused.delete(key)).map(({ file, key }) => `${file} ${key}`)).toEqual([]);
});

test('a translation shows only the parameters of its code, in formats that exist', () => {
  const wrong = entries.flatMap(({ key, texts }) => {
    const params = SOURCE_CODES.find(({ code }) => code === key)?.params ?? [];
    return Object.values(texts)
      .flatMap(tagsIn)
      .filter(
        (tag) =>
          !params.includes(tag.name.split('.')[0]!) ||
          (tag.kind === 'slot' && tag.format && tag.format !== 'list' && !FORMATS[tag.format]),
      )
      .map(({ name }) => `${key} ${name}`);
  });
  expect(wrong).toEqual([]);
});

test('both Chinese texts of a code state the same values, numbers and names', () => {
  const facts = (template = '') => (template.match(/[\w.]+/g) ?? []).sort().join();
  expect(entries.filter(({ texts }) => facts(texts['zh-Hans']) !== facts(texts['zh-Hant']))).toEqual([]);
});

test("the app's own English says which words it replaces", () => {
  expect(entries.filter(({ texts }) => !texts.en !== !texts.replaces)).toEqual([]);
});
