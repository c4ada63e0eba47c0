import { type CodedNotice, noticeOf } from '../base/notice.js';
import { listText } from '../base/number-text.js';
import { coded, withDetails, type Reason } from '../base/reason.js';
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
  doubt?: Reason;
}

const MAX_FILES_NAMED = 2;
// The app names both such an entry and its files, so neither is mistyped.
const MADE_BY_APP = /^[a-z]+-(?:wiring|probes)\d+$/;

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

/** The entry with the longest name that the file's stem begins with. `run` and the station both match names here. */
export function matchEntry(file: string, stem: string, kind: FileKind, { probes }: Lot): EntryMatch {
  const name = keyOf(stem);
  const prefixes = [...probes.keys()]
    .map((entry) => ({ entry, key: keyOf(entry.replace(/\.[a-z]{2,3}$/i, '')) }))
    .filter(({ key }) => name.startsWith(key))
    .sort((a, b) => b.key.length - a.key.length);
  const chosen = prefixes.find(({ key }) => key === kind || endsAt(name, key));
  const overrun = prefixes
    .slice(0, chosen && prefixes.indexOf(chosen))
    .find(({ key }) => /\p{L}/u.test(name.charAt(key.length)));
  const isLonger = /\p{L}/u.test(name.slice(chosen?.key.length ?? kind.length));
  return { file, kind, entry: chosen?.entry, isLonger, doubt: overrun && entryInDoubt(overrun.entry, stem) };
}

function entryInDoubt(entry: string, stem: string): Reason {
  const name = stem.replace(CHANNEL_PREFIX, '');
  const cause = `its name goes on past the entry ${entry} in lot.yaml, so its channels are in doubt`;
  const fix = `Give it an entry of its own under "captures": ${yamlName(name)}: { ... }`;
  return coded('capture-entry-in-doubt', { entry, name }, `${cause}. ${fix}`);
}

/** Accounts for the entries that no file took. One that a file may have missed by a typing error stops the lot. */
export function unusedEntries({ probes, at }: Lot, matches: readonly EntryMatch[]): CodedNotice[] {
  const used = new Set(matches.map(({ entry }) => entry));
  return [...probes.keys()].flatMap((entry) => {
    if (used.has(entry)) return [];
    const kind = FILE_KINDS.find((one) => entry.toLowerCase().startsWith(one));
    const isSpecial = keyOf(entry) !== kind && !MADE_BY_APP.test(entry);
    const files = matches.flatMap((match) =>
      isSpecial && match.kind === kind && match.isLonger && !match.doubt ? match.file : [],
    );
    const unused = coded('capture-entry-unused', { entry }, `no file takes the entry ${entry} under "captures".`);
    const place = at('captures', entry);
    if (files.length === 0) return noticeOf({ ...unused, place, outcome: 'no-evidence' });
    const candidates = [...new Set(files)];
    const question = `Was it meant for ${listText(candidates, MAX_FILES_NAMED)}? Make the names agree, or remove the entry.`;
    const fix = coded(
      'capture-entry-meant-for',
      { files: candidates.slice(0, MAX_FILES_NAMED), count: candidates.length },
      question,
    );
    return noticeOf({ ...withDetails(unused, fix), place, outcome: 'stops-accept' });
  });
}
