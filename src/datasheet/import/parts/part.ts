/** A section of a draft, and what had to be assumed or left out to write it. */
export interface DraftPart<Value> {
  value: Value;
  assumptions: string[];
}
