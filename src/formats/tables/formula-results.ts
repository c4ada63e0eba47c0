export const FORMULA_ERROR = /^#(?:REF!|N\/A|VALUE!|NAME\?|DIV\/0!|NUM!)$/;

/** What a spreadsheet's formula shows while its inputs are blank. */
export function isBlankFormulaResult(text: string): boolean {
  return /^(?:#DIV\/0!|#NUM!|#VALUE!|0(?:[.,]0+)? ?%?)$/.test(text);
}
