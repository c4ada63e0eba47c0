import { SHIPPED } from '../base/package.js';
import type { Located } from '../base/yaml/document.js';
import type { WrittenQuantity } from './schema/quantity.js';

/** What the suites and the profile together say of one quantity, before its formulas are read. */
export interface Definition extends Located<WrittenQuantity> {
  /** Set for the profile's own quantities, which suites check by group. */
  group?: string;
  /** Whether a shipped suite, which is written for every panel, gave its formula. */
  generic: boolean;
  /** For one location or angle of a reading: that reading, and the suffix of this one's id. */
  family?: { id: string; suffix: string };
  /** Set where the shipped suites' check of the same id does not apply. */
  replacesShipped?: true;
  /** For a quantity that is another on a second pattern. `isSame` where the other is itself read on that pattern. */
  onPattern?: { of: string; unit: string | undefined; isSame: boolean };
  /** Its formulas before their inputs were put on the patterns that the profile states. */
  usualFormula?: string[];
}

/** Whether a key was written in a shipped file, and not by the lab. */
export function isShippedKey({ at }: Definition, key: keyof WrittenQuantity): boolean {
  return at(key).file.startsWith(SHIPPED);
}
