import type Chardet from 'chardet';
import type Iconv from 'iconv-lite';
import { loadModule } from '../../base/precomputed.js';
import type { LegacyEncoding } from './encodings.js';
import { looksKorean, looksRussian, wordsOf } from './languages.js';

/** How many bytes or characters of a file are looked at. */
export const SURVEYED_LENGTH = 2 ** 16;

interface Candidate {
  encoding: LegacyEncoding;
  /** chardet's name for it. */
  detectedAs?: RegExp;
  /** The first bytes of its everyday characters and signs, and the least second byte. */
  everyday?: { leads: [number, number][]; trail: number };
  /** Set for a code page that is chosen only on evidence: its language, or words that no other code page gives. */
  isItsLanguage?: (text: string) => boolean;
}

const CANDIDATES: readonly Candidate[] = [
  { encoding: 'windows-1252', detectedAs: /^(?:windows-1252|ISO-8859-1)$/ },
  { encoding: 'big5', detectedAs: /^Big5$/, everyday: { leads: [[0xa1, 0xc6]], trail: 0x40 } },
  {
    encoding: 'gbk',
    detectedAs: /^GB18030$/,
    everyday: {
      leads: [
        [0xa1, 0xa3],
        [0xa6, 0xa9],
        [0xb0, 0xd7],
      ],
      trail: 0xa1,
    },
  },
  {
    encoding: 'shift-jis',
    detectedAs: /^Shift_JIS$/,
    everyday: {
      leads: [
        [0x81, 0x83],
        [0x87, 0x98],
      ],
      trail: 0x40,
    },
  },
  { encoding: 'cp949', isItsLanguage: looksKorean },
  { encoding: 'windows-1251', isItsLanguage: looksRussian },
  { encoding: 'koi8-r', isItsLanguage: looksRussian },
  { encoding: 'cp866', isItsLanguage: looksRussian },
];

// Statistics cannot tell code pages apart on the few non-ASCII bytes of a sheet. The lab's own words can.
const LAB_WORDS = `
  °C cd/m² µs µA (°) [°] ℃ cd/㎡ μs μA (㎃) (㎜) (㎳)
  序號 序号 編號 编号 番号 シリアル 亮度 輝度 電流 电流 電壓 电压 電圧 檢驗 检验 検査 測試 测试 測定 備註 备注 備考
  報告 报告 面板 パネル 批號 批号 ロット 重量 長度 长度 厚度 單位 单位 単位 日期 日付
  번호 시리얼 휘도 전류 전압 검사 측정 비고 패널 시료 로트 중량 무게 길이 두께 단위 일자 판정 합격`
  .trim()
  .split(/\s+/);
// These count only as whole words, since three bytes are often the same by chance.
const RUSSIAN_LAB_WORDS = 'номер серийный яркость ток масса вес длина образец дата годен брак'.split(' ');

/** How much of a line is kept before its first byte that is not ASCII. */
const LONGEST_LEAD_IN = 256;
const UNDEFINED_CHARACTER = /[\ufffd\ue000-\uf8ff]/;

/** Most files are Unicode, so the tables of the code pages are loaded only for one that is not. */
export function loadIconv(): typeof Iconv {
  return loadModule('iconv-lite') as typeof Iconv;
}

/** Decodes a file in the code page that gives the most likely text. */
export function guessEncoding(
  buffer: Buffer,
  expected: readonly string[],
  usual: readonly string[] = [],
): { text: string; guessed: LegacyEncoding } {
  const ranked = rankEncodings(buffer, expected, usual);
  for (const guessed of ranked) {
    const text = loadIconv().decode(buffer, guessed);
    if (!UNDEFINED_CHARACTER.test(text)) return { text, guessed };
  }
  return { text: loadIconv().decode(buffer, ranked[0]!), guessed: ranked[0]! };
}

function rankEncodings(buffer: Buffer, expected: readonly string[], usual: readonly string[]): LegacyEncoding[] {
  const labWords = [...new Set([...LAB_WORDS, ...usual.filter((word) => word.length > 1 && /[^ -~]/.test(word))])];
  const detected = (loadModule('chardet') as typeof Chardet).analyse(buffer.subarray(0, SURVEYED_LENGTH));
  const sample = nonAsciiLines(buffer);
  const words = [...new Set(expected.filter((word) => /[^ -~]/.test(word)).map((word) => word.toLowerCase()))];
  const scored = CANDIDATES.map((candidate) => {
    const { encoding, detectedAs, isItsLanguage } = candidate;
    const text = loadIconv().decode(sample, encoding);
    const folded = text.toLowerCase();
    const whole = new Set(wordsOf(folded));
    const language = isItsLanguage ? (isItsLanguage(text) ? 1 : -1) : 0;
    // Each score only breaks a tie in those before it.
    const scores = [
      lettersFound(words, folded),
      labWords.filter((word) => text.includes(word)).length +
        RUSSIAN_LAB_WORDS.filter((word) => whole.has(word)).length,
      language,
      -countOddities(text, candidate),
      detected.find(({ name }) => detectedAs?.test(name))?.confidence ?? 0,
    ];
    return { encoding, scores, language };
  });
  scored.sort((a, b) => b.scores.map((score, index) => score - a.scores[index]!).find((lead) => lead !== 0) ?? 0);
  return scored.filter(({ language }, rank) => language >= 0 || rank === 0).map(({ encoding }) => encoding);
}

/** The lines that tell code pages apart, wherever they are in the file. */
function nonAsciiLines(buffer: Buffer): Buffer {
  const text = buffer.toString('latin1');
  let lines = '';
  const nonAscii = /[\x80-\xff]/g;
  while (lines.length < SURVEYED_LENGTH && nonAscii.test(text)) {
    const start = Math.max(text.lastIndexOf('\n', nonAscii.lastIndex - 1) + 1, nonAscii.lastIndex - LONGEST_LEAD_IN);
    const end = text.indexOf('\n', nonAscii.lastIndex) + 1 || text.length;
    lines += text.slice(start, Math.min(end, start + SURVEYED_LENGTH));
    nonAscii.lastIndex = end;
  }
  return Buffer.from(lines, 'latin1');
}

/** A long word is better evidence than a short one. One character counts only where it stands alone. */
function lettersFound(words: readonly string[], text: string): number {
  const alone = new Set(text.match(/(?<![^\0-\x7f])[^\0-\x7f](?![^\0-\x7f])/g));
  const found = words.filter((word) => (word.length === 1 ? alone.has(word) : text.includes(word)));
  return found.join('').replace(/[ -~]/g, '').length;
}

/** Signs of a wrong code page: rare characters, an ideograph inside a Latin word, or a run of accents and signs. */
function countOddities(text: string, { encoding, everyday }: Candidate): number {
  if (encoding === 'windows-1252') return text.match(/[^\0-\x7f]{3}|[ƒ†‡ˆ‰‹›˜¤¦¨¬¯¶¸]/g)?.length ?? 0;
  if (!everyday) return 0;
  const iconv = loadIconv();
  const isRare = (character: string): boolean => {
    const [first = 0, second = 0] = iconv.encode(character, encoding);
    return second < everyday.trail || !everyday.leads.some(([from, to]) => first >= from && first <= to);
  };
  const inWords = text.match(/[a-z][\u3400-\u9fff][a-z]/gi)?.length ?? 0;
  return inWords + (text.match(/[^\0-\x7f]/g)?.filter(isRare).length ?? 0);
}
