import { isDeepStrictEqual } from 'node:util';
import { isMap, isNode, parseDocument, visit, type Node, type Pair, type YAMLMap } from 'yaml';
import { comment, fields, flow } from '../import/yaml-text.js';

const LINE_WIDTH = 120;

type Data = Record<string, unknown>;

interface Splice {
  from: number;
  to: number;
  text: string;
}

function isData(value: unknown): value is Data {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function keysOf(data: Data): string[] {
  return Object.keys(data).filter((key) => data[key] !== undefined);
}

/**
 * The YAML for `after`, from the YAML that gave `before`. Only the values that differ are written anew, so comments and
 * layout stay. It does not follow anchors: read the result back to be sure.
 */
export function rewriteYaml(yaml: string, before: object, after: object): string {
  const text = `${yaml
    .replace(/\r\n?/g, '\n')
    .replace(/[\u00a0\u3000]/g, ' ')
    .trimEnd()}\n`;
  const root = parseDocument(text, { stringKeys: true }).contents as Node;
  const splices = changes(text, root, before, after).sort((a, b) => a.from - b.from || a.to - b.to);
  const rewritten = splices.reduceRight((rest, one) => rest.slice(0, one.from) + one.text + rest.slice(one.to), text);
  return yaml.includes('\r\n') ? rewritten.replaceAll('\n', '\r\n') : rewritten;
}

function changes(text: string, node: Node, before: unknown, after: unknown): Splice[] {
  if (isDeepStrictEqual(before, after)) return [];
  if (!isMap(node) || !isData(before) || !isData(after) || keysOf(after).length === 0) return [anew(text, node, after)];
  const pairs = new Map(node.items.map((pair) => [String(pair.key), pair as Pair<Node, Node>]));
  const kept = keysOf(after).filter((key) => pairs.has(key));
  const inner = kept.flatMap((key) => changes(text, pairs.get(key)!.value!, before[key], after[key]));
  const added = keysOf(after).filter((key) => !pairs.has(key) && !isDeepStrictEqual(before[key], after[key]));
  const dropped = keysOf(before).filter((key) => pairs.has(key) && after[key] === undefined);
  if (node.flow) return added.length + dropped.length === 0 ? inner : [anew(text, node, after)];
  return [
    ...inner,
    ...dropped.map((key) => withoutPair(text, pairs.get(key)!)),
    ...added.map((key) => withPair(text, node, key, after)),
  ];
}

function lineStart(text: string, offset: number): number {
  return text.slice(0, offset).lastIndexOf('\n') + 1;
}

/** Where a value's own text ends. That of a block map or list is the end of its last entry. */
function endOf(text: string, node: Node): number {
  const last: unknown = 'items' in node && !node.flow ? node.items.at(-1) : undefined;
  if (last) return endOf(text, isNode(last) ? last : (last as Pair<Node, Node>).value!);
  return text.slice(0, node.range![1]).trimEnd().length;
}

/** The comments within a value, each on a line of its own. */
function commentsIn(node: Node, indent: string): string {
  const found: string[] = [];
  visit(node, {
    Node(_, inner) {
      if (inner !== node) found.push(...[inner.commentBefore, inner.comment].flatMap((one) => one?.split('\n') ?? []));
    },
  });
  return found.map((line) => `\n${comment(line.trim(), indent)}`).join('');
}

function anew(text: string, node: Node, value: unknown): Splice {
  const [from] = node.range!;
  const column = from - lineStart(text, from);
  // A block list may stand as far left as its key, and a flow list may not.
  const lead = 'items' in node && !node.flow && !isMap(node) ? '  ' : '';
  const indent = ' '.repeat(column) + lead;
  const written = isData(value) ? wrapped(value, indent.length) : flow(value);
  const comments = commentsIn(node, indent);
  return { from, to: endOf(text, node), text: lead + written + comments };
}

function wrapped(value: Data, column: number): string {
  const rows: string[] = [];
  for (const key of keysOf(value)) {
    const field = fields({ [key]: value[key] });
    const joined = `${rows.at(-1)}, ${field}`;
    if (rows.length > 0 && column + joined.length + '{  }'.length <= LINE_WIDTH) rows[rows.length - 1] = joined;
    else rows.push(field);
  }
  return `{ ${rows.join(`,\n${' '.repeat(column + 2)}`)} }`;
}

function withoutPair(text: string, { key, value }: Pair<Node, Node>): Splice {
  const from = lineStart(text, key.range![0]);
  const indent = ' '.repeat(key.range![0] - from);
  const end = endOf(text, value!);
  const to = text.indexOf('\n', end) + 1;
  const trailing = text.slice(end, to).trim();
  const comments = `${commentsIn(value!, indent)}${trailing && `\n${indent}${trailing}`}`;
  return { from, to, text: comments && `${comments.slice(1)}\n` };
}

/** A new entry goes after the one that it follows in the data. */
function withPair(text: string, map: YAMLMap, key: string, data: Data): Splice {
  const pairs = map.items as Pair<Node, Node>[];
  const earlier = keysOf(data).slice(0, keysOf(data).indexOf(key));
  const previous = pairs.findLast((pair) => String(pair.key) === earlier.at(-1)) ?? pairs.at(-1)!;
  const start = pairs[0]!.key.range![0];
  const indent = ' '.repeat(start - lineStart(text, start));
  const at = text.indexOf('\n', endOf(text, previous.value!)) + 1;
  return { from: at, to: at, text: entryText(key, data[key], indent) };
}

/** A section of the file is a block, and each of its entries is in braces. */
function entryText(key: string, value: unknown, indent: string): string {
  const head = `${indent}${flow(key)}:`;
  if (!isData(value)) return `${head} ${flow(value)}\n`;
  if (indent !== '' || keysOf(value).length === 0) return `${head} ${wrapped(value, head.length + 1)}\n`;
  const entries = keysOf(value).map((inner) => entryText(inner, value[inner], '  '));
  return `${head}\n${entries.join('')}`;
}
