/** One line at the top of the operator's page. */
export interface OperatorMessage {
  tone: 'pass' | 'fail' | 'incomplete' | 'info';
  text: string;
}
