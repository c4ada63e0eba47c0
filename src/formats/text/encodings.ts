/** The code pages that a sheet can be in, each with the number that Windows knows it by. */
export const CODE_PAGES = {
  'windows-1252': 1252,
  big5: 950,
  gbk: 936,
  'shift-jis': 932,
  cp949: 949,
  'euc-kr': 949,
  'windows-1251': 1251,
  'koi8-r': 20866,
  cp866: 866,
};

export type LegacyEncoding = keyof typeof CODE_PAGES;
export const LEGACY_ENCODINGS = Object.keys(CODE_PAGES) as LegacyEncoding[];
