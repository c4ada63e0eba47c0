/** Remembers the last result of a function of one or two values. Most cells of a check are the same on the next unit. */
export function memoizeLast<Values extends [unknown?, unknown?], Result>(
  compute: (...values: Values) => Result,
): (...values: Values) => Result {
  let last: { first: unknown; second: unknown; result: Result } | undefined;
  const memoized = (first?: unknown, second?: unknown): Result => {
    if (!last || last.first !== first || last.second !== second)
      last = { first, second, result: compute(...([first, second] as unknown as Values)) };
    return last.result;
  };
  return memoized;
}
