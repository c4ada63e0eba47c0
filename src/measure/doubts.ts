/** Something that could have hidden a higher value, and how to capture without it. */
export interface Doubt {
  applies: boolean;
  cause: string;
  fix: string;
}

/** What to say of a value that these doubts leave a lower bound. Undefined if none applies. */
export function lowerBoundText(doubts: readonly Doubt[]): { note: string; remedy: string } | undefined {
  const standing = doubts.filter(({ applies }) => applies);
  if (standing.length === 0) return undefined;
  return {
    note: standing.map(({ cause }) => `${cause}, so this is a lower bound only.`).join(' '),
    remedy: [...new Set(standing.map(({ fix }) => fix))].join(' '),
  };
}
