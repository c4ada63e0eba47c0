/** The pattern of "QA0017-b" is "A9-A". */
export function serialPattern(label: string): string {
  return label.replace(/\p{L}+/gu, 'A').replace(/\d+/g, '9');
}
