import { statSync } from 'node:fs';

// A long test file that starts last leaves the other cores idle. Most are large, and these are not.
const SMALL_AND_LONG = /[\\/](browser|devices)[\\/]|[\\/](bench|simulation|sqlite|jest|commands|parallel)\.test\.ts$/;

function weightOf({ path }) {
  return statSync(path).size * (SMALL_AND_LONG.test(path) ? 5 : 1);
}

/** The order of a whole run, which a new checkout has no earlier times for. Files that wait mix with those that compute. */
export default class LongFirstSequencer {
  sort(tests) {
    return tests.toSorted((a, b) => weightOf(b) - weightOf(a));
  }

  cacheResults() {}
}
