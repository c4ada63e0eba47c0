/** Matches a reason by its code, and by some words of its message. */
export function reasonWith(code: string, words: RegExp | string): object {
  const message = typeof words === 'string' ? expect.stringContaining(words) : expect.stringMatching(words);
  return expect.objectContaining({ code, message });
}
