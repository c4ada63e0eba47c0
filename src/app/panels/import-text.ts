import type { PointLayout } from '../../datasheet/review/needs.js';
import { translations } from '../../language/catalogue.js';
import { currentLanguage, t, type Language } from '../../language/translate.js';

interface Wording {
  pattern: RegExp;
  text: string;
}

const RULE = 'rule ';
// A full stop within quotation marks ends none.
const SENTENCE = /(?:"[^"]*"|.)+?(?:\. (?=[A-Z])|$)/gs;
// Others may be a quantity's id, which keeps its small letters.
const FIRST_WORD = /^(?:the|its?|an?|no|this|only|section|one|at|as|makers|which|part|two|left|marked)\b/;
// No message of the import is near this. A longer text is someone's own note, and matching it could be slow.
const LONGEST = 400;

// Of ids, numbers or quoted names.
const LIST = /^(?:[\w.]+|"[^",]+")(?:, (?:[\w.]+|"[^",]+"))* and (?:[\w.]+|"[^",]+")$/;

const wordings = new Map<Language, Wording[]>();

/** A sentence is looked up by its English, in which each {name} stands for any text. The most exact comes first. */
function wordingsIn(language: Language): Wording[] {
  if (!wordings.has(language)) {
    const fixed = (english: string): number => english.replace(/\{\w+\}/g, '').length;
    const entries = Object.entries(translations('import', language)).sort(([a], [b]) => fixed(b) - fixed(a));
    const patternOf = (english: string): RegExp =>
      new RegExp(`^${english.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replace(/\{(\w+)\}/g, '(?<$1>.+?)')}$`);
    wordings.set(
      language,
      entries.map(([english, text]) => ({ pattern: patternOf(english), text })),
    );
  }
  return wordings.get(language)!;
}

function reworded(english: string): string | undefined {
  if (english.length > LONGEST) return undefined;
  for (const { pattern, text } of wordingsIn(currentLanguage())) {
    const match = pattern.exec(english);
    if (!match) continue;
    return text.replace(/\{(\w+)\}/g, (whole, name: string) => {
      const value = match.groups?.[name] ?? whole;
      if (name === 'quote') return value;
      return (
        reworded(value) ?? (currentLanguage() !== 'en' && LIST.test(value) ? value.replace(/, | and /g, '、') : value)
      );
    });
  }
  return undefined;
}

/**
 * A flag of the import or a finding of lint, as a page shows it. They have no codes, and drafts store them in English,
 * so translations/import/ knows them by their wording. A sentence that it lacks stays as it is.
 */
export function importText(english: string): string {
  const sentences = (english.match(SENTENCE) ?? []).map((sentence) => {
    const bare = sentence.trim().replace(/\.$/, '');
    const text = reworded(bare) ?? bare;
    if (text === '') return '';
    if (/\p{Script=Han}/u.test(text) && text !== bare) return `${text}。`;
    return `${text.replace(FIRST_WORD, (word) => word[0]!.toUpperCase() + word.slice(1))}. `;
  });
  return sentences.join('').trim();
}

/** What a rule of lint is about, in Chinese. */
export function ruleText(rule: string): string | undefined {
  return translations('import', currentLanguage())[RULE + rule];
}

export function layoutText({ distance, numbering }: PointLayout): string {
  return t('{distance} from the edges, numbered {numbering}', {
    distance,
    numbering: reworded(numbering) ?? numbering,
  });
}
