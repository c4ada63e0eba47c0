const MOST_KEPT = 2000;

/**
 * The text that was made from each value of one quantity. An instrument has few digits, so a large lot repeats its
 * readings, and finding a text is far quicker than formatting a number.
 */
export class RepeatedText {
  private readonly texts = new Map<unknown, string>();

  get(value: unknown): string | undefined {
    return this.texts.get(value);
  }

  /** Returns the text. */
  keep(value: unknown, text: string): string {
    if (this.texts.size < MOST_KEPT) this.texts.set(value, text);
    return text;
  }
}
