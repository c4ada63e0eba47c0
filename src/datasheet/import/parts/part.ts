/** A section of a draft, and what had to be assumed or left out to write it. */
export interface Part<Value> {
  value: Value;
  assumptions: string[];
}
