export const LEGACY_ENCODINGS = ['windows-1252', 'big5', 'gbk', 'shift-jis'] as const;
export type LegacyEncoding = (typeof LEGACY_ENCODINGS)[number];
