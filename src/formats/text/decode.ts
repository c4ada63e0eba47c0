import type Chardet from 'chardet';
import type Iconv from 'iconv-lite';
import { InputError } from '../../base/input-error.js';
import { loadModule } from '../../base/precomputed.js';
import { LEGACY_ENCODINGS, type LegacyEncoding } from './encodings.js';
import { decodeUnicode, markedEncoding } from './unicode.js';

export interface DecodedText {
  text: string;
  /** Set where nothing in the file or in lot.yaml said which encoding it is in. */
  guessed?: LegacyEncoding;
}

export interface EncodingHints {
  stated?: LegacyEncoding;
  /** Words that the right reading is likely to hold, such as the column names in lot.yaml. */
  expected?: readonly string[];
}

const SURVEYED = 1 << 16;

const DETECTED_AS: Record<LegacyEncoding, RegExp> = {
  'windows-1252': /^(?:windows-1252|ISO-8859-1)$/,
  big5: /^Big5$/,
  gbk: /^GB18030$/,
  'shift-jis': /^Shift_JIS$/,
};

// Statistics cannot tell code pages apart on the few non-ASCII bytes of a sheet. The lab's own words can.
const LAB_WORDS = [
  ...['°C', 'cd/m²', 'µs', 'µA', '(°)', '[°]', '℃', 'cd/㎡', 'μs', 'μA'],
  ...'序號 序号 編號 编号 番号 シリアル 亮度 輝度 電流 电流 電壓 电压 電圧 檢驗 检验 検査 測試 测试 測定 備註 备注 備考'.split(
    ' ',
  ),
  ...'報告 报告 面板 パネル 批號 批号 ロット 重量 長度 长度 厚度 單位 单位 単位 日期 日付'.split(' '),
];

/** The text of a file in UTF-8, UTF-16 or one of the code pages that labs' spreadsheets save in. */
export function decodeText(
  bytes: Uint8Array,
  file: string,
  { stated, expected = [] }: EncodingHints = {},
): DecodedText {
  const unicode = decodeUnicode(bytes);
  if (unicode !== undefined) return { text: unicode };
  const marked = markedEncoding(bytes);
  if (marked) {
    const message = `the file is marked as ${marked.toUpperCase()} but is damaged or cut short. Save it again.`;
    throw new InputError({ place: { file }, message });
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // Most files are Unicode, so the tables are loaded only for one that is not.
  const iconv = loadModule('iconv-lite') as typeof Iconv;
  if (stated) return { text: iconv.decode(buffer, stated) };

  // UTF-8 with a stray byte in it is still UTF-8.
  const mended = buffer.toString('utf8');
  const count = (pattern: RegExp): number => mended.slice(0, SURVEYED).match(pattern)?.length ?? 0;
  if (count(/[^\0-\x7f\ufffd]/g) > 3 * count(/\ufffd/g)) return { text: mended };

  const detected = (loadModule('chardet') as typeof Chardet).analyse(buffer.subarray(0, SURVEYED));
  const words = expected.filter((word) => /[^ -~]/.test(word));
  const readings = LEGACY_ENCODINGS.map((encoding) => {
    const text = iconv.decode(buffer, encoding);
    const found = (list: readonly string[]): number => list.filter((word) => text.includes(word)).length;
    const confidence = detected.find(({ name }) => DETECTED_AS[encoding].test(name))?.confidence ?? 0;
    const rank = [
      -Number(/[\ufffd\ue000-\uf8ff]/.test(text)),
      found(words),
      found(LAB_WORDS),
      -oddities(text, encoding, iconv),
      confidence,
    ];
    return { text, guessed: encoding, rank };
  });
  readings.sort((a, b) => b.rank.map((score, index) => score - a.rank[index]!).find((lead) => lead !== 0) ?? 0);
  return { text: readings[0]!.text, guessed: readings[0]!.guessed };
}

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

/** Signs of a wrong code page: rare characters, an ideograph inside a Latin word, or a run of accents and signs. */
function oddities(text: string, encoding: LegacyEncoding, iconv: typeof Iconv): number {
  const head = text.slice(0, SURVEYED);
  if (encoding === 'windows-1252') return head.match(/[^\0-\x7f]{3}|[ƒ†‡ˆ‰‹›˜¤¦¨¬¯¶¸]/g)?.length ?? 0;
  const { leads, trail } = EVERYDAY[encoding];
  const isRare = (character: string): boolean => {
    const [first = 0, second = 0] = iconv.encode(character, encoding);
    return second < trail || !leads.some(([from, to]) => first >= from && first <= to);
  };
  const inWords = head.match(/[a-z][\u3400-\u9fff][a-z]/gi)?.length ?? 0;
  return inWords + (head.match(/[^\0-\x7f]/g)?.filter(isRare).length ?? 0);
}
