/** Text as phrases see it: lower-case words, one space apart, without their Chinese, Japanese or Korean. */
export function wordsOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/\+/g, ' + ')
    .replace(/(?:[^\p{L}\d+@]|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}ー])+/gu, ' ')
    .replace(/\b(?:back light|b l|blu)\b/g, 'backlight')
    .trim();
}

/** A symbol as the vocabulary spells it. */
export function symbolOf(text: string): string {
  return text
    .toLowerCase()
    .replace(/[ϕψø∅]/g, 'φ')
    .replace(/[ɵөϑ]/g, 'θ')
    .replace(/[\s_|¦()[\].,*]/g, '');
}

/** Finds alternatives such as "ripple|noise" as whole words. */
export function anywhere(pattern: string): RegExp {
  return new RegExp(`(?<![^ ])(?:${pattern})(?![^ ])`);
}

export function wholly(pattern: string): RegExp {
  return new RegExp(`^(?:${pattern})$`);
}

/** Terms joined by " & ", which must all be found. One that begins with "!" must not be. */
export interface Phrase {
  wanted: RegExp[];
  unwanted: RegExp[];
}

export function phraseOf(written: string): Phrase {
  const terms = written.split(' & ');
  return {
    wanted: terms.filter((term) => !term.startsWith('!')).map(anywhere),
    unwanted: terms.filter((term) => term.startsWith('!')).map((term) => anywhere(term.slice(1))),
  };
}

export function fits({ wanted, unwanted }: Phrase, words: string): boolean {
  return wanted.every((term) => term.test(words)) && !unwanted.some((term) => term.test(words));
}
