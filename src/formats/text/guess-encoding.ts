import type Chardet from 'chardet';
import type Iconv from 'iconv-lite';
import { loadModule } from '../../base/precomputed.js';
import { LEGACY_ENCODINGS, type LegacyEncoding } from './encodings.js';

/** How many bytes or characters from the start of a file are looked at. */
export const SURVEYED_LENGTH = 2 ** 16;

const DETECTED_AS: Record<LegacyEncoding, RegExp> = {
  'windows-1252': /^(?:windows-1252|ISO-8859-1)$/,
  big5: /^Big5$/,
  gbk: /^GB18030$/,
  'shift-jis': /^Shift_JIS$/,
};

// Statistics cannot tell code pages apart on the few non-ASCII bytes of a sheet. The lab's own words can.
const LAB_WORDS = `
  °C cd/m² µs µA (°) [°] ℃ cd/㎡ μs μA
  序號 序号 編號 编号 番号 シリアル 亮度 輝度 電流 电流 電壓 电压 電圧 檢驗 检验 検査 測試 测试 測定 備註 备注 備考
  報告 报告 面板 パネル 批號 批号 ロット 重量 長度 长度 厚度 單位 单位 単位 日期 日付`
  .trim()
  .split(/\s+/);

// The first bytes of each code page's everyday characters and signs, and the least second byte.
const EVERYDAY: Record<Exclude<LegacyEncoding, 'windows-1252'>, { leads: [number, number][]; trail: number }> = {
  big5: { leads: [[0xa1, 0xc6]], trail: 0x40 },
  gbk: {
    leads: [
      [0xa1, 0xa3],
      [0xa6, 0xa9],
      [0xb0, 0xd7],
    ],
    trail: 0xa1,
  },
  'shift-jis': {
    leads: [
      [0x81, 0x83],
      [0x87, 0x98],
    ],
    trail: 0x40,
  },
};

/** Most files are Unicode, so the tables of the code pages are loaded only for one that is not. */
export function loadIconv(): typeof Iconv {
  return loadModule('iconv-lite') as typeof Iconv;
}

/** Decodes a file in the code page that gives the most likely text. */
export function guessEncoding(buffer: Buffer, expected: readonly string[]): { text: string; guessed: LegacyEncoding } {
  const iconv = loadIconv();
  const detected = (loadModule('chardet') as typeof Chardet).analyse(buffer.subarray(0, SURVEYED_LENGTH));
  const words = expected.filter((word) => /[^ -~]/.test(word));
  const candidates = LEGACY_ENCODINGS.map((encoding) => {
    const text = iconv.decode(buffer, encoding);
    const found = (list: readonly string[]): number => list.filter((word) => text.includes(word)).length;
    const confidence = detected.find(({ name }) => DETECTED_AS[encoding].test(name))?.confidence ?? 0;
    // Each score only breaks a tie in those before it.
    const scores = [
      -Number(/[\ufffd\ue000-\uf8ff]/.test(text)),
      found(words),
      found(LAB_WORDS),
      -countOddities(text, encoding, iconv),
      confidence,
    ];
    return { text, encoding, scores };
  });
  candidates.sort((a, b) => b.scores.map((score, index) => score - a.scores[index]!).find((lead) => lead !== 0) ?? 0);
  return { text: candidates[0]!.text, guessed: candidates[0]!.encoding };
}

/** Signs of a wrong code page: rare characters, an ideograph inside a Latin word, or a run of accents and signs. */
function countOddities(text: string, encoding: LegacyEncoding, iconv: typeof Iconv): number {
  const head = text.slice(0, SURVEYED_LENGTH);
  if (encoding === 'windows-1252') return head.match(/[^\0-\x7f]{3}|[ƒ†‡ˆ‰‹›˜¤¦¨¬¯¶¸]/g)?.length ?? 0;
  const { leads, trail } = EVERYDAY[encoding];
  const isRare = (character: string): boolean => {
    const [first = 0, second = 0] = iconv.encode(character, encoding);
    return second < trail || !leads.some(([from, to]) => first >= from && first <= to);
  };
  const inWords = head.match(/[a-z][\u3400-\u9fff][a-z]/gi)?.length ?? 0;
  return inWords + (head.match(/[^\0-\x7f]/g)?.filter(isRare).length ?? 0);
}
