/** One line at the top of the operator's page. */
export interface OperatorMessage {
  tone: 'pass' | 'fail' | 'incomplete' | 'info';
  text: string;
  /** Set where it confirms a save, which the page also does with a sound. */
  isSaved?: true;
}
