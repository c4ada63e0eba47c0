import type { ErrorObject } from 'ajv';
import { didYouMean, suggestion } from '../did-you-mean.js';
import { coded, type Reason } from '../reason.js';

export interface SchemaProblem extends Reason {
  path: string[];
  /** Whether the fault is the last key of the path, rather than its value. */
  atKey: boolean;
}

const TYPE_WORDS: Record<string, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  array: 'a list, as in [a, b]',
  object: 'keys and values, as in { key: value }',
};

export function pathOf(error: ErrorObject): string[] {
  return error.instancePath
    .split('/')
    .slice(1)
    .map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

function shown(data: unknown): string {
  if (data === null) return 'empty';
  return typeof data === 'object' ? (Array.isArray(data) ? 'a list' : 'keys and values') : JSON.stringify(data);
}

/** Puts one of Ajv's errors in the user's words. Undefined for one that only repeats another. */
export function explain(error: ErrorObject): SchemaProblem | undefined {
  const path = pathOf(error);
  const subject = path.length > 0 ? path.join('.') : 'the file';
  const params = error.params as Record<string, string>;
  const atValue = (reason: Reason): SchemaProblem => ({ path, atKey: false, ...reason });
  if (error.propertyName !== undefined) return undefined;
  switch (error.keyword) {
    case 'additionalProperties': {
      const key = params.additionalProperty!;
      const known = Object.keys((error.parentSchema as { properties: object }).properties);
      const fix = didYouMean(key, known) || ` The keys here are: ${known.join(', ')}.`;
      return {
        path: [...path, key],
        atKey: true,
        ...coded('unknown-key', { key, near: suggestion(key, known), known }, `unknown key "${key}".${fix}`),
      };
    }
    case 'propertyNames': {
      const key = params.propertyName!;
      const message = `"${key}" is not a valid name. Use lower-case letters, digits and underscores.`;
      return { path: [...path, key], atKey: true, ...coded('key-not-a-name', { key }, message) };
    }
    case 'required':
      return atValue(
        coded(
          'key-missing',
          { path: path.join('.'), key: params.missingProperty },
          `${subject} has no "${params.missingProperty}". Add it.`,
        ),
      );
    case 'type': {
      const wanted = [params.type!].flat().map((type) => TYPE_WORDS[type] ?? type);
      return atValue(
        coded(
          'value-of-wrong-type',
          { path: path.join('.'), found: shown(error.data), wanted },
          `${subject} is ${shown(error.data)}; it must be ${wanted.join(' or ')}.`,
        ),
      );
    }
    case 'enum':
      return atValue(
        coded(
          'value-not-a-choice',
          { path: subject, found: shown(error.data), choices: (error.schema as unknown[]).map(String) },
          `${subject} is ${shown(error.data)}; use one of: ${(error.schema as string[]).join(', ')}.`,
        ),
      );
    case 'minLength':
      return atValue(coded('value-empty', { path: subject }, `${subject} is empty. Fill it in or remove it.`));
    default:
      return atValue(
        coded(
          'value-not-valid',
          { path: subject, comparison: params.comparison, limit: params.limit, rule: error.message },
          `${subject} ${error.message ?? 'is not valid'}.`,
        ),
      );
  }
}
