import { describePlace } from '../base/input-error.js';
import { codesOf, type Params, type Reason } from '../base/reason.js';
import { translations } from './catalogue.js';
import { joinText } from './chinese-text.js';
import { areAllThere, fillTemplate } from './fill-template.js';
import { parseTemplate, tagsOf, type Part } from './template.js';
import { currentLanguage, t } from './translate.js';

interface Code {
  code: string;
  params?: Params;
}

const templates = new Map<string, Part[]>();

function parsed(template: string): Part[] {
  if (!templates.has(template)) templates.set(template, parseTemplate(template));
  return templates.get(template)!;
}

/**
 * A reason or a notice in the app's language. It stays in English, whole, if any part of it cannot be translated: it
 * may have no code, as in a version 1 record, or lack a parameter.
 */
export function reasonText({ code = '', ...reason }: Partial<Reason> & { message: string }): string {
  const codes = codesOf({ code, ...reason });
  if (currentLanguage() === 'en') return codes.reduce(withAppWording, reason.message);
  const sentences = codes.map(translated);
  return areAllThere(sentences) ? joinText(sentences) : reason.message;
}

function translated({ code, params = {} }: Code): string | undefined {
  const template = translations('reasons', currentLanguage())[code];
  const text = template && fillTemplate(parsed(template), params);
  if (!text) return undefined;
  const shows = (name: string): boolean => tagsOf(parsed(template)).some((tag) => tag.name === name);
  return joinText([shows('file') ? '' : fileNamed(params), shows('where') ? '' : cellNamed(params), text]);
}

/** See `inFile`. */
function fileNamed({ file, line }: Params): string {
  if (typeof file !== 'string') return '';
  return `${describePlace({ file, line: typeof line === 'number' ? line : undefined })}：`;
}

/** The wording of an unreadable cell's code goes on from the words that name the cell. */
function cellNamed({ id, text, where }: Params): string {
  const isCell = typeof id === 'string' && typeof text === 'string' && typeof where === 'string';
  return isCell ? t('{id} "{text}" at {where}', { id, text, where }) : '';
}

/** A message may name a command or a line of lot.yaml, where the app has a control. */
function withAppWording(message: string, { code, params = {} }: Code): string {
  const [usual, own] = (['replaces', 'en'] as const).map((key) => {
    const template = translations('reasons', key)[code];
    return template === undefined ? undefined : fillTemplate(parsed(template), params);
  });
  return usual === undefined || own === undefined ? message : message.replace(usual, () => own);
}
