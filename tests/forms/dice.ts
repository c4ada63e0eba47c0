import { uniform } from '../support/random.js';

export interface Dice {
  chance(probability: number): boolean;
  between(low: number, high: number): number;
  pick<T>(choices: readonly T[]): T;
}

export function diceOf(seed: number): Dice {
  const next = uniform(seed);
  return {
    chance: (probability) => next() < probability,
    between: (low, high) => low + (high - low) * next(),
    pick: (choices) => choices[Math.floor(next() * choices.length)]!,
  };
}
