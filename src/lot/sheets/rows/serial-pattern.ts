/** The pattern of "QA0017-b" is "A9-A". */
export function serialPattern(label: string): string {
  return label.replace(/\p{L}+/gu, 'A').replace(/\d+/g, '9');
}

/** Whether two serials are of one series. A maker's long serials mix letters and digits freely after their prefix. */
export function areAlike(a: string, b: string): boolean {
  const isLong = a.length >= 8 && a.length === b.length;
  return (
    serialPattern(a) === serialPattern(b) || (isLong && a.startsWith(b.slice(0, 2)) && /\d/.test(a) && /\d/.test(b))
  );
}
