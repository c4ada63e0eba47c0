import { isScalar, visit, type Document, type Scalar } from 'yaml';
import { InputError } from '../input-error.js';

const MAX_DEPTH = 64;
// Text may be indented to line up with the line above, so this allows more than two spaces a level.
const DEEP_BLOCK = new RegExp(`^(?: {${4 * MAX_DEPTH}}| *(?:[-?] +){${MAX_DEPTH}})(?!\\s*$)`);

/** The parser recurses, so this is checked on the text. Brackets inside quotes count too, which no real file notices. */
export function refuseDeepNesting(text: string, file: string): void {
  let depth = 0;
  for (const [index, line] of text.split('\n').entries()) {
    let deepest = depth;
    for (const [bracket] of line.matchAll(/[[\]{}]/g)) {
      depth = Math.max(0, depth + (bracket === '[' || bracket === '{' ? 1 : -1));
      deepest = Math.max(deepest, depth);
    }
    if (deepest > MAX_DEPTH || DEEP_BLOCK.test(line)) {
      throw new InputError({
        place: { file, line: index + 1 },
        message: `this nests over ${MAX_DEPTH} deep. Check its brackets and indentation.`,
      });
    }
  }
}

/** The parser's own check takes a time that grows as the square of a map's size. */
export function repeatedKey(document: Document): Scalar | undefined {
  let found: Scalar | undefined;
  visit(document, {
    Map(_, { items }) {
      const seen = new Set<unknown>();
      found = items
        .map(({ key }) => key)
        .filter(isScalar)
        .find(({ value }) => seen.size === seen.add(value).size);
      return found && visit.BREAK;
    },
  });
  return found;
}
