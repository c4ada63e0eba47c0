/** One line at the top of the operator's page. */
export interface OperatorMessage {
  tone: 'pass' | 'fail' | 'incomplete' | 'info';
  text: string;
  /** Set where it confirms a save, which the page also does with a sound. */
  isSaved?: true;
}

/** A message that is worded each time it is read, and so follows a change of language. */
export function say(tone: OperatorMessage['tone'], words: () => string, isSaved?: true): OperatorMessage {
  return {
    tone,
    isSaved,
    get text() {
      return words();
    },
  };
}
