import type { LintFinding } from '../../datasheet/lint/rule.js';
import { currentLanguage } from '../../language/translate.js';
import { importText, ruleText } from './import-text.js';

/** A finding in the app's language. Where only its rule has a translation, its figures follow in English. */
export function findingText({ rule, message }: LintFinding): string {
  const text = importText(message);
  const isEnglish = currentLanguage() !== 'en' && !/\p{Script=Han}/u.test(text);
  return isEnglish && ruleText(rule) ? `${ruleText(rule)} (${text})` : text;
}
