import iconv from 'iconv-lite';
import { decodeText } from '../../../src/formats/text/decode.js';

const sheet = (words: string) => `serial,${words}\nA1,241,3.3\n`;

test.each([
  ['cp949', '휘도'],
  ['cp949', '담당자,외관 상태'],
  ['cp949', 'lum (cd/㎡)'],
  ['cp949', 'ambient (℃)'],
  ['windows-1251', 'Ток (мА)'],
  ['windows-1251', 'Напряжение,Примечание'],
  ['windows-1251', 'ПРОТОКОЛ ИСПЫТАНИЙ'],
  ['koi8-r', 'Напряжение,Примечание'],
  ['cp866', 'Напряжение,Примечание'],
  ['gbk', '外观,备注说明'],
  ['big5', '外觀,說明'],
  ['shift-jis', '外観,ムラ'],
  ['windows-1252', 'Größe,Prüfer,Température °C'],
  ['windows-1252', 'µA,±'],
])('%s is told from "%s" alone', (encoding, words) => {
  expect(decodeText(iconv.encode(sheet(words), encoding), 'f')).toEqual({ text: sheet(words), guessed: encoding });
});

test('words far down a long file count too', () => {
  const text = `${'A1,241,3.3\n'.repeat(10_000)}Напряжение в норме\n`;
  expect(decodeText(iconv.encode(text, 'windows-1251'), 'f').guessed).toBe('windows-1251');
});

test('an expected word decides, in any case, and a stated code page needs no guess', () => {
  const bytes = iconv.encode(sheet('Щуп'), 'cp866');
  expect(decodeText(bytes, 'f', { expected: ['щуп', '輝度'] }).guessed).toBe('cp866');
  expect(decodeText(bytes, 'f', { stated: 'cp866' })).toEqual({ text: sheet('Щуп') });
});

test('bytes that are everyday characters in two code pages are read as the word that is expected', () => {
  const bytes = iconv.encode(sheet('白场'), 'gbk');
  expect(decodeText(bytes, 'f', { expected: ['白场'] }).guessed).toBe('gbk');
  expect(decodeText(bytes, 'f', { expected: ['啞部'] }).guessed).toBe('big5');
});

test('an expected word of one character is not found inside text of another language', () => {
  const bytes = iconv.encode(sheet('담당자'), 'cp949');
  const lookalike = iconv.decode(iconv.encode('당', 'cp949'), 'gbk');
  expect(decodeText(bytes, 'f', { expected: [lookalike] }).guessed).toBe('cp949');
});
