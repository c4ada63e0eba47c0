// This file also runs in the browser.

export const LANGUAGES = { en: 'English', 'zh-Hans': '简体中文', 'zh-Hant': '繁體中文' } as const;
export type Language = keyof typeof LANGUAGES;

/** The texts of the pages in one language, by their English wording. */
export type PageTexts = Readonly<Record<string, string>>;
type Values = Readonly<Record<string, string | number>>;

let current: { language: Language; texts: PageTexts } = { language: 'en', texts: {} };

/** The app speaks one language at a time. So never call `t` while a module loads, or for text that is stored. */
export function setLanguage(language: Language, texts: PageTexts): void {
  current = { language, texts };
}

export function currentLanguage(): Language {
  return current.language;
}

/** `english` must be a literal, with an entry in translations/pages/. Each {name} in it is filled from `values`. */
export function t(english: string, values: Values = {}): string {
  const text = Object.hasOwn(current.texts, english) ? current.texts[english]! : english;
  return text.replace(/\{(\w+)\}/g, (whole, name: string) => String(values[name] ?? whole));
}

/** Fills {count}. Only `many` is translated, because Chinese has no plural. */
export function plural(count: number, one: string, many: string, values: Values = {}): string {
  return t(count === 1 && current.language === 'en' ? one : many, { ...values, count });
}
