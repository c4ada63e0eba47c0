import { didYouMean } from '../base/did-you-mean.js';
import { InputError } from '../base/input-error.js';
import { memoize } from '../base/memoize.js';
import { entriesOf, type Located } from '../base/yaml/document.js';
import type { Definition } from './definition.js';
import type { WrittenCheck, WrittenTerms } from './schema/suite.js';
import { withIncluded, type Include, type Suite, type Suites } from './suites.js';

/** A suite's request to check one quantity. */
export interface CheckRequest extends Located<WrittenCheck> {
  group?: string;
  /** The title of the suite that holds the check itself, rather than including it. */
  section: string;
  /** Whether a lab's own suite names the check. */
  isLabsOwn?: boolean;
  /** For a check that is asked for only because the suite has the same quantity on another pattern. */
  onPattern?: Definition['onPattern'];
}

type CheckRequests = Map<string, CheckRequest>;

/** The checks that a lot's suites ask for, in the order of the suites that hold them. */
export function selectChecks({ chosen, all }: Suites, definitions: ReadonlyMap<string, Definition>): CheckRequests {
  const members = new Map<string, string[]>();
  for (const [id, { group }] of definitions) {
    if (group !== undefined) members.set(group, [...(members.get(group) ?? []), id]);
  }
  const variants = [...definitions].filter(([, { onPattern }]) => onPattern);
  const ownRequests = memoize((suite: Suite): [string, CheckRequest][] => {
    const { checks, groups, defaults, title: section } = suite.value;
    const request = ({ value, at, atKey }: Located<WrittenTerms>, group?: string): CheckRequest => ({
      value: { ...defaults, ...value },
      at,
      atKey,
      section,
      group,
    });
    const named = [
      ...entriesOf(suite, checks, 'checks')
        .filter(([id]) => !(suite.isShipped && definitions.get(id)!.replacesShipped))
        .map(([id, entry]): [string, CheckRequest] => [id, request(entry)]),
      ...entriesOf(suite, groups, 'groups').flatMap(([group, entry]) =>
        (members.get(group) ?? []).map((id): [string, CheckRequest] => [id, request(entry, group)]),
      ),
    ];
    const byId = new Map(named);
    const onPatterns = variants.flatMap(([id, { onPattern }]): [string, CheckRequest][] => {
      const parent = byId.get(onPattern!.of);
      if (!parent || byId.has(id)) return [];
      const value = { ...parent.value };
      delete value.limit;
      delete value.limit_of;
      return [[id, { ...parent, value, onPattern, group: onPattern!.isSame ? parent.group : undefined }]];
    });
    return [...named, ...onPatterns];
  });
  const shipped = new Map(all.filter((suite) => suite.isShipped).flatMap(ownRequests));
  const resolved = new Map<Suite, CheckRequests>();
  const requestsOf = (suite: Suite): CheckRequests => {
    const requests = resolved.get(suite) ?? union(suite.includes.map((one) => narrowed(requestsOf(one.suite), one)));
    if (resolved.has(suite)) return requests;
    for (const [id, own] of ownRequests(suite)) {
      // A lab's suite that names a shipped check keeps the terms that it does not change.
      const base = requests.get(id) ?? shipped.get(id) ?? own;
      const changesLimit = base === own || own.value.limit !== undefined || own.value.limit_of !== undefined;
      const staysOptional = own.onPattern?.isSame === false && requests.get(id)?.value.optional === true;
      requests.set(id, {
        ...base,
        ...(changesLimit && own),
        isLabsOwn: !suite.isShipped,
        value: { ...base.value, optional: staysOptional, ...own.value },
      });
    }
    resolved.set(suite, requests);
    return requests;
  };
  const sections = withIncluded([...chosen, ...all]).map(({ value }) => value.title);
  const positions = new Map([...definitions.keys()].map((id, index) => [id, index]));
  const rank = ([id, { section }]: [string, CheckRequest]): number =>
    sections.indexOf(section) * positions.size + positions.get(id)!;
  return new Map([...union(chosen.map(requestsOf))].sort((a, b) => rank(a) - rank(b)));
}

/**
 * A check that is asked for twice is required if either asks so, and keeps the first one's other terms. But a shipped
 * suite does not take away a lab's own terms by merely including the check as optional, nor make a critical one major.
 */
function union(lists: readonly CheckRequests[]): CheckRequests {
  const merged: CheckRequests = new Map();
  for (const [id, request] of lists.flatMap((list) => [...list])) {
    const first = merged.get(id);
    if (!first) {
      merged.set(id, request);
      continue;
    }
    const isReplaced =
      request.isLabsOwn && !first.isLabsOwn && (first.value.optional || request.value.class === 'critical');
    const terms = isReplaced ? request : first;
    merged.set(id, { ...terms, value: { ...terms.value, optional: first.value.optional && request.value.optional } });
  }
  return merged;
}

function narrowed(requests: CheckRequests, { suite, only, optional }: Include): CheckRequests {
  const names = new Set([...requests.keys(), ...groupNames(suite)]);
  for (const [index, name] of only?.value.entries() ?? []) {
    if (names.has(name)) continue;
    const message = `the suite ${suite.name} has no check or group "${name}".${didYouMean(name, names)}`;
    throw new InputError({ place: only!.at(index), message });
  }
  const kept = [...requests].filter(
    ([id, { group, onPattern }]) =>
      only?.value.some((name) => [id, group, onPattern?.isSame && onPattern.of].includes(name)) ?? true,
  );
  return new Map(kept.map(([id, r]) => [id, optional ? { ...r, value: { ...r.value, optional } } : r]));
}

function groupNames(suite: Suite): string[] {
  return withIncluded([suite]).flatMap(({ value }) => Object.keys(value.groups ?? {}));
}
