import type { Static, TSchema } from '@sinclair/typebox';
import type { ErrorObject } from 'ajv';
import { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document, type Node } from 'yaml';
import { InputError, type Place } from '../input-error.js';
import { SHIPPED } from '../package.js';
import { precomputed } from '../precomputed.js';
import { coded } from '../reason.js';
import { faultsOf } from '../validator.js';
import { refuseDeepNesting, repeatedKey } from './guards.js';
import { unquoteNumbers, type SchemaShape } from './quoted-numbers.js';
import { explain, pathOf } from './schema-problem.js';

const FORMAT_VERSION = 1;
const MAX_ALIASES = 1000;
const MAX_PROBLEMS = 20;

export type Key = string | number;

/** Something written in YAML, with the place in the file of each part. */
export interface Located<Value> {
  value: Value;
  /** The place of a value; of its nearest parent if it is not written. */
  at: (...path: Key[]) => Place;
  /** The place of the key that this value stands under. */
  atKey: (...path: Key[]) => Place;
}

export function within<Value>(parent: Located<unknown>, value: Value, ...path: Key[]): Located<Value> {
  return { value, at: (...rest) => parent.at(...path, ...rest), atKey: (...rest) => parent.atKey(...path, ...rest) };
}

/** The entries of a map in a document, each able to point at itself. */
export function entriesOf<Value>(
  parent: Located<unknown>,
  map: Partial<Record<string, Value>> | undefined,
  ...path: Key[]
): [string, Located<Value>][] {
  return Object.entries(map ?? {}).map(([key, value]) => [key, within(parent, value as Value, ...path, key)]);
}

const SYNTAX_FIXES: Record<string, string> = {
  TAB_AS_INDENT: 'Indent with spaces.',
  BAD_DQ_ESCAPE: 'Write a path with forward slashes or in single quotes.',
  BLOCK_AS_IMPLICIT_KEY: 'Check the indentation, and put quotes around a value that holds ": ".',
  MULTIPLE_DOCS: 'Remove the "---" line.',
};

/**
 * Parses and validates one YAML file. Every fault is reported at its line and column. `blanks` is for a file
 * that is filled in like a form, where a key with no value is as good as left out. In a limit that would be a danger.
 */
export function parseYaml<Schema extends TSchema>(
  text: string,
  file: string,
  schema: Schema,
  blanks?: 'allowed',
): Located<Static<Schema>> {
  const json = file.startsWith(SHIPPED) ? precomputed<string>('yaml', `${file}\n${text}`) : undefined;
  if (json === undefined) return parseText(text, file, schema, blanks);
  // Places are asked for often and read only for an error, so the text is not parsed until then.
  let parsed: Located<unknown> | undefined;
  const lazily = (find: 'at' | 'atKey', path: Key[]): Place => {
    const found = (): Place => (parsed ??= parseText(text, file, schema))[find](...path);
    return {
      file,
      get line() {
        return found().line;
      },
      get column() {
        return found().column;
      },
    };
  };
  return {
    value: JSON.parse(json) as unknown,
    at: (...path) => lazily('at', path),
    atKey: (...path) => lazily('atKey', path),
  };
}

