const MIN_LENGTH_FOR_COUNTING = 256;
const MAX_DISTINCT = 2048;
const SLOT_BITS = 12;
const SLOTS = 1 << SLOT_BITS;

// A hash table of the values seen. A count of 0 marks a free slot.
const keys = new Float64Array(SLOTS);
const counts = new Int32Array(SLOTS);
const distinct = new Float64Array(MAX_DISTINCT);
const hashed = new Float64Array(1);
const words = new Int32Array(hashed.buffer);

/**
 * Sorts finite values in place. A converter has few codes, so counting each is many times quicker than comparing.
 * A negative zero may become zero.
 */
export function sortSamples(values: Float64Array): Float64Array {
  if (values.length < MIN_LENGTH_FOR_COUNTING) return values.sort();
  const found = countDistinct(values, Math.min(MAX_DISTINCT, values.length >> 2));
  if (found === undefined) return values.sort();
  let end = 0;
  for (const value of distinct.subarray(0, found).sort()) values.fill(value, end, (end += counts[slotOf(value)]!));
  return values;
}

/** Undefined if there are more than `most`. */
function countDistinct(values: Float64Array, most: number): number | undefined {
  counts.fill(0);
  let found = 0;
  for (let index = 0; index < values.length; index++) {
    const value = values[index]! + 0;
    const slot = slotOf(value);
    if (counts[slot]!++ > 0) continue;
    if (found === most) return undefined;
    keys[slot] = distinct[found++] = value;
  }
  return found;
}

function slotOf(value: number): number {
  hashed[0] = value;
  let slot = Math.imul(words[0]! ^ Math.imul(words[1]!, 0x85ebca6b), 0x9e3779b1) >>> (32 - SLOT_BITS);
  while (counts[slot] !== 0 && keys[slot] !== value) slot = (slot + 1) & (SLOTS - 1);
  return slot;
}
