export const LEGACY_ENCODINGS = ['windows-1252', 'big5', 'gbk', 'shift-jis'] as const;
export type LegacyEncoding = (typeof LEGACY_ENCODINGS)[number];

/** The number that Windows knows each by. */
export const CODE_PAGES: Record<LegacyEncoding, number> = {
  'windows-1252': 1252,
  big5: 950,
  gbk: 936,
  'shift-jis': 932,
};