function parseText<Schema extends TSchema>(
  text: string,
  file: string,
  schema: Schema,
  blanks?: 'allowed',
): Located<Static<Schema>> {
  const lineCounter = new LineCounter();
  const source = text.replace(/\r\n?/g, '\n').replace(/[\u00a0\u3000]/g, ' ');
  refuseDeepNesting(source, file);
  const document = parseDocument(source, {
    lineCounter,
    prettyErrors: false,
    merge: true,
    stringKeys: true,
    uniqueKeys: false,
  });
  const placeAt = (offset: number): Place => {
    const { line, col } = lineCounter.linePos(offset);
    return { file, line: Math.max(line, 1), column: col };
  };
  const [syntaxError] = document.errors;
  if (syntaxError) {
    const fix = SYNTAX_FIXES[syntaxError.code] ?? 'Check the indentation, brackets and quotes here.';
    const message = `not valid YAML: ${syntaxError.message.replace(/\.$/, '')}. ${fix}`;
    throw new InputError({
      place: placeAt(syntaxError.pos[0]),
      ...coded('yaml-invalid', { cause: syntaxError.message, fix }, message),
    });
  }
  const repeated = repeatedKey(document);
  if (repeated)
    throw new InputError({
      place: placeAt(repeated.range![0]),
      ...coded(
        'yaml-key-repeated',
        { key: String(repeated.value) },
        `not valid YAML: "${String(repeated.value)}" is given twice. Remove one, or put the entries of both under one.`,
      ),
    });
  const place = (path: Key[], atKey: boolean): Place => placeAt(nodeAt(document, path, atKey)?.range?.[0] ?? 0);
  const value = unquoteNumbers(plainData(document, placeAt(0)), schema as SchemaShape);
  refuseNewerFormat(value, place(['format'], false));

  if (blanks === 'allowed') dropBlanks(value, 2);
  for (const error of faultsOf(schema, value)) keepAsText(error, value, document);
  const faults = faultsOf(schema, value);
  if (faults.length > 0) {
    const problems = faults.slice(0, 5 * MAX_PROBLEMS).flatMap((error) => explain(error) ?? []);
    // A misspelt key also shows as a missing one. The misspelling goes first.
    problems.sort((a, b) => Number(b.atKey) - Number(a.atKey));
    const placed = problems.map(({ path, atKey, ...reason }) => ({ place: place(path, atKey), ...reason }));
    throw new InputError(...placed.slice(0, MAX_PROBLEMS));
  }
  return { value, at: (...path) => place(path, false), atKey: (...path) => place(path, true) };
}

function plainData(document: Document, place: Place): unknown {
  try {
    const data: unknown = document.toJS({ maxAliasCount: MAX_ALIASES }) ?? {};
    // An alias to its own ancestor makes a loop, which cannot be written out.
    return JSON.parse(JSON.stringify(data));
  } catch (error) {
    const cause = (error as Error).message.split('\n')[0];
    throw new InputError({ place, message: `not valid YAML: ${cause}. Check its anchors (&) and aliases (*).` });
  }
}

function refuseNewerFormat(data: unknown, place: Place): void {
  const { format } = data as { format?: unknown };
  if (typeof format !== 'number' || format <= FORMAT_VERSION) return;
  const message = `this file is in format ${format}, and this panelcheck reads up to ${FORMAT_VERSION}. Upgrade it.`;
  throw new InputError({ place, ...coded('yaml-format-newer', { format, known: FORMAT_VERSION }, message) });
}

// YAML reads `lot: 0017` and `source: 5.10` as numbers. Where text is wanted, what was written is what was meant.
function keepAsText(error: ErrorObject, data: unknown, document: Document): void {
  if (error.keyword !== 'type' || ![error.schema].flat().includes('string') || error.data === null) return;
  const path = pathOf(error);
  const node = nodeAt(document, path, false);
  if (!isScalar(node) || node.source === undefined || path.length === 0) return;
  const parent = path.slice(0, -1).reduce((outer, key) => (outer as Record<string, unknown>)[key], data);
  (parent as Record<string, unknown>)[path.at(-1)!] = node.source;
}

function nodeAt(document: Document, path: readonly Key[], atKey: boolean): Node | undefined {
  let node = document.contents ?? undefined;
  for (const [depth, key] of path.entries()) {
    const pair = isMap(node) ? node.items.find((item) => String(item.key) === String(key)) : undefined;
    const wantsKey = atKey && depth === path.length - 1;
    const inner = pair ? (wantsKey ? pair.key : (pair.value ?? pair.key)) : isSeq(node) && node.items[Number(key)];
    if (!isNode(inner)) break;
    node = inner;
  }
  return node;
}

function dropBlanks(data: unknown, depth: number): void {
  if (depth === 0 || typeof data !== 'object' || data === null || Array.isArray(data)) return;
  for (const [key, value] of Object.entries(data)) {
    if (value === null) Reflect.deleteProperty(data, key);
    else dropBlanks(value, depth - 1);
  }
}
