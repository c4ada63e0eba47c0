import type { Params } from '../base/reason.js';
import { alternatives, joinText, listSeparator, shortList } from './chinese-text.js';
import { FORMATS, plainText } from './param-formats.js';
import type { Block, Part, Slot } from './template.js';

/** Undefined if a value that the template shows is missing. `index` is the turn of the `{each}` that the parts are in. */
export function fillTemplate(parts: readonly Part[], params: Params, index?: number): string | undefined {
  const pieces = parts.map((part) => {
    if (typeof part === 'string') return part;
    return part.kind === 'slot' ? slotText(part, params, index) : blockText(part, params, index);
  });
  return areAllThere(pieces) ? joinText(pieces) : undefined;
}

export function areAllThere(texts: readonly (string | undefined)[]): texts is string[] {
  return !texts.includes(undefined);
}

function valueOf(path: string, params: Params, index: number | undefined): unknown {
  const [name = '', key] = path.split('.');
  const whole: unknown = params[name];
  const value: unknown = Array.isArray(whole) && index !== undefined ? whole[index] : whole;
  return key === undefined ? value : (value as Record<string, unknown> | undefined)?.[key];
}

function isStated(value: unknown): boolean {
  return typeof value === 'object' && value ? Object.keys(value).length > 0 : Boolean(value);
}

function blockText(
  { kind, name, separator, body, otherwise }: Block,
  params: Params,
  index?: number,
): string | undefined {
  const value = valueOf(name, params, index);
  if (kind === 'if') return fillTemplate(isStated(value) ? body : otherwise, params, index);
  if (!Array.isArray(value)) return undefined;
  const items = value.map((_, turn) => fillTemplate(body, params, turn));
  return areAllThere(items) ? items.join(separator ?? listSeparator()) : undefined;
}

function slotText({ name, format, options }: Slot, params: Params, index?: number): string | undefined {
  const value = valueOf(name, params, index);
  const show = (one: unknown): string | undefined =>
    format && format !== 'list' ? FORMATS[format]?.(one, params, options) : plainText(one);
  if (!Array.isArray(value)) return show(value);
  const items = value.map(show);
  if (!areAllThere(items)) return undefined;
  if (options.includes('or')) return alternatives(items);
  if (options.includes('spaced')) return items.join(' ');
  const most = options.find((option) => /^\d+$/.test(option));
  const total = options.includes('count') ? Number(params.count ?? items.length) : undefined;
  return shortList(items, Number(most ?? Infinity), total);
}
