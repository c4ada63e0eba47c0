import { type Notice, noticeOf } from '../base/notice.js';
import { listText } from '../base/number-text.js';
import { CHANNEL_PREFIX } from '../lot/lot-folder.js';
import type { Lot } from '../lot/lot.js';
import { yamlName } from '../lot/set-aside.js';
import { FILE_KINDS, type FileKind } from '../test-plan/schema/quantity.js';

/** Which entry under `captures` a file takes. */
export interface EntryMatch {
  file: string;
  kind: FileKind;
  entry?: string;
  /** Whether the file's name says more than its entry's, so that another entry may have been meant. */
  isLonger: boolean;
  /** Why it cannot be told which entry is meant. */
  doubt?: string;
}

const keyOf = (name: string): string =>
  name
    .toLowerCase()
    .replace(CHANNEL_PREFIX, '')
    .replace(/[\s_-]+/g, '-');

/** A scope adds a running number to the name that it is given: five digits on a LeCroy. "sequence-12" is not "sequence-1". */
function endsAt(name: string, key: string): boolean {
  const rest = name.slice(key.length);
  return /\d$/.test(key) ? /^(?:\d{5})?(?![\p{L}\d])/u.test(rest) : !/^\p{L}/u.test(rest);
}

/** The entry with the longest name that the file's stem begins with. */
export function matchEntry(file: string, stem: string, kind: FileKind, { probes }: Lot): EntryMatch {
  const name = keyOf(stem);
  const begun = [...probes.keys()]
    .map((entry) => ({ entry, key: keyOf(entry.replace(/\.[a-z]{2,3}$/i, '')) }))
    .filter(({ key }) => name.startsWith(key))
    .sort((a, b) => b.key.length - a.key.length);
  const chosen = begun.find(({ key }) => key === kind || endsAt(name, key));
  const passed = begun
    .slice(0, chosen && begun.indexOf(chosen))
    .find(({ key }) => /\p{L}/u.test(name.charAt(key.length)));
  const isLonger = /\p{L}/u.test(name.slice(chosen?.key.length ?? kind.length));
  const doubt =
    passed &&
    `its name goes on past the entry ${passed.entry} in lot.yaml, so its channels are in doubt. Give it an entry of its own under "captures": ${yamlName(stem.replace(CHANNEL_PREFIX, ''))}: { ... }`;
  return { file, kind, entry: chosen?.entry, isLonger, doubt };
}

/** Accounts for the entries that no file took. One that a file may have missed by a slip stops the lot. */
export function unusedEntries({ probes, at }: Lot, matches: readonly EntryMatch[]): Notice[] {
  const used = new Set(matches.map(({ entry }) => entry));
  return [...probes.keys()].flatMap((entry) => {
    if (used.has(entry)) return [];
    const kind = FILE_KINDS.find((one) => entry.toLowerCase().startsWith(one));
    const isSpecial = keyOf(entry) !== kind;
    const files = matches.flatMap((match) =>
      isSpecial && match.kind === kind && match.isLonger && !match.doubt ? match.file : [],
    );
    const message = `no file takes the entry ${entry} under "captures".`;
    const fix = `Was it meant for ${listText([...new Set(files)], 2)}? Make the names agree, or remove the entry.`;
    const place = at('captures', entry);
    return noticeOf(
      files.length > 0
        ? { place, outcome: 'stops-accept', message: `${message} ${fix}` }
        : { place, outcome: 'no-evidence', message },
    );
  });
}
