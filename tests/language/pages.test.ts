import { CHINESE, entriesIn, sourceNodes, ts } from './source-calls.js';

const entries = entriesIn('pages');
const placeholders = (text = '') => [...new Set(text.match(/\{\w+\}/g))].sort();

const calls = sourceNodes(/\/translate\.js/).flatMap(({ node, where }) => {
  const name = ts.isCallExpression(node) && node.expression.getText();
  if (!ts.isCallExpression(node) || (name !== 't' && name !== 'plural')) return [];
  const text = node.arguments[name === 't' ? 0 : 2]!;
  const isInFunction = ts.findAncestor(node, ts.isFunctionLike) !== undefined;
  return [{ where, isInFunction, text: ts.isStringLiteralLike(text) ? text.text : undefined }];
});

test('each text of the pages is a literal, and is translated when it is shown', () => {
  expect(calls.length).toBeGreaterThan(0);
  expect(calls.filter(({ text, isInFunction }) => text === undefined || !isInFunction)).toEqual([]);
});

test('no text of the pages is missing from the translations', () => {
  const known = new Set(entries.map(({ key }) => key));
  expect(calls.filter(({ text }) => !known.has(text!)).map(({ where, text }) => `${where} ${text}`)).toEqual([]);
});

test('no translation is left over', () => {
  const used = new Set(calls.map(({ text }) => text));
  expect(entries.filter(({ key }) => !used.has(key)).map(({ file, key }) => `${file} ${key}`)).toEqual([]);
});

test.each(CHINESE)('each %s text is there, with the values of the English', (language) => {
  const wrong = entries.filter(
    ({ key, texts }) => !texts[language] || placeholders(texts[language]).join() !== placeholders(key).join(),
  );
  expect(wrong).toEqual([]);
});

test('no component has English of its own', () => {
  const SHOWN = ['title', 'label', 'hint', 'alt', 'placeholder', 'aria-label'];
  const own = sourceNodes(/from 'preact/).flatMap(({ node, where }) => {
    const isShown =
      ts.isStringLiteral(node) && ts.isJsxAttribute(node.parent) && SHOWN.includes(node.parent.name.getText());
    const isKey =
      ts.isJsxText(node) && ts.isJsxElement(node.parent) && node.parent.openingElement.tagName.getText() === 'kbd';
    const text = (ts.isJsxText(node) && !isKey) || isShown ? node.text.trim() : '';
    return /[a-z]{3}/.test(text.replace('panelcheck', '')) ? [`${where} ${text}`] : [];
  });
  expect(own).toEqual([]);
});
