import { parse } from 'yaml';

const BARE = /^[\p{L}\d°][\p{L}\d °²_.%*/+()-]*$/u;

/** One value on one line. Text is quoted unless YAML would read it back as the same text. */
export function flow(value: unknown): string {
  if (typeof value === 'string') {
    const isBare = BARE.test(value) && parse(value) === value;
    return isBare ? value : JSON.stringify(value);
  }
  if (Array.isArray(value)) return `[${value.map(flow).join(', ')}]`;
  return typeof value === 'object' && value !== null ? `{ ${fields(value)} }` : String(value);
}

export function fields(value: object): string {
  return given(value)
    .map(([key, inner]) => `${flow(key)}: ${flow(inner)}`)
    .join(', ');
}

/** A key on each line. */
export function block(value: object, indent: string): string[] {
  return given(value).map(([key, inner]) => `${indent}${flow(key)}: ${flow(inner)}`);
}

export function comment(text: string, indent = ''): string {
  return `${indent}# ${text.replace(/[\p{Cc}\u2028\u2029]/gu, ' ')}`;
}

function given(value: object): [string, unknown][] {
  return Object.entries(value).filter(([, inner]) => inner !== undefined);
}
