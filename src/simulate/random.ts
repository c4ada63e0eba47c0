import { createHash } from 'node:crypto';

/** Uniform in [0, 1). */
export type Random = () => number;

/** Marsaglia's xorshift128. Each purpose has a stream of its own, so one choice does not disturb the others. */
export function randomFor(seed: number, purpose: string): Random {
  const state = createHash('sha256').update(`${seed}:${purpose}`).digest();
  let [a, b, c, d] = [0, 4, 8, 12].map((offset) => state.readInt32LE(offset)) as [number, number, number, number];
  return () => {
    const mixed = a ^ (a << 11);
    a = b;
    b = c;
    c = d;
    d = d ^ (d >>> 19) ^ mixed ^ (mixed >>> 8);
    return (d >>> 0) / 2 ** 32;
  };
}

/** Bell-shaped with a standard deviation of 1, and never beyond 3. */
export function scatter(random: Random): number {
  return 2 * (random() + random() + random() - 1.5);
}
