import { isDeepStrictEqual } from 'node:util';
import {
  isCollection,
  isMap,
  isNode,
  isSeq,
  parseDocument,
  stringify,
  visit,
  type Document,
  type Node,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';

type Entries = Readonly<Record<string, unknown>>;

const isEntries = (value: unknown): value is Entries =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** A node for a document of the failsafe schema. Text that would read as a number, or as nothing, is quoted. */
function nodeOf(value: unknown, replaced: unknown): Node {
  const node = parseDocument(stringify(value, { aliasDuplicateObjects: false }), { schema: 'failsafe' }).contents!;
  if (!isNode(replaced)) return node;
  if (isCollection(replaced) && isCollection(node)) node.flow = replaced.flow;
  const { comment, commentBefore } = replaced;
  return Object.assign(node, { comment, commentBefore });
}

/** The comment above a key often heads the keys below it too, so it stays. */
function remove(map: YAMLMap, key: string): void {
  const index = map.items.findIndex((pair) => String(pair.key) === key);
  if (index < 0) return;
  const [removed] = map.items.splice(index, 1);
  const above = isNode(removed!.key) && removed!.key.commentBefore;
  const next = map.items[index]?.key;
  if (!above) return;
  if (isNode(next)) next.commentBefore = [above, next.commentBefore].filter(Boolean).join('\n');
  else map.comment = [above, map.comment].filter(Boolean).join('\n');
}

/** An item that has not changed keeps its node, and so its comments. */
function changeList(list: YAMLSeq, before: readonly unknown[], after: readonly unknown[]): void {
  const written = new Map(before.map((item, index) => [JSON.stringify(item), list.items[index]]));
  list.items = after.map((item, index) => {
    const isEditedInPlace = before.length === after.length;
    return written.get(JSON.stringify(item)) ?? nodeOf(item, isEditedInPlace ? list.items[index] : undefined);
  });
}

function changeMap(map: YAMLMap, before: Entries, after: Entries): void {
  for (const key of Object.keys({ ...before, ...after })) {
    const was = before[key];
    const value = after[key];
    if (isDeepStrictEqual(was, value)) continue;
    const node = map.get(key, true) as unknown;
    if (isEntries(value) && isMap(node)) {
      changeMap(node, isEntries(was) ? was : {}, value);
      if (node.items.length === 0) remove(map, key);
    } else if (Array.isArray(value) && Array.isArray(was) && isSeq(node) && node.items.length === was.length) {
      changeList(node, was, value);
    } else if (value === undefined || JSON.stringify(value) === '{}') remove(map, key);
    else map.set(key, nodeOf(value, node));
  }
}

/** Writes only what differs between `before` and `after`. Comments, and keys that neither has, stay as they are. */
export function applyChanges(document: Document, before: object, after: object): void {
  if (!isMap(document.contents)) document.contents = document.createNode({});
  // Each alias becomes a copy, so that a change to one value changes no other.
  visit(document, {
    Alias: (_, alias) =>
      Object.assign(alias.resolve(document)!.clone() as Node, { anchor: undefined, comment: alias.comment }),
  });
  const [was, now] = [before, after].map((value) => JSON.parse(JSON.stringify(value)) as Entries);
  changeMap(document.contents as YAMLMap, was!, now!);
}
